import { expect, test } from 'vitest';
import { compareIntl } from './command.ts';
import { comparedLocales, evenSample } from './locales.ts';

const modules = {
  Sample: {
    cases: (locale: string) => [
      `'i'.toLocaleUpperCase('${locale}')`,
      `[Intl.DateTimeFormat().resolvedOptions().locale, new Date(0).getHours()]`,
      `new Intl.Segmenter('${locale}', { granularity: 'line' })`,
      `['${locale}', typeof process]`,
    ],
  },
  Future: { minimumNode: 1000, cases: () => ['1'] },
};

test('counts agreement, groups differences, and skips what Node lacks', async () => {
  const lines: string[] = [];
  expect(await compareIntl(['--locales', 'tr,de'], modules, (line) => lines.push(line))).toBe(1);
  expect(lines.slice(1)).toEqual([
    'Sample: 6 of 8 (75.00%) agree, 2 of them by throwing the same error',
    "  2 × ['…', typeof process]",
    '      in tr, de',
    '      tr ours: ["tr","undefined"]',
    '      tr Node: ["tr","object"]',
    '  By locale: tr (1), de (1)',
    'Future: not compared. It needs Node 1000; name one with --node',
    'In all: 6 of 8 (75.00%) agree, 2 of them by throwing the same error',
  ]);
});

test('refuses unknown names and counts', async () => {
  await expect(compareIntl(['Nope'], modules, () => {})).rejects.toThrow('Sample, Future');
  await expect(compareIntl(['--locales', '0'], modules, () => {})).rejects.toThrow('positive');
});

test('has over a hundred locales, and samples them evenly', () => {
  expect(comparedLocales().length).toBeGreaterThan(100);
  expect(comparedLocales()).toEqual(expect.arrayContaining(['ar', 'en-IN', 'sr-Latn', 'zh-Hant']));
  expect(evenSample([0, 1, 2, 3, 4, 5], 2)).toEqual([1, 4]);
  expect(evenSample([0, 1], 5)).toEqual([0, 1]);
});
