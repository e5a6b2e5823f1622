import type { Value } from './6.1-language-types.ts';
import { ToString } from './7.1-type-conversion.ts';
import { RequireObjectCoercible } from './7.2-testing-and-comparison.ts';
import { chargeSteps } from './9.6-agents.ts';
import { watchClock } from './string-costs.ts';

/** WhiteSpace and LineTerminator beyond ASCII. A test compares them with the Unicode tables. */
const WIDE_SPACES =
  '\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a' +
  '\u2028\u2029\u202f\u205f\u3000\ufeff';

function isSpaceAt(string: string, index: number): boolean {
  watchClock(index);
  const codeUnit = string.charCodeAt(index);
  if (codeUnit < 0x80) return codeUnit === 0x20 || (codeUnit >= 0x09 && codeUnit <= 0x0d);
  return WIDE_SPACES.includes(string[index]);
}

/**
 * Drops white space and line terminators from one end of a string, or from both.
 * @spec 22.1.3.32.1 https://tc39.es/ecma262/#sec-trimstring
 */
export function TrimString(arg: Value, where: 'start' | 'end' | 'start+end'): string {
  // 1. Throw a TypeError if the value is undefined or null.
  RequireObjectCoercible(arg);
  // 2. Convert the argument to a string.
  const string = ToString(arg);
  // No space lies outside the basic plane, so looking at code units is enough.
  let start = 0;
  let end = string.length;
  // 3. Only the start is to be trimmed.
  if (where === 'start') {
    // 3.a. Skip the leading white space.
    while (start < end && isSpaceAt(string, start)) start++;
  }
  // 4. Only the end is to be trimmed.
  else if (where === 'end') {
    // 4.a. Skip the trailing white space.
    while (start < end && isSpaceAt(string, end - 1)) end--;
  } else {
    // 5.b. Skip the white space at both ends.
    while (start < end && isSpaceAt(string, start)) start++;
    while (start < end && isSpaceAt(string, end - 1)) end--;
  }
  chargeSteps((string.length - (end - start)) >>> 4);
  // 6. Return the text that is left.
  return string.slice(start, end);
}
