import { match } from 'ts-pattern';
import { all, either } from './combine.js';
import { compact, gap, isNothing, keeping, mapParts, type Schema } from './schema.js';

export const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0'] as const;

export type Target = (typeof TARGETS)[number];

const AFTER_DRAFT_07 = /^dependent|Contains$/;
const NOT_IN_OPENAPI = /^(?:dependent|prefixItems|propertyNames|patternProperties)|ontains$/;

export function definitionsKeyword(target: Target): string {
  return target === 'draft-2020-12' ? '$defs' : 'definitions';
}

/** Puts a gap in place of the keywords that the target lacks, at a schema's top level. */
export function restrict(schema: Schema, target: Target): Schema {
  if (target === 'draft-2020-12') return schema;
  const lacked = target === 'draft-07' ? AFTER_DRAFT_07 : NOT_IN_OPENAPI;
  const keyword = Object.keys(schema).find((one) => lacked.test(one));
  if (keyword === undefined) return schema;
  const kept = keeping(schema, (one) => !lacked.test(one));
  const { prefixItems, items, patternProperties, minContains } = schema;
  // Without its companion, a keyword would ask for more than it did.
  const widened = {
    ...kept,
    ...(minContains === 0 && { contains: undefined }),
    ...(patternProperties !== kept['patternProperties'] && { additionalProperties: undefined }),
    ...(prefixItems && items && !kept.prefixItems && { items: either([...prefixItems, items]) }),
  };
  return all(widened, gap(`"${keyword}"`));
}

/** A finished schema in the words of the target. */
export function spell(schema: Schema, target: Target): Schema {
  if (isNothing(schema)) return { not: {} };
  const spelt = mapParts(schema, (part, keyword) => {
    const closes =
      keyword === 'additionalProperties' || (keyword === 'items' && schema.prefixItems);
    return closes && isNothing(part) ? false : spell(part, target);
  });
  return compact(
    match(target)
      .with('draft-2020-12', () => inDraft2020(spelt))
      .with('draft-07', () => inDraft07(inDraft2020(isolateReference(spelt))))
      .with('openapi-3.0', () => inOpenApi(isolateReference(spelt)))
      .exhaustive(),
  );
}

type Written = Readonly<Record<string, unknown>>;

function inDraft2020(schema: Schema): Written {
  const { type, enum: values = [] } = schema;
  const [value] = values;
  const typed = { ...schema, type: type?.length === 1 ? type[0] : type };
  if (values.length !== 1) return typed;
  return { ...typed, enum: undefined, ...(value === null ? { type: 'null' } : { const: value }) };
}

function inDraft07(schema: Written): Written {
  const { prefixItems, items, ...rest } = schema;
  return prefixItems ? { ...rest, items: prefixItems, additionalItems: items } : schema;
}

/** OpenAPI 3.0 has one type to a schema, no type for `null`, and draft 4's exclusive bounds. */
function inOpenApi(schema: Schema): Written {
  const { type, allOf = [], ...rest } = schema;
  const written: Record<string, unknown> = keeping(
    { ...rest, allOf: schema.allOf },
    (keyword) => !/^(?:content|examples|\$comment)/.test(keyword),
  );
  for (const [bound, exclusive, sign] of [
    ['minimum', 'exclusiveMinimum', 1],
    ['maximum', 'exclusiveMaximum', -1],
  ] as const) {
    const limit = schema[exclusive] as number | undefined;
    if (limit === undefined) continue;
    if (sign * (schema[bound] as number) > sign * limit) written[exclusive] = undefined;
    else Object.assign(written, { [bound]: limit, [exclusive]: true });
  }
  if (type === undefined) return written;

  const nullable = type.includes('null') || undefined;
  const branches = type
    .filter((one) => one !== 'null')
    .map((one) =>
      compact({ type: one as never, nullable, items: one === 'array' ? {} : undefined }),
    );
  if (branches.length < 2) return { ...(branches[0] ?? { enum: [null] }), ...written };
  const union = { anyOf: branches };
  return schema.anyOf ? { ...written, allOf: [...allOf, union] } : { ...union, ...written };
}

/** Before draft 2019-09, whatever stands beside `$ref` is ignored. */
function isolateReference(schema: Schema): Schema {
  const { $ref, allOf = [], ...rest } = schema;
  const isAlone = $ref === undefined || Object.keys(schema).length === 1;
  return isAlone ? schema : { ...rest, allOf: [{ $ref }, ...allOf] };
}
