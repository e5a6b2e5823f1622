import { expect, test } from 'vitest';
import { run } from '../../../testing.ts';

function call(duration: string, method: string, argument: unknown) {
  return run(
    `String(Temporal.Duration.from('${duration}').${method}(${JSON.stringify(argument)}))`,
  );
}

test('sums are exact up to the limit', () => {
  expect(call('PT9007199254740991S', 'add', 'PT0.999999999S')).toBe(
    'PT9007199254740991.999999999S',
  );
  expect(() => call('PT9007199254740991S', 'add', 'PT1S')).toThrow('under 2^53 seconds');
});

test('no field is ever negative zero', () => {
  expect(
    run('const d = new Temporal.Duration(0, 1).negated(); [d.years, d.months, d.nanoseconds]'),
  ).toEqual([0, -1, 0]);
});

test('months are measured from where the years end', () => {
  // 15 days are more than half of February 2021, and 14 are less than half of February 2020.
  const options = { smallestUnit: 'month', relativeTo: '2020-02-01' };
  expect(call('P1Y15D', 'round', options)).toBe('P1Y1M');
  expect(call('P1Y13D', 'round', options)).toBe('P1Y');
  expect(call('P1Y14D', 'round', { ...options, relativeTo: '2019-02-01' })).toBe('P1Y');
});

test('a day has the length that its time zone gives it', () => {
  const relativeTo = '2024-03-10T00:00[America/New_York]';
  expect(call('P1D', 'total', { unit: 'hour', relativeTo })).toBe('23');
  expect(call('PT11H30M', 'total', { unit: 'day', relativeTo })).toBe('0.5');
});

test('a duration that ends in a repeated hour is not cut short', () => {
  const options = { smallestUnit: 'day', relativeTo: '2024-11-02T01:30[America/New_York]' };
  expect(call('PT24H45M', 'round', { ...options, roundingMode: 'floor' })).toBe('P1D');
  expect(call('PT24H45M', 'round', { ...options, roundingMode: 'ceil' })).toBe('P2D');
});

test('a skipped day causes no division by zero', () => {
  const relativeTo = '2011-12-31T12:00[Pacific/Apia]';
  expect(call('-PT12H', 'total', { unit: 'day', relativeTo })).toBe('-1.5');
});

test('errors name the fields or the unit at fault', () => {
  expect(() => call('P1D', 'with', { hours: -1 })).toThrow(
    'same sign, but got { days: 1, hours: -1 }',
  );
  expect(() => call('P1M', 'total', 'day')).toThrow('how long a month is');
});
