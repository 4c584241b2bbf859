import { demand } from '../../builder/demand.js';
import { FIELDS, LAZY, nodesHere, USER_CODE, type Node } from '../../engine/node.js';
import { Fields } from '../../engine/nodes/fields.js';
import { freeReferences } from '../../engine/nodes/leaf.js';
import type { Field } from '../../engine/objects/field.js';
import { resolveName } from '../../engine/objects/scope.js';
import { showText } from '../../messages/show.js';
import { fieldsOf } from './fields.js';

/** `pick`, `omit`, `extend` and `partial`. The rules after the shape stay, or the call throws. */
export function editShape(
  method: string,
  args: unknown[],
  shape: Fields,
  following: Node[],
): Node[] {
  demand(
    method !== 'partial' || args.length === 0,
    'it takes no arguments; to loosen some fields, extend() with undefinable ones',
  );
  const fields =
    method === 'partial'
      ? loosened(shape)
      : method === 'extend'
        ? extended(shape, fieldsOf(args[0]))
        : selected(shape, args, method === 'pick');

  const kept = new Set(
    fields.map(({ node, key }) => (shape.byKey.get(key)?.node === node ? key : undefined)),
  );
  for (const key of shape.checks.flatMap(({ needs }) => needs)) {
    demand(kept.has(key), `a callback after the shape needs "${showText(key)}" as it is`);
  }
  const onlyAdds = method === 'extend' && shape.fields.every(({ key }) => kept.has(key));
  for (const node of following) {
    const converts = nodesHere(node.flags & LAZY ? shape : node).some(
      ({ kind }) => kind === 'convert',
    );
    demand(
      !converts && (onlyAdds || !(node.flags & (USER_CODE | FIELDS | LAZY))),
      'a rule after the shape may count on all of its fields. ' +
        `Call ${method}() before that rule, or give a callback its "needs"`,
    );
  }
  return [new Fields({ ...shape.spec, fields }), ...following];
}

function selected(shape: Fields, keys: unknown[], keep: boolean): Field[] {
  for (const key of keys) {
    demand(typeof key === 'string', 'it takes the names of fields, one in each argument');
    demand(shape.byKey.has(key), `the shape has no field "${showText(key)}"`);
  }
  const named = new Set(keys);
  return shape.fields.filter(({ key }) => named.has(key) === keep);
}

function extended(shape: Fields, added: readonly Field[]): Field[] {
  return [...new Map([...shape.fields, ...added].map((field) => [field.key, field])).values()];
}

/** A missing field is still tried when one that it refers to, or shares a callback with, is there. */
function loosened(shape: Fields): Field[] {
  return shape.fields.map((field) => {
    const referred = freeReferences(field.node, false).map(
      (name) => resolveName(name, shape).field.key,
    );
    const partners = shape.checks.flatMap(({ needs }) => (needs.includes(field.key) ? needs : []));
    return { ...field, triedWith: [...referred, ...partners] };
  });
}
