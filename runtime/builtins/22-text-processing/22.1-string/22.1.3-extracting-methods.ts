// The methods that take a part of a string. Positions count code units, not characters.
import {
  hasKind,
  incompatibleReceiverError,
  readCharacter,
  readCodeUnit,
  readPart,
  StringKind,
  ToIntegerOrInfinity,
  ToString,
  toStringUnread,
  TrimString,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { CodePointAt } from '../../../../intl/unicode/11.1-source-text.ts';
import { clampIndex } from '../../index-ranges.ts';
import { requireReceiver } from './receiver.ts';

/**
 * The code unit, as a string, at an index that may count back from the end.
 * @spec 22.1.3.1 https://tc39.es/ecma262/#sec-string.prototype.at
 */
export function String_prototype_at(thisValue: Value, index: Value): string | undefined {
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. Convert the receiver to a string.
  const string = toStringUnread(thisValue);
  // 4. Count the string's code units.
  const { length } = string;
  // 5. Convert the index to an integer.
  const relativeIndex = ToIntegerOrInfinity(index);
  let k: number;
  // 6-6.a. The index is not negative: count from the start.
  if (relativeIndex >= 0) k = relativeIndex;
  // 7.a. Count from the end, where the last code unit is at -1.
  else k = length + relativeIndex;
  // 8. The index is outside the string: return undefined.
  if (k < 0 || k >= length) return undefined;
  // 9. Return the code unit there as a string. It may be half of a pair.
  return readCharacter(string, k);
}

/**
 * The code unit at a position, as a string.
 * @spec 22.1.3.2 https://tc39.es/ecma262/#sec-string.prototype.charat
 */
export function String_prototype_charAt(thisValue: Value, position: Value): string {
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. Convert the receiver to a string.
  const string = toStringUnread(thisValue);
  // 4. Convert the position to an integer.
  const index = ToIntegerOrInfinity(position);
  // 5. Count the string's code units.
  const size = string.length;
  // 6. The position is outside the string: return the empty string.
  if (index < 0 || index >= size) return '';
  // 7. Return the code unit there as a string. It may be half of a pair.
  return readCharacter(string, index);
}

/**
 * The code unit at a position, as a number.
 * @spec 22.1.3.3 https://tc39.es/ecma262/#sec-string.prototype.charcodeat
 */
export function String_prototype_charCodeAt(thisValue: Value, position: Value): number {
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. Convert the receiver to a string.
  const string = toStringUnread(thisValue);
  // 4. Convert the position to an integer.
  const index = ToIntegerOrInfinity(position);
  // 5. Count the string's code units.
  const size = string.length;
  // 6. The position is outside the string: return NaN.
  if (index < 0 || index >= size) return NaN;
  // 7. Return the number of the code unit there.
  return readCodeUnit(string, index);
}

/**
 * The code point that starts at a position.
 * @spec 22.1.3.4 https://tc39.es/ecma262/#sec-string.prototype.codepointat
 */
export function String_prototype_codePointAt(
  thisValue: Value,
  position: Value,
): number | undefined {
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. Convert the receiver to a string.
  const string = ToString(thisValue);
  // 4. Convert the position to an integer.
  const index = ToIntegerOrInfinity(position);
  // 5. Count the string's code units.
  const size = string.length;
  // 6. The position is outside the string: return undefined.
  if (index < 0 || index >= size) return undefined;
  // 7. Decode the code point there. In the middle of a pair, that is the trailing surrogate.
  const codePoint = CodePointAt(string, index);
  // 8. Return its number.
  return codePoint.codePoint;
}

/**
 * The part between two bounds, which may count back from the end.
 * @spec 22.1.3.22 https://tc39.es/ecma262/#sec-string.prototype.slice
 */
export function String_prototype_slice(thisValue: Value, start: Value, end: Value): string {
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. Convert the receiver to a string.
  const string = toStringUnread(thisValue);
  // 4. Count the string's code units.
  const { length } = string;
  // 5. Convert the start to an integer.
  const intStart = ToIntegerOrInfinity(start);
  let from: number;
  // 6. The start is -Infinity: begin at 0.
  if (intStart === -Infinity) from = 0;
  // 7. The start is negative: count it from the end.
  else if (intStart < 0) from = Math.max(length + intStart, 0);
  // 8. Keep the start within the string.
  else from = Math.min(intStart, length);
  let intEnd: number;
  // 9. No end was given: use the string's. One that is given becomes an integer.
  if (end === undefined) intEnd = length;
  else intEnd = ToIntegerOrInfinity(end);
  let to: number;
  // 10. The end is -Infinity: stop at 0.
  if (intEnd === -Infinity) to = 0;
  // 11. The end is negative: count back from the string's end.
  else if (intEnd < 0) to = Math.max(length + intEnd, 0);
  // 12. Keep the end within the string.
  else to = Math.min(intEnd, length);
  // 13. The start is not before the end: return the empty string.
  if (from >= to) return '';
  // 14. Return the text between the two.
  return readPart(string, from, to);
}

/**
 * The part between two bounds, given in either order.
 * @spec 22.1.3.25 https://tc39.es/ecma262/#sec-string.prototype.substring
 */
export function String_prototype_substring(thisValue: Value, start: Value, end: Value): string {
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. Convert the receiver to a string.
  const string = toStringUnread(thisValue);
  // 4. Count the string's code units.
  const { length } = string;
  // 5. Convert the start to an integer.
  const intStart = ToIntegerOrInfinity(start);
  let intEnd: number;
  // 6. No end was given: use the string's. One that is given becomes an integer.
  if (end === undefined) intEnd = length;
  else intEnd = ToIntegerOrInfinity(end);
  // 7. Keep the start within the string. A negative one becomes 0.
  const finalStart = clampIndex(intStart, length);
  // 8. Keep the end within the string.
  const finalEnd = clampIndex(intEnd, length);
  // 9. Begin at the smaller of the two.
  const from = Math.min(finalStart, finalEnd);
  // 10. Stop at the larger.
  const to = Math.max(finalStart, finalEnd);
  // 11. Return the text between the two positions.
  return readPart(string, from, to);
}

/**
 * Unwraps a String object.
 * @spec 22.1.3.29 https://tc39.es/ecma262/#sec-string.prototype.tostring
 */
export function String_prototype_toString(thisValue: Value): string {
  // 1. Return the String that the receiver is or wraps.
  return ThisStringValue(thisValue);
}

/**
 * Drops white space from both ends.
 * @spec 22.1.3.32 https://tc39.es/ecma262/#sec-string.prototype.trim
 */
export function String_prototype_trim(thisValue: Value): string {
  // 1-2. Remove white space and line terminators from both ends of the receiver.
  return TrimString(thisValue, 'start+end');
}

/**
 * Drops trailing white space.
 * @spec 22.1.3.33 https://tc39.es/ecma262/#sec-string.prototype.trimend
 */
export function String_prototype_trimEnd(thisValue: Value): string {
  // 1. Take the receiver as the text.
  const string = thisValue;
  // 2. Remove the white space at its end.
  return TrimString(string, 'end');
}

/**
 * Drops leading white space.
 * @spec 22.1.3.34 https://tc39.es/ecma262/#sec-string.prototype.trimstart
 */
export function String_prototype_trimStart(thisValue: Value): string {
  // 1. Take the receiver as the text.
  const string = thisValue;
  // 2. Remove the white space at its start.
  return TrimString(string, 'start');
}

/**
 * Unwraps a String object.
 * @spec 22.1.3.35 https://tc39.es/ecma262/#sec-string.prototype.valueof
 */
export function String_prototype_valueOf(thisValue: Value): string {
  // 1. Return the String that the receiver is or wraps.
  return ThisStringValue(thisValue);
}

/**
 * The brand check of the two methods that do not convert their receiver.
 * @spec 22.1.3.35.1 https://tc39.es/ecma262/#sec-thisstringvalue
 */
function ThisStringValue(arg: Value): string {
  // 1. The value is a primitive string: return it.
  if (typeof arg === 'string') return arg;
  // 2. The value is a String wrapper, from any realm.
  if (hasKind(arg, StringKind)) {
    // 2.a. Take the string that the wrapper object holds.
    const string = arg.data;
    // 2.c. Return that string.
    return string;
  }
  // 3. Any other value is a TypeError.
  throw incompatibleReceiverError(arg, 'String');
}
