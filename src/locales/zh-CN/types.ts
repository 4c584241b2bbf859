import type { TypesRules } from '../../rules/types/index.js';
import type { Translations } from '../complete.js';
import { must, mustBe, mustElse } from './sentences.js';

const number = mustBe('数字');
const integer = mustBe('整数');

export const types: Translations<TypesRules> = {
  bigintType: mustBe('大整数（bigint）'),
  boolType: mustBe('true或false'),
  floatType: number,
  intType: integer,
  nullType: mustBe('null'),
  numberType: number,
  stringType: mustBe('文本'),
  symbolType: mustBe('Symbol类型的值'),
  undefinedType: mustElse('省略', '提供'),
  arrayType: mustBe('列表'),
  bytesType: mustBe('二进制数据'),
  callableType: mustBe('函数'),
  countable: mustBe('集合'),
  dateType: mustBe('日期'),
  iterableType: mustBe('可迭代对象'),
  mapType: mustBe('映射（Map）'),
  objectType: mustBe('对象'),
  plainObject: mustBe('普通对象'),
  setType: mustBe('集合（Set）'),
  hasMethods: must('具有以下{count}个方法：{methods}'),
  instance: { ...mustBe('{class}的实例'), unnamed: mustBe('指定类的实例') },
  type: mustBe('{type}类型'),
  floatVal: number,
  intVal: integer,
  number,
  numericVal: number,
  scalarVal: mustBe('文本、数字、true或false'),
  stringVal: mustBe('文本或数字'),
  // These rules read English answers only, so "是" and "否" alone would mislead.
  boolVal: mustBe('yes（是）或no（否）'),
  falseVal: mustBe('false（假）'),
  no: mustBe('no（否）'),
  trueVal: mustBe('true（真）'),
  yes: mustBe('yes（是）'),
};
