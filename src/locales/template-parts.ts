import type { TemplatePair } from '../messages/locale.js';

export function opposite(pair: TemplatePair): TemplatePair {
  return { default: pair.negative, negative: pair.default };
}

/** A number and its noun, in a language with one plural form. */
export function counted(param: string, one: string, other = `${one}s`): string {
  return `{${param}, plural, one {# ${one}} other {# ${other}}}`;
}
