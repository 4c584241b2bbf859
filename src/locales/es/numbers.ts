import type { NumbersRules } from '../../rules/numbers/index.js';
import type { Translations } from '../complete.js';
import { counted } from '../template-parts.js';
import { must, mustBe } from './sentences.js';

const tooLarge = `{name} es demasiado grande para comprobar su valor: debe tener como máximo ${counted('maxDigits', 'dígito')}`;

function decimals(param: string): string {
  return counted(param, 'decimal', 'decimales');
}

export const numbers: Translations<NumbersRules> = {
  negative: mustBe('un número negativo'),
  positive: mustBe('un número positivo'),
  finite: mustBe('un número finito'),
  infinite: mustBe('un valor infinito'),
  nan: mustBe('NaN'),
  even: mustBe('un número par'),
  factor: mustBe('un divisor de {dividend}'),
  multiple: mustBe('un múltiplo de {divisor}'),
  odd: mustBe('un número impar'),
  range: mustBe('un número desde {start} hasta {stop} (sin incluirlo), en pasos de {step}'),
  decimal: mustBe(`un número con exactamente ${decimals('places')}`),
  decimalPlaces: {
    ...mustBe(`un número que tenga entre {min} y ${decimals('max')}`),
    atLeast: mustBe(`un número con al menos ${decimals('min')}`),
    atMost: mustBe(`un número con ${decimals('max')} como máximo`),
  },
  money: mustBe('un importe con 2 decimales como máximo', 'un importe'),
  fibonacci: { ...mustBe('un número de Fibonacci'), tooLarge },
  perfectSquare: { ...mustBe('un cuadrado perfecto'), tooLarge },
  primeNumber: { ...mustBe('un número primo'), tooLarge },
  latitude: mustBe('una latitud entre -90 y 90', 'una latitud'),
  longitude: mustBe('una longitud geográfica entre -180 y 180', 'una longitud geográfica'),
  base: {
    ...mustBe('un número escrito en base {radix}'),
    digits: must('escribirse con los dígitos {digits, quoted}'),
  },
  fraction: mustBe('una fracción, como 3/4', 'una fracción'),
  roman: mustBe('un número romano en mayúsculas, como XIV', 'un número romano'),
};
