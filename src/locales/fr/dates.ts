import type { TemplatePair } from '../../messages/locale.js';
import type { DatesRules } from '../../rules/dates/index.js';
import type { Translations } from '../complete.js';
import { counted } from '../template-parts.js';
import { mustBe, mustElse, suchAs } from './sentences.js';

const YEARS = counted('years', 'an');
const notDate = '{name} doit être une date valide (par exemple 2025-12-31)';
const future = mustBe('une date future');
const past = mustBe('une date passée');

function formatted(thing: string): TemplatePair {
  return mustBe(`${thing} valide au format {format}`, `${thing} au format {format}`);
}

const birth = { notDate, format: formatted('une date').default, future: future.negative };

export const dates: Translations<DatesRules> = {
  maxAge: {
    ...mustElse(
      `correspondre à un âge d’au plus ${YEARS}`,
      `correspondre à un âge de plus de ${YEARS}`,
    ),
    ...birth,
  },
  minAge: {
    ...mustElse(
      `correspondre à un âge d’au moins ${YEARS}`,
      `correspondre à un âge de moins de ${YEARS}`,
    ),
    ...birth,
  },
  dateTimeDiff: {
    default: notDate,
    negative: '{name} ne doit pas être une date',
    years: 'Le nombre d’années depuis {name}',
    months: 'Le nombre de mois depuis {name}',
    weeks: 'Le nombre de semaines depuis {name}',
    days: 'Le nombre de jours depuis {name}',
    hours: 'Le nombre d’heures depuis {name}',
    minutes: 'Le nombre de minutes depuis {name}',
    seconds: 'Le nombre de secondes depuis {name}',
  },
  duration: suchAs('une durée', 'P3D ou PT1H30M'),
  leapDate: mustBe('le 29 février d’une année bissextile', 'un 29 février'),
  leapYear: mustBe('une année bissextile ou une date d’une telle année'),
  after: { ...mustBe('une date postérieure à {date}'), now: future, notDate },
  before: { ...mustBe('une date antérieure à {date}'), now: past, notDate },
  future: { ...future, notDate },
  past: { ...past, notDate },
  timezone: suchAs('un fuseau horaire', 'Europe/Paris'),
  date: formatted('une date'),
  dateTime: {
    ...mustBe(
      'une date et une heure valides au format {format}',
      'une date et une heure au format {format}',
    ),
    rfc3339: suchAs('une date et une heure avec décalage horaire', '2025-12-31T14:30:00Z'),
  },
  time: {
    ...formatted('une heure'),
    rfc3339: suchAs('une heure avec décalage horaire', '14:30:00Z ou 14:30:00+01:00'),
  },
};
