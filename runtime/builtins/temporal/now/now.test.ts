import { describe, expect, test } from 'vitest';
import { evaluate } from '../../../api/index.ts';
import { TIERS } from '../../../testing.ts';

describe.each(TIERS)('in the %s tier', (tier) => {
  test.each([
    [1.5, 1_500_000n, 1],
    [0.000001, 1n, 0],
    [0.9999999, 999_999n, 0],
    [-0.25, -250_000n, -1],
    [-0, 0n, 0],
    [1e16, 864n * 10n ** 19n, 8.64e15],
    [-Infinity, -864n * 10n ** 19n, -8.64e15],
  ])('Temporal and Date agree on a clock that gives %d', (clock, nanoseconds, time) => {
    const code = '[Temporal.Now.instant().epochNanoseconds, Date.now(), new Date().getTime()]';
    expect(evaluate(code, { tier, now: () => clock })).toEqual([nanoseconds, time, time]);
  });

  test.each(['Temporal.Now.instant()', 'Temporal.Now.plainDateISO()', 'Date.now()', 'new Date()'])(
    '%s throws if the clock gives NaN',
    (code) => {
      expect(() => evaluate(code, { tier, now: () => NaN })).toThrow('clock gave NaN');
    },
  );
});

test.each([
  [undefined, 'UTC', '1970-01-01T00:00:00'],
  ['asia/calcutta', 'Asia/Kolkata', '1970-01-01T05:30:00'],
  ['-0800', '-08:00', '1969-12-31T16:00:00'],
])('the zone %s is the default', (timeZone, id, text) => {
  const code = '[Temporal.Now.timeZoneId(), String(Temporal.Now.plainDateTimeISO())]';
  expect(evaluate(code, { timeZone, now: () => 0 })).toEqual([id, text]);
});

test('a clock at its limit still gives a date and time in any zone', () => {
  const code = `['+23:59', '-23:59'].map((zone) => String(Temporal.Now.plainDateTimeISO(zone)))`;
  expect(evaluate(code, { now: () => -Infinity })).toEqual([
    '-271821-04-20T23:59:00',
    '-271821-04-19T00:01:00',
  ]);
});
