// The calendars whose years follow the sun alone.
import { DayFromYear, DaysInYear } from '../../abstract-ops/index.ts';
import { modulo } from '../../abstract-ops/small-integers.ts';
import type { YearRules } from './calendar.ts';

export const MEAN_GREGORIAN_YEAR = 365.2425;

export function estimateIsoYear(epochDays: number): number {
  return 1970 + Math.floor(epochDays / MEAN_GREGORIAN_YEAR);
}

/** The Gregorian months, with year 0 falling in the given ISO year. */
export function gregorianRules(epochYear: number): YearRules {
  return {
    estimateYear: (epochDays) => estimateIsoYear(epochDays) - epochYear,
    layOut(year) {
      const inLeapYear = DaysInYear(year + epochYear) === 366;
      return {
        firstDay: DayFromYear(year + epochYear),
        monthLengths: [31, inLeapYear ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31],
        inLeapYear,
      };
    },
  };
}

/** Coptic and Ethiopian: twelve months of 30 days, then five days, or six in every fourth year. */
export function alexandrianRules(firstDayOfYear1: number): YearRules {
  return {
    estimateYear: (epochDays) => 1 + Math.floor((epochDays - firstDayOfYear1) / 365.25),
    layOut(year) {
      const inLeapYear = modulo(year, 4) === 3;
      return {
        firstDay: firstDayOfYear1 + 365 * (year - 1) + Math.floor(year / 4),
        monthLengths: [30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, inLeapYear ? 6 : 5],
        inLeapYear,
      };
    },
  };
}

const SHAKA_EPOCH_YEAR = 78;

/** India's national calendar begins on the 81st day of the Gregorian year, and leaps with it. */
export const indianRules: YearRules = {
  estimateYear: (epochDays) => estimateIsoYear(epochDays - 80) - SHAKA_EPOCH_YEAR,
  layOut(year) {
    const inLeapYear = DaysInYear(year + SHAKA_EPOCH_YEAR) === 366;
    return {
      firstDay: DayFromYear(year + SHAKA_EPOCH_YEAR) + 80,
      monthLengths: [inLeapYear ? 31 : 30, 31, 31, 31, 31, 31, 30, 30, 30, 30, 30, 30],
      inLeapYear,
    };
  },
};

const PERSIAN_EPOCH = -492_268;

function persianNewYear(year: number): number {
  return PERSIAN_EPOCH + 365 * (year - 1) + Math.floor((8 * year + 21) / 33);
}

/**
 * The Persian year begins at the March equinox. Eight leap years in 33 give the same days
 * throughout the years that Iran has published, 1206 to 1498.
 */
export const persianRules: YearRules = {
  estimateYear: (epochDays) => 1 + Math.floor((epochDays - PERSIAN_EPOCH) / (365 + 8 / 33)),
  layOut(year) {
    const firstDay = persianNewYear(year);
    const inLeapYear = persianNewYear(year + 1) - firstDay === 366;
    return {
      firstDay,
      monthLengths: [31, 31, 31, 31, 31, 31, 30, 30, 30, 30, 30, inLeapYear ? 30 : 29],
      inLeapYear,
    };
  },
};
