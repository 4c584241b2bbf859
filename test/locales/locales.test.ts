import { v } from 'claimcheck/all';
import { files } from 'claimcheck/files';
import { phone } from 'claimcheck/phone';
import { registries } from 'claimcheck/registries';
import * as groups from 'claimcheck/rules';
import { WORDS } from '../../src/messages/locale';
import { CATALOGUE } from '../support/catalogue';

const TAGS = ['de', 'es', 'fr', 'pt-BR', 'ru', 'zh-CN'];
const PLACEHOLDER = /\{(\w+)(?:, plural,((?: \w+ \{[^{}]*\})+)|,([a-z ]+))?\}/g;
const ENGLISH =
  /(?<![\p{L}-])(?:must|the|not|be|is|of|and|with|such|than|least|most|valid|number|only|that)(?![\p{L}-])/u;

/** Templates by a dotted key, such as `length.exact.negative`. */
function flatten(tree, prefix = '') {
  return Object.entries(tree).flatMap(([key, entry]) =>
    typeof entry === 'string' ? [[prefix + key, entry]] : flatten(entry, `${prefix}${key}.`),
  );
}

const rules = Object.entries(Object.assign({}, ...Object.values(groups), phone, registries, files))
  .filter(([name, { templates }]) => templates && /^[a-z]/.test(name))
  .map(([name, { templates }]) => [name, templates]);
const english = new Map(flatten({ words: WORDS, rules: Object.fromEntries(rules) }));

/** The params and their styles. Whether a number needs a plural is up to the language. */
const placeholders = (template) => [
  ...new Set(
    [...template.matchAll(PLACEHOLDER)].map(([, key, , style = '']) => key + style).sort(),
  ),
];

describe.each(TAGS)('%s', (tag) => {
  let locale, translated;
  beforeAll(async () => {
    locale = (await import(`claimcheck/locales/${tag}`)).default;
    const { unknownKey: _, ...ofRules } = locale.rules;
    translated = flatten({ words: locale.words, rules: ofRules });
  });
  const offenders = (isWrong) =>
    translated.filter(([key, text]) => isWrong(text, english.get(key), key));

  test('has every template and no other', () => {
    expect(locale.tag).toBe(tag);
    expect(translated.map(([key]) => key).sort()).toEqual([...english.keys()].sort());
  });

  test('has the placeholders of the English templates', () => {
    expect(
      offenders((text, source) => `${placeholders(text)}` !== `${placeholders(source)}`),
    ).toEqual([]);
    expect(offenders((text) => /[{}]/.test(text.replace(PLACEHOLDER, '')))).toEqual([]);
  });

  test('leaves no English', () => {
    expect(offenders((text, source) => text === source || ENGLISH.test(text))).toEqual([]);
  });

  test('has a form for each plural category of the numbers to 200', () => {
    const plurals = new Intl.PluralRules(tag);
    const needed = new Set(['other', ...Array.from({ length: 200 }, (_, n) => plurals.select(n))]);
    const lacksOne = ([, , forms]) =>
      forms && [...needed].some((name) => !forms.includes(` ${name} {`));
    expect(offenders((text) => [...text.matchAll(PLACEHOLDER)].some(lacksOne))).toEqual([]);
  });

  test('renders every rule, plain and negated', async () => {
    const said = [];
    for (const sample of CATALOGUE) {
      const chain = sample.make(v).named('X');
      if ('fails' in sample) said.push(await chain.reportAsync(sample.fails, { locale }));
      if ('passes' in sample)
        said.push(await v.not(chain).named('X').reportAsync(sample.passes, { locale }));
    }
    const trees = said.map((report) => report.getFullMessage());
    expect(trees.length).toBeGreaterThan(2 * 230);
    expect(trees.filter((tree) => ENGLISH.test(tree) || /\{[a-z]+[,}]/i.test(tree))).toEqual([]);
  });
});
