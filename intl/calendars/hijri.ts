// The Hijri calendars: twelve lunar months, with no regard for the seasons.
import { lunarYears } from '../locale-data/calendars.ts';
import { sum, type YearRules } from './calendar.ts';
import { lookUpYear } from './year-table.ts';

/** Friday, 19 July 622 in the ISO calendar. */
export const CIVIL_EPOCH = -492_148;
/** The Thursday before. */
export const ASTRONOMICAL_EPOCH = -492_149;

/** Months of 30 and 29 days in turn, with a day added in 11 years out of 30. */
export function tabularHijriRules(epoch: number): YearRules {
  const newYear = (year: number): number =>
    epoch + 354 * (year - 1) + Math.floor((11 * year + 3) / 30);
  return {
    estimateYear: (epochDays) => 1 + Math.floor((epochDays - epoch) / (354 + 11 / 30)),
    layOut(year) {
      const firstDay = newYear(year);
      const inLeapYear = newYear(year + 1) - firstDay === 355;
      return {
        firstDay,
        monthLengths: [30, 29, 30, 29, 30, 29, 30, 29, 30, 29, 30, inLeapYear ? 30 : 29],
        inLeapYear,
      };
    },
  };
}

/** Saudi Arabia's months from 1300 to 1600, and the civil calendar before and after. */
export function ummAlQuraRules(): YearRules {
  const civil = tabularHijriRules(CIVIL_EPOCH);
  return {
    ...civil,
    layOut(year) {
      const listed = lookUpYear(lunarYears()['islamic-umalqura'], year);
      if (listed === undefined) return civil.layOut(year);
      return { ...listed, inLeapYear: sum(listed.monthLengths) > 354 };
    },
  };
}
