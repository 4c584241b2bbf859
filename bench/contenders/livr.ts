import LIVR from 'livr';
import { LIVR_RULES, type Contender } from '../workloads.js';

export default (): Contender => {
  const form = new LIVR.Validator(LIVR_RULES).prepare();
  return { livr: (x) => form.validate(x) || form.getErrors() };
};
