import moment from 'moment-timezone';
import { expect, test } from 'vitest';
import {
  findTimeZoneIdentifier,
  namedTimeZone,
  resolveTimeZone,
  timeZoneIdentifiers,
} from './index.ts';

const HOUR = 3_600_000;
const at = (text) => Date.parse(`${text}Z`);
const primaries = [...new Set(timeZoneIdentifiers().map((record) => record.primaryIdentifier))];

test('the tables and yearly rules give back the compiled transitions', () => {
  const differing = primaries.filter((name) => {
    const zone = namedTimeZone(name);
    const { untils, offsets } = moment.tz.zone(name);
    const agrees = (time, west) => zone.periodAt(time).offsetMs === -Math.round(west * 60) * 1000;
    return !untils
      .slice(0, -1)
      .every(
        (until, i) =>
          agrees(Math.round(until) - 1, offsets[i]) && agrees(Math.round(until), offsets[i + 1]),
      );
  });
  expect(differing).toEqual([]);
});

test.each([
  ['America/New_York', '-271821-04-20T00:00', -17762, false],
  ['America/New_York', '1943-01-01T00:00', -14400, true],
  ['America/New_York', '+275760-09-13T00:00', -14400, true],
  ['Australia/Lord_Howe', '+100000-01-01T00:00', 39600, true],
  ['Africa/Monrovia', '1971-01-01T00:00', -2670, false],
  ['Europe/Dublin', '1990-07-01T00:00', 3600, true],
  ['Europe/Dublin', '2020-01-01T00:00', 0, false],
  ['Europe/Dublin', '2020-07-01T00:00', 3600, true],
  ['Europe/Istanbul', '2016-08-01T00:00', 10800, true],
  ['Europe/Istanbul', '2016-10-01T00:00', 10800, false],
  ['Etc/GMT+5', '2020-07-01T00:00', -18000, false],
  ['America/Detroit', '1975-06-01T00:00', -14400, true],
  ['America/Danmarkshavn', '1996-03-30T00:00', 0, false],
])('%s at %s', (name, time, seconds, isDaylight) => {
  expect(namedTimeZone(name).periodAt(at(time))).toMatchObject({
    offsetMs: seconds * 1000,
    isDaylight,
  });
});

test.each([
  ['America/New_York', '2020-03-08T02:00', []],
  ['America/New_York', '2020-03-08T03:00', [-4]],
  ['America/New_York', '2020-11-01T01:00', [-4, -5]],
  ['America/New_York', '2020-11-01T02:00', [-5]],
  ['Australia/Lord_Howe', '2020-04-05T01:45', [11, 10.5]],
  ['Pacific/Apia', '2011-12-30T12:00', []],
])('the instants at which %s shows %s', (name, time, offsets) => {
  expect(namedTimeZone(name).possibleInstants(at(time))).toEqual(
    offsets.map((hours) => at(time) - hours * HOUR),
  );
});

test('transitions are changes of offset, strictly after or before', () => {
  const paris = namedTimeZone('Europe/Paris');
  const [spring, autumn] = [at('2020-03-29T01:00'), at('2020-10-25T01:00')];
  expect(paris.nextTransition(spring)).toBe(autumn);
  expect(paris.previousTransition(autumn)).toBe(spring);
  expect(paris.previousTransition(autumn + 1)).toBe(autumn);
  expect(paris.previousTransition(at('1800-01-01T00:00'))).toBeUndefined();
  const istanbul = namedTimeZone('Europe/Istanbul');
  expect(istanbul.nextTransition(at('2016-08-01T00:00'))).toBeUndefined();
  expect(istanbul.previousTransition(at('2020-01-01T00:00'))).toBe(at('2016-03-27T01:00'));
});

test.each([
  ['asia/CALCUTTA', 'Asia/Kolkata'],
  ['Europe/Kiev', 'Europe/Kyiv'],
  ['Europe/Bratislava', 'Europe/Bratislava'],
  ['Atlantic/Jan_Mayen', 'Arctic/Longyearbyen'],
  ['Pacific/Truk', 'Pacific/Chuuk'],
  ['Etc/GMT-0', 'UTC'],
  ['Zulu', 'UTC'],
  ['+0530', '+05:30'],
  ['-08', '-08:00'],
  ['-00:00', '+00:00'],
  ['+05:30:01', undefined],
  ['+24:00', undefined],
  ['Asia/\u212Aolkata', undefined],
  ['', undefined],
])('"%s" resolves to %s', (text, expected) => {
  expect(resolveTimeZone(text)).toBe(expected);
});

test('the names are sorted, and a primary is its own primary', () => {
  const names = timeZoneIdentifiers().map((record) => record.identifier);
  expect(names.length).toBeGreaterThan(590);
  expect(names).toEqual([...names].sort());
  expect(primaries.map((name) => findTimeZoneIdentifier(name).primaryIdentifier)).toEqual(
    primaries,
  );
});
