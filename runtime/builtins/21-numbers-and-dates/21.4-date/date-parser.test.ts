import { expect, test } from 'vitest';
import { run } from '../../../testing.ts';

const parse = (text) => run(`new Date(${JSON.stringify(text)}).toJSON()`);

test.each([
  ['2020', '2020-01-01T00:00:00.000Z'],
  ['2020-03-07T24:00', '2020-03-08T00:00:00.000Z'],
  ['2020-03-07T10:00:00.123456+0530', '2020-03-07T04:30:00.123Z'],
  ['-000001-12-31T23:59:59.9Z', '-000001-12-31T23:59:59.900Z'],
  ['2020-03-07 10:00:05.5', '2020-03-07T10:00:05.500Z'],
  ['2020-03-07 10:00 +01:00', '2020-03-07T09:00:00.000Z'],
  ['2020-3-7', '2020-03-07T00:00:00.000Z'],
  ['2020/03/07', '2020-03-07T00:00:00.000Z'],
  ['3/7/2020, 12:30:00 AM', '2020-03-07T00:30:00.000Z'],
  ['3/7/99', '1999-03-07T00:00:00.000Z'],
  ['March 7, 2020 10:00', '2020-03-07T10:00:00.000Z'],
  ['March 2020', '2020-03-01T00:00:00.000Z'],
  ['7 Sept. 2020 1:05 pm EST', '2020-09-07T18:05:00.000Z'],
  ['Saturday, 07-Mar-20 10:00:00 GMT', '2020-03-07T10:00:00.000Z'],
  ['Sat Mar 7 10:00:00 -0800 2020', '2020-03-07T18:00:00.000Z'],
  ['Sat Mar 07 2020 10:00:00 GMT+0100 (Central European Time)', '2020-03-07T09:00:00.000Z'],
])('reads %s', (text, iso) => {
  expect(parse(text)).toBe(iso);
});

test.each([
  '',
  'soon',
  '10:00',
  'March 7',
  'March 7, 2020 at noon',
  '13/13/2020',
  '1/2/3/4',
  '2020-13-01',
  '2020-03-32',
  '2020-03-07T24:01',
  '2020-03-07T10:60',
  '2020-03-07T10:00+24:00',
  '-000000-01-01',
  '+275760-09-13T00:00:00.001Z',
  '3/7/2020 13:00 pm',
])('refuses "%s"', (text) => {
  expect(parse(text)).toBe(null);
});

test('reads back what it prints, in any year', () => {
  const misread = run(`
    [-271820, -12345, -1, 0, 20, 99, 100, 1969, 2020, 12345, 275760].flatMap((year) => {
      const date = new Date(2000, 2, 7, 8, 9, 10);
      date.setFullYear(year);
      const texts = [date.toString(), date.toUTCString(), date.toISOString()];
      return texts.filter((text) => Date.parse(text) !== date.getTime());
    })`);
  expect(misread).toEqual([]);
});
