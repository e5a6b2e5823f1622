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
import { HTMLDDAKind } from './B.3.6-is-htmldda.ts';
import { describe } from './describe.ts';
import { rangeError, syntaxError, typeError } from './errors.ts';
import { BigIntKind, BooleanKind, NumberKind, SymbolKind } from './primitive-wrappers.ts';
import { chargeForKey, chargeForReading } from './string-costs.ts';
import { chargeForBigIntParsing } from './bigint-costs.ts';
import { chargeSteps } from './9.6-agents.ts';

/**
 * Asks an object for a primitive that stands for it.
 * @spec 7.1.1 https://tc39.es/ecma262/#sec-toprimitive
 */
export function ToPrimitive(input: Value, preferredType?: 'string' | 'number'): Primitive {
  // 1. Only objects have anything to do.
  if (isObject(input)) {
    // 1.a. Dates and Symbol wrappers have one.
    const exoticToPrimitive = GetMethod(input, Symbols.toPrimitive);
    // 1.b. It has the last word.
    if (exoticToPrimitive !== undefined) {
      // 1.b.i-1.b.iii. Binary `+` and `==` have no preference.
      const hint = preferredType ?? 'default';
      // 1.b.iv. The method is free to ignore the hint.
      const result = Call(exoticToPrimitive, input, [hint]);
      // 1.b.v. Any primitive will do.
      if (!isObject(result)) return result;
      // 1.b.vi. There is no second try.
      throw typeError(
        `Symbol.toPrimitive must return a primitive, but returned ${describe(result)}`,
      );
    }
    // 1.c-1.d. With no preference, `valueOf` goes first.
    return OrdinaryToPrimitive(input, preferredType ?? 'number');
  }
  // 2. Already a primitive.
  return input;
}

const STRING_FIRST = ['toString', 'valueOf'];
const NUMBER_FIRST = ['valueOf', 'toString'];

/**
 * Converts through `valueOf` and `toString`.
 * @spec 7.1.1.1 https://tc39.es/ecma262/#sec-ordinarytoprimitive
 */
export function OrdinaryToPrimitive(obj: JSObject, hint: 'string' | 'number'): Primitive {
  // 1-2. The hint decides only the order.
  const methodNames = hint === 'string' ? STRING_FIRST : NUMBER_FIRST;
  // 3. The first to give a primitive wins.
  for (const name of methodNames) {
    // 3.a. The second is not read unless it is needed.
    const method = Get(obj, name);
    // 3.b. Anything else is passed over without an error.
    if (IsCallable(method)) {
      // 3.b.i. No arguments.
      const result = Call(method, obj);
      // 3.b.ii. It need not have the hinted type.
      if (!isObject(result)) return result;
    }
  }
  // 4. As with an object that has no prototype.
  throw typeError(`Cannot convert ${describe(obj)} to a primitive value`);
}

/**
 * Whether a value is truthy.
 * @spec 7.1.2 https://tc39.es/ecma262/#sec-toboolean
 */
export function ToBoolean(arg: Value): boolean {
  // 1. The usual case in a condition.
  if (typeof arg === 'boolean') return arg;
  // 2. The falsy primitives are the host's.
  if (!arg) return false;
  // 3-4. One sort of object is falsy too.
  return typeof arg !== 'object' || arg.kind !== HTMLDDAKind;
}

/**
 * Converts an operand of arithmetic.
 * @spec 7.1.3 https://tc39.es/ecma262/#sec-tonumeric
 */
export function ToNumeric(arg: Value): number | bigint {
  // 1. May run guest code.
  const primitiveValue = ToPrimitive(arg, 'number');
  // 2. Nothing else becomes a BigInt.
  if (typeof primitiveValue === 'bigint') return primitiveValue;
  // 3. Throws only for a Symbol.
  return ToNumber(primitiveValue);
}

/**
 * Converts to a Number.
 * @spec 7.1.4 https://tc39.es/ecma262/#sec-tonumber
 */
export function ToNumber(arg: Value): number {
  // 1. Nothing to do.
  if (typeof arg === 'number') return arg;
  // 2. A BigInt could silently lose digits.
  if (typeof arg === 'symbol' || typeof arg === 'bigint') {
    throw typeError(`Cannot convert ${describe(arg)} to a number`);
  }
  // 3. Unlike `null`.
  if (arg === undefined) return NaN;
  // 4. Positive zero.
  if (arg === null || arg === false) return 0;
  // 5. The other Boolean.
  if (arg === true) return 1;
  // 6. Bad text gives NaN, not an error.
  if (typeof arg === 'string') return StringToNumber(arg);
  // 8-10. An object gets one round of conversion.
  return ToNumber(ToPrimitive(arg, 'number'));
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
  // 1. May run guest code.
  const number = ToNumber(arg);
  // 2-5. Towards zero. The result is never NaN or -0.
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
  // 1-5. Keep the low bits. A host shift takes an infinity as zero.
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
  // 1-2. The host's operator truncates and wraps in one go.
  return ToNumber(arg) | 0;
}

/**
 * Converts to the range of an array's length.
 * @spec 7.1.8 https://tc39.es/ecma262/#sec-touint32
 */
export function ToUint32(arg: Value): number {
  // 1-2. So -1 becomes the largest value.
  return ToNumber(arg) >>> 0;
}

/**
 * Converts to an element of an Int16Array.
 * @spec 7.1.9 https://tc39.es/ecma262/#sec-toint16
 */
export function ToInt16(arg: Value): number {
  // 1-2. From -32768 to 32767.
  return ToFixedSizeInteger(ToIntegerOrInfinity(arg), 'signed', 16);
}

/**
 * Converts to a code unit, or an element of a Uint16Array.
 * @spec 7.1.10 https://tc39.es/ecma262/#sec-touint16
 */
export function ToUint16(arg: Value): number {
  // 1-2. From 0 to 65535.
  return ToFixedSizeInteger(ToIntegerOrInfinity(arg), 'unsigned', 16);
}

/**
 * Converts to a signed byte.
 * @spec 7.1.11 https://tc39.es/ecma262/#sec-toint8
 */
export function ToInt8(arg: Value): number {
  // 1-2. From -128 to 127.
  return ToFixedSizeInteger(ToIntegerOrInfinity(arg), 'signed', 8);
}

/**
 * Converts to a byte.
 * @spec 7.1.12 https://tc39.es/ecma262/#sec-touint8
 */
export function ToUint8(arg: Value): number {
  // 1-2. So 256 becomes 0.
  return ToFixedSizeInteger(ToIntegerOrInfinity(arg), 'unsigned', 8);
}

/**
 * Converts to a byte by clamping and rounding, as for a pixel.
 * @spec 7.1.13 https://tc39.es/ecma262/#sec-touint8clamp
 */
export function ToUint8Clamp(arg: Value): number {
  // 1. The fraction is kept.
  const number = ToNumber(arg);
  // 2. It has no nearest byte.
  if (Number.isNaN(number)) return 0;
  // 3-4. This also turns -0 into 0.
  const clamped = Math.min(Math.max(number, 0), 255);
  // 5. One of the two candidates.
  const f = Math.floor(clamped);
  // 6. Nearer to it.
  if (clamped < f + 0.5) return f;
  // 7. Nearer to the next.
  if (clamped > f + 0.5) return f + 1;
  // 8-9. A tie goes to the even one, unlike in Math.round.
  return f % 2 === 0 ? f : f + 1;
}

/**
 * Converts to a BigInt. Only the `BigInt` function accepts a Number.
 * @spec 7.1.14 https://tc39.es/ecma262/#sec-tobigint [1]
 */
export function ToBigInt(arg: Value): bigint {
  // 1. May run guest code.
  const primitive = ToPrimitive(arg, 'number');
  // 2. Three types have a row that does not throw.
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
  // 1. No fraction, exponent or `n`.
  const n = StringToBigInt(primitive);
  // 2. There is no NaN to fall back on.
  if (n === undefined) throw syntaxError(`Cannot convert ${describe(primitive)} to a BigInt`);
  // 3. Exact.
  return n;
}

/**
 * Reads an integer from text.
 * @spec 7.1.15 https://tc39.es/ecma262/#sec-stringtobigint
 */
export function StringToBigInt(string: string): bigint | undefined {
  chargeForReading(string);
  chargeForBigIntParsing(string);
  // 1-5. The host reads the same grammar, and tells of bad text by throwing.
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
  // 1-2. The 64th bit is the sign.
  return ToFixedSizeInteger(ToBigInt(arg), 'signed', 64);
}

/**
 * Converts to an element of a BigUint64Array.
 * @spec 7.1.17 https://tc39.es/ecma262/#sec-tobiguint64
 */
export function ToBigUint64(arg: Value): bigint {
  // 1-2. Negative values wrap around.
  return ToFixedSizeInteger(ToBigInt(arg), 'unsigned', 64);
}

/**
 * Converts to a String.
 * @spec 7.1.18 https://tc39.es/ecma262/#sec-tostring
 */
export function ToString(arg: Value): string {
  // 1. Nothing to do.
  if (typeof arg === 'string') {
    // Nearly every string that a built-in reads comes this way.
    chargeForReading(arg);
    return arg;
  }
  // 2. Otherwise a Symbol could turn into some other property key by accident.
  if (typeof arg === 'symbol') throw typeError(`Cannot convert ${describe(arg)} to a string`);
  // 3-6. Their own names.
  if (arg === undefined || arg === null || typeof arg === 'boolean') return String(arg);
  // 7. The shortest digits that read back the same.
  if (typeof arg === 'number') return Number_toString(arg, 10);
  // 8. Without the `n`.
  if (typeof arg === 'bigint') return BigInt_toString(arg, 10);
  // 10-12. An object gets one round of conversion.
  return ToString(ToPrimitive(arg, 'string'));
}

/** ToString, for a string that is only to be joined to another, and so is not read. */
export function toStringForJoining(arg: Value): string {
  return typeof arg === 'string' ? arg : ToString(arg);
}

/**
 * Wraps a primitive in an object of the current realm.
 * @spec 7.1.19 https://tc39.es/ecma262/#sec-toobject
 */
export function ToObject(arg: Value): JSObject {
  // 1. These two have no wrapper.
  if (arg === undefined || arg === null) throw typeError(`Cannot convert ${arg} to an object`);
  // 2-6. A new wrapper each time.
  if (typeof arg !== 'object') return wrapPrimitive(arg);
  // 8. The usual case.
  return arg;
}

function wrapPrimitive(value: NonNullable<Primitive>): JSObject {
  const proto = prototypeOfPrimitive(value);
  if (typeof value === 'string') return StringCreate(value, proto);
  if (typeof value === 'number') return OrdinaryObjectCreate(proto, NumberKind, value);
  if (typeof value === 'boolean') return OrdinaryObjectCreate(proto, BooleanKind, value);
  if (typeof value === 'symbol') return OrdinaryObjectCreate(proto, SymbolKind, value);
  return OrdinaryObjectCreate(proto, BigIntKind, value);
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
  // 1. May run guest code.
  const key = ToPrimitive(arg, 'string');
  // 2-2.a. The one other sort of key.
  if (typeof key === 'symbol') return key;
  // 3. Numbers too.
  const string = ToString(key);
  chargeForKey(string);
  return string;
}

/**
 * Converts to the length of an array-like object, clamping what is out of range.
 * @spec 7.1.21 https://tc39.es/ecma262/#sec-tolength
 */
export function ToLength(arg: Value): number {
  // 1. A missing length is zero.
  const length = ToIntegerOrInfinity(arg);
  // 2. So is a negative one.
  if (length <= 0) return 0;
  // 3. Beyond this, adding one is no longer exact.
  return length < Number.MAX_SAFE_INTEGER ? length : Number.MAX_SAFE_INTEGER;
}

/**
 * The number that a key spells, if the key is how that number is printed.
 * @spec 7.1.22 https://tc39.es/ecma262/#sec-canonicalnumericindexstring
 */
export function CanonicalNumericIndexString(arg: string): number | undefined {
  // 1. It would not survive the round trip.
  if (arg === '-0') return -0;
  // 2. There…
  const n = ToNumber(arg);
  // 3-4. …and back, which '1.0' and '01' fail, but 'NaN' passes.
  return ToString(n) === arg ? n : undefined;
}

/**
 * Converts to a size or offset in a buffer, refusing what is out of range.
 * @spec 7.1.23 https://tc39.es/ecma262/#sec-toindex
 */
export function ToIndex(arg: Value): number {
  // 1. A missing argument is zero.
  const int = ToIntegerOrInfinity(arg);
  // 2. Where ToLength would clamp.
  if (int < 0 || int > Number.MAX_SAFE_INTEGER)
    throw rangeError(`${int} is not a valid index or length`);
  // 3. A safe integer.
  return int;
}
