import { describe, expect, test } from 'vitest';
import { run } from '../../runtime/testing.ts';

const format = (locale, options, values) =>
  run(`${values}.map(new Intl.NumberFormat('${locale}', ${JSON.stringify(options)}).format)`);
const range = (locale, options, start, end) =>
  run(
    `new Intl.NumberFormat('${locale}', ${JSON.stringify(options)}).formatRange(${start}, ${end})`,
  );

const dollars = { style: 'currency', currency: 'USD' };
const meters = { style: 'unit', unit: 'meter', unitDisplay: 'long' };

describe('digits', () => {
  test('are exact for Strings and BigInts', () => {
    const values = `['9007199254740993.125', 2n ** 64n, ' 0x1e ', '-.5e1', '+5.', '1_0']`;
    expect(format('en', { useGrouping: false }, values)).toEqual([
      '9007199254740993.125',
      '18446744073709551616',
      '30',
      '-5',
      '5',
      'NaN',
    ]);
  });

  test('are not read beyond the range of a Number', () => {
    expect(format('en', {}, `['1e99999999999', '-1e-99999999999', '0e99999999999']`)).toEqual([
      '∞',
      '-0',
      '0',
    ]);
  });

  test('round to an even count of increments', () => {
    const options = { ...dollars, roundingIncrement: 5, roundingMode: 'halfEven' };
    expect(format('en', options, '[1.025, 1.075, -1.076]')).toEqual(['$1.00', '$1.10', '-$1.10']);
  });

  test('are grouped as the locale groups them', () => {
    expect(format('en-IN', {}, '[123456789]')).toEqual(['12,34,56,789']);
    expect(format('es', {}, '[1234, 12345]')).toEqual(['1234', '12.345']);
    expect(format('en-u-nu-mathbold', {}, '[1234.5]')).toEqual(['𝟏,𝟐𝟑𝟒.𝟓']);
  });
});

describe('compact notation', () => {
  test('moves up when rounding carries', () => {
    expect(format('en', { notation: 'compact' }, '[999.4, 999.5, 999999]')).toEqual([
      '999',
      '1K',
      '1M',
    ]);
  });

  test('uses the form for exactly one', () => {
    const options = { notation: 'compact', compactDisplay: 'long' };
    expect(format('fr', options, '[1000, 2000]')).toEqual(['mille', '2 mille']);
    expect(range('it', options, 1000, 5000)).toBe('mille - 5 mila');
  });

  test('keeps a hyphen in a word', () => {
    const options = { notation: 'compact', compactDisplay: 'long' };
    expect(format('yrl', options, '[2e6, -2e6]')).toEqual(['2 miliãu-ita', '-2 miliãu-ita']);
  });

  test('makes the unit agree with the rounded number', () => {
    const options = { notation: 'compact', compactDisplay: 'long', ...meters };
    expect(format('lt', options, '[999999]')).toEqual(['1 milijonas metrų']);
  });
});

describe('currencies and units', () => {
  test('keep letters off digits', () => {
    const options = { ...dollars, currencyDisplay: 'code' };
    expect(format('en', options, '[5, Infinity]')).toEqual(['USD\u00a05.00', 'USD∞']);
  });

  test('can be divided by any other unit', () => {
    const options = { ...meters, unit: 'liter-per-acre' };
    expect(format('en', options, '[1, 2]')).toEqual(['1 liter per acre', '2 liters per acre']);
  });

  test('can include their number, but not in a range', () => {
    const days = { ...meters, unit: 'day' };
    expect(format('ar-u-nu-latn', days, '[2]')).toEqual(['يومان']);
    expect(range('ar-u-nu-latn', days, 1, 2)).toBe('1–2 يوم');
  });
});

describe('ranges', () => {
  test('share what is longer than a character', () => {
    expect(range('en', dollars, 3, 5)).toBe('$3.00 – $5.00');
    expect(range('de', dollars, 3, 5)).toBe('3,00–5,00\u00a0$');
    expect(range('en', meters, 0, 1)).toBe('0–1 meters');
  });

  test('put the approximately sign where a minus would go', () => {
    expect(range('nl', dollars, 5, 5.001)).toBe('US$\u00a0~5,00');
  });
});

test('toLocaleString follows its argument from call to call', () => {
  expect(run(`['de', 'de', 'en', 'de'].map((locale) => (1234.5).toLocaleString(locale))`)).toEqual([
    '1.234,5',
    '1.234,5',
    '1,234.5',
    '1.234,5',
  ]);
  expect(run(`try { 1n.toLocaleString('x_y') } catch {} 1000n.toLocaleString('en')`)).toBe('1,000');
});
