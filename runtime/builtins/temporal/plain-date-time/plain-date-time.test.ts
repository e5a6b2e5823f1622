import { expect, test } from 'vitest';
import { run } from '../../../testing.ts';

test('a difference borrows a day when the time of day runs the other way', () => {
  const start = `Temporal.PlainDateTime.from('2024-01-15T18:00')`;
  expect(run(`${start}.until('2024-03-15T06:00', { largestUnit: 'month' }).toString()`)).toBe(
    'P1M28DT12H',
  );
});

test.each(['-271821, 4, 19', '275760, 9, 14', '1e308, 1, 1', '-1e308, 1, 1'])(
  'midnight of %s is out of range',
  (date) => {
    expect(() => run(`new Temporal.PlainDateTime(${date})`)).toThrow(
      /^RangeError: .* is outside the range/,
    );
  },
);
