/**
 * The Chinese and Korean years, worked out by the rules of GB/T 33661-2017 from the positions that
 * astronomy-engine gives, and the Umm al-Qura years, read from @internationalized/date.
 */
import { createRequire } from 'node:module';
import { CalendarDate, IslamicUmalquraCalendar } from '@internationalized/date';
import type * as Astronomy from 'astronomy-engine';
import { DayFromYear, MakeDay, msPerDay } from '../../../abstract-ops/index.ts';
import { sum, type YearLayout } from '../../calendars/calendar.ts';
import {
  type EastAsianCalendar,
  MEAN_SYNODIC_MONTH,
  meanYear,
  REFERENCE_NEW_MOON,
} from '../../calendars/east-asian.ts';
import { MEAN_GREGORIAN_YEAR } from '../../calendars/solar.ts';
import { packYear, type YearTable } from '../../calendars/year-table.ts';
import type { LunarYears } from '../../locale-data/calendars.ts';

const require = createRequire(import.meta.url);

const JULIAN_DAY_OF_EPOCH = 2_440_588;
const BEIJING_LONGITUDE = 116 + 25 / 60;

/**
 * Where China's published calendar, as ICU4X has it, begins a month on another day than the one
 * computed here. Each of these new moons is within minutes of midnight.
 */
const PUBLISHED_CHINESE_DAYS = new Map([
  [MakeDay(1906, 3, 23), MakeDay(1906, 3, 24)],
  [MakeDay(2057, 8, 29), MakeDay(2057, 8, 28)],
  [MakeDay(2097, 7, 8), MakeDay(2097, 7, 7)],
]);

/** The meridian, in degrees east, whose midnight divides the days. */
function meridian(calendar: EastAsianCalendar, time: number): number {
  if (calendar === 'chinese') return time < DayFromYear(1929) ? BEIJING_LONGITUDE : 120;
  return time < DayFromYear(1912) ? 120 : 135;
}

/** The true sun and moon as seen from one country. Moons are numbered from January 2000. */
class Almanac {
  private readonly astronomy = require('astronomy-engine') as typeof Astronomy;
  private readonly newMoons = new Map<number, number>();
  private readonly calendar: EastAsianCalendar;

  constructor(calendar: EastAsianCalendar) {
    this.calendar = calendar;
  }

  year(year: number): YearLayout {
    const moons = [...this.moonsBeforeSolstice(year), ...this.moonsBeforeSolstice(year + 1)];
    const [first, next] = moons.filter(({ number, isLeap }) => number === 1 && !isLeap);
    const months = moons.slice(moons.indexOf(first), moons.indexOf(next));
    const leapIndex = months.findIndex(({ isLeap }) => isLeap);
    return {
      firstDay: this.newMoon(first.moon),
      monthLengths: months.map(({ moon }) => this.newMoon(moon + 1) - this.newMoon(moon)),
      leapMonth: leapIndex < 0 ? undefined : leapIndex + 1,
      inLeapYear: leapIndex >= 0,
    };
  }

  /** From one month 11 up to the next. If they are thirteen, the first with no term is the leap. */
  private moonsBeforeSolstice(year: number): { moon: number; number: number; isLeap: boolean }[] {
    const first = this.moonWithTerm(year, 0);
    const count = this.moonWithTerm(year, 12) - first;
    const moons = Array.from({ length: count }, (_, index) => first + index);
    let leap = Infinity;
    if (count === 13) {
      const withTerms = Array.from({ length: 12 }, (_, term) => this.moonWithTerm(year, term));
      leap = Math.min(...moons.filter((moon) => !withTerms.includes(moon)));
    }
    return moons.map((moon, index) => ({
      moon,
      number: ((10 + index - (moon >= leap ? 1 : 0)) % 12) + 1,
      isLeap: moon === leap,
    }));
  }

  /** Term 0 is the December solstice before `year`. */
  private moonWithTerm(year: number, term: number): number {
    const earliest = MakeDay(year - 1, 11, 15) + (term * MEAN_GREGORIAN_YEAR) / 12;
    const longitude = (270 + 30 * term) % 360;
    const day = this.localDay(
      this.astronomy.SearchSunLongitude(longitude, new Date(earliest * msPerDay), 14),
    );
    const nearest = Math.round((day - REFERENCE_NEW_MOON) / MEAN_SYNODIC_MONTH);
    return this.newMoon(nearest) <= day ? nearest : nearest - 1;
  }

  private newMoon(moon: number): number {
    let day = this.newMoons.get(moon);
    if (day === undefined) {
      const earliest = REFERENCE_NEW_MOON + moon * MEAN_SYNODIC_MONTH - 2;
      day = this.localDay(this.astronomy.SearchMoonPhase(0, new Date(earliest * msPerDay), 4));
      if (this.calendar === 'chinese') day = PUBLISHED_CHINESE_DAYS.get(day) ?? day;
      this.newMoons.set(moon, day);
    }
    return day;
  }

  private localDay(event: Astronomy.AstroTime | null): number {
    if (event === null) throw new Error('A new moon or solar term is not where it was expected');
    const time = event.date.getTime() / msPerDay;
    return Math.floor(time + meridian(this.calendar, time) / 360);
  }
}

/** Covers 1900 to 2100, and on each side as much more as it takes to meet a mean year exactly. */
function eastAsianYears(calendar: EastAsianCalendar): YearTable {
  const almanac = new Almanac(calendar);
  const meetsMeanYear = (year: number): boolean =>
    almanac.year(year).firstDay === meanYear(calendar, year).firstDay;
  let firstYear = 1899;
  while (!meetsMeanYear(firstYear)) firstYear--;
  let endYear = 2101;
  while (!meetsMeanYear(endYear)) endYear++;
  const years = Array.from({ length: endYear - firstYear }, (_, index) =>
    packYear(almanac.year(firstYear + index)),
  );
  return { firstYear, years };
}

function ummAlQuraYears(): YearTable {
  const [firstYear, lastYear] = [1300, 1600];
  const calendar = new IslamicUmalquraCalendar();
  const years = Array.from({ length: lastYear - firstYear + 1 }, (_, index) => {
    const months = Array.from(
      { length: 12 },
      (_, month) => new CalendarDate(calendar, firstYear + index, month + 1, 1),
    );
    const monthLengths = months.map((month) => calendar.getDaysInMonth(month));
    const firstDay = calendar.toJulianDay(months[0]) - JULIAN_DAY_OF_EPOCH;
    return packYear({ firstDay, monthLengths, inLeapYear: sum(monthLengths) > 354 });
  });
  return { firstYear, years };
}

export function lunarYearTables(): LunarYears {
  return {
    chinese: eastAsianYears('chinese'),
    dangi: eastAsianYears('dangi'),
    'islamic-umalqura': ummAlQuraYears(),
  };
}
