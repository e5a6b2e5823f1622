// The Chinese and Korean calendars. A month begins on the day of a new moon. The sun's path is cut
// at twelve "major terms", the December solstice being the eleventh, and the leap month is one in
// which no term falls. Near the present the years are listed from the true sun and moon. Further
// off, where those cannot be known to the day, the mean sun and moon stand in.
import { lunarYears } from '../locale-data/calendars.ts';
import type { YearLayout, YearRules } from './calendar.ts';
import { estimateIsoYear, MEAN_GREGORIAN_YEAR } from './solar.ts';
import { lookUpYear } from './year-table.ts';

export type EastAsianCalendar = 'chinese' | 'dangi';

export const MEAN_SYNODIC_MONTH = 29.530588853;
/** In days, UTC: the mean new moon of 6 January 2000, and the solstice of 22 December 1999. */
export const REFERENCE_NEW_MOON = 10_962.597;
const REFERENCE_SOLSTICE = 10_947.322;

const HOURS_AHEAD_OF_UTC = { chinese: 8, dangi: 9 };

/** The mean sun keeps to the Gregorian year, so that no year drifts from its ISO namesake. */
export function meanYear(calendar: EastAsianCalendar, year: number): YearLayout {
  const zone = HOURS_AHEAD_OF_UTC[calendar] / 24;
  const firstDayOf = (moon: number): number =>
    Math.floor(REFERENCE_NEW_MOON + zone + moon * MEAN_SYNODIC_MONTH);
  const moonWithTerm = (term: number): number => {
    const termsSinceReference = 12 * (year - 2000) + term + 1;
    const day = Math.floor(
      REFERENCE_SOLSTICE + zone + (termsSinceReference * MEAN_GREGORIAN_YEAR) / 12,
    );
    const nearest = Math.round((day - REFERENCE_NEW_MOON) / MEAN_SYNODIC_MONTH);
    return firstDayOf(nearest) <= day ? nearest : nearest - 1;
  };

  // The thirteenth term is the first of the next year.
  const moons = Array.from({ length: 13 }, (_, index) => moonWithTerm(index + 1));
  const first = moons[0];
  const skipped = moons.findIndex((moon, index) => moon !== first + index);
  return {
    firstDay: firstDayOf(first),
    monthLengths: Array.from(
      { length: moons[12] - first },
      (_, index) => firstDayOf(first + index + 1) - firstDayOf(first + index),
    ),
    leapMonth: skipped < 0 ? undefined : skipped + 1,
    inLeapYear: skipped >= 0,
  };
}

export function eastAsianRules(calendar: EastAsianCalendar): YearRules {
  const layOut = (year: number): YearLayout =>
    lookUpYear(lunarYears()[calendar], year) ?? meanYear(calendar, year);
  return {
    estimateYear: (epochDays) => estimateIsoYear(epochDays - 35),
    layOut,
    // A true new moon is never far from the mean one.
    monthsBefore: (year) =>
      Math.round((layOut(year).firstDay - REFERENCE_NEW_MOON) / MEAN_SYNODIC_MONTH),
  };
}
