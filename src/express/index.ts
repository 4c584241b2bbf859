export { validateRequest, type ValidLocals } from './validate-request.js';
export type { ValidationProblem } from './problem.js';
