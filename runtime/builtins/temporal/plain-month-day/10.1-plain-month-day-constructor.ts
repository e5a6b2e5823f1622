import type { Arguments, JSObject } from '../../../../abstract-ops/index.ts';
import {
  calendarNotStringError,
  CanonicalizeCalendar,
  CreateISODateRecord,
  CreateTemporalMonthDay,
  invalidISODateError,
  IsValidISODate,
  needsNewError,
  type PlainMonthDay,
  REFERENCE_ISO_YEAR,
  ToIntegerWithTruncation,
} from '../../../../abstract-ops/temporal/index.ts';

/**
 * Makes a month-day from an ISO date on which it falls.
 * @spec 10.1.1 https://tc39.es/proposal-temporal/#sec-temporal.plainmonthday
 */
export function PlainMonthDayConstructor(
  [isoMonth, isoDay, calendar, referenceISOYear]: Arguments,
  newTarget: JSObject | undefined,
): PlainMonthDay {
  // 1. Calling it without `new` is a TypeError.
  if (newTarget === undefined) throw needsNewError('PlainMonthDay');
  // 2-2.a. No reference year is given: use 1972, a leap year.
  if (referenceISOYear === undefined) referenceISOYear = REFERENCE_ISO_YEAR;
  // 3. Convert the month to an integer. January is 1.
  const m = ToIntegerWithTruncation(isoMonth);
  // 4. Convert the argument to an integer, cutting off any fraction. A missing one is a RangeError.
  const d = ToIntegerWithTruncation(isoDay);
  // 5. No calendar is given: use ISO 8601.
  if (calendar === undefined) calendar = 'iso8601';
  // 6. Only a string can name the calendar: anything else is a TypeError.
  if (typeof calendar !== 'string') throw calendarNotStringError(calendar);
  // 7. Find the calendar's canonical name. An unknown one is a RangeError.
  calendar = CanonicalizeCalendar(calendar);
  // 8. Convert the reference year to an integer.
  const y = ToIntegerWithTruncation(referenceISOYear);
  // 9. There is no such ISO date: throw a RangeError.
  if (!IsValidISODate(y, m, d)) throw invalidISODateError(y, m, d);
  // 10-11. Make the PlainMonthDay. One out of range is a RangeError.
  return CreateTemporalMonthDay(CreateISODateRecord(y, m, d), calendar, newTarget);
}
