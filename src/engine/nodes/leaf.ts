import type { Detail } from '../../messages/failure.js';
import type { Place } from '../../messages/place.js';
import type { Kind } from '../../values/kind.js';
import type { Body, Instance, RuleInfo } from '../body.js';
import type { Context } from '../context.js';
import { ASYNC, LAZY, NO_NODES, Node, reach, REFERS, USER_CODE } from '../node.js';
import { raise, type Outcome } from '../outcome.js';

const TOO_LARGE: Detail = { variant: 'tooLarge' };

/** A node that calls one function of a rule. */
export abstract class Leaf extends Node implements Instance {
  // Set by the subclasses: with a constructor shared between them, V8 builds chains more slowly.
  abstract readonly rule: RuleInfo;
  abstract readonly body: Body;

  get size(): number {
    return 1;
  }

  get height(): number {
    return 0;
  }

  accepts(kind: Kind): boolean {
    return (this.body.accepts ?? this.rule.accepts)?.includes(kind) ?? true;
  }

  negate(value: unknown, place: Place, context: Context): Outcome {
    return this.fail(value, place, context, { negated: true });
  }

  protected fail(value: unknown, place: Place, context: Context, detail?: Detail): Outcome {
    const { refs } = this.body;
    const { scope, failures } = context;
    if (refs === undefined || scope === undefined || failures === undefined) {
      return context.fail(this, value, place, detail);
    }
    const fields = new Map(refs.map((field) => [field, scope.placeOf(field)]));
    return context.fail(this, value, place, { ...detail, fields });
  }

  /** A refusal is no verdict, so where one is being decided it ends the run. */
  protected refuse(input: unknown, place: Place, context: Context): Outcome {
    if (context.failures === undefined) raise({ reason: this, place, input, detail: TOO_LARGE });
    return context.fail(this, input, place, TOO_LARGE);
  }
}

export function leafFlags({ builtIn }: RuleInfo, body: Body): number {
  return (
    ((body.testAsync ?? body.convertAsync) ? ASYNC : 0) |
    (builtIn && body.userCode === undefined ? 0 : USER_CODE) |
    (body.refs === undefined ? 0 : REFERS)
  );
}

/** The fields that a node refers to in the shape around it. Lazies count only once resolved. */
export function freeReferences(node: Node, throughLazies: boolean): string[] {
  const wanted = throughLazies ? REFERS | LAZY : REFERS;
  if (!(node.flags & wanted)) return [];
  const isScope = (part: Node): boolean => 'scoped' in part && part.scoped === true;
  return reach([node], (part) =>
    part.flags & wanted && !isScope(part) ? part.parts : NO_NODES,
  ).flatMap((part) => (part as Partial<Leaf>).body?.refs ?? []);
}
