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

/** Converts an argument if it is present, even as `undefined`. */
export function optionalNumber(args: Arguments, index: number): number | undefined {
  return index < args.length ? ToNumber(args[index]) : undefined;
}

/**
 * Makes a Date from the clock, from one value, or from the fields of a local time.
 * @spec 21.4.2.1 https://tc39.es/ecma262/#sec-date
 * @spec 14.7.1 https://tc39.es/proposal-temporal/#sec-temporal-date
 */
function DateConstructor(values: Arguments, newTarget: JSObject | undefined): Value {
  // Temporal: the current time comes from the operation that Temporal.Now shares.
  // 1-1.b. Without `new` the arguments are ignored, and the result is a string.
  if (newTarget === undefined) return ToDateString(SystemUTCEpochMilliseconds());
  // 2. Picks one of three forms.
  const numberOfArgs = values.length;
  let dv: number;
  // 3. `new Date(undefined)` does not count.
  if (numberOfArgs === 0) {
    // 3.a. The embedder's clock.
    dv = SystemUTCEpochMilliseconds();
  } else if (numberOfArgs === 1) {
    // 4-4.a. A Date, a string or a time value.
    const value = values[0];
    let tv: number;
    // 4.b. Converting it would go through a string, and lose the milliseconds.
    if (hasKind(value, DateKind)) {
      // 4.b.i. A copy.
      tv = value.data.dateValue;
    } else {
      // 4.c.i. With no hint.
      const v = ToPrimitive(value);
      // 4.c.ii-4.c.iii.1. A string of digits is a date, not a count of milliseconds.
      tv = typeof v === 'string' ? parseDate(v) : ToNumber(v);
    }
    // 4.d. Out of range gives an invalid date, not an exception.
    dv = TimeClip(tv);
  } else {
    // 5.b-5.c. The year, and the month counted from 0.
    const y = ToNumber(values[0]);
    const m = ToNumber(values[1]);
    // 5.d. The day is counted from 1.
    const dt = optionalNumber(values, 2) ?? 1;
    // 5.e-5.h. Midnight by default.
    const h = optionalNumber(values, 3) ?? 0;
    const min = optionalNumber(values, 4) ?? 0;
    const s = optionalNumber(values, 5) ?? 0;
    const milli = optionalNumber(values, 6) ?? 0;
    // 5.i. 99 means 1999.
    const yr = MakeFullYear(y);
    // 5.j. A field that is out of range carries into the next.
    const finalDate = MakeDate(MakeDay(yr, m, dt), MakeTime(h, min, s, milli));
    // 5.k. The fields were in local time.
    dv = TimeClip(UTC(finalDate));
  }
  // 6-8. The prototype is looked up after all conversions.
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
  // 1. A lone argument is a year here, unlike in the constructor.
  const y = ToNumber(args[0]);
  // 2-3. The first of January by default.
  const m = optionalNumber(args, 1) ?? 0;
  const dt = optionalNumber(args, 2) ?? 1;
  // 4-7. Midnight by default.
  const h = optionalNumber(args, 3) ?? 0;
  const min = optionalNumber(args, 4) ?? 0;
  const s = optionalNumber(args, 5) ?? 0;
  const milli = optionalNumber(args, 6) ?? 0;
  // 8. 99 means 1999.
  const yr = MakeFullYear(y);
  // 9. A number, not a Date.
  return TimeClip(MakeDate(MakeDay(yr, m, dt), MakeTime(h, min, s, milli)));
}
