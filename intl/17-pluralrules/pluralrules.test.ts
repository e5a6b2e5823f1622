import { expect, test } from 'vitest';
import { run } from '../../runtime/testing.ts';

test('strings and BigInts keep all their digits', () => {
  const values = `[10n ** 30n + 1n, '1000000000000000000000022', 1e30]`;
  expect(run(`${values}.map((n) => new Intl.PluralRules('ru').select(n))`)).toEqual([
    'one',
    'few',
    'many',
  ]);
});

test('the compact exponent is that of the rounded number', () => {
  const rules = `new Intl.PluralRules('fr', { notation: 'compact' })`;
  expect(run(`[999_000, 999_999].map((n) => ${rules}.select(n))`)).toEqual(['other', 'many']);
});

test('a compact number has the category of the digits that are shown', () => {
  expect(run(`new Intl.PluralRules('sl').select(1001)`)).toBe('one');
  expect(run(`new Intl.PluralRules('sl', { notation: 'compact' }).select(1001)`)).toBe('other');
});

test('a range whose ends look alike is one number', () => {
  expect(run(`[1.0001, 2].map((n) => new Intl.PluralRules('en').selectRange(1, n))`)).toEqual([
    'one',
    'other',
  ]);
});
