import type { Config } from 'jest';

const specs: Config = {
  preset: 'ts-jest',
  roots: ['<rootDir>/lib', '<rootDir>/spec'],
  testMatch: ['**/*.spec.ts'],
  moduleNameMapper: { '^retinue$': '<rootDir>/lib/index.ts' },
};

// Every spec runs twice, since the generated fast paths and the general code must give the same answers.
const config: Config = {
  testTimeout: 120_000,
  collectCoverageFrom: ['lib/**/*.ts'],
  coverageReporters: ['text', 'html'],
  projects: [
    { ...specs, displayName: 'codegen on' },
    { ...specs, displayName: 'codegen off', setupFiles: ['<rootDir>/spec/support/codegen-off.ts'] },
  ],
};

export default config;
