// The components of a date that options can ask for, and the pattern letters that show them.
import type { NameWidth } from '../locale-data/dates.ts';
import type { HourCycle } from '../locale-data/regions.ts';
import type { ZoneNameStyle } from '../locale-data/zone-names.ts';
import {
  type Field,
  field,
  isField,
  isNumeric,
  type Pattern,
  type Skeleton,
  skeletonOf,
} from './patterns/pattern.ts';

export type NumberWidth = '2-digit' | 'numeric';

export interface Components {
  weekday?: NameWidth;
  era?: NameWidth;
  year?: NumberWidth;
  month?: NumberWidth | NameWidth;
  day?: NumberWidth;
  dayPeriod?: NameWidth;
  hour?: NumberWidth;
  minute?: NumberWidth;
  second?: NumberWidth;
  fractionalSecondDigits?: number;
  timeZoneName?: ZoneNameStyle;
}

export type Component = keyof Components;

const NAME_WIDTHS = ['narrow', 'short', 'long'] as const;
const NUMBER_WIDTHS = ['2-digit', 'numeric'] as const;

/** The table at the head of 11.5, in its order. */
export const COMPONENT_VALUES = {
  weekday: NAME_WIDTHS,
  era: NAME_WIDTHS,
  year: NUMBER_WIDTHS,
  month: ['2-digit', 'numeric', 'narrow', 'short', 'long'],
  day: NUMBER_WIDTHS,
  dayPeriod: NAME_WIDTHS,
  hour: NUMBER_WIDTHS,
  minute: NUMBER_WIDTHS,
  second: NUMBER_WIDTHS,
  fractionalSecondDigits: [1, 2, 3],
  timeZoneName: ['short', 'long', 'shortOffset', 'longOffset', 'shortGeneric', 'longGeneric'],
} as const;

export const COMPONENTS = Object.keys(COMPONENT_VALUES) as Component[];

export const HOUR_LETTERS: Record<HourCycle, string> = { h11: 'K', h12: 'h', h23: 'H', h24: 'k' };

const LENGTHS = { numeric: 1, '2-digit': 2, short: 3, long: 4, narrow: 5 };

const ZONE_FIELDS: Record<ZoneNameStyle, [letter: string, length: number]> = {
  short: ['z', 1],
  long: ['z', 4],
  shortOffset: ['O', 1],
  longOffset: ['O', 4],
  shortGeneric: ['v', 1],
  longGeneric: ['v', 4],
};

/** What a letter stands for, by the name that the spec's patterns have between braces. */
export type Placeholder = Component | 'ampm' | 'relatedYear' | 'yearName';

export function placeholderOf({ unit, letter }: Field): Placeholder {
  switch (unit) {
    case 'year':
      return letter === 'r' ? 'relatedYear' : letter === 'U' ? 'yearName' : 'year';
    case 'dayperiod':
      return letter === 'B' ? 'dayPeriod' : 'ampm';
    case 'fraction':
      return 'fractionalSecondDigits';
    case 'zone':
      return 'timeZoneName';
    default:
      return unit;
  }
}

export function nameWidthOf({ length }: Field): NameWidth {
  return length === 5 ? 'narrow' : length === 4 ? 'long' : 'short';
}

export function widthOf(item: Field): NumberWidth | NameWidth {
  if (!isNumeric(item)) return nameWidthOf(item);
  return item.length === 2 ? '2-digit' : 'numeric';
}

export function zoneStyleOf({ letter, length }: Field): ZoneNameStyle {
  const width = length < 4 ? 'short' : 'long';
  return letter === 'z' ? width : letter === 'v' ? `${width}Generic` : `${width}Offset`;
}

/** The components that a pattern shows. */
export function componentsOf(pattern: Pattern): Components {
  const components: Record<string, string | number> = {};
  for (const item of pattern.filter(isField)) {
    const placeholder = placeholderOf(item);
    if (placeholder === 'relatedYear' || placeholder === 'yearName') components.year ??= 'numeric';
    else if (placeholder === 'timeZoneName') components.timeZoneName = zoneStyleOf(item);
    else if (placeholder === 'fractionalSecondDigits') components[placeholder] = item.length;
    else if (placeholder !== 'ampm') components[placeholder] = widthOf(item);
  }
  return components;
}

/** The skeleton that asks for these components. */
export function skeletonFor(components: Components, hourCycle: HourCycle): Skeleton {
  const { fractionalSecondDigits, timeZoneName } = components;
  const widths = [
    ['E', components.weekday],
    ['G', components.era],
    ['y', components.year],
    ['M', components.month],
    ['d', components.day],
    ['B', components.dayPeriod],
    [HOUR_LETTERS[hourCycle], components.hour],
    ['m', components.minute],
    ['s', components.second],
  ] as const;
  const fields = widths.flatMap(([letter, width]) => {
    if (width === undefined) return [];
    // Skeletons spell a short weekday or day period with one letter.
    return field(letter, width === 'short' && 'EB'.includes(letter) ? 1 : LENGTHS[width]);
  });
  if (fractionalSecondDigits) fields.push(field('S', fractionalSecondDigits));
  if (timeZoneName) fields.push(field(...ZONE_FIELDS[timeZoneName]));
  return skeletonOf(fields);
}
