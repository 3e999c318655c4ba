import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

// A folder of lib/ may import code only from those before it.
const layers = [
  'core',
  'message',
  'rewrapping',
  'delegation',
  'watching',
  'broadcast',
  'enumerable',
  'collection',
  'sources',
];

export default defineConfig(
  { ignores: ['dist', 'coverage', 'reference'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      // Delegated members are declared by merging an empty interface into a class.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
    },
  },
  {
    files: ['{lib,examples,bench}/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['{spec,checks}/**/*.ts'],
    rules: { '@typescript-eslint/no-explicit-any': 'off', 'no-sparse-arrays': 'off' },
  },
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: { console: 'readonly', process: 'readonly' } } },
  {
    files: ['**/*.cjs'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  layers.slice(0, -1).map((layer, index) => ({
    files: [`lib/${layer}/**/*.ts`],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ group: layers.slice(index + 1).map((later) => `**/${later}/**`), allowTypeImports: true }] },
      ],
    },
  })),
);
