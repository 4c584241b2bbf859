import { v as standard } from 'claimcheck';
import { fromLivr, livrErrors } from 'claimcheck/livr';
import { LIVR_RULES, type Contender } from '../workloads.js';

export function contenderOf(v: typeof standard): Contender {
  const username = v.stringType().alnum().length(4, 64);
  const signup = v.shape({
    id: v.uuid(),
    username,
    email: v.email(),
    age: v.intType().between(18, 120),
    role: v.in(['admin', 'editor', 'viewer']),
    newsletter: v.boolType(),
    tags: v.arrayOf(v.stringType().maxLength(20)),
  });
  const order = v.shape({
    id: v.intType(),
    customer: v.shape({
      name: v.stringType(),
      vip: v.boolType(),
      address: v.shape({ street: v.stringType(), city: v.stringType(), zip: v.stringType() }),
    }),
    lines: v.arrayOf(
      v.shape({
        sku: v.stringType(),
        quantity: v.intType().min(1),
        price: v.numberType().min(0),
        gift: v.boolType(),
      }),
    ),
  });
  const form = fromLivr(LIVR_RULES, { builder: v });
  return {
    username: (x) => username.validate(x),
    inline: (x) => v.stringType().alnum().length(4, 64).validate(x),
    signup: (x) => signup.validate(x),
    order: (x) => order.validate(x),
    parse: (x) => order.claim(x),
    errors: (x) => signup.report(x).issues.map(({ message }) => message),
    livr(x) {
      const report = form.report(x);
      return report.valid ? report.value : livrErrors(report);
    },
  };
}

export default (): Contender => contenderOf(standard);
