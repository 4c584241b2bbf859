import vm from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

// `--disallow-code-generation-from-strings` does not reach `vm` contexts, which is where Jest runs
// tests, and Jest has no setting for their options.
const { createContext } = vm;
vm.createContext = (sandbox, options) =>
  createContext(sandbox, { ...options, codeGeneration: { strings: false } });

const ATTEMPT = `try { new Function(''); 'allowed' } catch (error) { error.name }`;

/** Jest's Node environment, in which `eval` and `new Function` throw. */
export default class NoCodegenEnvironment extends TestEnvironment {
  async setup() {
    await super.setup();
    const attempts = [vm.runInContext(ATTEMPT, this.getVmContext()), vm.runInThisContext(ATTEMPT)];
    if (attempts.some((result) => result !== 'EvalError')) {
      throw new Error('Code generation is still allowed: use "npm run test:no-codegen"');
    }
  }
}
