import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  applyDifference,
  decodeTable,
  differenceOf,
  encodeTable,
  truncateTag,
  unwrapModule,
  wrapAsModule,
} from './file-format.ts';
import { availableLocales, inheritanceChain, nearestAvailableLocale } from './store.ts';

const { table } = fc.letrec((tie) => ({
  table: fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('value'), { noNullPrototype: true }),
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('x', '`${\\', 'long '.repeat(20), 0, null, ['x'], ['y']),
    tie('table'),
  ),
}));

test('a table is its parent with the stored difference', () => {
  fc.assert(
    fc.property(table, table, (parent, child) => {
      const difference = differenceOf(parent, child) ?? {};
      const stored = decodeTable(unwrapModule(wrapAsModule(encodeTable(difference))));
      expect(applyDifference(parent, stored)).toStrictEqual(child);
    }),
  );
});

test('a file gives the same text whether it is imported or read', async () => {
  const file = wrapAsModule(encodeTable(['`${a}\\', '\\`', 'é\n\ud800']));
  const imported = await import(
    `data:text/javascript;base64,${Buffer.from(file).toString('base64')}`
  );
  expect(imported.default).toBe(unwrapModule(file));
  expect(decodeTable(imported.default)).toEqual(['`${a}\\', '\\`', 'é\n\ud800']);
  expect(unwrapModule(file.slice(0, -5))).toBeUndefined();
});

test('a locale is available with its prefixes, and without its script', () => {
  const available = availableLocales();
  const required = [...available].flatMap((tag) => [
    truncateTag(tag) ?? tag,
    tag.replace(/-[A-Z][a-z]{3}-/, '-'),
  ]);
  expect([...required, 'en-US', 'zh-TW'].filter((tag) => !available.has(tag))).toEqual([]);
});

test('a tag takes its data from the nearest locales', () => {
  expect(inheritanceChain('zh-TW')).toEqual(['zh-Hant-TW', 'zh-Hant', 'und']);
  expect(inheritanceChain('en-GB-oxendict')).toEqual(['en-GB', 'en-001', 'en', 'und']);
  expect(inheritanceChain('qaa')).toEqual(['und']);
  expect(['pl-US', 'qaa'].map(nearestAvailableLocale)).toEqual(['pl', 'en-US']);
});
