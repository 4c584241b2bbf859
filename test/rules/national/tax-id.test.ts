import { v } from 'claimcheck';
import { mistakes, rows } from '../../support/rows.js';

test.each([
  ['bg-BG', '7022153834'],
  ['cs-CZ', '7103192745'],
  ['de-AT', '228884474'],
  ['de-DE', '52062823718'],
  ['el-CY', '04501883W'],
  ['el-GR', '323923925'],
  ['en-CA', '608042883'],
  ['en-IE', '5988732B'],
  ['es-AR', '20445178315'],
  ['es-ES', 'X7316216P'],
  ['et-EE', '65512293219'],
  ['fi-FI', '281270A986L'],
  ['fr-BE', '85020135882'],
  ['fr-FR', '1780654066471'],
  ['fr-LU', '1985061519868'],
  ['hr-HR', '54869094624'],
  ['hu-HU', '8942632696'],
  ['it-IT', 'RSSBRE55R15A268R'],
  ['lt-LT', '33309240064'],
  ['lv-LV', '16117519997'],
  ['nl-NL', '601530548'],
  ['pl-PL', '9222457029'],
  ['pt-BR', 'LIZ692S42CZP30'],
  ['pt-PT', '745963218'],
  ['ro-RO', '3850201548581'],
  ['sk-SK', '9901294216'],
  ['sl-SI', '39585174'],
  ['sv-SE', '0412315905'],
  ['uk-UA', '3283475340'],
])('taxId(%s) passes %s, but not with a digit changed or added', (locale, number) => {
  const chain = v.taxId(locale);
  const mistyped = number.replace(/\d(?=\D*$)/, (digit) => String((Number(digit) + 1) % 10));
  const verdicts = [number, mistyped, `${number}000`, ''].map((text) => chain.validate(text));
  expect(verdicts).toEqual([true, false, false, false]);
});

describe.each([
  ['cs-CZ', ['710319/2745', '530101/123'], ['540101/123', '531301/123']],
  ['da-DK', ['290200-4001', '010190-1235'], ['290200-1001', '320190-1234']],
  ['en-GB', ['AB 12 34 56 C', '12345 67890'], ['QQ123456C', 'BG123456C', 'AO123456C', 'AB123456E']],
  ['US', ['12-3456789'], ['00-3456789', '12-345678']],
  ['es-AR', ['20-44517831-5'], ['x20445178315', '120445178315']],
  ['fi-FI', ['010594Y9032'], ['1310523 08T']],
  ['it-IT', ['RSSBRO70H28A406K'], ['RSSBRO55S31A177O']],
  ['lv-LV', ['321270-15391'], ['331270-15391']],
  ['mt-MT', ['1234567A', '441234567'], ['1234567C', '451234567']],
  ['pl-PL', ['04011588760'], ['04011588761']],
  ['pt-BR', ['11.222.333/0001-81', '529.982.247-25'], ['000.000.000-00']],
  [
    'sv-SE',
    ['811218-9876', '811218+9876', '19811218-9876', '701063-2391'],
    ['17811218-9876', '81+12189876'],
  ],
])('taxId', (locale, passes, fails) => rows(locale, v.taxId(locale), { passes, fails }));

rows('taxId in a message', v.taxId('de-AT'), {
  says: [['1', '"1" must be a valid tax number for AT']],
});

mistakes('taxId', [
  [() => v.taxId(), 'it takes a locale or a country'],
  [() => v.taxId('german'), 'it takes a locale or a country'],
  [() => v.taxId('ja-JP'), 'no format for the country "JP"'],
]);
