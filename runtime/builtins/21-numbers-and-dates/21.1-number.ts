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
  // 1. An explicit `undefined` counts, and gives NaN.
  if (args.length > 0) {
    // 1.a. Unlike unary plus, this lets a BigInt through.
    const primitive = ToNumeric(args[0]);
    // 1.b-1.c. A large one is rounded.
    n = typeof primitive === 'bigint' ? Number(primitive) : primitive;
  } else {
    // 2.a. No argument at all.
    n = 0;
  }
  // 3. Called as a function.
  if (newTarget === undefined) return n;
  // 4-6. A wrapper.
  return OrdinaryCreateFromConstructor(newTarget, '%Number.prototype%', NumberKind, n);
}

/**
 * Whether a value is a finite Number.
 * @spec 21.1.2.2 https://tc39.es/ecma262/#sec-number.isfinite
 */
function Number_isFinite(_thisValue: Value, number: Value): boolean {
  // 1. The global isFinite would convert it.
  if (typeof number !== 'number') return false;
  // 2-3. NaN is not finite either.
  return Number.isFinite(number);
}

/**
 * Whether a value is a Number without a fraction.
 * @spec 21.1.2.3 https://tc39.es/ecma262/#sec-number.isinteger
 */
function Number_isInteger(_thisValue: Value, number: Value): boolean {
  // 1-2. Neither a BigInt nor an infinity passes.
  return Number.isInteger(number);
}

/**
 * Whether a value is NaN itself.
 * @spec 21.1.2.4 https://tc39.es/ecma262/#sec-number.isnan
 */
function Number_isNaN(_thisValue: Value, number: Value): boolean {
  // 1. The global isNaN would convert it.
  if (typeof number !== 'number') return false;
  // 2-3. `===` cannot ask this.
  return Number.isNaN(number);
}

/**
 * Whether a value is an integer that no other integer rounds to.
 * @spec 21.1.2.5 https://tc39.es/ecma262/#sec-number.issafeinteger
 */
function Number_isSafeInteger(_thisValue: Value, number: Value): boolean {
  // 1. Nothing is converted.
  if (typeof number === 'number' && Number.isInteger(number)) {
    // 1.a. 2 ** 53 is exact, but its successor rounds to it.
    if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return true;
  }
  // 2. Too large, or no integer.
  return false;
}

/**
 * Spells a number in scientific notation.
 * @spec 21.1.3.2 https://tc39.es/ecma262/#sec-number.prototype.toexponential [1]
 */
function Number_prototype_toExponential(thisValue: Value, fractionDigits: Value): string {
  // 1. A primitive or its wrapper.
  let number = ThisNumberValue(thisValue);
  // 2. May run guest code.
  let fractionCount = ToIntegerOrInfinity(fractionDigits);
  // 4. Answered before the range is checked, unlike in toFixed.
  if (!Number.isFinite(number)) return Number_toString(number, 10);
  // 5. Far more digits than a Number holds are allowed.
  if (fractionCount < 0 || fractionCount > 100) throw digitCountError(fractionCount, 0);
  // 6-8.b. Negative zero gets no sign.
  const sign = number < 0 ? '-' : '';
  number = Math.abs(number);
  let significand: string;
  let exponent: number;
  // 9. Zero has no leading digit to find.
  if (number === 0) {
    // 9.a. One before the point, the others after.
    significand = '0'.repeat(fractionCount + 1);
    // 9.b. By convention.
    exponent = 0;
  } else {
    // 10.a-10.c. As many digits as asked for, or else as few as identify the number.
    const count = fractionDigits === undefined ? undefined : fractionCount + 1;
    ({ significand, exponent } = significantDigits(number, count));
    fractionCount = significand.length - 1;
  }
  // 11-11.c. A lone digit needs no point.
  if (fractionCount !== 0) significand = `${significand[0]}.${significand.slice(1)}`;
  // 12-13. The exponent always has a sign, even if it is zero.
  const exponentSign = exponent >= 0 ? '+' : '-';
  const exponentDigits = String(Math.abs(exponent));
  // 14-15. As in -1.5e+3.
  return `${sign}${significand}e${exponentSign}${exponentDigits}`;
}

function digitCountError(count: number, minimum: number): ThrowCompletion {
  return rangeError(`The number of digits must be from ${minimum} to 100, but got ${count}`);
}

/**
 * Spells a number with a set number of digits after the point.
 * @spec 21.1.3.3 https://tc39.es/ecma262/#sec-number.prototype.tofixed
 */
function Number_prototype_toFixed(thisValue: Value, fractionDigits: Value): string {
  // 1. A primitive or its wrapper.
  let number = ThisNumberValue(thisValue);
  // 2. None by default.
  const fractionCount = ToIntegerOrInfinity(fractionDigits);
  // 4-5. Checked even if the number is NaN.
  if (fractionCount < 0 || fractionCount > 100) throw digitCountError(fractionCount, 0);
  // 6. These have no digits.
  if (!Number.isFinite(number)) return Number_toString(number, 10);
  // 7-9.b. Negative zero gets no sign, but what merely rounds to zero keeps it.
  const sign = number < 0 ? '-' : '';
  number = Math.abs(number);
  let digitString: string;
  // 10. Too long to write out.
  if (number >= 1e21) {
    // 10.a. So it gets an exponent after all.
    digitString = ToString(number);
  } else {
    // 11.a-11.b. Rounds the exact binary value: 1.005 is a little less than it looks.
    digitString = scaledDigits(number, fractionCount);
    // 11.c. The point has to be put back.
    if (fractionCount !== 0) {
      // 11.c.i-11.c.ii.3. At least one digit stands before it.
      digitString = digitString.padStart(fractionCount + 1, '0');
      // 11.c.iii-11.c.v. Counted from the right.
      digitString = `${digitString.slice(0, -fractionCount)}.${digitString.slice(-fractionCount)}`;
    }
  }
  // 12. Ties have gone away from zero on both sides.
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
  // 1. A primitive or its wrapper.
  let number = ThisNumberValue(thisValue);
  // 2. As many as it takes.
  if (precision === undefined) return ToString(number);
  // 3. May run guest code.
  const precisionCount = ToIntegerOrInfinity(precision);
  // 4. Answered before the range is checked, unlike in toFixed.
  if (!Number.isFinite(number)) return Number_toString(number, 10);
  // 5. At least one digit.
  if (precisionCount < 1 || precisionCount > 100) throw digitCountError(precisionCount, 1);
  // 6-8.b. Negative zero gets no sign.
  const sign = number < 0 ? '-' : '';
  number = Math.abs(number);
  let significand: string;
  let exponent: number;
  // 9. Zero has no leading digit to find.
  if (number === 0) {
    // 9.a. One before the point, the others after.
    significand = '0'.repeat(precisionCount);
    // 9.b. By convention.
    exponent = 0;
  } else {
    // 10.a-10.b. Rounding up can raise the exponent.
    ({ significand, exponent } = significantDigits(number, precisionCount));
    // 10.c. Plain notation would need many leading zeros, or digits that were not asked for.
    if (exponent < -6 || exponent >= precisionCount) {
      // 10.c.ii-10.c.ii.3. A lone digit needs no point.
      if (precisionCount !== 1) significand = `${significand[0]}.${significand.slice(1)}`;
      // 10.c.iii-10.c.v. The exponent always has a sign.
      const exponentSign = exponent > 0 ? '+' : '-';
      const exponentDigits = String(Math.abs(exponent));
      // 10.c.vi. As in 1.5e+3.
      return `${sign}${significand}e${exponentSign}${exponentDigits}`;
    }
  }
  // 11. The digits end at the units.
  if (exponent === precisionCount - 1) return sign + significand;
  // 12. The point falls among them.
  if (exponent >= 0) {
    // 12.a. As in 12.5.
    significand = `${significand.slice(0, exponent + 1)}.${significand.slice(exponent + 1)}`;
  } else {
    // 13.a. As in 0.00125.
    significand = `0.${'0'.repeat(-(exponent + 1))}${significand}`;
  }
  // 14. Trailing zeros stay.
  return sign + significand;
}

/**
 * Spells a number in any radix.
 * @spec 21.1.3.6 https://tc39.es/ecma262/#sec-number.prototype.tostring
 */
function Number_prototype_toString(thisValue: Value, radix: Value): string {
  // 1. A primitive or its wrapper.
  const x = ThisNumberValue(thisValue);
  // 2-3. Unlike in parseInt, 0 does not ask for the default.
  const radixMV = radix === undefined ? 10 : ToIntegerOrInfinity(radix);
  // 4. Ten digits and twenty-six letters.
  if (radixMV < 2 || radixMV > 36) throw radixError(radixMV);
  // 5. Fractions included.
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
  // 1. No conversion: anything else is an error.
  return ThisNumberValue(thisValue);
}
