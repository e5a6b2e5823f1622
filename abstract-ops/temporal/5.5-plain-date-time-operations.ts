import {
  DateFromTime,
  describe,
  hasKind,
  HourFromTime,
  intrinsic,
  isObject,
  type JSObject,
  MinFromTime,
  MonthFromTime,
  msFromTime,
  OrdinaryCreateFromConstructor,
  rangeError,
  SecFromTime,
  type ThrowCompletion,
  ToZeroPaddedDecimalString,
  typeError,
  type Value,
  YearFromTime,
} from '../index.ts';
import {
  AddDaysToISODate,
  BalanceTime,
  CalendarDateFromFields,
  type CalendarFields,
  type CalendarType,
  CanonicalizeCalendar,
  CompareISODate,
  CompareTimeRecord,
  CreateISODateRecord,
  CreateTimeRecord,
  FormatCalendarAnnotation,
  FormatTimeString,
  GetISODateTimeFor,
  GetOptionsObject,
  GetTemporalCalendarIdentifierWithISODefault,
  GetTemporalOverflowOption,
  GetUTCEpochNanoseconds,
  type ISODate,
  type ISODateTime,
  ISODateToEpochDays,
  MidnightTimeRecord,
  nsMaxInstant,
  nsMinInstant,
  nsPerDay,
  type Overflow,
  PadISOYear,
  ParseISODateTime,
  PlainDateKind,
  type PlainDateTime,
  PlainDateTimeKind,
  type Precision,
  PrepareCalendarFields,
  RegulateTime,
  type RoundingMode,
  RoundTime,
  type ShowCalendar,
  type Sign,
  type TimeRecord,
  type TimeUnit,
  ZonedDateTimeKind,
} from './index.ts';

/**
 * Splits a time value of `Date` into a date and a time of day.
 * @spec 5.5.2 https://tc39.es/proposal-temporal/#sec-temporal-timevaluetoisodatetimerecord
 */
export function TimeValueToISODateTimeRecord(t: number): ISODateTime {
  // 1. Take the date from the time value, adding 1 to the month, which `Date` counts from zero.
  const isoDate = CreateISODateRecord(YearFromTime(t), MonthFromTime(t) + 1, DateFromTime(t));
  // 2. Take the time of day from the time value, which has nothing finer than milliseconds.
  const time = CreateTimeRecord(
    HourFromTime(t),
    MinFromTime(t),
    SecFromTime(t),
    msFromTime(t),
    0,
    0,
  );
  // 3. Return the date and time.
  return { isoDate, time };
}

/**
 * Pairs a date with a time of day.
 * @spec 5.5.3 https://tc39.es/proposal-temporal/#sec-temporal-combineisodateandtimerecord
 */
export function CombineISODateAndTimeRecord(isoDate: ISODate, time: TimeRecord): ISODateTime {
  // 2. Return the date and time as one record.
  return { isoDate, time };
}

/**
 * Whether some offset from UTC could make this reading of the clock a valid instant.
 * @spec 5.5.4 https://tc39.es/proposal-temporal/#sec-temporal-isodatetimewithinlimits
 */
export function ISODateTimeWithinLimits(isoDateTime: ISODateTime): boolean {
  const { year, month, day } = isoDateTime.isoDate;
  // 1. A coarse test first. The count for a huge year may not even be finite.
  if (!(Math.abs(ISODateToEpochDays(year, month - 1, day)) <= 1e8 + 1)) return false;
  // 2. Read as if in UTC.
  const ns = GetUTCEpochNanoseconds(isoDateTime);
  // 3. It is a day or more before the earliest instant: it is out of range.
  if (ns <= nsMinInstant - nsPerDay) return false;
  // 4. It is a day or more after the latest instant: it is out of range.
  if (ns >= nsMaxInstant + nsPerDay) return false;
  // 5. The date-time is within range: return true.
  return true;
}

/** The error for a date and time that `ISODateTimeWithinLimits` refuses. */
export function dateTimeRangeError(isoDateTime: ISODateTime): ThrowCompletion {
  const text = ISODateTimeToString(isoDateTime, 'iso8601', 'auto', 'never');
  return rangeError(`${text} is outside the range of dates and times that Temporal supports`);
}

/**
 * Turns the fields of a property bag into a date and a time of day.
 * @spec 5.5.5 https://tc39.es/proposal-temporal/#sec-temporal-interprettemporaldatetimefields
 */
export function InterpretTemporalDateTimeFields(
  calendar: CalendarType,
  fields: CalendarFields,
  overflow: Overflow,
): ISODateTime {
  // 1. Find the ISO date for the date fields.
  const isoDate = CalendarDateFromFields(calendar, fields, overflow);
  // 2. Clamp or refuse time fields that are out of range.
  const time = RegulateTime(
    fields.hour!,
    fields.minute!,
    fields.second!,
    fields.millisecond!,
    fields.microsecond!,
    fields.nanosecond!,
    overflow,
  );
  // 3. Combine the date and time, not yet checked for range.
  return CombineISODateAndTimeRecord(isoDate, time);
}

/**
 * Makes a new PlainDateTime from a Temporal object, a property bag or a string.
 * @spec 5.5.6 https://tc39.es/proposal-temporal/#sec-temporal-totemporaldatetime
 */
export function ToTemporalDateTime(item: Value, options?: Value): PlainDateTime {
  // 1. Host: an omitted `options` argument is undefined already.
  // 2. Temporal's own objects are read through their slots, not their getters.
  if (isObject(item)) {
    // 2.a. The item is a PlainDateTime.
    if (hasKind(item, PlainDateTimeKind)) {
      // 2.a.i. Check that the options are an object or undefined.
      const resolvedOptions = GetOptionsObject(options);
      // 2.a.ii. Check the `overflow` option, though it has no effect here.
      GetTemporalOverflowOption(resolvedOptions);
      // 2.a.iii. Return a new PlainDateTime with the same date, time and calendar.
      return CreateTemporalDateTime(item.data.isoDateTime, item.data.calendar);
    }
    // 2.b. The item is a ZonedDateTime.
    if (hasKind(item, ZonedDateTimeKind)) {
      // 2.b.i. Find the date and time that the zone's clocks show.
      const isoDateTime = GetISODateTimeFor(item.data.timeZone, item.data.epochNanoseconds);
      // 2.b.ii. Check that the options are an object or undefined.
      const resolvedOptions = GetOptionsObject(options);
      // 2.b.iii. Check the `overflow` option, though it has no effect here.
      GetTemporalOverflowOption(resolvedOptions);
      // 2.b.iv. Make a PlainDateTime, dropping the zone.
      return CreateTemporalDateTime(isoDateTime, item.data.calendar);
    }
    // 2.c. The item is a PlainDate.
    if (hasKind(item, PlainDateKind)) {
      // 2.c.i. Check that the options are an object or undefined.
      const resolvedOptions = GetOptionsObject(options);
      // 2.c.ii. Check the `overflow` option, though it has no effect here.
      GetTemporalOverflowOption(resolvedOptions);
      // 2.c.iii. Take midnight on that date.
      const isoDateTime = CombineISODateAndTimeRecord(item.data.isoDate, MidnightTimeRecord());
      // 2.c.iv. Make the PlainDateTime. One out of range is a RangeError.
      return CreateTemporalDateTime(isoDateTime, item.data.calendar);
    }
    // 2.d. Read the object's calendar, which decides which fields to read.
    const calendar = GetTemporalCalendarIdentifierWithISODefault(item);
    // 2.e. Read the date and time fields. A missing time field becomes zero.
    const fields = PrepareCalendarFields(
      calendar,
      item,
      ['year', 'month', 'monthCode', 'day'],
      ['hour', 'minute', 'second', 'millisecond', 'microsecond', 'nanosecond'],
      [],
    );
    // 2.f. Check that the options are an object or undefined.
    const resolvedOptions = GetOptionsObject(options);
    // 2.g. Read the `overflow` option, which says whether a field out of range is clamped or refused.
    const overflow = GetTemporalOverflowOption(resolvedOptions);
    // 2.h. Work out the date and time from the fields.
    const result = InterpretTemporalDateTimeFields(calendar, fields, overflow);
    // 2.i. Make the PlainDateTime, which checks the range.
    return CreateTemporalDateTime(result, calendar);
  }
  // 3. The item is neither an object nor a string: throw a TypeError.
  if (typeof item !== 'string') {
    throw typeError(`Cannot convert ${describe(item)} to a Temporal.PlainDateTime`);
  }
  // 4. Parse the string. An offset or a zone is allowed and ignored, but `Z` is refused.
  const result = ParseISODateTime(item, ['TemporalDateTimeString[~Zoned]']);
  let time: TimeRecord;
  // 5. The string has no time: use midnight.
  if (result.time === 'start-of-day') time = MidnightTimeRecord();
  else time = result.time;
  // 6. Take the calendar from the string's `u-ca` annotation.
  let calendarName = result.calendar;
  // 7. The string names no calendar: use ISO 8601.
  calendarName ??= 'iso8601';
  // 8. Find the calendar's canonical name. An unknown one is a RangeError.
  const calendar = CanonicalizeCalendar(calendarName);
  // 9. Check that the options are an object or undefined.
  const resolvedOptions = GetOptionsObject(options);
  // 10. Check the `overflow` option, though it has no effect here.
  GetTemporalOverflowOption(resolvedOptions);
  // 11. Take the string's year, month and day, which are an ISO date whatever the calendar.
  const isoDate = CreateISODateRecord(result.year!, result.month, result.day);
  // 12-13. Make the PlainDateTime, which checks the range.
  return CreateTemporalDateTime(CombineISODateAndTimeRecord(isoDate, time), calendar);
}

/**
 * Carries time fields that are out of range into the date.
 * @spec 5.5.7 https://tc39.es/proposal-temporal/#sec-temporal-balanceisodatetime
 */
export function BalanceISODateTime(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
  millisecond: number,
  microsecond: number,
  nanosecond: number,
): ISODateTime {
  // 1. Carry overflow through the time fields into days.
  const balancedTime = BalanceTime(hour, minute, second, millisecond, microsecond, nanosecond);
  // 2. Add the days that the time carried to the date.
  const balancedDate = AddDaysToISODate(CreateISODateRecord(year, month, day), balancedTime.days);
  // 3. Combine the date and time, not yet checked for range.
  return CombineISODateAndTimeRecord(balancedDate, balancedTime);
}

/**
 * Allocates a PlainDateTime.
 * @spec 5.5.8 https://tc39.es/proposal-temporal/#sec-temporal-createtemporaldatetime
 */
export function CreateTemporalDateTime(
  isoDateTime: ISODateTime,
  calendar: CalendarType,
  newTarget?: JSObject,
): PlainDateTime {
  // 1. The date-time is out of range: throw a RangeError.
  if (!ISODateTimeWithinLimits(isoDateTime)) throw dateTimeRangeError(isoDateTime);
  // 2. No constructor is given: use the built-in one.
  newTarget ??= intrinsic('%Temporal.PlainDateTime%');
  // 3-6. Create the object and fill its slots.
  return OrdinaryCreateFromConstructor(
    newTarget,
    '%Temporal.PlainDateTime.prototype%',
    PlainDateTimeKind,
    { isoDateTime, calendar },
  );
}

/**
 * Writes a date and time in the form `2020-01-31T12:30:00`.
 * @spec 5.5.9 https://tc39.es/proposal-temporal/#sec-temporal-isodatetimetostring
 */
export function ISODateTimeToString(
  isoDateTime: ISODateTime,
  calendar: CalendarType,
  precision: Precision,
  showCalendar: ShowCalendar,
): string {
  const { isoDate, time } = isoDateTime;
  // 1. Write the year in four digits, or a sign and six.
  const yearString = PadISOYear(isoDate.year);
  // 2. Write the ISO month in two digits, whatever the calendar.
  const monthString = ToZeroPaddedDecimalString(isoDate.month, 2);
  // 3. Write the ISO day in two digits.
  const dayString = ToZeroPaddedDecimalString(isoDate.day, 2);
  // 4. Join the milliseconds, microseconds and nanoseconds into one fraction of a second.
  const subSecondNanoseconds = time.millisecond * 1e6 + time.microsecond * 1e3 + time.nanosecond;
  // 5. Cuts digits off: any rounding was done by the caller.
  const timeString = FormatTimeString(
    time.hour,
    time.minute,
    time.second,
    subSecondNanoseconds,
    precision,
  );
  // 6. Write the calendar annotation, which is usually empty.
  const calendarString = FormatCalendarAnnotation(calendar, showCalendar);
  // 7. Join the date, the time and the calendar annotation.
  return `${yearString}-${monthString}-${dayString}T${timeString}${calendarString}`;
}

/**
 * Orders two readings of the clock.
 * @spec 5.5.10 https://tc39.es/proposal-temporal/#sec-temporal-compareisodatetime
 */
export function CompareISODateTime(isoDateTime1: ISODateTime, isoDateTime2: ISODateTime): Sign {
  // 1. Compare the dates first.
  const dateResult = CompareISODate(isoDateTime1.isoDate, isoDateTime2.isoDate);
  // 2. The dates differ: they decide the order.
  if (dateResult !== 0) return dateResult;
  // 3. The dates are the same: compare the times of day.
  return CompareTimeRecord(isoDateTime1.time, isoDateTime2.time);
}

/**
 * Rounds the time of day, moving to the next date if it reaches midnight.
 * @spec 5.5.11 https://tc39.es/proposal-temporal/#sec-temporal-roundisodatetime
 */
export function RoundISODateTime(
  isoDateTime: ISODateTime,
  increment: number,
  unit: TimeUnit | 'day',
  roundingMode: RoundingMode,
): ISODateTime {
  // 2. Round the time, which may carry a day.
  const roundedTime = RoundTime(isoDateTime.time, increment, unit, roundingMode);
  // 3. Take up the carry.
  const balanceResult = AddDaysToISODate(isoDateTime.isoDate, roundedTime.days);
  // 4. Combine the date and the rounded time.
  return CombineISODateAndTimeRecord(balanceResult, roundedTime);
}
