import { expect, test } from 'vitest';
import { run } from '../../runtime/testing.ts';

function nameOf(locale: string, options: object, code: string): unknown {
  return run(`new Intl.DisplayNames('${locale}', ${JSON.stringify(options)}).of('${code}')`);
}

test.each([
  ['en', { type: 'language' }, 'nl-BE', 'Flemish'],
  ['en', { type: 'language', languageDisplay: 'standard' }, 'nl-BE', 'Dutch (Belgium)'],
  ['en', { type: 'language', style: 'short' }, 'en-GB', 'UK English'],
  ['en', { type: 'language' }, 'en-MM', 'English (Myanmar [Burma])'],
  ['en', { type: 'language' }, 'iw', 'Hebrew'],
  ['en', { type: 'language' }, 'fr-QM', 'French (QM)'],
  ['en', { type: 'language', fallback: 'none' }, 'fr-QM', undefined],
  ['zh', { type: 'language' }, 'sr-Latn-RS', '塞尔维亚语（拉丁文，塞尔维亚）'],
  ['de', { type: 'region' }, 'fr', 'Frankreich'],
  ['en', { type: 'region' }, 'qm', 'QM'],
  ['fr', { type: 'script' }, 'CYRL', 'cyrillique'],
  ['pl', { type: 'currency' }, 'usd', 'dolar amerykański'],
  ['en', { type: 'calendar' }, 'gregory', 'Gregorian Calendar'],
  ['en', { type: 'dateTimeField', style: 'short' }, 'weekOfYear', 'wk.'],
])('in %s, with %j, %s is %s', (locale, options, code, expected) => {
  expect(nameOf(locale, options, code)).toBe(expected);
});

test('says what a code should look like', () => {
  expect(() => nameOf('en', { type: 'region' }, 'USA')).toThrow(/RangeError: .*a region code/);
  expect(() => nameOf('en', { type: 'language' }, 'en-u-nu-thai')).toThrow(/without extensions/);
});
