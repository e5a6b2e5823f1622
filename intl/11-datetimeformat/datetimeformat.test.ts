import { describe, expect, test } from 'vitest';
import { run } from '../../runtime/testing.ts';
import { spellNumeral } from '../locale-data/date-numerals.ts';
import { BasicFormatMatcher } from './11.5-matchers.ts';
import type { Components } from './components.ts';
import { field, parsePattern } from './patterns/pattern.ts';

const SUNDAY = Date.parse('2019-11-03T15:04:05.678Z');
const HOUR = 3_600_000;
const TIME = { hour: 'numeric', minute: 'numeric' };

function call(locale: string, options: object, method: string, ...times: number[]) {
  const settings = JSON.stringify({ timeZone: 'UTC', ...options });
  return run(`new Intl.DateTimeFormat('${locale}', ${settings}).${method}(${times})`);
}

describe('one date', () => {
  test.each([
    ['en', TIME, '3:04 PM'],
    ['en', { year: 'numeric', day: 'numeric' }, '2019 (day: 3)'],
    ['en', { hour: 'numeric', dayPeriod: 'long' }, '3 in the afternoon'],
    ['en', { timeStyle: 'short', hour12: false }, '15:04'],
    ['de', { minute: 'numeric', second: 'numeric', fractionalSecondDigits: 2 }, '04:05,67'],
    ['ru', { month: 'long' }, 'ноябрь'],
    ['ru', { month: 'long', day: 'numeric' }, '3 ноября'],
    ['ja', { calendar: 'japanese', dateStyle: 'long' }, '令和元年11月3日'],
    ['zh', { calendar: 'chinese', dateStyle: 'long' }, '2019己亥年十月初七'],
    ['he', { calendar: 'hebrew', dateStyle: 'long' }, 'ה׳ בחשוון תש״ף'],
    ['haw', { dateStyle: 'short' }, '3/xi/19'],
    ['zh-Hant', { dateStyle: 'short', timeStyle: 'short', hour12: false }, '2019/11/3\u200915:04'],
  ])('%s %j', (locale, options, expected) => {
    expect(call(locale, options, 'format', SUNDAY)).toBe(expected);
  });

  test('leap months have their own names', () => {
    const month = (calendar: string, date: string) =>
      call('en', { calendar, month: 'long' }, 'format', Date.parse(date));
    expect(month('chinese', '2020-06-05')).toBe('Fourth Monthbis');
    expect(month('hebrew', '2024-02-29')).toBe('Adar I');
    expect(month('hebrew', '2024-03-29')).toBe('Adar II');
    expect(month('hebrew', '2023-03-15')).toBe('Adar');
  });

  test('a cached formatter serves only its own locale and method', () => {
    const code = `const date = new Date(2019, 10, 3, 15);
      [date.toLocaleDateString('de'), date.toLocaleTimeString('de'), date.toLocaleDateString('ja')]`;
    expect(run(code)).toEqual(['3.11.2019', '15:00:00', '2019/11/3']);
  });
});

describe('ranges', () => {
  test.each([
    [{ dateStyle: 'medium' }, 1, 'Nov 3, 2019'],
    [{ dateStyle: 'medium' }, 48, 'Nov 3\u2009–\u20095, 2019'],
    [{ month: 'short', day: 'numeric' }, 2400, 'Nov 3, 2019\u2009–\u2009Feb 11, 2020'],
    [{ ...TIME, hour12: false }, 24, '11/3/2019, 15:04\u2009–\u200911/4/2019, 15:04'],
    [{ hour: 'numeric', dayPeriod: 'short' }, 4, '3 in the afternoon\u2009–\u20097 in the evening'],
  ])('%j over %d hours', (options, hours, expected) => {
    expect(call('en', options, 'formatRange', SUNDAY, SUNDAY + hours * HOUR)).toBe(expected);
  });

  test('parts say which end they describe', () => {
    const options = { month: 'long', day: 'numeric' };
    expect(call('fr', options, 'formatRangeToParts', SUNDAY, SUNDAY + 48 * HOUR)).toEqual([
      { type: 'day', value: '3', source: 'startRange' },
      { type: 'literal', value: '–', source: 'shared' },
      { type: 'day', value: '5', source: 'endRange' },
      { type: 'literal', value: ' ', source: 'shared' },
      { type: 'month', value: 'novembre', source: 'shared' },
    ]);
  });
});

test('the basic matcher prefers too long to too short, and an offset to another sort of name', () => {
  const best = (options: Components, ...formats: Components[]) =>
    BasicFormatMatcher(options, formats);
  expect(best({ month: 'short' }, { month: 'narrow' }, { month: 'long' })).toEqual({
    month: 'long',
  });
  expect(
    best(
      { timeZoneName: 'short' },
      { timeZoneName: 'shortGeneric' },
      { timeZoneName: 'longOffset' },
    ),
  ).toEqual({ timeZoneName: 'longOffset' });
});

test('quotes in a pattern', () => {
  expect(parsePattern("h 'o''clock' ''yy")).toEqual([field('h'), " o'clock '", field('y', 2)]);
});

test('numerals are spelled by rule', () => {
  expect([15, 744, 6001].map((value) => spellNumeral('hebr', value))).toEqual([
    'ט״ו',
    'תשד״מ',
    'ו׳א׳',
  ]);
  expect([10, 20, 21, 30].map((value) => spellNumeral('hanidays', value))).toEqual([
    '初十',
    '二十',
    '廿一',
    '三十',
  ]);
});
