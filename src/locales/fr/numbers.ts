import type { NumbersRules } from '../../rules/numbers/index.js';
import type { Translations } from '../complete.js';
import { counted } from '../template-parts.js';
import { must, mustBe, suchAs } from './sentences.js';

const MAX_PLACES = counted('max', 'décimale');
const tooLarge = `{name} est un nombre trop grand pour être vérifié\u00a0: il doit avoir au plus ${counted('maxDigits', 'chiffre')}`;

export const numbers: Translations<NumbersRules> = {
  // In French, zero is both "négatif" and "positif".
  negative: mustBe('un nombre strictement négatif'),
  positive: mustBe('un nombre strictement positif'),
  finite: mustBe('un nombre fini'),
  infinite: mustBe('une valeur infinie'),
  nan: mustBe('NaN'),
  even: mustBe('un nombre pair'),
  factor: mustBe('un diviseur de {dividend}'),
  multiple: mustBe('un multiple de {divisor}'),
  odd: mustBe('un nombre impair'),
  range: mustBe('un nombre allant de {start} inclus à {stop} exclu, par pas de {step}'),
  decimal: mustBe(`un nombre avec exactement ${counted('places', 'décimale')}`),
  decimalPlaces: {
    ...mustBe(`un nombre avec {min} à ${MAX_PLACES}`),
    atLeast: mustBe(`un nombre avec au moins ${counted('min', 'décimale')}`),
    atMost: mustBe(`un nombre avec au plus ${MAX_PLACES}`),
  },
  money: mustBe('un montant avec au plus 2 décimales', 'un montant'),
  fibonacci: { ...mustBe('un nombre de Fibonacci'), tooLarge },
  perfectSquare: { ...mustBe('un carré parfait'), tooLarge },
  primeNumber: { ...mustBe('un nombre premier'), tooLarge },
  latitude: mustBe('une latitude comprise entre -90 et 90', 'une latitude'),
  longitude: mustBe('une longitude comprise entre -180 et 180', 'une longitude'),
  base: {
    ...mustBe('un nombre écrit en base {radix}'),
    digits: must('s’écrire avec les chiffres {digits, quoted}'),
  },
  fraction: suchAs('une fraction', '3/4'),
  roman: mustBe(
    'un nombre en chiffres romains majuscules (par exemple XIV)',
    'un nombre en chiffres romains',
  ),
};
