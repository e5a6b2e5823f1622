import { dirname, join, relative, sep } from 'node:path';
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

/**
 * The rooms of runtime/, from the bottom up. A room may import only from those on earlier lines, so
 * no two can import each other, however indirectly. Tests may use the whole engine.
 */
const rooms = [
  ['builtins'],
  ['programs'],
  ['evaluator', 'vm'],
  ['host'],
  ['api'],
  ['explain'],
  ['cli'],
  ['packaging'],
  ['bench'],
];

/** The parts of the layers that run on Node alone. The rest also runs in a browser. */
const nodeOnly = ['runtime/{cli,packaging,bench}/**', 'intl/generate/**'];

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

const runtimeFolder = join(import.meta.dirname, 'runtime');
const roomOf = (path) => relative(runtimeFolder, path).split(sep)[0];
const floorOf = (room) => rooms.findIndex((floor) => floor.includes(room));

/** Resolves each path, since a pattern could not tell `vm/host-code` from `host` and the like. */
const roomOrder = {
  create(context) {
    const room = roomOf(context.filename);
    function check({ source }) {
      if (!source?.value?.startsWith('.')) return;
      const target = roomOf(join(dirname(context.filename), source.value));
      if (target === '..' || target === room) return;
      if (floorOf(target) >= 0 && floorOf(target) < floorOf(room)) return;
      const message = `runtime/${room} may not import runtime/${target}. See docs/architecture.md.`;
      context.report({ node: source, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};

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
  // Every algorithm of the evaluator is a generator, be there anything in it to suspend or not.
  { files: ['runtime/evaluator/**'], rules: { 'require-yield': 'off' } },
  { files: ['docs/examples/**'], languageOptions: { globals: { console: 'readonly' } } },
  Object.keys(forbiddenFolders).flatMap(layerRules),
  {
    files: ['runtime/*/**/*.ts'],
    ignores: ['**/*.test.ts'],
    plugins: { project: { rules: { 'room-order': roomOrder } } },
    rules: { 'project/room-order': 'error' },
  },
  {
    files: ['{abstract-ops,intl,compiler,runtime}/**/*.ts'],
    // The dispatch loop is at the limit of what the host will inline into it.
    ignores: ['abstract-ops/9.4-execution-contexts.ts', 'runtime/vm/interpreter/loop.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'AssignmentExpression[left.object.name=agent][left.property.name=running]',
          message: 'Use pushContext, returnToContext or announceContext.',
        },
      ],
    },
  },
);
