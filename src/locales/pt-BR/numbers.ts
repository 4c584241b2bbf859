import type { NumbersRules } from '../../rules/numbers/index.js';
import type { Translations } from '../complete.js';
import { counted } from '../template-parts.js';
import { mustBe } from './sentences.js';

const tooLarge = `{name} é grande demais para verificar: deve ter no máximo ${counted('maxDigits', 'dígito')}`;

function decimals(param: string): string {
  return counted(param, 'casa decimal', 'casas decimais');
}

export const numbers: Translations<NumbersRules> = {
  negative: mustBe('um número negativo'),
  positive: mustBe('um número positivo'),
  finite: mustBe('um número finito'),
  infinite: mustBe('um valor infinito'),
  nan: mustBe('NaN'),
  even: mustBe('um número par'),
  factor: mustBe('um divisor de {dividend}'),
  multiple: mustBe('um múltiplo de {divisor}'),
  odd: mustBe('um número ímpar'),
  range: mustBe('um número de {start} até {stop} (sem incluí-lo), em passos de {step}'),
  decimal: mustBe(`um número com exatamente ${decimals('places')}`),
  decimalPlaces: {
    ...mustBe(`um número com {min} a ${decimals('max')}`),
    atLeast: mustBe(`um número com pelo menos ${decimals('min')}`),
    atMost: mustBe(`um número com no máximo ${decimals('max')}`),
  },
  money: mustBe('um valor monetário com no máximo 2 casas decimais', 'um valor monetário'),
  fibonacci: { ...mustBe('um número de Fibonacci'), tooLarge },
  perfectSquare: { ...mustBe('um quadrado perfeito'), tooLarge },
  primeNumber: { ...mustBe('um número primo'), tooLarge },
  latitude: mustBe('uma latitude entre -90 e 90', 'uma latitude'),
  longitude: mustBe('uma longitude entre -180 e 180', 'uma longitude'),
  base: {
    ...mustBe('um número escrito na base {radix}'),
    digits: mustBe('um número escrito com os dígitos {digits, quoted}'),
  },
  fraction: mustBe('uma fração, como 3/4', 'uma fração'),
  roman: mustBe('um número romano em letras maiúsculas, como XIV', 'um número romano'),
};
