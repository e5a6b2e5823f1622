// The order of `localeCompare` in an engine without Intl. On printable ASCII it is that of
// Unicode's root collation. Other characters follow, by the code units of their base letters.
import { watchClock } from '../../../../abstract-ops/index.ts';
import { toLowercase } from '../../../../intl/unicode/case-mapping.ts';
import { combiningClass, normalizeString } from '../../../../intl/unicode/normalization.ts';

/** White space, punctuation, symbols, digits, letters. Control characters come before them all. */
const ASCII_ORDER =
  '\t\n\v\f\r _-,;:!?.\'"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz';

const ASCII_WEIGHTS = Array.from({ length: 0x80 }, (_, codeUnit) => {
  const place = ASCII_ORDER.indexOf(String.fromCharCode(codeUnit));
  return place < 0 ? codeUnit - 0x80 : place;
});

/** Above every letter's weight, so that a letter with an accent follows one without. */
const ACCENT_WEIGHT = 0x10000;

function weightOf(codeUnit: number): number {
  if (codeUnit < 0x80) return ASCII_WEIGHTS[codeUnit];
  return combiningClass(codeUnit) === 0 ? codeUnit : ACCENT_WEIGHT + codeUnit;
}

function compareWeights(x: string, y: string, accents: 'skip' | 'count'): number {
  let i = 0;
  let j = 0;
  for (; ; i++, j++) {
    if (accents === 'skip') {
      i = skipAccents(x, i);
      j = skipAccents(y, j);
    }
    if (i === x.length || j === y.length) return Math.sign(x.length - i - (y.length - j));
    watchClock(i);
    const difference = weightOf(x.charCodeAt(i)) - weightOf(y.charCodeAt(j));
    if (difference !== 0) return Math.sign(difference);
  }
}

function skipAccents(string: string, start: number): number {
  let index = start;
  while (index < string.length && weightOf(string.charCodeAt(index)) >= ACCENT_WEIGHT) index++;
  return index;
}

/**
 * Compares by letters, then by accents, then by case with lower case first. The result is -1, 0
 * or 1, and is 0 only for canonically equivalent strings.
 */
export function compareInDefaultCollation(first: string, second: string): number {
  const x = normalizeString(first, 'NFD');
  const y = normalizeString(second, 'NFD');
  if (x === y) return 0;
  const lowerX = toLowercase(x);
  const lowerY = toLowercase(y);
  return (
    compareWeights(lowerX, lowerY, 'skip') ||
    compareWeights(lowerX, lowerY, 'count') ||
    (x > y ? -1 : 1)
  );
}
