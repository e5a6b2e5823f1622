// What all calendars share. A day is counted from 1970-01-01, which is day 0, and a year is the
// arithmetic year: a signed number that takes no notice of eras.
import { msPerDay, YearFromTime } from '../../abstract-ops/index.ts';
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

/** The remainder that is never negative. */
export function modulo(dividend: number, divisor: number): number {
  return ((dividend % divisor) + divisor) % divisor;
}

function monthCodeAt({ leapMonth = Infinity }: YearLayout, month: number): string {
  const number = month >= leapMonth ? month - 1 : month;
  return `M${String(number).padStart(2, '0')}${month === leapMonth ? 'L' : ''}`;
}

export class Calendar {
  readonly id: string;
  private readonly rules: YearRules;

  constructor(id: string, rules: YearRules) {
    this.id = id;
    this.rules = rules;
  }

  fromEpochDays(epochDays: number): CalendarDate {
    let year = this.rules.estimateYear(epochDays);
    let layout = this.rules.layOut(year);
    while (epochDays < layout.firstDay) layout = this.rules.layOut(--year);
    while (epochDays >= layout.firstDay + sum(layout.monthLengths)) {
      layout = this.rules.layOut(++year);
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
    const { firstDay, monthLengths } = this.rules.layOut(year);
    if (month < 1 || month > monthLengths.length) return undefined;
    if (day < 1 || day > monthLengths[month - 1]) return undefined;
    return firstDay + sum(monthLengths.slice(0, month - 1)) + day - 1;
  }

  /** The codes of a year's months, in order. */
  monthCodes(year: number): string[] {
    const layout = this.rules.layOut(year);
    return layout.monthLengths.map((_, index) => monthCodeAt(layout, index + 1));
  }
}
