import type { Value } from '../../../../abstract-ops/index.ts';
import {
  Add24HourDaysToTimeDuration,
  CompareTimeDuration,
  DateDurationDays,
  DefaultTemporalLargestUnit,
  DURATION_FIELDS,
  GetOptionsObject,
  GetTemporalRelativeToOption,
  IsCalendarUnit,
  LargerOfTwoTemporalUnits,
  TemporalUnitCategory,
  ToInternalDurationRecord,
  ToTemporalDuration,
} from '../../../../abstract-ops/temporal/index.ts';
import { missingRelativeToError, zonedEndOf } from './relative-to.ts';

/**
 * Converts a string, a property bag or another duration.
 * @spec 7.2.2 https://tc39.es/proposal-temporal/#sec-temporal.duration.from
 */
export function Duration_from(_thisValue: Value, item: Value): Value {
  // 1. Convert the item to a Duration, which is always a new object.
  return ToTemporalDuration(item);
}

/**
 * Orders two durations by their length.
 * @spec 7.2.3 https://tc39.es/proposal-temporal/#sec-temporal.duration.compare
 */
export function Duration_compare(
  _thisValue: Value,
  oneLike: Value,
  twoLike: Value,
  options: Value,
): Value {
  // 1. Convert the first argument to a Duration.
  const one = ToTemporalDuration(oneLike);
  // 2. Convert the second argument to a Duration.
  const two = ToTemporalDuration(twoLike);
  // 3-4. Read even if it turns out not to be needed.
  const relativeToRecord = GetTemporalRelativeToOption(GetOptionsObject(options));
  // 5-5.a. All the fields are equal: return 0.
  if (DURATION_FIELDS.every((field) => one.data[field] === two.data[field])) return 0;
  // 6-7. Take the starting point, which is plain, zoned or absent.
  const { zonedRelativeTo, plainRelativeTo } = relativeToRecord;
  // 8-9. Find the largest unit that either duration uses.
  const largestUnit = LargerOfTwoTemporalUnits(
    DefaultTemporalLargestUnit(one),
    DefaultTemporalLargestUnit(two),
  );
  // 10. Split the first duration into its date and time parts.
  const duration1 = ToInternalDurationRecord(one);
  // 11. Split the second duration too.
  const duration2 = ToInternalDurationRecord(two);
  // 12. In a time zone, even days vary.
  if (zonedRelativeTo !== undefined && TemporalUnitCategory(largestUnit) === 'date') {
    // 12.a-12.c. Find when the first duration ends, from the starting point.
    const after1 = zonedEndOf(one, zonedRelativeTo);
    // 12.d. Find when the second ends, from the same point.
    const after2 = zonedEndOf(two, zonedRelativeTo);
    // 12.e. The first ends later: return 1.
    if (after1 > after2) return 1;
    // 12.f. The first ends earlier: return -1.
    if (after1 < after2) return -1;
    // 12.g. They end at the same instant: return 0.
    return 0;
  }
  let days1: number, days2: number;
  // 13. Years, months and weeks must become days.
  if (IsCalendarUnit(largestUnit)) {
    // 13.a. There is no starting date to measure them from: throw a RangeError.
    if (plainRelativeTo === undefined) throw missingRelativeToError(largestUnit);
    // 13.b. Turn the first duration's date part into days, from the starting date.
    days1 = DateDurationDays(duration1.date, plainRelativeTo);
    // 13.c. Turn the second's into days too.
    days2 = DateDurationDays(duration2.date, plainRelativeTo);
  } else {
    // 14-14.b. There are no years, months or weeks: take each duration's days as they are.
    days1 = one.data.days;
    days2 = two.data.days;
  }
  // 15. Add the first duration's days to its time, which can overflow.
  const timeDuration1 = Add24HourDaysToTimeDuration(duration1.time, days1);
  // 16. Add the second duration's days to its time.
  const timeDuration2 = Add24HourDaysToTimeDuration(duration2.time, days2);
  // 17. Compare the two lengths, giving -1, 0 or 1.
  return CompareTimeDuration(timeDuration1, timeDuration2);
}
