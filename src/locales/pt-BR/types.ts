import type { TypesRules } from '../../rules/types/index.js';
import type { Translations } from '../complete.js';
import { must, mustBe } from './sentences.js';

const number = mustBe('um número');
const wholeNumber = mustBe('um número inteiro');

export const types: Translations<TypesRules> = {
  bigintType: mustBe('um bigint'),
  boolType: mustBe('verdadeiro ou falso', 'verdadeiro nem falso'),
  floatType: number,
  intType: wholeNumber,
  nullType: mustBe('null'),
  numberType: number,
  stringType: mustBe('um texto'),
  symbolType: mustBe('um símbolo'),
  undefinedType: must('estar ausente'),
  arrayType: mustBe('uma lista'),
  bytesType: must('conter dados binários'),
  callableType: mustBe('uma função'),
  countable: mustBe('uma coleção'),
  dateType: mustBe('uma data'),
  iterableType: mustBe('iterável'),
  mapType: mustBe('um mapa'),
  objectType: mustBe('um objeto'),
  plainObject: mustBe('um objeto simples'),
  setType: mustBe('um conjunto'),
  hasMethods: must('ter {count, plural, one {o método} other {os métodos}} {methods}'),
  instance: {
    ...mustBe('uma instância de {class}'),
    unnamed: mustBe('uma instância da classe indicada'),
  },
  type: mustBe('do tipo {type}'),
  floatVal: number,
  intVal: wholeNumber,
  number,
  numericVal: number,
  scalarVal: mustBe(
    'um texto, um número, verdadeiro ou falso',
    'um texto, um número, verdadeiro nem falso',
  ),
  stringVal: mustBe('um texto ou um número', 'um texto nem um número'),
  // These rules read English words only, so a message must not invite a "sim" or a "não".
  boolVal: mustBe('"yes" (sim) ou "no" (não)', 'um sim nem um não'),
  falseVal: mustBe('um valor falso'),
  no: mustBe('"no" (não)'),
  trueVal: mustBe('um valor verdadeiro'),
  yes: mustBe('"yes" (sim)'),
};
