// A new project in each toolchain. The settings are those of its starter template, less what concerns only styles, assets
// and editors. Each project prints the `report` of its src/report.ts.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { files, loggedBy } from './browser';
import { run, tool } from './shell';

export interface Starter {
  packages: string[];
  /** How a relative import ends. */
  extension: string;
  /** The files, given what the user has added to `compilerOptions`. */
  files(added: object): Record<string, string | object>;
  /** Builds and runs the project, and gives the report from each place where it ran. */
  reports(folder: string): Promise<string[]>;
}

const TYPESCRIPT_5 = 'typescript:typescript-5.9';
const TYPESCRIPT_7 = 'typescript:typescript-7';
const MODULE = { private: true, type: 'module' };
const logging = (path: string) => `import { report } from '${path}';\nconsole.log(report);`;
const bin = (folder: string, path: string, ...args: string[]) =>
  run(process.execPath, [join('node_modules', path), ...args], folder);

// From create-webpack-app.
export const webpack: Starter = {
  packages: ['webpack', 'webpack-cli', 'ts-loader', TYPESCRIPT_5],
  extension: '',
  files: (added) => ({
    'package.json': MODULE,
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        target: 'esnext',
        module: 'esnext',
        moduleResolution: 'bundler',
        allowJs: true,
        esModuleInterop: true,
        verbatimModuleSyntax: true,
        erasableSyntaxOnly: true,
        isolatedModules: true,
        rewriteRelativeImportExtensions: true,
        ...added,
      },
      include: ['src'],
    },
    'webpack.config.js': `export default {
      entry: './src/index.ts',
      module: { rules: [{ test: /\\.ts$/, loader: 'ts-loader' }] },
      resolve: { extensions: ['.ts', '...'] },
    };`,
    'src/index.ts': logging('./report'),
    'dist/index.html': '<!doctype html><script src="/main.js"></script>',
  }),
  async reports(folder) {
    bin(folder, 'webpack/bin/webpack.js', '--mode=production');
    return [await loggedBy(files((path) => join(folder, 'dist', path)))];
  },
};

// From create-next-app. The page shows the report from the server's bundle, and logs the one from the browser's.
export const next = (bundler: 'webpack' | 'turbopack'): Starter => ({
  packages: ['next', 'react', 'react-dom', '@types/node', '@types/react', '@types/react-dom', TYPESCRIPT_5],
  extension: '',
  files: (added) => ({
    'package.json': { private: true },
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        target: 'es2017',
        lib: ['dom', 'dom.iterable', 'esnext'],
        module: 'esnext',
        moduleResolution: 'bundler',
        jsx: 'react-jsx',
        allowJs: true,
        esModuleInterop: true,
        resolveJsonModule: true,
        isolatedModules: true,
        incremental: true,
        skipLibCheck: true,
        noEmit: true,
        ...added,
      },
      include: ['next-env.d.ts', '**/*.ts', '**/*.tsx', '.next/types/**/*.ts'],
      exclude: ['node_modules'],
    },
    'src/app/layout.tsx': `export default function Layout(props: { children: React.ReactNode }) {
      return <html><body>{props.children}</body></html>;
    }`,
    'src/app/page.tsx': `import { report } from '../report';
      import { Logger } from './logger';
      export default function Page() { return <pre>{encodeURIComponent(report)}<Logger /></pre>; }`,
    'src/app/logger.tsx': `'use client';
      import { useEffect } from 'react';
      import { report } from '../report';
      export function Logger() { useEffect(() => console.log(report), []); return null; }`,
  }),
  async reports(folder) {
    bin(folder, 'next/dist/bin/next', 'build', `--${bundler}`);
    const built = (path: string) =>
      join(folder, '.next', path.startsWith('/_next/') ? path.replace('/_next/', '') : `server/app${path}`);
    const [, rendered] = /<pre>([^<]*)/.exec(readFileSync(built('/index.html'), 'utf8'));
    return [decodeURIComponent(rendered), await loggedBy(files(built))];
  },
});

// From create-vite, whose templates for frameworks keep the options in a referenced file.
const viteFiles = (added: object) => ({
  'package.json': MODULE,
  'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
  'tsconfig.app.json': {
    compilerOptions: {
      target: 'es2023',
      lib: ['es2023', 'dom'],
      types: ['vite/client'],
      module: 'esnext',
      moduleResolution: 'bundler',
      moduleDetection: 'force',
      allowImportingTsExtensions: true,
      verbatimModuleSyntax: true,
      erasableSyntaxOnly: true,
      noUnusedLocals: true,
      noUnusedParameters: true,
      noFallthroughCasesInSwitch: true,
      skipLibCheck: true,
      noEmit: true,
      ...added,
    },
    include: ['src'],
  },
});

export const vite: Starter = {
  packages: ['vite', TYPESCRIPT_7],
  extension: '.ts',
  files: (added) => ({
    ...viteFiles(added),
    'index.html': '<!doctype html><script type="module" src="/src/main.ts"></script>',
    'src/main.ts': logging('./report.ts'),
  }),
  async reports(folder) {
    bin(folder, 'typescript/bin/tsc', '-b');
    bin(folder, 'vite/bin/vite.js', 'build');
    return [await loggedBy(files((path) => join(folder, 'dist', path)))];
  },
};

// Vitest has no template, and is added to a Vite project.
export const vitest: Starter = {
  packages: ['vitest'],
  extension: '.ts',
  files: (added) => ({
    ...viteFiles(added),
    'src/report.test.ts': `import { expect, test } from 'vitest';
      import { report } from './report.ts';
      test('report', () => expect(report).toMatchFileSnapshot('../report.txt'));`,
  }),
  async reports(folder) {
    bin(folder, 'vitest/vitest.mjs', 'run', '--update');
    return [readFileSync(join(folder, 'report.txt'), 'utf8')];
  },
};

// Rollup has no template either, so it gets its own two plugins and the options of `tsc --init`.
export const rollup: Starter = {
  packages: ['rollup', '@rollup/plugin-node-resolve', '@rollup/plugin-typescript', 'tslib', TYPESCRIPT_5],
  extension: '.js',
  files: (added) => ({
    'package.json': MODULE,
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        target: 'esnext',
        types: [],
        module: 'nodenext',
        moduleDetection: 'force',
        noUncheckedIndexedAccess: true,
        exactOptionalPropertyTypes: true,
        verbatimModuleSyntax: true,
        isolatedModules: true,
        skipLibCheck: true,
        ...added,
      },
    },
    'rollup.config.js': `import resolve from '@rollup/plugin-node-resolve';
      import typescript from '@rollup/plugin-typescript';
      export default { input: 'src/main.ts', output: { file: 'bundle.js' }, plugins: [resolve(), typescript()] };`,
    'src/main.ts': logging('./report.js'),
  }),
  async reports(folder) {
    // A type error, and a package that was left out of the bundle, are only warnings.
    bin(folder, 'rollup/dist/bin/rollup', '--config', '--failAfterWarnings');
    return [run(process.execPath, ['bundle.js'], folder)];
  },
};

export const typeStripping: Starter = {
  packages: [],
  extension: '.ts',
  files: (added) => ({
    'package.json': MODULE,
    'tsconfig.json': { compilerOptions: added },
    'src/main.ts': logging('./report.ts'),
  }),
  reports: async (folder) => [run(tool('node'), ['src/main.ts'], folder)],
};
