import type { Config } from 'jest';

const config: Config = {
  transform: { '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/../tsconfig.json' }] },
  testMatch: ['<rootDir>/*.check.ts'],
  globalSetup: '<rootDir>/install.ts',
  globalTeardown: '<rootDir>/uninstall.ts',
  testTimeout: 600_000,
};

export default config;
