import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import imports from './.config/import-rules.js';

/** The layers of @taiwan-id/files, lowest first. */
const FILES_LAYERS = [
  ['limits', 'platform', 'closing-iterator', 'assets.d'],
  ['records', 'one-by-one'],
  ['error', 'kinds'],
  ['input', 'wording'],
  ['text', 'options'],
  ['document', 'table', 'xml', 'zip'],
  ['formats', 'search', 'roster'],
  ['finder'],
  ['recorder', 'packed-hits'],
  ['text-ranges'],
  ['same-length-token'],
  ['check', 'scan', 'pseudonymizer'],
  ['redact'],
  ['index', 'node', 'messages', 'internal'],
];

export default defineConfig(
  globalIgnores(['**/dist/']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    // A one-argument overload is what lets `list.filter(isValid)` compile.
    rules: { '@typescript-eslint/unified-signatures': 'off' },
  },
  {
    files: ['packages/*/src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    extends: [tseslint.configs.strictTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { imports },
    rules: {
      'imports/no-circles': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Identifier[name="rmSync"]',
          message:
            'On Windows, from Node 23.0 to 24.13.0, it crashes or does nothing if the path is not ASCII (nodejs/node#61067). Use rm or unlinkSync.',
        },
      ],
      // With noUncheckedIndexedAccess, this is how a hot loop says that an index is in range.
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['packages/files/src/**'],
    ignores: ['**/*.test.ts'],
    rules: {
      'imports/layers': [
        'error',
        { root: `${import.meta.dirname}/packages/files/src`, layers: FILES_LAYERS },
      ],
      'no-console': 'error',
    },
  },
  {
    files: ['packages/files/src/**'],
    ignores: ['packages/files/src/node/**', 'packages/files/src/platform/{node,cpu-time}.ts', '**/*.test.ts'],
    rules: {
      'no-restricted-globals': ['error', 'Buffer', 'process', 'setImmediate'],
      'no-restricted-imports': [
        'error',
        { patterns: [{ group: ['node:*'], message: 'The root runs in browsers.' }] },
      ],
    },
  },
  {
    files: ['packages/cli/src/**'],
    ignores: ['packages/cli/src/taiwan-id.ts', '**/*.test.ts'],
    rules: {
      'no-restricted-globals': ['error', { name: 'process', message: 'Take it from the Host.' }],
      'no-restricted-imports': [
        'error',
        { patterns: [{ group: ['**/files/src/**'], message: 'Use the public exports.' }] },
      ],
    },
  },
);
