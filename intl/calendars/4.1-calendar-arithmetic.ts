// The era and month code proposal's sums and differences of dates.
import { chargeSteps } from '../../abstract-ops/index.ts';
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
  // 1-2. Starting from an estimate leaves the loops a year or two to step through.
  let [resolvedYear, resolvedMonth] = skipYears(calendar, arithmeticYear, ordinalMonth);
  // 3. It may differ from year to year.
  let monthsInYear = CalendarMonthsInYear(calendar, resolvedYear);
  // 4. Before the year's first month.
  while (resolvedMonth <= 0) {
    // 4.a-4.c. Borrow the months of the year before.
    monthsInYear = CalendarMonthsInYear(calendar, --resolvedYear);
    resolvedMonth += monthsInYear;
  }
  // 5. After its last.
  while (resolvedMonth > monthsInYear) {
    // 5.a-5.c. Carry a year.
    resolvedMonth -= monthsInYear;
    monthsInYear = CalendarMonthsInYear(calendar, ++resolvedYear);
  }
  // 6. A day that is months away is reached in one jump, and only a near one by stepping.
  let resolvedDay = day;
  if (Math.abs(day) > 2 * MOST_DAYS_IN_MONTH) {
    [resolvedYear, resolvedMonth, resolvedDay] = skipMonths(
      calendar,
      resolvedYear,
      resolvedMonth,
      day,
    );
  }
  // 7. The month exists by now.
  let daysInMonth = CalendarDaysInMonth(calendar, resolvedYear, resolvedMonth);
  // 8. Before the month's first day. Day 0 is the last of the month before.
  while (resolvedDay <= 0) {
    // 8.a. Back a month.
    resolvedMonth--;
    // 8.b-8.b.iii. Which may be the last of another year.
    if (resolvedMonth === 0) {
      monthsInYear = CalendarMonthsInYear(calendar, --resolvedYear);
      resolvedMonth = monthsInYear;
    }
    // 8.c-8.d. Borrow its days.
    daysInMonth = CalendarDaysInMonth(calendar, resolvedYear, resolvedMonth);
    resolvedDay += daysInMonth;
  }
  // 9. After its last day.
  while (resolvedDay > daysInMonth) {
    // 9.a-9.b. Carry a month.
    resolvedDay -= daysInMonth;
    resolvedMonth++;
    // 9.c-9.c.iii. Which may begin another year.
    if (resolvedMonth > monthsInYear) {
      monthsInYear = CalendarMonthsInYear(calendar, ++resolvedYear);
      resolvedMonth = 1;
    }
    // 9.d. The new month has its own length.
    daysInMonth = CalendarDaysInMonth(calendar, resolvedYear, resolvedMonth);
  }
  // 10. A date that exists in the calendar.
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
  // 1-2. Both ends, in the calendar's terms.
  const parts = CalendarISOToDate(calendar, fromIsoDate);
  const calDate2 = CalendarISOToDate(calendar, toIsoDate);
  // 3. Years first.
  const y0 = parts.year + years;
  // 4. Compared by code, as if that year had the month.
  if (CompareSurpasses(sign, y0, parts.monthCode, parts.day, calDate2)) return true;
  // 5. To count months we need one that it does have.
  const m0 = MonthCodeToOrdinal(
    calendar,
    y0,
    ConstrainMonthCode(calendar, y0, parts.monthCode, 'constrain'),
  );
  // 6. Leap months count like any other.
  const monthsAdded = BalanceNonISODate(calendar, y0, m0 + months, 1);
  // 7. Compared as if that month had the day.
  if (CompareSurpasses(sign, monthsAdded.year, monthsAdded.month, parts.day, calDate2)) return true;
  // 8. Nothing more to add.
  if (weeks === 0 && days === 0) return false;
  // 9. Day 0 of the next month.
  const endOfMonth = BalanceNonISODate(calendar, monthsAdded.year, monthsAdded.month + 1, 0);
  // 10-12.a. To count days we need one that exists.
  const regulatedDay = Math.min(parts.day, endOfMonth.day);
  // 13-14. Weeks and days go together.
  const { year, month, day } = BalanceNonISODate(
    calendar,
    endOfMonth.year,
    endOfMonth.month,
    regulatedDay + 7 * weeks + days,
  );
  // 15. Landing on the date is not passing it.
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
  // 1. In the calendar's terms.
  const parts = CalendarISOToDate(calendar, isoDate);
  // 2. Eras play no part.
  const y0 = parts.year + duration.years;
  // 3. Adding years keeps the month's code, not its position.
  const m0 = MonthCodeToOrdinal(
    calendar,
    y0,
    ConstrainMonthCode(calendar, y0, parts.monthCode, overflow),
  );
  // 4. Day 0 of the month after the one that is reached.
  const {
    year,
    month,
    day: lastDay,
  } = BalanceNonISODate(calendar, y0, m0 + duration.months + 1, 0);
  // 5-6.a. The day stays if that month has it.
  let regulatedDay = parts.day;
  if (regulatedDay > lastDay) {
    // 7.a. The caller wants no clamping.
    if (overflow === 'reject') throw noSuchDate(calendar, year, month, regulatedDay);
    // 7.b. The nearest day in the same month.
    regulatedDay = lastDay;
  }
  // 8. Counted from the clamped day.
  const balanced = BalanceNonISODate(
    calendar,
    year,
    month,
    regulatedDay + 7 * duration.weeks + duration.days,
  );
  // 9. Dates are stored in ISO terms.
  const result = CalendarIntegersToISO(calendar, balanced.year, balanced.month, balanced.day);
  // 10. The limits are the same days in every calendar.
  if (!ISODateWithinLimits(result)) throw dateBeyondLimits(result);
  // 11. The sum.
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
  // 1. Positive when going forwards.
  const order = CompareISODate(one, two);
  const sign = order < 0 ? 1 : -1;
  // 2. The same day.
  if (order === 0) return ZeroDateDuration();
  const from = CalendarISOToDate(calendar, one);
  const to = CalendarISOToDate(calendar, two);
  // 3. None, unless they are asked for.
  let years = 0;
  // 4. Whole years.
  if (largestUnit === 'year') {
    // 4.a. Counting starts from an estimate that cannot be too far, not from zero.
    years = stopShortOf(to.year - from.year, sign, 1);
    // 4.b-4.b.ii. Step until one more would pass the end.
    while (!NonISODateSurpasses(calendar, sign, one, two, years + sign, 0, 0, 0)) {
      chargeSteps(1);
      years += sign;
    }
  }
  // 5. Likewise.
  let months = 0;
  // 6. Whole months in what is left.
  if (largestUnit === 'year' || largestUnit === 'month') {
    // 6.a. Again from an estimate. Adding the years may have moved the month by one position.
    const betweenYears = calendarById(calendar).monthsBetween(from.year + years, to.year);
    months = stopShortOf(betweenYears + to.month - from.month, sign, 2);
    // 6.b-6.b.ii. Step the rest of the way.
    while (!NonISODateSurpasses(calendar, sign, one, two, years, months + sign, 0, 0)) {
      chargeSteps(1);
      months += sign;
    }
  }
  const reached =
    years === 0 && months === 0
      ? one
      : NonISODateAdd(calendar, one, { years, months, weeks: 0, days: 0 }, 'constrain');
  const daysLeft = epochDaysOfISODate(two) - epochDaysOfISODate(reached);
  // 7-8.b.ii. Weeks, only as the largest unit. They never vary, so dividing counts them.
  const weeks = largestUnit === 'week' ? (daysLeft - (daysLeft % 7)) / 7 : 0;
  // 9-11.b. And subtracting counts the days.
  const days = daysLeft - 7 * weeks;
  // 12. All have the same sign.
  return CreateDateDurationRecord(years, months, weeks, days);
}
