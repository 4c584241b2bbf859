import * as v from 'valibot';
import type { Contender } from '../workloads.js';

const ALNUM = /^[a-z\d]+$/i;

export default (): Contender => {
  const makeUsername = (): v.GenericSchema =>
    v.pipe(v.string(), v.regex(ALNUM), v.minLength(4), v.maxLength(64));
  const username = makeUsername();
  const signup = v.object({
    id: v.pipe(v.string(), v.uuid()),
    username,
    email: v.pipe(v.string(), v.email()),
    age: v.pipe(v.number(), v.integer(), v.minValue(18), v.maxValue(120)),
    role: v.picklist(['admin', 'editor', 'viewer']),
    newsletter: v.boolean(),
    tags: v.array(v.pipe(v.string(), v.maxLength(20))),
  });
  const order = v.object({
    id: v.pipe(v.number(), v.integer()),
    customer: v.object({
      name: v.string(),
      vip: v.boolean(),
      address: v.object({ street: v.string(), city: v.string(), zip: v.string() }),
    }),
    lines: v.array(
      v.object({
        sku: v.string(),
        quantity: v.pipe(v.number(), v.integer(), v.minValue(1)),
        price: v.pipe(v.number(), v.minValue(0)),
        gift: v.boolean(),
      }),
    ),
  });
  return {
    username: (x) => v.is(username, x),
    inline: (x) => v.is(makeUsername(), x),
    signup: (x) => v.is(signup, x),
    order: (x) => v.is(order, x),
    parse: (x) => v.parse(order, x),
    errors: (x) => v.safeParse(signup, x).issues?.map(({ message }) => message),
  };
};
