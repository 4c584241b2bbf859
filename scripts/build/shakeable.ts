import ts from 'typescript';
import { edited, parsed } from './edit-code.js';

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
  return parsed(code)
    .statements.filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations);
}

function markInitializersPure(code: string): string {
  const initializers = variables(code).flatMap(({ initializer }) =>
    initializer && !isPlainlyPure(initializer) ? initializer : [],
  );

  // An annotation on the call alone would not cover its arguments, spreads or property reads.
  // V8 parses a `function` in brackets once, and an arrow twice.
  return edited(
    code,
    initializers.map((node) => ({
      from: node.getStart(),
      to: node.end,
      text: `/* @__PURE__ */ (function () { return ${node.getText()}; })()`,
    })),
  );
}

/** Bundlers see through these, and functions and classes take their names from the variable. */
function isPlainlyPure(node: ts.Expression): boolean {
  return ts.isLiteralExpression(node) || ts.isFunctionLike(node) || ts.isClassExpression(node);
}
