// Makes the patterns for a range of dates, which say once what its two ends have in common.
// https://unicode.org/reports/tr35/tr35-dates.html#intervalFormats
import type { PatternGenerator } from './pattern-generator.ts';
import {
  type Field,
  field,
  fieldsOf,
  isDateUnit,
  isField,
  isNumeric,
  isTwelveHour,
  joinLiterals,
  mapFields,
  parsePattern,
  parseSkeleton,
  type Pattern,
  type Skeleton,
  skeletonOf,
  skeletonText,
  type Unit,
} from './pattern.ts';

export type Source = 'shared' | 'startRange' | 'endRange';

export interface IntervalPiece {
  readonly source: Source;
  readonly pattern: Pattern;
}

/** The date units that can differ, from the smallest, and their letters. */
const DATE_LETTERS = { day: 'd', month: 'M', year: 'y', era: 'G' } as const;

type DateUnit = keyof typeof DATE_LETTERS;

const DATE_UNITS = Object.keys(DATE_LETTERS) as DateUnit[];

/** Letters that have no intervals of their own, and the letters whose intervals they use. */
const LISTED_LETTERS: Record<string, string> = { K: 'h', k: 'H', z: 'v', O: 'v' };

/** The ranges that go with one pattern. */
export class Intervals {
  private readonly generator: PatternGenerator;
  private readonly decimal: string;
  private readonly skeleton: Skeleton;
  private readonly date: Skeleton;
  private readonly time: Skeleton;

  constructor(generator: PatternGenerator, pattern: Pattern, decimal: string) {
    this.generator = generator;
    this.decimal = decimal;
    this.skeleton = skeletonOf(pattern);
    const fields = fieldsOf(this.skeleton);
    this.date = skeletonOf(fields.filter(({ unit }) => isDateUnit(unit)));
    this.time = skeletonOf(fields.filter(({ unit }) => !isDateUnit(unit)));
  }

  /** The pattern for ends whose largest difference is in the given unit. */
  differingIn(unit: Unit): IntervalPiece[] {
    if (!isDateUnit(unit)) return this.split(this.withinDay(unit));
    if (!isEmpty(this.time)) return this.inFull(this.widenedTo(unit as DateUnit));
    const listed = this.listedForDates(unit as DateUnit);
    return listed ? this.split(listed) : this.inFull();
  }

  /** Both ends written out. */
  inFull(skeleton = this.skeleton): IntervalPiece[] {
    return this.split(this.fallback(this.best(skeleton)));
  }

  /** The fallback says for all of a locale's patterns which end comes first. */
  private split(pattern: Pattern): IntervalPiece[] {
    const { template } = this.generator.data.intervalFallback;
    return template.indexOf('{0}') < template.indexOf('{1}')
      ? splitBySource(pattern, 'startRange', 'endRange')
      : splitBySource(pattern, 'endRange', 'startRange');
  }

  private best(skeleton: Skeleton): Pattern {
    return this.generator.bestPattern(skeleton, this.decimal);
  }

  private fallback(pattern: Pattern): Pattern {
    // This template is plain text, and its letters are not fields.
    const { template } = this.generator.data.intervalFallback;
    const [before, between, after] = template.split(/\{[01]\}/);
    return joinLiterals([before, ...pattern, between, ...pattern, after]);
  }

  /** Times on different days need enough of the date to tell the days apart. */
  private widenedTo(unit: DateUnit): Skeleton {
    if (this.date[unit]) return this.skeleton;
    const reach = isEmpty(this.date) && unit !== 'era' ? 'year' : unit;
    const added = DATE_UNITS.slice(0, DATE_UNITS.indexOf(reach) + 1);
    return { ...skeletonOf(added.map((each) => field(DATE_LETTERS[each]))), ...this.skeleton };
  }

  /** The date once, and a range of times. */
  private withinDay(unit: Unit): Pattern {
    const time = unpadded(this.time);
    const listed = this.listedForTimes(time, unit);
    if (isEmpty(this.date)) return listed ?? this.fallback(this.best(this.skeleton));
    const date = this.best(listed ? this.date : unpadded(this.date));
    return parsePattern(
      this.generator.dates.rangeConnector,
      listed ?? this.fallback(this.best(time)),
      date,
    );
  }

  private listedForTimes(time: Skeleton, unit: Unit): Pattern | undefined {
    const id = this.closest(time);
    if (id === undefined) return undefined;
    const { a, B, h, H, m } = this.generator.data.intervals[id];
    const texts: Partial<Record<Unit, string>> = {
      dayperiod: B ?? a ?? h ?? H,
      hour: h ?? H,
      minute: m,
    };
    const text = texts[unit];
    return text === undefined ? undefined : adjustFields(text, id, time);
  }

  /** If the unit that differs is not shown, a skeleton that shows it is looked for. */
  private listedForDates(unit: DateUnit): Pattern | undefined {
    const { intervals } = this.generator.data;
    let wanted = unpadded(this.date);
    let id = this.closest(wanted);
    if (id === undefined) return undefined;
    const isExact = id === skeletonText(wanted);
    // Days in different years need their months as well.
    if (wanted.day && !wanted.month && unit !== 'day' && intervals[`M${id}`]) {
      wanted = { ...wanted, month: field('M') };
      id = `M${id}`;
    }
    const letter = DATE_LETTERS[unit];
    if (intervals[id][letter] === undefined) {
      id = letter + id;
      if (intervals[id]?.[letter] === undefined && isExact) id = this.closest(parseSkeleton(id));
    }
    if (id === undefined || intervals[id]?.[letter] === undefined) return undefined;
    return adjustFields(intervals[id][letter], id, wanted);
  }

  /** The listed skeleton that has the same letters in the nearest widths. */
  private closest(skeleton: Skeleton): string | undefined {
    const wanted = fieldsOf(skeleton).filter(({ letter }) => letter !== 'a' && letter !== 'b');
    const letters = wanted.map(({ letter }) => LISTED_LETTERS[letter] ?? letter).join('');
    let best: string | undefined;
    let bestDistance = Infinity;
    for (const id of Object.keys(this.generator.data.intervals)) {
      const listed = fieldsOf(parseSkeleton(id));
      if (listed.map(({ letter }) => letter).join('') !== letters) continue;
      const distance = listed.reduce(
        (sum, item, index) => sum + widthDistance(item, wanted[index]),
        0,
      );
      if (distance < bestDistance) [best, bestDistance] = [id, distance];
    }
    return best;
  }
}

function isEmpty(skeleton: Skeleton): boolean {
  return fieldsOf(skeleton).length === 0;
}

function widthDistance(a: Field, b: Field): number {
  return isNumeric(a) === isNumeric(b) ? Math.abs(a.length - b.length) : 0x100;
}

/** Intervals are listed without regard to padding, so the locale decides on it. */
function unpadded(skeleton: Skeleton): Skeleton {
  const fields = fieldsOf(skeleton).map((item) => {
    const isPlain =
      'dhHkKmzv'.includes(item.letter) ||
      (item.letter === 'M' && item.length < 3) ||
      ('EaB'.includes(item.letter) && item.length < 4);
    return isPlain ? field(item.letter) : item;
  });
  const result = skeletonOf(fields);
  return result.hour && !isTwelveHour(result.hour) ? { ...result, dayperiod: undefined } : result;
}

/** Widens the fields that the locale left as its skeleton has them. */
function adjustFields(text: string, id: string, wanted: Skeleton): Pattern {
  const listed = parseSkeleton(id);
  return mapFields(parsePattern(text), (item) => {
    const want = wanted[item.unit];
    if (want === undefined) return item;
    if (item.unit === 'zone') return want;
    const asListed = listed[item.unit];
    const isSameField = asListed?.letter === (item.letter === 'L' ? 'M' : item.letter);
    return isSameField && asListed.length === item.length && want.length > item.length
      ? field(item.letter, want.length)
      : item;
  });
}

/** Each end runs from its first repeated field to its last. The rest belongs to both. */
function splitBySource(pattern: Pattern, first: Source, second: Source): IntervalPiece[] {
  const names = pattern.map((item) =>
    isField(item) ? (item.unit === 'year' ? item.letter : item.unit) : undefined,
  );
  const firsts: number[] = [];
  const seconds: number[] = [];
  names.forEach((name, index) => {
    const again = name === undefined ? -1 : names.indexOf(name, index + 1);
    if (again < 0) return;
    firsts.push(index);
    seconds.push(again);
  });
  if (firsts.length === 0) return [{ source: 'shared', pattern }];
  const secondStart = Math.min(...seconds);
  const firstEnd = Math.min(Math.max(...firsts) + 1, secondStart);
  const cuts = [0, firsts[0], firstEnd, secondStart, Math.max(...seconds) + 1, pattern.length];
  const sources = ['shared', first, 'shared', second, 'shared'] as const;
  return sources
    .map((source, index) => ({ source, pattern: pattern.slice(cuts[index], cuts[index + 1]) }))
    .filter((piece) => piece.pattern.length > 0);
}
