// A configuration read from environment variables.
// PORT=" 8080" DEBUG=Off ORIGINS="https://a.example, https://b.example" npx tsx examples/configuration.ts

import { v } from 'claimcheck';

const configuration = v
  .shape({
    PORT: v.toInt().port().default(3000),
    DEBUG: v.toBoolean().default(false),
    ORIGINS: v.split(',').arrayOf(v.trim().url()).default([]),
    LOG_LEVEL: v.trim().toLowerCase().in(['debug', 'info', 'error']).default('info'),
    DATABASE_URL: v
      .url({ protocols: ['postgres'] })
      .optional()
      .sensitive(),
  })
  .named('the environment');

const report = configuration.report(process.env);

if (report.valid) {
  const { PORT, DEBUG, ORIGINS, LOG_LEVEL } = report.value;
  console.log(JSON.stringify({ PORT, DEBUG, ORIGINS, LOG_LEVEL }));
} else {
  console.error(report.getFullMessage());
  process.exitCode = 1;
}
