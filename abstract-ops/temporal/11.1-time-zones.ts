// Time zones: their identifiers, offsets and transitions. A zone is just its identifier, and the
// rules of named ones are those that Date and Intl use.
import {
  currentRealm,
  DateFromTime,
  describe,
  floorToMilliseconds,
  GetNamedTimeZoneOffsetNanoseconds,
  hasKind,
  HourFromTime,
  MAX_TIME_VALUE,
  MinFromTime,
  MonthFromTime,
  msFromTime,
  namedZone,
  rangeError,
  SecFromTime,
  type TimeZoneIdentifierRecord,
  typeError,
  type Value,
  YearFromTime,
} from '../index.ts';
import {
  CombineISODateAndTimeRecord,
  CreateISODateRecord,
  CreateTimeRecord,
  FormatTimeString,
  type ISODateTime,
  IsOffsetTimeZoneIdentifier,
  isTimeZoneIANAName,
  ParseDateTimeUTCOffset,
  ParseTemporalTimeZoneString,
  RoundNumberToIncrement,
  type TimeZoneIdentifier,
  ZonedDateTimeKind,
} from './index.ts';

const nsPerSecond = 1e9;
const nsPerMinute = 60e9;
const nsPerHour = 3600e9;

/**
 * Finds a zone by name, in any case.
 * @spec 11.1.1 https://tc39.es/proposal-temporal/#sec-getavailablenamedtimezoneidentifier
 * @spec 6.5.2 https://tc39.es/ecma402/#sec-getavailablenamedtimezoneidentifier
 */
export function GetAvailableNamedTimeZoneIdentifier(
  timeZoneIdentifier: string,
): TimeZoneIdentifierRecord | undefined {
  // 1-2. Host: a Map keyed by lower-case name does the search.
  return currentRealm().library.timeZones.find(timeZoneIdentifier);
}

/**
 * What a UTC clock shows at an exact time. Date's equations serve, since Temporal's are the same.
 * @spec 11.1.2 https://tc39.es/proposal-temporal/#sec-temporal-getisopartsfromepoch
 */
export function GetISOPartsFromEpoch(epochNanoseconds: bigint): ISODateTime {
  // 2-3. Split the exact time into whole milliseconds and the rest.
  const epochMilliseconds = floorToMilliseconds(epochNanoseconds);
  const remainderNs = Number(epochNanoseconds - BigInt(epochMilliseconds) * 1_000_000n);
  // 4. Find the year.
  const year = YearFromTime(epochMilliseconds);
  // 5. Find the month. In Temporal, January is month 1.
  const month = MonthFromTime(epochMilliseconds) + 1;
  // 6. Find the day of the month.
  const day = DateFromTime(epochMilliseconds);
  // 7. Find the hour.
  const hour = HourFromTime(epochMilliseconds);
  // 8. Find the minute.
  const minute = MinFromTime(epochMilliseconds);
  // 9. Find the second.
  const second = SecFromTime(epochMilliseconds);
  // 10. Find the millisecond.
  const millisecond = msFromTime(epochMilliseconds);
  // 11-13. Split the rest into microseconds and nanoseconds.
  const microsecond = Math.floor(remainderNs / 1000);
  const nanosecond = remainderNs % 1000;
  // 14-16. Return the date and time as one record.
  return CombineISODateAndTimeRecord(
    CreateISODateRecord(year, month, day),
    CreateTimeRecord(hour, minute, second, millisecond, microsecond, nanosecond),
  );
}

/**
 * The first change of a zone's offset after an exact time.
 * @spec 11.1.3 https://tc39.es/proposal-temporal/#sec-temporal-getnamedtimezonenexttransition
 */
export function GetNamedTimeZoneNextTransition(
  timeZoneIdentifier: string,
  epochNanoseconds: bigint,
): bigint | null {
  // 2. Find the zone's next transition.
  const time = namedZone(timeZoneIdentifier).nextTransition(floorToMilliseconds(epochNanoseconds));
  // Yearly rules go on for ever, but exact times do not.
  return time === undefined || time > MAX_TIME_VALUE ? null : BigInt(time) * 1_000_000n;
}

/**
 * The last change of a zone's offset before an exact time.
 * @spec 11.1.4 https://tc39.es/proposal-temporal/#sec-temporal-getnamedtimezoneprevioustransition
 */
export function GetNamedTimeZonePreviousTransition(
  timeZoneIdentifier: string,
  epochNanoseconds: bigint,
): bigint | null {
  // Rounded up, so that a transition one nanosecond ago is found.
  const limit = floorToMilliseconds(epochNanoseconds - 1n) + 1;
  // 2. Find the zone's next transition.
  const time = namedZone(timeZoneIdentifier).previousTransition(limit);
  return time === undefined ? null : BigInt(time) * 1_000_000n;
}

/**
 * Spells an offset as `+05:30` or `+0530`.
 * @spec 11.1.5 https://tc39.es/proposal-temporal/#sec-temporal-formatoffsettimezoneidentifier
 * @spec 11.1.3 https://tc39.es/ecma402/#sec-formatoffsettimezoneidentifier
 */
export function FormatOffsetTimeZoneIdentifier(
  offsetMinutes: number,
  style?: 'separated' | 'unseparated',
): string {
  let sign: string;
  // 1. The offset is zero or east of UTC: write a plus, and otherwise a minus.
  if (offsetMinutes >= 0) sign = '+';
  else sign = '-';
  // 2. Take the offset's magnitude.
  const absoluteMinutes = Math.abs(offsetMinutes);
  // 3. Count its whole hours.
  const hour = Math.floor(absoluteMinutes / 60);
  // 4. Count the minutes left over.
  const minute = absoluteMinutes % 60;
  // 5-6. Write the sign, the hours and the minutes, even if those are zero.
  return sign + FormatTimeString(hour, minute, 0, 0, 'minute', style);
}

/**
 * Spells an offset exactly, as `-00:44:30`.
 * @spec 11.1.6 https://tc39.es/proposal-temporal/#sec-temporal-formatutcoffsetnanoseconds
 */
export function FormatUTCOffsetNanoseconds(offsetNanoseconds: number): string {
  let sign: string;
  // 1. The offset is zero or east of UTC: write a plus, and otherwise a minus.
  if (offsetNanoseconds >= 0) sign = '+';
  else sign = '-';
  // 2. Take the offset's magnitude.
  const absoluteNanoseconds = Math.abs(offsetNanoseconds);
  // 3. Count its whole hours.
  const hour = Math.floor(absoluteNanoseconds / nsPerHour);
  // 4. Count the minutes left over.
  const minute = Math.floor(absoluteNanoseconds / nsPerMinute) % 60;
  // 5. Count the seconds left over.
  const second = Math.floor(absoluteNanoseconds / nsPerSecond) % 60;
  // 6. Keep the fraction of a second.
  const subSecondNanoseconds = absoluteNanoseconds % nsPerSecond;
  let precision: 'minute' | 'auto';
  // 7. The offset is in whole minutes: write no seconds. Local mean time may have some.
  if (second === 0 && subSecondNanoseconds === 0) precision = 'minute';
  else precision = 'auto';
  // 8-9. Write the sign and the time, with colons.
  return sign + FormatTimeString(hour, minute, second, subSecondNanoseconds, precision);
}

/**
 * Spells an offset to the nearest minute, which is all that RFC 9557 allows.
 * @spec 11.1.7 https://tc39.es/proposal-temporal/#sec-temporal-formatdatetimeutcoffsetrounded
 */
export function FormatDateTimeUTCOffsetRounded(offsetNanoseconds: number): string {
  // 1. Round the offset to minutes, with ties going away from zero.
  const rounded = RoundNumberToIncrement(
    BigInt(offsetNanoseconds),
    BigInt(nsPerMinute),
    'halfExpand',
  );
  // 2-3. Write the rounded offset in hours and minutes.
  return FormatOffsetTimeZoneIdentifier(Number(rounded) / nsPerMinute);
}

/**
 * Converts an argument to the identifier of an available zone, in its normal spelling.
 * @spec 11.1.8 https://tc39.es/proposal-temporal/#sec-temporal-totemporaltimezoneidentifier
 */
export function ToTemporalTimeZoneIdentifier(temporalTimeZoneLike: Value): TimeZoneIdentifier {
  // 1. The value is a ZonedDateTime: use its zone.
  if (hasKind(temporalTimeZoneLike, ZonedDateTimeKind)) return temporalTimeZoneLike.data.timeZone;
  // 2. Only an object or a string will do: anything else is a TypeError.
  if (typeof temporalTimeZoneLike !== 'string') {
    throw typeError(
      `A time zone must be a string or a ZonedDateTime, but got ${describe(temporalTimeZoneLike)}`,
    );
  }
  // 3-4. Parse the string as a zone's identifier, or an ISO string that has one.
  const { name, offsetMinutes } = ParseTemporalTimeZoneString(temporalTimeZoneLike);
  // 5. The zone is an offset: return it in normal form, so +01 becomes +01:00.
  if (offsetMinutes !== undefined) return FormatOffsetTimeZoneIdentifier(offsetMinutes);
  // 6-7. Look up the zone's name, in any letter case.
  const timeZoneIdentifierRecord = GetAvailableNamedTimeZoneIdentifier(name!);
  // 8. No zone has that name: throw a RangeError.
  if (timeZoneIdentifierRecord === undefined) {
    throw rangeError(`There is no time zone named ${describe(name)}`);
  }
  // 9. Return the zone's name, without resolving a link.
  return timeZoneIdentifierRecord.identifier;
}

/**
 * How far the clocks of any zone are ahead of UTC at an exact time.
 * @spec 11.1.9 https://tc39.es/proposal-temporal/#sec-temporal-getoffsetnanosecondsfor
 */
export function GetOffsetNanosecondsFor(timeZone: TimeZoneIdentifier, epochNs: bigint): number {
  // 1. Parse the time zone into a name or a fixed offset.
  const { name, offsetMinutes } = ParseTimeZoneIdentifier(timeZone);
  // 2. The zone is a fixed offset: return it in nanoseconds.
  if (offsetMinutes !== undefined) return offsetMinutes * nsPerMinute;
  // 3. Find the offset from the named zone's rules.
  return GetNamedTimeZoneOffsetNanoseconds(name, epochNs);
}

/**
 * Whether two identifiers mean the same zone. Having the same rules is not enough.
 * @spec 11.1.15 https://tc39.es/proposal-temporal/#sec-temporal-timezoneequals
 */
export function TimeZoneEquals(one: TimeZoneIdentifier, two: TimeZoneIdentifier): boolean {
  // 1. The identifiers are the same: the zones are equal.
  if (one === two) return true;
  // 2. Both zones are names, which may be aliases.
  if (!IsOffsetTimeZoneIdentifier(one) && !IsOffsetTimeZoneIdentifier(two)) {
    // 2.a. Look up the first zone, which is known to exist.
    const recordOne = GetAvailableNamedTimeZoneIdentifier(one)!;
    // 2.b. Look up the second zone.
    const recordTwo = GetAvailableNamedTimeZoneIdentifier(two)!;
    // 2.e. Both are names of one zone, such as Asia/Calcutta and Asia/Kolkata: they are equal.
    if (recordOne.primaryIdentifier === recordTwo.primaryIdentifier) return true;
  }
  // 4. The zones differ: return false.
  return false;
}

/**
 * Tells a name from an offset, and reads the offset.
 * @spec 11.1.16 https://tc39.es/proposal-temporal/#sec-parsetimezoneidentifier
 */
export function ParseTimeZoneIdentifier(
  identifier: string,
): { name: string; offsetMinutes: undefined } | { name: undefined; offsetMinutes: number } {
  // 1. Test whether the identifier is spelled like a zone's name.
  const isName = isTimeZoneIANAName(identifier);
  // 2. It is neither a name nor an offset in whole minutes: throw a RangeError.
  if (!isName && !IsOffsetTimeZoneIdentifier(identifier)) {
    throw rangeError(
      `${describe(identifier)} is neither a time zone name nor an offset such as +05:30`,
    );
  }
  // 3. The identifier is spelled like a zone's name.
  if (isName) {
    // 3.a. Take the whole text as the zone's name.
    const name = identifier;
    // 3.c. Return the name, though there may be no such zone.
    return { name, offsetMinutes: undefined };
  }
  // 5-6. Read the whole text as an offset from UTC.
  const offsetNanoseconds = ParseDateTimeUTCOffset(identifier);
  // 7-8. Return the offset in whole minutes.
  return { name: undefined, offsetMinutes: offsetNanoseconds / nsPerMinute };
}
