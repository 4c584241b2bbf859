// What both readers of rules as data need of a builder.

import { demand } from '../builder/demand.js';
import { LINK, type Link, type Linked } from '../builder/link.js';
import { nearestName } from '../builder/names.js';
import { restart } from '../builder/rule-by-name.js';
import type { Node } from '../engine/node.js';
import { v, type Chain } from '../index.js';
import { showText } from '../messages/show.js';

/** The `builder` option. */
export function readBuilder(builder: unknown = v): object {
  demand(
    (builder as Partial<Linked> | null)?.[LINK]?.isBuilder,
    '"builder" must be v, or a result of v.with, v.configure or createBuilder',
  );
  return restart(builder as object);
}

/** The same chain with the methods of `v`, which its own builder may lack or have replaced. */
export function asStandard(chain: object): Chain {
  return chainOf(v, (chain as Linked)[LINK]) as Chain;
}

/** Adds a finished node to a chain, which needs no rule of its builder. */
export function addNode(chain: object, node: Node): object {
  return chainOf(chain, (chain as Linked)[LINK].extend(node));
}

function chainOf(builder: object, link: Link): object {
  return new (builder.constructor as new (link: Link) => object)(link);
}

/** `min_length` is `minLength`. */
export function toCamelCase(name: string): string {
  return name.replace(/(?<=[a-z\d])_([a-z\d])/g, (_, first: string) => first.toUpperCase());
}

/** `minLength` is `min_length`. */
export function toSnakeCase(name: string): string {
  return name.replace(/(?<=[a-z\d])[A-Z]/g, '_$&').toLowerCase();
}

/** The rule that a name stands for, as it is written or in camel case. */
export function findName(name: string, names: readonly string[]): string | undefined {
  return [name, toCamelCase(name)].find((spelling) => names.includes(spelling));
}

/** Says that there is no such rule, and which is nearest, in the case that the writer used. */
export function noSuchRule(name: string, names: readonly string[]): string {
  const nearest = nearestName(name, names);
  const missing = `there is no rule "${showText(name)}"`;
  if (nearest === undefined) return missing;
  const keepsCase = /[a-z][A-Z]/.test(name) || toCamelCase(toSnakeCase(nearest)) !== nearest;
  return `${missing}; did you mean "${keepsCase ? nearest : toSnakeCase(nearest)}"?`;
}
