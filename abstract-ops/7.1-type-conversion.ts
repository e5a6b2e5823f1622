import { isObject, type Primitive, type PropertyKey, type Value } from './6.1-language-types.ts';
import { Symbols } from './6.1.5.1-well-known-symbols.ts';
import { Number_toString } from './6.1.6-numeric-types/6.1.6.1-number.ts';
import { BigInt_toString } from './6.1.6-numeric-types/6.1.6.2-bigint.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import { IsCallable } from './7.2-testing-and-comparison.ts';
import { Call, Get, GetMethod } from './7.3-operations-on-objects.ts';
import { intrinsic } from './9.4-execution-contexts.ts';
import { OrdinaryObjectCreate } from './10.1-ordinary-objects.ts';
import { StringCreate } from './10.4.3-string-exotic-objects.ts';
import { Assert } from './assert.ts';
import { HOST_SUPPORTS_HTMLDDA, HTMLDDAKind } from './B.3.6-is-htmldda.ts';
import { describe } from './describe.ts';
import { rangeError, syntaxError, typeError } from './errors.ts';
import type { ObjectKind } from './object-kind.ts';
import { BigIntKind, BooleanKind, NumberKind, SymbolKind } from './primitive-wrappers.ts';
import { Size } from './sizes.ts';
import { chargeForKey, chargeForReading } from './string-costs.ts';
import { chargeForBigIntParsing } from './bigint-costs.ts';
import { agent, chargeBytes, chargeSteps } from './9.6-agents.ts';

/**
 * Asks an object for a primitive that stands for it.
 * @spec 7.1.1 https://tc39.es/ecma262/#sec-toprimitive
 */
export function ToPrimitive(input: Value, preferredType?: 'string' | 'number'): Primitive {
  // 1. The value is an object: ask it for a primitive.
  if (isObject(input)) {
    // 1.a. Look for a Symbol.toPrimitive method, as Dates and Symbol wrappers have.
    const exoticToPrimitive = GetMethod(input, Symbols.toPrimitive);
    // 1.b. The object has a Symbol.toPrimitive method: that alone decides.
    if (exoticToPrimitive !== undefined) {
      let hint: string;
      // 1.b.i-1.b.i.1. The caller prefers no type, as with `+` and `==`: the hint is "default".
      if (preferredType === undefined) hint = 'default';
      // 1.b.ii-1.b.ii.1. The caller prefers a String: the hint is "string".
      else if (preferredType === 'string') hint = 'string';
      // 1.b.iii.2. The caller prefers a Number: the hint is "number".
      else hint = 'number';
      // 1.b.iv. Call the method with the hint, which it is free to ignore.
      const result = Call(exoticToPrimitive, input, [hint]);
      // 1.b.v. The method gave a primitive, of whatever type: that is the result.
      if (!isObject(result)) return result;
      // 1.b.vi. The method gave an object: throw a TypeError.
      throw typeError(
        `Symbol.toPrimitive must return a primitive, but returned ${describe(result)}`,
      );
    }
    // 1.c. The caller prefers no type: prefer a Number, so that `valueOf` goes first.
    if (preferredType === undefined) preferredType = 'number';
    // 1.d. Convert through the object's `valueOf` and `toString` methods.
    return OrdinaryToPrimitive(input, preferredType);
  }
  // 2. The value is a primitive already: return it unchanged.
  return input;
}

const STRING_FIRST = ['toString', 'valueOf'];
const NUMBER_FIRST = ['valueOf', 'toString'];

/**
 * Converts through `valueOf` and `toString`.
 * @spec 7.1.1.1 https://tc39.es/ecma262/#sec-ordinarytoprimitive
 */
export function OrdinaryToPrimitive(obj: JSObject, hint: 'string' | 'number'): Primitive {
  let methodNames: string[];
  // 1-1.a. A String is preferred: try `toString` before `valueOf`.
  if (hint === 'string') methodNames = STRING_FIRST;
  // 2.a. A Number is preferred: try `valueOf` before `toString`.
  else methodNames = NUMBER_FIRST;
  // 3. Try the two methods in turn, until one gives a primitive.
  for (const name of methodNames) {
    // 3.a. Read the method from the object.
    const method = Get(obj, name);
    // 3.b. It is a function: try it. Anything else is passed over without an error.
    if (IsCallable(method)) {
      // 3.b.i. Call the method with no arguments.
      const result = Call(method, obj);
      // 3.b.ii. The method gave a primitive, even if not of the preferred type: that is the result.
      if (!isObject(result)) return result;
    }
  }
  // 4. Neither method gave a primitive: throw a TypeError.
  throw typeError(`Cannot convert ${describe(obj)} to a primitive value`);
}

/**
 * Whether a value is truthy.
 * @spec 7.1.2 https://tc39.es/ecma262/#sec-toboolean
 */
export function ToBoolean(arg: Value): boolean {
  // 1. A Boolean needs no conversion.
  if (typeof arg === 'boolean') return arg;
  // 2. The value is undefined, null, a zero, NaN or the empty string: it is falsy.
  if (!arg) return false;
  // 3. This host can have an object like `document.all`, so check for it.
  if (HOST_SUPPORTS_HTMLDDA) {
    // 3.a. The value is `document.all`, the only falsy object.
    if (typeof arg === 'object' && arg.kind === HTMLDDAKind) return false;
  }
  // 4. Every other value is truthy.
  return true;
}

/**
 * Converts an operand of arithmetic.
 * @spec 7.1.3 https://tc39.es/ecma262/#sec-tonumeric
 */
export function ToNumeric(arg: Value): number | bigint {
  // 1. Turn an object into a primitive, preferring a Number.
  const primitiveValue = ToPrimitive(arg, 'number');
  // 2. The primitive is a BigInt: keep it. No other type becomes one.
  if (typeof primitiveValue === 'bigint') return primitiveValue;
  // 3. Convert any other primitive to a Number.
  return ToNumber(primitiveValue);
}

/**
 * Converts to a Number.
 * @spec 7.1.4 https://tc39.es/ecma262/#sec-tonumber
 */
export function ToNumber(arg: Value): number {
  // 1. A Number needs no conversion.
  if (typeof arg === 'number') return arg;
  // 2. A Symbol has no numeric value, and a BigInt could lose digits: throw a TypeError.
  if (typeof arg === 'symbol' || typeof arg === 'bigint') {
    throw typeError(`Cannot convert ${describe(arg)} to a number`);
  }
  // 3. undefined becomes NaN.
  if (arg === undefined) return NaN;
  // 4. null and false become 0.
  if (arg === null || arg === false) return 0;
  // 5. true becomes 1.
  if (arg === true) return 1;
  // 6. A String is read as a number. Text that is no number gives NaN, not an error.
  if (typeof arg === 'string') return StringToNumber(arg);
  Assert(isObject(arg));
  // 8. Turn the object into a primitive, preferring a Number.
  const primitiveValue = ToPrimitive(arg, 'number');
  // 10. Convert that primitive to a Number.
  return ToNumber(primitiveValue);
}

/**
 * Reads a number from text.
 * @spec 7.1.4.1.1 https://tc39.es/ecma262/#sec-stringtonumber
 */
export function StringToNumber(string: string): number {
  chargeForReading(string);
  chargeSteps(string.length >>> 2);
  // 1-3. Host: read the digits. Blank text is zero, and text that is no number is NaN.
  return Number(string);
}

/**
 * Converts to a whole number, for use as a position or a count.
 * @spec 7.1.5 https://tc39.es/ecma262/#sec-tointegerorinfinity
 */
export function ToIntegerOrInfinity(arg: Value): number {
  // 1. Convert the value to a Number.
  const number = ToNumber(arg);
  // 2. NaN and both zeros become 0.
  if (number === 0 || Number.isNaN(number)) return 0;
  // 3. Infinity is kept.
  if (number === Infinity) return Infinity;
  // 4. -Infinity is kept.
  if (number === -Infinity) return -Infinity;
  // 5. Drop the fraction, rounding towards zero. The result is never -0.
  return Math.trunc(number) || 0;
}

/**
 * Wraps an integer around to fit a width: a Number up to 32 bits, a BigInt to any.
 * @spec 7.1.6 https://tc39.es/ecma262/#sec-tofixedsizeinteger
 */
export function ToFixedSizeInteger(
  int: number,
  signed: 'signed' | 'unsigned',
  bitWidth: number,
): number;
export function ToFixedSizeInteger(
  int: bigint,
  signed: 'signed' | 'unsigned',
  bitWidth: number,
): bigint;
export function ToFixedSizeInteger(
  int: number | bigint,
  signed: 'signed' | 'unsigned',
  bitWidth: number,
): number | bigint {
  // 1-5. Host: keep the low bits, and read the top one as a sign if asked. An infinity gives zero.
  if (typeof int === 'bigint') {
    return signed === 'signed' ? BigInt.asIntN(bitWidth, int) : BigInt.asUintN(bitWidth, int);
  }
  const spareBits = 32 - bitWidth;
  return signed === 'signed' ? (int << spareBits) >> spareBits : (int << spareBits) >>> spareBits;
}

/**
 * Converts an operand of a bitwise operator.
 * @spec 7.1.7 https://tc39.es/ecma262/#sec-toint32
 */
export function ToInt32(arg: Value): number {
  // Fast path: the host's operator truncates and wraps a Number in just this way.
  if (agent.fastPaths) return ToNumber(arg) | 0;
  // 1. Convert the value to a whole number.
  const int = ToIntegerOrInfinity(arg);
  // 2. Wrap it around into 32 bits with a sign.
  return ToFixedSizeInteger(int, 'signed', 32);
}

/**
 * Converts to the range of an array's length.
 * @spec 7.1.8 https://tc39.es/ecma262/#sec-touint32
 */
export function ToUint32(arg: Value): number {
  // Fast path: the host's operator truncates and wraps a Number in just this way.
  if (agent.fastPaths) return ToNumber(arg) >>> 0;
  // 1. Convert the value to a whole number.
  const int = ToIntegerOrInfinity(arg);
  // 2. Wrap it around into 32 bits without a sign, so that -1 becomes the largest value.
  return ToFixedSizeInteger(int, 'unsigned', 32);
}

/**
 * Converts to an element of an Int16Array.
 * @spec 7.1.9 https://tc39.es/ecma262/#sec-toint16
 */
export function ToInt16(arg: Value): number {
  // 1. Convert the value to a whole number.
  const int = ToIntegerOrInfinity(arg);
  // 2. Wrap it around into the range from -32768 to 32767.
  return ToFixedSizeInteger(int, 'signed', 16);
}

/**
 * Converts to a code unit, or an element of a Uint16Array.
 * @spec 7.1.10 https://tc39.es/ecma262/#sec-touint16
 */
export function ToUint16(arg: Value): number {
  // 1. Convert the value to a whole number.
  const int = ToIntegerOrInfinity(arg);
  // 2. Wrap it around into the range from 0 to 65535.
  return ToFixedSizeInteger(int, 'unsigned', 16);
}

/**
 * Converts to a signed byte.
 * @spec 7.1.11 https://tc39.es/ecma262/#sec-toint8
 */
export function ToInt8(arg: Value): number {
  // 1. Convert the value to a whole number.
  const int = ToIntegerOrInfinity(arg);
  // 2. Wrap it around into the range from -128 to 127.
  return ToFixedSizeInteger(int, 'signed', 8);
}

/**
 * Converts to a byte.
 * @spec 7.1.12 https://tc39.es/ecma262/#sec-touint8
 */
export function ToUint8(arg: Value): number {
  // 1. Convert the value to a whole number.
  const int = ToIntegerOrInfinity(arg);
  // 2. Wrap it around into the range from 0 to 255.
  return ToFixedSizeInteger(int, 'unsigned', 8);
}

/**
 * Converts to a byte by clamping and rounding, as for a pixel.
 * @spec 7.1.13 https://tc39.es/ecma262/#sec-touint8clamp
 */
export function ToUint8Clamp(arg: Value): number {
  // 1. Convert the value to a Number, keeping its fraction.
  const number = ToNumber(arg);
  // 2. NaN becomes 0.
  if (Number.isNaN(number)) return 0;
  // 3-4. Bring the number into the range from 0 to 255.
  const clamped = Math.min(Math.max(number, 0), 255);
  // 5. Find the whole number at or below it.
  const f = Math.floor(clamped);
  // 6. The fraction is less than a half: round down.
  if (clamped < f + 0.5) return f;
  // 7. The fraction is more than a half: round up.
  if (clamped > f + 0.5) return f + 1;
  // 8. A tie, and the lower neighbour is even: round down, unlike Math.round.
  if (f % 2 === 0) return f;
  // 9. A tie, and the upper neighbour is even: round up.
  return f + 1;
}

/**
 * Converts to a BigInt. Only the `BigInt` function accepts a Number.
 * @spec 7.1.14 https://tc39.es/ecma262/#sec-tobigint [1]
 */
export function ToBigInt(arg: Value): bigint {
  // 1. Turn an object into a primitive, preferring a Number.
  const primitive = ToPrimitive(arg, 'number');
  // 2. Convert a BigInt, a Boolean or a String. Any other type is a TypeError.
  if (typeof primitive === 'bigint') return primitive;
  if (typeof primitive === 'boolean') return primitive ? 1n : 0n;
  if (typeof primitive === 'string') return requireBigIntText(primitive);
  throw typeError(`Cannot convert ${describe(primitive)} to a BigInt`);
}

/**
 * The row for strings in ToBigInt's table.
 * @spec 7.1.14 https://tc39.es/ecma262/#sec-tobigint [2]
 */
function requireBigIntText(primitive: string): bigint {
  // 1. Read the text as an integer, with no fraction, exponent or `n`.
  const n = StringToBigInt(primitive);
  // 2. The text is not an integer: throw a SyntaxError, as BigInts have no NaN.
  if (n === undefined) throw syntaxError(`Cannot convert ${describe(primitive)} to a BigInt`);
  // 3. Return the integer that was read.
  return n;
}

/**
 * Reads an integer from text.
 * @spec 7.1.15 https://tc39.es/ecma262/#sec-stringtobigint
 */
export function StringToBigInt(string: string): bigint | undefined {
  chargeForReading(string);
  chargeForBigIntParsing(string);
  // 1-5. Host: read the digits. Text that is not an integer gives undefined.
  try {
    return BigInt(string);
  } catch (caught) {
    if (caught instanceof SyntaxError) return undefined;
    throw caught;
  }
}

/**
 * Converts to an element of a BigInt64Array.
 * @spec 7.1.16 https://tc39.es/ecma262/#sec-tobigint64
 */
export function ToBigInt64(arg: Value): bigint {
  // 1. Convert the value to a BigInt.
  const int = ToBigInt(arg);
  // 2. Wrap it around into 64 bits with a sign.
  return ToFixedSizeInteger(int, 'signed', 64);
}

/**
 * Converts to an element of a BigUint64Array.
 * @spec 7.1.17 https://tc39.es/ecma262/#sec-tobiguint64
 */
export function ToBigUint64(arg: Value): bigint {
  // 1. Convert the value to a BigInt.
  const int = ToBigInt(arg);
  // 2. Wrap it around into 64 bits without a sign.
  return ToFixedSizeInteger(int, 'unsigned', 64);
}

/**
 * Converts to a String.
 * @spec 7.1.18 https://tc39.es/ecma262/#sec-tostring
 */
export function ToString(arg: Value): string {
  // 1. A String needs no conversion.
  if (typeof arg === 'string') {
    // Nearly every string that a built-in reads comes this way.
    chargeForReading(arg);
    return arg;
  }
  // 2. A Symbol is a TypeError, so that it cannot turn into another property key by accident.
  if (typeof arg === 'symbol') throw typeError(`Cannot convert ${describe(arg)} to a string`);
  // 3. undefined becomes "undefined".
  if (arg === undefined) return 'undefined';
  // 4. null becomes "null".
  if (arg === null) return 'null';
  // 5. true becomes "true".
  if (arg === true) return 'true';
  // 6. false becomes "false".
  if (arg === false) return 'false';
  // 7. A Number is spelled with the fewest decimal digits that identify it.
  if (typeof arg === 'number') return Number_toString(arg, 10);
  // 8. A BigInt is spelled in decimal, without the `n`.
  if (typeof arg === 'bigint') return BigInt_toString(arg, 10);
  Assert(isObject(arg));
  // 10. Turn the object into a primitive, preferring a String.
  const primitiveValue = ToPrimitive(arg, 'string');
  // 12. Convert that primitive to a String.
  return ToString(primitiveValue);
}

/** ToString, for a string that may not be read at all: it is to be joined, or only its end is wanted. */
export function toStringUnread(arg: Value): string {
  if (typeof arg === 'string') return arg;
  chargeBytes(Size.String);
  return ToString(arg);
}

/**
 * Wraps a primitive in an object of the current realm.
 * @spec 7.1.19 https://tc39.es/ecma262/#sec-toobject
 */
export function ToObject(arg: Value): JSObject {
  // 1. undefined and null have no wrapper object: throw a TypeError.
  if (arg === undefined || arg === null) throw typeError(`Cannot convert ${arg} to an object`);
  // 2. A Boolean is wrapped in a new Boolean object.
  if (typeof arg === 'boolean') return wrap(arg, BooleanKind);
  // 3. A Number is wrapped in a new Number object.
  if (typeof arg === 'number') return wrap(arg, NumberKind);
  // 4. A String is wrapped in a new String object.
  if (typeof arg === 'string') return StringCreate(arg, prototypeOfPrimitive(arg));
  // 5. A Symbol is wrapped in a new Symbol object.
  if (typeof arg === 'symbol') return wrap(arg, SymbolKind);
  // 6. A BigInt is wrapped in a new BigInt object.
  if (typeof arg === 'bigint') return wrap(arg, BigIntKind);
  // 8. An object needs no conversion.
  return arg;
}

function wrap<T extends NonNullable<Primitive>>(value: T, kind: ObjectKind<T>): JSObject {
  return OrdinaryObjectCreate(prototypeOfPrimitive(value), kind, value);
}

/** The prototype that the value's wrapper would have in the current realm. */
export function prototypeOfPrimitive(value: NonNullable<Primitive>): JSObject {
  if (typeof value === 'string') return intrinsic('%String.prototype%');
  if (typeof value === 'number') return intrinsic('%Number.prototype%');
  if (typeof value === 'boolean') return intrinsic('%Boolean.prototype%');
  if (typeof value === 'symbol') return intrinsic('%Symbol.prototype%');
  return intrinsic('%BigInt.prototype%');
}

/**
 * Converts what stands between square brackets.
 * @spec 7.1.20 https://tc39.es/ecma262/#sec-topropertykey
 */
export function ToPropertyKey(arg: Value): PropertyKey {
  // 1. Turn an object into a primitive, preferring a String.
  const key = ToPrimitive(arg, 'string');
  // 2-2.a. A Symbol is a key as it is.
  if (typeof key === 'symbol') return key;
  // 3. Any other primitive, even a Number, becomes a String.
  const string = ToString(key);
  chargeForKey(string);
  return string;
}

/**
 * Converts to the length of an array-like object, clamping what is out of range.
 * @spec 7.1.21 https://tc39.es/ecma262/#sec-tolength
 */
export function ToLength(arg: Value): number {
  // 1. Convert the value to a whole number. undefined gives 0.
  const length = ToIntegerOrInfinity(arg);
  // 2. The number is zero or negative: the length is 0.
  if (length <= 0) return 0;
  // 3. Cap the length at 2 ** 53 - 1, beyond which adding one is not exact.
  return length < Number.MAX_SAFE_INTEGER ? length : Number.MAX_SAFE_INTEGER;
}

/**
 * The number that a key spells, if the key is how that number is printed.
 * @spec 7.1.22 https://tc39.es/ecma262/#sec-canonicalnumericindexstring
 */
export function CanonicalNumericIndexString(arg: string): number | undefined {
  // 1. The key "-0" stands for negative zero, although that prints as "0".
  if (arg === '-0') return -0;
  // 2. Read the key as a Number.
  const n = ToNumber(arg);
  // 3. The Number prints as the same key, as with "1" or "NaN": the key is numeric.
  if (ToString(n) === arg) return n;
  // 4. The Number prints differently, as with "1.0" or "01": the key is not numeric.
  return undefined;
}

/**
 * Converts to a size or offset in a buffer, refusing what is out of range.
 * @spec 7.1.23 https://tc39.es/ecma262/#sec-toindex
 */
export function ToIndex(arg: Value): number {
  // 1. Convert the value to a whole number. undefined gives 0.
  const int = ToIntegerOrInfinity(arg);
  // 2. The number is negative or above 2 ** 53 - 1: throw a RangeError.
  if (int < 0 || int > Number.MAX_SAFE_INTEGER)
    throw rangeError(`${int} is not a valid index or length`);
  // 3. Return the number, which is in range.
  return int;
}
