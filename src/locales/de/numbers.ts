import type { NumbersRules } from '../../rules/numbers/index.js';
import type { Translations } from '../complete.js';
import { must, mustBe } from './phrases.js';

const places = (count: string): string =>
  `{${count}, plural, one {# Nachkommastelle} other {# Nachkommastellen}}`;
const tooLarge = '{name} ist für die Prüfung zu groß: Zulässig sind höchstens {maxDigits} Ziffern';

export const numbers: Translations<NumbersRules> = {
  negative: mustBe('eine negative Zahl'),
  positive: mustBe('eine positive Zahl'),
  finite: mustBe('eine endliche Zahl'),
  infinite: must('unendlich sein'),
  nan: must('NaN sein'),
  even: mustBe('eine gerade Zahl'),
  factor: mustBe('ein Teiler von {dividend}'),
  multiple: mustBe('ein Vielfaches von {divisor}'),
  odd: mustBe('eine ungerade Zahl'),
  range: mustBe('eine Zahl von {start} bis ausschließlich {stop} in Schritten von {step}'),
  decimal: mustBe(`eine Zahl mit genau ${places('places')}`),
  decimalPlaces: {
    ...mustBe(`eine Zahl mit {min} bis ${places('max')}`),
    atLeast: mustBe(`eine Zahl mit mindestens ${places('min')}`),
    atMost: mustBe(`eine Zahl mit höchstens ${places('max')}`),
  },
  money: mustBe('ein Betrag mit höchstens 2 Nachkommastellen', 'ein Geldbetrag'),
  fibonacci: { ...mustBe('eine Fibonacci-Zahl'), tooLarge },
  perfectSquare: { ...mustBe('eine Quadratzahl'), tooLarge },
  primeNumber: { ...mustBe('eine Primzahl'), tooLarge },
  latitude: mustBe('ein Breitengrad von -90 bis 90', 'ein Breitengrad'),
  longitude: mustBe('ein Längengrad von -180 bis 180', 'ein Längengrad'),
  base: {
    ...mustBe('eine Zahl zur Basis {radix}'),
    digits: must('mit den Ziffern {digits, quoted} geschrieben sein'),
  },
  fraction: mustBe('ein Bruch wie 3/4', 'ein Bruch'),
  roman: mustBe('eine römische Zahl in Großbuchstaben wie XIV', 'eine römische Zahl'),
};
