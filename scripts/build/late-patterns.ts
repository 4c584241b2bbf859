import ts from 'typescript';
import { edited, parsed, type Edit } from './edit-code.js';

/**
 * V8 checks each pattern literal as it parses a file, and for `\p` it loads Unicode tables to do so:
 * a tenth of the import's time. `new RegExp` means the same, and waits until it is reached.
 */
export function withLatePatterns(code: string): string {
  const edits: Edit[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isRegularExpressionLiteral(node) && node.text.includes('\\p{')) {
      const close = node.text.lastIndexOf('/');
      const args = [node.text.slice(1, close), node.text.slice(close + 1)];
      const text = `new RegExp(${args.map((arg) => JSON.stringify(arg)).join(', ')})`;
      edits.push({ from: node.getStart(), to: node.end, text });
    }
    ts.forEachChild(node, visit);
  };
  visit(parsed(code));
  return edited(code, edits);
}
