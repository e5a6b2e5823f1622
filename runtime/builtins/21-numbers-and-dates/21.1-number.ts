import {
  type Arguments,
  builtinConstructor,
  constant,
  type IntrinsicDefinitions,
  intrinsicProperty,
  type JSObject,
  method,
  Number_toString,
  NumberKind,
  OrdinaryCreateFromConstructor,
  OrdinaryObjectCreate,
  rangeError,
  ThrowCompletion,
  ThisNumberValue,
  ToIntegerOrInfinity,
  ToNumeric,
  ToString,
  type Value,
} from '../../../abstract-ops/index.ts';
import { Intl_Number_prototype_toLocaleString } from '../../../intl/20-locale-sensitive-functions/20.2-number.ts';
import { withIntl } from '../../../intl/availability.ts';
import { scaledDigits, significantDigits } from './decimal-digits.ts';

export const numberIntrinsics: IntrinsicDefinitions = {
  '%Number%': builtinConstructor({
    name: 'Number',
    length: 1,
    steps: NumberConstructor,
    prototype: '%Number.prototype%',
    properties: () => [
      constant('EPSILON', Number.EPSILON),
      method('isFinite', 1, Number_isFinite),
      method('isInteger', 1, Number_isInteger),
      method('isNaN', 1, Number_isNaN),
      method('isSafeInteger', 1, Number_isSafeInteger),
      constant('MAX_SAFE_INTEGER', Number.MAX_SAFE_INTEGER),
      constant('MAX_VALUE', Number.MAX_VALUE),
      constant('MIN_SAFE_INTEGER', Number.MIN_SAFE_INTEGER),
      constant('MIN_VALUE', Number.MIN_VALUE),
      constant('NaN', NaN),
      constant('NEGATIVE_INFINITY', -Infinity),
      intrinsicProperty('parseFloat', '%parseFloat%'),
      intrinsicProperty('parseInt', '%parseInt%'),
      constant('POSITIVE_INFINITY', Infinity),
    ],
  }),
  '%Number.prototype%': {
    // The prototype is itself a Number object.
    create: (realm) => OrdinaryObjectCreate(realm.objectPrototype, NumberKind, 0),
    properties: () => [
      intrinsicProperty('constructor', '%Number%'),
      method('toExponential', 1, Number_prototype_toExponential),
      method('toFixed', 1, Number_prototype_toFixed),
      method(
        'toLocaleString',
        0,
        withIntl(Intl_Number_prototype_toLocaleString, Number_prototype_toLocaleString),
      ),
      method('toPrecision', 1, Number_prototype_toPrecision),
      method('toString', 1, Number_prototype_toString),
      method('valueOf', 0, Number_prototype_valueOf),
    ],
  },
};

/**
 * Converts to a Number, or with `new` wraps one.
 * @spec 21.1.1.1 https://tc39.es/ecma262/#sec-number-constructor-number-value
 */
function NumberConstructor(args: Arguments, newTarget: JSObject | undefined): Value {
  let n: number;
  // 1. An argument was given, even an undefined one.
  if (args.length > 0) {
    // 1.a. Convert it to a Number or a BigInt.
    const primitive = ToNumeric(args[0]);
    // 1.b. It is a BigInt: round it to a Number.
    if (typeof primitive === 'bigint') n = Number(primitive);
    // 1.c. It is a Number already: keep it.
    else n = primitive;
  } else {
    // 2.a. With no argument, the value is 0.
    n = 0;
  }
  // 3. The call was without `new`: return the primitive.
  if (newTarget === undefined) return n;
  // 4-6. Return a new wrapper of the Number.
  return OrdinaryCreateFromConstructor(newTarget, '%Number.prototype%', NumberKind, n);
}

/**
 * Whether a value is a finite Number.
 * @spec 21.1.2.2 https://tc39.es/ecma262/#sec-number.isfinite
 */
function Number_isFinite(_thisValue: Value, number: Value): boolean {
  // 1. The argument is not a Number: return false, without converting it.
  if (typeof number !== 'number') return false;
  // 2. It is NaN or infinite: return false.
  if (!Number.isFinite(number)) return false;
  // 3. The number is finite.
  return true;
}

/**
 * Whether a value is a Number without a fraction.
 * @spec 21.1.2.3 https://tc39.es/ecma262/#sec-number.isinteger
 */
function Number_isInteger(_thisValue: Value, number: Value): boolean {
  // 1. The argument is a finite Number with no fraction: return true.
  if (Number.isInteger(number)) return true;
  // 2. Anything else gives false, even a BigInt.
  return false;
}

/**
 * Whether a value is NaN itself.
 * @spec 21.1.2.4 https://tc39.es/ecma262/#sec-number.isnan
 */
function Number_isNaN(_thisValue: Value, number: Value): boolean {
  // 1. The argument is not a Number: return false, without converting it.
  if (typeof number !== 'number') return false;
  // 2. It is NaN: return true.
  if (Number.isNaN(number)) return true;
  // 3. Any other Number gives false.
  return false;
}

/**
 * Whether a value is an integer that no other integer rounds to.
 * @spec 21.1.2.5 https://tc39.es/ecma262/#sec-number.issafeinteger
 */
function Number_isSafeInteger(_thisValue: Value, number: Value): boolean {
  // 1. The argument is a Number with no fraction.
  if (typeof number === 'number' && Number.isInteger(number)) {
    // 1.a. It is below 2 ** 53 in size, so no other integer rounds to it: return true.
    if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return true;
  }
  // 2. The argument is too large, or no integer: return false.
  return false;
}

/**
 * Spells a number in scientific notation.
 * @spec 21.1.3.2 https://tc39.es/ecma262/#sec-number.prototype.toexponential [1]
 */
function Number_prototype_toExponential(thisValue: Value, fractionDigits: Value): string {
  // 1. Take the Number from the receiver, which may be its wrapper.
  let number = ThisNumberValue(thisValue);
  // 2. Convert the count of digits to an integer.
  let fractionCount = ToIntegerOrInfinity(fractionDigits);
  // 4. The number is NaN or infinite: return its name.
  if (!Number.isFinite(number)) return Number_toString(number, 10);
  // 5. The count of digits is not from 0 to 100: throw a RangeError.
  if (fractionCount < 0 || fractionCount > 100) throw digitCountError(fractionCount, 0);
  // 6. Host: the Number stands for its own exact value.
  // 7. Start with no sign.
  let sign = '';
  // 8. The number is negative, which -0 is not.
  if (number < 0) {
    // 8.a. Give it a minus sign.
    sign = '-';
    // 8.b. Go on with its magnitude.
    number = -number;
  }
  let significand: string;
  let exponent: number;
  // 9. The number is zero, which has no leading digit to find.
  if (number === 0) {
    // 9.a. Use a zero for every digit.
    significand = '0'.repeat(fractionCount + 1);
    // 9.b. Give it the exponent 0.
    exponent = 0;
  } else {
    // 10.a. A count of digits was given.
    if (fractionDigits !== undefined) {
      // 10.a.i. Round to that many digits after the first.
      ({ significand, exponent } = significantDigits(number, fractionCount + 1));
    } else {
      // 10.b.i. Find the fewest digits that identify the number.
      ({ significand, exponent } = significantDigits(number));
      // 10.b.ii. Count those after the first.
      fractionCount = significand.length - 1;
    }
    // 10.c. Host: it gave the digits as a string already.
  }
  // 11. There is more than one digit, so a point is needed.
  if (fractionCount !== 0) {
    // 11.a. Take the first digit.
    const intPart = significand[0];
    // 11.b. Take the other digits.
    const fractionalPart = significand.slice(1);
    // 11.c. Put the decimal point between the first digit and the rest.
    significand = `${intPart}.${fractionalPart}`;
  }
  let exponentSign: string;
  let exponentDigits: string;
  // 12. The exponent is zero.
  if (exponent === 0) {
    // 12.a. Give it a plus sign all the same.
    exponentSign = '+';
    // 12.b. Write it as one zero.
    exponentDigits = '0';
  } else {
    // 13.a-13.a.i. The exponent is positive: give it a plus sign.
    if (exponent > 0) exponentSign = '+';
    else {
      // 13.b.ii. Give the negative exponent a minus sign.
      exponentSign = '-';
      // 13.b.iii. Go on with its magnitude.
      exponent = -exponent;
    }
    // 13.c. Write the exponent in decimal.
    exponentDigits = String(exponent);
  }
  // 14. Append the exponent, as in 1.5e+3.
  significand = `${significand}e${exponentSign}${exponentDigits}`;
  // 15. Put the sign in front.
  return sign + significand;
}

function digitCountError(count: number, minimum: number): ThrowCompletion {
  return rangeError(`The number of digits must be from ${minimum} to 100, but got ${count}`);
}

/**
 * Spells a number with a set number of digits after the point.
 * @spec 21.1.3.3 https://tc39.es/ecma262/#sec-number.prototype.tofixed
 */
function Number_prototype_toFixed(thisValue: Value, fractionDigits: Value): string {
  // 1. Take the Number from the receiver, which may be its wrapper.
  let number = ThisNumberValue(thisValue);
  // 2. Convert the count of digits to an integer.
  const fractionCount = ToIntegerOrInfinity(fractionDigits);
  // 4. The count of digits is infinite: throw a RangeError.
  if (!Number.isFinite(fractionCount)) throw digitCountError(fractionCount, 0);
  // 5. The count is not from 0 to 100: throw a RangeError.
  if (fractionCount < 0 || fractionCount > 100) throw digitCountError(fractionCount, 0);
  // 6. The number is NaN or infinite: return its name.
  if (!Number.isFinite(number)) return Number_toString(number, 10);
  // 7. Host: the Number stands for its own exact value.
  // 8. Start with no sign.
  let sign = '';
  // 9. The number is negative, which -0 is not.
  if (number < 0) {
    // 9.a. Give it a minus sign.
    sign = '-';
    // 9.b. Go on with its magnitude.
    number = -number;
  }
  let digitString: string;
  // 10. The number is 1e21 or more, too long to write out.
  if (number >= 1e21) {
    // 10.a. Write it with an exponent after all.
    digitString = ToString(number);
  } else {
    // 11.a-11.b. Host: it rounds the exact binary value to digits, in which 1.005 is a little less than it looks.
    digitString = scaledDigits(number, fractionCount);
    // 11.c. Digits are wanted after the point.
    if (fractionCount !== 0) {
      // 11.c.i. Count the digits.
      let digitCount = digitString.length;
      // 11.c.ii. None of them would stand before the point.
      if (digitCount <= fractionCount) {
        // 11.c.ii.1. Make enough zeros to give it one.
        const zeroPad = '0'.repeat(fractionCount + 1 - digitCount);
        // 11.c.ii.2. Put the zeros in front.
        digitString = zeroPad + digitString;
        // 11.c.ii.3. The digits now number one more than the decimal places.
        digitCount = fractionCount + 1;
      }
      // 11.c.iii. Take the digits before the point.
      const intPart = digitString.slice(0, digitCount - fractionCount);
      // 11.c.iv. Take the digits that come after the decimal point.
      const fractionalPart = digitString.slice(digitCount - fractionCount);
      // 11.c.v. Put the decimal point between the whole digits and the fraction.
      digitString = `${intPart}.${fractionalPart}`;
    }
  }
  // 12. Put the sign in front.
  return sign + digitString;
}

/**
 * Spells a number for people. Without ECMA-402 that is the same as for programs.
 * @spec 21.1.3.4 https://tc39.es/ecma262/#sec-number.prototype.tolocalestring
 */
function Number_prototype_toLocaleString(thisValue: Value): string {
  return Number_toString(ThisNumberValue(thisValue), 10);
}

/**
 * Spells a number with a set number of significant digits.
 * @spec 21.1.3.5 https://tc39.es/ecma262/#sec-number.prototype.toprecision
 */
function Number_prototype_toPrecision(thisValue: Value, precision: Value): string {
  // 1. Take the Number from the receiver, which may be its wrapper.
  let number = ThisNumberValue(thisValue);
  // 2. No precision was given: write the number in the usual way.
  if (precision === undefined) return ToString(number);
  // 3. Convert the precision to an integer.
  const precisionCount = ToIntegerOrInfinity(precision);
  // 4. The number is NaN or infinite: return its name.
  if (!Number.isFinite(number)) return Number_toString(number, 10);
  // 5. The precision is not from 1 to 100: throw a RangeError.
  if (precisionCount < 1 || precisionCount > 100) throw digitCountError(precisionCount, 1);
  // 6. Host: the Number stands for its own exact value.
  // 7. Start with no sign.
  let sign = '';
  // 8. The number is negative, which -0 is not.
  if (number < 0) {
    // 8.a. Give it a minus sign.
    sign = '-';
    // 8.b. Go on with its magnitude.
    number = -number;
  }
  let significand: string;
  let exponent: number;
  // 9. The number is zero, which has no leading digit to find.
  if (number === 0) {
    // 9.a. Use a zero for every digit.
    significand = '0'.repeat(precisionCount);
    // 9.b. Give it the exponent 0.
    exponent = 0;
  } else {
    // 10.a-10.b. Host: it rounds the number to that many digits, which can raise the exponent.
    ({ significand, exponent } = significantDigits(number, precisionCount));
    // 10.c. Plain notation would need many leading zeros, or digits that were not asked for.
    if (exponent < -6 || exponent >= precisionCount) {
      // 10.c.ii. There is more than one digit, so a point is needed.
      if (precisionCount !== 1) {
        // 10.c.ii.1. Take the first digit.
        const intPart = significand[0];
        // 10.c.ii.2. Take the other digits.
        const fractionalPart = significand.slice(1);
        // 10.c.ii.3. Put the decimal point between the first digit and the rest.
        significand = `${intPart}.${fractionalPart}`;
      }
      let exponentSign: string;
      // 10.c.iii-10.c.iii.1. The exponent is positive: give it a plus sign.
      if (exponent > 0) exponentSign = '+';
      else {
        // 10.c.iv.2. Give the negative exponent a minus sign.
        exponentSign = '-';
        // 10.c.iv.3. Go on with its magnitude.
        exponent = -exponent;
      }
      // 10.c.v. Write the exponent in decimal.
      const exponentDigits = String(exponent);
      // 10.c.vi. Join the parts, as in 1.5e+3.
      return `${sign}${significand}e${exponentSign}${exponentDigits}`;
    }
  }
  // 11. The digits end at the units: return them with no point.
  if (exponent === precisionCount - 1) return sign + significand;
  // 12. The point falls among the digits.
  if (exponent >= 0) {
    // 12.a. Insert the point, as in 12.5.
    significand = `${significand.slice(0, exponent + 1)}.${significand.slice(exponent + 1)}`;
  } else {
    // 13.a. Put zeros and a point in front, as in 0.00125.
    significand = `0.${'0'.repeat(-(exponent + 1))}${significand}`;
  }
  // 14. Put the sign in front.
  return sign + significand;
}

/**
 * Spells a number in any radix.
 * @spec 21.1.3.6 https://tc39.es/ecma262/#sec-number.prototype.tostring
 */
function Number_prototype_toString(thisValue: Value, radix: Value): string {
  // 1. Take the Number from the receiver, which may be its wrapper.
  const x = ThisNumberValue(thisValue);
  let radixMV: number;
  // 2. No radix was given: use 10.
  if (radix === undefined) radixMV = 10;
  // 3. Convert the radix to an integer.
  else radixMV = ToIntegerOrInfinity(radix);
  // 4. The radix is not from 2 to 36: throw a RangeError.
  if (radixMV < 2 || radixMV > 36) throw radixError(radixMV);
  // 5. Write the value in that radix.
  return Number_toString(x, radixMV);
}

export function radixError(radix: number): ThrowCompletion {
  return rangeError(`The radix must be from 2 to 36, but got ${radix}`);
}

/**
 * Unwraps a Number object.
 * @spec 21.1.3.7 https://tc39.es/ecma262/#sec-number.prototype.valueof
 */
function Number_prototype_valueOf(thisValue: Value): number {
  // 1. Return the Number that the receiver is or wraps.
  return ThisNumberValue(thisValue);
}
