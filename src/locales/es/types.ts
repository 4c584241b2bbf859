import type { TypesRules } from '../../rules/types/index.js';
import type { Translations } from '../complete.js';
import { opposite } from '../template-parts.js';
import { must, mustBe } from './sentences.js';

const number = mustBe('un número');
const wholeNumber = mustBe('un número entero');

export const types: Translations<TypesRules> = {
  bigintType: mustBe('un bigint'),
  boolType: mustBe('verdadero o falso', 'verdadero ni falso'),
  floatType: number,
  intType: wholeNumber,
  nullType: mustBe('null'),
  numberType: number,
  stringType: mustBe('un texto'),
  symbolType: mustBe('un símbolo'),
  undefinedType: opposite(must('indicarse')),
  arrayType: mustBe('una lista'),
  bytesType: must('contener datos binarios'),
  callableType: mustBe('una función'),
  countable: mustBe('una colección'),
  dateType: mustBe('una fecha'),
  iterableType: mustBe('iterable'),
  mapType: mustBe('un mapa'),
  objectType: mustBe('un objeto'),
  plainObject: mustBe('un objeto simple'),
  setType: mustBe('un conjunto'),
  hasMethods: must('tener {count, plural, one {el método} other {los métodos}} {methods}'),
  instance: {
    ...mustBe('una instancia de {class}'),
    unnamed: mustBe('una instancia de la clase indicada'),
  },
  type: mustBe('de tipo {type}'),
  floatVal: number,
  intVal: wholeNumber,
  number,
  numericVal: number,
  scalarVal: mustBe(
    'un texto, un número, verdadero o falso',
    'un texto, un número, verdadero ni falso',
  ),
  stringVal: mustBe('un texto o un número', 'un texto ni un número'),
  // These rules read English words only, so a message must not invite a "sí".
  boolVal: mustBe('"yes" (sí) o "no"', 'un sí ni un no'),
  falseVal: mustBe('un valor falso'),
  no: mustBe('"no"'),
  trueVal: mustBe('un valor verdadero'),
  yes: mustBe('"yes" (sí)'),
};
