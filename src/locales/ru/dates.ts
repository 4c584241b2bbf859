import type { TemplatePair } from '../../messages/locale.js';
import type { DatesRules } from '../../rules/dates/index.js';
import type { Translations } from '../complete.js';
import { countedGenitive, needs } from './phrases.js';

// "с {name}" would need the genitive.
const elapsed = (units: string): string => `Число прошедших ${units} ({name})`;
const age = (wanted: string, opposite: string): TemplatePair => ({
  default: `{name}: возраст должен быть ${wanted} ${years}`,
  negative: `{name}: возраст должен быть ${opposite} ${years}`,
});

const years = countedGenitive('years', 'года', 'лет');
const future = needs('дата в будущем');
const past = needs('дата в прошлом');
const date = needs('корректная дата в формате {format}', 'дата в формате {format}');
const anyDate = needs('корректная дата (например, 2025-12-31)', 'дата');
const notDate = anyDate.default;
const birth = { notDate, format: date.default, future: future.negative };

export const dates: Translations<DatesRules> = {
  maxAge: { ...age('не больше', 'больше'), ...birth },
  minAge: { ...age('не меньше', 'меньше'), ...birth },
  dateTimeDiff: {
    ...anyDate,
    years: elapsed('лет'),
    months: elapsed('месяцев'),
    weeks: elapsed('недель'),
    days: elapsed('дней'),
    hours: elapsed('часов'),
    minutes: elapsed('минут'),
    seconds: elapsed('секунд'),
  },
  duration: needs('длительность (например, P3D или PT1H30M)', 'длительность'),
  leapDate: needs('29 февраля високосного года', '29 февраля'),
  leapYear: needs('високосный год или дата в таком году'),
  after: { ...needs('дата позже {date}'), now: future, notDate },
  before: { ...needs('дата раньше {date}'), now: past, notDate },
  future: { ...future, notDate },
  past: { ...past, notDate },
  timezone: needs('часовой пояс (например, Europe/Moscow)', 'часовой пояс'),
  date,
  dateTime: {
    ...needs(
      'корректная дата со временем в формате {format}',
      'дата со временем в формате {format}',
    ),
    rfc3339: needs(
      'корректная дата со временем и смещением от UTC (например, 2025-12-31T14:30:00Z)',
      'дата со временем и смещением от UTC',
    ),
  },
  time: {
    ...needs('корректное время в формате {format}', 'время в формате {format}'),
    rfc3339: needs(
      'время со смещением от UTC (например, 14:30:00Z или 14:30:00+03:00)',
      'время со смещением от UTC',
    ),
  },
};
