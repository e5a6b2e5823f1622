import { expect, test } from 'vitest';
import { run } from '../../runtime/testing.ts';

test.each([
  ['en', 'getWeekInfo', { firstDay: 7, weekend: [6, 7] }],
  ['en-u-sd-gbsct', 'getWeekInfo', { firstDay: 1, weekend: [6, 7] }],
  ['en-US-u-sd-gbsct', 'getWeekInfo', { firstDay: 7, weekend: [6, 7] }],
  ['en-US-u-rg-irzzzz', 'getWeekInfo', { firstDay: 6, weekend: [5] }],
  ['en-US-u-rg-qqzzzz', 'getWeekInfo', { firstDay: 7, weekend: [6, 7] }],
  ['he-u-fw-wed', 'getWeekInfo', { firstDay: 3, weekend: [5, 6] }],
  ['qaa', 'getWeekInfo', { firstDay: 1, weekend: [6, 7] }],
  ['en-CA', 'getHourCycles', ['h12']],
  ['fr-CA', 'getHourCycles', ['h23']],
  ['th', 'getCalendars', ['buddhist', 'gregory']],
  ['th-u-rg-dezzzz', 'getCalendars', ['gregory']],
  ['ar-SA', 'getCalendars', ['gregory', 'islamic-umalqura']],
  ['pa', 'getTextInfo', { direction: 'ltr' }],
  ['pa-PK', 'getTextInfo', { direction: 'rtl' }],
  ['qaa', 'getTextInfo', { direction: undefined }],
  ['hi-IN', 'getTimeZones', ['Asia/Kolkata']],
  ['he-IL', 'getTimeZones', ['Asia/Jerusalem']],
  ['ar-PS', 'getTimeZones', ['Asia/Gaza', 'Asia/Hebron']],
  ['hi', 'getTimeZones', undefined],
])('%s: %s', (tag, method, expected) => {
  expect(run(`new Intl.Locale('${tag}').${method}()`)).toEqual(expected);
});

test('options replace subtags and keywords', () => {
  const options = `{ region: 'at', calendar: 'ISLAMICC', numeric: true, firstDayOfWeek: 0 }`;
  expect(run(`String(new Intl.Locale('de-CH-u-ca-roc-x-a', ${options}))`)).toBe(
    'de-AT-u-ca-islamic-civil-fw-sun-kn-x-a',
  );
});

test('changing a result does not change the tables', () => {
  const weekend = `new Intl.Locale('de').getWeekInfo().weekend`;
  expect(run(`${weekend}.pop(); ${weekend}`)).toEqual([6, 7]);
  const units = `Intl.supportedValuesOf('unit')`;
  expect(run(`${units}.shift(); ${units}[0]`)).toBe('acre');
});

test('an error names the option and its value', () => {
  expect(() => run(`new Intl.Locale('en', { script: 'Latin' })`)).toThrow(
    "RangeError: The script option must be 4 letters, but got 'Latin'",
  );
});
