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
import { chargeCodeUnits, receiverAsString } from './receiver.ts';

/**
 * Whether a string has no lone surrogates.
 * @spec 22.1.3.10 https://tc39.es/ecma262/#sec-string.prototype.iswellformed
 */
export function String_prototype_isWellFormed(thisValue: Value): boolean {
  // 1-3. Any receiver but null and undefined.
  const string = receiverAsString(thisValue);
  chargeCodeUnits(string);
  // 4. If so, it can be encoded as UTF-8.
  return IsStringWellFormedUnicode(string);
}

/**
 * Compares two strings as a dictionary would.
 * @spec 22.1.3.12 https://tc39.es/ecma262/#sec-string.prototype.localecompare
 */
export function String_prototype_localeCompare(thisValue: Value, that: Value): number {
  // 1-3. Any receiver but null and undefined.
  const string = receiverAsString(thisValue);
  // 4. Undefined is spelled out.
  const thatValue = ToString(that);
  chargeSteps(string.length + thatValue.length);
  return compareInDefaultCollation(string, thatValue);
}

/**
 * Puts a string into one of Unicode's four normalization forms.
 * @spec 22.1.3.15 https://tc39.es/ecma262/#sec-string.prototype.normalize
 */
export function String_prototype_normalize(thisValue: Value, form: Value): string {
  // 1-3. Any receiver but null and undefined.
  const string = receiverAsString(thisValue);
  // 4-5. Composed by default.
  const name = form === undefined ? 'NFC' : ToString(form);
  // 6. Case matters.
  if (name !== 'NFC' && name !== 'NFD' && name !== 'NFKC' && name !== 'NFKD') {
    throw rangeError(
      `The normalization form must be NFC, NFD, NFKC or NFKD, not ${describe(name)}`,
    );
  }
  chargeSteps(string.length);
  // 7-8. Lone surrogates pass through.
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
  // 1-3. Any receiver but null and undefined.
  const string = receiverAsString(thisValue);
  chargeForString(string.length);
  // 4-7. Context can matter: a sigma has another form at the end of a word.
  return toLowercase(string);
}

/**
 * Upper case, the same in every language. The result may be longer: ß becomes SS.
 * @spec 22.1.3.30 https://tc39.es/ecma262/#sec-string.prototype.touppercase
 */
export function String_prototype_toUpperCase(thisValue: Value): string {
  const string = receiverAsString(thisValue);
  chargeForString(string.length);
  return toUppercase(string);
}

/**
 * Replaces each lone surrogate with U+FFFD.
 * @spec 22.1.3.31 https://tc39.es/ecma262/#sec-string.prototype.towellformed
 */
export function String_prototype_toWellFormed(thisValue: Value): string {
  // 1-3. Any receiver but null and undefined.
  const string = receiverAsString(thisValue);
  chargeSteps(string.length);
  // 4-6. The result will be just as long.
  const stringLength = string.length;
  let k = 0;
  let result = '';
  // 7. One code point at a time.
  while (k < stringLength) {
    // 7.a. A pair is read as a whole.
    const { codePoint, codeUnitCount, isUnpairedSurrogate } = CodePointAt(string, k);
    // 7.b-7.c. Everything else is kept.
    result = joinStrings(result, isUnpairedSurrogate ? '\ufffd' : UTF16EncodeCodePoint(codePoint));
    // 7.d. So a trailing surrogate met at 7.a is a lone one.
    k += codeUnitCount;
  }
  // 8. Done.
  return result;
}
