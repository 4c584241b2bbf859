import type { TypesRules } from '../../rules/types/index.js';
import type { Translations } from '../complete.js';
import { aNumber, aText, aWholeNumber, must, mustBe, mustElse, yesOrNo } from './phrases.js';

const methods = '{count, plural, one {die Methode} other {die Methoden}} {methods}';

export const types: Translations<TypesRules> = {
  bigintType: mustBe('ein BigInt'),
  boolType: {
    default: '{name} muss wahr oder falsch sein',
    negative: '{name} darf weder wahr noch falsch sein',
  },
  floatType: aNumber,
  intType: aWholeNumber,
  nullType: must('der Wert null sein'),
  numberType: aNumber,
  stringType: aText,
  symbolType: mustBe('ein Symbol'),
  undefinedType: mustElse('weggelassen werden', 'angegeben werden'),
  arrayType: mustBe('eine Liste'),
  bytesType: must('aus Binärdaten bestehen'),
  callableType: mustBe('eine Funktion'),
  countable: mustBe('eine Sammlung'),
  dateType: mustBe('ein Datum'),
  iterableType: must('iterierbar sein'),
  mapType: mustBe('eine Map'),
  objectType: mustBe('ein Objekt'),
  plainObject: mustBe('ein einfaches Objekt'),
  setType: mustBe('ein Set'),
  hasMethods: {
    default: `{name} muss ${methods} haben`,
    negative: `{name} darf ${methods} nicht haben`,
  },
  instance: {
    ...mustBe('eine Instanz von {class}'),
    unnamed: mustBe('eine Instanz der angegebenen Klasse'),
  },
  type: must('vom Typ {type} sein'),
  floatVal: aNumber,
  intVal: aWholeNumber,
  number: aNumber,
  numericVal: aNumber,
  scalarVal: {
    default: '{name} muss ein Text, eine Zahl oder ein Wahrheitswert sein',
    negative: '{name} darf weder ein Text noch eine Zahl noch ein Wahrheitswert sein',
  },
  stringVal: {
    default: '{name} muss ein Text oder eine Zahl sein',
    negative: '{name} darf weder ein Text noch eine Zahl sein',
  },
  boolVal: yesOrNo,
  // These rules read English words only, so the words are quoted as they must be typed.
  falseVal: must('„false“ lauten'),
  no: must('„no“ lauten'),
  trueVal: must('„true“ lauten'),
  yes: must('„yes“ lauten'),
};
