import type { Instance, RuleInfo } from '../engine/body.js';
import { Convert } from '../engine/nodes/convert.js';
import { Summary } from '../engine/nodes/summary.js';
import { Test } from '../engine/nodes/test.js';
import { isBuiltIn } from '../messages/built-in.js';
import type { AnyDefinition, Rule, RuleBody } from './define-rule.js';
import { demand } from './demand.js';
import type { Step } from './draft.js';
import { nodeOf } from './link.js';

export function ruleInfo(id: string, rule: Rule, builtIn: boolean = isBuiltIn(rule)): RuleInfo {
  const { templates, translations, operands, accepts } = rule as unknown as AnyDefinition;
  return { id, builtIn, templates, translations, operands, accepts };
}

/** The step for what a rule's `create` returned, when it was called on the chain `before`. */
export function toStep(rule: RuleInfo, body: RuleBody<never>, before: object): Step {
  if (!rule.builtIn) checkBody(rule, body);
  if (body.test !== undefined) return new Test(rule, body);
  const self: Instance = { rule, body };
  const { build, edit, chain } = body;
  if (build !== undefined) return build(self, before);
  if (edit !== undefined) return (draft) => edit(draft, self);
  if (chain !== undefined) {
    const node = nodeOf(chain, '"chain"');
    return rule.templates === undefined ? node : new Summary(node, self);
  }
  return (body.testInContext ?? body.testAsync) ? new Test(rule, body) : new Convert(rule, body);
}

const WORK = /^(?:(?:test|convert)(?:InContext|Async)?|chain|build|edit)$/;

function checkBody({ templates }: RuleInfo, body: RuleBody<never>): void {
  const given = Object.entries(Object(body) as object).filter(
    ([key, value]) => WORK.test(key) && value !== undefined,
  );
  demand(
    given.length === 1 && (typeof given[0]?.[1] === 'function' || body.chain !== undefined),
    '"create" must return one of test, testInContext, testAsync, convert, convertInContext, convertAsync and chain',
  );
  demand(templates ?? body.chain, 'the rule has no templates');
}
