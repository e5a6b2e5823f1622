import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

/** The folders each layer may not import from. Imports go one way, and never to spec/ or docs/. */
const forbiddenFolders = {
  'abstract-ops': ['intl', 'compiler', 'runtime', 'spec', 'docs'],
  intl: ['compiler', 'runtime', 'spec', 'docs'],
  compiler: ['intl/(?!unicode/)[^/]+', 'runtime', 'spec', 'docs'],
  runtime: ['spec', 'docs'],
};

/** The parts of the layers that run on Node alone. The rest also runs in a browser. */
const nodeOnly = ['runtime/cli/**', 'runtime/bench/**', 'intl/generate/**'];

function layerRules(layer) {
  const layering = {
    regex: `^(\\.\\./)+(${forbiddenFolders[layer].join('|')})(/|$)`,
    message: 'Imports go one way: abstract-ops ← intl ← compiler ← runtime.',
  };
  const noPackages = {
    regex: '^[^.]',
    message: 'The engine runs in a browser and has no run-time dependencies.',
  };
  const files = [`${layer}/**/*.ts`];
  return [
    {
      files,
      ignores: ['**/*.test.ts'],
      rules: { 'no-restricted-imports': ['error', { patterns: [layering] }] },
    },
    {
      files,
      ignores: ['**/*.test.ts', ...nodeOnly],
      rules: {
        'no-restricted-imports': ['error', { patterns: [layering, noPackages] }],
        'no-restricted-globals': ['error', 'process', 'Buffer', 'require', 'Intl', 'RegExp'],
        'no-restricted-properties': [
          'error',
          ...['localeCompare', 'normalize', 'toLocaleString'].map((property) => ({
            property,
            message: 'The answer would depend on the host.',
          })),
        ],
        'no-eval': 'error',
        'no-new-func': 'error',
      },
    },
  ];
}

export default defineConfig(
  { ignores: ['dist/', 'docs/dist/', '.cache/', '.sources/', 'intl/generated/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['docs/examples/**'], languageOptions: { globals: { console: 'readonly' } } },
  Object.keys(forbiddenFolders).flatMap(layerRules),
);
