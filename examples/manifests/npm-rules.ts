// A rule package: a plain object of `defineRule` results.

import { defineRule, v } from 'claimcheck';

const PACKAGE_NAME = /^(?:@[a-z\d~-][\w.~-]*\/)?[a-z\d~-][a-z\d_.~-]*$/;

export const npmRules = {
  packageName: defineRule({
    create: () => ({
      test: (x: unknown): x is string =>
        typeof x === 'string' && x.length <= 214 && PACKAGE_NAME.test(x),
    }),
    accepts: ['string'],
    templates: {
      default: '{name} must be a package name in lower case, such as @scope/my-package',
      negative: '{name} must not be a package name',
    },
  }),

  /** An alias: a rule made of a chain. */
  person: defineRule({
    create: () => ({
      chain: v.anyOf(
        v.stringType(),
        v.shape({ name: v.stringType(), email: v.optional(v.email()), url: v.optional(v.url()) }),
      ),
    }),
  }),
};
