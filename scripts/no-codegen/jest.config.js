import base from '../../jest.config.js';

export default {
  ...base,
  rootDir: '../..',
  testEnvironment: '<rootDir>/scripts/no-codegen/environment.js',
  // These tests need code generation, for the compiled tier or for another library.
  testPathIgnorePatterns: [...(base.testPathIgnorePatterns ?? []), '\\.codegen\\.test\\.ts$'],
};
