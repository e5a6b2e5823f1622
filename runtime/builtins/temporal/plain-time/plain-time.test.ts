import { expect, test } from 'vitest';
import { run } from '../../../testing.ts';

test('adds and subtracts exactly beyond 2⁵³ nanoseconds', () => {
  // 2⁸⁰ nanoseconds are whole days and 06:43:49.174706176.
  const times = run(`
    const time = Temporal.PlainTime.from('00:00:00.000000001');
    [time.add({ nanoseconds: 2 ** 80 }), time.subtract({ nanoseconds: 2 ** 80 })].map(String);
  `);
  expect(times).toEqual(['06:43:49.174706177', '17:16:10.825293825']);
});

test('borrowing leaves no negative zero', () => {
  const fields = run(`
    const time = new Temporal.PlainTime().subtract({ hours: 48 });
    [time.hour, time.minute, time.second, time.millisecond, time.microsecond, time.nanosecond];
  `);
  expect(fields).toEqual([0, 0, 0, 0, 0, 0]);
});
