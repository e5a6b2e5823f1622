// What all calendars share. A day is counted from 1970-01-01, which is day 0, and a year is the
// arithmetic year: a signed number that takes no notice of eras.
import {
  msPerDay,
  rangeError,
  type ThrowCompletion,
  YearFromTime,
} from '../../abstract-ops/index.ts';
import { type EraYear, eraYearOf } from './eras.ts';

/** Where a year begins and how it is divided. */
export interface YearLayout {
  readonly firstDay: number;
  readonly monthLengths: readonly number[];
  /** The position, from 1, of a month that is inserted and repeats the number before it. */
  readonly leapMonth?: number;
  readonly inLeapYear: boolean;
}

/** All that sets one calendar's arithmetic apart. Each year must begin where the last one ends. */
export interface YearRules {
  /** A guess, which need only be near, at the year that a day is in. */
  estimateYear(epochDays: number): number;
  layOut(year: number): YearLayout;
  /** The months from some fixed year up to this one. Only a calendar with leap months needs it. */
  monthsBefore?(year: number): number;
}

/** The fields of `EraYear` are absent in a calendar without eras. */
export interface CalendarDate extends Partial<EraYear> {
  readonly year: number;
  /** The ISO year in which this year began. */
  readonly relatedYear: number;
  /** The month's position in the year, from 1. A leap month is counted. */
  readonly month: number;
  /** The same in every year: `M05`, or `M05L` for the leap month that follows it. */
  readonly monthCode: string;
  readonly day: number;
  readonly dayOfYear: number;
  readonly inLeapYear: boolean;
  readonly monthsInYear: number;
  readonly daysInMonth: number;
  readonly daysInYear: number;
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

function monthCodeAt({ leapMonth = Infinity }: YearLayout, month: number): string {
  const number = month >= leapMonth ? month - 1 : month;
  return `M${String(number).padStart(2, '0')}${month === leapMonth ? 'L' : ''}`;
}

/** Beyond the range of dates, both ways, in every calendar. Up to here the arithmetic is exact. */
const FURTHEST_YEAR = 290_000;

export function yearBeyondLimits(calendar: string, year: number): ThrowCompletion {
  return rangeError(`The ${calendar} year ${year} is outside the range of dates`);
}

export class Calendar {
  readonly id: string;
  private readonly rules: YearRules;
  // One operation of Temporal's asks about the same year and day many times over.
  private lastYear?: { year: number; layout: YearLayout };
  private lastDay?: { epochDays: number; date: CalendarDate };

  constructor(id: string, rules: YearRules) {
    this.id = id;
    this.rules = rules;
  }

  /** Throws a guest RangeError for a year that is far outside the range of dates. */
  layOut(year: number): YearLayout {
    if (this.lastYear?.year !== year) {
      if (Math.abs(year) > FURTHEST_YEAR) throw yearBeyondLimits(this.id, year);
      this.lastYear = { year, layout: this.rules.layOut(year) };
    }
    return this.lastYear.layout;
  }

  /** The months from the start of one year to the start of another. */
  monthsBetween(fromYear: number, toYear: number): number {
    const { monthLengths } = this.layOut(toYear);
    if (this.rules.monthsBefore === undefined) return monthLengths.length * (toYear - fromYear);
    return this.rules.monthsBefore(toYear) - this.rules.monthsBefore(fromYear);
  }

  fromEpochDays(epochDays: number): CalendarDate {
    if (this.lastDay?.epochDays !== epochDays) {
      this.lastDay = { epochDays, date: this.findDate(epochDays) };
    }
    return this.lastDay.date;
  }

  private findDate(epochDays: number): CalendarDate {
    let year = this.rules.estimateYear(epochDays);
    let layout = this.layOut(year);
    while (epochDays < layout.firstDay) layout = this.layOut(--year);
    while (epochDays >= layout.firstDay + sum(layout.monthLengths)) {
      layout = this.layOut(++year);
    }

    const { firstDay, monthLengths, inLeapYear } = layout;
    const dayOfYear = epochDays - firstDay + 1;
    let month = 1;
    let day = dayOfYear;
    for (; day > monthLengths[month - 1]; month++) day -= monthLengths[month - 1];

    return {
      year,
      relatedYear: YearFromTime(firstDay * msPerDay),
      month,
      monthCode: monthCodeAt(layout, month),
      day,
      dayOfYear,
      inLeapYear,
      monthsInYear: monthLengths.length,
      daysInMonth: monthLengths[month - 1],
      daysInYear: sum(monthLengths),
      ...eraYearOf(this.id, year, epochDays),
    };
  }

  /** The inverse of `fromEpochDays`, or undefined if the year has no such month or day. */
  toEpochDays(year: number, month: number, day: number): number | undefined {
    const { firstDay, monthLengths } = this.layOut(year);
    if (month < 1 || month > monthLengths.length) return undefined;
    if (day < 1 || day > monthLengths[month - 1]) return undefined;
    return firstDay + sum(monthLengths.slice(0, month - 1)) + day - 1;
  }

  /** The codes of a year's months, in order. */
  monthCodes(year: number): string[] {
    const layout = this.layOut(year);
    return layout.monthLengths.map((_, index) => monthCodeAt(layout, index + 1));
  }
}
