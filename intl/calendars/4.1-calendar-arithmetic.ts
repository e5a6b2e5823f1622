// The era and month code proposal's sums and differences of dates.
import { agent, chargeSteps } from '../../abstract-ops/index.ts';
import {
  CalendarISOToDate,
  CompareISODate,
  CompareSurpasses,
  CreateDateDurationRecord,
  dateBeyondLimits,
  type DateDuration,
  type DateUnit,
  epochDaysOfISODate,
  type ISODate,
  ISODateWithinLimits,
  type Overflow,
  stopShortOf,
  withDaysLeft,
  ZeroDateDuration,
} from '../../abstract-ops/temporal/index.ts';
import {
  CalendarDaysInMonth,
  CalendarIntegersToISO,
  CalendarMonthsInYear,
  noSuchDate,
} from './4.1-calendar-dates.ts';
import { ConstrainMonthCode, MonthCodeToOrdinal } from './4.1-calendar-operations.ts';
import { calendarById } from './calendars.ts';

interface YearMonthDay {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

const MOST_MONTHS_IN_YEAR = 13;
const MOST_DAYS_IN_MONTH = 31;

/** Trades months for whole years, until no more than a year's worth is left. */
function skipYears(
  calendar: string,
  fromYear: number,
  fromMonth: number,
): [year: number, month: number] {
  let [year, month] = [fromYear, fromMonth];
  while (Math.abs(month) > MOST_MONTHS_IN_YEAR) {
    chargeSteps(1);
    const nearerYear = year + Math.trunc(month / MOST_MONTHS_IN_YEAR);
    month -= calendarById(calendar).monthsBetween(year, nearerYear);
    year = nearerYear;
  }
  return [year, month];
}

/** Finds a day that is counted from the start of some far month. */
function skipMonths(
  calendar: string,
  year: number,
  month: number,
  day: number,
): [year: number, month: number, day: number] {
  const firstDay = calendarById(calendar).toEpochDays(year, month, 1)!;
  const date = calendarById(calendar).fromEpochDays(firstDay + day - 1);
  return [date.year, date.month, date.day];
}

/**
 * Carries surplus or missing months into years, and days into months.
 * @spec 4.1.16 https://tc39.es/proposal-intl-era-monthcode/#sec-temporal-balancenonisodate
 */
export function BalanceNonISODate(
  calendar: string,
  arithmeticYear: number,
  ordinalMonth: number,
  day: number,
): YearMonthDay {
  // 1-2. Start from an estimate of the year and month, so that only a year or two are left to step through.
  let [resolvedYear, resolvedMonth] = skipYears(calendar, arithmeticYear, ordinalMonth);
  // 3. Count the months in that year.
  let monthsInYear = CalendarMonthsInYear(calendar, resolvedYear);
  // 4. Step back a year at a time, while the month lies before the year's first.
  while (resolvedMonth <= 0) {
    // 4.a-4.c. Borrow the months of the year before.
    monthsInYear = CalendarMonthsInYear(calendar, --resolvedYear);
    resolvedMonth += monthsInYear;
  }
  // 5. Go on while the month is past the year's last.
  while (resolvedMonth > monthsInYear) {
    // 5.a-5.c. Take off this year's months and go on a year.
    resolvedMonth -= monthsInYear;
    monthsInYear = CalendarMonthsInYear(calendar, ++resolvedYear);
  }
  // 6. Start from the given day. One that is months away is reached in one jump.
  let resolvedDay = day;
  if (Math.abs(day) > 2 * MOST_DAYS_IN_MONTH) {
    [resolvedYear, resolvedMonth, resolvedDay] = skipMonths(
      calendar,
      resolvedYear,
      resolvedMonth,
      day,
    );
  }
  // 7. Count the days in that month.
  let daysInMonth = CalendarDaysInMonth(calendar, resolvedYear, resolvedMonth);
  // 8. Step back a month at a time, while the day lies before the month's first.
  while (resolvedDay <= 0) {
    // 8.a. Go back a month.
    resolvedMonth--;
    // 8.b. That went past the year's first month.
    if (resolvedMonth === 0) {
      // 8.b.i. Go back a year.
      resolvedYear--;
      // 8.b.ii. Count that year's months.
      monthsInYear = CalendarMonthsInYear(calendar, resolvedYear);
      // 8.b.iii. Go to its last month.
      resolvedMonth = monthsInYear;
    }
    // 8.c. Find that month's length.
    daysInMonth = CalendarDaysInMonth(calendar, resolvedYear, resolvedMonth);
    // 8.d. Borrow the days of the month before.
    resolvedDay += daysInMonth;
  }
  // 9. Go on while the day is past the month's last.
  while (resolvedDay > daysInMonth) {
    // 9.a. Take off this month's days.
    resolvedDay -= daysInMonth;
    // 9.b. Go on a month.
    resolvedMonth++;
    // 9.c. That went past the year's last month.
    if (resolvedMonth > monthsInYear) {
      // 9.c.i. Go on a year.
      resolvedYear++;
      // 9.c.ii. Count that year's months.
      monthsInYear = CalendarMonthsInYear(calendar, resolvedYear);
      // 9.c.iii. Go to its first month.
      resolvedMonth = 1;
    }
    // 9.d. Look up the length of the new month.
    daysInMonth = CalendarDaysInMonth(calendar, resolvedYear, resolvedMonth);
  }
  // 10. Return the year, month and day, which now exist in the calendar.
  return { year: resolvedYear, month: resolvedMonth, day: resolvedDay };
}

/**
 * Tells whether adding a duration to one date would go past another.
 * @spec 4.1.17 https://tc39.es/proposal-intl-era-monthcode/#sec-temporal-nonisodatesurpasses
 */
export function NonISODateSurpasses(
  calendar: string,
  sign: -1 | 1,
  fromIsoDate: ISODate,
  toIsoDate: ISODate,
  years: number,
  months: number,
  weeks: number,
  days: number,
): boolean {
  // 1. Express the start in the calendar's terms.
  const parts = CalendarISOToDate(calendar, fromIsoDate);
  // 2. Express the end in the calendar's terms.
  const calDate2 = CalendarISOToDate(calendar, toIsoDate);
  // 3. Add the years first.
  const y0 = parts.year + years;
  // 4. Compared by code, as if that year had the month.
  if (CompareSurpasses(sign, y0, parts.monthCode, parts.day, calDate2)) return true;
  // 5. Find the month's place in that year, using a month that the year does have.
  const m0 = MonthCodeToOrdinal(
    calendar,
    y0,
    ConstrainMonthCode(calendar, y0, parts.monthCode, 'constrain'),
  );
  // 6. Add the months. Leap months count like any other.
  const monthsAdded = BalanceNonISODate(calendar, y0, m0 + months, 1);
  // 7. With the months added and the original day, the target is passed: return true.
  if (CompareSurpasses(sign, monthsAdded.year, monthsAdded.month, parts.day, calDate2)) return true;
  // 8. There are no weeks or days to add: the target is not passed.
  if (weeks === 0 && days === 0) return false;
  // 9. Find the last day of the month that is reached.
  const endOfMonth = BalanceNonISODate(calendar, monthsAdded.year, monthsAdded.month + 1, 0);
  // 10. Take the starting day of the month.
  const baseDay = parts.day;
  let regulatedDay: number;
  // 11-11.a. The month that was reached has that day: keep it.
  if (baseDay <= endOfMonth.day) {
    regulatedDay = baseDay;
  } else {
    // 12.a. Use the month's last day, since days must be counted from one that exists.
    regulatedDay = endOfMonth.day;
  }
  // 13-14. Add the weeks and days.
  const { year, month, day } = BalanceNonISODate(
    calendar,
    endOfMonth.year,
    endOfMonth.month,
    regulatedDay + 7 * weeks + days,
  );
  // 15. Return whether the date that is reached passes the end.
  return CompareSurpasses(sign, year, month, day, calDate2);
}

/**
 * Adds years, then months, then weeks and days.
 * @spec 4.1.18 https://tc39.es/proposal-intl-era-monthcode/#sup-temporal-nonisodateadd
 * @spec 12.3.6 https://tc39.es/proposal-temporal/#sec-temporal-nonisodateadd
 */
export function NonISODateAdd(
  calendar: string,
  isoDate: ISODate,
  duration: DateDuration,
  overflow: Overflow,
): ISODate {
  // 1. Convert the date to the calendar's terms.
  const parts = CalendarISOToDate(calendar, isoDate);
  // 2. Add the years first.
  const y0 = parts.year + duration.years;
  // 3. Adding years keeps the month's code, not its position.
  const m0 = MonthCodeToOrdinal(
    calendar,
    y0,
    ConstrainMonthCode(calendar, y0, parts.monthCode, overflow),
  );
  // 4. Find the last day of the month that is reached, as day 0 of the month after it.
  const {
    year,
    month,
    day: lastDay,
  } = BalanceNonISODate(calendar, y0, m0 + duration.months + 1, 0);
  // 5. Take the starting day of the month.
  const baseDay = parts.day;
  let regulatedDay: number;
  // 6-6.a. The month that was reached has that day: keep it.
  if (baseDay <= lastDay) {
    regulatedDay = baseDay;
  } else {
    // 7.a. The month is too short and `overflow` is "reject": throw a RangeError.
    if (overflow === 'reject') throw noSuchDate(calendar, year, month, baseDay);
    // 7.b. Use the month's last day, which is the nearest that exists.
    regulatedDay = lastDay;
  }
  // 8. Add the weeks and days to the clamped date.
  const balanced = BalanceNonISODate(
    calendar,
    year,
    month,
    regulatedDay + 7 * duration.weeks + duration.days,
  );
  // 9. Convert the result to an ISO date.
  const result = CalendarIntegersToISO(calendar, balanced.year, balanced.month, balanced.day);
  // 10. The result is out of range: throw a RangeError.
  if (!ISODateWithinLimits(result)) throw dateBeyondLimits(result);
  // 11. Return the resulting date.
  return result;
}

/**
 * Counts the whole units from one date to another, the largest first.
 * @spec 4.1.19 https://tc39.es/proposal-intl-era-monthcode/#sup-temporal-nonisodateuntil
 * @spec 12.3.8 https://tc39.es/proposal-temporal/#sec-temporal-nonisodateuntil
 */
export function NonISODateUntil(
  calendar: string,
  one: ISODate,
  two: ISODate,
  largestUnit: DateUnit,
): DateDuration {
  // 1. Find which date comes first.
  const order = CompareISODate(one, two);
  const sign = order < 0 ? 1 : -1;
  // 2. The dates are the same day: return a zero duration.
  if (order === 0) return ZeroDateDuration();
  const from = CalendarISOToDate(calendar, one);
  const to = CalendarISOToDate(calendar, two);
  // 3. Start with no years.
  let years = 0;
  // 4. The largest unit is the year: count whole years.
  if (largestUnit === 'year') {
    // 4.a. Start counting years from an estimate that cannot be too far, not from zero.
    years = stopShortOf(to.year - from.year, sign, 1);
    let candidateYears = years + sign;
    // 4.b. Go on while that many years do not pass the end.
    while (!NonISODateSurpasses(calendar, sign, one, two, candidateYears, 0, 0, 0)) {
      chargeSteps(1);
      // 4.b.i. Accept that many years.
      years = candidateYears;
      // 4.b.ii. Try one more.
      candidateYears += sign;
    }
  }
  // 5. Start with no months.
  let months = 0;
  // 6. The largest unit is the year or month: count whole months.
  if (largestUnit === 'year' || largestUnit === 'month') {
    // Adding the years may have moved the month by one position, hence the wider margin.
    const betweenYears = calendarById(calendar).monthsBetween(from.year + years, to.year);
    // 6.a. Start counting months from an estimate that cannot be too far, not from zero.
    months = stopShortOf(betweenYears + to.month - from.month, sign, 2);
    let candidateMonths = months + sign;
    // 6.b. Go on while that many months do not pass the end.
    while (!NonISODateSurpasses(calendar, sign, one, two, years, candidateMonths, 0, 0)) {
      chargeSteps(1);
      // 6.b.i. Accept that many months.
      months = candidateMonths;
      // 6.b.ii. Try one more.
      candidateMonths += sign;
    }
  }
  const reached =
    years === 0 && months === 0
      ? one
      : NonISODateAdd(calendar, one, { years, months, weeks: 0, days: 0 }, 'constrain');
  const daysLeft = epochDaysOfISODate(two) - epochDaysOfISODate(reached);
  // Fast path: weeks and days never vary in length, so dividing and subtracting count them.
  if (agent.fastPaths) return withDaysLeft(years, months, daysLeft, largestUnit);
  // 7. Start with no weeks.
  let weeks = 0;
  // 8. The largest unit is the week: count whole weeks.
  if (largestUnit === 'week') {
    // 8.a. Start counting weeks from an estimate that cannot be too far, not from zero.
    weeks = stopShortOf(Math.trunc(daysLeft / 7), sign, 0);
    let candidateWeeks = weeks + sign;
    // 8.b. Go on while that many weeks do not pass the end.
    while (!NonISODateSurpasses(calendar, sign, one, two, years, months, candidateWeeks, 0)) {
      chargeSteps(1);
      // 8.b.i. Accept that many weeks.
      weeks = candidateWeeks;
      // 8.b.ii. Try one more.
      candidateWeeks += sign;
    }
  }
  // 9. Start counting days from the number that are left, not from zero.
  let days = daysLeft - 7 * weeks;
  // 10. Try one more day.
  let candidateDays = days + sign;
  // 11. Go on while that many days do not pass the end.
  while (!NonISODateSurpasses(calendar, sign, one, two, years, months, weeks, candidateDays)) {
    chargeSteps(1);
    // 11.a. Accept that many days.
    days = candidateDays;
    // 11.b. Try one more.
    candidateDays += sign;
  }
  // 12. Return the counts, which all have the same sign.
  return CreateDateDurationRecord(years, months, weeks, days);
}
