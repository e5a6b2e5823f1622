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
  toStringForJoining,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { receiverAsString, requireReceiver } from './receiver.ts';

/**
 * Appends values to a string.
 * @spec 22.1.3.5 https://tc39.es/ecma262/#sec-string.prototype.concat
 */
export function String_prototype_concat(thisValue: Value, args: Arguments): string {
  // 1-4. Any receiver but null and undefined.
  requireReceiver(thisValue);
  let result = toStringForJoining(thisValue);
  // 5-5.b. Unlike `+`, this prefers an object's `toString` to its `valueOf`.
  for (const next of args) result = joinStrings(result, toStringForJoining(next));
  // 6. Done.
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
  // 1-2. It is converted in the next step.
  requireReceiver(thisValue);
  // 3. Shared with `padStart`.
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
  // 1-2. It is converted in the next step.
  requireReceiver(thisValue);
  // 3. Shared with `padEnd`.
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
  // 1. The receiver first.
  const string = ToString(thisValue);
  // 2. The length of the result, not of the filler.
  const intMaxLength = ToLength(maxLength);
  // 3-4. Nothing is cut off, and the filler is not even converted.
  if (intMaxLength <= string.length) return string;
  // 5-6. A space by default.
  const filler = fillString === undefined ? ' ' : ToString(fillString);
  // 7. No guest code runs from here on.
  return StringPad(string, intMaxLength, filler, placement);
}

/**
 * A string, several times over.
 * @spec 22.1.3.18 https://tc39.es/ecma262/#sec-string.prototype.repeat
 */
export function String_prototype_repeat(thisValue: Value, count: Value): string {
  // 1-3. Any receiver but null and undefined.
  const string = receiverAsString(thisValue);
  // 4. NaN is 0.
  const n = ToIntegerOrInfinity(count);
  // 5. Even for the empty string.
  if (n < 0 || n === Infinity) throw rangeError(`Invalid repeat count: ${n}`);
  // 6. No copies.
  if (n === 0) return '';
  // 7. Any number of empty strings is fine.
  chargeForString(string.length * n);
  return string.repeat(n);
}
