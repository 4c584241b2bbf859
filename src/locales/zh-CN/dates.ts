import type { TemplatePair } from '../../messages/locale.js';
import type { DatesRules } from '../../rules/dates/index.js';
import type { Translations } from '../complete.js';
import { opposite } from '../template-parts.js';
import { measured, must, mustBe, suchAs } from './sentences.js';

const notDate = '{name}必须是有效的日期（例如2025-12-31）';
const future = mustBe('将来的时间');
const past = mustBe('过去的时间');

function formatted(thing: string): TemplatePair {
  return mustBe(`格式为{format}的有效${thing}`, `格式为{format}的${thing}`);
}

const birth = { notDate, format: formatted('日期').default, future: future.negative };

export const dates: Translations<DatesRules> = {
  maxAge: { ...opposite(measured('对应的年龄', '超过{years}周岁')), ...birth },
  minAge: {
    default: '{name}对应的年龄必须满{years}周岁',
    negative: '{name}对应的年龄必须未满{years}周岁',
    ...birth,
  },
  dateTimeDiff: {
    default: notDate,
    negative: '{name}不能是日期',
    years: '自{name}起经过的年数',
    months: '自{name}起经过的月数',
    weeks: '自{name}起经过的周数',
    days: '自{name}起经过的天数',
    hours: '自{name}起经过的小时数',
    minutes: '自{name}起经过的分钟数',
    seconds: '自{name}起经过的秒数',
  },
  duration: suchAs('时长', 'P3D或PT1H30M'),
  leapDate: mustBe('闰年的2月29日', '2月29日'),
  leapYear: mustBe('闰年或闰年中的日期'),
  after: { ...must('晚于{date}'), now: future, notDate },
  before: { ...must('早于{date}'), now: past, notDate },
  future: { ...future, notDate },
  past: { ...past, notDate },
  timezone: suchAs('时区', 'Asia/Shanghai'),
  date: formatted('日期'),
  dateTime: {
    ...formatted('日期和时间'),
    rfc3339: suchAs('带时区偏移的日期和时间', '2025-12-31T14:30:00Z'),
  },
  time: { ...formatted('时间'), rfc3339: suchAs('带时区偏移的时间', '14:30:00Z或14:30:00+08:00') },
};
