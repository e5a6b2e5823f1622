import type { Value } from '../../../../abstract-ops/index.ts';
import {
  CompareISODate,
  type PlainDate,
  ToTemporalDate,
} from '../../../../abstract-ops/temporal/index.ts';

/**
 * Makes a date from a Temporal object, a property bag or a string.
 * @spec 3.2.2 https://tc39.es/proposal-temporal/#sec-temporal.plaindate.from
 */
export function PlainDate_from(_thisValue: Value, item: Value, options: Value): PlainDate {
  // 1. Convert the argument to a new object of this type, never of a subclass.
  return ToTemporalDate(item, options);
}

/**
 * Orders two dates, as `sort` wants.
 * @spec 3.2.3 https://tc39.es/proposal-temporal/#sec-temporal.plaindate.compare
 */
export function PlainDate_compare(_thisValue: Value, one: Value, two: Value): number {
  // 1. Convert the argument to this Temporal type, as `from` does.
  const first = ToTemporalDate(one);
  // 2. Convert the second argument to a PlainDate.
  const second = ToTemporalDate(two);
  // 3. Compare the ISO dates. Calendars are ignored.
  return CompareISODate(first.data.isoDate, second.data.isoDate);
}
