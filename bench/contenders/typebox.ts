import { Compile } from 'typebox/compile';
import Value from 'typebox/value';
import type { Contender } from '../workloads.js';
import { makeOrder, makeSignup, makeUsername } from './schemas.js';

export default (): Contender => {
  const username = Compile(makeUsername());
  const signup = Compile(makeSignup());
  const order = Compile(makeOrder());
  return {
    username: (x) => username.Check(x),
    // For a schema that is used once, its interpreter is faster than its compiler.
    inline: (x) => Value.Check(makeUsername(), x),
    signup: (x) => signup.Check(x),
    order: (x) => order.Check(x),
    parse: (x) => order.Parse(order.Clean(Value.Clone(x))),
    errors: (x) => signup.Errors(x).map(({ message }) => message),
  };
};
