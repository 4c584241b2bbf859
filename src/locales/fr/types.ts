import type { TypesRules } from '../../rules/types/index.js';
import type { Translations } from '../complete.js';
import { must, mustBe, mustElse } from './sentences.js';

const number = mustBe('un nombre');
const integer = mustBe('un nombre entier');

export const types: Translations<TypesRules> = {
  bigintType: mustBe('un bigint'),
  boolType: {
    default: '{name} doit être vrai ou faux',
    negative: '{name} ne doit être ni vrai ni faux',
  },
  floatType: number,
  intType: integer,
  nullType: mustBe('null'),
  numberType: number,
  stringType: mustBe('du texte'),
  symbolType: mustBe('un symbole'),
  undefinedType: mustElse('rester sans valeur', 'avoir une valeur'),
  arrayType: mustBe('une liste'),
  bytesType: must('contenir des données binaires', 'contenir de données binaires'),
  callableType: mustBe('une fonction'),
  countable: mustBe('une collection'),
  dateType: mustBe('une date'),
  iterableType: mustBe('itérable'),
  mapType: mustBe('un dictionnaire (Map)'),
  objectType: mustBe('un objet'),
  plainObject: mustBe('un objet simple'),
  setType: mustBe('un ensemble (Set)'),
  hasMethods: must('avoir {count, plural, one {la méthode} other {les méthodes}} {methods}'),
  instance: {
    ...mustBe('une instance de la classe {class}'),
    unnamed: mustBe('une instance de la classe indiquée'),
  },
  type: mustBe('de type {type}'),
  floatVal: number,
  intVal: integer,
  number,
  numericVal: number,
  scalarVal: mustBe('du texte, un nombre, vrai ou faux'),
  stringVal: mustBe('du texte ou un nombre'),
  // These rules read English answers only, so "oui" and "non" would mislead.
  boolVal: mustBe('"yes" (oui) ou "no" (non)'),
  falseVal: mustBe('"false" (faux)'),
  no: mustBe('"no" (non)'),
  trueVal: mustBe('"true" (vrai)'),
  yes: mustBe('"yes" (oui)'),
};
