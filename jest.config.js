export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }] },
  testEnvironment: '<rootDir>/test/support/environment.js',
  // The default would leave one of two cores idle.
  maxWorkers: '100%',
  // Node never frees the modules of a finished test file, and collecting a heap full of them is slow.
  workerIdleMemoryLimit: '400MB',
  testTimeout: 120_000,
};
