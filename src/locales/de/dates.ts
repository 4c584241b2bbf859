import type { DatesRules } from '../../rules/dates/index.js';
import type { Translations } from '../complete.js';
import { must, mustBe, mustBeValid, mustElse } from './phrases.js';

// "seit {name}" would need the dative.
const elapsed = (units: string): string => `Die Zahl der vergangenen ${units} ({name})`;

const years = '{years, plural, one {# Jahr} other {# Jahre}}';
const yearsDative = '{years, plural, one {# Jahr} other {# Jahren}}';
const future = must('in der Zukunft liegen');
const past = must('in der Vergangenheit liegen');
const date = mustBe('ein gültiges Datum im Format {format}', 'ein Datum im Format {format}');
const anyDate = mustBe('ein gültiges Datum wie 2025-12-31', 'ein Datum');
const notDate = anyDate.default;
const birth = { notDate, format: date.default, future: future.negative };

export const dates: Translations<DatesRules> = {
  maxAge: {
    ...mustElse(
      `ein Alter von höchstens ${yearsDative} ergeben`,
      `ein Alter von mehr als ${yearsDative} ergeben`,
    ),
    ...birth,
  },
  minAge: {
    ...mustElse(`mindestens ${years} zurückliegen`, `weniger als ${years} zurückliegen`),
    ...birth,
  },
  dateTimeDiff: {
    ...anyDate,
    years: elapsed('Jahre'),
    months: elapsed('Monate'),
    weeks: elapsed('Wochen'),
    days: elapsed('Tage'),
    hours: elapsed('Stunden'),
    minutes: elapsed('Minuten'),
    seconds: elapsed('Sekunden'),
  },
  duration: mustBe('eine Dauer wie P3D oder PT1H30M', 'eine Dauer'),
  leapDate: {
    default: '{name} muss der 29. Februar eines Schaltjahres sein',
    negative: '{name} darf nicht der 29. Februar sein',
  },
  leapYear: {
    default: '{name} muss ein Schaltjahr oder ein Datum in einem Schaltjahr sein',
    negative: '{name} darf weder ein Schaltjahr noch ein Datum in einem Schaltjahr sein',
  },
  after: { ...must('nach {date} liegen'), now: future, notDate },
  before: { ...must('vor {date} liegen'), now: past, notDate },
  future: { ...future, notDate },
  past: { ...past, notDate },
  timezone: mustBe('eine Zeitzone wie Europe/Berlin', 'eine Zeitzone'),
  date,
  dateTime: {
    ...mustBe(
      'ein gültiges Datum mit Uhrzeit im Format {format}',
      'ein Datum mit Uhrzeit im Format {format}',
    ),
    rfc3339: mustBe(
      'ein gültiges Datum mit Uhrzeit und UTC-Versatz wie 2025-12-31T14:30:00Z',
      'ein Datum mit Uhrzeit und UTC-Versatz',
    ),
  },
  time: {
    ...mustBeValid('Uhrzeit im Format {format}'),
    rfc3339: mustBe(
      'eine Uhrzeit mit UTC-Versatz wie 14:30:00Z oder 14:30:00+01:00',
      'eine Uhrzeit mit UTC-Versatz',
    ),
  },
};
