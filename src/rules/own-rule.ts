import type { Rule } from '../builder/define-rule.js';
import { ruleInfo } from '../builder/rule-step.js';
import type { Body, Instance } from '../engine/body.js';
import { Test } from '../engine/nodes/test.js';

/** The failure of another built-in rule, for a rule that raises it under that rule's id. */
export function failureOf(id: string, rule: Rule, body: Body = {}): Instance {
  return { rule: ruleInfo(id, rule, true), body };
}

/** A test that speaks with the templates and params of the rule it is a part of. */
export function partOf(self: Instance, body: Body): Test {
  const { params, variant } = self.body;
  return new Test(self.rule, { params, variant, ...body });
}
