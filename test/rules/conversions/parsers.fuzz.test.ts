import { v } from 'claimcheck';
import fc from 'fast-check';
import { seeded } from '../../support/seeded.js';

const textOf = (pieces) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 12 });

describe('the number parser', () => {
  const LOCALES = 'en en-IN de de-AT de-CH fr es pt-PT sv ru ar-EG ar-MA fa he bn mr my ja'.split(
    ' ',
  );
  const readers = LOCALES.map((locale) => ({
    chain: v.toNumber({ locale }),
    format: new Intl.NumberFormat(locale),
  }));
  const thousandths = fc.integer({ min: -1e14, max: 1e14 }).map((n) => n / 1000);
  const numberLike = textOf([..."0011259.,' -+e−１"]);

  test('reads what Intl writes in the same locale', () => {
    const property = fc.property(fc.constantFrom(...readers), thousandths, (reader, number) => {
      expect(reader.chain.claim(reader.format.format(number))).toBe(number);
    });
    fc.assert(property, seeded(1500));
  });

  test('reads what JavaScript writes', () => {
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
    const property = fc.property(finite, (number) => {
      expect(v.toNumber().claim(String(number))).toBe(number + 0);
    });
    fc.assert(property, seeded(1000));
  });

  test('with no locale, never misreads the integer of any locale', () => {
    const property = fc.property(
      fc.constantFrom(...readers),
      fc.integer(),
      fc.nat(9),
      (reader, n, cut) => {
        const integer = Math.trunc(n / 10 ** cut) + 0;
        const { value = integer } = v.toInt().report(reader.format.format(integer));
        expect(value).toBe(integer);
      },
    );
    fc.assert(property, seeded(1000));
  });

  test('keeps the digits of whatever it accepts', () => {
    const significant = (text) => text.replace(/e.*|\D/g, '').replace(/^0+|0+$/g, '');
    const property = fc.property(fc.constantFrom(...readers), numberLike, ({ chain }, text) => {
      const { valid, value } = chain.report(text);
      fc.pre(valid && value > 1e-300);
      expect(significant(value.toExponential())).toBe(significant(text.normalize('NFKC')));
    });
    fc.assert(property, seeded(500));
  });

  test('gives the same integer through toInt, toNumber and toBigint', () => {
    const property = fc.property(fc.oneof(numberLike, fc.string({ unit: 'binary' })), (text) => {
      const [int, number, bigint] = [v.toInt(), v.toNumber(), v.toBigint()].map(
        (chain) => chain.report(text).value,
      );
      const isSafe = bigint !== undefined && Number.isSafeInteger(Number(bigint));
      expect(int).toBe(isSafe ? Number(bigint) : undefined);
      if (isSafe) expect(number).toBe(int);
    });
    fc.assert(property, seeded(2000));
  });
});

describe('the date parser', () => {
  const seconds = fc
    .date({ min: new Date('1000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })
    .map((date) => new Date(Math.floor(date.getTime() / 1000) * 1000));
  const writer = (locale, dateStyle) =>
    new Intl.DateTimeFormat(locale, {
      ...(dateStyle ? { dateStyle, timeStyle: 'medium' } : EVERY_PART),
      timeZone: 'UTC',
    });
  const EVERY_PART = Object.fromEntries(
    ['year', 'month', 'day', 'hour', 'minute', 'second'].map((part) => [part, 'numeric']),
  );
  const numeric = [
    [writer('en-US'), v.toDate('M/D/YYYY h:mm:ss A')],
    [writer('en-GB'), v.toDate('DD/MM/YYYY HH:mm:ss')],
    [writer('de'), v.toDate('DD.MM.YYYY HH:mm:ss')],
  ];
  const unambiguous = [
    writer('en-US', 'full'),
    writer('en-US', 'medium'),
    writer('en-GB', 'long'),
    writer('en-GB', 'medium'),
    writer('ja'),
    writer('sv'),
    { format: (date) => date.toUTCString() },
    { format: (date) => date.toISOString() },
  ];

  test('needs no format for what names the month or starts with the year', () => {
    const property = fc.property(fc.constantFrom(...unambiguous), seconds, (style, date) => {
      expect(v.toDate().claim(style.format(date))).toEqual(date);
    });
    fc.assert(property, seeded(1000));
  });

  test('reads other dates by their format, and with none refuses just those with two readings', () => {
    const property = fc.property(fc.constantFrom(...numeric), seconds, ([style, chain], date) => {
      const text = style.format(date);
      const hasTwo = date.getUTCDate() <= 12 && date.getUTCDate() !== date.getUTCMonth() + 1;
      expect(chain.claim(text)).toEqual(date);
      expect(v.toDate().report(text).value).toEqual(hasTwo ? undefined : date);
    });
    fc.assert(property, seeded(1000));
  });

  test('gives a valid Date or a complete message for any text in any format', () => {
    const format = textOf(
      'YYYY YY MM M MMM DD Do ddd HH h mm ss SSS A Z X [ ] ( \\ - . T'.split(' '),
    );
    const text = textOf(['2024', '02', '29', '1', 'Feb', 'Thu', 'pm', 'Z', ...'-./: T+\ud800']);
    const property = fc.property(fc.array(format, { maxLength: 1 }), text, (formats, input) => {
      let chain;
      try {
        chain = v.toDate(...formats);
      } catch (error) {
        return expect(error.name).toBe('ComponentException');
      }
      const { valid, value, issues } = chain.report(input);
      if (valid) expect(value.getTime()).not.toBeNaN();
      else expect(issues[0].message).not.toMatch(/[{}]/);
    });
    fc.assert(property, seeded(2000));
  });
});
