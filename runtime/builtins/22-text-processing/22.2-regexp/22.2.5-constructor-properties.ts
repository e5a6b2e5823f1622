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
  // 1. Unusually, there is no conversion.
  if (typeof string !== 'string') {
    throw typeError(`RegExp.escape needs a string, but got ${describe(string)}`);
  }
  chargeSteps(string.length);
  // 2. Nothing yet.
  let escaped = '';
  // 3. A surrogate pair is kept together.
  const codePointList = StringToCodePoints(string);
  // 4. In order.
  for (const codePoint of codePointList) {
    const character = UTF16EncodeCodePoint(codePoint);
    // 4.a. A first letter or digit could extend a `\c` or `\1` that stands before it.
    if (escaped === '' && (isDecimalDigit(character) || isAsciiLetter(character))) {
      // 4.a.ii-4.a.v. Always two digits.
      escaped = `\\x${codePoint.toString(16)}`;
    } else {
      // 4.b.i. Most characters stay as they are.
      escaped = joinStrings(escaped, EncodeForRegExpEscape(codePoint));
    }
  }
  // 5. Valid under any flags.
  return escaped;
}

/**
 * Spells one code point as a pattern.
 * @spec 22.2.5.1.1 https://tc39.es/ecma262/#sec-encodeforregexpescape
 */
function EncodeForRegExpEscape(codePoint: number): string {
  const character = UTF16EncodeCodePoint(codePoint);
  // 1-1.a. Only these may follow a backslash in Unicode mode.
  if (SYNTAX_CHARACTERS.includes(character) || character === '/') return `\\${character}`;
  // 2-2.a. `\n` and its kin.
  const controlEscape = CONTROL_ESCAPES.charAt(codePoint - FIRST_CONTROL_ESCAPE);
  if (controlEscape !== '') return `\\${controlEscape}`;
  // 3-4. These have a meaning in some contexts, or may get one.
  const otherPunctuators = ',-=<>#&!%:;@~\'`"';
  // 5. A lone surrogate could pair up with its new neighbour.
  if (
    otherPunctuators.includes(character) ||
    setHas(whiteSpace(), codePoint) ||
    isLeadingSurrogate(codePoint) ||
    isTrailingSurrogate(codePoint)
  ) {
    // 5.a-5.b.ii. The short form.
    if (codePoint <= 0xff) return `\\x${codePoint.toString(16).padStart(2, '0')}`;
    // 5.c-5.f. Each of the others is a single code unit.
    return `\\u${codePoint.toString(16).padStart(4, '0')}`;
  }
  // 6. Harmless.
  return character;
}

/**
 * The constructor that `split` and `matchAll` make their copy with.
 * @spec 22.2.5.3 https://tc39.es/ecma262/#sec-get-regexp-%symbol.species%
 */
export function get_RegExp_species(thisValue: Value): Value {
  // 1. So a subclass gets itself.
  return thisValue;
}
