import { Scanner, type Argument } from './scanner.js';

export const DEEPEST = 32;
const MOST_RULES = 1000;
/** Arguments are passed on the call stack. */
const MOST_ARGUMENTS = 10_000;

export interface Call {
  readonly kind: 'rule';
  readonly name: string;
  readonly args: readonly Argument[];
  /** The opening of a message about this rule. */
  readonly where: () => string;
}

/** Terms joined by `&`. Even a single one is a chain of its own, which `optional` covers. */
export type Conjunction = readonly Term[];

export type Term =
  | Call
  | { readonly kind: 'not'; readonly term: Term }
  | { readonly kind: 'group'; readonly alternatives: readonly Conjunction[] };

/** The alternatives of an expression, which `|` joins. */
export function parse(text: string): readonly Conjunction[] {
  const scanner = new Scanner(text);
  let rules = 0;

  function separated<T>(sign: string, read: () => T): T[] {
    const items = [read()];
    while (scanner.takes(sign)) items.push(read());
    return items;
  }

  function alternatives(depth: number): Conjunction[] {
    return separated('|', () => separated('&', () => term(depth)));
  }

  function term(depth: number): Term {
    const { at } = scanner;
    const isNegation = scanner.takes('!');
    if (!isNegation && !scanner.takes('(')) return call();
    if (depth === DEEPEST)
      scanner.fail(`"(" and "!" are nested more than ${DEEPEST} levels deep`, at);
    if (isNegation) return { kind: 'not', term: term(depth + 1) };
    const group = { kind: 'group', alternatives: alternatives(depth + 1) } as const;
    return scanner.takes(')') ? group : scanner.expected('"&", "|" or ")"');
  }

  function call(): Call {
    const { at } = scanner;
    const name = scanner.name() ?? scanner.expected('a rule, "!" or "("');
    if (++rules > MOST_RULES)
      scanner.fail(`an expression may have at most ${MOST_RULES} rules`, at);
    const next = scanner.at;
    if (scanner.takes('('))
      scanner.fail('expected ":" before the arguments, as in min:5, but found "("', next);
    const args = scanner.takes(':') ? separated(',', () => scanner.argument()) : [];
    if (args.length > MOST_ARGUMENTS)
      scanner.fail(`a rule may have at most ${MOST_ARGUMENTS} arguments`, at);
    return { kind: 'rule', name, args, where: () => scanner.locate(at) };
  }

  const whole = alternatives(0);
  return scanner.isAtEnd ? whole : scanner.expected('"&", "|" or the end');
}
