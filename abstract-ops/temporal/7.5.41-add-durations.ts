import { rangeError, type Value } from '../index.ts';
import {
  AddTimeDuration,
  CombineDateAndTimeDuration,
  CreateNegatedTemporalDuration,
  DefaultTemporalLargestUnit,
  type Duration,
  IsCalendarUnit,
  LargerOfTwoTemporalUnits,
  TemporalDurationFromInternal,
  ToInternalDurationRecordWith24HourDays,
  ToTemporalDuration,
  ZeroDateDuration,
} from './index.ts';

/**
 * The sum or difference of two durations that need no calendar.
 * @spec 7.5.41 https://tc39.es/proposal-temporal/#sec-temporal-adddurations
 */
export function AddDurations(
  operation: 'add' | 'subtract',
  duration: Duration,
  otherLike: Value,
): Duration {
  // 1. Convert the argument to a Duration.
  let other = ToTemporalDuration(otherLike);
  // 2. The operation is a subtraction: negate the other duration.
  if (operation === 'subtract') other = CreateNegatedTemporalDuration(other);
  // 3-5. Take the largest unit that either duration uses as the result's largest.
  const largestUnit = LargerOfTwoTemporalUnits(
    DefaultTemporalLargestUnit(duration),
    DefaultTemporalLargestUnit(other),
  );
  // 6. The unit is the year, month or week, which needs a starting point: throw a RangeError.
  if (IsCalendarUnit(largestUnit)) {
    throw rangeError(
      `Cannot ${operation} durations that have ${largestUnit}s: add each to a date instead`,
    );
  }
  // 7. Fold the days and time of the first duration into nanoseconds.
  const d1 = ToInternalDurationRecordWith24HourDays(duration);
  // 8. Fold those of the second duration too.
  const d2 = ToInternalDurationRecordWith24HourDays(other);
  // 9-10. Add the two, which throws if the sum is too long.
  const result = CombineDateAndTimeDuration(ZeroDateDuration(), AddTimeDuration(d1.time, d2.time));
  // 11. Return the sum, balanced up to the largest unit.
  return TemporalDurationFromInternal(result, largestUnit);
}
