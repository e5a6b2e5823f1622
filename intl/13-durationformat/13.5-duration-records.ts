import {
  describe,
  Get,
  rangeError,
  ToNumber,
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';
import { DURATION_UNITS, type DurationUnit } from './13.4-instances.ts';

/** Every field is an integer, though not always a safe one. */
export type DurationRecord = Record<DurationUnit, number>;

/**
 * Converts to a number, and refuses to round it.
 * @spec 13.5.2 https://tc39.es/ecma402/#sec-tointegerifintegral
 */
function ToIntegerIfIntegral(arg: Value): number {
  // 1. Can run guest code.
  const number = ToNumber(arg);
  // 2. NaN and the infinities fail too.
  if (!Number.isInteger(number))
    throw rangeError(`The fields of a duration must be integers, but got ${number}`);
  // 3. There is no negative zero among the integers.
  return number === 0 ? 0 : number;
}

/**
 * Reads a duration from an object's properties.
 * @spec 13.5.3 https://tc39.es/ecma402/#sec-todurationrecord
 */
export function ToDurationRecord(input: Value): DurationRecord {
  // 1. No primitive is a duration.
  if (typeof input !== 'object' || input === null) {
    const message = `A duration must be an object, but got ${describe(input)}`;
    // 1.a-1.b. Temporal parses strings, so a string is of the right type.
    throw typeof input === 'string' ? rangeError(message) : typeError(message);
  }
  // 2. What is left out is zero.
  const result = Object.fromEntries(DURATION_UNITS.map((unit) => [unit, 0])) as DurationRecord;
  // 3-22. Alphabetically, converting each before the next is read.
  let isEmpty = true;
  for (const unit of [...DURATION_UNITS].sort()) {
    const value = Get(input, unit);
    if (value === undefined) continue;
    result[unit] = ToIntegerIfIntegral(value);
    isEmpty = false;
  }
  // 23. Catches a misspelling such as `{ hour: 1 }`.
  if (isEmpty) throw typeError(`A duration needs at least one of ${DURATION_UNITS.join(', ')}`);
  // 24-24.a. The same limits as Temporal has.
  if (!IsValidDuration(result)) {
    throw rangeError(
      'A duration must have one sign, under 2^32 years, months and weeks, and under 2^53 seconds',
    );
  }
  // 25. Not balanced.
  return result;
}

/**
 * Whether a duration runs forwards or backwards.
 * @spec 13.5.4 https://tc39.es/ecma402/#sec-durationsign
 */
export function DurationSign(duration: DurationRecord): -1 | 0 | 1 {
  // 1-1.b. The fields agree, so the first that has a sign decides.
  for (const unit of DURATION_UNITS) {
    if (duration[unit] < 0) return -1;
    if (duration[unit] > 0) return 1;
  }
  // 2. No time at all.
  return 0;
}

/**
 * Checks the signs and sizes of the ten fields, which come as one record.
 * @spec 13.5.5 https://tc39.es/ecma402/#sec-isvalidduration
 */
function IsValidDuration(duration: DurationRecord): boolean {
  // 1. None so far.
  let sign = 0;
  // 2. Zero goes with either sign.
  for (const unit of DURATION_UNITS) {
    const v = duration[unit];
    // 2.a. The exact arithmetic below needs this.
    if (!Number.isFinite(v)) return false;
    // 2.b-2.c.ii. No field may oppose an earlier one.
    if (v * sign < 0) return false;
    sign ||= Math.sign(v);
  }
  // 3-5. These have no fixed length, so each has its own limit.
  const { years, months, weeks } = duration;
  if ([years, months, weeks].some((v) => Math.abs(v) >= 2 ** 32)) return false;
  // 6. Counted in nanoseconds, to be exact.
  const hours = BigInt(duration.days) * 24n + BigInt(duration.hours);
  const seconds = (hours * 60n + BigInt(duration.minutes)) * 60n + BigInt(duration.seconds);
  const milliseconds = seconds * 1000n + BigInt(duration.milliseconds);
  const microseconds = milliseconds * 1000n + BigInt(duration.microseconds);
  const nanoseconds = microseconds * 1000n + BigInt(duration.nanoseconds);
  // 8-9. The whole seconds must be a safe integer.
  return (sign < 0 ? -nanoseconds : nanoseconds) < 2n ** 53n * 10n ** 9n;
}
