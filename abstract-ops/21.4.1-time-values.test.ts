import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as ops from './index.ts';

test("the fields of any time value are the host's, and add up to it again", () => {
  const timeValues = fc.integer({ min: -ops.MAX_TIME_VALUE, max: ops.MAX_TIME_VALUE });
  const newYears = fc
    .tuple(fc.integer({ min: -271820, max: 275760 }), fc.integer({ min: -1, max: 0 }))
    .map(([year, ms]) => ops.TimeFromYear(year) + ms);
  const property = fc.property(fc.oneof(timeValues, newYears), (tv) => {
    const date = new Date(tv);
    const day = [ops.YearFromTime(tv), ops.MonthFromTime(tv), ops.DateFromTime(tv)];
    const time = [
      ops.HourFromTime(tv),
      ops.MinFromTime(tv),
      ops.SecFromTime(tv),
      ops.msFromTime(tv),
    ];
    expect(day).toEqual([date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate()]);
    expect(ops.WeekDay(tv)).toBe(date.getUTCDay());
    expect(ops.MakeDate(ops.MakeDay(...day), ops.MakeTime(...time))).toBe(tv);
  });
  fc.assert(property, { numRuns: 1000, seed: 1 });
});

test.each([
  ['+01', 3600e9, true],
  ['-0130', -5400e9, true],
  ['-00:00', 0, true],
  ['+00:00:01,5', 1.5e9, false],
  ['+235959.999999999', 86400e9 - 1, false],
])('the offset %s', (text, nanoseconds, isIdentifier) => {
  expect(ops.IsTimeZoneOffsetString(text)).toBe(isIdentifier);
  expect(ops.ParseTimeZoneOffsetString(text)).toBe(nanoseconds);
});

test.each(['UTC', '01:00', '+24', '+1', '+01:60', '+01:0000', '+01:00.5'])(
  '%s is no offset',
  (text) => {
    expect(ops.IsTimeZoneOffsetString(text)).toBe(false);
  },
);
