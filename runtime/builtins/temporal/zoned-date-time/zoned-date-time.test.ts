import { expect, test } from 'vitest';
import { run } from '../../../testing.ts';

const zoned = (text) => `Temporal.ZonedDateTime.from('${text}')`;

test('a day and 24 hours differ across a transition', () => {
  const start = zoned('2024-03-30T12:00[Europe/Paris]');
  expect(run(`[${start}.add({ days: 1 }).hour, ${start}.add({ hours: 24 }).hour]`)).toEqual([
    12, 13,
  ]);
});

test('a difference has one sign where clocks went back over midnight', () => {
  const earlier = zoned('2010-03-05T00:45+11:00[Antarctica/Casey]');
  const later = zoned('2010-03-04T23:10+08:00[Antarctica/Casey]');
  const until = (from, to) => run(`${from}.until(${to}, { largestUnit: 'day' }).toString()`);
  expect(until(earlier, later)).toBe('PT1H25M');
  expect(until(later, earlier)).toBe('-PT1H25M');
});

test('an offset that contradicts the zone is named in the error', () => {
  expect(() => run(zoned('2024-07-01T12:00+01:00[Europe/Paris]'))).toThrow(
    'RangeError: The offset +01:00 is not valid for 2024-07-01T12:00:00 in the time zone Europe/Paris',
  );
});
