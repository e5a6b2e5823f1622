// The methods that take a part of a string. Positions count code units, not characters.
import {
  hasKind,
  incompatibleReceiverError,
  StringKind,
  ToIntegerOrInfinity,
  TrimString,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { CodePointAt } from '../../../../intl/unicode/11.1-source-text.ts';
import { clampIndex, clampRelativeIndex } from '../../index-ranges.ts';
import { receiverAsString } from './receiver.ts';

/**
 * The code unit, as a string, at an index that may count back from the end.
 * @spec 22.1.3.1 https://tc39.es/ecma262/#sec-string.prototype.at
 */
export function String_prototype_at(thisValue: Value, index: Value): string | undefined {
  // 1-3. Any receiver but null and undefined.
  const string = receiverAsString(thisValue);
  // 4. In code units.
  const { length } = string;
  // 5. A missing index is 0.
  const relativeIndex = ToIntegerOrInfinity(index);
  // 6-7. The last one is at -1.
  const k = relativeIndex >= 0 ? relativeIndex : length + relativeIndex;
  // 8. No clamping.
  if (k < 0 || k >= length) return undefined;
  // 9. Possibly half of a pair.
  return string[k];
}

/**
 * The code unit at a position, as a string.
 * @spec 22.1.3.2 https://tc39.es/ecma262/#sec-string.prototype.charat
 */
export function String_prototype_charAt(thisValue: Value, position: Value): string {
  // 1-3. Any receiver but null and undefined.
  const string = receiverAsString(thisValue);
  // 4. A missing position is 0.
  const index = ToIntegerOrInfinity(position);
  // 5-6. Where `string[index]` would be undefined.
  if (index < 0 || index >= string.length) return '';
  // 7. Possibly half of a pair.
  return string[index];
}

/**
 * The code unit at a position, as a number.
 * @spec 22.1.3.3 https://tc39.es/ecma262/#sec-string.prototype.charcodeat
 */
export function String_prototype_charCodeAt(thisValue: Value, position: Value): number {
  // 1-3. Any receiver but null and undefined.
  const string = receiverAsString(thisValue);
  // 4. A missing position is 0.
  const index = ToIntegerOrInfinity(position);
  // 5-6. Out of range.
  if (index < 0 || index >= string.length) return NaN;
  // 7. From 0 to 0xFFFF.
  return string.charCodeAt(index);
}

/**
 * The code point that starts at a position.
 * @spec 22.1.3.4 https://tc39.es/ecma262/#sec-string.prototype.codepointat
 */
export function String_prototype_codePointAt(
  thisValue: Value,
  position: Value,
): number | undefined {
  // 1-3. Any receiver but null and undefined.
  const string = receiverAsString(thisValue);
  // 4. Still counted in code units.
  const index = ToIntegerOrInfinity(position);
  // 5-6. Not NaN, as it is for `charCodeAt`.
  if (index < 0 || index >= string.length) return undefined;
  // 7-8. In the middle of a pair, this is the trailing surrogate.
  return CodePointAt(string, index).codePoint;
}

/**
 * The part between two bounds, which may count back from the end.
 * @spec 22.1.3.22 https://tc39.es/ecma262/#sec-string.prototype.slice
 */
export function String_prototype_slice(thisValue: Value, start: Value, end: Value): string {
  // 1-3. Any receiver but null and undefined.
  const string = receiverAsString(thisValue);
  // 4. In code units.
  const { length } = string;
  // 5-8. Inclusive.
  const from = clampRelativeIndex(ToIntegerOrInfinity(start), length);
  // 9-12. Exclusive.
  const to = end === undefined ? length : clampRelativeIndex(ToIntegerOrInfinity(end), length);
  // 13. Here `substring` would swap them.
  if (from >= to) return '';
  // 14. The host shares long substrings rather than copying them.
  return string.slice(from, to);
}

/**
 * The part between two bounds, given in either order.
 * @spec 22.1.3.25 https://tc39.es/ecma262/#sec-string.prototype.substring
 */
export function String_prototype_substring(thisValue: Value, start: Value, end: Value): string {
  // 1-3. Any receiver but null and undefined.
  const string = receiverAsString(thisValue);
  // 4. In code units.
  const { length } = string;
  // 5-6. A missing end is the string's own, but NaN is 0.
  const intStart = ToIntegerOrInfinity(start);
  const intEnd = end === undefined ? length : ToIntegerOrInfinity(end);
  // 7-8. A negative bound does not count from the end.
  const finalStart = clampIndex(intStart, length);
  const finalEnd = clampIndex(intEnd, length);
  // 9-11. The smaller one first.
  return string.slice(Math.min(finalStart, finalEnd), Math.max(finalStart, finalEnd));
}

/**
 * Unwraps a String object.
 * @spec 22.1.3.29 https://tc39.es/ecma262/#sec-string.prototype.tostring
 */
export function String_prototype_toString(thisValue: Value): string {
  // 1. No conversion: ToString would call this very method.
  return ThisStringValue(thisValue);
}

/**
 * Drops white space from both ends.
 * @spec 22.1.3.32 https://tc39.es/ecma262/#sec-string.prototype.trim
 */
export function String_prototype_trim(thisValue: Value): string {
  // 1-2. Line terminators count as white space.
  return TrimString(thisValue, 'start+end');
}

/**
 * Drops trailing white space.
 * @spec 22.1.3.33 https://tc39.es/ecma262/#sec-string.prototype.trimend
 */
export function String_prototype_trimEnd(thisValue: Value): string {
  // 1-2. The end in memory, whichever way the script is written.
  return TrimString(thisValue, 'end');
}

/**
 * Drops leading white space.
 * @spec 22.1.3.34 https://tc39.es/ecma262/#sec-string.prototype.trimstart
 */
export function String_prototype_trimStart(thisValue: Value): string {
  // 1-2. The start in memory, whichever way the script is written.
  return TrimString(thisValue, 'start');
}

/**
 * Unwraps a String object.
 * @spec 22.1.3.35 https://tc39.es/ecma262/#sec-string.prototype.valueof
 */
export function String_prototype_valueOf(thisValue: Value): string {
  // 1. The same steps as `toString`, in a function of its own.
  return ThisStringValue(thisValue);
}

/**
 * The brand check of the two methods that do not convert their receiver.
 * @spec 22.1.3.35.1 https://tc39.es/ecma262/#sec-thisstringvalue
 */
function ThisStringValue(arg: Value): string {
  // 1. Built-ins get their `this` unwrapped.
  if (typeof arg === 'string') return arg;
  // 2-2.c. A wrapper from any realm will do.
  if (hasKind(arg, StringKind)) return arg.data;
  // 3. Inheriting from String.prototype is not enough.
  throw incompatibleReceiverError(arg, 'String');
}
