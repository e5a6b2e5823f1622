// The methods that look for a plain string.
import {
  agent,
  chargeForScanning,
  IsRegExp,
  readPart,
  StringIndexOf,
  StringLastIndexOf,
  type ThrowCompletion,
  ToIntegerOrInfinity,
  ToNumber,
  ToString,
  toStringUnread,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { clampIndex } from '../../index-ranges.ts';
import { requireReceiver } from './receiver.ts';

/** Refusing a regular expression today leaves a later edition free to accept one. */
function regExpRefusedError(methodName: string): ThrowCompletion {
  return typeError(`${methodName} searches for a string, but got a regular expression`);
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
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. Convert the receiver to a string.
  const string = toStringUnread(thisValue);
  // 4. Check whether the argument claims to be a regular expression.
  const isRegexp = IsRegExp(searchString);
  // 5. It is a regular expression: throw a TypeError.
  if (isRegexp) throw regExpRefusedError('endsWith');
  // 6. Convert the text to look for to a string.
  const search = ToString(searchString);
  // 7. Count the string's code units.
  const { length } = string;
  let position: number;
  // 8. No end was given: use the string's. One that is given becomes an integer.
  if (endPosition === undefined) position = length;
  else position = ToIntegerOrInfinity(endPosition);
  // 9. Keep the end within the string.
  const end = clampIndex(position, length);
  // 10. Measure the text to look for.
  const searchLength = search.length;
  // 11. It is empty, and so found anywhere: return true.
  if (searchLength === 0) return true;
  // 12. Work out where a match would begin.
  const start = end - searchLength;
  // 13. The text does not fit: return false.
  if (start < 0) return false;
  chargeForScanning(searchLength);
  // 14. Take that part of the string.
  const substring = readPart(string, start, end);
  // 15. It is the text looked for: return true.
  if (substring === search) return true;
  // 16. The two differ.
  return false;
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
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. Convert the receiver to a string.
  const string = ToString(thisValue);
  // 4. Check whether the argument claims to be a regular expression.
  const isRegexp = IsRegExp(searchString);
  // 5. It is a regular expression: throw a TypeError.
  if (isRegexp) throw regExpRefusedError('includes');
  // 6. Convert the text to look for to a string.
  const search = ToString(searchString);
  // 7. Convert the position to an integer.
  const positionInt = ToIntegerOrInfinity(position);
  // 9. Count the string's code units.
  const { length } = string;
  // 10. Keep the position within the string. A negative one becomes 0.
  const start = clampIndex(positionInt, length);
  // 11. Search forwards from there.
  const index = StringIndexOf(string, search, start);
  // 12. The text was not found: return false.
  if (index === 'not-found') return false;
  // 13. The text was found.
  return true;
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
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. Convert the receiver to a string.
  const string = ToString(thisValue);
  // 4. Convert the text to look for to a string.
  const search = ToString(searchString);
  // 5. Convert the position to an integer.
  const positionInt = ToIntegerOrInfinity(position);
  // 7. Count the string's code units.
  const { length } = string;
  // 8. Keep the position within the string.
  const start = clampIndex(positionInt, length);
  // 9. Search forwards from there.
  const result = StringIndexOf(string, search, start);
  // 10. The text was not found: return -1.
  if (result === 'not-found') return -1;
  // 11. Return its index in the whole string.
  return result;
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
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. Convert the receiver to a string.
  const string = ToString(thisValue);
  // 4. Convert the text to look for to a string.
  const search = ToString(searchString);
  // 5. Convert the position to a Number.
  const numberPosition = ToNumber(position);
  let intPosition: number;
  // 7. The position is NaN, as a missing one is: search from the end. Any other becomes an integer.
  if (Number.isNaN(numberPosition)) intPosition = Infinity;
  else intPosition = ToIntegerOrInfinity(numberPosition);
  // 8. Count the string's code units.
  const { length } = string;
  // 9. Measure the text to look for.
  const searchLength = search.length;
  // 10. The text is longer than the string: return -1.
  if (length < searchLength) return -1;
  // 11. Keep the position to where a match could begin.
  const start = clampIndex(intPosition, length - searchLength);
  // 12. Search backwards from there.
  const result = StringLastIndexOf(string, search, start);
  // 13. The text was not found: return -1.
  if (result === 'not-found') return -1;
  // 14. Return its index from the string's beginning.
  return result;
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
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. Convert the receiver to a string.
  const string = ToString(thisValue);
  // 4. Check whether the argument claims to be a regular expression.
  const isRegexp = IsRegExp(searchString);
  // 5. It is a regular expression: throw a TypeError.
  if (isRegexp) throw regExpRefusedError('startsWith');
  // 6. Convert the text to look for to a string.
  const search = ToString(searchString);
  // 7. Count the string's code units.
  const { length } = string;
  let intPosition: number;
  // 8. No position was given: use 0. One that is given becomes an integer.
  if (position === undefined) intPosition = 0;
  else intPosition = ToIntegerOrInfinity(position);
  // 9. Keep the position within the string.
  const start = clampIndex(intPosition, length);
  // 10. Measure the text to look for.
  const searchLength = search.length;
  // 11. It is empty, and so found anywhere: return true.
  if (searchLength === 0) return true;
  // 12. Work out where a match would end.
  const end = start + searchLength;
  // 13. The text does not fit: return false.
  if (end > length) return false;
  chargeForScanning(searchLength);
  // Fast path: the host compares the same code units in place, with no substring.
  if (agent.fastPaths) return string.startsWith(search, start);
  // 14. Take that part of the string.
  const substring = string.slice(start, end);
  // 15. It is the text looked for: return true.
  if (substring === search) return true;
  // 16. The two differ.
  return false;
}
