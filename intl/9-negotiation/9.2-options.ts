import {
  chargeSteps,
  describe,
  Get,
  type JSObject,
  OrdinaryObjectCreate,
  rangeError,
  ToBoolean,
  ToNumber,
  ToObject,
  ToString,
  type Value,
} from '../../abstract-ops/index.ts';
import { requireOneOf } from '../../abstract-ops/temporal/index.ts';
import { isUnicodeType } from '../6-identifiers/tag-syntax.ts';

// 9.2.11 is shared with Temporal.
export { GetOption } from '../../abstract-ops/temporal/index.ts';

/**
 * The lenient way to read an `options` argument, which the older functions keep.
 * @spec 9.2.10 https://tc39.es/ecma402/#sec-coerceoptionstoobject
 */
export function CoerceOptionsToObject(options: Value): JSObject {
  // 1-1.a. There are no options: use an object with no prototype, so that none can be inherited.
  if (options === undefined) return OrdinaryObjectCreate(null);
  // 2. Convert the options to an object. Only null is refused.
  return ToObject(options);
}

/**
 * Reads `useGrouping`, which was a Boolean before it took strings.
 * @spec 9.2.12 https://tc39.es/ecma402/#sec-getbooleanorstringnumberformatoption
 */
export function GetBooleanOrStringNumberFormatOption<
  const Allowed extends string,
  const Fallback extends Value,
>(
  options: JSObject,
  propertyKey: string,
  stringValues: readonly Allowed[],
  fallback: Fallback,
): boolean | Allowed | Fallback {
  // 1. Read the option.
  const value = Get(options, propertyKey);
  // 2. It is left out: use the fallback.
  if (value === undefined) return fallback;
  // 3. It is exactly true: return true.
  if (value === true) return true;
  // 4. It is falsy: return false.
  if (!ToBoolean(value)) return false;
  // 5. Convert any other value, even 1, to a String.
  const string = ToString(value);
  // 6. The String is not one of those allowed: throw a RangeError.
  if (!stringValues.some((allowed) => allowed === string))
    requireOneOf(propertyKey, string, stringValues);
  // 7. Return the String.
  return string as Allowed;
}

/**
 * Converts an option that was read earlier to an integer in a range. `name` is for the error.
 * @spec 9.2.13 https://tc39.es/ecma402/#sec-defaultnumberoption
 */
export function DefaultNumberOption<Fallback extends number | undefined>(
  value: Value,
  minimum: number,
  maximum: number,
  fallback: Fallback,
  name = 'digits',
): number | Fallback {
  // 1. The option is left out: use the fallback, which is not checked against the range.
  if (value === undefined) return fallback;
  // 2. Convert the option to a Number.
  const number = ToNumber(value);
  // 3. It is NaN or out of range, before any rounding: throw a RangeError.
  if (!(number >= minimum && number <= maximum)) {
    throw rangeError(
      `The ${name} option must be from ${minimum} to ${maximum}, but got ${describe(number)}`,
    );
  }
  // 4. Round it down to an integer, with -0 as 0.
  return Math.floor(number) + 0;
}

/**
 * Reads an option that is an integer in a range.
 * @spec 9.2.14 https://tc39.es/ecma402/#sec-getnumberoption
 */
export function GetNumberOption<Fallback extends number | undefined>(
  options: JSObject,
  propertyKey: string,
  minimum: number,
  maximum: number,
  fallback: Fallback,
): number | Fallback {
  // 1-2. Read the option and convert it at once, before the next option is read.
  return DefaultNumberOption(Get(options, propertyKey), minimum, maximum, fallback, propertyKey);
}

/** Checks that an option could be the value of a keyword in a tag. */
export function requireUnicodeType(name: string, value: string): string {
  chargeSteps(value.length);
  if (isUnicodeType(value)) return value;
  throw rangeError(
    `The ${name} option must be groups of 3 to 8 letters or digits, but got ${describe(value)}`,
  );
}
