import type { Arguments, JSObject } from '../../../../abstract-ops/index.ts';
import {
  calendarNotStringError,
  CanonicalizeCalendar,
  CreateISODateRecord,
  CreateTemporalYearMonth,
  invalidISODateError,
  IsValidISODate,
  needsNewError,
  type PlainYearMonth,
  ToIntegerWithTruncation,
} from '../../../../abstract-ops/temporal/index.ts';

/**
 * Makes a year-month from an ISO date that falls in it.
 * @spec 9.1.1 https://tc39.es/proposal-temporal/#sec-temporal.plainyearmonth
 */
export function PlainYearMonthConstructor(
  [isoYear, isoMonth, calendar, referenceISODay]: Arguments,
  newTarget: JSObject | undefined,
): PlainYearMonth {
  // 1. Calling it without `new` is a TypeError.
  if (newTarget === undefined) throw needsNewError('PlainYearMonth');
  // 2-2.a. No reference day is given: use 1.
  if (referenceISODay === undefined) referenceISODay = 1;
  // 3. Convert the argument to an integer, cutting off any fraction. A missing one is a RangeError.
  const y = ToIntegerWithTruncation(isoYear);
  // 4. Convert the month to an integer. January is 1.
  const m = ToIntegerWithTruncation(isoMonth);
  // 5. No calendar is given: use ISO 8601.
  if (calendar === undefined) calendar = 'iso8601';
  // 6. Only a string can name the calendar: anything else is a TypeError.
  if (typeof calendar !== 'string') throw calendarNotStringError(calendar);
  // 7. Find the calendar's canonical name. An unknown one is a RangeError.
  calendar = CanonicalizeCalendar(calendar);
  // 8. Convert the reference day to an integer.
  const ref = ToIntegerWithTruncation(referenceISODay);
  // 9. There is no such ISO date: throw a RangeError.
  if (!IsValidISODate(y, m, ref)) throw invalidISODateError(y, m, ref);
  // 10-11. Make the result. One out of range is a RangeError.
  return CreateTemporalYearMonth(CreateISODateRecord(y, m, ref), calendar, newTarget);
}
