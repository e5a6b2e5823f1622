import { expect, test } from 'vitest';
import { run } from '../../testing.ts';

test.each([
  ['2020-03-08T02:30[America/New_York]', '2020-03-08T01:30-05:00', '2020-03-08T03:30-04:00'],
  ['2020-11-01T01:30[America/New_York]', '2020-11-01T01:30-04:00', '2020-11-01T01:30-05:00'],
  ['2011-12-30T00:00[Pacific/Apia]', '2011-12-29T00:00-10:00', '2011-12-31T00:00+14:00'],
  [
    '+200020-03-08T02:00[America/New_York]',
    '+200020-03-08T01:00-05:00',
    '+200020-03-08T03:00-04:00',
  ],
])('%s is ambiguous', (text, earlier, later) => {
  const read = (disambiguation) =>
    run(`Temporal.ZonedDateTime.from('${text}', { disambiguation: '${disambiguation}' })
      .toString({ smallestUnit: 'minute', timeZoneName: 'never' })`);
  expect([read('earlier'), read('later')]).toEqual([earlier, later]);
  expect(() => read('reject')).toThrow(/^RangeError: .* (is skipped|occurs twice) in /);
});

test.each([
  ['2020-03-29T00:59:59.999999999Z', 'next', '2020-03-29T01:00:00Z'],
  ['2020-03-29T01:00Z', 'next', '2020-10-25T01:00:00Z'],
  ['2020-03-29T01:00Z', 'previous', '2019-10-27T01:00:00Z'],
  ['2020-03-29T01:00:00.000000001Z', 'previous', '2020-03-29T01:00:00Z'],
  ['+275760-09-13T00:00Z', 'previous', '+275760-03-30T01:00:00Z'],
  ['+275760-04-01T00:00Z', 'next', undefined],
  ['1800-01-01T00:00Z', 'previous', undefined],
])('from %s, the %s transition in Paris is %s', (instant, direction, expected) => {
  const code = `Temporal.Instant.from('${instant}').toZonedDateTimeISO('Europe/Paris')
    .getTimeZoneTransition('${direction}')?.toInstant().toString()`;
  expect(run(code)).toBe(expected);
});

test('a day whose midnight is skipped starts at the transition, if that is in range', () => {
  const startOf = (year) =>
    run(`Temporal.ZonedDateTime.from('${year}-03-08[America/Havana]').hour`);
  // The calendar repeats every 400 years.
  expect(['2020', '+200020'].map(startOf)).toEqual([1, 1]);
  expect(() => startOf('+400020')).toThrow('RangeError');
});
