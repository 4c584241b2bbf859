import { match } from 'ts-pattern';
import { sources, type Node } from '../engine/node.js';
import type { Branch } from '../engine/nodes/branch.js';
import type { Convert } from '../engine/nodes/convert.js';
import type { Fields } from '../engine/nodes/fields.js';
import type { Variant } from '../engine/nodes/variant.js';
import { kindOf } from '../values/kind.js';
import { all, either, opposite, without } from './combine.js';
import { acceptedTypes, blurred, fragmentOf, testSchema } from './fragments.js';
import {
  alters,
  defaultOf,
  fills,
  isIndex,
  isShape,
  nameOf,
  replaces,
  type AnyNode,
  type Wrapping,
} from './nodes.js';
import { mayReject, passes } from './outcomes.js';
import {
  followLazy,
  inside,
  isReshaped,
  neighbours,
  nodesAt,
  stepsOf,
  type Position,
} from './position.js';
import { ANYTHING, compact, gap, isNothing, NOTHING, type Schema } from './schema.js';
import { annotated, defaultNote, membersSchema, objectSchema, taggedSchema } from './structure.js';

/** The JSON values that a node accepts. */
export function inputOf(node: Node, position: Position): Schema {
  const here = (part: Node): Schema => inputOf(part, position);
  const asItCame = (schema: Schema): Schema =>
    isReshaped(position) ? blurred(schema, afterChange(node)) : schema;

  return match(node as AnyNode)
    .with({ kind: 'test' }, (test) => asItCame(testSchema(test, position)))
    .with({ kind: 'convert' }, (convert) => conversionInput(convert, position))
    .with({ kind: 'sequence' }, () => sequenceInput(node, position))
    .with({ kind: 'choice' }, ({ parts, exactlyOne }) =>
      exactlyOne ? { oneOf: parts.map(here) } : either(parts.map(here)),
    )
    .with({ kind: 'negation' }, ({ inner }) => opposite(here(inner)))
    .with({ kind: 'branch' }, (branch) => branchInput(branch, here))
    .with({ kind: 'optional' }, ({ inner, skips }) =>
      either([here(inner), { enum: skips.filter((empty) => empty !== undefined) }]),
    )
    .with({ kind: 'fields' }, (fields) => fieldsInput(fields, position))
    .with({ kind: 'items' }, (items) =>
      asItCame(
        all(
          membersSchema(items, position, inputOf),
          // Two keys that are converted into one fail.
          items.key && alters(items.key) ? gap(nameOf(node), ['object']) : ANYTHING,
        ),
      ),
    )
    .with({ kind: 'variant' }, (variant) => variantInput(variant, position))
    .with({ kind: 'lazy' }, (lazy) => followLazy(lazy, position, inputOf))
    .with({ kind: 'warning' }, () => ANYTHING)
    .with({ kind: 'annotation' }, (wrapper) => {
      const own = aliasInput(wrapper, position);
      return own ? asItCame(own) : annotated(wrapper, position, inputOf);
    })
    .exhaustive();
}

function afterChange(node: Node): string {
  return `${nameOf(node)} after a rule that changes the value`;
}

function aliasInput({ reason }: Wrapping, position: Position): Schema | undefined {
  const hasFragment = reason && (reason.body.jsonSchema ?? reason.body.looseJsonSchema);
  return hasFragment && testSchema(reason, position);
}

function conversionInput(node: Convert, position: Position): Schema {
  if (defaultOf(node)) return defaultNote(node, position);
  const exact = fragmentOf(node, 'jsonSchema', position);
  if (exact && !isReshaped(position)) return exact;
  return all(acceptedTypes(node), mayReject(node) ? gap(nameOf(node)) : ANYTHING);
}

/** The steps add up for as long as they see the value that came in. */
function sequenceInput(node: Node, position: Position): Schema {
  const earlier: Node[] = [];
  let schema = ANYTHING;
  let isReplaced = false;
  let isFilled = false;
  for (const [step, at] of stepsOf(node.parts, position)) {
    const found = sources([step]);
    const isDefault = found.every((part) => part.kind === 'annotation' || defaultOf(part));
    const judgesInput = !isReplaced || isDefault || step.kind === 'warning';
    schema = all(schema, judgesInput ? inputOf(step, at) : gap(afterChange(step)));
    isFilled ||= !isDefault && earlier.some(fills);
    isReplaced ||= found.some(replaces);
    earlier.push(...found.filter(fills));
  }
  // The later steps may never have seen the empty values, so each is followed through on its own.
  for (const empty of isFilled ? [null, ''] : []) {
    const verdict = passes(node, empty);
    schema = verdict === false ? without(schema, empty) : either([schema, { enum: [empty] }]);
    if (verdict === undefined) schema = all(schema, gap(nameOf(node), [kindOf(empty)]));
  }
  return schema;
}

function branchInput(node: Branch, here: (part: Node) => Schema): Schema {
  const [condition, then, otherwise] = node.parts.map(here) as [Schema, Schema, Schema];
  return isNothing(otherwise) ? all(condition, then) : { if: condition, then, else: otherwise };
}

/** Whether a shape here reads a key as it came in. Only shapes let a later one see past them. */
function seesInput(position: Position, key?: string): boolean {
  const { before } = position;
  if (!isReshaped(position)) return true;
  return before.every(isShape) && (key === undefined || !nodesAt(before, key).some(alters));
}

function fieldsInput(node: Fields, position: Position): Schema {
  const guard = testSchema(node.guard, position);
  const unsure = gap(nameOf(node), ['object']);
  const isForm = node.spec.decode !== undefined;
  if (isForm ? isReshaped(position) : !seesInput(position))
    return all(guard, gap(afterChange(node)));

  const properties = new Map<string, Schema>();
  const required: string[] = [];
  const caveats = node.checks.map((check) => gap(nameOf(check.node)));
  for (const { key, node: field, own, triedWith } of node.fields) {
    if (!seesInput(position, key)) {
      properties.set(key, ANYTHING);
      caveats.push(gap(afterChange(field)));
      continue;
    }
    const schema = inputOf(field, inside(position, key));
    if (isForm && !isReadAsSent(field, schema)) {
      properties.set(key, compact({ description: schema['description'] }));
      continue;
    }
    properties.set(key, schema);
    const mayBeMissing = triedWith?.length === 0 || passes(field, undefined);
    const isRequired = mayBeMissing === false && triedWith === undefined;
    if (isRequired) required.push(key);
    else if (mayBeMissing !== true) caveats.push(gap(nameOf(field)));
    // `key` reads arrays too, of which `properties` and `required` say nothing.
    const isInArrays = isIndex(key) || (own ? key === 'length' : key in []);
    if (isInArrays) caveats.push(gap(nameOf(node), ['array']));
    else if (isRequired) caveats.push({ type: ['object'] });
  }

  // A form reads names such as `a[b]`, which are none of its keys.
  if (isForm) caveats.push(unsure);
  const rejects = node.unknownKeys === 'reject' && !isForm;
  for (const { fields } of rejects ? neighbours(position).filter(isShape) : []) {
    for (const { key } of fields.filter(({ key }) => !properties.has(key))) {
      // The other shape declares it, but may be one that only some values meet.
      properties.set(key, ANYTHING);
      caveats.push(unsure);
    }
  }
  const schema = objectSchema(properties, required, rejects ? NOTHING : undefined);
  return all(guard, schema, ...caveats);
}

/** A form has many ways to spell a list, an object or a checkbox, and fills in those not sent. */
function isReadAsSent(field: Node, schema: Schema): boolean {
  const isCheckbox = sources([field]).some(
    (part) => (part as Partial<Convert>).rule?.id === 'toBoolean',
  );
  return !isCheckbox && isNothing(all(schema, { type: ['array', 'object'] }));
}

function variantInput(node: Variant, position: Position): Schema {
  const seesTag = seesInput(position, node.key);
  const arms = [...node.arms].map(([tag, arm]) =>
    all(
      testSchema(node.guard, position),
      seesTag ? taggedSchema(node.key, tag) : gap(afterChange(node)),
      inputOf(arm, position),
    ),
  );
  return either(arms);
}
