import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runIn } from '../../runtime/testing.ts';
import { cldrPath } from '../generate/cldr/xml.ts';
import { availableLocales } from '../locale-data/store.ts';
import { addLikelySubtags, removeLikelySubtags } from './likely-subtags.ts';

function cldrCases(name) {
  return readFileSync(cldrPath(`testData/localeIdentifiers/${name}.txt`), 'utf8')
    .split('\n')
    .filter((line) => line.includes(';') && !line.startsWith('#'))
    .map((line) => line.split(';').map((field) => field.trim().replaceAll('_', '-')));
}

function canonical(tags) {
  const code = `${JSON.stringify(tags)}.map((tag) => Intl.getCanonicalLocales(tag)[0])`;
  return runIn('interpreter', code);
}

test("canonicalizes CLDR's test identifiers", () => {
  const cases = cldrCases('localeCanonicalization');
  expect(cases.length).toBeGreaterThan(1000);
  expect(canonical(cases.map(([source]) => source))).toEqual(cases.map(([, result]) => result));
});

test("adds and removes likely subtags as in CLDR's tests", () => {
  const cases = cldrCases('likelySubtags');
  expect(cases.length).toBeGreaterThan(1000);
  const actual = cases.map(([tag]) => [tag, addLikelySubtags(tag), removeLikelySubtags(tag)]);
  const expected = cases.map(([tag, maximal, favouringScript, favouringRegion]) =>
    maximal === 'FAIL'
      ? [tag, undefined, undefined]
      : [tag, maximal, favouringRegion || favouringScript || maximal],
  );
  expect(actual).toEqual(expected);
});

test('every available locale is canonical', () => {
  const tags = [...availableLocales()];
  expect(tags).toContain('zh-TW');
  expect(canonical(tags)).toEqual(tags);
});

test.each([
  ['EN-latn-us', 'en-Latn-US'],
  [
    'en-z-zz-u-nu-thai-ca-islamicc-a-bb-x-u-kn-true',
    'en-a-bb-u-ca-islamic-civil-nu-thai-z-zz-x-u-kn-true',
  ],
  ['en-u-foo-bar-foo-kn-yes-kn-false', 'en-u-bar-foo-kn'],
  ['en-u-rg-fi01-tz-eire', 'en-u-rg-axzzzz-tz-iedub'],
  ['en-t-IW-Hebr-m0-names-d0-true', 'en-t-he-hebr-d0-true-m0-prprname'],
  ['hy-SU', 'hy-AM'],
  ['en-x-u-ca-islamicc', 'en-x-u-ca-islamicc'],
])('%s is %s', (tag, expected) => {
  expect(canonical([tag])).toEqual([expected]);
});

test.each([
  '',
  'en-',
  'en_US',
  'root',
  'x-a',
  'en-u',
  'en-t-m0',
  'de-1996-1996',
  'en-a-bb-A-cc',
  '\u212Ao',
])('refuses "%s"', (tag) => {
  expect(() => canonical([tag])).toThrow(/RangeError: .* is not a well-formed language tag/);
});
