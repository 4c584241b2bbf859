import type { TypesRules } from '../../rules/types/index.js';
import type { Translations } from '../complete.js';
import { aNumber, aText, aWholeNumber, needs, yesOrNo } from './phrases.js';

const methods =
  '{count, plural, one {метода} few {методов} many {методов} other {методов}} {methods}';

export const types: Translations<TypesRules> = {
  bigintType: needs('число типа bigint'),
  boolType: needs('логическое значение'),
  floatType: aNumber,
  intType: aWholeNumber,
  nullType: needs('значение null'),
  numberType: aNumber,
  stringType: aText,
  symbolType: needs('значение типа symbol'),
  undefinedType: {
    default: '{name}: значение не должно быть указано',
    negative: '{name}: необходимо указать значение',
  },
  arrayType: needs('список'),
  bytesType: needs('значение в виде двоичных данных'),
  callableType: needs('функция'),
  countable: needs('коллекция'),
  dateType: needs('дата'),
  iterableType: needs('итерируемое значение'),
  mapType: needs('словарь (Map)'),
  objectType: needs('объект'),
  plainObject: needs('простой объект'),
  setType: needs('множество (Set)'),
  hasMethods: needs(`наличие ${methods}`),
  instance: { ...needs('экземпляр класса {class}'), unnamed: needs('экземпляр заданного класса') },
  type: needs('значение типа {type}'),
  floatVal: aNumber,
  intVal: aWholeNumber,
  number: aNumber,
  numericVal: aNumber,
  scalarVal: needs('текст, число или логическое значение'),
  stringVal: needs('текст или число'),
  boolVal: yesOrNo,
  // These rules read English words only, so the words are quoted as they must be typed.
  falseVal: needs('значение «false»'),
  no: needs('ответ «no»'),
  trueVal: needs('значение «true»'),
  yes: needs('ответ «yes»'),
};
