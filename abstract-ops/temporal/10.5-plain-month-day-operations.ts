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
  CalendarMonthDayFromFields,
  type CalendarType,
  CanonicalizeCalendar,
  CreateISODateRecord,
  dateOutOfRangeError,
  FormatCalendarAnnotation,
  GetOptionsObject,
  GetTemporalCalendarIdentifierWithISODefault,
  GetTemporalOverflowOption,
  type ISODate,
  ISODateToFields,
  ISODateWithinLimits,
  notConvertibleError,
  PadISOYear,
  ParseISODateTime,
  type PlainMonthDay,
  PlainMonthDayKind,
  PrepareCalendarFields,
  type ShowCalendar,
} from './index.ts';

/** The year in which an ISO month-day is kept: a leap year, so that it has them all. */
export const REFERENCE_ISO_YEAR = 1972;

/**
 * Makes a new month-day from another, a property bag or a string.
 * @spec 10.5.1 https://tc39.es/proposal-temporal/#sec-temporal-totemporalmonthday
 */
export function ToTemporalMonthDay(item: Value, options?: Value): PlainMonthDay {
  // 1. Host: an omitted `options` argument is undefined already.
  // 2. The item is an object: take its slots or its fields.
  if (isObject(item)) {
    // 2.a. The item is a PlainMonthDay already.
    if (hasKind(item, PlainMonthDayKind)) {
      // 2.a.i. Check that the options are an object or undefined.
      const resolvedOptions = GetOptionsObject(options);
      // 2.a.ii. Check the `overflow` option, though it has no effect here.
      GetTemporalOverflowOption(resolvedOptions);
      // 2.a.iii. Return a new PlainMonthDay with the same reference year.
      return CreateTemporalMonthDay(item.data.isoDate, item.data.calendar);
    }
    // 2.b. Get the item's calendar, which decides what fields to read.
    const calendar = GetTemporalCalendarIdentifierWithISODefault(item);
    // 2.c. Read the date fields. A year only helps to interpret the month and day.
    const fields = PrepareCalendarFields(
      calendar,
      item,
      ['year', 'month', 'monthCode', 'day'],
      [],
      [],
    );
    // 2.d. Check that the options are an object or undefined.
    const resolvedOptions = GetOptionsObject(options);
    // 2.e. Read the `overflow` option, which says whether a field out of range is clamped or refused.
    const overflow = GetTemporalOverflowOption(resolvedOptions);
    // 2.f. Find the ISO date for the fields, in a reference year that the calendar picks.
    const isoDate = CalendarMonthDayFromFields(calendar, fields, overflow);
    // 2.g. Make the result from the date, which is known to be in range.
    return CreateTemporalMonthDay(isoDate, calendar);
  }
  // 3. Only an object or a string will do: anything else is a TypeError.
  if (typeof item !== 'string') throw notConvertibleError(item, 'PlainMonthDay');
  // 4. Parse the string as a month and day, or a whole date.
  const result = ParseISODateTime(item, ['TemporalMonthDayString']);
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
  // 10. The calendar is ISO 8601: ignore any year in the string.
  if (calendar === 'iso8601') {
    // 10.a-10.b. Put the month and day in the reference year, so that equal days have equal slots.
    const isoDate = CreateISODateRecord(REFERENCE_ISO_YEAR, result.month, result.day);
    // 10.c. Make the PlainMonthDay, whose reference year is well within range.
    return CreateTemporalMonthDay(isoDate, calendar);
  }
  // 11. Gather the string's year, month and day as an ISO date.
  let isoDate = CreateISODateRecord(result.year!, result.month, result.day);
  // 12. The date is outside Temporal's range: throw a RangeError.
  if (!ISODateWithinLimits(isoDate)) throw dateOutOfRangeError(isoDate);
  // 13. Get the calendar's month code and day for the date.
  const fields = ISODateToFields(calendar, isoDate, 'month-day');
  // 15. Find the same day in the calendar's reference year.
  isoDate = CalendarMonthDayFromFields(calendar, fields, 'constrain');
  // 16. Make the PlainMonthDay, whose reference year is well within range.
  return CreateTemporalMonthDay(isoDate, calendar);
}

/**
 * Makes a Temporal.PlainMonthDay, if the date is in range.
 * @spec 10.5.2 https://tc39.es/proposal-temporal/#sec-temporal-createtemporalmonthday
 */
export function CreateTemporalMonthDay(
  isoDate: ISODate,
  calendar: CalendarType,
  newTarget?: JSObject,
): PlainMonthDay {
  // 1. The date is outside Temporal's range: throw a RangeError.
  if (!ISODateWithinLimits(isoDate)) throw dateOutOfRangeError(isoDate);
  // 2. No constructor is given: use the built-in one.
  newTarget ??= intrinsic('%Temporal.PlainMonthDay%');
  // 3-6. Create the object and fill its slots.
  return OrdinaryCreateFromConstructor(
    newTarget,
    '%Temporal.PlainMonthDay.prototype%',
    PlainMonthDayKind,
    { isoDate, calendar },
  );
}

/**
 * Writes a month-day as `02-29`, or as a whole date with its calendar.
 * @spec 10.5.3 https://tc39.es/proposal-temporal/#sec-temporal-temporalmonthdaytostring
 */
export function TemporalMonthDayToString(
  monthDay: PlainMonthDay,
  showCalendar: ShowCalendar,
): string {
  const { isoDate, calendar } = monthDay.data;
  // 1. Write the ISO month in two digits.
  const month = ToZeroPaddedDecimalString(isoDate.month, 2);
  // 2-3. Join the month and the day with a hyphen.
  let result = `${month}-${ToZeroPaddedDecimalString(isoDate.day, 2)}`;
  // 4. The calendar will be shown or is not ISO 8601: the year is needed too.
  if (showCalendar === 'always' || showCalendar === 'critical' || calendar !== 'iso8601') {
    // 4.a-4.b. Put the reference year in front.
    result = `${PadISOYear(isoDate.year)}-${result}`;
  }
  // 5-7. Append the calendar annotation, if any.
  return result + FormatCalendarAnnotation(calendar, showCalendar);
}
