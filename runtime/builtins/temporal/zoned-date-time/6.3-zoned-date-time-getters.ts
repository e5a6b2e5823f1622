import { RequireInternalSlot, type Value } from '../../../../abstract-ops/index.ts';
import {
  AddDaysToISODate,
  CalendarISOToDate,
  floorDiv,
  FormatUTCOffsetNanoseconds,
  GetISODateTimeFor,
  GetOffsetNanosecondsFor,
  GetStartOfDay,
  ratioToNumber,
  TimeDurationFromEpochNanosecondsDifference,
  TotalTimeDuration,
  ZonedDateTimeKind,
} from '../../../../abstract-ops/temporal/index.ts';

/**
 * The name of the calendar.
 * @spec 6.3.3 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.calendarid
 */
export function get_ZonedDateTime_prototype_calendarId(zonedDateTime: Value): string {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Return the calendar's canonical name.
  return zonedDateTime.data.calendar;
}

/**
 * The name or offset that identifies the zone.
 * @spec 6.3.4 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.timezoneid
 */
export function get_ZonedDateTime_prototype_timeZoneId(zonedDateTime: Value): string {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Return the zone's identifier, with any link unresolved.
  return zonedDateTime.data.timeZone;
}

/**
 * The name of the era, such as `reiwa`.
 * @spec 6.3.5 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.era
 */
export function get_ZonedDateTime_prototype_era(zonedDateTime: Value): string | undefined {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(
    zonedDateTime.data.timeZone,
    zonedDateTime.data.epochNanoseconds,
  );
  // 4. Return the era, or undefined in a calendar without eras.
  return CalendarISOToDate(zonedDateTime.data.calendar, isoDateTime.isoDate).era;
}

/**
 * The year within the era.
 * @spec 6.3.6 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.erayear
 */
export function get_ZonedDateTime_prototype_eraYear(zonedDateTime: Value): number | undefined {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(
    zonedDateTime.data.timeZone,
    zonedDateTime.data.epochNanoseconds,
  );
  // 4. Ask the calendar for the year within its era.
  const result = CalendarISOToDate(zonedDateTime.data.calendar, isoDateTime.isoDate).eraYear;
  // 5. The calendar has no eras: return undefined.
  if (result === undefined) return undefined;
  // 6. Return the year within its era.
  return result;
}

/**
 * The year, counted from the calendar's epoch.
 * @spec 6.3.7 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.year
 */
export function get_ZonedDateTime_prototype_year(zonedDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(
    zonedDateTime.data.timeZone,
    zonedDateTime.data.epochNanoseconds,
  );
  // 4. Return the year, which runs on through eras and may be zero or less.
  return CalendarISOToDate(zonedDateTime.data.calendar, isoDateTime.isoDate).year;
}

/**
 * The position of the month in its year.
 * @spec 6.3.8 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.month
 */
export function get_ZonedDateTime_prototype_month(zonedDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(
    zonedDateTime.data.timeZone,
    zonedDateTime.data.epochNanoseconds,
  );
  // 4. Return the month's number from 1, counting any leap month.
  return CalendarISOToDate(zonedDateTime.data.calendar, isoDateTime.isoDate).month;
}

/**
 * A name for the month that is the same in every year.
 * @spec 6.3.9 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.monthcode
 */
export function get_ZonedDateTime_prototype_monthCode(zonedDateTime: Value): string {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(
    zonedDateTime.data.timeZone,
    zonedDateTime.data.epochNanoseconds,
  );
  // 4. Return the month code, such as M05, or M05L for a leap month.
  return CalendarISOToDate(zonedDateTime.data.calendar, isoDateTime.isoDate).monthCode;
}

/**
 * The day of the month.
 * @spec 6.3.10 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.day
 */
export function get_ZonedDateTime_prototype_day(zonedDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(
    zonedDateTime.data.timeZone,
    zonedDateTime.data.epochNanoseconds,
  );
  // 4. Return the day of the month, from 1.
  return CalendarISOToDate(zonedDateTime.data.calendar, isoDateTime.isoDate).day;
}

/**
 * The hour of the day.
 * @spec 6.3.11 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.hour
 */
export function get_ZonedDateTime_prototype_hour(zonedDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(
    zonedDateTime.data.timeZone,
    zonedDateTime.data.epochNanoseconds,
  );
  // 4. Return the hour, from 0 to 23.
  return isoDateTime.time.hour;
}

/**
 * The minute of the hour.
 * @spec 6.3.12 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.minute
 */
export function get_ZonedDateTime_prototype_minute(zonedDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(
    zonedDateTime.data.timeZone,
    zonedDateTime.data.epochNanoseconds,
  );
  // 4. Return the minute, from 0 to 59.
  return isoDateTime.time.minute;
}

/**
 * The second of the minute.
 * @spec 6.3.13 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.second
 */
export function get_ZonedDateTime_prototype_second(zonedDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(
    zonedDateTime.data.timeZone,
    zonedDateTime.data.epochNanoseconds,
  );
  // 4. Never 60: there are no leap seconds.
  return isoDateTime.time.second;
}

/**
 * The first three digits of the fraction of a second.
 * @spec 6.3.14 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.millisecond
 */
export function get_ZonedDateTime_prototype_millisecond(zonedDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(
    zonedDateTime.data.timeZone,
    zonedDateTime.data.epochNanoseconds,
  );
  // 4. Return the millisecond, from 0 to 999.
  return isoDateTime.time.millisecond;
}

/**
 * The middle three digits of the fraction of a second.
 * @spec 6.3.15 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.microsecond
 */
export function get_ZonedDateTime_prototype_microsecond(zonedDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(
    zonedDateTime.data.timeZone,
    zonedDateTime.data.epochNanoseconds,
  );
  // 4. Return the microsecond, from 0 to 999.
  return isoDateTime.time.microsecond;
}

/**
 * The last three digits of the fraction of a second.
 * @spec 6.3.16 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.nanosecond
 */
export function get_ZonedDateTime_prototype_nanosecond(zonedDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(
    zonedDateTime.data.timeZone,
    zonedDateTime.data.epochNanoseconds,
  );
  // 4. Return the nanosecond, from 0 to 999.
  return isoDateTime.time.nanosecond;
}

/**
 * The instant as `Date` counts it.
 * @spec 6.3.17 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.epochmilliseconds
 */
export function get_ZonedDateTime_prototype_epochMilliseconds(zonedDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3-5. Return the milliseconds since 1970, rounded down.
  return Number(floorDiv(zonedDateTime.data.epochNanoseconds, 1_000_000n));
}

/**
 * The exact time since the start of 1970 in UTC.
 * @spec 6.3.18 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.epochnanoseconds
 */
export function get_ZonedDateTime_prototype_epochNanoseconds(zonedDateTime: Value): bigint {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Return the nanoseconds since 1970, as a BigInt.
  return zonedDateTime.data.epochNanoseconds;
}

/**
 * The day of the week.
 * @spec 6.3.19 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.dayofweek
 */
export function get_ZonedDateTime_prototype_dayOfWeek(zonedDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(
    zonedDateTime.data.timeZone,
    zonedDateTime.data.epochNanoseconds,
  );
  // 4. Return the day of the week, from Monday as 1 to Sunday as 7.
  return CalendarISOToDate(zonedDateTime.data.calendar, isoDateTime.isoDate).dayOfWeek;
}

/**
 * The position of the day in its year.
 * @spec 6.3.20 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.dayofyear
 */
export function get_ZonedDateTime_prototype_dayOfYear(zonedDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(
    zonedDateTime.data.timeZone,
    zonedDateTime.data.epochNanoseconds,
  );
  // 4. Return the day of the year, from 1.
  return CalendarISOToDate(zonedDateTime.data.calendar, isoDateTime.isoDate).dayOfYear;
}

/**
 * The number of the week.
 * @spec 6.3.21 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.weekofyear
 */
export function get_ZonedDateTime_prototype_weekOfYear(zonedDateTime: Value): number | undefined {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(
    zonedDateTime.data.timeZone,
    zonedDateTime.data.epochNanoseconds,
  );
  // 4. Ask the calendar for the number of the week.
  const result = CalendarISOToDate(zonedDateTime.data.calendar, isoDateTime.isoDate).weekOfYear
    .week;
  // 5. The calendar does not number its weeks: return undefined.
  if (result === undefined) return undefined;
  // 6. Return the number of the week.
  return result;
}

/**
 * The year that `weekOfYear` belongs to.
 * @spec 6.3.22 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.yearofweek
 */
export function get_ZonedDateTime_prototype_yearOfWeek(zonedDateTime: Value): number | undefined {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(
    zonedDateTime.data.timeZone,
    zonedDateTime.data.epochNanoseconds,
  );
  // 4. Ask the calendar for the year that the week belongs to.
  const result = CalendarISOToDate(zonedDateTime.data.calendar, isoDateTime.isoDate).weekOfYear
    .year;
  // 5. The calendar does not number its weeks: return undefined.
  if (result === undefined) return undefined;
  // 6. Return the year that the week belongs to.
  return result;
}

/**
 * The length of this day in the zone.
 * @spec 6.3.23 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.hoursinday
 */
export function get_ZonedDateTime_prototype_hoursInDay(zonedDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Take the zone and the exact time.
  const { timeZone, epochNanoseconds } = zonedDateTime.data;
  // 4-5. Find the value's date in its zone.
  const today = GetISODateTimeFor(timeZone, epochNanoseconds).isoDate;
  // 6. Find tomorrow's date.
  const tomorrow = AddDaysToISODate(today, 1);
  // 7. Find when today starts in the zone, which may be out of range.
  const todayNs = GetStartOfDay(timeZone, today);
  // 8. Find when tomorrow starts, which may be out of range.
  const tomorrowNs = GetStartOfDay(timeZone, tomorrow);
  // 9. Measure the time that elapses between the two.
  const diff = TimeDurationFromEpochNanosecondsDifference(tomorrowNs, todayNs);
  // 10. Return the day's length in hours, which need not be whole.
  return ratioToNumber(TotalTimeDuration(diff, 'hour'));
}

/**
 * The length of the week.
 * @spec 6.3.24 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.daysinweek
 */
export function get_ZonedDateTime_prototype_daysInWeek(zonedDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(
    zonedDateTime.data.timeZone,
    zonedDateTime.data.epochNanoseconds,
  );
  // 4. Return the number of days in a week, which is always seven.
  return CalendarISOToDate(zonedDateTime.data.calendar, isoDateTime.isoDate).daysInWeek;
}

/**
 * The length of this month.
 * @spec 6.3.25 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.daysinmonth
 */
export function get_ZonedDateTime_prototype_daysInMonth(zonedDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(
    zonedDateTime.data.timeZone,
    zonedDateTime.data.epochNanoseconds,
  );
  // 4. Ask the calendar for the count, which may depend on the year.
  return CalendarISOToDate(zonedDateTime.data.calendar, isoDateTime.isoDate).daysInMonth;
}

/**
 * The length of this year in days.
 * @spec 6.3.26 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.daysinyear
 */
export function get_ZonedDateTime_prototype_daysInYear(zonedDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(
    zonedDateTime.data.timeZone,
    zonedDateTime.data.epochNanoseconds,
  );
  // 4. Return the number of days in the year.
  return CalendarISOToDate(zonedDateTime.data.calendar, isoDateTime.isoDate).daysInYear;
}

/**
 * The length of this year in months.
 * @spec 6.3.27 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.monthsinyear
 */
export function get_ZonedDateTime_prototype_monthsInYear(zonedDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(
    zonedDateTime.data.timeZone,
    zonedDateTime.data.epochNanoseconds,
  );
  // 4. Return the number of months in the year.
  return CalendarISOToDate(zonedDateTime.data.calendar, isoDateTime.isoDate).monthsInYear;
}

/**
 * Whether this is a leap year.
 * @spec 6.3.28 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.inleapyear
 */
export function get_ZonedDateTime_prototype_inLeapYear(zonedDateTime: Value): boolean {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Find the date and time that the zone's clocks show.
  const isoDateTime = GetISODateTimeFor(
    zonedDateTime.data.timeZone,
    zonedDateTime.data.epochNanoseconds,
  );
  // 4. Return whether the year has a leap day or a leap month.
  return CalendarISOToDate(zonedDateTime.data.calendar, isoDateTime.isoDate).inLeapYear;
}

/**
 * How far ahead of UTC the zone is at this instant.
 * @spec 6.3.29 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.offsetnanoseconds
 */
export function get_ZonedDateTime_prototype_offsetNanoseconds(zonedDateTime: Value): number {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Return the zone's offset in nanoseconds, which is negative west of UTC.
  return GetOffsetNanosecondsFor(zonedDateTime.data.timeZone, zonedDateTime.data.epochNanoseconds);
}

/**
 * The offset from UTC as a string, such as `+05:30`.
 * @spec 6.3.30 https://tc39.es/proposal-temporal/#sec-get-temporal.zoneddatetime.prototype.offset
 */
export function get_ZonedDateTime_prototype_offset(zonedDateTime: Value): string {
  // 1-2. Check that `this` is a Temporal.ZonedDateTime, or throw a TypeError.
  RequireInternalSlot(zonedDateTime, ZonedDateTimeKind);
  // 3. Find the zone's offset at this instant.
  const offsetNanoseconds = GetOffsetNanosecondsFor(
    zonedDateTime.data.timeZone,
    zonedDateTime.data.epochNanoseconds,
  );
  // 4. Write the offset, with any seconds.
  return FormatUTCOffsetNanoseconds(offsetNanoseconds);
}
