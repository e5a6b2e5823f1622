// The methods that make a longer string. One too long for the host is a RangeError.
import {
  type Arguments,
  chargeForString,
  joinStrings,
  rangeError,
  StringPad,
  ToIntegerOrInfinity,
  ToLength,
  ToString,
  toStringUnread,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { requireReceiver } from './receiver.ts';

/**
 * Appends values to a string.
 * @spec 22.1.3.5 https://tc39.es/ecma262/#sec-string.prototype.concat
 */
export function String_prototype_concat(thisValue: Value, args: Arguments): string {
  // 1-2. The receiver cannot be undefined or null.
  requireReceiver(thisValue);
  // 3. Convert the receiver to a string.
  const string = toStringUnread(thisValue);
  // 4. Start the result with the string itself.
  let result = string;
  // 5. Take the arguments in order.
  for (const next of args) {
    // 5.a. Convert this one to a string. Unlike `+`, this prefers `toString` to `valueOf`.
    const nextString = toStringUnread(next);
    // 5.b. Append it to the result.
    result = joinStrings(result, nextString);
  }
  // 6. Return the result.
  return result;
}

/**
 * Lengthens a string by adding filler after it.
 * @spec 22.1.3.16 https://tc39.es/ecma262/#sec-string.prototype.padend
 */
export function String_prototype_padEnd(
  thisValue: Value,
  maxLength: Value,
  fillString: Value,
): string {
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. Pad the string at its end.
  return StringPaddingBuiltinsImpl(thisValue, maxLength, fillString, 'end');
}

/**
 * Lengthens a string by adding filler before it.
 * @spec 22.1.3.17 https://tc39.es/ecma262/#sec-string.prototype.padstart
 */
export function String_prototype_padStart(
  thisValue: Value,
  maxLength: Value,
  fillString: Value,
): string {
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. Pad the string at its start.
  return StringPaddingBuiltinsImpl(thisValue, maxLength, fillString, 'start');
}

/**
 * Converts the arguments of the two padding methods.
 * @spec 22.1.3.17.1 https://tc39.es/ecma262/#sec-stringpaddingbuiltinsimpl
 */
function StringPaddingBuiltinsImpl(
  thisValue: Value,
  maxLength: Value,
  fillString: Value,
  placement: 'start' | 'end',
): string {
  // 1. Convert the receiver to a string.
  const string = ToString(thisValue);
  // 2. Convert the wanted length to an integer.
  const intMaxLength = ToLength(maxLength);
  // 3. Count the string's code units.
  const stringLength = string.length;
  // 4. The string is long enough: return it, without converting the filler.
  if (intMaxLength <= stringLength) return string;
  let filler: string;
  // 5. No filler was given: use a space.
  if (fillString === undefined) filler = ' ';
  // 6. Convert the filler to a string.
  else filler = ToString(fillString);
  // 7. Pad the string with the filler.
  return StringPad(string, intMaxLength, filler, placement);
}

/**
 * A string, several times over.
 * @spec 22.1.3.18 https://tc39.es/ecma262/#sec-string.prototype.repeat
 */
export function String_prototype_repeat(thisValue: Value, count: Value): string {
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. Convert the receiver to a string.
  const string = ToString(thisValue);
  // 4. Convert the count to an integer.
  const n = ToIntegerOrInfinity(count);
  // 5. The count is negative or infinite: throw a RangeError.
  if (n < 0 || n === Infinity) throw rangeError(`Invalid repeat count: ${n}`);
  // 6. The count is 0: return the empty string.
  if (n === 0) return '';
  // 7. Join that many copies of the string.
  chargeForString(string.length * n);
  return string.repeat(n);
}
