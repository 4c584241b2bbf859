import { v } from 'claimcheck';
import { rows } from '../../support/rows.js';

rows('timezone', v.timezone(), {
  passes: [
    'UTC',
    'CET',
    'Europe/Berlin',
    'europe/berlin',
    'Asia/Kolkata',
    'Asia/Calcutta',
    'US/Pacific',
    'Etc/GMT+5',
    'America/Argentina/Buenos_Aires',
  ],
  fails: ['', 'Berlin', ' UTC', '+01:00', 'UTC+1', 'PST', 'bst', 'SystemV/AST4', undefined, 1],
  says: [['Mars/Olympus', '"Mars/Olympus" must be a time zone, such as Europe/Berlin']],
});

test('timezone passes every zone that Intl lists', () => {
  const chain = v.timezone();
  expect(Intl.supportedValuesOf('timeZone').filter((zone) => !chain.validate(zone))).toEqual([]);
});
