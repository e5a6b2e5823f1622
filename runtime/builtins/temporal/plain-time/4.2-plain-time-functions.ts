import type { Value } from '../../../../abstract-ops/index.ts';
import {
  CompareTimeRecord,
  type PlainTime,
  ToTemporalTime,
} from '../../../../abstract-ops/temporal/index.ts';

/**
 * Makes a time from a Temporal object, a property bag or a string.
 * @spec 4.2.2 https://tc39.es/proposal-temporal/#sec-temporal.plaintime.from
 */
export function PlainTime_from(_thisValue: Value, item: Value, options: Value): PlainTime {
  // 1. Convert the argument to a new object of this type, never of a subclass.
  return ToTemporalTime(item, options);
}

/**
 * Orders two times, as `sort` wants.
 * @spec 4.2.3 https://tc39.es/proposal-temporal/#sec-temporal.plaintime.compare
 */
export function PlainTime_compare(_thisValue: Value, one: Value, two: Value): number {
  // 1. Convert the argument to this Temporal type, as `from` does.
  const first = ToTemporalTime(one);
  // 2. Convert the second argument to a PlainTime.
  const second = ToTemporalTime(two);
  // 3. Compare the two times, with midnight as the earliest.
  return CompareTimeRecord(first.data.time, second.data.time);
}
