import type { DatesRules } from '../../rules/dates/index.js';
import type { Translations } from '../complete.js';
import { counted } from '../template-parts.js';
import { limit, mustBe } from './sentences.js';

const notDate = '{name} debe ser una fecha válida, como 2025-12-31';
const future = mustBe('una fecha futura');
const past = mustBe('una fecha pasada');
const date = mustBe(
  'una fecha válida con el formato {format}',
  'una fecha con el formato {format}',
);
const birth = { notDate, format: date.default, future: future.negative };
const age = 'corresponder a una edad de';
const years = counted('years', 'año');

export const dates: Translations<DatesRules> = {
  maxAge: { ...limit(`${age} ${years} como máximo`, `${age} más de ${years}`), ...birth },
  minAge: { ...limit(`${age} al menos ${years}`, `${age} menos de ${years}`), ...birth },
  dateTimeDiff: {
    default: notDate,
    negative: '{name} no debe ser una fecha',
    years: 'El número de años transcurridos desde {name}',
    months: 'El número de meses transcurridos desde {name}',
    weeks: 'El número de semanas transcurridas desde {name}',
    days: 'El número de días transcurridos desde {name}',
    hours: 'El número de horas transcurridas desde {name}',
    minutes: 'El número de minutos transcurridos desde {name}',
    seconds: 'El número de segundos transcurridos desde {name}',
  },
  duration: mustBe('una duración, como P3D o PT1H30M', 'una duración'),
  leapDate: mustBe('el 29 de febrero de un año bisiesto', 'un 29 de febrero'),
  leapYear: mustBe(
    'un año bisiesto o una fecha de un año bisiesto',
    'un año bisiesto ni una fecha de un año bisiesto',
  ),
  after: { ...mustBe('posterior a {date}'), now: future, notDate },
  before: { ...mustBe('anterior a {date}'), now: past, notDate },
  future: { ...future, notDate },
  past: { ...past, notDate },
  timezone: mustBe('una zona horaria, como Europe/Madrid', 'una zona horaria'),
  date,
  dateTime: {
    ...mustBe(
      'una fecha y hora válidas con el formato {format}',
      'una fecha y hora con el formato {format}',
    ),
    rfc3339: mustBe(
      'una fecha y hora válidas con su diferencia horaria, como 2025-12-31T14:30:00Z',
      'una fecha y hora con diferencia horaria',
    ),
  },
  time: {
    ...mustBe('una hora válida con el formato {format}', 'una hora con el formato {format}'),
    rfc3339: mustBe(
      'una hora con su diferencia horaria, como 14:30:00Z o 14:30:00+01:00',
      'una hora con diferencia horaria',
    ),
  },
};
