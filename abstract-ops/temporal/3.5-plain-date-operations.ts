import {
  hasKind,
  intrinsic,
  isObject,
  type JSObject,
  OrdinaryCreateFromConstructor,
  ToZeroPaddedDecimalString,
  type Value,
} from '../index.ts';
import {
  BalanceISOYearMonth,
  CalendarDateAdd,
  CalendarDateFromFields,
  type CalendarDateRecord,
  CalendarDateUntil,
  CalendarEquals,
  CalendarISOToDate,
  calendarMismatchError,
  type CalendarType,
  CanonicalizeCalendar,
  CombineDateAndTimeDuration,
  CombineISODateAndTimeRecord,
  CreateNegatedTemporalDuration,
  CreateTemporalDuration,
  dateOutOfRangeError,
  type DateUnit,
  type Duration,
  EpochDaysToEpochMs,
  EpochTimeToDate,
  EpochTimeToEpochYear,
  EpochTimeToMonthInYear,
  FormatCalendarAnnotation,
  GetDifferenceSettings,
  GetISODateTimeFor,
  GetOptionsObject,
  GetTemporalCalendarIdentifierWithISODefault,
  GetTemporalOverflowOption,
  GetUTCEpochNanoseconds,
  invalidISODateError,
  type ISODate,
  ISODateTimeWithinLimits,
  ISODateToEpochDays,
  ISODaysInMonth,
  MidnightTimeRecord,
  NoonTimeRecord,
  notConvertibleError,
  type Overflow,
  ParseISODateTime,
  type PlainDate,
  PlainDateKind,
  PlainDateTimeKind,
  PrepareCalendarFields,
  RoundRelativeDuration,
  type ShowCalendar,
  type Sign,
  TemporalDurationFromInternal,
  ToDateDurationRecordWithoutTime,
  ToTemporalDuration,
  ZonedDateTimeKind,
} from './index.ts';
import { clamp } from '../small-integers.ts';

/**
 * Packs a date that is known to exist. It may be outside Temporal's range.
 * @spec 3.5.2 https://tc39.es/proposal-temporal/#sec-temporal-create-iso-date-record
 */
export function CreateISODateRecord(year: number, month: number, day: number): ISODate {
  // 2. Return the year, month and day as a record.
  return { year, month, day };
}

/**
 * Makes a Temporal.PlainDate, if the date is in range.
 * @spec 3.5.3 https://tc39.es/proposal-temporal/#sec-temporal-createtemporaldate
 */
export function CreateTemporalDate(
  isoDate: ISODate,
  calendar: CalendarType,
  newTarget?: JSObject,
): PlainDate {
  // 1. The date is outside Temporal's range: throw a RangeError.
  if (!ISODateWithinLimits(isoDate)) throw dateOutOfRangeError(isoDate);
  // 2. No constructor is given: use the built-in one.
  newTarget ??= intrinsic('%Temporal.PlainDate%');
  // 3-6. Create the object and fill its slots.
  return OrdinaryCreateFromConstructor(newTarget, '%Temporal.PlainDate.prototype%', PlainDateKind, {
    isoDate,
    calendar,
  });
}

/**
 * Makes a new date from a Temporal object, a property bag or a string.
 * @spec 3.5.4 https://tc39.es/proposal-temporal/#sec-temporal-totemporaldate
 */
export function ToTemporalDate(item: Value, options?: Value): PlainDate {
  // 1. Host: an omitted `options` argument is undefined already.
  // 2. The item is an object: take its slots or its fields.
  if (isObject(item)) {
    // 2.a. The item is a PlainDate already.
    if (hasKind(item, PlainDateKind)) {
      // 2.a.i. Check that the options are an object or undefined.
      const resolvedOptions = GetOptionsObject(options);
      // 2.a.ii. Check the `overflow` option, though it has no effect here.
      GetTemporalOverflowOption(resolvedOptions);
      // 2.a.iii. Return a copy, never the same object.
      return CreateTemporalDate(item.data.isoDate, item.data.calendar);
    }
    // 2.b. The item is a ZonedDateTime: use the date in its zone.
    if (hasKind(item, ZonedDateTimeKind)) {
      // 2.b.i. Find the date and time that the zone's clocks show.
      const isoDateTime = GetISODateTimeFor(item.data.timeZone, item.data.epochNanoseconds);
      // 2.b.ii. Check that the options are an object or undefined.
      const resolvedOptions = GetOptionsObject(options);
      // 2.b.iii. Check the `overflow` option, though it has no effect here.
      GetTemporalOverflowOption(resolvedOptions);
      // 2.b.iv. Make a PlainDate, dropping the time and the zone.
      return CreateTemporalDate(isoDateTime.isoDate, item.data.calendar);
    }
    // 2.c. The item is a PlainDateTime.
    if (hasKind(item, PlainDateTimeKind)) {
      // 2.c.i. Check that the options are an object or undefined.
      const resolvedOptions = GetOptionsObject(options);
      // 2.c.ii. Check the `overflow` option, though it has no effect here.
      GetTemporalOverflowOption(resolvedOptions);
      // 2.c.iii. Make a PlainDate, dropping the time.
      return CreateTemporalDate(item.data.isoDateTime.isoDate, item.data.calendar);
    }
    // 2.d. Get the object's calendar, which decides what fields to read.
    const calendar = GetTemporalCalendarIdentifierWithISODefault(item);
    // 2.e. None is required yet: several combinations will do.
    const fields = PrepareCalendarFields(
      calendar,
      item,
      ['year', 'month', 'monthCode', 'day'],
      [],
      [],
    );
    // 2.f. Check that the options are an object or undefined.
    const resolvedOptions = GetOptionsObject(options);
    // 2.g. Read the `overflow` option, which says whether a field out of range is clamped or refused.
    const overflow = GetTemporalOverflowOption(resolvedOptions);
    // 2.h. Find the ISO date for the fields, refusing missing or conflicting ones.
    const isoDate = CalendarDateFromFields(calendar, fields, overflow);
    // 2.i. Make the result from the date, which is known to be in range.
    return CreateTemporalDate(isoDate, calendar);
  }
  // 3. Only an object or a string will do: anything else is a TypeError.
  if (typeof item !== 'string') throw notConvertibleError(item, 'PlainDate');
  // 4. Parse the string as a date. A time and an offset may follow, but not Z.
  const result = ParseISODateTime(item, ['TemporalDateTimeString[~Zoned]']);
  // 5. Take the calendar from the string's `u-ca` annotation.
  let calendarName = result.calendar;
  // 6. The string names no calendar: use ISO 8601.
  calendarName ??= 'iso8601';
  // 7. Find the calendar's canonical name. An unknown one is a RangeError.
  const calendar = CanonicalizeCalendar(calendarName);
  // 8. Check that the options are an object or undefined.
  const resolvedOptions = GetOptionsObject(options);
  // 9. Check the `overflow` option, though it has no effect here.
  GetTemporalOverflowOption(resolvedOptions);
  // 10. Take the string's year, month and day, which are an ISO date whatever the calendar.
  const isoDate = CreateISODateRecord(result.year!, result.month, result.day);
  // 11. Make the PlainDate. One out of range is a RangeError.
  return CreateTemporalDate(isoDate, calendar);
}

/**
 * Whether a date, which need not exist, lies beyond the target in the given direction.
 * @spec 3.5.5 https://tc39.es/proposal-temporal/#sec-temporal-comparesurpasses
 */
export function CompareSurpasses(
  sign: -1 | 1,
  year: number,
  monthOrCode: number | string,
  day: number,
  target: CalendarDateRecord,
): boolean {
  // 1. The year differs from the target's, so it decides.
  if (year !== target.year) {
    // 1.a. The year is past the target's: return true.
    if (sign * (year - target.year) > 0) return true;
  }
  // 2. Codes sort as their months do: M05, M05L, M06.
  else if (typeof monthOrCode === 'string' && monthOrCode !== target.monthCode) {
    // 2.a. The count runs forwards.
    if (sign > 0) {
      // 2.a.i. The month code comes after the target's: it is passed.
      if (monthOrCode > target.monthCode) return true;
    } else {
      // 2.b.i. Going backwards, the month code comes before the target's: it is passed.
      if (target.monthCode > monthOrCode) return true;
    }
  }
  // 3. A month given by its position in the year.
  else if (typeof monthOrCode === 'number' && monthOrCode !== target.month) {
    // 3.a. The month is past the target's: return true.
    if (sign * (monthOrCode - target.month) > 0) return true;
  }
  // 4. The year and month are the target's, but the day differs.
  else if (day !== target.day) {
    // 4.a. The day is past the target's: return true.
    if (sign * (day - target.day) > 0) return true;
  }
  // 5. The date does not pass the target: return false.
  return false;
}

/**
 * Whether adding a duration to one ISO date overshoots another.
 * @spec 3.5.6 https://tc39.es/proposal-temporal/#sec-temporal-isodatesurpasses
 */
export function ISODateSurpasses(
  sign: -1 | 1,
  baseDate: ISODate,
  isoDate2: ISODate,
  years: number,
  months: number,
  weeks: number,
  days: number,
): boolean {
  // 1. Take the starting date's fields.
  const parts = CalendarISOToDate('iso8601', baseDate);
  // 2. Get the fields of the target date.
  const target = CalendarISOToDate('iso8601', isoDate2);
  // 3. Add the years first.
  const y0 = parts.year + years;
  // 4. The day is not constrained: 29 February is past the 28th in any year.
  if (CompareSurpasses(sign, y0, parts.monthCode, parts.day, target)) return true;
  // 5. Nothing more to add. The text tests only the months, but then no count of days would
  // ever overshoot a date less than a month away.
  if (months === 0 && weeks === 0 && days === 0) return false;
  // 6-7. Add the months, carrying spare ones into years.
  const monthsAdded = BalanceISOYearMonth(y0, parts.month + months);
  // 8. With the months added and the original day, the target is passed: return true.
  if (CompareSurpasses(sign, monthsAdded.year, monthsAdded.month, parts.day, target)) return true;
  // 9. There are no weeks or days to add: the target is not passed.
  if (weeks === 0 && days === 0) return false;
  // 10. Clamp the day to the month, since days must be counted from a date that exists.
  const regulatedDate = RegulateISODate(
    monthsAdded.year,
    monthsAdded.month,
    parts.day,
    'constrain',
  );
  // 11-12. Add the weeks and days, as days.
  const balancedDate = AddDaysToISODate(regulatedDate, 7 * weeks + days);
  // 13. Return whether the date that is reached passes the target.
  return CompareSurpasses(sign, balancedDate.year, balancedDate.month, balancedDate.day, target);
}

/**
 * Applies the `overflow` option to a month and day.
 * @spec 3.5.7 https://tc39.es/proposal-temporal/#sec-temporal-regulateisodate
 */
export function RegulateISODate(
  year: number,
  month: number,
  day: number,
  overflow: Overflow,
): ISODate {
  // 1. The option is "constrain": use the nearest date that exists.
  if (overflow === 'constrain') {
    // 1.a. Clamp the month to between 1 and 12.
    month = clamp(month, 1, 12);
    // 1.b-1.c. Clamp the day to the month's length.
    day = clamp(day, 1, ISODaysInMonth(year, month));
  } else {
    // 2.b. There is no such ISO date: throw a RangeError.
    if (!IsValidISODate(year, month, day)) throw invalidISODateError(year, month, day);
  }
  // 3. Return the date, whose year is not checked.
  return CreateISODateRecord(year, month, day);
}

/**
 * Whether the ISO calendar has such a date, in Temporal's range or not.
 * @spec 3.5.8 https://tc39.es/proposal-temporal/#sec-temporal-isvalidisodate
 */
export function IsValidISODate(year: number, month: number, day: number): boolean {
  // 1. The month is not from 1 to 12: the date is invalid.
  if (month < 1 || month > 12) return false;
  // 2. Find the length of the month in that year.
  const daysInMonth = ISODaysInMonth(year, month);
  // 3. The day is outside the month: the date is invalid. Otherwise it is valid.
  if (day < 1 || day > daysInMonth) return false;
  else return true;
}

/**
 * Moves a date by a number of days, without checking the range.
 * @spec 3.5.9 https://tc39.es/proposal-temporal/#sec-temporal-adddaystoisodate
 */
export function AddDaysToISODate(isoDate: ISODate, days: number): ISODate {
  // 1. Count the days since 1970, with the added days.
  const epochDays = ISODateToEpochDays(isoDate.year, isoDate.month - 1, isoDate.day) + days;
  // 2. Convert the days to milliseconds.
  const ms = EpochDaysToEpochMs(epochDays, 0);
  // 3. Turn the count of days back into a year, month and day.
  return CreateISODateRecord(
    EpochTimeToEpochYear(ms),
    EpochTimeToMonthInYear(ms) + 1,
    EpochTimeToDate(ms),
  );
}

/**
 * Writes a year as `2024`, `+012024` or `-000001`.
 * @spec 3.5.10 https://tc39.es/proposal-temporal/#sec-temporal-padisoyear
 */
export function PadISOYear(y: number): string {
  // 1. The year is from 0 to 9999: write four digits and no sign.
  if (y >= 0 && y <= 9999) return ToZeroPaddedDecimalString(y, 4);
  let yearSign: string;
  // 2. The year is positive: write a plus, and otherwise a minus.
  if (y > 0) yearSign = '+';
  else yearSign = '-';
  // 3-4. Write the year with its sign and six digits.
  return yearSign + ToZeroPaddedDecimalString(Math.abs(y), 6);
}

/**
 * Writes a date as `2024-02-29`, perhaps with its calendar.
 * @spec 3.5.11 https://tc39.es/proposal-temporal/#sec-temporal-temporaldatetostring
 */
export function TemporalDateToString(temporalDate: PlainDate, showCalendar: ShowCalendar): string {
  const { isoDate } = temporalDate.data;
  // 1. Write the ISO year.
  const year = PadISOYear(isoDate.year);
  // 2. Write the month in two digits.
  const month = ToZeroPaddedDecimalString(isoDate.month, 2);
  // 3. Write the day in two digits.
  const day = ToZeroPaddedDecimalString(isoDate.day, 2);
  // 4. Write the calendar annotation, if any.
  const calendar = FormatCalendarAnnotation(temporalDate.data.calendar, showCalendar);
  // 5. Join the parts with hyphens.
  return `${year}-${month}-${day}${calendar}`;
}

/**
 * Whether a date is between -271821-04-19 and +275760-09-13.
 * @spec 3.5.12 https://tc39.es/proposal-temporal/#sec-temporal-isodatewithinlimits
 */
export function ISODateWithinLimits(isoDate: ISODate): boolean {
  // 1. Take noon on that date, because the earliest date's midnight is just out of range.
  const isoDateTime = CombineISODateAndTimeRecord(isoDate, NoonTimeRecord());
  // 2. Return whether noon on that date is in range.
  return ISODateTimeWithinLimits(isoDateTime);
}

/**
 * Orders two dates: -1 if the first is earlier.
 * @spec 3.5.13 https://tc39.es/proposal-temporal/#sec-temporal-compareisodate
 */
export function CompareISODate(isoDate1: ISODate, isoDate2: ISODate): Sign {
  // 1. The first has the later year: return 1.
  if (isoDate1.year > isoDate2.year) return 1;
  // 2. The first has the earlier year: return -1.
  if (isoDate1.year < isoDate2.year) return -1;
  // 3. The first has the later month: return 1.
  if (isoDate1.month > isoDate2.month) return 1;
  // 4. The first has the earlier month: return -1.
  if (isoDate1.month < isoDate2.month) return -1;
  // 5. The first has the later day: return 1.
  if (isoDate1.day > isoDate2.day) return 1;
  // 6. The first has the earlier day: return -1.
  if (isoDate1.day < isoDate2.day) return -1;
  // 7. The dates are the same: return 0.
  return 0;
}

/**
 * The work of a date's `until` and `since`.
 * @spec 3.5.14 https://tc39.es/proposal-temporal/#sec-temporal-differencetemporalplaindate
 */
export function DifferenceTemporalPlainDate(
  operation: 'since' | 'until',
  temporalDate: PlainDate,
  other: Value,
  options: Value,
): Duration {
  const { isoDate, calendar } = temporalDate.data;
  // 1. Convert the other value to a date, as `from` would.
  const { isoDate: otherDate, calendar: otherCalendar } = ToTemporalDate(other).data;
  // 2. The calendars differ: throw a RangeError.
  if (!CalendarEquals(calendar, otherCalendar))
    throw calendarMismatchError(calendar, otherCalendar);
  // 3-4. Read the units and rounding options. The default unit is the day.
  const settings = GetDifferenceSettings(
    operation,
    GetOptionsObject(options),
    'date',
    [],
    'day',
    'day',
  );
  // 5. The same day.
  if (CompareISODate(isoDate, otherDate) === 0) {
    // 5.a. Return a zero duration.
    return CreateTemporalDuration(0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
  }
  // 6. Count the difference from the receiver to the other date.
  const dateDifference = CalendarDateUntil(
    calendar,
    isoDate,
    otherDate,
    settings.largestUnit as DateUnit,
  );
  // 7. Give the difference an empty time part.
  let duration = CombineDateAndTimeDuration(dateDifference, 0n);
  // 8. The options ask for more than whole days: round.
  if (settings.smallestUnit !== 'day' || settings.roundingIncrement !== 1) {
    // 8.a. Rounding measures from the start of the first day.
    const isoDateTime = CombineISODateAndTimeRecord(isoDate, MidnightTimeRecord());
    // 8.b. Place the start on the UTC time line.
    const originEpochNs = GetUTCEpochNanoseconds(isoDateTime);
    // 8.c. Take midnight on the other date as the end.
    const isoDateTimeOther = CombineISODateAndTimeRecord(otherDate, MidnightTimeRecord());
    // 8.d. Place the end on the UTC time line too.
    const destEpochNs = GetUTCEpochNanoseconds(isoDateTimeOther);
    // 8.e. Round the difference, measured from the start.
    duration = RoundRelativeDuration(
      duration,
      originEpochNs,
      destEpochNs,
      isoDateTime,
      undefined,
      calendar,
      settings.largestUnit,
      settings.roundingIncrement,
      settings.smallestUnit,
      settings.roundingMode,
    );
  }
  // 9. Make a Duration from the difference.
  let result = TemporalDurationFromInternal(duration, 'day');
  // 10. The method is `since`: negate the result. The rounding mode was mirrored to allow for this.
  if (operation === 'since') result = CreateNegatedTemporalDuration(result);
  // 11. Return the difference as a Duration.
  return result;
}

/**
 * The work of a date's `add` and `subtract`.
 * @spec 3.5.15 https://tc39.es/proposal-temporal/#sec-temporal-adddurationtodate
 */
export function AddDurationToDate(
  operation: 'add' | 'subtract',
  temporalDate: PlainDate,
  temporalDurationLike: Value,
  options: Value,
): PlainDate {
  // 1. Take the date's calendar.
  const { calendar } = temporalDate.data;
  // 2. Convert the argument to a Duration.
  let duration = ToTemporalDuration(temporalDurationLike);
  // 3. The operation is a subtraction: negate the duration.
  if (operation === 'subtract') duration = CreateNegatedTemporalDuration(duration);
  // 4. Turn the duration into whole days and larger units. Each full 24 hours is a day, and the rest is dropped.
  const dateDuration = ToDateDurationRecordWithoutTime(duration);
  // 5. Check that the options are an object or undefined.
  const resolvedOptions = GetOptionsObject(options);
  // 6. Read the `overflow` option, which says whether a field out of range is clamped or refused.
  const overflow = GetTemporalOverflowOption(resolvedOptions);
  // 7. Add the duration in the calendar: years and months first, then weeks and days.
  const result = CalendarDateAdd(calendar, temporalDate.data.isoDate, dateDuration, overflow);
  // 8. Make the result from the date, which is known to be in range.
  return CreateTemporalDate(result, calendar);
}
