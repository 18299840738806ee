import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** A folder of `src` imports from its own layer and those before it. */
const rootLayers = [
  ['core', 'random'],
  ['representation', 'crossover', 'mutation', 'combinator', 'selection'],
  ['population'],
  ['multi-objective', 'local-search', 'decoder'],
  ['algorithm'],
  ['engine'],
];
const layers = [...rootLayers, ['tsp', 'benchmarks', 'plot', 'testing', 'node', 'bullmq']];

const layerRules = layers.map((layer, depth) => {
  const later = layers.slice(depth + 1).flat();
  const patterns = [{ regex: '^allele|/index$', message: 'Import the file itself.' }];
  if (depth < rootLayers.length) {
    patterns.push(
      { regex: `^(\\.\\./)+(${later.join('|')})/`, message: 'That folder is in a later layer.' },
      { regex: '^(?!\\.|pure-rand/)', message: 'The root entry depends on pure-rand alone.' },
    );
  }
  return {
    files: layer.map((folder) => `src/${folder}/**`),
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
});

export default defineConfig(
  { ignores: ['**/dist', 'site', 'coverage'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    rules: {
      eqeqeq: ['error', 'smart'],
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**', 'examples/**/*.ts'],
    rules: {
      'max-lines': ['error', 300],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/**'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.js'] })],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
  ...layerRules,
  // A union in place of these overloads would leave an inline operator's parameters untyped.
  {
    files: ['src/testing/variation-laws.ts'],
    rules: { '@typescript-eslint/unified-signatures': 'off' },
  },
  // A generated list, with a line for each module.
  { files: ['src/index.ts'], rules: { 'max-lines': 'off' } },
  {
    files: ['examples/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '/src/', message: 'Examples use the public entry points.' }] },
      ],
    },
  },
  {
    files: ['test/**/programs/*.js'],
    languageOptions: { globals: { console: 'readonly', process: 'readonly' } },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);
