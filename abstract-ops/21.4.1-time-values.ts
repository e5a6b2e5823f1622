// Calendar arithmetic on time values: milliseconds since 1970 in the proleptic Gregorian calendar,
// with no leap seconds.
import { ToIntegerOrInfinity } from './7.1-type-conversion.ts';
import { Assert } from './assert.ts';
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
  // 1. Count whole days since 1970, rounding down.
  return Math.floor(tv / msPerDay);
}

/**
 * The milliseconds since midnight.
 * @spec 21.4.1.4 https://tc39.es/ecma262/#sec-timewithinday
 */
export function TimeWithinDay(tv: number): number {
  // 1. Take the milliseconds since midnight, which are never negative.
  return modulo(tv, msPerDay);
}

/**
 * The Gregorian leap year rule.
 * @spec 21.4.1.5 https://tc39.es/ecma262/#sec-daysinyear
 */
export function DaysInYear(y: number): number {
  // 1. Host: the year is used as the Number that it is.
  // 2. A year divisible by 400 is a leap year.
  if (y % 400 === 0) return 366;
  // 3. Any other century is a common year.
  if (y % 100 === 0) return 365;
  // 4. Any other year divisible by 4 is a leap year.
  if (y % 4 === 0) return 366;
  // 5. Any other year has 365 days.
  return 365;
}

/**
 * The day number of 1 January.
 * @spec 21.4.1.6 https://tc39.es/ecma262/#sec-dayfromyear
 */
export function DayFromYear(y: number): number {
  // 1-3. Count the years since 1970.
  const numberYears1 = y - 1970;
  // 4. Count every fourth year among them, as each adds a leap day.
  const numberYears4 = Math.floor((y - 1969) / 4);
  // 5. Count the centuries, which have no leap day.
  const numberYears100 = Math.floor((y - 1901) / 100);
  // 6. Count every fourth century, which has one after all.
  const numberYears400 = Math.floor((y - 1601) / 400);
  // 7. Count 365 days a year, plus the leap days.
  return 365 * numberYears1 + numberYears4 - numberYears100 + numberYears400;
}

/**
 * The first moment of a year.
 * @spec 21.4.1.7 https://tc39.es/ecma262/#sec-timefromyear
 */
export function TimeFromYear(y: number): number {
  // 1. Turn the year's first day into milliseconds.
  return msPerDay * DayFromYear(y);
}

/**
 * The year, where 0 is 1 BC.
 * @spec 21.4.1.8 https://tc39.es/ecma262/#sec-yearfromtime
 */
export function YearFromTime(tv: number): number {
  // 1. Estimate the year from its average length, and correct that by one if need be.
  const estimate = 1970 + Math.floor(Day(tv) / AVERAGE_DAYS_PER_YEAR);
  if (TimeFromYear(estimate) > tv) return estimate - 1;
  return TimeFromYear(estimate + 1) <= tv ? estimate + 1 : estimate;
}

/**
 * The days since 1 January.
 * @spec 21.4.1.9 https://tc39.es/ecma262/#sec-daywithinyear
 */
export function DayWithinYear(tv: number): number {
  // 1. Count the days since 1 January.
  return Day(tv) - DayFromYear(YearFromTime(tv));
}

/**
 * How many leap days the year has.
 * @spec 21.4.1.10 https://tc39.es/ecma262/#sec-inleapyear
 */
export function InLeapYear(tv: number): number {
  // 1. The year has 366 days: return 1, for the leap day.
  if (DaysInYear(YearFromTime(tv)) === 366) return 1;
  // 2. A common year adds no day.
  return 0;
}

/**
 * The month, where 0 is January.
 * @spec 21.4.1.11 https://tc39.es/ecma262/#sec-monthfromtime
 */
export function MonthFromTime(tv: number): number {
  // 1. Find out whether the year has a leap day.
  const inLeapYear = InLeapYear(tv);
  // 2. Find the day of the year, counted from 0.
  const dayWithinYear = DayWithinYear(tv);
  // 3. The day falls in January.
  if (dayWithinYear < 31) return 0;
  // 4. The day falls in February.
  if (dayWithinYear < 59 + inLeapYear) return 1;
  // 5. The day falls in March.
  if (dayWithinYear < 90 + inLeapYear) return 2;
  // 6. The day falls in April.
  if (dayWithinYear < 120 + inLeapYear) return 3;
  // 7. The day falls in May.
  if (dayWithinYear < 151 + inLeapYear) return 4;
  // 8. The day falls in June.
  if (dayWithinYear < 181 + inLeapYear) return 5;
  // 9. The day falls in July.
  if (dayWithinYear < 212 + inLeapYear) return 6;
  // 10. The day falls in August.
  if (dayWithinYear < 243 + inLeapYear) return 7;
  // 11. The day falls in September.
  if (dayWithinYear < 273 + inLeapYear) return 8;
  // 12. The day falls in October.
  if (dayWithinYear < 304 + inLeapYear) return 9;
  // 13. The day falls in November.
  if (dayWithinYear < 334 + inLeapYear) return 10;
  // 15. The day falls in December.
  return 11;
}

/**
 * The day of the month.
 * @spec 21.4.1.12 https://tc39.es/ecma262/#sec-datefromtime
 */
export function DateFromTime(tv: number): number {
  // 1. Find out whether the year has a leap day.
  const inLeapYear = InLeapYear(tv);
  // 2. Find the day of the year, counted from 0.
  const dayWithinYear = DayWithinYear(tv);
  // 3. Find the month, counted from 0.
  const month = MonthFromTime(tv);
  // 4. The month is January: count from its first day.
  if (month === 0) return dayWithinYear + 1;
  // 5. The month is February: count from its first day.
  if (month === 1) return dayWithinYear - 30;
  // 6. The month is March: count from its first day.
  if (month === 2) return dayWithinYear - 58 - inLeapYear;
  // 7. The month is April: count from its first day.
  if (month === 3) return dayWithinYear - 89 - inLeapYear;
  // 8. The month is May: count from its first day.
  if (month === 4) return dayWithinYear - 119 - inLeapYear;
  // 9. The month is June: count from its first day.
  if (month === 5) return dayWithinYear - 150 - inLeapYear;
  // 10. The month is July: count from its first day.
  if (month === 6) return dayWithinYear - 180 - inLeapYear;
  // 11. The month is August: count from its first day.
  if (month === 7) return dayWithinYear - 211 - inLeapYear;
  // 12. The month is September: count from its first day.
  if (month === 8) return dayWithinYear - 242 - inLeapYear;
  // 13. The month is October: count from its first day.
  if (month === 9) return dayWithinYear - 272 - inLeapYear;
  // 14. The month is November: count from its first day.
  if (month === 10) return dayWithinYear - 303 - inLeapYear;
  Assert(month === 11);
  // 16. The month is December: count from its first day.
  return dayWithinYear - 333 - inLeapYear;
}

/**
 * The day of the week, where 0 is Sunday.
 * @spec 21.4.1.13 https://tc39.es/ecma262/#sec-weekday
 */
export function WeekDay(tv: number): number {
  // 1. Find the day of the week, given that 1970 began on a Thursday.
  return modulo(Day(tv) + 4, 7);
}

/**
 * The hour on a 24-hour clock.
 * @spec 21.4.1.14 https://tc39.es/ecma262/#sec-hourfromtime
 */
export function HourFromTime(tv: number): number {
  // 1. Take the hour, from 0 to 23.
  return modulo(Math.floor(tv / msPerHour), HoursPerDay);
}

/**
 * The minutes past the hour.
 * @spec 21.4.1.15 https://tc39.es/ecma262/#sec-minfromtime
 */
export function MinFromTime(tv: number): number {
  // 1. Take the minute, from 0 to 59.
  return modulo(Math.floor(tv / msPerMinute), MinutesPerHour);
}

/**
 * The seconds past the minute.
 * @spec 21.4.1.16 https://tc39.es/ecma262/#sec-secfromtime
 */
export function SecFromTime(tv: number): number {
  // 1. Take the second, from 0 to 59, as there are no leap seconds.
  return modulo(Math.floor(tv / msPerSecond), SecondsPerMinute);
}

/**
 * The milliseconds past the second.
 * @spec 21.4.1.17 https://tc39.es/ecma262/#sec-msfromtime
 */
export function msFromTime(tv: number): number {
  // 1. Take the millisecond, from 0 to 999.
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
  // 1. Turn the date into a count of days since 1970.
  const date = MakeDay(year, month - 1, day);
  // 2. Turn the time of day into milliseconds.
  const time = MakeTime(hour, minute, second, millisecond);
  // 3. Add the two, without checking the range.
  const ms = MakeDate(date, time);
  // 5. Scale to nanoseconds as a BigInt, and add the two finest fields.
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
  // 1. A field is NaN or infinite: the result is NaN.
  if (![hour, min, sec, ms].every(Number.isFinite)) return NaN;
  // 2. Drop any fraction of the hours.
  const h = ToIntegerOrInfinity(hour);
  // 3. Drop any fraction of the minutes.
  const m = ToIntegerOrInfinity(min);
  // 4. Drop any fraction of the seconds.
  const s = ToIntegerOrInfinity(sec);
  // 5. Drop any fraction of the milliseconds.
  const milli = ToIntegerOrInfinity(ms);
  // 6. Add the fields up as milliseconds, in floating point.
  return h * msPerHour + m * msPerMinute + s * msPerSecond + milli;
}

/**
 * Turns a calendar date into a day number. The month and the day may overflow.
 * @spec 21.4.1.28 https://tc39.es/ecma262/#sec-makeday
 */
export function MakeDay(year: number, month: number, date: number): number {
  // 1. A field is NaN or infinite: the result is NaN.
  if (![year, month, date].every(Number.isFinite)) return NaN;
  // 2. Drop any fraction of the year.
  const y = ToIntegerOrInfinity(year);
  // 3. Drop any fraction of the month.
  const m = ToIntegerOrInfinity(month);
  // 4. Drop any fraction of the day.
  const dt = ToIntegerOrInfinity(date);
  // 5. Carry every twelve months into the year.
  const ym = y + Math.floor(m / 12);
  // 6. The year overflowed: the result is NaN.
  if (!Number.isFinite(ym)) return NaN;
  // 7. Keep the month within its year.
  const mn = modulo(m, 12);
  // 8. Find the first day of that month, or give NaN if the year is far out of range.
  if (Math.abs(ym) > MAX_YEAR) return NaN;
  const firstDay = DayFromYear(ym) + monthStart(mn, DaysInYear(ym) - 365);
  // 9. Add the day of the month. Day 0 is the last of the month before.
  return firstDay + dt - 1;
}

/**
 * Joins a day number and a time of day.
 * @spec 21.4.1.29 https://tc39.es/ecma262/#sec-makedate
 */
export function MakeDate(day: number, time: number): number {
  // 1. The day or the time is not finite: the result is NaN.
  if (!Number.isFinite(day) || !Number.isFinite(time)) return NaN;
  // 2. Add the day and the time as milliseconds.
  const tv = day * msPerDay + time;
  // 3. The sum overflowed: the result is NaN.
  if (!Number.isFinite(tv)) return NaN;
  // 4. Return the sum. TimeClip checks its range later.
  return tv;
}

/**
 * Reads a two-digit year as one of the twentieth century.
 * @spec 21.4.1.30 https://tc39.es/ecma262/#sec-makefullyear
 */
export function MakeFullYear(year: number): number {
  // 1. The year is not finite: the result is NaN.
  if (!Number.isFinite(year)) return NaN;
  // 2. Drop any fraction of the year.
  const truncated = ToIntegerOrInfinity(year);
  // 3. A year from 0 to 99 means 1900 to 1999.
  if (truncated >= 0 && truncated <= 99) return 1900 + truncated;
  // 4. Any other year is taken as it is.
  return truncated;
}

/**
 * Makes a number fit to be stored in a Date.
 * @spec 21.4.1.31 https://tc39.es/ecma262/#sec-timeclip
 */
export function TimeClip(time: number): number {
  // 1. The time is NaN or infinite: the date is invalid.
  if (!Number.isFinite(time)) return NaN;
  // 2. The time is over 100 million days from 1970: the date is invalid.
  if (Math.abs(time) > MAX_TIME_VALUE) return NaN;
  // 3. Drop any fraction, and turn -0 into +0.
  return ToIntegerOrInfinity(time);
}
