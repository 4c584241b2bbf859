import { join } from 'node:path';
import ts from 'typescript';
import { parameterList, TypeText, type Parameter } from './type-text.js';

/** For each rule of these groups, how it is called: one line for each overload. */
export function readSignatures(root: string, groups: readonly string[]): Map<string, string[]> {
  const settings = ts.readConfigFile(join(root, 'tsconfig.json'), (file) => ts.sys.readFile(file));
  const { options } = ts.parseJsonConfigFileContent(settings.config, ts.sys, root);
  const files = groups.map((group) => join(root, 'src/rules', group, 'rules.ts'));
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  const typeText = new TypeText(program);

  const rules = files.flatMap((file) => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    return module ? checker.getExportsOfModule(module) : [];
  });
  return new Map(
    rules.map((rule) => {
      const method = checker.getTypeOfSymbol(rule).getProperty('~signature');
      const overloads = method ? checker.getTypeOfSymbol(method).getCallSignatures() : [];
      const restName = restParameterOf(rule, checker);
      const calls = widest(overloads.map((overload) => typeText.parameters(overload))).map((call) =>
        call.map((one) =>
          one.name === 'args' && one.isRest && restName ? { ...one, name: restName } : one,
        ),
      );
      return [rule.name, calls.map((call) => `${rule.name}(${parameterList(call)})`)];
    }),
  );
}

/** Leaves out the overloads that exist only to infer a narrower type. */
function widest(overloads: readonly Parameter[][]): Parameter[][] {
  const covers = (wide: Parameter[], narrow: Parameter[]): boolean =>
    wide.length === narrow.length &&
    narrow.every(({ types, isOptional }, at) => {
      const other = wide[at];
      return (
        other &&
        (other.isOptional || !isOptional) &&
        types.every((type) => other.types.includes(type))
      );
    });
  return overloads.filter(
    (one, at) => !overloads.slice(at + 1).some((later) => covers(later, one)),
  );
}

/** The name that `create` gives its rest parameter. In an inferred signature it is just `args`. */
function restParameterOf(rule: ts.Symbol, checker: ts.TypeChecker): string | undefined {
  const find = (node: ts.Node): string | undefined => {
    if (!ts.isObjectLiteralExpression(node)) return ts.forEachChild(node, find);
    const create = checker.getTypeAtLocation(node).getProperty('create');
    return (
      create && checker.getTypeOfSymbol(create).getCallSignatures()[0]?.parameters.at(-1)?.name
    );
  };
  return rule.valueDeclaration && find(rule.valueDeclaration);
}
