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
  // 1-2. An index by lower-case name does the search.
  return currentRealm().library.timeZones.find(timeZoneIdentifier);
}

/**
 * What a UTC clock shows at an exact time. Date's equations serve, since Temporal's are the same.
 * @spec 11.1.2 https://tc39.es/proposal-temporal/#sec-temporal-getisopartsfromepoch
 */
export function GetISOPartsFromEpoch(epochNanoseconds: bigint): ISODateTime {
  // 2-3. A time value, and the rest, which is never negative.
  const epochMilliseconds = floorToMilliseconds(epochNanoseconds);
  const remainderNs = Number(epochNanoseconds - BigInt(epochMilliseconds) * 1_000_000n);
  // 4-6. In Temporal January is month 1.
  const year = YearFromTime(epochMilliseconds);
  const month = MonthFromTime(epochMilliseconds) + 1;
  const day = DateFromTime(epochMilliseconds);
  // 7-10. As far as a Date goes.
  const hour = HourFromTime(epochMilliseconds);
  const minute = MinFromTime(epochMilliseconds);
  const second = SecFromTime(epochMilliseconds);
  const millisecond = msFromTime(epochMilliseconds);
  // 11-13. The six further digits.
  const microsecond = Math.floor(remainderNs / 1000);
  const nanosecond = remainderNs % 1000;
  // 14-16. All in range, so nothing carries.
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
  // 2. The spec's null is for an engine with no zone but UTC.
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
  // 2. The spec's null is for an engine with no zone but UTC.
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
  // 1. Zero counts as east.
  const sign = offsetMinutes >= 0 ? '+' : '-';
  // 2-4. Split the magnitude.
  const absoluteMinutes = Math.abs(offsetMinutes);
  const hour = Math.floor(absoluteMinutes / 60);
  const minute = absoluteMinutes % 60;
  // 5-6. The minutes are written even when they are zero.
  return sign + FormatTimeString(hour, minute, 0, 0, 'minute', style);
}

/**
 * Spells an offset exactly, as `-00:44:30`.
 * @spec 11.1.6 https://tc39.es/proposal-temporal/#sec-temporal-formatutcoffsetnanoseconds
 */
export function FormatUTCOffsetNanoseconds(offsetNanoseconds: number): string {
  // 1. Zero counts as east.
  const sign = offsetNanoseconds >= 0 ? '+' : '-';
  // 2-6. Split the magnitude.
  const absoluteNanoseconds = Math.abs(offsetNanoseconds);
  const hour = Math.floor(absoluteNanoseconds / nsPerHour);
  const minute = Math.floor(absoluteNanoseconds / nsPerMinute) % 60;
  const second = Math.floor(absoluteNanoseconds / nsPerSecond) % 60;
  const subSecondNanoseconds = absoluteNanoseconds % nsPerSecond;
  // 7. Seconds only where there are some, as in local mean time.
  const precision = second === 0 && subSecondNanoseconds === 0 ? 'minute' : 'auto';
  // 8-9. Always with colons.
  return sign + FormatTimeString(hour, minute, second, subSecondNanoseconds, precision);
}

/**
 * Spells an offset to the nearest minute, which is all that RFC 9557 allows.
 * @spec 11.1.7 https://tc39.es/proposal-temporal/#sec-temporal-formatdatetimeutcoffsetrounded
 */
export function FormatDateTimeUTCOffsetRounded(offsetNanoseconds: number): string {
  // 1. Half a minute goes away from zero.
  const rounded = RoundNumberToIncrement(
    BigInt(offsetNanoseconds),
    BigInt(nsPerMinute),
    'halfExpand',
  );
  // 2-3. Divides evenly now.
  return FormatOffsetTimeZoneIdentifier(Number(rounded) / nsPerMinute);
}

/**
 * Converts an argument to the identifier of an available zone, in its normal spelling.
 * @spec 11.1.8 https://tc39.es/proposal-temporal/#sec-temporal-totemporaltimezoneidentifier
 */
export function ToTemporalTimeZoneIdentifier(temporalTimeZoneLike: Value): TimeZoneIdentifier {
  // 1. A ZonedDateTime stands for its zone.
  if (hasKind(temporalTimeZoneLike, ZonedDateTimeKind)) return temporalTimeZoneLike.data.timeZone;
  // 2. Nothing is converted to a string.
  if (typeof temporalTimeZoneLike !== 'string') {
    throw typeError(
      `A time zone must be a string or a ZonedDateTime, but got ${describe(temporalTimeZoneLike)}`,
    );
  }
  // 3-4. An identifier, or a whole ISO string that has one.
  const { name, offsetMinutes } = ParseTemporalTimeZoneString(temporalTimeZoneLike);
  // 5. So +01 becomes +01:00.
  if (offsetMinutes !== undefined) return FormatOffsetTimeZoneIdentifier(offsetMinutes);
  // 6-7. Case does not matter.
  const timeZoneIdentifierRecord = GetAvailableNamedTimeZoneIdentifier(name!);
  // 8. Well formed, but not in the IANA database.
  if (timeZoneIdentifierRecord === undefined) {
    throw rangeError(`There is no time zone named ${describe(name)}`);
  }
  // 9. A link is not resolved: Asia/Calcutta stays Asia/Calcutta.
  return timeZoneIdentifierRecord.identifier;
}

/**
 * How far the clocks of any zone are ahead of UTC at an exact time.
 * @spec 11.1.9 https://tc39.es/proposal-temporal/#sec-temporal-getoffsetnanosecondsfor
 */
export function GetOffsetNanosecondsFor(timeZone: TimeZoneIdentifier, epochNs: bigint): number {
  // 1. A name or a fixed offset.
  const { name, offsetMinutes } = ParseTimeZoneIdentifier(timeZone);
  // 2. The same at all times.
  if (offsetMinutes !== undefined) return offsetMinutes * nsPerMinute;
  // 3. Ask the zone's rules.
  return GetNamedTimeZoneOffsetNanoseconds(name, epochNs);
}

/**
 * Whether two identifiers mean the same zone. Having the same rules is not enough.
 * @spec 11.1.15 https://tc39.es/proposal-temporal/#sec-temporal-timezoneequals
 */
export function TimeZoneEquals(one: TimeZoneIdentifier, two: TimeZoneIdentifier): boolean {
  // 1. Both are in their normal spelling.
  if (one === two) return true;
  // 2. Only names have aliases.
  if (!IsOffsetTimeZoneIdentifier(one) && !IsOffsetTimeZoneIdentifier(two)) {
    // 2.a-2.b. Both are known to exist.
    const recordOne = GetAvailableNamedTimeZoneIdentifier(one)!;
    const recordTwo = GetAvailableNamedTimeZoneIdentifier(two)!;
    // 2.e. Such as Asia/Calcutta and Asia/Kolkata.
    if (recordOne.primaryIdentifier === recordTwo.primaryIdentifier) return true;
  }
  // 4. Even UTC and +00:00 differ.
  return false;
}

/**
 * Tells a name from an offset, and reads the offset.
 * @spec 11.1.16 https://tc39.es/proposal-temporal/#sec-parsetimezoneidentifier
 */
export function ParseTimeZoneIdentifier(
  identifier: string,
): { name: string; offsetMinutes: undefined } | { name: undefined; offsetMinutes: number } {
  // 1. The grammar has two alternatives.
  const isName = isTimeZoneIANAName(identifier);
  // 2. An offset with seconds is neither.
  if (!isName && !IsOffsetTimeZoneIdentifier(identifier)) {
    throw rangeError(
      `${describe(identifier)} is neither a time zone name nor an offset such as +05:30`,
    );
  }
  // 3-3.c. There may be no zone of that name.
  if (isName) return { name: identifier, offsetMinutes: undefined };
  // 5-6. The whole text is the offset.
  const offsetNanoseconds = ParseDateTimeUTCOffset(identifier);
  // 7-8. Divides evenly.
  return { name: undefined, offsetMinutes: offsetNanoseconds / nsPerMinute };
}
