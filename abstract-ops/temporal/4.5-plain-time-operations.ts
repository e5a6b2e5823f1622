import {
  describe,
  Get,
  hasKind,
  intrinsic,
  isObject,
  type JSObject,
  OrdinaryCreateFromConstructor,
  typeError,
  type Value,
} from '../index.ts';
import {
  CombineDateAndTimeDuration,
  CreateNegatedTemporalDuration,
  type Duration,
  FormatTimeString,
  GetDifferenceSettings,
  GetISODateTimeFor,
  GetOptionsObject,
  GetTemporalOverflowOption,
  invalidTimeError,
  nanosecondsIn,
  notConvertibleError,
  nsPerDay,
  type Overflow,
  ParseISODateTime,
  PlainDateTimeKind,
  type PlainTime,
  PlainTimeKind,
  type Precision,
  type RoundingMode,
  RoundNumberToIncrement,
  RoundTimeDuration,
  type Sign,
  TemporalDurationFromInternal,
  type TimeDuration,
  TimeDurationFromComponents,
  type TimeRecord,
  type TimeUnit,
  ToIntegerWithTruncation,
  ToInternalDurationRecord,
  ToTemporalDuration,
  ZeroDateDuration,
  ZonedDateTimeKind,
} from './index.ts';
import { clamp, modulo } from '../small-integers.ts';

/** The fields of a time as they were given, which may be out of range. */
export type TemporalTimeLike = Record<TimeUnit, number>;

/**
 * Packs a time of day that is known to be valid.
 * @spec 4.5.2 https://tc39.es/proposal-temporal/#sec-temporal-createtimerecord
 */
export function CreateTimeRecord(
  hour: number,
  minute: number,
  second: number,
  millisecond: number,
  microsecond: number,
  nanosecond: number,
  deltaDays = 0,
): TimeRecord {
  // 1-3. Only balancing and rounding give it days.
  return { days: deltaDays, hour, minute, second, millisecond, microsecond, nanosecond };
}

/**
 * The time 00:00.
 * @spec 4.5.3 https://tc39.es/proposal-temporal/#sec-temporal-midnighttimerecord
 */
export function MidnightTimeRecord(): TimeRecord {
  // 1. The start of a day, not its end.
  return { days: 0, hour: 0, minute: 0, second: 0, millisecond: 0, microsecond: 0, nanosecond: 0 };
}

/**
 * The time 12:00.
 * @spec 4.5.4 https://tc39.es/proposal-temporal/#sec-temporal-noontimerecord
 */
export function NoonTimeRecord(): TimeRecord {
  // 1. As far as can be from either neighbouring day.
  return { days: 0, hour: 12, minute: 0, second: 0, millisecond: 0, microsecond: 0, nanosecond: 0 };
}

/**
 * The nanoseconds from one time to another on the same day.
 * @spec 4.5.5 https://tc39.es/proposal-temporal/#sec-temporal-differencetime
 */
export function DifferenceTime(time1: TimeRecord, time2: TimeRecord): TimeDuration {
  // 1-9. The fields' differences may have mixed signs, which the sum sorts out.
  return TimeDurationFromComponents(
    time2.hour - time1.hour,
    time2.minute - time1.minute,
    time2.second - time1.second,
    time2.millisecond - time1.millisecond,
    time2.microsecond - time1.microsecond,
    time2.nanosecond - time1.nanosecond,
  );
}

/**
 * Makes a new time from a Temporal object, a property bag or a string.
 * @spec 4.5.6 https://tc39.es/proposal-temporal/#sec-temporal-totemporaltime
 */
export function ToTemporalTime(item: Value, options?: Value): PlainTime {
  // 1. Absent options are undefined already.
  let result: TimeRecord;
  // 2. Objects are never converted to strings.
  if (isObject(item)) {
    // 2.a. Its slots are read, not its getters.
    if (hasKind(item, PlainTimeKind)) {
      // 2.a.i-2.a.ii. Checked, though nothing can overflow.
      GetTemporalOverflowOption(GetOptionsObject(options));
      // 2.a.iii. A copy.
      return CreateTemporalTime(item.data.time);
    }
    // 2.b. A time with a date.
    if (hasKind(item, PlainDateTimeKind)) {
      // 2.b.i-2.b.ii. Checked and not used.
      GetTemporalOverflowOption(GetOptionsObject(options));
      // 2.b.iii. The date is dropped.
      return CreateTemporalTime(item.data.isoDateTime.time);
    }
    // 2.c. An exact time has a time of day only in its zone.
    if (hasKind(item, ZonedDateTimeKind)) {
      // 2.c.i. What a clock there shows.
      const isoDateTime = GetISODateTimeFor(item.data.timeZone, item.data.epochNanoseconds);
      // 2.c.ii-2.c.iii. Checked and not used.
      GetTemporalOverflowOption(GetOptionsObject(options));
      // 2.c.iv. The date and the zone are dropped.
      return CreateTemporalTime(isoDateTime.time);
    }
    // 2.d. A property bag, in which a missing field is zero.
    const { hour, minute, second, millisecond, microsecond, nanosecond } =
      ToTemporalTimeRecord(item);
    // 2.e-2.f. Options are read after the fields.
    const overflow = GetTemporalOverflowOption(GetOptionsObject(options));
    // 2.g. Clamp or refuse.
    result = RegulateTime(hour, minute, second, millisecond, microsecond, nanosecond, overflow);
  } else {
    // 3.a. Nothing else is converted to a string.
    if (typeof item !== 'string') throw notConvertibleError(item, 'PlainTime');
    // 3.b. Text that could be a date, such as 1214, needs a T in front.
    const parseResult = ParseISODateTime(item, ['TemporalTimeString']);
    // 3.d. This format always has a time.
    result = parseResult.time as TimeRecord;
    // 3.f-3.g. Checked, though a string is never constrained.
    GetTemporalOverflowOption(GetOptionsObject(options));
  }
  // 4. Every time of day is in range.
  return CreateTemporalTime(result);
}

/**
 * Converts an optional argument to a time of day.
 * @spec 4.5.7 https://tc39.es/proposal-temporal/#sec-temporal-totimerecordormidnight
 */
export function ToTimeRecordOrMidnight(item: Value): TimeRecord {
  // 1. Left out.
  if (item === undefined) return MidnightTimeRecord();
  // 2-3. Fields that are out of range are clamped.
  return ToTemporalTime(item).data.time;
}

/**
 * Applies the `overflow` option to the fields of a time.
 * @spec 4.5.8 https://tc39.es/proposal-temporal/#sec-temporal-regulatetime
 */
export function RegulateTime(
  hour: number,
  minute: number,
  second: number,
  millisecond: number,
  microsecond: number,
  nanosecond: number,
  overflow: Overflow,
): TimeRecord {
  // 1. Each field is clamped alone, and nothing carries.
  if (overflow === 'constrain') {
    // 1.a. There is no 24:00.
    hour = clamp(hour, 0, 23);
    // 1.b-1.c. A leap second becomes the second before it.
    minute = clamp(minute, 0, 59);
    second = clamp(second, 0, 59);
    // 1.d-1.f. Three digits each.
    millisecond = clamp(millisecond, 0, 999);
    microsecond = clamp(microsecond, 0, 999);
    nanosecond = clamp(nanosecond, 0, 999);
  } else {
    // 2.b. The time must exist as given.
    if (!IsValidTime(hour, minute, second, millisecond, microsecond, nanosecond)) {
      throw invalidTimeError(hour, minute, second, millisecond, microsecond, nanosecond);
    }
  }
  // 3. Valid either way.
  return CreateTimeRecord(hour, minute, second, millisecond, microsecond, nanosecond);
}

/**
 * Whether a clock can show these fields.
 * @spec 4.5.9 https://tc39.es/proposal-temporal/#sec-temporal-isvalidtime
 */
export function IsValidTime(
  hour: number,
  minute: number,
  second: number,
  millisecond: number,
  microsecond: number,
  nanosecond: number,
): boolean {
  // 1. There is no 24:00.
  if (hour < 0 || hour > 23) return false;
  // 2. Sixty to the hour.
  if (minute < 0 || minute > 59) return false;
  // 3. Temporal has no leap seconds.
  if (second < 0 || second > 59) return false;
  // 4. The first three digits of the fraction.
  if (millisecond < 0 || millisecond > 999) return false;
  // 5. The next three.
  if (microsecond < 0 || microsecond > 999) return false;
  // 6. The last three.
  if (nanosecond < 0 || nanosecond > 999) return false;
  // 7. All in range.
  return true;
}

/**
 * Carries and borrows between the fields of a time until each is in range.
 * @spec 4.5.10 https://tc39.es/proposal-temporal/#sec-temporal-balancetime
 */
export function BalanceTime(
  hour: number,
  minute: number,
  second: number,
  millisecond: number,
  microsecond: number,
  nanosecond: number | bigint,
): TimeRecord {
  // Whole days are set aside first, which leaves few enough nanoseconds for a host number.
  let wholeDays = 0;
  if (typeof nanosecond === 'bigint') {
    wholeDays = Number(nanosecond / nsPerDay);
    nanosecond = Number(nanosecond % nsPerDay);
  }
  // 1-2. Rounding down makes a negative field borrow.
  microsecond += Math.floor(nanosecond / 1000);
  nanosecond = modulo(nanosecond, 1000);
  // 3-4. Into milliseconds.
  millisecond += Math.floor(microsecond / 1000);
  microsecond = modulo(microsecond, 1000);
  // 5-6. Into seconds.
  second += Math.floor(millisecond / 1000);
  millisecond = modulo(millisecond, 1000);
  // 7-8. Into minutes.
  minute += Math.floor(second / 60);
  second = modulo(second, 60);
  // 9-10. Into hours.
  hour += Math.floor(minute / 60);
  minute = modulo(minute, 60);
  // 11-12. Into days, which are always 24 hours here.
  const deltaDays = wholeDays + Math.floor(hour / 24);
  hour = modulo(hour, 24);
  // 13. A caller that has a date adds the days to it.
  return CreateTimeRecord(hour, minute, second, millisecond, microsecond, nanosecond, deltaDays);
}

/**
 * Makes a Temporal.PlainTime.
 * @spec 4.5.11 https://tc39.es/proposal-temporal/#sec-temporal-createtemporaltime
 */
export function CreateTemporalTime(time: TimeRecord, newTarget?: JSObject): PlainTime {
  // 1. Only the constructor makes instances of subclasses.
  newTarget ??= intrinsic('%Temporal.PlainTime%');
  // 2-4. The record's days mean nothing from here on.
  return OrdinaryCreateFromConstructor(newTarget, '%Temporal.PlainTime.prototype%', PlainTimeKind, {
    time,
  });
}

export function ToTemporalTimeRecord(
  temporalTimeLike: JSObject,
  completeness?: 'complete',
): TemporalTimeLike;
export function ToTemporalTimeRecord(
  temporalTimeLike: JSObject,
  completeness: 'partial',
): Partial<TemporalTimeLike>;
/**
 * Reads the fields of a time from a property bag.
 * @spec 4.5.12 https://tc39.es/proposal-temporal/#sec-temporal-totemporaltimerecord
 */
export function ToTemporalTimeRecord(
  temporalTimeLike: JSObject,
  completeness: 'partial' | 'complete' = 'complete',
): Partial<TemporalTimeLike> {
  // 1-3. What a missing field comes out as.
  const result: Partial<TemporalTimeLike> =
    completeness === 'complete'
      ? { hour: 0, minute: 0, second: 0, millisecond: 0, microsecond: 0, nanosecond: 0 }
      : {};
  // 4. An object with no field at all is surely a mistake.
  let any = false;
  const read = (unit: TimeUnit): void => {
    const value = Get(temporalTimeLike, unit);
    if (value === undefined) return;
    result[unit] = ToIntegerWithTruncation(value);
    any = true;
  };
  // 5-6. In alphabetical order, each converted before the next is read.
  read('hour');
  // 7-8. Before the millisecond, by spelling.
  read('microsecond');
  // 9-10. Any integer will do for now.
  read('millisecond');
  // 11-12. A fraction is cut off.
  read('minute');
  // 13-14. Before the second, by spelling.
  read('nanosecond');
  // 15-16. The last to be read.
  read('second');
  // 17. Catches plurals, such as `hours`.
  if (!any) {
    const fields = 'hour, minute, second, millisecond, microsecond or nanosecond';
    throw typeError(`A time needs ${fields}, but ${describe(temporalTimeLike)} has none of them`);
  }
  // 18. The ranges are for the caller to check.
  return result;
}

/**
 * Writes a time as `12:30`, `12:30:45` or `12:30:45.5`.
 * @spec 4.5.13 https://tc39.es/proposal-temporal/#sec-temporal-timerecordtostring
 */
export function TimeRecordToString(time: TimeRecord, precision: Precision): string {
  // 1. Three fields make one fraction.
  const subSecondNanoseconds = time.millisecond * 1e6 + time.microsecond * 1e3 + time.nanosecond;
  // 2. This cuts digits off: any rounding was done before.
  return FormatTimeString(time.hour, time.minute, time.second, subSecondNanoseconds, precision);
}

/**
 * Orders two times of day: -1 if the first is earlier.
 * @spec 4.5.14 https://tc39.es/proposal-temporal/#sec-temporal-comparetimerecord
 */
export function CompareTimeRecord(time1: TimeRecord, time2: TimeRecord): Sign {
  // 1-2. The first field that differs decides. Days are ignored.
  if (time1.hour !== time2.hour) return time1.hour > time2.hour ? 1 : -1;
  // 3-4. Within one hour.
  if (time1.minute !== time2.minute) return time1.minute > time2.minute ? 1 : -1;
  // 5-6. Within one minute.
  if (time1.second !== time2.second) return time1.second > time2.second ? 1 : -1;
  // 7-8. Within one second.
  if (time1.millisecond !== time2.millisecond)
    return time1.millisecond > time2.millisecond ? 1 : -1;
  // 9-10. Within one millisecond.
  if (time1.microsecond !== time2.microsecond)
    return time1.microsecond > time2.microsecond ? 1 : -1;
  // 11-12. Within one microsecond.
  if (time1.nanosecond !== time2.nanosecond) return time1.nanosecond > time2.nanosecond ? 1 : -1;
  // 13. The same time.
  return 0;
}

/**
 * Moves a time by some nanoseconds, counting the midnights that it passes.
 * @spec 4.5.15 https://tc39.es/proposal-temporal/#sec-temporal-addtime
 */
export function AddTime(time: TimeRecord, timeDuration: TimeDuration): TimeRecord {
  // 1. The sum may be beyond 2⁵³, so it stays a BigInt.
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
  // 3-3. Since the minute.
  else if (unit === 'second') quantity = second * 1e9 + fraction;
  // 4-4. Since the second.
  else if (unit === 'millisecond') quantity = fraction;
  // 5-5. Since the millisecond.
  else if (unit === 'microsecond') quantity = microsecond * 1000 + nanosecond;
  // 6-6. Since the microsecond.
  else quantity = nanosecond;
  // 7. A day is 24 hours here.
  const unitLength = nanosecondsIn(unit);
  // 8. The new value of the unit's field.
  const rounded = RoundNumberToIncrement(
    BigInt(quantity),
    BigInt(increment) * unitLength,
    roundingMode,
  );
  const result = Number(rounded / unitLength);
  // 9. This midnight or the next.
  if (unit === 'day') return CreateTimeRecord(0, 0, 0, 0, 0, 0, result);
  // 10. It may have reached 24.
  if (unit === 'hour') return BalanceTime(result, 0, 0, 0, 0, 0);
  // 11. It may carry into the hour.
  if (unit === 'minute') return BalanceTime(hour, result, 0, 0, 0, 0);
  // 12. Or into the minute.
  if (unit === 'second') return BalanceTime(hour, minute, result, 0, 0, 0);
  // 13. Or into the second.
  if (unit === 'millisecond') return BalanceTime(hour, minute, second, result, 0, 0);
  // 14. Or into the millisecond.
  if (unit === 'microsecond') return BalanceTime(hour, minute, second, millisecond, result, 0);
  // 16. Changed only by an increment above 1.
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
  // 1. Anything that `from` takes.
  const otherTime = ToTemporalTime(other).data.time;
  // 2-3. By default the answer is exact, from hours down.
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
  // 5. The settings allow only units of time.
  timeDuration = RoundTimeDuration(
    timeDuration,
    settings.roundingIncrement,
    settings.smallestUnit as TimeUnit,
    settings.roundingMode,
  );
  // 6. It has no date part.
  const duration = CombineDateAndTimeDuration(ZeroDateDuration(), timeDuration);
  // 7. Split into fields.
  const result = TemporalDurationFromInternal(duration, settings.largestUnit);
  // 8-9. The rounding mode was mirrored to allow for this.
  return operation === 'since' ? CreateNegatedTemporalDuration(result) : result;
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
  // 1. A duration, a property bag or a string.
  let duration = ToTemporalDuration(temporalDurationLike);
  // 2. From here on there is only addition.
  if (operation === 'subtract') duration = CreateNegatedTemporalDuration(duration);
  // 3. Hours and smaller units become one count.
  const internalDuration = ToInternalDurationRecord(duration);
  // 4. Days and larger units do not move a clock.
  const result = AddTime(temporalTime.data.time, internalDuration.time);
  // 5. It wraps around at midnight.
  return CreateTemporalTime(result);
}
