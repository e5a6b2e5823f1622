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
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';
import { isUnicodeType } from '../6-identifiers/tag-syntax.ts';

/** The default of an option that may not be left out. */
export const REQUIRED = Symbol('required');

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
 * Reads one option, converts it, and checks it against the allowed values if there are any.
 * @spec 9.2.11 https://tc39.es/ecma402/#sec-getoption
 */
export function GetOption<const Default extends Value>(
  options: JSObject,
  propertyKey: string,
  type: 'boolean',
  values: undefined,
  defaultValue: Default,
): boolean | Exclude<Default, symbol>;
export function GetOption<const Default extends Value, const Allowed extends string = string>(
  options: JSObject,
  propertyKey: string,
  type: 'string',
  values: readonly Allowed[] | undefined,
  defaultValue: Default,
): NoInfer<Allowed | Exclude<Default, symbol>>;
export function GetOption(
  options: JSObject,
  propertyKey: string,
  type: 'boolean' | 'string',
  values: readonly string[] | undefined,
  defaultValue: undefined,
): boolean | string | undefined;
export function GetOption(
  options: JSObject,
  propertyKey: string,
  type: 'boolean' | 'string',
  values: readonly string[] | undefined,
  defaultValue: Value,
): Value {
  // 1. Inherited properties count.
  const value = Get(options, propertyKey);
  // 2-2.b. The default need not be one of the allowed values.
  if (value === undefined) {
    if (defaultValue === REQUIRED) throw typeError(`The ${propertyKey} option is required`);
    return defaultValue;
  }
  // 3-3.a. So the string "false" is true.
  if (type === 'boolean') return ToBoolean(value);
  // 4-4.b. Can run guest code.
  const string = ToString(value);
  // 5-6. Case matters.
  return values === undefined ? string : requireOneOf(propertyKey, string, values);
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

function requireOneOf<Allowed extends string>(
  name: string,
  value: string,
  values: readonly Allowed[],
): Allowed {
  const found = values.find((allowed) => allowed === value);
  if (found !== undefined) return found;
  const choices = values.map((allowed) => `'${allowed}'`).join(', ');
  throw rangeError(`The ${name} option must be one of ${choices}, but got ${describe(value)}`);
}
