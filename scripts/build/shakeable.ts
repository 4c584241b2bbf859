import ts from 'typescript';

/** How esbuild writes the object behind `import * as name`. */
const NAMESPACE = /^var (\w+) = \{\};\n__export\(\1, \{\n([^}]*)\}\);$/gm;

/**
 * Lets a user's bundler drop whatever it does not use from one of our bundles. `"sideEffects": false`
 * speaks only for whole files; this says the same of each top-level declaration.
 */
export function shakeable(bundle: string): string {
  const plainNamespaces = bundle.replace(
    NAMESPACE,
    (_, name: string, getters: string) => `var ${name} = {\n${getters.replaceAll('() => ', '')}};`,
  );
  return markInitializersPure(plainNamespaces);
}

function markInitializersPure(code: string): string {
  const initializers = ts
    .createSourceFile('bundle.js', code, ts.ScriptTarget.Latest)
    .statements.filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations)
    .flatMap(({ initializer }) => (initializer && !isPlainlyPure(initializer) ? initializer : []));

  let marked = '';
  let done = 0;
  for (const { pos, end } of initializers) {
    // An annotation on the call alone would not cover its arguments, spreads or property reads.
    marked += `${code.slice(done, pos)} /* @__PURE__ */ (() => (${code.slice(pos, end).trim()}))()`;
    done = end;
  }
  return marked + code.slice(done);
}

/** Bundlers see through these, and functions and classes take their names from the variable. */
function isPlainlyPure(node: ts.Expression): boolean {
  return ts.isLiteralExpression(node) || ts.isFunctionLike(node) || ts.isClassExpression(node);
}
