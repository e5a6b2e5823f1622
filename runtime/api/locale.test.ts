import { expect, test } from 'vitest';
import { evaluate, Realm } from './index.ts';

test.each([
  [undefined, 'en-US'],
  ['DE-at', 'de-AT'],
  ['iw', 'he'],
  ['pl-US', 'pl'],
  ['qaa', 'en-US'],
])('the option locale: %s makes the default %s', (locale, expected) => {
  expect(evaluate('new Intl.NumberFormat().resolvedOptions().locale', { locale })).toBe(expected);
});

test.each(['', 'en_GB', 'e'])("refuses the locale '%s'", (locale) => {
  expect(() => new Realm({ locale })).toThrow(RangeError);
  expect(() => new Realm({ locale })).toThrow('is not a language tag');
});
