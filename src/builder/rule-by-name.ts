import { demand } from './demand.js';
import type { Typed } from './inference.js';
import { LINK, type Link, type Linked } from './link.js';

/** The key under which a builder and its chains list their rules. */
export const RULE_NAMES: unique symbol = Symbol.for('claimcheck.ruleNames');

export function ruleNames(builder: unknown): readonly string[] {
  const names = (builder as { [RULE_NAMES]?: readonly string[] } | null | undefined)?.[RULE_NAMES];
  demand(names, '"builder" must be v, or a result of v.with, v.configure or createBuilder');
  return names;
}

/** Adds a rule to a chain or a builder by its name, which can reach no other property. */
export function addRule(chain: object, name: string, args: readonly unknown[]): Typed {
  demand(ruleNames(chain).includes(name), 'there is no rule of that name');
  return Reflect.apply(Reflect.get(chain, name) as () => Typed, chain, args) as Typed;
}

/** An empty chain of the same builder. */
export function restart(chain: object): object {
  return chainOf(chain, (chain as Linked)[LINK].start);
}

/** A link as a chain with the methods of a builder, or of another chain. */
export function chainOf(builder: object, link: Link): object {
  return new (builder.constructor as new (link: Link) => object)(link);
}
