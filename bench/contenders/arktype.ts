import { type } from 'arktype';
import type { Contender } from '../workloads.js';

export default (): Contender => {
  const username = type('4 <= string.alphanumeric <= 64');
  const signup = type({
    id: 'string.uuid',
    username,
    email: 'string.email',
    age: '18 <= number.integer <= 120',
    role: "'admin' | 'editor' | 'viewer'",
    newsletter: 'boolean',
    tags: '(string <= 20)[]',
  });
  const line = type({
    sku: 'string',
    quantity: 'number.integer >= 1',
    price: 'number >= 0',
    gift: 'boolean',
  });
  const order = type({
    id: 'number.integer',
    customer: {
      name: 'string',
      vip: 'boolean',
      address: { street: 'string', city: 'string', zip: 'string' },
    },
    lines: line.array(),
  });
  const stripping = order.onDeepUndeclaredKey('delete');
  return {
    username: (x) => username.allows(x),
    inline: (x) => type('4 <= string.alphanumeric <= 64').allows(x),
    signup: (x) => signup.allows(x),
    order: (x) => order.allows(x),
    parse: (x) => stripping.assert(x),
    errors(x) {
      const result = signup(x);
      return result instanceof type.errors ? result.issues.map(({ message }) => message) : [];
    },
  };
};
