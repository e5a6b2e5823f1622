// Calendar arithmetic on time values: milliseconds since 1970 in the proleptic Gregorian calendar,
// with no leap seconds.
import { ToIntegerOrInfinity } from './7.1-type-conversion.ts';
import { ObjectKind } from './object-kind.ts';
import type { ISODateTime } from './temporal/records.ts';
import { modulo } from './small-integers.ts';

export interface DateSlots {
  /** [[DateValue]]: a time value, or NaN for an invalid date. */
  dateValue: number;
}

export const DateKind = new ObjectKind<DateSlots>('Date');

export const HoursPerDay = 24;
export const MinutesPerHour = 60;
export const SecondsPerMinute = 60;
export const msPerSecond = 1000;
export const msPerMinute = msPerSecond * SecondsPerMinute;
export const msPerHour = msPerMinute * MinutesPerHour;
export const msPerDay = msPerHour * HoursPerDay;

/** A hundred million days. Time values reach this far to either side of the epoch. */
export const MAX_TIME_VALUE = 8.64e15;

/** Well outside the range of time values, yet small enough to count its days exactly. */
const MAX_YEAR = 1_000_000;

const AVERAGE_DAYS_PER_YEAR = 365.2425;

/** The day on which each month of a common year starts, counted from zero. */
const MONTH_STARTS = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];

/** The leap day delays the months from March on. */
export function monthStart(month: number, inLeapYear: number): number {
  return MONTH_STARTS[month] + (month >= 2 ? inLeapYear : 0);
}

/**
 * Counts whole days from the epoch.
 * @spec 21.4.1.3 https://tc39.es/ecma262/#sec-day
 */
export function Day(tv: number): number {
  // 1. Rounds down, so the last moment of 1969 is in day -1.
  return Math.floor(tv / msPerDay);
}

/**
 * The milliseconds since midnight.
 * @spec 21.4.1.4 https://tc39.es/ecma262/#sec-timewithinday
 */
export function TimeWithinDay(tv: number): number {
  // 1. Positive before the epoch too.
  return modulo(tv, msPerDay);
}

/**
 * The Gregorian leap year rule.
 * @spec 21.4.1.5 https://tc39.es/ecma262/#sec-daysinyear
 */
export function DaysInYear(y: number): number {
  // 1-2. Such as 2000.
  if (y % 400 === 0) return 366;
  // 3. Such as 1900.
  if (y % 100 === 0) return 365;
  // 4. Such as 2024.
  if (y % 4 === 0) return 366;
  // 5. A common year.
  return 365;
}

/**
 * The day number of 1 January.
 * @spec 21.4.1.6 https://tc39.es/ecma262/#sec-dayfromyear
 */
export function DayFromYear(y: number): number {
  // 1-3. Negative before the epoch, like the three counts below.
  const numberYears1 = y - 1970;
  // 4. Each of these adds a leap day,
  const numberYears4 = Math.floor((y - 1969) / 4);
  // 5. except for the centuries,
  const numberYears100 = Math.floor((y - 1901) / 100);
  // 6. of which every fourth has one after all.
  const numberYears400 = Math.floor((y - 1601) / 400);
  // 7. Common years, plus the leap days.
  return 365 * numberYears1 + numberYears4 - numberYears100 + numberYears400;
}

/**
 * The first moment of a year.
 * @spec 21.4.1.7 https://tc39.es/ecma262/#sec-timefromyear
 */
export function TimeFromYear(y: number): number {
  // 1. All days are equally long.
  return msPerDay * DayFromYear(y);
}

/**
 * The year, where 0 is 1 BC.
 * @spec 21.4.1.8 https://tc39.es/ecma262/#sec-yearfromtime
 */
export function YearFromTime(tv: number): number {
  // 1. An estimate from the average year is off by one at most.
  const estimate = 1970 + Math.floor(Day(tv) / AVERAGE_DAYS_PER_YEAR);
  if (TimeFromYear(estimate) > tv) return estimate - 1;
  return TimeFromYear(estimate + 1) <= tv ? estimate + 1 : estimate;
}

/**
 * The days since 1 January.
 * @spec 21.4.1.9 https://tc39.es/ecma262/#sec-daywithinyear
 */
export function DayWithinYear(tv: number): number {
  // 1. From 0 to 365.
  return Day(tv) - DayFromYear(YearFromTime(tv));
}

/**
 * How many leap days the year has.
 * @spec 21.4.1.10 https://tc39.es/ecma262/#sec-inleapyear
 */
export function InLeapYear(tv: number): number {
  // 1-2. A number, so that it can be added.
  return DaysInYear(YearFromTime(tv)) === 366 ? 1 : 0;
}

/**
 * The month, where 0 is January.
 * @spec 21.4.1.11 https://tc39.es/ecma262/#sec-monthfromtime
 */
export function MonthFromTime(tv: number): number {
  // 1. Decides where February ends.
  const inLeapYear = InLeapYear(tv);
  // 2. Counted from zero.
  const dayWithinYear = DayWithinYear(tv);
  // 3-13. The first month that is not over yet.
  for (let month = 0; month < 11; month++) {
    if (dayWithinYear < monthStart(month + 1, inLeapYear)) return month;
  }
  // 15. December.
  return 11;
}

/**
 * The day of the month.
 * @spec 21.4.1.12 https://tc39.es/ecma262/#sec-datefromtime
 */
export function DateFromTime(tv: number): number {
  // 1. Decides where February ends.
  const inLeapYear = InLeapYear(tv);
  // 2. Counted from zero.
  const dayWithinYear = DayWithinYear(tv);
  // 3. Also from zero.
  const month = MonthFromTime(tv);
  // 4-16. The result alone counts from one.
  return dayWithinYear - monthStart(month, inLeapYear) + 1;
}

/**
 * The day of the week, where 0 is Sunday.
 * @spec 21.4.1.13 https://tc39.es/ecma262/#sec-weekday
 */
export function WeekDay(tv: number): number {
  // 1. The epoch was a Thursday.
  return modulo(Day(tv) + 4, 7);
}

/**
 * The hour on a 24-hour clock.
 * @spec 21.4.1.14 https://tc39.es/ecma262/#sec-hourfromtime
 */
export function HourFromTime(tv: number): number {
  // 1. From 0 to 23.
  return modulo(Math.floor(tv / msPerHour), HoursPerDay);
}

/**
 * The minutes past the hour.
 * @spec 21.4.1.15 https://tc39.es/ecma262/#sec-minfromtime
 */
export function MinFromTime(tv: number): number {
  // 1. From 0 to 59.
  return modulo(Math.floor(tv / msPerMinute), MinutesPerHour);
}

/**
 * The seconds past the minute.
 * @spec 21.4.1.16 https://tc39.es/ecma262/#sec-secfromtime
 */
export function SecFromTime(tv: number): number {
  // 1. Never 60: there are no leap seconds.
  return modulo(Math.floor(tv / msPerSecond), SecondsPerMinute);
}

/**
 * The milliseconds past the second.
 * @spec 21.4.1.17 https://tc39.es/ecma262/#sec-msfromtime
 */
export function msFromTime(tv: number): number {
  // 1. From 0 to 999.
  return modulo(tv, msPerSecond);
}

/**
 * The exact time at which a UTC clock shows these fields.
 * @spec 21.4.1.18 https://tc39.es/ecma262/#sec-getutcepochnanoseconds
 * @spec 14.6.1 https://tc39.es/proposal-temporal/#sec-getutcepochnanoseconds
 */
export function GetUTCEpochNanoseconds(isoDateTime: ISODateTime): bigint {
  // Temporal: the nine fields come in one record.
  const { year, month, day } = isoDateTime.isoDate;
  const { hour, minute, second, millisecond, microsecond, nanosecond } = isoDateTime.time;
  // 1. Here January is month 1.
  const date = MakeDay(year, month - 1, day);
  // 2. As far as a time value resolves.
  const time = MakeTime(hour, minute, second, millisecond);
  // 3. Not clipped.
  const ms = MakeDate(date, time);
  // 5. Too many digits for a Number.
  return BigInt(ms) * 1_000_000n + BigInt(microsecond * 1000 + nanosecond);
}

/** The time value of the millisecond in which an exact time falls. */
export function floorToMilliseconds(epochNanoseconds: bigint): number {
  return Number(epochNanoseconds / 1_000_000n) - (epochNanoseconds % 1_000_000n < 0n ? 1 : 0);
}

/**
 * Adds up the fields of a time. Each may overflow into the others.
 * @spec 21.4.1.27 https://tc39.es/ecma262/#sec-maketime
 */
export function MakeTime(hour: number, min: number, sec: number, ms: number): number {
  // 1. One bad field spoils the whole.
  if (![hour, min, sec, ms].every(Number.isFinite)) return NaN;
  // 2-5. Fractions are dropped, not carried.
  const h = ToIntegerOrInfinity(hour);
  const m = ToIntegerOrInfinity(min);
  const s = ToIntegerOrInfinity(sec);
  const milli = ToIntegerOrInfinity(ms);
  // 6. In floating point, so the order of the additions shows in huge values.
  return h * msPerHour + m * msPerMinute + s * msPerSecond + milli;
}

/**
 * Turns a calendar date into a day number. The month and the day may overflow.
 * @spec 21.4.1.28 https://tc39.es/ecma262/#sec-makeday
 */
export function MakeDay(year: number, month: number, date: number): number {
  // 1. One bad field spoils the whole.
  if (![year, month, date].every(Number.isFinite)) return NaN;
  // 2-4. Fractions are dropped, not carried.
  const y = ToIntegerOrInfinity(year);
  const m = ToIntegerOrInfinity(month);
  const dt = ToIntegerOrInfinity(date);
  // 5. Month 12 is January of the next year.
  const ym = y + Math.floor(m / 12);
  // 6. The sum overflowed.
  if (!Number.isFinite(ym)) return NaN;
  // 7. What is left of the months.
  const mn = modulo(m, 12);
  // 8. The limit is generous, because the earliest valid date is not the first of its month.
  if (Math.abs(ym) > MAX_YEAR) return NaN;
  const firstDay = DayFromYear(ym) + monthStart(mn, DaysInYear(ym) - 365);
  // 9. Day 0 is the last of the month before.
  return firstDay + dt - 1;
}

/**
 * Joins a day number and a time of day.
 * @spec 21.4.1.29 https://tc39.es/ecma262/#sec-makedate
 */
export function MakeDate(day: number, time: number): number {
  // 1. Passes on an earlier failure.
  if (!Number.isFinite(day) || !Number.isFinite(time)) return NaN;
  // 2. In floating point.
  const tv = day * msPerDay + time;
  // 3-4. The range is checked later, by TimeClip.
  return Number.isFinite(tv) ? tv : NaN;
}

/**
 * Reads a two-digit year as one of the twentieth century.
 * @spec 21.4.1.30 https://tc39.es/ecma262/#sec-makefullyear
 */
export function MakeFullYear(year: number): number {
  // 1. No year at all.
  if (!Number.isFinite(year)) return NaN;
  // 2. So -0.5 also means 1900.
  const truncated = ToIntegerOrInfinity(year);
  // 3-4. Other years mean what they say.
  return truncated >= 0 && truncated <= 99 ? 1900 + truncated : truncated;
}

/**
 * Makes a number fit to be stored in a Date.
 * @spec 21.4.1.31 https://tc39.es/ecma262/#sec-timeclip
 */
export function TimeClip(time: number): number {
  // 1. Infinities are invalid too.
  if (!Number.isFinite(time)) return NaN;
  // 2. About 273,790 years.
  if (Math.abs(time) > MAX_TIME_VALUE) return NaN;
  // 3. Also turns -0 into +0.
  return ToIntegerOrInfinity(time);
}
