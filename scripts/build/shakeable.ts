import ts from 'typescript';

/** How esbuild writes the object behind `import * as name`. */
const NAMESPACE = /^var (\w+) = \{\};\n__export\(\1, \{\n([^}]*)\}\);$/gm;

/**
 * Lets a user's bundler drop whatever it does not use from one of our bundles. `"sideEffects": false`
 * speaks only for whole files; this says the same of each top-level declaration.
 */
export function shakeable(bundle: string): string {
  return markInitializersPure(withPlainNamespaces(bundle));
}

/** A bundler must keep a namespace's `__export` call, and with it every member. A literal can go. */
function withPlainNamespaces(bundle: string): string {
  const code = bundle.replace(NAMESPACE, '');
  const declared = variables(code);
  const literals = [...bundle.matchAll(NAMESPACE)].map(([, name, getters = '']) => {
    // Unlike the getters, the literal must come after the last of its members.
    const members = new Set(getters.match(/(?<=\(\) => )[\w$]+/g));
    const last = declared.findLast((variable) => members.has(variable.name.getText()));
    const at = last?.parent.parent.end ?? 0;
    return { from: at, to: at, text: `\nvar ${name} = {\n${getters.replaceAll('() => ', '')}};` };
  });
  return edited(code, literals);
}

function variables(code: string): ts.VariableDeclaration[] {
  return ts
    .createSourceFile('bundle.js', code, ts.ScriptTarget.Latest, true)
    .statements.filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations);
}

function markInitializersPure(code: string): string {
  const initializers = variables(code).flatMap(({ initializer }) =>
    initializer && !isPlainlyPure(initializer) ? initializer : [],
  );

  // An annotation on the call alone would not cover its arguments, spreads or property reads.
  return edited(
    code,
    initializers.map((node) => ({
      from: node.getStart(),
      to: node.end,
      text: `/* @__PURE__ */ (() => (${node.getText()}))()`,
    })),
  );
}

function edited(code: string, edits: { from: number; to: number; text: string }[]): string {
  let result = '';
  let done = 0;
  for (const { from, to, text } of edits.toSorted((a, b) => a.from - b.from)) {
    result += code.slice(done, from) + text;
    done = to;
  }
  return result + code.slice(done);
}

/** Bundlers see through these, and functions and classes take their names from the variable. */
function isPlainlyPure(node: ts.Expression): boolean {
  return ts.isLiteralExpression(node) || ts.isFunctionLike(node) || ts.isClassExpression(node);
}
