// The Hebrew calendar: mean lunar months, with seven leap months in 19 years.
import { modulo } from '../../abstract-ops/small-integers.ts';
import type { YearRules } from './calendar.ts';

/** 1 Tishrei of year 1, a Monday. */
const EPOCH = -2_092_590;
const MEAN_YEAR = 365.2468;

const PARTS_PER_HOUR = 1080;
const PARTS_PER_DAY = 24 * PARTS_PER_HOUR;
const PARTS_PER_MONTH = 29 * PARTS_PER_DAY + 12 * PARTS_PER_HOUR + 793;
/** The first molad, or mean new moon. Hours count from six in the evening. */
const FIRST_MOLAD = 5 * PARTS_PER_HOUR + 204;

const [SUNDAY, MONDAY, TUESDAY, WEDNESDAY, FRIDAY] = [0, 1, 2, 3, 5];

function isLeapYear(year: number): boolean {
  return modulo(7 * year + 1, 19) < 7;
}

function monthsBefore(year: number): number {
  return Math.floor((235 * year - 234) / 19);
}

/** The day of Tishrei's molad, unless one of the four rules of postponement applies. */
function newYear(year: number): number {
  const molad = FIRST_MOLAD + monthsBefore(year) * PARTS_PER_MONTH;
  const time = modulo(molad, PARTS_PER_DAY);
  let day = Math.floor(molad / PARTS_PER_DAY);
  const weekday = (): number => modulo(day + MONDAY, 7);

  const isAfterNoon = time >= 18 * PARTS_PER_HOUR;
  const wouldBeTooLong =
    weekday() === TUESDAY && time >= 9 * PARTS_PER_HOUR + 204 && !isLeapYear(year);
  const wouldCutLastYearShort =
    weekday() === MONDAY && time >= 15 * PARTS_PER_HOUR + 589 && isLeapYear(year - 1);
  if (isAfterNoon || wouldBeTooLong || wouldCutLastYearShort) day++;
  if ([SUNDAY, WEDNESDAY, FRIDAY].includes(weekday())) day++;
  return EPOCH + day;
}

export const hebrewRules: YearRules = {
  estimateYear: (epochDays) => 1 + Math.floor((epochDays - EPOCH) / MEAN_YEAR),
  monthsBefore,
  layOut(year) {
    const firstDay = newYear(year);
    const inLeapYear = isLeapYear(year);
    // Postponements leave a year one day longer or shorter than is regular.
    const excess = newYear(year + 1) - firstDay - (inLeapYear ? 384 : 354);
    const heshvan = excess > 0 ? 30 : 29;
    const kislev = excess < 0 ? 29 : 30;
    const firstAdar = inLeapYear ? [30] : [];
    return {
      firstDay,
      monthLengths: [30, heshvan, kislev, 29, 30, ...firstAdar, 29, 30, 29, 30, 29, 30, 29],
      leapMonth: inLeapYear ? 6 : undefined,
      inLeapYear,
    };
  },
};
