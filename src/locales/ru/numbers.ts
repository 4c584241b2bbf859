import type { TemplatePair } from '../../messages/locale.js';
import type { NumbersRules } from '../../rules/numbers/index.js';
import type { Translations } from '../complete.js';
import { counted, countedGenitive, mostDigits, needs } from './phrases.js';

const withPlaces = (amount: string): TemplatePair =>
  needs(`число, содержащее ${amount} после запятой`);
const places = (limit: string): string => countedGenitive(limit, 'знака', 'знаков');
const tooLarge = `{name}: число слишком велико для проверки, допускается ${mostDigits}`;

export const numbers: Translations<NumbersRules> = {
  negative: needs('отрицательное число'),
  positive: needs('положительное число'),
  finite: needs('конечное число'),
  infinite: needs('бесконечное значение'),
  nan: needs('значение NaN'),
  even: needs('чётное число'),
  factor: needs('делитель числа {dividend}'),
  multiple: needs('число, кратное {divisor}'),
  odd: needs('нечётное число'),
  range: needs('число от {start} до {stop} (не включительно) с шагом {step}'),
  decimal: withPlaces(`ровно ${counted('places', 'знак', 'знака', 'знаков')}`),
  decimalPlaces: {
    ...withPlaces(`от {min} до ${places('max')}`),
    atLeast: withPlaces(`не менее ${places('min')}`),
    atMost: withPlaces(`не более ${places('max')}`),
  },
  money: needs('сумма, содержащая не более 2 знаков после запятой', 'денежная сумма'),
  fibonacci: { ...needs('число Фибоначчи'), tooLarge },
  perfectSquare: { ...needs('квадрат целого числа'), tooLarge },
  primeNumber: { ...needs('простое число'), tooLarge },
  latitude: needs('широта от -90 до 90', 'значение широты'),
  longitude: needs('долгота от -180 до 180', 'значение долготы'),
  base: {
    ...needs('число в системе счисления с основанием {radix}'),
    digits: needs('число, записанное цифрами {digits, quoted}'),
  },
  fraction: needs('дробь (например, 3/4)', 'дробь'),
  roman: needs('римское число заглавными буквами (например, XIV)', 'римское число'),
};
