import {
  hasKind,
  intrinsic,
  isObject,
  type JSObject,
  OrdinaryCreateFromConstructor,
  rangeError,
  ToZeroPaddedDecimalString,
  type Value,
} from '../index.ts';
import {
  AdjustDateDurationRecord,
  CalendarDateAdd,
  CalendarDateFromFields,
  CalendarDateUntil,
  CalendarEquals,
  calendarMismatchError,
  type CalendarType,
  CalendarYearMonthFromFields,
  CanonicalizeCalendar,
  CombineDateAndTimeDuration,
  CombineISODateAndTimeRecord,
  CompareISODate,
  CreateISODateRecord,
  CreateNegatedTemporalDuration,
  CreateTemporalDuration,
  dateOutOfRangeError,
  type DateUnit,
  type Duration,
  FormatCalendarAnnotation,
  GetDifferenceSettings,
  GetOptionsObject,
  GetTemporalCalendarIdentifierWithISODefault,
  GetTemporalOverflowOption,
  GetUTCEpochNanoseconds,
  type ISODate,
  ISODateToFields,
  type ISOYearMonth,
  MidnightTimeRecord,
  notConvertibleError,
  PadISOYear,
  ParseISODateTime,
  type PlainYearMonth,
  PlainYearMonthKind,
  PrepareCalendarFields,
  RoundRelativeDuration,
  type ShowCalendar,
  TemporalDurationFromInternal,
  TemporalDurationToString,
  ToInternalDurationRecord,
  ToTemporalDuration,
} from './index.ts';
import { modulo } from '../small-integers.ts';

/**
 * Makes a new year-month from another, a property bag or a string.
 * @spec 9.5.2 https://tc39.es/proposal-temporal/#sec-temporal-totemporalyearmonth
 */
export function ToTemporalYearMonth(item: Value, options?: Value): PlainYearMonth {
  // 1. Host: an omitted `options` argument is undefined already.
  // 2. The item is an object: take its slots or its fields.
  if (isObject(item)) {
    // 2.a. The item is a PlainMonthDay already.
    if (hasKind(item, PlainYearMonthKind)) {
      // 2.a.i. Check that the options are an object or undefined.
      const resolvedOptions = GetOptionsObject(options);
      // 2.a.ii. Check the `overflow` option, though it has no effect here.
      GetTemporalOverflowOption(resolvedOptions);
      // 2.a.iii. Return a new PlainYearMonth with the same reference day.
      return CreateTemporalYearMonth(item.data.isoDate, item.data.calendar);
    }
    // 2.b. Get the item's calendar, which decides what fields to read.
    const calendar = GetTemporalCalendarIdentifierWithISODefault(item);
    // 2.c. Read the year and month fields. A day is not read.
    const fields = PrepareCalendarFields(calendar, item, ['year', 'month', 'monthCode'], [], []);
    // 2.d. Check that the options are an object or undefined.
    const resolvedOptions = GetOptionsObject(options);
    // 2.e. Read the `overflow` option, which says whether a field out of range is clamped or refused.
    const overflow = GetTemporalOverflowOption(resolvedOptions);
    // 2.f. Find the month's ISO date, on a reference day that the calendar picks.
    const isoDate = CalendarYearMonthFromFields(calendar, fields, overflow);
    // 2.g. Make the result from the date, which is known to be in range.
    return CreateTemporalYearMonth(isoDate, calendar);
  }
  // 3. Only an object or a string will do: anything else is a TypeError.
  if (typeof item !== 'string') throw notConvertibleError(item, 'PlainYearMonth');
  // 4. Parse the string as a month and day, or a whole date.
  const result = ParseISODateTime(item, ['TemporalYearMonthString']);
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
  // 10. Gather the string's year, month and day as an ISO date.
  let isoDate = CreateISODateRecord(result.year!, result.month, result.day);
  // 11. The date is outside Temporal's range: throw a RangeError.
  if (!ISOYearMonthWithinLimits(isoDate)) throw dateOutOfRangeError(isoDate);
  // 12. Find the calendar's year and month in which that date falls.
  const fields = ISODateToFields(calendar, isoDate, 'year-month');
  // 14. Take that month's first day, so that equal months have equal slots.
  isoDate = CalendarYearMonthFromFields(calendar, fields, 'constrain');
  // 15. Make the PlainYearMonth.
  return CreateTemporalYearMonth(isoDate, calendar);
}

/**
 * Whether any day of a date's ISO month is in Temporal's range.
 * @spec 9.5.3 https://tc39.es/proposal-temporal/#sec-temporal-isoyearmonthwithinlimits
 */
export function ISOYearMonthWithinLimits({ year, month }: ISODate): boolean {
  // 1. The whole year is out of range: return false.
  if (year < -271821 || year > 275760) return false;
  // 2. The month is before April -271821, the first in range: return false.
  if (year === -271821 && month < 4) return false;
  // 3. The month is after September 275760, the last in range: return false.
  if (year === 275760 && month > 9) return false;
  // 4. The month is within range: return true.
  return true;
}

/**
 * Carries months into years.
 * @spec 9.5.4 https://tc39.es/proposal-temporal/#sec-temporal-balanceisoyearmonth
 */
export function BalanceISOYearMonth(year: number, month: number): ISOYearMonth {
  // 1-3. Carry spare months into the year: month 0 is the December before, and month 13 the January after.
  return { year: year + Math.floor((month - 1) / 12), month: modulo(month - 1, 12) + 1 };
}

/**
 * Makes a Temporal.PlainYearMonth, if the month is in range.
 * @spec 9.5.5 https://tc39.es/proposal-temporal/#sec-temporal-createtemporalyearmonth
 */
export function CreateTemporalYearMonth(
  isoDate: ISODate,
  calendar: CalendarType,
  newTarget?: JSObject,
): PlainYearMonth {
  // 1. The month is out of range: throw a RangeError.
  if (!ISOYearMonthWithinLimits(isoDate)) throw dateOutOfRangeError(isoDate);
  // 2. No constructor is given: use the built-in one.
  newTarget ??= intrinsic('%Temporal.PlainYearMonth%');
  // 3-6. Create the object and fill its slots.
  return OrdinaryCreateFromConstructor(
    newTarget,
    '%Temporal.PlainYearMonth.prototype%',
    PlainYearMonthKind,
    { isoDate, calendar },
  );
}

/**
 * Writes a year-month as `2024-02`, or as a whole date with its calendar.
 * @spec 9.5.6 https://tc39.es/proposal-temporal/#sec-temporal-temporalyearmonthtostring
 */
export function TemporalYearMonthToString(
  yearMonth: PlainYearMonth,
  showCalendar: ShowCalendar,
): string {
  const { isoDate, calendar } = yearMonth.data;
  // 1-3. Write the ISO year.
  let result = `${PadISOYear(isoDate.year)}-${ToZeroPaddedDecimalString(isoDate.month, 2)}`;
  // 4. The calendar will be shown or is not ISO 8601: the day is needed too.
  if (showCalendar === 'always' || showCalendar === 'critical' || calendar !== 'iso8601') {
    // 4.a-4.b. Append the reference day.
    result += `-${ToZeroPaddedDecimalString(isoDate.day, 2)}`;
  }
  // 5-7. Append the calendar annotation, if any.
  return result + FormatCalendarAnnotation(calendar, showCalendar);
}

/**
 * The work of a year-month's `until` and `since`.
 * @spec 9.5.7 https://tc39.es/proposal-temporal/#sec-temporal-differencetemporalplainyearmonth
 */
export function DifferenceTemporalPlainYearMonth(
  operation: 'since' | 'until',
  yearMonth: PlainYearMonth,
  other: Value,
  options: Value,
): Duration {
  // 1. Convert the argument to this Temporal type, as `from` does.
  const otherSlots = ToTemporalYearMonth(other).data;
  // 2. Take the receiver's date and calendar.
  const { isoDate, calendar } = yearMonth.data;
  // 3. The calendars differ: throw a RangeError.
  if (!CalendarEquals(calendar, otherSlots.calendar)) {
    throw calendarMismatchError(calendar, otherSlots.calendar);
  }
  // 4-5. Read the rounding options, which allow only years and months as units.
  const settings = GetDifferenceSettings(
    operation,
    GetOptionsObject(options),
    'date',
    ['week', 'day'],
    'month',
    'year',
  );
  // 6. No rounding can change zero.
  if (CompareISODate(isoDate, otherSlots.isoDate) === 0) {
    return CreateTemporalDuration(0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
  }
  // 7-9. Find the first day of the receiver's month.
  const thisDate = firstDayOfMonth(calendar, isoDate);
  // 10-12. Find the first day of the other month.
  const otherDate = firstDayOfMonth(calendar, otherSlots.isoDate);
  // 13. Count the difference from the receiver to the other date.
  const dateDifference = CalendarDateUntil(
    calendar,
    thisDate,
    otherDate,
    settings.largestUnit as DateUnit,
  );
  // 14. Drop the weeks and days from the difference.
  const yearsMonthsDifference = AdjustDateDurationRecord(dateDifference, 0, 0);
  // 15. Give the difference an empty time part.
  let duration = CombineDateAndTimeDuration(yearsMonthsDifference, 0n);
  // 16. The options ask for more than whole months: round.
  if (settings.smallestUnit !== 'month' || settings.roundingIncrement !== 1) {
    // 16.a. Rounding measures from the start of the first day.
    const isoDateTime = CombineISODateAndTimeRecord(thisDate, MidnightTimeRecord());
    // 16.b. Place the start on the UTC time line.
    const originEpochNs = GetUTCEpochNanoseconds(isoDateTime);
    // 16.c. Take midnight on the other date as the end.
    const isoDateTimeOther = CombineISODateAndTimeRecord(otherDate, MidnightTimeRecord());
    // 16.d. Place the end on the UTC time line too.
    const destEpochNs = GetUTCEpochNanoseconds(isoDateTimeOther);
    // 16.e. Round the difference, measured from the start.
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
  // 17. Make a Duration from the difference.
  let result = TemporalDurationFromInternal(duration, 'day');
  // 18. The method is `since`: negate the result. The rounding mode was mirrored to allow for this.
  if (operation === 'since') result = CreateNegatedTemporalDuration(result);
  // 19. Return the difference as a Duration.
  return result;
}

/**
 * The work of a year-month's `add` and `subtract`.
 * @spec 9.5.8 https://tc39.es/proposal-temporal/#sec-temporal-adddurationtoyearmonth
 */
export function AddDurationToYearMonth(
  operation: 'add' | 'subtract',
  yearMonth: PlainYearMonth,
  temporalDurationLike: Value,
  options: Value,
): PlainYearMonth {
  // 1. Convert the argument to a Duration.
  let duration = ToTemporalDuration(temporalDurationLike);
  // 2. The operation is a subtraction: negate the duration.
  if (operation === 'subtract') duration = CreateNegatedTemporalDuration(duration);
  // 3. Sum the duration's hours and smaller units into one count.
  const internalDuration = ToInternalDurationRecord(duration);
  // 4. Check that the options are an object or undefined.
  const resolvedOptions = GetOptionsObject(options);
  // 5. Read the `overflow` option, which says whether a field out of range is clamped or refused.
  const overflow = GetTemporalOverflowOption(resolvedOptions);
  // 6. Take the duration's date part.
  const durationToAdd = internalDuration.date;
  // 7. The duration has units below the month: throw a RangeError.
  if (durationToAdd.weeks !== 0 || durationToAdd.days !== 0 || internalDuration.time !== 0n) {
    throw rangeError(
      `Only years and months can be added to a Temporal.PlainYearMonth, but got ${TemporalDurationToString(duration, 'auto')}`,
    );
  }
  // 8. Take the receiver's calendar.
  const { calendar } = yearMonth.data;
  // 9-11. Start from the first day of the month.
  const date = firstDayOfMonth(calendar, yearMonth.data.isoDate);
  // 12. Add the duration to that date by the calendar's rules.
  const addedDate = CalendarDateAdd(calendar, date, durationToAdd, overflow);
  // 13. Take the year and month of the result, without its day.
  const addedDateFields = ISODateToFields(calendar, addedDate, 'year-month');
  // 14. Find the month's ISO date, on a reference day that the calendar picks.
  const isoDate = CalendarYearMonthFromFields(calendar, addedDateFields, overflow);
  // 15. Make the result from the date, which is known to be in range.
  return CreateTemporalYearMonth(isoDate, calendar);
}

/** The start of the calendar's month in which a date falls. It throws if that is out of range. */
function firstDayOfMonth(calendar: CalendarType, isoDate: ISODate): ISODate {
  const fields = ISODateToFields(calendar, isoDate, 'year-month');
  fields.day = 1;
  return CalendarDateFromFields(calendar, fields, 'constrain');
}
