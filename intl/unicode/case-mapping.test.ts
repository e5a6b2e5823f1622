import { expect, test } from 'vitest';
import { simpleCaseFold, toLowercase, toUppercase } from './case-mapping.ts';

test.each([
  ['Hello, World', 'hello, world', 'HELLO, WORLD'],
  ['Straße', 'straße', 'STRASSE'],
  ['\u0130', 'i\u0307', '\u0130'],
  ['\u01c5', '\u01c6', '\u01c4'],
  ['\ufb03', '\ufb03', 'FFI'],
  ['\u1f88', '\u1f80', '\u1f08\u0399'],
  ['\u{10400}\u{10428}', '\u{10428}\u{10428}', '\u{10400}\u{10400}'],
  ['\ud800É\udc00', '\ud800é\udc00', '\ud800É\udc00'],
])('converts %j', (text, lower, upper) => {
  expect(toLowercase(text)).toBe(lower);
  expect(toUppercase(text)).toBe(upper);
});

test.each([
  ['Σ', 'σ'],
  ['ΑΣ', 'ας'],
  ['ΑΣΑ', 'ασα'],
  ['ΑΣ Α', 'ας α'],
  ['Α.Σ', 'α.ς'],
  ['ΑΣ.Α', 'ασ.α'],
  ['\u0345Σ', '\u0345σ'],
  ['\u{10400}Σ', '\u{10428}ς'],
  ['Α\u{1d242}Σ', 'α\u{1d242}ς'],
  ['ΑΣ\u{1d242}Α', 'ασ\u{1d242}α'],
])('sigma is final only at the end of a word: %j', (text, lower) => {
  expect(toLowercase(text)).toBe(lower);
});

test('simple case folding maps one code point to one', () => {
  const codePoints = [0x41, 0x61, 0x17f, 0x212a, 0x1e9e, 0xdf, 0x130, 0xab70];
  expect(codePoints.map(simpleCaseFold)).toEqual([
    0x61, 0x61, 0x73, 0x6b, 0xdf, 0xdf, 0x130, 0x13a0,
  ]);
});
