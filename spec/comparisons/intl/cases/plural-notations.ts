// The options of PluralRules that Node 20 does not have.
export const minimumNode = 26;

const NUMBERS = [
  [0, 1, 2, 5, 21, 101],
  [0.5, 1.04, 1.5, 2.25],
  [1000, 1001, 1234, 21000, 100000],
  [1e6, 1.5e6, 1234567, 2e9],
  [0.001, 0.000001],
];

const OPTIONS = [
  { notation: 'compact' },
  { notation: 'compact', compactDisplay: 'long' },
  { notation: 'compact', type: 'ordinal' },
  { notation: 'scientific' },
  { notation: 'engineering' },
  { maximumFractionDigits: 0, roundingMode: 'floor' },
  { minimumFractionDigits: 2, trailingZeroDisplay: 'stripIfInteger' },
];

export function cases(locale: string): string[] {
  return OPTIONS.flatMap((options) => {
    const rules = `new Intl.PluralRules('${locale}', ${JSON.stringify(options)})`;
    return [
      ...NUMBERS.map((list) => `${JSON.stringify(list)}.map((n) => ${rules}.select(n))`),
      `${rules}.resolvedOptions()`,
    ];
  });
}
