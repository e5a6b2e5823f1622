import { describe, expect, it } from 'vitest';
import {
  CALENDAR_IDS,
  calendarById,
  CalendarDateArithmeticYearForEraYear,
  CalendarHasMidYearEras,
  CalendarSupportsEra,
  CanonicalizeEraInCalendar,
  ConstrainMonthCode,
  IsValidMonthCodeForCalendar,
  MonthCodeToOrdinal,
} from './index.ts';

const DAY = 86_400_000;
const dayOf = (iso: string) => Date.parse(iso) / DAY;
const isoOf = (day: number) => new Date(day * DAY).toISOString().slice(0, 10);
const dateIn = (id: string, iso: string) => calendarById(id).fromEpochDays(dayOf(iso));

/** The first day of every month that begins from 1900 to 2100. */
function monthStarts(id: string) {
  const starts = [];
  for (let day = dayOf('1900-01-01'); day < dayOf('2101-01-01');) {
    const date = calendarById(id).fromEpochDays(day);
    if (date.day === 1) starts.push({ day, date });
    day += date.daysInMonth - date.day + 1;
  }
  return starts;
}

describe.each(CALENDAR_IDS)('the %s calendar', (id) => {
  const calendar = calendarById(id);

  it('converts both ways over the whole range of time values', () => {
    const wrong = [];
    for (let day = -100_000_001; day <= 100_000_001; day += 199_601) {
      const { year, month, monthCode, era, eraYear, ...date } = calendar.fromEpochDays(day);
      const isRight =
        calendar.toEpochDays(year, month, date.day) === day &&
        IsValidMonthCodeForCalendar(id, monthCode) &&
        MonthCodeToOrdinal(id, year, monthCode) === month &&
        (era !== undefined) === CalendarSupportsEra(id) &&
        (era === undefined || CalendarDateArithmeticYearForEraYear(id, era, eraYear!) === year);
      if (!isRight) wrong.push(day);
    }
    expect(wrong).toEqual([]);
  });

  it('begins each year where the last one ends, also at the edges of its tables', () => {
    const wrong = [];
    for (let year = -50; year < 2300; year++) {
      const firstDay = calendar.toEpochDays(year, 1, 1)!;
      const { daysInYear } = calendar.fromEpochDays(firstDay);
      if (calendar.toEpochDays(year + 1, 1, 1) !== firstDay + daysInYear) wrong.push(year);
    }
    expect(wrong).toEqual([]);
  });
});

describe('beside the host', () => {
  // The host's Chinese and Korean months come from a rougher astronomy, and vary with its release.
  const exact = CALENDAR_IDS.filter((id) => !['chinese', 'dangi', 'iso8601'].includes(id));

  it.each(exact)('the %s months from 1900 to 2100 begin on the same days', (calendar) => {
    const host = new Intl.DateTimeFormat('en', {
      calendar,
      timeZone: 'UTC',
      year: 'numeric',
      day: 'numeric',
    });
    const wrong = monthStarts(calendar).filter(
      ({ day, date }) =>
        host
          .format(day * DAY)
          .match(/\d+/g)!
          .sort()
          .join() !== ['1', date.eraYear].join(),
    );
    expect(wrong.map(({ day }) => isoOf(day))).toEqual([]);
  });
});

describe('known dates', () => {
  it.each([
    ['chinese', '2024-02-10', { year: 2024, monthCode: 'M01', day: 1 }],
    ['chinese', '2024-02-09', { relatedYear: 2023, month: 13, monthCode: 'M12', day: 30 }],
    ['chinese', '2033-12-22', { month: 12, monthCode: 'M11L', day: 1 }],
    ['chinese', '1906-04-24', { monthCode: 'M04', day: 1 }],
    ['chinese', '2027-02-06', { monthCode: 'M01', day: 1 }],
    ['dangi', '2027-02-07', { monthCode: 'M01', day: 1 }],
    ['chinese', '2012-05-21', { monthCode: 'M04L', day: 1 }],
    ['dangi', '2012-04-21', { monthCode: 'M03L', day: 1 }],
    ['hebrew', '2024-02-10', { year: 5784, month: 6, monthCode: 'M05L', day: 1 }],
    ['coptic', '2023-09-11', { year: 1739, monthCode: 'M13', day: 6, eraIndex: 1 }],
    ['ethiopic', '0008-08-26', { year: 0, era: 'aa', eraYear: 5500, eraIndex: 0 }],
    ['islamic-civil', '0622-07-18', { year: 0, era: 'bh', eraYear: 1, eraIndex: 1 }],
    ['islamic-tbla', '0622-07-18', { year: 1, era: 'ah', month: 1, day: 1 }],
    ['japanese', '2019-04-30', { era: 'heisei', eraYear: 31, eraIndex: 235 }],
    ['japanese', '2019-05-01', { era: 'reiwa', eraYear: 1, eraCalendar: 'japanese' }],
    ['japanese', '1873-01-01', { era: 'meiji', eraYear: 6 }],
    ['japanese', '1872-12-31', { era: 'ce', eraYear: 1872, eraCalendar: 'gregorian' }],
    ['roc', '1911-12-31', { year: 0, era: 'broc', eraYear: 1 }],
  ])('%s on %s', (id, iso, expected) => {
    expect(dateIn(id, iso)).toMatchObject(expected);
  });
});

describe('codes and limits', () => {
  it('has no day for a date that does not exist', () => {
    const gregory = calendarById('gregory');
    expect(gregory.toEpochDays(2023, 2, 29)).toBeUndefined();
    expect(gregory.toEpochDays(2023, 13, 1)).toBeUndefined();
    expect(gregory.toEpochDays(2023, 1, 0)).toBeUndefined();
    expect(() => calendarById('julian')).toThrow('no calendar named julian');
  });

  it('knows eras by their aliases', () => {
    expect(CanonicalizeEraInCalendar('japanese', 'bc')).toBe('bce');
    expect(CanonicalizeEraInCalendar('roc', 'bc')).toBeUndefined();
    expect(CALENDAR_IDS.filter(CalendarHasMidYearEras)).toEqual(['japanese']);
  });

  it('replaces a missing leap month by its neighbour', () => {
    expect(ConstrainMonthCode('hebrew', 5784, 'M05L', 'reject')).toBe('M05L');
    expect(ConstrainMonthCode('hebrew', 5785, 'M05L', 'constrain')).toBe('M06');
    expect(ConstrainMonthCode('chinese', 2024, 'M05L', 'constrain')).toBe('M05');
    expect(IsValidMonthCodeForCalendar('hebrew', 'M06L')).toBe(false);
  });
});
