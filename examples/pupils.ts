// Business rules over a class of pupils, with errors and warnings apart.
// npx tsx examples/pupils.ts

import { v } from 'claimcheck';

interface School {
  readonly today: Date;
}

const pupil = v
  .shape({
    name: v.trim().notEmpty(),
    born: v.toDate().callback((born, { context }) => {
      return born < (context as School).today || 'A pupil must have been born before today';
    }),
    enrolled: v.toDate().min(v.ref('born')),
    left: v.optional(v.toDate()),
    travel: v.in(['walks', 'bus']),
    busStop: v.stringType().requiredIf('travel', 'bus'),
    guardians: v
      .arrayOf(v.email())
      .minLength(1)
      .warn(v.minLength(2).message('{name} should name a second contact')),
  })
  .callback(
    ({ enrolled, left }) =>
      !left ||
      enrolled <= left || [
        { path: 'enrolled', message: 'The first day must not be after the last' },
        { path: 'left', message: 'The last day must not be before the first' },
      ],
    { needs: ['enrolled', 'left'] },
  );

const schoolClass = v
  .shape({ name: v.alnum(), pupils: v.arrayOf(pupil).maxLength(30).unique('name') })
  .named('the class');

const both = ['mother@example.org', 'father@example.org'];
const report = schoolClass.report(
  {
    name: '3b',
    pupils: [
      {
        name: 'Ann',
        born: '2017-03-01',
        enrolled: '2023-09-01',
        travel: 'walks',
        guardians: both.slice(1),
      },
      { name: 'Bo', born: '2027-05-20', enrolled: '2023-09-01', travel: 'bus', guardians: both },
      {
        name: ' ',
        born: '2017-08-09',
        enrolled: '2024-09-01',
        left: '2024-06-30',
        travel: 'walks',
        guardians: both,
      },
    ],
  },
  { context: { today: new Date('2026-01-15') } satisfies School },
);

if (!report.valid) console.log(report.getFullMessage());
for (const { message } of report.warnings) console.log(`Warning: ${message}`);
