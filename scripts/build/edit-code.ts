import ts from 'typescript';

export interface Edit {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

export function parsed(code: string): ts.SourceFile {
  return ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest, true);
}

export function edited(code: string, edits: readonly Edit[]): string {
  let result = '';
  let done = 0;
  for (const { from, to, text } of edits.toSorted((a, b) => a.from - b.from)) {
    result += code.slice(done, from) + text;
    done = to;
  }
  return result + code.slice(done);
}
