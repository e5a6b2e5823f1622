import { describe, expect, it } from 'vitest';
import { createRealm } from '../../runtime/host/engine.ts';
import { runInRealm } from '../../abstract-ops/index.ts';
import {
  AddDaysToISODate,
  CalendarDateAdd,
  CalendarDateFromFields,
  CalendarDateUntil,
  CalendarISOToDate,
  CalendarMonthDayFromFields,
  CompareISODate,
  type ISODate,
  ISODateSurpasses,
} from '../../abstract-ops/temporal/index.ts';
import { run } from '../../runtime/testing.ts';
import { NonISODateSurpasses } from './4.1-calendar-arithmetic.ts';
import { CALENDAR_IDS } from './index.ts';
import { referenceMonth } from './reference-dates.ts';

const realm = createRealm();
const UNITS = ['year', 'month', 'week', 'day'] as const;
const dateOf = (epochDays: number) => AddDaysToISODate({ year: 1970, month: 1, day: 1 }, epochDays);

/** Integers from -limit to limit, the same ones in every run. */
function seededIntegers(seed: number) {
  let state = seed;
  return (limit: number) => {
    state = (state * 48_271) % 2_147_483_647;
    return (state % (2 * limit + 1)) - limit;
  };
}

/** The difference as the specification finds it, one unit at a time from zero. */
function countUp(calendar: string, one: ISODate, two: ISODate, largestUnit: string) {
  const sign = CompareISODate(one, two) < 0 ? 1 : -1;
  const counts: [number, number, number, number] = [0, 0, 0, 0];
  const surpasses = () =>
    calendar === 'iso8601'
      ? ISODateSurpasses(sign, one, two, ...counts)
      : NonISODateSurpasses(calendar, sign, one, two, ...counts);
  const counted = { year: [0, 1, 3], month: [1, 3], week: [2, 3], day: [3] }[largestUnit]!;
  for (const index of counted) {
    do counts[index] += sign;
    while (!surpasses());
    counts[index] -= sign;
  }
  const [years, months, weeks, days] = counts;
  return { years, months, weeks, days };
}

describe.each(CALENDAR_IDS)('Temporal in the %s calendar', (calendar) => {
  it('finds the differences that counting from zero finds', () => {
    const random = seededIntegers(1);
    runInRealm(realm, () => {
      for (let i = 0; i < 40; i++) {
        const start = random(30_000);
        const unit = UNITS[i % 8 < 6 ? i % 2 : i % 4];
        const [one, two] = [dateOf(start), dateOf(start + random(unit === 'day' ? 90 : 1200))];
        expect(CalendarDateUntil(calendar, one, two, unit)).toEqual(
          countUp(calendar, one, two, unit),
        );
      }
    });
  });

  it('adds a difference back, and rebuilds a date from its fields, over the whole range', () => {
    const random = seededIntegers(2);
    runInRealm(realm, () => {
      const pairs = Array.from({ length: 20 }, () => [random(1e8), random(1e8)]);
      for (const pair of [...pairs, [-1e8 - 1, 1e8], [1e8, -1e8 - 1]]) {
        const [one, two] = pair.map(dateOf);
        for (const unit of UNITS) {
          const difference = CalendarDateUntil(calendar, one, two, unit);
          expect(CalendarDateAdd(calendar, one, difference, 'constrain')).toEqual(two);
        }
        const { era, eraYear, year, monthCode, day } = CalendarISOToDate(calendar, one);
        const fields = { era, eraYear, year, monthCode, day };
        expect(CalendarDateFromFields(calendar, fields, 'reject')).toEqual(one);
      }
    });
  });

  it('refuses years and sums that are far out of range', () => {
    const errors = run(`
      const calendar = '${calendar}';
      const date = new Temporal.PlainDate(2000, 1, 1, calendar);
      [
        () => Temporal.PlainDate.from({ calendar, year: 1e300, monthCode: 'M02', day: 1 }),
        () => Temporal.PlainYearMonth.from({ calendar, year: -1e17, month: 2 }),
        () => date.add({ years: 2 ** 32 - 1 }),
        () => date.subtract({ months: 2 ** 32 - 1 }),
        () => date.add({ days: 1e11 }),
      ].map((attempt) => { try { return String(attempt()); } catch (error) { return error.name; } });
    `);
    expect(errors).toEqual(Array(5).fill('RangeError'));
  });
});

describe.each(['chinese', 'dangi'])('the reference years of the %s calendar', (calendar) => {
  const yearOf = (monthCode: string, day: number) =>
    runInRealm(realm, () =>
      referenceMonth(calendar, monthCode, day) === undefined
        ? null
        : CalendarMonthDayFromFields(calendar, { monthCode, day }, 'reject').year,
    );
  const yearsOf = (suffix: string, day: number) =>
    Array.from({ length: 12 }, (_, i) =>
      yearOf(`M${String(i + 1).padStart(2, '0')}${suffix}`, day),
    );

  it("are those of the proposal's table", () => {
    for (let day = 1; day <= 29; day++) {
      const eleventh = day <= 10 ? 2033 : 2034;
      expect(yearsOf('', day)).toEqual(Array(12).fill(1972));
      expect(yearsOf('L', day)).toEqual([
        null,
        1947,
        1966,
        1963,
        1971,
        1960,
        1968,
        1957,
        2014,
        1984,
        eleventh,
        null,
      ]);
    }
    const third = calendar === 'chinese' ? 1966 : 1968;
    expect(yearsOf('', 30)).toEqual([
      1970,
      1972,
      third,
      1970,
      1972,
      1971,
      1972,
      1971,
      1972,
      1972,
      1970,
      1972,
    ]);
    expect(yearsOf('L', 30)).toEqual([
      null,
      null,
      1955,
      1944,
      1952,
      1941,
      1938,
      null,
      null,
      null,
      null,
      null,
    ]);
  });
});
