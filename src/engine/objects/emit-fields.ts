import { isPrototypeKey } from '../../values/own-keys.js';
import type { Code, Site } from '../compiler/code.js';
import { LAZY, REFERS, type Node } from '../node.js';
import { isAnnotation } from '../nodes/annotation.js';
import type { Optional } from '../nodes/optional.js';
import { endOfChain } from '../outcome.js';
import { isLeftOut, notesOf, visitField, type Field, type Layout } from './field.js';
import { buildOutput } from './output.js';

/** Writes one field of the object in `site`, and returns the variable that holds its outcome. */
export function emitField(
  code: Code,
  layout: Layout,
  field: Field,
  site: Site,
  failed: string,
  catches: boolean,
): string {
  const { node, key, own, missing, triedWith } = field;
  const { input: object, want } = site;
  const name = code.literal(key);
  const read = `${object}[${name}]`;
  const value = code.let(own ? `Object.hasOwn(${object}, ${name}) ? ${read} : undefined` : read);
  const known = `${code.constant(field)}, ${object}, ${code.constant(layout)}`;
  const mayEnd = catches && node.flags & (REFERS | LAZY);

  code.block((leave) => {
    const fail = site.collects
      ? `{ ${value} = ${code.failed}; ${code.goOn(site, failed, leave)} }`
      : site.fail;
    if (triedWith !== undefined) {
      const others = triedWith.length === 0 ? '' : ` && ${code.constant(isLeftOut)}(${known})`;
      code.line(`if (${value} === undefined${others}) ${leave}`);
    }
    if (mayEnd) code.line('try {');
    const inner = { ...site, input: value, place: code.atKey(site, key), fail };
    if (site.collects && missing !== undefined && !skipsUndefined(node)) {
      code.line(`if (${value} === undefined) {`);
      if (node.quick === undefined) {
        const call = `${code.constant(visitField)}(${known}, ${site.place.live}, ${code.context(site)}, ${want})`;
        code.line(`${value} = ${code.checked(call, inner)};`);
      } else if (!node.quick(undefined)) {
        const place = notesOf(node).reduce((at, notes) => code.noted(at, notes), inner.place);
        code.line(code.failure(missing, { ...inner, place }));
      }
      code.line(`${leave} }`);
    }
    const output = code.emit(node, inner);
    if (want && output !== value) code.line(`${value} = ${output};`);
    if (mayEnd) code.line(`} catch (thrown) { ${code.constant(endOfChain)}(thrown); ${fail} }`);
  });
  return value;
}

/** Writes the building of the output, as one literal where every key is there. */
export function emitOutput(code: Code, layout: Layout, object: string, outputs: string[]): string {
  const { fields, unknownKeys } = layout;
  const isSimple = ({ key, triedWith }: Field): boolean =>
    !isPrototypeKey(key) && !triedWith?.length;
  if (unknownKeys === 'keep' || unknownKeys === 'leave' || !fields.every(isSimple)) {
    const call = `${code.constant(layout)}, ${object}, [${outputs.join()}]`;
    return code.let(`${code.constant(buildOutput)}(${call})`);
  }
  const entries = fields.map(({ key }, at) => [code.literal(key), outputs[at]] as const);
  const output = code.let();
  const unsure = outputs.filter((_, at) => mayBeAbsent(fields[at] as Field));
  code.line(`if (${unsure.map((value) => `${value} !== undefined && `).join('')}true) {`);
  code.line(`${output} = { ${entries.map(([key, value]) => `${key}: ${value}`).join()} };`);
  code.line(`} else { ${output} = {};`);
  for (const [key, value] of entries)
    code.line(`if (${value} !== undefined) ${output}[${key}] = ${value};`);
  code.line('}');
  return output;
}

function mayBeAbsent({ node, triedWith }: Field): boolean {
  return triedWith !== undefined || (node.quick?.(undefined) ?? true);
}

function skipsUndefined(node: Node): boolean {
  if (isAnnotation(node)) return skipsUndefined(node.inner);
  return node.kind === 'optional' && (node as Optional).skips.includes(undefined);
}
