// CLDR's date patterns, such as `d MMM y`, and their skeletons, which have only the fields.
// https://unicode.org/reports/tr35/tr35-dates.html#Date_Format_Patterns

/** The units of a date and a time, from the largest to the smallest, and then the zone. */
export const UNITS = [
  'era',
  'year',
  'month',
  'weekday',
  'day',
  'dayperiod',
  'hour',
  'minute',
  'second',
  'fraction',
  'zone',
] as const;

export type Unit = (typeof UNITS)[number];

const UNIT_LETTERS = ['G', 'yYurU', 'ML', 'Ece', 'd', 'abB', 'hHkK', 'm', 's', 'S', 'zvOZV'];

/** A run of one letter. The letter says what is shown, and the length how. */
export interface Field {
  readonly unit: Unit;
  readonly letter: string;
  readonly length: number;
  /** A numbering system that overrides the formatter's. */
  readonly numbering?: string;
}

/** Fields, and the literal text between them. */
export type Pattern = readonly (Field | string)[];

export type Skeleton = Readonly<Partial<Record<Unit, Field>>>;

export function field(letter: string, length = 1): Field {
  return {
    unit: UNITS[UNIT_LETTERS.findIndex((letters) => letters.includes(letter))],
    letter,
    length,
  };
}

export function isField(item: Field | string): item is Field {
  return typeof item !== 'string';
}

export function isNumeric({ unit, letter, length }: Field): boolean {
  if (unit === 'month' || letter === 'c' || letter === 'e') return length < 3;
  return letter !== 'U' && !['era', 'weekday', 'dayperiod', 'zone'].includes(unit);
}

export function isDateUnit(unit: Unit): boolean {
  return UNITS.indexOf(unit) < UNITS.indexOf('dayperiod');
}

export function isTwelveHour({ letter }: Field): boolean {
  return letter === 'h' || letter === 'K';
}

/** Reads a pattern, or a template whose `{0}`, `{1}` and so on stand for the patterns given. */
export function parsePattern(text: string, ...inserts: Pattern[]): Pattern {
  const items: (Field | string)[] = [];
  const tokens = text.matchAll(/\{(\d)\}|([A-Za-z])\2*|''|'((?:[^']|'')*)'|[^]/g);
  for (const [token, index, letter, quoted] of tokens) {
    if (index !== undefined) items.push(...inserts[Number(index)]);
    else if (letter && UNIT_LETTERS.some((letters) => letters.includes(letter)))
      items.push(field(letter, token.length));
    else items.push((quoted ?? token).replaceAll("''", "'"));
  }
  return joinLiterals(items);
}

export function joinLiterals(items: Pattern): Pattern {
  const pattern: (Field | string)[] = [];
  for (const item of items) {
    const last = pattern.at(-1);
    if (typeof item === 'string' && typeof last === 'string')
      pattern[pattern.length - 1] = last + item;
    else if (item !== '') pattern.push(item);
  }
  return pattern;
}

export function mapFields(pattern: Pattern, change: (field: Field) => Field | Pattern): Pattern {
  return pattern.flatMap((item) => (isField(item) ? change(item) : item));
}

/** Where a unit comes twice, as in `r(U)`, the first field stands for it. */
export function skeletonOf(pattern: Pattern): Skeleton {
  const skeleton: Partial<Record<Unit, Field>> = {};
  for (const item of pattern) if (isField(item)) skeleton[item.unit] ??= item;
  return skeleton;
}

export function parseSkeleton(text: string): Skeleton {
  return skeletonOf(parsePattern(text));
}

export function fieldsOf(skeleton: Skeleton): Field[] {
  return UNITS.flatMap((unit) => skeleton[unit] ?? []);
}

export function skeletonText(skeleton: Skeleton): string {
  return fieldsOf(skeleton)
    .map(({ letter, length }) => letter.repeat(length))
    .join('');
}
