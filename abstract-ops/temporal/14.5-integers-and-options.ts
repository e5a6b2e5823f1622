// Operations that Temporal takes over from ECMA-402, whose code uses them from here, and two like them.
import type { ThrowCompletion } from '../6.2.4-completion-record.ts';
import {
  describe,
  Get,
  type JSObject,
  rangeError,
  ToBoolean,
  ToNumber,
  ToString,
  type Value,
} from '../index.ts';
import { ToIntegerWithTruncation } from './index.ts';
import type { RoundingMode } from './records.ts';

export const ROUNDING_MODES: readonly RoundingMode[] = [
  'ceil',
  'floor',
  'expand',
  'trunc',
  'halfCeil',
  'halfFloor',
  'halfExpand',
  'halfTrunc',
  'halfEven',
];

/**
 * Converts to a number, and refuses to round it.
 * @spec 14.5.1.1 https://tc39.es/proposal-temporal/#sec-tointegerifintegral
 * @spec 13.5.2 https://tc39.es/ecma402/#sec-tointegerifintegral
 */
export function ToIntegerIfIntegral(argument: Value): number {
  // 1. Convert the argument to a Number.
  const number = ToNumber(argument);
  // 2. The number has a fraction, or is NaN or infinite: throw a RangeError.
  if (!Number.isInteger(number)) {
    throw rangeError(`The fields of a duration must be integers, but got ${number}`);
  }
  // 3. Return the integer, with -0 turned into 0.
  return number === 0 ? 0 : number;
}

/**
 * Reads one option, converts it, and checks it against the allowed values if there are any.
 * A default of 'required' means that the option may not be left out.
 * @spec 14.5.2.1 https://tc39.es/proposal-temporal/#sec-getoption
 * @spec 9.2.11 https://tc39.es/ecma402/#sec-getoption
 */
export function GetOption<const Default extends Value>(
  options: JSObject,
  property: string,
  type: 'boolean',
  values: undefined,
  defaultValue: Default,
): boolean | Exclude<Default, 'required'>;
export function GetOption<const Default extends Value, const Allowed extends string = string>(
  options: JSObject,
  property: string,
  type: 'string',
  values: readonly Allowed[] | undefined,
  defaultValue: Default,
): NoInfer<Allowed | Exclude<Default, 'required'>>;
export function GetOption(
  options: JSObject,
  property: string,
  type: 'boolean' | 'string',
  values: readonly string[] | undefined,
  defaultValue: undefined,
): boolean | string | undefined;
export function GetOption(
  options: JSObject,
  property: string,
  type: 'boolean' | 'string',
  values: readonly string[] | undefined,
  defaultValue: Value,
): Value {
  // 1. Read the option, which may be inherited.
  let value = Get(options, property);
  // 2. The option is missing.
  if (value === undefined) {
    // 2.a. The missing option is required: throw a RangeError.
    if (defaultValue === 'required') throw rangeError(`The ${property} option is required`);
    // 2.b. Return the default.
    return defaultValue;
  }
  // 3-3.a. The option is a Boolean: convert it, so the string "false" is true.
  if (type === 'boolean') {
    value = ToBoolean(value);
  } else {
    // 4.b. Convert the option to a string.
    value = ToString(value);
  }
  // 5. The value is not among those allowed: throw a RangeError. Case matters.
  if (values !== undefined && !values.includes(value as string)) {
    throw notOneOfError(property, value, values);
  }
  // 6. Return the converted value.
  return value;
}

/** Checks the value of the option called `name` against its choices. */
export function requireOneOf<Allowed extends string>(
  name: string,
  value: string,
  values: readonly Allowed[],
): Allowed {
  const found = values.find((allowed) => allowed === value);
  if (found !== undefined) return found;
  throw notOneOfError(name, value, values);
}

function notOneOfError(name: string, value: Value, values: readonly string[]): ThrowCompletion {
  const choices = values.map((allowed) => `'${allowed}'`).join(', ');
  return rangeError(`The ${name} option must be one of ${choices}, but got ${describe(value)}`);
}

/**
 * Reads which way to round.
 * @spec 14.5.2.2 https://tc39.es/proposal-temporal/#sec-temporal-getroundingmodeoption
 */
export function GetRoundingModeOption(options: JSObject, fallback: RoundingMode): RoundingMode {
  // 1-4. Read the `roundingMode` option.
  return GetOption(options, 'roundingMode', 'string', ROUNDING_MODES, fallback);
}

/**
 * Reads how many of the smallest unit to round to.
 * @spec 14.5.2.3 https://tc39.es/proposal-temporal/#sec-temporal-getroundingincrementoption
 */
export function GetRoundingIncrementOption(options: JSObject): number {
  // 1. Read the `roundingIncrement` option.
  const value = Get(options, 'roundingIncrement');
  // 2. It is missing: round to single units.
  if (value === undefined) return 1;
  // 3. Convert the value to an integer, cutting off any fraction.
  const integerIncrement = ToIntegerWithTruncation(value);
  // 4. The increment is not from 1 to 10⁹: throw a RangeError.
  if (integerIncrement < 1 || integerIncrement > 1e9) {
    throw rangeError(
      `The roundingIncrement option must be from 1 to 1,000,000,000, but got ${integerIncrement}`,
    );
  }
  // 5. Return the increment.
  return integerIncrement;
}
