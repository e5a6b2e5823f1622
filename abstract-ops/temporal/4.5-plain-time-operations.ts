import {
  describe,
  Get,
  hasKind,
  intrinsic,
  isObject,
  type JSObject,
  OrdinaryCreateFromConstructor,
  typeError,
  type Value,
} from '../index.ts';
import {
  FormatTimeString,
  GetISODateTimeFor,
  GetOptionsObject,
  GetTemporalOverflowOption,
  invalidTimeError,
  notConvertibleError,
  nsPerDay,
  type Overflow,
  ParseISODateTime,
  PlainDateTimeKind,
  type PlainTime,
  PlainTimeKind,
  type Precision,
  type TimeDuration,
  TimeDurationFromComponents,
  type TimeRecord,
  type TimeUnit,
  ToIntegerWithTruncation,
  ZonedDateTimeKind,
} from './index.ts';
import { clamp, modulo } from '../small-integers.ts';

/** The fields of a time as they were given, which may be out of range. */
export type TemporalTimeLike = Record<TimeUnit, number>;

/**
 * Packs a time of day that is known to be valid.
 * @spec 4.5.2 https://tc39.es/proposal-temporal/#sec-temporal-createtimerecord
 */
export function CreateTimeRecord(
  hour: number,
  minute: number,
  second: number,
  millisecond: number,
  microsecond: number,
  nanosecond: number,
  deltaDays?: number,
): TimeRecord {
  // 1. No count of days is given: use zero. Only balancing and rounding give one.
  deltaDays ??= 0;
  // 3. Gather the fields in a record.
  return { days: deltaDays, hour, minute, second, millisecond, microsecond, nanosecond };
}

/**
 * The time 00:00.
 * @spec 4.5.3 https://tc39.es/proposal-temporal/#sec-temporal-midnighttimerecord
 */
export function MidnightTimeRecord(): TimeRecord {
  // 1. Return the time 00:00.
  return { days: 0, hour: 0, minute: 0, second: 0, millisecond: 0, microsecond: 0, nanosecond: 0 };
}

/**
 * The time 12:00.
 * @spec 4.5.4 https://tc39.es/proposal-temporal/#sec-temporal-noontimerecord
 */
export function NoonTimeRecord(): TimeRecord {
  // 1. Return the time 12:00.
  return { days: 0, hour: 12, minute: 0, second: 0, millisecond: 0, microsecond: 0, nanosecond: 0 };
}

/**
 * The nanoseconds from one time to another on the same day.
 * @spec 4.5.5 https://tc39.es/proposal-temporal/#sec-temporal-differencetime
 */
export function DifferenceTime(time1: TimeRecord, time2: TimeRecord): TimeDuration {
  // 1. Subtract the hours.
  const hours = time2.hour - time1.hour;
  // 2. Subtract the minutes.
  const minutes = time2.minute - time1.minute;
  // 3. Subtract the seconds.
  const seconds = time2.second - time1.second;
  // 4. Subtract the milliseconds.
  const milliseconds = time2.millisecond - time1.millisecond;
  // 5. Subtract the microseconds.
  const microseconds = time2.microsecond - time1.microsecond;
  // 6. Subtract the nanoseconds.
  const nanoseconds = time2.nanosecond - time1.nanosecond;
  // 7. Sum the differences in nanoseconds, which sorts out their mixed signs.
  const timeDuration = TimeDurationFromComponents(
    hours,
    minutes,
    seconds,
    milliseconds,
    microseconds,
    nanoseconds,
  );
  // 9. Return the difference, which is less than a day.
  return timeDuration;
}

/**
 * Makes a new time from a Temporal object, a property bag or a string.
 * @spec 4.5.6 https://tc39.es/proposal-temporal/#sec-temporal-totemporaltime
 */
export function ToTemporalTime(item: Value, options?: Value): PlainTime {
  // 1. Host: an omitted `options` argument is undefined already.
  let result: TimeRecord;
  // 2. The item is an object: take its slots or its fields.
  if (isObject(item)) {
    // 2.a. The item is a PlainDate already.
    if (hasKind(item, PlainTimeKind)) {
      // 2.a.i. Check that the options are an object or undefined.
      const resolvedOptions = GetOptionsObject(options);
      // 2.a.ii. Check the `overflow` option, though it has no effect here.
      GetTemporalOverflowOption(resolvedOptions);
      // 2.a.iii. Return a copy, never the same object.
      return CreateTemporalTime(item.data.time);
    }
    // 2.b. The item is a PlainDateTime.
    if (hasKind(item, PlainDateTimeKind)) {
      // 2.b.i. Check that the options are an object or undefined.
      const resolvedOptions = GetOptionsObject(options);
      // 2.b.ii. Check the `overflow` option, though it has no effect here.
      GetTemporalOverflowOption(resolvedOptions);
      // 2.b.iii. Make a PlainTime, dropping the date.
      return CreateTemporalTime(item.data.isoDateTime.time);
    }
    // 2.c. The item is a ZonedDateTime: use the time in its zone.
    if (hasKind(item, ZonedDateTimeKind)) {
      // 2.c.i. Find the date and time that the zone's clocks show.
      const isoDateTime = GetISODateTimeFor(item.data.timeZone, item.data.epochNanoseconds);
      // 2.c.ii. Check that the options are an object or undefined.
      const resolvedOptions = GetOptionsObject(options);
      // 2.c.iii. Check the `overflow` option, though it has no effect here.
      GetTemporalOverflowOption(resolvedOptions);
      // 2.c.iv. Make a PlainTime, dropping the date and the zone.
      return CreateTemporalTime(isoDateTime.time);
    }
    // 2.d. Read the time's fields from the object. A missing field is zero.
    const { hour, minute, second, millisecond, microsecond, nanosecond } =
      ToTemporalTimeRecord(item);
    // 2.e. Check that the options are an object or undefined.
    const resolvedOptions = GetOptionsObject(options);
    // 2.f. Read the `overflow` option, which says whether a field out of range is clamped or refused.
    const overflow = GetTemporalOverflowOption(resolvedOptions);
    // 2.g. Clamp or refuse any field that is out of range.
    result = RegulateTime(hour, minute, second, millisecond, microsecond, nanosecond, overflow);
  } else {
    // 3.a. Only an object or a string will do: anything else is a TypeError.
    if (typeof item !== 'string') throw notConvertibleError(item, 'PlainTime');
    // 3.b. Parse the string as a time. Text that could be a date, such as 1214, needs a T in front.
    const parseResult = ParseISODateTime(item, ['TemporalTimeString']);
    // 3.d. Take the string's time of day.
    result = parseResult.time as TimeRecord;
    // 3.f. Check that the options are an object or undefined.
    const resolvedOptions = GetOptionsObject(options);
    // 3.g. Check the `overflow` option, though it has no effect here.
    GetTemporalOverflowOption(resolvedOptions);
  }
  // 4. Make the PlainTime.
  return CreateTemporalTime(result);
}

/**
 * Converts an optional argument to a time of day.
 * @spec 4.5.7 https://tc39.es/proposal-temporal/#sec-temporal-totimerecordormidnight
 */
export function ToTimeRecordOrMidnight(item: Value): TimeRecord {
  // 1. No time is given: use midnight.
  if (item === undefined) return MidnightTimeRecord();
  // 2-3. Convert the value to a time, clamping any field that is out of range.
  return ToTemporalTime(item).data.time;
}

/**
 * Applies the `overflow` option to the fields of a time.
 * @spec 4.5.8 https://tc39.es/proposal-temporal/#sec-temporal-regulatetime
 */
export function RegulateTime(
  hour: number,
  minute: number,
  second: number,
  millisecond: number,
  microsecond: number,
  nanosecond: number,
  overflow: Overflow,
): TimeRecord {
  // 1. The option is "constrain": clamp each field to its range.
  if (overflow === 'constrain') {
    // 1.a. Clamp the hour to 0 through 23.
    hour = clamp(hour, 0, 23);
    // 1.b. Clamp the minute to 0 through 59.
    minute = clamp(minute, 0, 59);
    // 1.c. Clamp the second to 0 through 59, so a leap second becomes the one before.
    second = clamp(second, 0, 59);
    // 1.d. Clamp the millisecond to 0 through 999.
    millisecond = clamp(millisecond, 0, 999);
    // 1.e. Clamp the microsecond to 0 through 999.
    microsecond = clamp(microsecond, 0, 999);
    // 1.f. Clamp the nanosecond to 0 through 999.
    nanosecond = clamp(nanosecond, 0, 999);
  } else {
    // 2.b. There is no such time of day: throw a RangeError.
    if (!IsValidTime(hour, minute, second, millisecond, microsecond, nanosecond)) {
      throw invalidTimeError(hour, minute, second, millisecond, microsecond, nanosecond);
    }
  }
  // 3. Gather the fields, now valid, in a record.
  return CreateTimeRecord(hour, minute, second, millisecond, microsecond, nanosecond);
}

/**
 * Whether a clock can show these fields.
 * @spec 4.5.9 https://tc39.es/proposal-temporal/#sec-temporal-isvalidtime
 */
export function IsValidTime(
  hour: number,
  minute: number,
  second: number,
  millisecond: number,
  microsecond: number,
  nanosecond: number,
): boolean {
  // 1. The hour is not from 0 to 23: the time is invalid.
  if (hour < 0 || hour > 23) return false;
  // 2. The minute is not from 0 to 59: the time is invalid.
  if (minute < 0 || minute > 59) return false;
  // 3. The second is not from 0 to 59: the time is invalid. Temporal has no leap seconds.
  if (second < 0 || second > 59) return false;
  // 4. The millisecond is not from 0 to 999: the time is invalid.
  if (millisecond < 0 || millisecond > 999) return false;
  // 5. The microsecond is not from 0 to 999: the time is invalid.
  if (microsecond < 0 || microsecond > 999) return false;
  // 6. The nanosecond is not from 0 to 999: the time is invalid.
  if (nanosecond < 0 || nanosecond > 999) return false;
  // 7. Every field is in range: the time is valid.
  return true;
}

/**
 * Carries and borrows between the fields of a time until each is in range.
 * @spec 4.5.10 https://tc39.es/proposal-temporal/#sec-temporal-balancetime
 */
export function BalanceTime(
  hour: number,
  minute: number,
  second: number,
  millisecond: number,
  microsecond: number,
  nanosecond: number | bigint,
): TimeRecord {
  // Whole days are set aside first, which leaves few enough nanoseconds for a host number.
  let wholeDays = 0;
  if (typeof nanosecond === 'bigint') {
    wholeDays = Number(nanosecond / nsPerDay);
    nanosecond = Number(nanosecond % nsPerDay);
  }
  // 1. Carry whole microseconds out of the nanoseconds, or borrow if they are negative.
  microsecond += Math.floor(nanosecond / 1000);
  // 2. Keep the nanoseconds that are left over.
  nanosecond = modulo(nanosecond, 1000);
  // 3. Carry whole milliseconds out of the microseconds, or borrow if they are negative.
  millisecond += Math.floor(microsecond / 1000);
  // 4. Keep the microseconds that are left over.
  microsecond = modulo(microsecond, 1000);
  // 5. Carry whole seconds out of the milliseconds, or borrow if they are negative.
  second += Math.floor(millisecond / 1000);
  // 6. Keep the milliseconds that are left over.
  millisecond = modulo(millisecond, 1000);
  // 7. Carry whole minutes out of the seconds, or borrow if they are negative.
  minute += Math.floor(second / 60);
  // 8. Keep the seconds that are left over.
  second = modulo(second, 60);
  // 9. Carry whole hours out of the minutes, or borrow if they are negative.
  hour += Math.floor(minute / 60);
  // 10. Keep the minutes that are left over.
  minute = modulo(minute, 60);
  // 11. Carry whole days out of the hours, or borrow if they are negative.
  const deltaDays = wholeDays + Math.floor(hour / 24);
  // 12. Keep the hours that are left over.
  hour = modulo(hour, 24);
  // 13. Return the balanced time, with the days that were carried.
  return CreateTimeRecord(hour, minute, second, millisecond, microsecond, nanosecond, deltaDays);
}

/**
 * Makes a Temporal.PlainTime.
 * @spec 4.5.11 https://tc39.es/proposal-temporal/#sec-temporal-createtemporaltime
 */
export function CreateTemporalTime(time: TimeRecord, newTarget?: JSObject): PlainTime {
  // 1. No constructor is given: use the built-in one.
  newTarget ??= intrinsic('%Temporal.PlainTime%');
  // 2-4. Create the PlainTime and store its time.
  return OrdinaryCreateFromConstructor(newTarget, '%Temporal.PlainTime.prototype%', PlainTimeKind, {
    time,
  });
}

export function ToTemporalTimeRecord(
  temporalTimeLike: JSObject,
  completeness?: 'complete',
): TemporalTimeLike;
export function ToTemporalTimeRecord(
  temporalTimeLike: JSObject,
  completeness: 'partial',
): Partial<TemporalTimeLike>;
/**
 * Reads the fields of a time from a property bag.
 * @spec 4.5.12 https://tc39.es/proposal-temporal/#sec-temporal-totemporaltimerecord
 */
export function ToTemporalTimeRecord(
  temporalTimeLike: JSObject,
  completeness?: 'partial' | 'complete',
): Partial<TemporalTimeLike> {
  let result: Partial<TemporalTimeLike>;
  // 1. The caller did not say otherwise: a complete time is wanted.
  completeness ??= 'complete';
  // 2-2.a. A complete time is wanted: start with every field at zero.
  if (completeness === 'complete') {
    result = { hour: 0, minute: 0, second: 0, millisecond: 0, microsecond: 0, nanosecond: 0 };
  } else {
    // 3.a. Start with no field set.
    result = {};
  }
  // 4. No field has been found yet.
  let any = false;
  // 5. Read the `hour` property.
  const hour = Get(temporalTimeLike, 'hour');
  // 6. The hour is given.
  if (hour !== undefined) {
    // 6.a. Convert the hour to an integer, cutting off any fraction.
    result.hour = ToIntegerWithTruncation(hour);
    // 6.b. Note that a field was found.
    any = true;
  }
  // 7. Read the `microsecond` property.
  const microsecond = Get(temporalTimeLike, 'microsecond');
  // 8. The microsecond is given.
  if (microsecond !== undefined) {
    // 8.a. Convert the microsecond to an integer, cutting off any fraction.
    result.microsecond = ToIntegerWithTruncation(microsecond);
    // 8.b. Note that a field was found.
    any = true;
  }
  // 9. Read the `millisecond` property.
  const millisecond = Get(temporalTimeLike, 'millisecond');
  // 10. The millisecond is given.
  if (millisecond !== undefined) {
    // 10.a. Convert the millisecond to an integer, cutting off any fraction.
    result.millisecond = ToIntegerWithTruncation(millisecond);
    // 10.b. Note that a field was found.
    any = true;
  }
  // 11. Read the `minute` property.
  const minute = Get(temporalTimeLike, 'minute');
  // 12. The minute is given.
  if (minute !== undefined) {
    // 12.a. Convert the minute to an integer, cutting off any fraction.
    result.minute = ToIntegerWithTruncation(minute);
    // 12.b. Note that a field was found.
    any = true;
  }
  // 13. Read the `nanosecond` property.
  const nanosecond = Get(temporalTimeLike, 'nanosecond');
  // 14. The nanosecond is given.
  if (nanosecond !== undefined) {
    // 14.a. Convert the nanosecond to an integer, cutting off any fraction.
    result.nanosecond = ToIntegerWithTruncation(nanosecond);
    // 14.b. Note that a field was found.
    any = true;
  }
  // 15. Read the `second` property.
  const second = Get(temporalTimeLike, 'second');
  // 16. The second is given.
  if (second !== undefined) {
    // 16.a. Convert the second to an integer, cutting off any fraction.
    result.second = ToIntegerWithTruncation(second);
    // 16.b. Note that a field was found.
    any = true;
  }
  // 17. No time field was found: throw a TypeError.
  if (!any) {
    const fields = 'hour, minute, second, millisecond, microsecond or nanosecond';
    throw typeError(`A time needs ${fields}, but ${describe(temporalTimeLike)} has none of them`);
  }
  // 18. Return the fields, whose ranges are not yet checked.
  return result;
}

/**
 * Writes a time as `12:30`, `12:30:45` or `12:30:45.5`.
 * @spec 4.5.13 https://tc39.es/proposal-temporal/#sec-temporal-timerecordtostring
 */
export function TimeRecordToString(time: TimeRecord, precision: Precision): string {
  // 1. Join the milliseconds, microseconds and nanoseconds into one fraction of a second.
  const subSecondNanoseconds = time.millisecond * 1e6 + time.microsecond * 1e3 + time.nanosecond;
  // 2. This cuts digits off: any rounding was done before.
  return FormatTimeString(time.hour, time.minute, time.second, subSecondNanoseconds, precision);
}
