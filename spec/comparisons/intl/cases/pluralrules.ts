const NUMBERS = [
  [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10],
  [11, 12, 13, 14, 19, 20, 21, 22, 23, 40, 71, 80, 99],
  [100, 101, 102, 111, 800, 1000, 1001, 21000, 100000, 1000000, 2000000, 1e9],
  [0.1, 0.5, 0.9996, 1.1, 1.5, 2.01, 2.5, 10.11, 21.3],
  [-1, -2, -5, -1.5, -21],
];

const OPTIONS = [
  {},
  { type: 'ordinal' },
  { minimumFractionDigits: 1 },
  { minimumFractionDigits: 2, maximumFractionDigits: 2 },
  { maximumFractionDigits: 0 },
  { maximumSignificantDigits: 1 },
  { minimumSignificantDigits: 3 },
  { minimumIntegerDigits: 3 },
];

const RANGES = [
  [0, 1],
  [0, 2],
  [1, 2],
  [1, 5],
  [2, 3],
  [2, 21],
  [5, 100],
  [0.5, 1.5],
  [1, 1],
];

export function cases(locale: string): string[] {
  const create = (options: object): string =>
    `new Intl.PluralRules('${locale}', ${JSON.stringify(options)})`;
  const selections = OPTIONS.flatMap((options) =>
    NUMBERS.map((list) => `${JSON.stringify(list)}.map((n) => ${create(options)}.select(n))`),
  );
  return [
    ...selections,
    ...RANGES.map(([start, end]) => `${create({})}.selectRange(${start}, ${end})`),
    `[NaN, Infinity, -0].map((n) => ${create({})}.select(n))`,
    `${create({})}.resolvedOptions().locale`,
    // Older versions of Node list the categories alphabetically.
    `${create({})}.resolvedOptions().pluralCategories.sort()`,
    `${create({ type: 'ordinal' })}.resolvedOptions().pluralCategories.sort()`,
  ];
}
