// A PlainMonthDay is stored as a whole date, on which its month and day really fell.
import { chargeSteps, DayFromYear } from '../../abstract-ops/index.ts';
import { calendarById } from './calendars.ts';

interface Month {
  readonly year: number;
  readonly month: number;
  readonly firstDay: number;
  readonly length: number;
}

const monthsByCalendar = new Map<string, Map<string, Month[]>>();

/** Every time that a month came in the years that overlap 1900 to 2035, the earliest first. */
function occurrences(id: string, monthCode: string): readonly Month[] {
  let months = monthsByCalendar.get(id);
  if (months === undefined) {
    months = new Map();
    const calendar = calendarById(id);
    const lastYear = calendar.fromEpochDays(DayFromYear(2036) - 1).year;
    for (let { year } = calendar.fromEpochDays(DayFromYear(1900)); year <= lastYear; year++) {
      const { monthLengths } = calendar.layOut(year);
      for (const [index, code] of calendar.monthCodes(year).entries()) {
        const month = index + 1;
        const firstDay = calendar.toEpochDays(year, month, 1)!;
        if (!months.has(code)) months.set(code, []);
        months.get(code)!.push({ year, month, firstDay, length: monthLengths[index] });
      }
    }
    monthsByCalendar.set(id, months);
  }
  const found = months.get(monthCode) ?? [];
  chargeSteps(1 + (found.length >> 4));
  return found;
}

/** The most days that a month can have. The reference years include its longest form. */
export function longestMonth(calendar: string, monthCode: string): number {
  return Math.max(...occurrences(calendar, monthCode).map(({ length }) => length));
}

/** The last month that had the day from 1900 to 1972, or else the first from then to 2035. */
export function referenceMonth(
  calendar: string,
  monthCode: string,
  day: number,
): Month | undefined {
  const candidates = occurrences(calendar, monthCode).filter(({ length }) => day <= length);
  const isBetween = ({ firstDay }: Month, firstYear: number, lastYear: number): boolean =>
    firstDay + day > DayFromYear(firstYear) && firstDay + day <= DayFromYear(lastYear + 1);
  return (
    candidates.findLast((month) => isBetween(month, 1900, 1972)) ??
    candidates.find((month) => isBetween(month, 1973, 2035))
  );
}
