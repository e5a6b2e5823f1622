import {
  type Arguments,
  BigInt_toString,
  builtinConstructor,
  builtinObject,
  chargeForBigIntTruncation,
  type IntrinsicDefinitions,
  intrinsicProperty,
  type JSObject,
  method,
  passingOn,
  rangeError,
  ThisBigIntValue,
  ToBigInt,
  ToIndex,
  ToIntegerOrInfinity,
  ToPrimitive,
  toStringTag,
  typeError,
  type Value,
} from '../../../abstract-ops/index.ts';
import { Intl_BigInt_prototype_toLocaleString } from '../../../intl/20-locale-sensitive-functions/20.3-bigint.ts';
import { withIntl } from '../../../intl/availability.ts';
import { radixError } from './21.1-number.ts';

export const bigIntIntrinsics: IntrinsicDefinitions = {
  '%BigInt%': builtinConstructor({
    name: 'BigInt',
    length: 1,
    steps: BigIntConstructor,
    prototype: '%BigInt.prototype%',
    properties: () => [method('asIntN', 2, BigInt_asIntN), method('asUintN', 2, BigInt_asUintN)],
  }),
  '%BigInt.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%BigInt%'),
      method(
        'toLocaleString',
        0,
        withIntl(Intl_BigInt_prototype_toLocaleString, BigInt_prototype_toLocaleString),
      ),
      method('toString', 0, BigInt_prototype_toString),
      method('valueOf', 0, passingOn(BigInt_prototype_valueOf)),
      toStringTag('BigInt'),
    ],
  }),
};

/**
 * Converts to a BigInt.
 * @spec 21.2.1.1 https://tc39.es/ecma262/#sec-bigint-constructor-number-value
 */
function BigIntConstructor([value]: Arguments, newTarget: JSObject | undefined): bigint {
  // 1. Calling it with `new` is a TypeError.
  if (newTarget !== undefined) throw typeError('BigInt must be called without new');
  // 2. Convert the argument to a primitive.
  const primitive = ToPrimitive(value, 'number');
  // 3. The value is a Number: convert it, which no implicit conversion would.
  if (typeof primitive === 'number') return NumberToBigInt(primitive);
  // 4. Convert any other primitive to a BigInt.
  return ToBigInt(primitive);
}

/**
 * The BigInt with exactly the value of a Number.
 * @spec 21.2.1.1.1 https://tc39.es/ecma262/#sec-numbertobigint
 */
export function NumberToBigInt(number: number): bigint {
  // 1. The Number is not an integer: throw a RangeError.
  if (!Number.isInteger(number)) {
    throw rangeError(`Cannot convert ${number} to a BigInt: it is not an integer`);
  }
  // 2. Return the BigInt of the same value.
  return BigInt(number);
}

/**
 * Wraps a BigInt into a signed integer of a given width.
 * @spec 21.2.2.1 https://tc39.es/ecma262/#sec-bigint.asintn
 */
function BigInt_asIntN(_thisValue: Value, bits: Value, bigint: Value): bigint {
  // 1. Convert the width to an integer of 0 or more.
  const width = ToIndex(bits);
  // 2. Convert the value to a BigInt.
  const value = ToBigInt(bigint);
  // 3-5. Host: it keeps the low bits and reads them as two's complement.
  chargeForBigIntTruncation(value, width, false);
  return BigInt.asIntN(width, value);
}

/**
 * Wraps a BigInt into an unsigned integer of a given width.
 * @spec 21.2.2.2 https://tc39.es/ecma262/#sec-bigint.asuintn
 */
function BigInt_asUintN(_thisValue: Value, bits: Value, bigint: Value): bigint {
  // 1. Convert the width to an integer of 0 or more.
  const width = ToIndex(bits);
  // 2. Convert the value to a BigInt.
  const value = ToBigInt(bigint);
  // 3. Keep the low bits, and read them as unsigned.
  chargeForBigIntTruncation(value, width, value < 0n);
  return BigInt.asUintN(width, value);
}

/**
 * Spells a BigInt for people. Without ECMA-402 that is the same as for programs.
 * @spec 21.2.3.2 https://tc39.es/ecma262/#sec-bigint.prototype.tolocalestring
 */
function BigInt_prototype_toLocaleString(thisValue: Value): string {
  return BigInt_toString(ThisBigIntValue(thisValue), 10);
}

/**
 * Spells a BigInt in any radix.
 * @spec 21.2.3.3 https://tc39.es/ecma262/#sec-bigint.prototype.tostring
 */
function BigInt_prototype_toString(thisValue: Value, radix: Value): string {
  // 1. Take the BigInt from the receiver, which may be its wrapper.
  const x = ThisBigIntValue(thisValue);
  let radixMV: number;
  // 2. No radix was given: use 10.
  if (radix === undefined) radixMV = 10;
  // 3. Convert the radix to an integer.
  else radixMV = ToIntegerOrInfinity(radix);
  // 4. The radix is not from 2 to 36: throw a RangeError.
  if (radixMV < 2 || radixMV > 36) throw radixError(radixMV);
  // 5. Write the value in that radix.
  return BigInt_toString(x, radixMV);
}

/**
 * Unwraps a BigInt object.
 * @spec 21.2.3.4 https://tc39.es/ecma262/#sec-bigint.prototype.valueof
 */
function BigInt_prototype_valueOf(thisValue: Value): bigint {
  // 1. Return the BigInt that the receiver is or wraps.
  return ThisBigIntValue(thisValue);
}
