import type { Value } from '../../../../abstract-ops/index.ts';
import {
  CompareISODate,
  type PlainYearMonth,
  ToTemporalYearMonth,
} from '../../../../abstract-ops/temporal/index.ts';

/**
 * Makes a year-month from a Temporal object, a property bag or a string.
 * @spec 9.2.2 https://tc39.es/proposal-temporal/#sec-temporal.plainyearmonth.from
 */
export function PlainYearMonth_from(
  _thisValue: Value,
  item: Value,
  options: Value,
): PlainYearMonth {
  // 1. Convert the argument to a new object of this type, never of a subclass.
  return ToTemporalYearMonth(item, options);
}

/**
 * Orders two year-months, as `sort` wants.
 * @spec 9.2.3 https://tc39.es/proposal-temporal/#sec-temporal.plainyearmonth.compare
 */
export function PlainYearMonth_compare(_thisValue: Value, one: Value, two: Value): number {
  // 1. Convert the argument to this Temporal type, as `from` does.
  const first = ToTemporalYearMonth(one);
  // 2. Convert the second argument to a PlainYearMonth.
  const second = ToTemporalYearMonth(two);
  // 3. Compare the stored ISO dates, whatever the calendars.
  return CompareISODate(first.data.isoDate, second.data.isoDate);
}
