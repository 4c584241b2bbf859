import { inspect } from 'node:util';
import { NestedValidationException, v, ValidationException } from 'claimcheck';

const RUNS_TO_GET_HOT = 120;

/** Runs a chain often enough that it is compiled, where code generation is allowed. */
export function heat(chain, value, options) {
  for (let run = 0; run < RUNS_TO_GET_HOT; run++) chain.validate(value, options);
  return chain;
}

export function thrownBy(action) {
  try {
    action();
  } catch (thrown) {
    return thrown;
  }
  throw new Error('Nothing was thrown');
}

/** The report on a value, once the four sync methods, both tiers and `not` have agreed on it. */
export function outcome(chain, value, options) {
  const interpreted = { ...options, compile: false };
  const report = chain.report(value, interpreted);
  heat(chain, value, options);
  for (const tier of [interpreted, options]) {
    expect(chain.report(value, tier)).toEqual(report);
    expect(chain.validate(value, tier)).toBe(report.valid);
    if (report.valid) {
      expect(chain.check(value, tier)).toEqual(report.value);
      expect(chain.claim(value, tier)).toEqual(report.value);
    } else {
      const first = thrownBy(() => chain.check(value, tier));
      const all = thrownBy(() => chain.claim(value, tier));
      expect(first).toBeInstanceOf(ValidationException);
      expect(all).toBeInstanceOf(NestedValidationException);
      expect([first.id, first.path]).toEqual([all.id, all.path]);
      expect(all.issues).toEqual(report.issues);
    }
  }
  const negated = v.not(chain).report(value, options);
  expect(negated.valid).toBe(!report.valid);
  return report;
}

/** The messages of a value's issues, by the same agreement. */
export function messages(chain, value, options) {
  return outcome(chain, value, options).issues.map(({ message }) => message);
}

/**
 * Declares a test for each row of a table.
 *
 * - `passes` and `fails` list values.
 * - `gives` lists `[value, output]`.
 * - `says` lists `[value, ...messages]`, and `saysUnderNot` the same for `not(chain)`.
 */
export function rows(title, chain, table) {
  const { passes = [], fails = [], gives = [], says = [], saysUnderNot = [], options } = table;
  const each = (verb, list, check) => {
    for (const row of list) test(`${verb} ${label(row[0])}`, () => check(...row));
  };
  const alone = (values) => values.map((value) => [value]);
  describe(title, () => {
    each('passes', alone(passes), (value) => expect(messages(chain, value, options)).toEqual([]));
    each('fails', alone(fails), (value) =>
      expect(outcome(chain, value, options).valid).toBe(false),
    );
    each('converts', gives, (value, output) =>
      expect(outcome(chain, value, options)).toEqual({
        valid: true,
        value: output,
        issues: [],
        warnings: [],
      }),
    );
    each('explains', says, (value, ...expected) =>
      expect(messages(chain, value, options)).toEqual(expected),
    );
    each('explains under not', saysUnderNot, (value, ...expected) =>
      expect(messages(v.not(chain), value, options)).toEqual(expected),
    );
  });
}

/** Declares a test for each `[define, part of the message]`: a mistake in a definition. */
export function mistakes(title, list) {
  describe(`${title} refuses`, () => {
    for (const [define, message] of list) {
      test(String(define).replace(/\s+/g, ' ').slice(0, 100), () => {
        expect(thrownBy(define)).toMatchObject({
          name: 'ComponentException',
          message: expect.stringContaining(message),
        });
      });
    }
  });
}

function label(value) {
  return inspect(value, { breakLength: Infinity, maxStringLength: 60, maxArrayLength: 8 });
}
