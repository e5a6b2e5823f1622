const UNITS = ['second', 'minutes', 'hour', 'days', 'week', 'months', 'quarter', 'years'];

const VALUES = {
  always: ['[0, 1, 2, 3, 5, 11, 21, 100]', '[-0, -1, -2, -7, -22]', '[1.5, -0.25, 1234, -1e6]'],
  auto: ['[-3, -2, -1, 0, 1, 2, 3]'],
};

export function cases(locale: string): string[] {
  const create = (options: object): string =>
    `new Intl.RelativeTimeFormat('${locale}', ${JSON.stringify(options)})`;
  const phrases = ['long', 'short', 'narrow'].flatMap((style) =>
    Object.entries(VALUES).flatMap(([numeric, lists]) =>
      UNITS.flatMap((unit) =>
        lists.map(
          (list) => `${list}.map((n) => ${create({ style, numeric })}.format(n, '${unit}'))`,
        ),
      ),
    ),
  );
  return [
    ...phrases,
    `${create({})}.formatToParts(-12345.678, 'days')`,
    `${create({ numeric: 'auto' })}.formatToParts(1, 'day')`,
    `${create({ numberingSystem: 'deva' })}.format(12, 'hour')`,
    `${create({})}.format(1, 'decade')`,
    `${create({})}.resolvedOptions()`,
  ];
}
