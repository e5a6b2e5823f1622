import {
  type Arguments,
  builtinConstructor,
  DateKind,
  hasKind,
  type JSObject,
  MakeDate,
  MakeDay,
  MakeFullYear,
  MakeTime,
  method,
  OrdinaryCreateFromConstructor,
  TimeClip,
  ToNumber,
  ToPrimitive,
  ToString,
  UTC,
  type Value,
  variadic,
} from '../../../../abstract-ops/index.ts';
import { SystemUTCEpochMilliseconds } from '../../../../abstract-ops/temporal/index.ts';
import { ToDateString } from './21.4.4-conversions.ts';
import { parseDate } from './date-parser.ts';

export const dateConstructorDefinition = builtinConstructor({
  name: 'Date',
  length: 7,
  steps: DateConstructor,
  prototype: '%Date.prototype%',
  properties: () => [
    method('now', 0, Date_now),
    method('parse', 1, Date_parse),
    method('UTC', 7, variadic(Date_UTC)),
  ],
});

/**
 * Makes a Date from the clock, from one value, or from the fields of a local time.
 * @spec 21.4.2.1 https://tc39.es/ecma262/#sec-date
 * @spec 14.7.1 https://tc39.es/proposal-temporal/#sec-temporal-date
 */
function DateConstructor(values: Arguments, newTarget: JSObject | undefined): Value {
  // Temporal: the current time comes from the operation that Temporal.Now shares.
  // 1. Date was called without `new`, so the arguments are ignored.
  if (newTarget === undefined) {
    // 1.a. Read the host's clock.
    const now = SystemUTCEpochMilliseconds();
    // 1.b. Return the time as a string.
    return ToDateString(now);
  }
  // 2. Count the arguments, which picks one of three forms.
  const numberOfArgs = values.length;
  let dv: number;
  // 3. There are no arguments.
  if (numberOfArgs === 0) {
    // 3.a. Read the host's clock.
    dv = SystemUTCEpochMilliseconds();
  }
  // 4. There is one argument: a Date, a string or a time value.
  else if (numberOfArgs === 1) {
    // 4.a. Take that argument.
    const value = values[0];
    let tv: number;
    // 4.b. It is a Date, which would lose its milliseconds if converted.
    if (hasKind(value, DateKind)) {
      // 4.b.i. Copy its time value.
      tv = value.data.dateValue;
    } else {
      // 4.c.i. Convert the argument to a primitive.
      const v = ToPrimitive(value);
      // 4.c.ii-4.c.ii.2. It is a string: parse it as a date, even if it is all digits.
      if (typeof v === 'string') tv = parseDate(v);
      // 4.c.iii.1. Convert it to a count of milliseconds.
      else tv = ToNumber(v);
    }
    // 4.d. Check the range: a time too far out makes the date invalid.
    dv = TimeClip(tv);
  } else {
    // 5.b. Convert the year to a Number.
    const y = ToNumber(values[0]);
    // 5.c. Convert the month, counted from 0, to a Number.
    const m = ToNumber(values[1]);
    let dt: number;
    // 5.d. A day was given: convert it. The default is 1.
    if (numberOfArgs > 2) dt = ToNumber(values[2]);
    else dt = 1;
    let h: number;
    // 5.e. Hours were given: convert them. The default is 0.
    if (numberOfArgs > 3) h = ToNumber(values[3]);
    else h = 0;
    let min: number;
    // 5.f. Minutes were given: convert them. The default is 0.
    if (numberOfArgs > 4) min = ToNumber(values[4]);
    else min = 0;
    let s: number;
    // 5.g. Seconds were given: convert them. The default is 0.
    if (numberOfArgs > 5) s = ToNumber(values[5]);
    else s = 0;
    let milli: number;
    // 5.h. Milliseconds were given: convert them. The default is 0.
    if (numberOfArgs > 6) milli = ToNumber(values[6]);
    else milli = 0;
    // 5.i. Read a year from 0 to 99 as 1900 to 1999.
    const yr = MakeFullYear(y);
    // 5.j. Combine the fields. One that is out of range carries into the next.
    const finalDate = MakeDate(MakeDay(yr, m, dt), MakeTime(h, min, s, milli));
    // 5.k. Convert from local time to UTC, and check the range.
    dv = TimeClip(UTC(finalDate));
  }
  // 6-8. Return a new Date that holds the time value.
  return OrdinaryCreateFromConstructor(newTarget, '%Date.prototype%', DateKind, { dateValue: dv });
}

/**
 * The current time, by the embedder's clock.
 * @spec 21.4.3.1 https://tc39.es/ecma262/#sec-date.now
 * @spec 14.8.1 https://tc39.es/proposal-temporal/#sec-temporal-date.now
 */
function Date_now(): number {
  // Temporal: always a valid time value, and in step with Temporal.Now.
  return SystemUTCEpochMilliseconds();
}

/**
 * Reads a date as a time value, or gives NaN.
 * @spec 21.4.3.2 https://tc39.es/ecma262/#sec-date.parse
 */
function Date_parse(_thisValue: Value, string: Value): number {
  return parseDate(ToString(string));
}

/**
 * The time value for the fields of a UTC time.
 * @spec 21.4.3.4 https://tc39.es/ecma262/#sec-date.utc
 */
function Date_UTC(_thisValue: Value, args: Arguments): number {
  // 1. Convert the year to a Number.
  const y = ToNumber(args[0]);
  let m: number;
  // 2. A month was given: convert it. The default is January.
  if (args.length > 1) m = ToNumber(args[1]);
  else m = 0;
  let dt: number;
  // 3. A day was given: convert it. The default is 1.
  if (args.length > 2) dt = ToNumber(args[2]);
  else dt = 1;
  let h: number;
  // 4. Hours were given: convert them. The default is 0.
  if (args.length > 3) h = ToNumber(args[3]);
  else h = 0;
  let min: number;
  // 5. Minutes were given: convert them. The default is 0.
  if (args.length > 4) min = ToNumber(args[4]);
  else min = 0;
  let s: number;
  // 6. Seconds were given: convert them. The default is 0.
  if (args.length > 5) s = ToNumber(args[5]);
  else s = 0;
  let milli: number;
  // 7. Milliseconds were given: convert them. The default is 0.
  if (args.length > 6) milli = ToNumber(args[6]);
  else milli = 0;
  // 8. Read a year from 0 to 99 as 1900 to 1999.
  const yr = MakeFullYear(y);
  // 9. Combine the fields into a time value, and return it as a Number.
  return TimeClip(MakeDate(MakeDay(yr, m, dt), MakeTime(h, min, s, milli)));
}
