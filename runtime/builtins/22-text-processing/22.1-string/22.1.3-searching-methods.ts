// The methods that look for a plain string.
import {
  chargeForScanning,
  IsRegExp,
  StringIndexOf,
  StringLastIndexOf,
  ToIntegerOrInfinity,
  ToNumber,
  ToString,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { clampIndex } from '../../index-ranges.ts';
import { receiverAsString } from './receiver.ts';

/** Refusing a regular expression today leaves a later edition free to accept one. */
function rejectRegExp(searchString: Value, methodName: string): void {
  if (IsRegExp(searchString)) {
    throw typeError(`${methodName} searches for a string, but got a regular expression`);
  }
}

/**
 * Whether one string ends with another.
 * @spec 22.1.3.7 https://tc39.es/ecma262/#sec-string.prototype.endswith
 */
export function String_prototype_endsWith(
  thisValue: Value,
  searchString: Value,
  endPosition: Value,
): boolean {
  // 1-3. Any receiver but null and undefined.
  const string = receiverAsString(thisValue);
  // 4-5. Symbol.match decides what is one.
  rejectRegExp(searchString, 'endsWith');
  // 6. Undefined is spelled out.
  const search = ToString(searchString);
  // 7. In code units.
  const { length } = string;
  // 8-9. As if the string stopped there.
  const end =
    endPosition === undefined ? length : clampIndex(ToIntegerOrInfinity(endPosition), length);
  // 10-11. The empty string is found anywhere.
  if (search.length === 0) return true;
  // 12. Where a match would begin.
  const start = end - search.length;
  // 13. It does not fit.
  if (start < 0) return false;
  // 14-16. The host compares in place.
  chargeForScanning(search.length);
  return string.startsWith(search, start);
}

/**
 * Whether one string contains another.
 * @spec 22.1.3.8 https://tc39.es/ecma262/#sec-string.prototype.includes
 */
export function String_prototype_includes(
  thisValue: Value,
  searchString: Value,
  position: Value,
): boolean {
  // 1-3. Any receiver but null and undefined.
  const string = receiverAsString(thisValue);
  // 4-5. Symbol.match decides what is one.
  rejectRegExp(searchString, 'includes');
  // 6. Undefined is spelled out.
  const search = ToString(searchString);
  // 7-10. A negative position does not count from the end.
  const start = clampIndex(ToIntegerOrInfinity(position), string.length);
  // 11. By code unit.
  const index = StringIndexOf(string, search, start);
  // 12-13. Where it is does not matter.
  return index !== 'not-found';
}

/**
 * Where one string first occurs in another.
 * @spec 22.1.3.9 https://tc39.es/ecma262/#sec-string.prototype.indexof
 */
export function String_prototype_indexOf(
  thisValue: Value,
  searchString: Value,
  position: Value,
): number {
  // 1-3. Any receiver but null and undefined.
  const string = receiverAsString(thisValue);
  // 4. Even a regular expression is taken as text.
  const search = ToString(searchString);
  // 5-8. Clamping lets the empty string be found at the very end.
  const start = clampIndex(ToIntegerOrInfinity(position), string.length);
  // 9. By code unit.
  const result = StringIndexOf(string, search, start);
  // 10-11. Counted from the string's beginning, not from `start`.
  return result === 'not-found' ? -1 : result;
}

/**
 * Where one string last occurs in another.
 * @spec 22.1.3.11 https://tc39.es/ecma262/#sec-string.prototype.lastindexof
 */
export function String_prototype_lastIndexOf(
  thisValue: Value,
  searchString: Value,
  position: Value,
): number {
  // 1-3. Any receiver but null and undefined.
  const string = receiverAsString(thisValue);
  // 4. Even a regular expression is taken as text.
  const search = ToString(searchString);
  // 5. Not yet an integer, so that NaN can be told from 0.
  const numberPosition = ToNumber(position);
  // 7. NaN means the end, here alone.
  const intPosition = Number.isNaN(numberPosition) ? Infinity : ToIntegerOrInfinity(numberPosition);
  // 8-10. It does not fit.
  if (string.length < search.length) return -1;
  // 11. The position limits where a match begins, not where it ends.
  const start = clampIndex(intPosition, string.length - search.length);
  // 12. Backwards from there.
  const result = StringLastIndexOf(string, search, start);
  // 13-14. Counted from the string's beginning all the same.
  return result === 'not-found' ? -1 : result;
}

/**
 * Whether one string begins with another.
 * @spec 22.1.3.24 https://tc39.es/ecma262/#sec-string.prototype.startswith
 */
export function String_prototype_startsWith(
  thisValue: Value,
  searchString: Value,
  position: Value,
): boolean {
  // 1-3. Any receiver but null and undefined.
  const string = receiverAsString(thisValue);
  // 4-5. Symbol.match decides what is one.
  rejectRegExp(searchString, 'startsWith');
  // 6. Undefined is spelled out.
  const search = ToString(searchString);
  // 7. In code units.
  const { length } = string;
  // 8-9. As if the string began there.
  const start = position === undefined ? 0 : clampIndex(ToIntegerOrInfinity(position), length);
  // 10-11. The empty string is found anywhere.
  if (search.length === 0) return true;
  // 12-13. It does not fit.
  if (start + search.length > length) return false;
  // 14-16. The host compares in place.
  chargeForScanning(search.length);
  return string.startsWith(search, start);
}
