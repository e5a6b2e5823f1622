import { afterEach, describe, expect, test, vi } from 'vitest';
import { evaluate, Realm } from '../../../api/index.ts';
import { TIERS } from '../../../testing.ts';

afterEach(() => vi.unstubAllEnvs());

describe.each(TIERS)('in the %s tier', (tier) => {
  test.each([
    ['America/New_York', 'new Date(2020, 2, 8, 2, 30)', 'Sun Mar 08 2020 03:30:00 GMT-0400'],
    ['us/eastern', 'new Date(2020, 10, 1, 1, 30)', 'Sun Nov 01 2020 01:30:00 GMT-0400'],
    ['America/New_York', 'new Date(8.64e15)', 'Fri Sep 12 275760 20:00:00 GMT-0400'],
    ['America/New_York', 'new Date(-8.64e15)', 'Mon Apr 19 -271821 19:03:58 GMT-0456'],
    ['Pacific/Apia', 'new Date(2011, 11, 30, 12)', 'Sat Dec 31 2011 12:00:00 GMT+1400'],
    ['+05:30', 'new Date(0)', 'Thu Jan 01 1970 05:30:00 GMT+0530'],
    [undefined, 'new Date(0)', 'Thu Jan 01 1970 00:00:00 GMT+0000 (Coordinated Universal Time)'],
  ])('%s: %s', (timeZone, code, text) => {
    expect(evaluate(`String(${code})`, { tier, timeZone })).toBe(text);
  });

  test.each(['Europe/London', 'Australia/Lord_Howe', 'America/Sao_Paulo'])(
    'a year of local times in %s is as on the host',
    (timeZone) => {
      vi.stubEnv('TZ', timeZone);
      const sweep = () => {
        const results = [];
        for (let hour = 0; hour < 366 * 24; hour += hour % 24 === 3 ? 20 : 1) {
          const date = new Date(2015, 0, 1, hour, 15);
          results.push(date.getTime(), date.getHours());
        }
        return results;
      };
      expect(evaluate(`(${sweep})()`, { tier, timeZone })).toEqual(sweep());
    },
  );
});

test('each realm keeps its own zone', () => {
  const realms = ['Asia/Tokyo', '-03:00'].map((timeZone) => new Realm({ timeZone }));
  expect([...realms, ...realms].map((realm) => realm.evaluate('new Date(0).getHours()'))).toEqual([
    9, 21, 9, 21,
  ]);
});

test('an unknown zone is refused', () => {
  expect(() => new Realm({ timeZone: 'Mars/Olympus' })).toThrow(RangeError);
  expect(() => new Realm({ timeZone: '' })).toThrow("There is no time zone ''");
  expect(() => new Realm({ timeZone: 5 })).toThrow(TypeError);
});

test.each([
  'Sat, 07 Mar 2020 10:00:00 +0530',
  'Sat, 7 Mar 20 10:00 -0000',
  ...[
    'UT',
    'UTC',
    'GMT',
    'Z',
    'EST',
    'EDT',
    'CST',
    'CDT',
    'MST',
    'MDT',
    'PST',
    'pdt',
    'GMT+0100',
    'GMT-8',
    'UTC+05:30',
    'GMT+530',
    'CET',
  ].map((zone) => `7 Mar 2020 10:00:00 ${zone}`),
  'March 7, 2020',
  '7 March 2020',
  '2020 March 7',
  '2020-Mar-07',
  '07-Mar-2020',
  'Mar-07-2020',
  'Mar/7/2020',
  'Mar. 7, 2020',
  '07Mar2020',
  'MARCH 7 2020',
  'March 2020',
  'Tues, March 7 2020',
  'Mar 7 2020 GMT+0100',
  '7 Mar 49',
  '7 Mar 50',
  'Mar 7 99',
  '3/7/00',
  '99/3/7',
  '3/7/2020',
  '03-07-2020',
  '3.7.2020',
  '2020/3/7',
  '2020/03/07 10:00:05',
  '2020-3-7',
  '2/30/2020',
  '3/7/2020 12:00 AM',
  '3/7/2020 12:00 PM',
  '3/7/2020 1:05 pm',
  '3/7/2020, 1:05:09\u202fPM',
  '10:00 March 7, 2020',
  '3/7/2020 24:00',
  '3/7/2020 25:00',
  '2020-03-07',
  '2020-03-07T10:00',
  '2020-03-07 10:00',
  '2020-03-07 10:00Z',
  '2020-03-07 10:00:00.123456+00',
  '2020-03-07 10:00:00 -0800',
  '2020-03-07 10:00:00 UTC',
  '2020-03-07t10:00:00z',
  '2020-03-07Z',
  ' 2020-03-07 ',
  '2020-03-08 02:30',
  'Mar 7 (a comment) 2020',
  'Mar 7 2020 (one (in) another) 10:00',
  'Mar 7 2020 10:00 (left open',
  '(first) Mar 7 2020',
  'Sat Mar  7 10:00:00 PST 2020',
  'Sat Mar 07 10:00:00 +0000 2020',
  'March 7th, 2020',
  '13/7/2020',
])('Date.parse reads "%s" as the host does', (text) => {
  const timeZone = 'America/Denver';
  vi.stubEnv('TZ', timeZone);
  expect(evaluate('Date.parse(text)', { timeZone, globals: { text } })).toBe(Date.parse(text));
});
