// The methods that read a string as code points. Their tables are the engine's own, so the results
// do not depend on the host's version of Unicode.
import {
  chargeForString,
  chargeSteps,
  describe,
  IsStringWellFormedUnicode,
  joinStrings,
  rangeError,
  ToString,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { CodePointAt, UTF16EncodeCodePoint } from '../../../../intl/unicode/11.1-source-text.ts';
import { toLowercase, toUppercase } from '../../../../intl/unicode/case-mapping.ts';
import { normalizeString } from '../../../../intl/unicode/normalization.ts';
import { compareInDefaultCollation } from './default-collation.ts';
import { chargeCodeUnits, requireReceiver } from './receiver.ts';

/**
 * Whether a string has no lone surrogates.
 * @spec 22.1.3.10 https://tc39.es/ecma262/#sec-string.prototype.iswellformed
 */
export function String_prototype_isWellFormed(thisValue: Value): boolean {
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. Convert the receiver to a string.
  const string = ToString(thisValue);
  chargeCodeUnits(string);
  // 4. Report whether the string is free of lone surrogates.
  return IsStringWellFormedUnicode(string);
}

/**
 * Compares two strings as a dictionary would.
 * @spec 22.1.3.12 https://tc39.es/ecma262/#sec-string.prototype.localecompare
 */
export function String_prototype_localeCompare(thisValue: Value, that: Value): number {
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. Convert the receiver to a string.
  const string = ToString(thisValue);
  // 4. Convert the other value to a string.
  const thatValue = ToString(that);
  chargeSteps(string.length + thatValue.length);
  return compareInDefaultCollation(string, thatValue);
}

/**
 * Puts a string into one of Unicode's four normalization forms.
 * @spec 22.1.3.15 https://tc39.es/ecma262/#sec-string.prototype.normalize
 */
export function String_prototype_normalize(thisValue: Value, form: Value): string {
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. Convert the receiver to a string.
  const string = ToString(thisValue);
  let name: string;
  // 4. No form was given: use NFC, the composed one.
  if (form === undefined) name = 'NFC';
  // 5. Convert the form's name to a string.
  else name = ToString(form);
  // 6. The name is not one of the four forms: throw a RangeError.
  if (name !== 'NFC' && name !== 'NFD' && name !== 'NFKC' && name !== 'NFKD') {
    throw rangeError(
      `The normalization form must be NFC, NFD, NFKC or NFKD, not ${describe(name)}`,
    );
  }
  chargeSteps(string.length);
  // 7-8. Return the string in that normal form. Lone surrogates pass through.
  return normalizeString(string, name);
}

/**
 * Lower case in the host's locale. Without Intl, that has no rules of its own.
 * @spec 22.1.3.26 https://tc39.es/ecma262/#sec-string.prototype.tolocalelowercase
 */
export function String_prototype_toLocaleLowerCase(thisValue: Value): string {
  return String_prototype_toLowerCase(thisValue);
}

/**
 * Upper case in the host's locale. Without Intl, that has no rules of its own.
 * @spec 22.1.3.27 https://tc39.es/ecma262/#sec-string.prototype.tolocaleuppercase
 */
export function String_prototype_toLocaleUpperCase(thisValue: Value): string {
  return String_prototype_toUpperCase(thisValue);
}

/**
 * Lower case, the same in every language.
 * @spec 22.1.3.28 https://tc39.es/ecma262/#sec-string.prototype.tolowercase
 */
export function String_prototype_toLowerCase(thisValue: Value): string {
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. Convert the receiver to a string.
  const string = ToString(thisValue);
  chargeForString(string.length);
  // 4-7. Convert each code point to lower case, in context: a sigma differs at the end of a word.
  return toLowercase(string);
}

/**
 * Upper case, the same in every language. The result may be longer: ß becomes SS.
 * @spec 22.1.3.30 https://tc39.es/ecma262/#sec-string.prototype.touppercase
 */
export function String_prototype_toUpperCase(thisValue: Value): string {
  requireReceiver(thisValue);
  const string = ToString(thisValue);
  chargeForString(string.length);
  return toUppercase(string);
}

/**
 * Replaces each lone surrogate with U+FFFD.
 * @spec 22.1.3.31 https://tc39.es/ecma262/#sec-string.prototype.towellformed
 */
export function String_prototype_toWellFormed(thisValue: Value): string {
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. Convert the receiver to a string.
  const string = ToString(thisValue);
  chargeSteps(string.length);
  // 4. Count the string's code units.
  const stringLength = string.length;
  // 5. Start at the first code unit.
  let k = 0;
  // 6. Start with an empty result.
  let result = '';
  // 7. Go through the string, one code point at a time.
  while (k < stringLength) {
    // 7.a. Read the next code point, taking a pair as a whole.
    const { codePoint, codeUnitCount, isUnpairedSurrogate } = CodePointAt(string, k);
    // 7.b-7.b.i. It is a lone surrogate: append the replacement character.
    if (isUnpairedSurrogate) result = joinStrings(result, '\ufffd');
    // 7.c.i. Append the code point unchanged.
    else result = joinStrings(result, UTF16EncodeCodePoint(codePoint));
    // 7.d. Move past its one or two code units.
    k += codeUnitCount;
  }
  // 8. Return the result.
  return result;
}
