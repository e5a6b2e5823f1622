import type { Arguments, JSObject } from '../../../../abstract-ops/index.ts';
import {
  calendarNotStringError,
  CanonicalizeCalendar,
  CreateISODateRecord,
  CreateTemporalDate,
  invalidISODateError,
  IsValidISODate,
  needsNewError,
  type PlainDate,
  ToIntegerWithTruncation,
} from '../../../../abstract-ops/temporal/index.ts';

/**
 * Makes a date from its ISO year, month and day.
 * @spec 3.1.1 https://tc39.es/proposal-temporal/#sec-temporal.plaindate
 */
export function PlainDateConstructor(
  [isoYear, isoMonth, isoDay, calendar]: Arguments,
  newTarget: JSObject | undefined,
): PlainDate {
  // 1. Calling it without `new` is a TypeError.
  if (newTarget === undefined) throw needsNewError('PlainDate');
  // 2. Convert the argument to an integer, cutting off any fraction. A missing one is a RangeError.
  const y = ToIntegerWithTruncation(isoYear);
  // 3. Convert the month to an integer. January is 1.
  const m = ToIntegerWithTruncation(isoMonth);
  // 4. Convert the ISO day to an integer.
  const d = ToIntegerWithTruncation(isoDay);
  // 5. No calendar is given: use ISO 8601.
  if (calendar === undefined) calendar = 'iso8601';
  // 6. Only a string can name the calendar: anything else is a TypeError.
  if (typeof calendar !== 'string') throw calendarNotStringError(calendar);
  // 7. Find the calendar's canonical name. An unknown one is a RangeError.
  calendar = CanonicalizeCalendar(calendar);
  // 8. There is no such ISO date: throw a RangeError.
  if (!IsValidISODate(y, m, d)) throw invalidISODateError(y, m, d);
  // 9-10. Make the result. One out of range is a RangeError.
  return CreateTemporalDate(CreateISODateRecord(y, m, d), calendar, newTarget);
}
