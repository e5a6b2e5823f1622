import { expect, test } from 'vitest';
import { entryPoints } from './entry-points.ts';

test('finds the source of each export', () => {
  const exports = {
    '.': { types: './dist/types/a/index.d.ts', default: './dist/index.js' },
    './b': { types: './dist/types/b/main.d.ts', default: './dist/b.js' },
    './package.json': './package.json',
  };
  expect(entryPoints({ name: 'demo', exports })).toEqual([
    { specifier: 'demo', source: 'a/index.ts', output: 'index' },
    { specifier: 'demo/b', source: 'b/main.ts', output: 'b' },
  ]);
});

test('refuses an export that it could not build', () => {
  expect(() => entryPoints({ name: 'demo', exports: { './b': './b.js' } })).toThrow('"./b"');
});
