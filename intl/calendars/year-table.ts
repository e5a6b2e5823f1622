// Lunar years that no formula gives, and that are therefore listed.
import { sum, type YearLayout } from './calendar.ts';

export type YearTable = {
  firstYear: number;
  /** Bit 0 of `longMonths` is set if the first month has 30 days, not 29, and so on. */
  years: [firstDay: number, longMonths: number, leapMonthOrZero: number][];
};

export function packYear(layout: YearLayout): YearTable['years'][number] {
  const { firstDay, monthLengths, leapMonth = 0 } = layout;
  if (monthLengths.some((length) => length !== 29 && length !== 30)) {
    throw new Error(`A lunar year cannot have months of ${monthLengths.join(', ')} days`);
  }
  return [firstDay, sum(monthLengths.map((length, index) => (length - 29) << index)), leapMonth];
}

/** Undefined for a year outside the table. */
export function lookUpYear({ firstYear, years }: YearTable, year: number): YearLayout | undefined {
  if (year < firstYear || year >= firstYear + years.length) return undefined;
  const [firstDay, longMonths, leapMonth] = years[year - firstYear];
  const monthLengths = Array.from(
    { length: leapMonth === 0 ? 12 : 13 },
    (_, index) => 29 + ((longMonths >> index) & 1),
  );
  return {
    firstDay,
    monthLengths,
    leapMonth: leapMonth === 0 ? undefined : leapMonth,
    inLeapYear: leapMonth !== 0,
  };
}
