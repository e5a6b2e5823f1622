// Every style, notation and rounding rule of Intl.NumberFormat, as strings, parts and ranges.

const AMOUNTS = '[0, 1, 2, 5, 21, -1, 1.5, 1234.567, -12345678.9]';
const EDGES =
  '[-0, 0.00004, 999.9996, 1e21, NaN, Infinity, -Infinity, 10n ** 25n, "0.1234567890123456789"]';
const MAGNITUDES =
  '[999, 1000, 1500, 2000, -1000, 21000, 999999, 1e6, 5.5e6, 1e8, 2e9, 3e10, 1e12, 4e14, 1e19]';
const TIES = '[0.125, 0.135, -0.125, 1.005, 2.5, -2.5, 99.995, 12345.675]';
const RANGES =
  '[[1, 2], [0, 1], [3, 5], [-5, -3], [-3, 5], [5, 5], [-5, -5], [1000, 5000], [2e6, 5e6]]';

const CURRENCIES = ['USD', 'EUR', 'JPY', 'CHF', 'KWD', 'INR', 'TRY'];
const UNITS = [
  'meter',
  'celsius',
  'percent',
  'day',
  'kilogram',
  'megabyte',
  'fluid-ounce',
  'kilometer-per-hour',
  'gigabit-per-second',
  'liter-per-acre',
];
const ROUNDING_MODES = [
  'ceil',
  'floor',
  'expand',
  'trunc',
  'halfCeil',
  'halfFloor',
  'halfTrunc',
  'halfEven',
];

const dollars = { style: 'currency', currency: 'USD' };
const euros = { style: 'currency', currency: 'EUR' };
const compact = { notation: 'compact' };
const compactLong = { notation: 'compact', compactDisplay: 'long' };
const longMeters = { style: 'unit', unit: 'meter', unitDisplay: 'long' };

const GENERAL = [
  {},
  { style: 'percent' },
  { notation: 'scientific' },
  { notation: 'engineering' },
  { signDisplay: 'always' },
  { signDisplay: 'exceptZero', style: 'percent' },
  { signDisplay: 'negative', ...euros },
  { currencySign: 'accounting', ...dollars },
  { currencySign: 'accounting', signDisplay: 'always', currencyDisplay: 'code', ...euros },
];

const FOR_AMOUNTS = [
  ...GENERAL,
  ...[false, 'always', 'min2'].map((useGrouping) => ({ useGrouping })),
  ...['latn', 'arab', 'arabext', 'deva'].map((numberingSystem) => ({
    numberingSystem,
    ...dollars,
  })),
  ...CURRENCIES.flatMap((currency) =>
    ['symbol', 'narrowSymbol', 'name'].map((currencyDisplay) => ({
      style: 'currency',
      currency,
      currencyDisplay,
    })),
  ),
  ...UNITS.flatMap((unit) =>
    ['short', 'narrow', 'long'].map((unitDisplay) => ({ style: 'unit', unit, unitDisplay })),
  ),
];

const FOR_MAGNITUDES = [
  compact,
  compactLong,
  { ...compact, ...dollars },
  { ...compact, ...euros, currencyDisplay: 'code' },
  { ...compactLong, ...euros, currencyDisplay: 'name' },
  { ...compactLong, ...longMeters },
  { ...compact, style: 'percent' },
  { ...compact, maximumFractionDigits: 2, signDisplay: 'always' },
];

const FOR_TIES = [
  ...ROUNDING_MODES.map((roundingMode) => ({ roundingMode, maximumFractionDigits: 2 })),
  { maximumSignificantDigits: 2, minimumIntegerDigits: 4 },
  { roundingIncrement: 5, minimumFractionDigits: 2, maximumFractionDigits: 2 },
  { roundingPriority: 'lessPrecision', maximumSignificantDigits: 3, maximumFractionDigits: 1 },
  { trailingZeroDisplay: 'stripIfInteger', ...dollars },
];

const FOR_PARTS = [
  {},
  { style: 'percent' },
  { notation: 'scientific' },
  compactLong,
  dollars,
  { ...euros, currencyDisplay: 'name' },
  { ...euros, currencyDisplay: 'code', currencySign: 'accounting' },
  longMeters,
];

export function cases(locale: string): string[] {
  const formatter = (options: object): string =>
    `new Intl.NumberFormat("${locale}", ${JSON.stringify(options)})`;
  const formats = (optionSets: object[], values: string): string[] =>
    optionSets.map((options) => `${values}.map(${formatter(options)}.format)`);
  return [
    ...formats(FOR_AMOUNTS, AMOUNTS),
    ...formats(GENERAL, EDGES),
    ...formats(FOR_MAGNITUDES, MAGNITUDES),
    ...formats(FOR_TIES, TIES),
    ...FOR_PARTS.flatMap((options) => [
      `${formatter(options)}.formatToParts(-1234567.891)`,
      `${RANGES}.map(([x, y]) => ${formatter(options)}.formatRange(x, y))`,
      `${formatter(options)}.formatRangeToParts(-2.5, 4000)`,
    ]),
    `Object.entries(${formatter(euros)}.resolvedOptions()).sort()`,
    `[(1234567.891).toLocaleString("${locale}"), 12345678901234567890n.toLocaleString("${locale}")]`,
  ];
}
