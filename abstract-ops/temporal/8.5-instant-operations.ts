// Exact times: nanoseconds since the epoch, with no calendar and no zone.
import {
  describe,
  hasKind,
  intrinsic,
  isObject,
  type JSObject,
  OrdinaryCreateFromConstructor,
  rangeError,
  ToPrimitive,
  typeError,
  type Value,
} from '../index.ts';
import {
  AddTimeDurationToEpochNanoseconds,
  BalanceISODateTime,
  CheckISODaysRange,
  CombineDateAndTimeDuration,
  CreateNegatedTemporalDuration,
  DefaultTemporalLargestUnit,
  type Duration,
  FormatDateTimeUTCOffsetRounded,
  GetDifferenceSettings,
  GetISODateTimeFor,
  GetOffsetNanosecondsFor,
  GetOptionsObject,
  GetUTCEpochNanoseconds,
  type Instant,
  InstantKind,
  type InternalDuration,
  ISODateTimeToString,
  nanosecondsIn,
  ParseDateTimeUTCOffset,
  ParseISODateTime,
  type Precision,
  type RoundingMode,
  RoundNumberToIncrementAsIfPositive,
  RoundTimeDuration,
  type Sign,
  TemporalDurationFromInternal,
  TemporalUnitCategory,
  type TimeDuration,
  TimeDurationFromEpochNanosecondsDifference,
  type TimeRecord,
  type TimeUnit,
  type TimeZoneIdentifier,
  ToInternalDurationRecordWith24HourDays,
  ToTemporalDuration,
  ZeroDateDuration,
  ZonedDateTimeKind,
} from './index.ts';

export const nsPerDay = 86_400_000_000_000n;

/** A hundred million days to either side of the epoch, as for a Date. */
export const nsMaxInstant = 100_000_000n * nsPerDay;
export const nsMinInstant = -nsMaxInstant;

/**
 * Whether an exact time is within Temporal's range.
 * @spec 8.5.1 https://tc39.es/proposal-temporal/#sec-temporal-isvalidepochnanoseconds
 */
export function IsValidEpochNanoseconds(epochNanoseconds: bigint): boolean {
  // 1. The time is over 10⁸ days from 1970: it is invalid. Otherwise it is valid.
  if (epochNanoseconds < nsMinInstant || epochNanoseconds > nsMaxInstant) return false;
  else return true;
}

/** Throws the RangeError that many steps ask for when an exact time is not valid. */
export function requireValidEpochNanoseconds(epochNanoseconds: bigint): void {
  if (IsValidEpochNanoseconds(epochNanoseconds)) return;
  const limit =
    epochNanoseconds < 0n ? 'before -271821-04-20T00:00Z' : 'after +275760-09-13T00:00Z';
  throw rangeError(`The exact time ${describe(epochNanoseconds)} is out of range: it is ${limit}`);
}

/**
 * Makes an Instant from an exact time that is known to be valid.
 * @spec 8.5.2 https://tc39.es/proposal-temporal/#sec-temporal-createtemporalinstant
 */
export function CreateTemporalInstant(epochNanoseconds: bigint, newTarget?: JSObject): Instant {
  // 2. No constructor is given: use the built-in one.
  newTarget ??= intrinsic('%Temporal.Instant%');
  // 3-5. Create the Instant and store its exact time.
  return OrdinaryCreateFromConstructor(newTarget, '%Temporal.Instant.prototype%', InstantKind, {
    epochNanoseconds,
  });
}

/**
 * Converts a value to a new Instant. Unlike the other types, it has no property bag form.
 * @spec 8.5.3 https://tc39.es/proposal-temporal/#sec-temporal-totemporalinstant
 */
export function ToTemporalInstant(item: Value): Instant {
  // 1. Either it holds an exact time, or it spells one.
  if (isObject(item)) {
    // 1.a. The item is a ZonedDateTime or an Instant: use its exact time.
    if (hasKind(item, ZonedDateTimeKind) || hasKind(item, InstantKind)) {
      // 1.a.i. Return a copy, never the same object.
      return CreateTemporalInstant(item.data.epochNanoseconds);
    }
    // 1.c. Convert the object to a primitive, preferring a string.
    item = ToPrimitive(item, 'string');
  }
  // 2. Only a string can be parsed: any other primitive is a TypeError.
  if (typeof item !== 'string') {
    throw typeError(`Expected a Temporal.Instant or an ISO string, but got ${describe(item)}`);
  }
  // 3. Parse the string, which needs a time, and either Z or an offset.
  const parsed = ParseISODateTime(item, ['TemporalInstantString']);
  let offsetNanoseconds: number;
  // 5. The string has a `Z`: the offset is zero. Otherwise parse it. A zone in brackets has no say.
  if (parsed.timeZone.z) offsetNanoseconds = 0;
  else offsetNanoseconds = ParseDateTimeUTCOffset(parsed.timeZone.offsetString!);
  // 6. Take the string's time of day.
  const time = parsed.time as TimeRecord;
  // 8. Subtract the offset to get the time on a UTC clock.
  const balanced = BalanceISODateTime(
    parsed.year!,
    parsed.month,
    parsed.day,
    time.hour,
    time.minute,
    time.second,
    time.millisecond,
    time.microsecond,
    time.nanosecond - offsetNanoseconds,
  );
  // 9. Check that the date is within 100 million days of 1970.
  CheckISODaysRange(balanced.isoDate);
  // 10. Convert the UTC date and time to an exact time.
  const epochNanoseconds = GetUTCEpochNanoseconds(balanced);
  // 11. Check that the exact time is in range.
  requireValidEpochNanoseconds(epochNanoseconds);
  // 12. Make the ZonedDateTime.
  return CreateTemporalInstant(epochNanoseconds);
}

/**
 * Orders two exact times.
 * @spec 8.5.4 https://tc39.es/proposal-temporal/#sec-temporal-compareepochnanoseconds
 */
export function CompareEpochNanoseconds(
  epochNanosecondsOne: bigint,
  epochNanosecondsTwo: bigint,
): Sign {
  // 1. The first is later.
  if (epochNanosecondsOne > epochNanosecondsTwo) return 1;
  // 2. The first is earlier.
  if (epochNanosecondsOne < epochNanosecondsTwo) return -1;
  // 3. The exact times are the same: return 0.
  return 0;
}

/**
 * Moves an exact time by a length of time.
 * @spec 8.5.5 https://tc39.es/proposal-temporal/#sec-temporal-addinstant
 */
export function AddInstant(epochNanoseconds: bigint, timeDuration: TimeDuration): bigint {
  // 1. A plain sum: there are no leap seconds.
  const result = AddTimeDurationToEpochNanoseconds(timeDuration, epochNanoseconds);
  // 2. Check that the sum is a valid exact time.
  requireValidEpochNanoseconds(result);
  // 3. Return the result, which is in range.
  return result;
}

/**
 * The rounded time from one exact time to another.
 * @spec 8.5.6 https://tc39.es/proposal-temporal/#sec-temporal-differenceinstant
 */
export function DifferenceInstant(
  ns1: bigint,
  ns2: bigint,
  roundingIncrement: number,
  smallestUnit: TimeUnit,
  roundingMode: RoundingMode,
): InternalDuration {
  // 1. Subtract the first exact time from the second.
  let timeDuration = TimeDurationFromEpochNanosecondsDifference(ns2, ns1);
  // 2. Round the difference, which is too short to overflow.
  timeDuration = RoundTimeDuration(timeDuration, roundingIncrement, smallestUnit, roundingMode);
  // 3. Return the difference as time alone, since without a zone there are no days.
  return CombineDateAndTimeDuration(ZeroDateDuration(), timeDuration);
}

/**
 * Rounds an exact time to a multiple of a unit, counted from the epoch.
 * @spec 8.5.7 https://tc39.es/proposal-temporal/#sec-temporal-roundtemporalinstant
 */
export function RoundTemporalInstant(
  ns: bigint,
  increment: number,
  unit: TimeUnit,
  roundingMode: RoundingMode,
): bigint {
  // 1-2. Find the increment's length in nanoseconds.
  const incrementNs = BigInt(increment) * nanosecondsIn(unit);
  // 3. Round the instant. "Towards zero" means towards the past, even before 1970.
  return RoundNumberToIncrementAsIfPositive(ns, incrementNs, roundingMode);
}

/**
 * Spells an Instant with Z, or with the offset that a zone had then.
 * @spec 8.5.8 https://tc39.es/proposal-temporal/#sec-temporal-temporalinstanttostring
 */
export function TemporalInstantToString(
  instant: Instant,
  timeZone: TimeZoneIdentifier | undefined,
  precision: Precision,
): string {
  // 1. Write the time in the given zone.
  let outputTimeZone = timeZone;
  // 2. No zone is given: use UTC, never the realm's zone.
  outputTimeZone ??= 'UTC';
  // 3. Take the exact time, already rounded.
  const epochNs = instant.data.epochNanoseconds;
  // 4. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(outputTimeZone, epochNs);
  // 5. Write the date and time, with no calendar annotation.
  const dateTimeString = ISODateTimeToString(isoDateTime, 'iso8601', precision, 'never');
  let timeZoneString: string;
  // 6-6.a. No zone is given: end with `Z`. Asking for UTC by name gives +00:00 instead.
  if (timeZone === undefined) {
    timeZoneString = 'Z';
  } else {
    // 7.a. Find the zone's offset at that time.
    const offsetNanoseconds = GetOffsetNanosecondsFor(outputTimeZone, epochNs);
    // 7.b. Write it in whole minutes.
    timeZoneString = FormatDateTimeUTCOffsetRounded(offsetNanoseconds);
  }
  // 8. Append the offset or Z.
  return dateTimeString + timeZoneString;
}

/**
 * The shared steps of `until` and `since`.
 * @spec 8.5.9 https://tc39.es/proposal-temporal/#sec-temporal-differencetemporalinstant
 */
export function DifferenceTemporalInstant(
  operation: 'since' | 'until',
  instant: Instant,
  other: Value,
  options: Value,
): Duration {
  // 1. Convert the argument to an Instant.
  const otherInstant = ToTemporalInstant(other);
  // 2. Check that the options are an object or undefined.
  const resolvedOptions = GetOptionsObject(options);
  // 3. Read the units and rounding options. The default largest unit is the second.
  const settings = GetDifferenceSettings(
    operation,
    resolvedOptions,
    'time',
    [],
    'nanosecond',
    'second',
  );
  // 4. Always from the receiver: for `since` the rounding mode has been mirrored.
  const internalDuration = DifferenceInstant(
    instant.data.epochNanoseconds,
    otherInstant.data.epochNanoseconds,
    settings.roundingIncrement,
    settings.smallestUnit as TimeUnit,
    settings.roundingMode,
  );
  // 5. Spread the nanoseconds over the fields of a Duration.
  let result = TemporalDurationFromInternal(internalDuration, settings.largestUnit);
  // 6. The method is `since`: negate the result. The rounding mode was mirrored to allow for this.
  if (operation === 'since') result = CreateNegatedTemporalDuration(result);
  // 7. Return the difference as a Duration.
  return result;
}

/**
 * The shared steps of `add` and `subtract`.
 * @spec 8.5.10 https://tc39.es/proposal-temporal/#sec-temporal-adddurationtoinstant
 */
export function AddDurationToInstant(
  operation: 'add' | 'subtract',
  instant: Instant,
  temporalDurationLike: Value,
): Instant {
  // 1. Convert the argument to a Duration.
  let duration = ToTemporalDuration(temporalDurationLike);
  // 2. The operation is a subtraction: negate the duration.
  if (operation === 'subtract') duration = CreateNegatedTemporalDuration(duration);
  // 3. Find the duration's largest unit that is not zero.
  const largestUnit = DefaultTemporalLargestUnit(duration);
  // 4. The duration has days or larger units, which have no fixed length: throw a RangeError.
  if (TemporalUnitCategory(largestUnit) === 'date') {
    throw rangeError(
      `Cannot ${operation} ${largestUnit}s with an Instant: use hours, or a ZonedDateTime`,
    );
  }
  // 5. Fold the duration into nanoseconds.
  const internalDuration = ToInternalDurationRecordWith24HourDays(duration);
  // 6. Add the time to the instant, which throws if that leaves the range.
  const ns = AddInstant(instant.data.epochNanoseconds, internalDuration.time);
  // 7. Return a new Instant.
  return CreateTemporalInstant(ns);
}
