// Between exact times and what a zone's clocks show. Going forward they skip some times, which is a
// gap, and going back they repeat some, which is an overlap.
import {
  floorToMilliseconds,
  GetNamedTimeZoneEpochNanoseconds,
  namedZone,
  rangeError,
  type ThrowCompletion,
} from '../index.ts';
import {
  AddDaysToISODate,
  AddTime,
  BalanceISODateTime,
  CheckISODaysRange,
  CombineISODateAndTimeRecord,
  type Disambiguation,
  GetISOPartsFromEpoch,
  GetOffsetNanosecondsFor,
  GetUTCEpochNanoseconds,
  type ISODate,
  type ISODateTime,
  ISODateTimeToString,
  MidnightTimeRecord,
  ParseTimeZoneIdentifier,
  requireValidEpochNanoseconds,
  TimeDurationFromComponents,
  type TimeZoneIdentifier,
} from './index.ts';

/**
 * What the clocks of a zone show at an exact time.
 * @spec 11.1.10 https://tc39.es/proposal-temporal/#sec-temporal-getisodatetimefor
 */
export function GetISODateTimeFor(timeZone: TimeZoneIdentifier, epochNs: bigint): ISODateTime {
  // 1. Find the zone's offset at this exact time.
  const offsetNanoseconds = GetOffsetNanosecondsFor(timeZone, epochNs);
  // 2. Find the date and time on a UTC clock.
  const { isoDate, time } = GetISOPartsFromEpoch(epochNs);
  // 3. Add the offset, carrying as far as the year.
  return BalanceISODateTime(
    isoDate.year,
    isoDate.month,
    isoDate.day,
    time.hour,
    time.minute,
    time.second,
    time.millisecond,
    time.microsecond,
    time.nanosecond + offsetNanoseconds,
  );
}

/**
 * The one exact time that a wall-clock time is taken to mean.
 * @spec 11.1.11 https://tc39.es/proposal-temporal/#sec-temporal-getepochnanosecondsfor
 */
export function GetEpochNanosecondsFor(
  timeZone: TimeZoneIdentifier,
  isoDateTime: ISODateTime,
  disambiguation: Disambiguation,
): bigint {
  // 1. Find the exact times at which the zone's clocks showed this: none, one or two.
  const possibleEpochNs = GetPossibleEpochNanoseconds(timeZone, isoDateTime);
  // 2. Choose one exact time, as `disambiguation` says.
  return DisambiguatePossibleEpochNanoseconds(
    possibleEpochNs,
    timeZone,
    isoDateTime,
    disambiguation,
  );
}

/**
 * Chooses an exact time for a wall-clock time that may be in a gap or an overlap.
 * @spec 11.1.12 https://tc39.es/proposal-temporal/#sec-temporal-disambiguatepossibleepochnanoseconds
 */
export function DisambiguatePossibleEpochNanoseconds(
  possibleEpochNs: readonly bigint[],
  timeZone: TimeZoneIdentifier,
  isoDateTime: ISODateTime,
  disambiguation: Disambiguation,
): bigint {
  // 1. Count the exact times at which clocks showed this time.
  const n = possibleEpochNs.length;
  // 2. The clocks showed this time exactly once: return that exact time.
  if (n === 1) return possibleEpochNs[0];
  // 3. The clocks showed this time more than once.
  if (n !== 0) {
    // 3.a. The option is "earlier" or "compatible": take the first of the exact times.
    if (disambiguation === 'earlier' || disambiguation === 'compatible') return possibleEpochNs[0];
    // 3.b. The option is "later": take the last of the exact times.
    if (disambiguation === 'later') return possibleEpochNs[n - 1];
    // 3.d. The option is "reject": throw a RangeError for the repeated time.
    throw rejection(isoDateTime, 'occurs twice', timeZone);
  }
  // 5. The time was skipped and the option is "reject": throw a RangeError.
  if (disambiguation === 'reject') throw rejection(isoDateTime, 'is skipped', timeZone);
  // 6-10. No search is needed: the edges of the gap are a transition and the nanosecond before it.
  const transition = transitionThatSkips(timeZone, isoDateTime);
  // 12. Find the offset just before the gap.
  const offsetBefore = GetOffsetNanosecondsFor(timeZone, transition - 1n);
  // 13. Find the offset just after the gap.
  const offsetAfter = GetOffsetNanosecondsFor(timeZone, transition);
  // 14. The width of the gap: mostly an hour, but a day for Samoa in 2011.
  const nanoseconds = offsetAfter - offsetBefore;
  // 16. The option is "earlier": move back by the width of the gap.
  if (disambiguation === 'earlier') {
    // 16.a-16.d. In a gap from 02:00 to 03:00, 02:30 becomes 01:30.
    const earlierDateTime = moveClock(isoDateTime, -nanoseconds);
    // 16.e. Find the exact times for that earlier reading.
    possibleEpochNs = GetPossibleEpochNanoseconds(timeZone, earlierDateTime);
    // 16.g. Return the earliest instant that reads as that midnight.
    return possibleEpochNs[0];
  }
  // 18-21. In a gap from 02:00 to 03:00, 02:30 becomes 03:30.
  const laterDateTime = moveClock(isoDateTime, nanoseconds);
  // 22-25. Return the last exact time for that later reading.
  return GetPossibleEpochNanoseconds(timeZone, laterDateTime).at(-1)!;
}

function rejection(isoDateTime: ISODateTime, fault: string, timeZone: string): ThrowCompletion {
  const text = ISODateTimeToString(isoDateTime, 'iso8601', 'auto', 'never');
  return rangeError(`${text} ${fault} in ${timeZone}, and disambiguation is 'reject'`);
}

/** The exact time at which a named zone's clocks jump over a time that is in a gap. */
function transitionThatSkips(timeZone: string, isoDateTime: ISODateTime): bigint {
  const wallTime = floorToMilliseconds(GetUTCEpochNanoseconds(isoDateTime));
  return BigInt(namedZone(timeZone).firstInstantPast(wallTime)) * 1_000_000n;
}

function moveClock({ isoDate, time }: ISODateTime, nanoseconds: number): ISODateTime {
  const movedTime = AddTime(time, TimeDurationFromComponents(0, 0, 0, 0, 0, nanoseconds));
  return CombineISODateAndTimeRecord(AddDaysToISODate(isoDate, movedTime.days), movedTime);
}

/**
 * The exact times at which a zone's clocks show a wall-clock time, the earliest first.
 * @spec 11.1.13 https://tc39.es/proposal-temporal/#sec-temporal-getpossibleepochnanoseconds
 */
export function GetPossibleEpochNanoseconds(
  timeZone: TimeZoneIdentifier,
  isoDateTime: ISODateTime,
): bigint[] {
  // 1. Parse the time zone into a name or a fixed offset.
  const { name, offsetMinutes } = ParseTimeZoneIdentifier(timeZone);
  let possibleEpochNanoseconds: bigint[];
  // 2. The zone is a fixed offset, with no gaps or overlaps.
  if (offsetMinutes !== undefined) {
    const { isoDate, time } = isoDateTime;
    // 2.a. Subtract the offset to get the time on a UTC clock.
    const balanced = BalanceISODateTime(
      isoDate.year,
      isoDate.month,
      isoDate.day,
      time.hour,
      time.minute - offsetMinutes,
      time.second,
      time.millisecond,
      time.microsecond,
      time.nanosecond,
    );
    // 2.b. Check that the date is within 100 million days of 1970.
    CheckISODaysRange(balanced.isoDate);
    // 2.c-2.d. Take the one exact time that matches.
    possibleEpochNanoseconds = [GetUTCEpochNanoseconds(balanced)];
  } else {
    // 3.a. Find the exact times from the named zone's rules.
    possibleEpochNanoseconds = GetNamedTimeZoneEpochNanoseconds(name, isoDateTime);
  }
  // 4. Check each exact time, since wall-clock times reach a day further.
  for (const epochNanoseconds of possibleEpochNanoseconds) {
    // 4.a. It is out of range: throw a RangeError.
    requireValidEpochNanoseconds(epochNanoseconds);
  }
  // 5. Return the exact times, of which a skipped time has none.
  return possibleEpochNanoseconds;
}

/**
 * The first exact time of a date in a zone, which is not always at midnight.
 * @spec 11.1.14 https://tc39.es/proposal-temporal/#sec-temporal-getstartofday
 */
export function GetStartOfDay(timeZone: TimeZoneIdentifier, isoDate: ISODate): bigint {
  // 1. Try midnight on that date.
  const isoDateTime = CombineISODateAndTimeRecord(isoDate, MidnightTimeRecord());
  // 2. Find the exact times at which clocks showed it.
  const possibleEpochNs = GetPossibleEpochNanoseconds(timeZone, isoDateTime);
  // 3. Midnight exists: return its first occurrence.
  if (possibleEpochNs.length > 0) return possibleEpochNs[0];
  // 5. Midnight was skipped: find the clock change with which the day began.
  const transition = transitionThatSkips(timeZone, isoDateTime);
  // An empty list let a date that is out of range get this far.
  requireValidEpochNanoseconds(transition);
  // 7. Return the transition as the start of the day.
  return transition;
}
