import { describe, expect, test } from 'vitest';
import { TrimString } from '../../../../abstract-ops/index.ts';
import { isSpaceSeparator } from '../../../../intl/unicode/identifiers.ts';
import { run } from '../../../testing.ts';
import { compareInDefaultCollation } from './default-collation.ts';

describe('localeCompare', () => {
  test('orders by letter, then accent, then case', () => {
    const words = ['', '_', '1', 'a', 'A', 'á', 'Á', 'ab', 'áb', 'ac', 'B', 'z', 'α', 'ά', 'β'];
    const code = `${JSON.stringify(words)}.reverse().sort((x, y) => x.localeCompare(y))`;
    expect(run(code)).toEqual(words);
  });

  test('orders printable ASCII as the root collation does', () => {
    const ascii = Array.from({ length: 95 }, (_, index) => String.fromCharCode(0x20 + index));
    const expected = ascii.toSorted(new Intl.Collator('en').compare);
    expect(ascii.toSorted(compareInDefaultCollation)).toEqual(expected);
  });

  test('finds canonically equivalent strings equal, and no others', () => {
    expect(compareInDefaultCollation('\u212b', 'A\u030a')).toBe(0);
    expect(compareInDefaultCollation('s\u0307\u0323', '\u1e69')).toBe(0);
    expect(compareInDefaultCollation('\ufb01', 'fi')).not.toBe(0);
  });
});

test('trimming removes just the space separators and the other spaces of the grammar', () => {
  const units = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit));
  const isSpace = (unit) =>
    isSpaceSeparator(unit.charCodeAt(0)) || '\t\v\f\ufeff\n\r\u2028\u2029'.includes(unit);
  expect(units.filter((unit) => TrimString(unit, 'start') === '')).toEqual(units.filter(isSpace));
});

test('a replacement template means what it does on the host', () => {
  const templates = ['$', '$$$', 'a$', "$`$&$'", '$0$00$01$1$10$2$3', '$<x>$<y>$<x', '$ $a$$1'];
  const code = `${JSON.stringify(templates)}.map((t) =>
    ['abc'.replace('b', t), 'abc'.replace(/(?<x>b)(z)?/, t), 'aba'.replaceAll('a', t)])`;
  expect(run(code)).toEqual(eval(code));
});

test.each([
  ['"".at.call(null)', 'TypeError: at needs a String, but got null'],
  ['"a".repeat(-1)', 'RangeError: Invalid repeat count: -1'],
  ['"a".repeat(2 ** 40)', 'RangeError: Invalid string length'],
  ['"a".padEnd(2 ** 40)', 'RangeError: Invalid string length'],
  ['"".includes(/a/)', 'TypeError: includes searches for a string, but got a regular expression'],
  ['"".replaceAll(/a/)', 'TypeError: replaceAll needs a regular expression with the g flag'],
  ['"".normalize("nfc")', "must be NFC, NFD, NFKC or NFKD, not 'nfc'"],
  ['String.fromCodePoint(1.5)', 'RangeError: Invalid code point: 1.5'],
])('%s says what is wrong', (code, message) => {
  expect(() => run(code)).toThrow(message);
});
