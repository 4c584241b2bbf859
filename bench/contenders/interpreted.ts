import { v } from 'claimcheck';
import type { Contender } from '../workloads.js';
import { contenderOf } from './claimcheck.js';

export default (): Contender => contenderOf(v.configure({ compile: false }));
