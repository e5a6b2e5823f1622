// Comparing, adding, rounding and subtracting times of day.
import type { Value } from '../index.ts';
import {
  BalanceTime,
  CombineDateAndTimeDuration,
  CreateNegatedTemporalDuration,
  CreateTemporalTime,
  CreateTimeRecord,
  DifferenceTime,
  type Duration,
  GetDifferenceSettings,
  GetOptionsObject,
  nanosecondsIn,
  type PlainTime,
  type RoundingMode,
  RoundNumberToIncrement,
  RoundTimeDuration,
  type Sign,
  TemporalDurationFromInternal,
  type TimeDuration,
  type TimeRecord,
  type TimeUnit,
  ToInternalDurationRecord,
  ToTemporalDuration,
  ToTemporalTime,
  ZeroDateDuration,
} from './index.ts';

/**
 * Orders two times of day: -1 if the first is earlier.
 * @spec 4.5.14 https://tc39.es/proposal-temporal/#sec-temporal-comparetimerecord
 */
export function CompareTimeRecord(time1: TimeRecord, time2: TimeRecord): Sign {
  // 1. The first has the later hour: return 1.
  if (time1.hour > time2.hour) return 1;
  // 2. The first has the earlier hour: return -1.
  if (time1.hour < time2.hour) return -1;
  // 3. The first has the later minute: return 1.
  if (time1.minute > time2.minute) return 1;
  // 4. The first has the earlier minute: return -1.
  if (time1.minute < time2.minute) return -1;
  // 5. The first has the later second: return 1.
  if (time1.second > time2.second) return 1;
  // 6. The first has the earlier second: return -1.
  if (time1.second < time2.second) return -1;
  // 7. The first has the later millisecond: return 1.
  if (time1.millisecond > time2.millisecond) return 1;
  // 8. The first has the earlier millisecond: return -1.
  if (time1.millisecond < time2.millisecond) return -1;
  // 9. The first has the later microsecond: return 1.
  if (time1.microsecond > time2.microsecond) return 1;
  // 10. The first has the earlier microsecond: return -1.
  if (time1.microsecond < time2.microsecond) return -1;
  // 11. The first has the later nanosecond: return 1.
  if (time1.nanosecond > time2.nanosecond) return 1;
  // 12. The first has the earlier nanosecond: return -1.
  if (time1.nanosecond < time2.nanosecond) return -1;
  // 13. The times are the same: return 0.
  return 0;
}

/**
 * Moves a time by some nanoseconds, counting the midnights that it passes.
 * @spec 4.5.15 https://tc39.es/proposal-temporal/#sec-temporal-addtime
 */
export function AddTime(time: TimeRecord, timeDuration: TimeDuration): TimeRecord {
  // 1. Add the duration to the time, carrying into days.
  return BalanceTime(
    time.hour,
    time.minute,
    time.second,
    time.millisecond,
    time.microsecond,
    BigInt(time.nanosecond) + timeDuration,
  );
}

/**
 * Rounds a time to a multiple of a unit. Rounding up to midnight gives a day.
 * @spec 4.5.16 https://tc39.es/proposal-temporal/#sec-temporal-roundtime
 */
export function RoundTime(
  time: TimeRecord,
  increment: number,
  unit: TimeUnit | 'day',
  roundingMode: RoundingMode,
): TimeRecord {
  const { hour, minute, second, millisecond, microsecond, nanosecond } = time;
  const fraction = (millisecond * 1000 + microsecond) * 1000 + nanosecond;
  let quantity: number;
  // 1-1. Nanoseconds since midnight, which a host number holds exactly.
  if (unit === 'day' || unit === 'hour')
    quantity = ((hour * 60 + minute) * 60 + second) * 1e9 + fraction;
  // 2-2. Since the hour: larger fields play no part, not even in finding the even multiple.
  else if (unit === 'minute') quantity = (minute * 60 + second) * 1e9 + fraction;
  // 3-3. The unit is the second: count the nanoseconds since the minute began.
  else if (unit === 'second') quantity = second * 1e9 + fraction;
  // 4-4. The unit is the millisecond: count the nanoseconds since the second began.
  else if (unit === 'millisecond') quantity = fraction;
  // 5-5. The unit is the microsecond: count the nanoseconds since the millisecond began.
  else if (unit === 'microsecond') quantity = microsecond * 1000 + nanosecond;
  // 6-6. The unit is the nanosecond: take that field alone.
  else quantity = nanosecond;
  // 7. Find the unit's length in nanoseconds. A day is 24 hours here.
  const unitLength = nanosecondsIn(unit);
  // 8. Round the quantity to a multiple of the increment.
  const rounded = RoundNumberToIncrement(
    BigInt(quantity),
    BigInt(increment) * unitLength,
    roundingMode,
  );
  const result = Number(rounded / unitLength);
  // 9. The unit is the day: return this midnight or the next.
  if (unit === 'day') return CreateTimeRecord(0, 0, 0, 0, 0, 0, result);
  // 10. The unit is the hour: return the rounded hour, carrying 24 into a day.
  if (unit === 'hour') return BalanceTime(result, 0, 0, 0, 0, 0);
  // 11. The unit is the minute: return the rounded time, carrying into the hour.
  if (unit === 'minute') return BalanceTime(hour, result, 0, 0, 0, 0);
  // 12. The unit is the second: return the rounded time, carrying into the minute.
  if (unit === 'second') return BalanceTime(hour, minute, result, 0, 0, 0);
  // 13. The unit is the millisecond: return the rounded time, carrying into the second.
  if (unit === 'millisecond') return BalanceTime(hour, minute, second, result, 0, 0);
  // 14. The unit is the microsecond: return the rounded time, carrying into the millisecond.
  if (unit === 'microsecond') return BalanceTime(hour, minute, second, millisecond, result, 0);
  // 16. Return the time with its nanoseconds rounded, carrying any overflow upwards.
  return BalanceTime(hour, minute, second, millisecond, microsecond, result);
}

/**
 * The work of a time's `until` and `since`.
 * @spec 4.5.17 https://tc39.es/proposal-temporal/#sec-temporal-differencetemporalplaintime
 */
export function DifferenceTemporalPlainTime(
  operation: 'since' | 'until',
  temporalTime: PlainTime,
  other: Value,
  options: Value,
): Duration {
  // 1. Convert the argument to this Temporal type, as `from` does.
  const otherTime = ToTemporalTime(other).data.time;
  // 2-3. Read the units and rounding options. The default largest unit is the hour.
  const settings = GetDifferenceSettings(
    operation,
    GetOptionsObject(options),
    'time',
    [],
    'nanosecond',
    'hour',
  );
  // 4. Never across midnight: an earlier time gives a negative answer.
  let timeDuration = DifferenceTime(temporalTime.data.time, otherTime);
  // 5. Round the time difference.
  timeDuration = RoundTimeDuration(
    timeDuration,
    settings.roundingIncrement,
    settings.smallestUnit as TimeUnit,
    settings.roundingMode,
  );
  // 6. Give the difference an empty date part.
  const duration = CombineDateAndTimeDuration(ZeroDateDuration(), timeDuration);
  // 7. Spread the nanoseconds over the fields of a Duration.
  let result = TemporalDurationFromInternal(duration, settings.largestUnit);
  // 8. The method is `since`: negate the result. The rounding mode was mirrored to allow for this.
  if (operation === 'since') result = CreateNegatedTemporalDuration(result);
  // 9. Return the difference as a Duration.
  return result;
}

/**
 * The work of a time's `add` and `subtract`.
 * @spec 4.5.18 https://tc39.es/proposal-temporal/#sec-temporal-adddurationtotime
 */
export function AddDurationToTime(
  operation: 'add' | 'subtract',
  temporalTime: PlainTime,
  temporalDurationLike: Value,
): PlainTime {
  // 1. Convert the argument to a Duration.
  let duration = ToTemporalDuration(temporalDurationLike);
  // 2. The operation is a subtraction: negate the duration.
  if (operation === 'subtract') duration = CreateNegatedTemporalDuration(duration);
  // 3. Sum the duration's hours and smaller units into one count.
  const internalDuration = ToInternalDurationRecord(duration);
  // 4. Add the duration's time part to the time. Days and larger units do not move a clock.
  const result = AddTime(temporalTime.data.time, internalDuration.time);
  // 5. Make the PlainTime, dropping any whole days.
  return CreateTemporalTime(result);
}
