import { Ajv, type Options } from 'ajv';
import formats from 'ajv-formats';
import type { Contender } from '../workloads.js';
import { makeOrder, makeSignup, makeUsername } from './schemas.js';

const ajv = (options?: Options): Ajv => formats.default(new Ajv(options));

export default (): Contender => {
  const username = ajv().compile(makeUsername());
  const signup = ajv().compile(makeSignup());
  const order = ajv().compile(makeOrder());
  const thorough = ajv({ allErrors: true }).compile(makeSignup());
  const closed = makeOrder({ additionalProperties: false });
  const stripping = ajv({ removeAdditional: true }).compile(closed);
  const once = ajv();
  return {
    username: (x) => username(x),
    inline(x) {
      const schema = makeUsername();
      const verdict = once.validate(schema, x);
      once.removeSchema(schema);
      return verdict;
    },
    signup: (x) => signup(x),
    order: (x) => order(x),
    parse(x) {
      // Ajv strips in place, and the workload asks for a copy.
      const copy = structuredClone(x);
      return stripping(copy) && copy;
    },
    errors: (x) => (thorough(x) ? [] : thorough.errors?.map(({ message }) => message)),
  };
};
