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
  // 1-1.a. With no prototype, so that Object.prototype cannot supply options.
  if (options === undefined) return OrdinaryObjectCreate(null);
  // 2. Only null is refused.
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
  // 1-2. Left out.
  const value = Get(options, propertyKey);
  if (value === undefined) return fallback;
  // 3-4. Anything falsy is false, but only true is true.
  if (value === true) return true;
  if (!ToBoolean(value)) return false;
  // 5-7. So 1 is an error.
  return requireOneOf(propertyKey, ToString(value), stringValues);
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
  // 1. The fallback is not checked against the range.
  if (value === undefined) return fallback;
  // 2-3. Checked before rounding, and NaN fails.
  const number = ToNumber(value);
  if (!(number >= minimum && number <= maximum)) {
    throw rangeError(
      `The ${name} option must be from ${minimum} to ${maximum}, but got ${describe(number)}`,
    );
  }
  // 4. Adding zero turns -0 into 0.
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
  // 1-2. Converted at once, before the next option is read.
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
