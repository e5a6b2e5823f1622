import { expect, test } from 'vitest';
import { run } from '../../runtime/testing.ts';

function format(locale: string, style: string, duration: object) {
  return run(
    `new Intl.DurationFormat('${locale}', { style: '${style}' }).format(${JSON.stringify(duration)})`,
  );
}

test('fractions are added exactly', () => {
  expect(format('en', 'digital', { seconds: 2 ** 53 - 1, nanoseconds: 999_999_999 })).toBe(
    '0:00:9007199254740991.999999999',
  );
  expect(() => format('en', 'digital', { seconds: 2 ** 53 - 1, nanoseconds: 1e9 })).toThrow(
    'RangeError',
  );
});

test('the first field carries the sign', () => {
  expect(format('en', 'digital', { minutes: -5 })).toBe('-0:05:00');
});

test("a clock has the locale's separator", () => {
  expect(format('fi', 'digital', { hours: 1, minutes: 2 })).toBe('1.02.00');
});

test('a string and a Temporal.Duration are durations too', () => {
  expect(
    run(`
      const format = new Intl.DurationFormat('en', { style: 'long' });
      const duration = Temporal.Duration.from({ days: 1, minutes: 90 });
      Object.defineProperty(duration, 'days', { value: 7 });
      [format.format('P1DT90M'), format.format(duration), duration.toLocaleString('en', { style: 'long' })];
    `),
  ).toEqual(Array(3).fill('1 day, 90 minutes'));
});
