import {
  Day,
  GetNamedTimeZoneOffsetNanoseconds,
  HourFromTime,
  IsTimeZoneOffsetString,
  MinFromTime,
  msFromTime,
  ParseTimeZoneOffsetString,
  SecFromTime,
  WeekDay,
} from '../../abstract-ops/index.ts';
import { calendarById } from '../calendars/index.ts';

/** What a calendar and a clock on the wall show. Whether it is summer time is left to zone names. */
export interface LocalTimeRecord {
  readonly weekday: number;
  readonly era: string | undefined;
  /** Within the era, or within the cycle of sixty for a calendar that has no eras. */
  readonly year: number;
  readonly relatedYear: number;
  /** From 1, with leap months counted. */
  readonly month: number;
  readonly monthCode: string;
  readonly inLeapYear: boolean;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly millisecond: number;
}

/** An ISO year in which a Chinese cycle began. */
const START_OF_A_CYCLE = 1984;

/**
 * Reads an instant in a zone and a calendar. It comes in milliseconds, since no format shows less.
 * @spec 11.5.12 https://tc39.es/ecma402/#sec-tolocaltime
 * @spec 15.6.23 https://tc39.es/proposal-temporal/#sec-tolocaltime
 */
export function ToLocalTime(
  epochMilliseconds: number,
  calendar: string,
  timeZoneIdentifier: string,
): LocalTimeRecord {
  let offsetNs: number;
  // 1-1.a. The zone is a fixed offset: parse it.
  if (IsTimeZoneOffsetString(timeZoneIdentifier))
    offsetNs = ParseTimeZoneOffsetString(timeZoneIdentifier);
  // 2.b. Look up the offset that the named zone had at that instant.
  else
    offsetNs = GetNamedTimeZoneOffsetNanoseconds(
      timeZoneIdentifier,
      BigInt(epochMilliseconds) * 1_000_000n,
    );
  // 3. Add the offset. The sum may lie a little outside the range of time values.
  const tz = epochMilliseconds + offsetNs / 1e6;
  // 4-4.a. The calendar is Gregorian, or ISO, which borrows its eras: return the Gregorian fields.
  if (calendar === 'gregory' || calendar === 'iso8601') return fieldsInCalendar(tz, 'gregory');
  // 5.a. Return the fields as the other calendar reckons them.
  return fieldsInCalendar(tz, calendar);
}

function fieldsInCalendar(tz: number, calendar: string): LocalTimeRecord {
  const date = calendarById(calendar).fromEpochDays(Day(tz));
  return {
    weekday: WeekDay(tz),
    era: date.era,
    year: date.eraYear ?? ((((date.relatedYear - START_OF_A_CYCLE) % 60) + 60) % 60) + 1,
    relatedYear: date.relatedYear,
    month: date.month,
    monthCode: date.monthCode,
    inLeapYear: date.inLeapYear,
    day: date.day,
    hour: HourFromTime(tz),
    minute: MinFromTime(tz),
    second: SecFromTime(tz),
    millisecond: msFromTime(tz),
  };
}
