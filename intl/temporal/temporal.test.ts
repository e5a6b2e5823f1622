import { describe, expect, test } from 'vitest';
import { run } from '../../runtime/testing.ts';

const VALUES = `
  const dateTime = Temporal.PlainDateTime.from('2019-11-03T15:04:05.678');
  const date = dateTime.toPlainDate();
  const time = dateTime.toPlainTime();
  const yearMonth = date.withCalendar('gregory').toPlainYearMonth();
  const monthDay = date.withCalendar('gregory').toPlainMonthDay();
  const zoned = dateTime.toZonedDateTime('America/New_York');
  const instant = zoned.toInstant();
  const formatter = (options, locale = 'en') =>
    new Intl.DateTimeFormat(locale, { timeZone: 'Asia/Tokyo', ...options });`;

const evaluate = (code: string) => run(`${VALUES} ${code}`);

describe('one value', () => {
  test('one formatter has a format for each type, and its zone applies to exact times only', () => {
    const code = `[date, time, dateTime, yearMonth, monthDay, instant, instant.epochMilliseconds]
      .map(formatter().format)`;
    expect(evaluate(code)).toEqual([
      '11/3/2019',
      '3:04:05 PM',
      '11/3/2019, 3:04:05 PM',
      '11/2019',
      '11/3',
      '11/4/2019, 5:04:05 AM',
      '11/4/2019',
    ]);
  });

  test.each([
    ['en', 'yearMonth', 'November 2019'],
    ['en', 'monthDay', 'November 3'],
    ['en', 'time', '3:04:05 PM'],
    ['en', 'dateTime', 'Sunday, November 3, 2019 at 3:04:05 PM'],
    ['ja', 'yearMonth', '2019年11月'],
    ['zh', 'monthDay', '11月3日'],
    ['ko', 'yearMonth', '2019년 11월'],
  ])('the full styles of %s are cut down for %s', (locale, value, expected) => {
    const options = `{ dateStyle: 'full', timeStyle: 'full' }`;
    expect(evaluate(`formatter(${options}, '${locale}').format(${value})`)).toBe(expected);
  });

  test('an hour cycle that is not reported still applies to a time', () => {
    const code = `const dtf = formatter({ hourCycle: 'h24' });
      [dtf.format(new Temporal.PlainTime()), 'hourCycle' in dtf.resolvedOptions()]`;
    expect(evaluate(code)).toEqual(['24:00:00', false]);
  });

  test('an instant before 1970 is rounded towards the past', () => {
    const code = `formatter({ minute: '2-digit', second: '2-digit', fractionalSecondDigits: 3 })
      .format(new Temporal.Instant(-1n))`;
    expect(evaluate(code)).toBe('59:59.999');
  });

  test('a cached formatter serves only its own zone', () => {
    const code = `[zoned, zoned.withTimeZone('UTC'), dateTime].map((x) => x.toLocaleString('en'))`;
    expect(evaluate(code)).toEqual([
      '11/3/2019, 3:04:05 PM EST',
      '11/3/2019, 8:04:05 PM UTC',
      '11/3/2019, 3:04:05 PM',
    ]);
  });
});

describe('ranges', () => {
  test("plain values are compared without the formatter's zone", () => {
    const code = `formatter({ hour: 'numeric' })
      .formatRange(new Temporal.PlainTime(13), new Temporal.PlainTime(17))`;
    expect(evaluate(code)).toMatch(/^1\s–\s5\sPM$/);
  });

  test('the reference year of a month-day is never shown', () => {
    const code = `const first = (monthCode) =>
        Temporal.PlainMonthDay.from({ calendar: 'hebrew', monthCode, day: 1 });
      formatter({ calendar: 'hebrew', month: 'long', day: 'numeric' })
        .formatRange(first('M01'), first('M07'))`;
    expect(evaluate(code)).toMatch(/^1 Tishri\s–\s1 Nisan$/);
  });
});

test.each([
  [`formatter().format(zoned)`, /TypeError: .*use its toLocaleString/],
  [`formatter({ hour: 'numeric' }).format(date)`, /TypeError: .*fields of a Temporal.PlainDate/],
  [`formatter().formatRange(date, 0)`, /TypeError: .*Temporal.PlainDate to a Date or number/],
  [`date.toPlainYearMonth().toLocaleString('en')`, /RangeError: .*'iso8601'.*'gregory'/],
  [`zoned.toLocaleString('en', { timeZone: 'UTC' })`, /TypeError: The timeZone option/],
])('%s says what is wrong', (code, message) => {
  expect(() => evaluate(code)).toThrow(message);
});
