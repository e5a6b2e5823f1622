import { expect, test } from 'vitest';
import { run } from '../../../testing.ts';

test.each([
  ['2024-02-01', '2024-02-20', 'day', 'P19D'],
  ['2024-02-01', '2024-02-20', 'week', 'P2W5D'],
  ['2024-01-31', '2024-02-29', 'month', 'P29D'],
  ['2020-02-29', '2021-02-28', 'year', 'P11M30D'],
  ['2021-03-05', '2020-03-01', 'year', '-P1Y4D'],
])('from %s until %s by the %s is %s', (one, two, largestUnit, expected) => {
  const difference = `Temporal.PlainDate.from('${one}').until('${two}', { largestUnit: '${largestUnit}' })`;
  expect(run(`${difference}.toString()`)).toBe(expected);
});

test.each([
  'new Temporal.PlainDate(Number.MAX_VALUE, 1, 1)',
  'new Temporal.PlainDate(-Number.MAX_VALUE, 1, 1)',
  'new Temporal.PlainMonthDay(1, 1, undefined, 1e300)',
  'Temporal.PlainDate.from({ year: Number.MAX_VALUE, month: 1, day: 1 })',
  'new Temporal.PlainDate(2000, 1, 1).add({ days: 1e11 })',
  'new Temporal.PlainDate(2000, 1, 1).subtract({ years: 2 ** 32 - 1 })',
])('%s is out of range', (code) => {
  expect(() => run(code)).toThrow(/^RangeError: .*range/);
});

test('errors name the value at fault', () => {
  expect(() => run('new Temporal.PlainDate(2023, 2, 29)')).toThrow(
    'RangeError: The ISO calendar has no day 29 in month 2 of year 2023',
  );
  expect(() => run('Temporal.PlainDate.from(20230228)')).toThrow(/^TypeError: .* got 20230228$/);
});
