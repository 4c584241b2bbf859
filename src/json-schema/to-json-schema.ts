import type { Typed } from '../builder/inference.js';
import { LINK, nodeOf, type Linked } from '../builder/link.js';
import { readChoice, readOptions } from '../rules/arguments.js';
import { deepEqual } from '../values/deep-equal.js';
import { inputOf } from './input.js';
import { outputOf } from './output.js';
import { rootPosition, type Definition } from './position.js';
import { EXACT, MORE, Settlement } from './settle.js';
import { definitionsKeyword, spell, TARGETS, type Target } from './targets.js';

export interface JsonSchemaOptions {
  /** `'draft-2020-12'` if left out. */
  readonly target?: Target | undefined;
  /** Whether to describe what the chain accepts (the default) or what it gives. */
  readonly io?: 'input' | 'output' | undefined;
  /** Whether a rule with no exact equivalent is left out (the default) or throws. */
  readonly unrepresentable?: 'omit' | 'throw' | undefined;
}

/**
 * The JSON Schema of a chain. It never rejects a JSON value that the chain accepts.
 *
 * @example
 * toJsonSchema(v.stringType().length(4, 64)); // { type: 'string', minLength: 4, maxLength: 64 }
 */
export function toJsonSchema(chain: Typed, options?: JsonSchemaOptions): Record<string, unknown> {
  const node = nodeOf(chain, 'toJsonSchema(): argument 1');
  const given = readOptions(options, ['target', 'io', 'unrepresentable']);
  const read = <T>(name: keyof typeof given, choices: readonly T[]): T =>
    readChoice(given[name] ?? choices[0], choices, `toJsonSchema(): "${name}"`);
  const target = read('target', TARGETS);
  const describe = read('io', ['input', 'output']) === 'input' ? inputOf : outputOf;
  const leeway = read('unrepresentable', ['omit', 'throw']) === 'omit' ? MORE : EXACT;
  // Making the chain ready to run refuses a `lazy` that never closes on itself.
  void (chain as Typed & Linked)[LINK].program;

  const definitions: Definition[] = [];
  const whole = describe(node, rootPosition(definitions));
  const $ref = definitions.findIndex(({ schema }) => deepEqual(schema, whole));
  const settlement = new Settlement(definitions, target);
  const schema = settlement.settle($ref < 0 ? whole : { $ref }, leeway);
  const named = Object.entries(settlement.settled).map(([name, part]) => [
    name,
    spell(part, target),
  ]);
  const document = {
    ...schema,
    ...(named.length > 0 && { [definitionsKeyword(target)]: Object.fromEntries(named) as object }),
  };
  // A copy, so that the caller may change it without touching a rule's own fragment.
  return JSON.parse(JSON.stringify(spell(document, target))) as Record<string, unknown>;
}
