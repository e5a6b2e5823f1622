import {
  chargeSteps,
  describe,
  joinStrings,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import {
  CONTROL_ESCAPES,
  FIRST_CONTROL_ESCAPE,
  isAsciiLetter,
  isDecimalDigit,
  SYNTAX_CHARACTERS,
  whiteSpace,
} from '../../../../compiler/regexp/index.ts';
import {
  isLeadingSurrogate,
  isTrailingSurrogate,
  StringToCodePoints,
  UTF16EncodeCodePoint,
} from '../../../../intl/unicode/11.1-source-text.ts';
import { setHas } from '../../../../intl/unicode/code-point-set.ts';

/**
 * Spells a string as a pattern that matches it literally, wherever in a pattern it is put.
 * @spec 22.2.5.1 https://tc39.es/ecma262/#sec-regexp.escape
 */
export function RegExp_escape(_thisValue: Value, string: Value): string {
  // 1. The argument is not a string: throw a TypeError, without converting it.
  if (typeof string !== 'string') {
    throw typeError(`RegExp.escape needs a string, but got ${describe(string)}`);
  }
  chargeSteps(string.length);
  // 2. Start with an empty result.
  let escaped = '';
  // 3. Split the string into code points.
  const codePointList = StringToCodePoints(string);
  // 4. Take the code points in order.
  for (const codePoint of codePointList) {
    const character = UTF16EncodeCodePoint(codePoint);
    // 4.a. A first letter or digit could extend a `\c` or `\1` that stands before it.
    if (escaped === '' && (isDecimalDigit(character) || isAsciiLetter(character))) {
      // 4.a.ii-4.a.iii. Write its number in hexadecimal, which takes two digits.
      const hex = codePoint.toString(16);
      // 4.a.v. Start the result with a `\x` escape.
      escaped = `\\x${hex}`;
    } else {
      // 4.b.i. Append the character, escaped if need be.
      escaped = joinStrings(escaped, EncodeForRegExpEscape(codePoint));
    }
  }
  // 5. Return the escaped text, which is valid under any flags.
  return escaped;
}

/**
 * Spells one code point as a pattern.
 * @spec 22.2.5.1.1 https://tc39.es/ecma262/#sec-encodeforregexpescape
 */
function EncodeForRegExpEscape(codePoint: number): string {
  const character = UTF16EncodeCodePoint(codePoint);
  // 1-1.a. It is a syntax character or a slash: put a backslash before it.
  if (SYNTAX_CHARACTERS.includes(character) || character === '/') return `\\${character}`;
  const controlEscape = CONTROL_ESCAPES.charAt(codePoint - FIRST_CONTROL_ESCAPE);
  // 2-2.a. It has a control escape, such as `\n`: use that.
  if (controlEscape !== '') return `\\${controlEscape}`;
  // 3-4. List the punctuation that has a meaning in some contexts, or may get one.
  const otherPunctuators = ',-=<>#&!%:;@~\'`"';
  // 5. It is such punctuation, white space or a lone surrogate.
  if (
    otherPunctuators.includes(character) ||
    setHas(whiteSpace(), codePoint) ||
    isLeadingSurrogate(codePoint) ||
    isTrailingSurrogate(codePoint)
  ) {
    // 5.a. Take its number.
    const codePointNumber = codePoint;
    // 5.b. The number fits in two hexadecimal digits.
    if (codePointNumber <= 0xff) {
      // 5.b.i. Write the code point in hexadecimal.
      const hex = codePointNumber.toString(16);
      // 5.b.ii. Return a `\x` escape.
      return `\\x${hex.padStart(2, '0')}`;
    }
    // 5.c. Start with an empty escape.
    let escaped = '';
    // 5.d. Take the character's code units.
    const codeUnits = character.split('');
    // 5.e. Escape each code unit.
    for (const codeUnit of codeUnits) {
      // 5.e.i. Append a `\u` escape of four digits.
      escaped += `\\u${codeUnit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    }
    // 5.f. Return the escape.
    return escaped;
  }
  // 6. Any other character stays as it is.
  return character;
}

/**
 * The constructor that `split` and `matchAll` make their copy with.
 * @spec 22.2.5.3 https://tc39.es/ecma262/#sec-get-regexp-%symbol.species%
 */
export function get_RegExp_species(thisValue: Value): Value {
  // 1. Return the receiver, so that a subclass gets itself.
  return thisValue;
}
