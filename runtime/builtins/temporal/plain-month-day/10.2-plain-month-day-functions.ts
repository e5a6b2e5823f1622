import type { Value } from '../../../../abstract-ops/index.ts';
import { type PlainMonthDay, ToTemporalMonthDay } from '../../../../abstract-ops/temporal/index.ts';

/**
 * Makes a month-day from a Temporal object, a property bag or a string.
 * @spec 10.2.2 https://tc39.es/proposal-temporal/#sec-temporal.plainmonthday.from
 */
export function PlainMonthDay_from(_thisValue: Value, item: Value, options: Value): PlainMonthDay {
  // 1. Convert the argument to a new object of this type, never of a subclass.
  return ToTemporalMonthDay(item, options);
}
