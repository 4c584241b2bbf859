import { v } from 'claimcheck';
import { rows } from '../../support/rows.js';

rows('duration', v.duration(), {
  passes: ['P3D', 'P52W', 'P2Y6M', 'P6M15D', 'PT90M', 'PT2H0M5S', 'P3YT5S', 'P3Y0M4DT5H6M7S'],
  fails: [
    'P',
    'P3DT',
    'P3H',
    'P3D6M',
    'P3Y4D',
    'PT5H7S',
    'P3W4D',
    'PT1.5H',
    'p3d',
    'P3D\n',
    3,
    null,
  ],
  says: [['3 days', '"3 days" must be a duration, such as P3D or PT1H30M']],
});
