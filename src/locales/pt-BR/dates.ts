import type { DatesRules } from '../../rules/dates/index.js';
import type { Translations } from '../complete.js';
import { counted } from '../template-parts.js';
import { limit, mustBe } from './sentences.js';

const notDate = '{name} deve ser uma data válida, como 2025-12-31';
const future = mustBe('uma data futura');
const past = mustBe('uma data passada');
const date = mustBe('uma data válida no formato {format}', 'uma data no formato {format}');
const birth = { notDate, format: date.default, future: future.negative };
const age = 'corresponder a uma idade de';
const years = counted('years', 'ano');

export const dates: Translations<DatesRules> = {
  maxAge: { ...limit(`${age} no máximo ${years}`, `${age} mais de ${years}`), ...birth },
  minAge: { ...limit(`${age} pelo menos ${years}`, `${age} menos de ${years}`), ...birth },
  dateTimeDiff: {
    default: notDate,
    negative: '{name} não deve ser uma data',
    years: 'O número de anos decorridos desde {name}',
    months: 'O número de meses decorridos desde {name}',
    weeks: 'O número de semanas decorridas desde {name}',
    days: 'O número de dias decorridos desde {name}',
    hours: 'O número de horas decorridas desde {name}',
    minutes: 'O número de minutos decorridos desde {name}',
    seconds: 'O número de segundos decorridos desde {name}',
  },
  duration: mustBe('uma duração, como P3D ou PT1H30M', 'uma duração'),
  leapDate: mustBe('29 de fevereiro de um ano bissexto', '29 de fevereiro'),
  leapYear: mustBe(
    'um ano bissexto ou uma data de um ano bissexto',
    'um ano bissexto nem uma data de um ano bissexto',
  ),
  after: { ...mustBe('posterior a {date}'), now: future, notDate },
  before: { ...mustBe('anterior a {date}'), now: past, notDate },
  future: { ...future, notDate },
  past: { ...past, notDate },
  timezone: mustBe('um fuso horário, como America/Sao_Paulo', 'um fuso horário'),
  date,
  dateTime: {
    ...mustBe('uma data e hora válidas no formato {format}', 'uma data e hora no formato {format}'),
    rfc3339: mustBe(
      'uma data e hora válidas com indicação de fuso, como 2025-12-31T14:30:00Z',
      'uma data e hora com indicação de fuso',
    ),
  },
  time: {
    ...mustBe('um horário válido no formato {format}', 'um horário no formato {format}'),
    rfc3339: mustBe(
      'um horário com indicação de fuso, como 14:30:00Z ou 14:30:00-03:00',
      'um horário com indicação de fuso',
    ),
  },
};
