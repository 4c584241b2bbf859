import { z } from 'zod';
import type { Contender } from '../workloads.js';

const ALNUM = /^[a-z\d]+$/i;

export default (): Contender => {
  const compile = <T extends z.ZodType>(schema: T): T => z.compile(schema, { strict: true });
  const makeUsername = (): z.ZodString => z.string().regex(ALNUM).min(4).max(64);
  const username = compile(makeUsername());
  const signup = compile(
    z.object({
      id: z.uuid(),
      username: makeUsername(),
      email: z.email(),
      age: z.int().min(18).max(120),
      role: z.enum(['admin', 'editor', 'viewer']),
      newsletter: z.boolean(),
      tags: z.array(z.string().max(20)),
    }),
  );
  const order = compile(
    z.object({
      id: z.int(),
      customer: z.object({
        name: z.string(),
        vip: z.boolean(),
        address: z.object({ street: z.string(), city: z.string(), zip: z.string() }),
      }),
      lines: z.array(
        z.object({
          sku: z.string(),
          quantity: z.int().min(1),
          price: z.number().min(0),
          gift: z.boolean(),
        }),
      ),
    }),
  );
  return {
    username: (x) => z.validate(username, x),
    inline: (x) => z.validate(makeUsername(), x),
    signup: (x) => z.validate(signup, x),
    order: (x) => z.validate(order, x),
    parse: (x) => order.parse(x),
    errors: (x) => signup.safeParse(x).error?.issues.map(({ message }) => message),
  };
};
