// Makes a pattern for any set of fields out of the few dozen that a locale lists.
// https://unicode.org/reports/tr35/tr35-dates.html#Matching_Skeletons
import {
  type CalendarData,
  calendarDataOf,
  datesOf,
  type DatesTable,
  type Style,
} from '../../locale-data/dates.ts';
import {
  type Field,
  field,
  fieldsOf,
  isDateUnit,
  isNumeric,
  isTwelveHour,
  mapFields,
  parsePattern,
  parseSkeleton,
  type Pattern,
  type Skeleton,
  skeletonOf,
  skeletonText,
  type Unit,
  UNITS,
} from './pattern.ts';

interface Candidate {
  readonly skeleton: Skeleton;
  readonly text: string;
  /** Whether the locale gave the skeleton, so that where the pattern departs from it is meant. */
  readonly isListed: boolean;
}

interface Match {
  readonly candidate: Candidate;
  readonly distance: number;
  readonly missing: Unit[];
}

const EXTRA_FIELD = 0x10000;
const MISSING_FIELD = 0x1000;
const NUMBER_OR_TEXT = 0x100;
const OTHER_LETTER = 0x10;

/** How far each letter is from the usual one for its unit. */
const LETTER_DISTANCES: Record<string, number> = {
  Y: 1,
  u: 2,
  r: 3,
  L: 1,
  e: 1,
  c: 2,
  b: 1,
  B: 3,
  K: 1,
  H: 10,
  k: 11,
  O: 1,
  Z: 1,
  V: 1,
  v: 2,
};

/** CLDR's name for the template that appends a unit. Two units have none and borrow one. */
const APPEND_ITEMS: Record<Unit, string> = {
  era: 'Era',
  year: 'Year',
  month: 'Month',
  weekday: 'Day-Of-Week',
  day: 'Day',
  dayperiod: 'Hour',
  hour: 'Hour',
  minute: 'Minute',
  second: 'Second',
  fraction: 'Second',
  zone: 'Timezone',
};

const STYLES: readonly Style[] = ['full', 'long', 'medium', 'short'];

const RECENT_PATTERNS = 64;

const generators = new Map<string, PatternGenerator>();

export function patternGenerator(dataLocale: string, calendar: string): PatternGenerator {
  const key = `${dataLocale} ${calendar}`;
  let generator = generators.get(key);
  if (generator === undefined) {
    generator = new PatternGenerator(datesOf(dataLocale), calendarDataOf(dataLocale, calendar));
    generators.set(key, generator);
  }
  return generator;
}

export class PatternGenerator {
  readonly dates: DatesTable;
  readonly data: CalendarData;
  private readonly candidates: readonly Candidate[];
  private readonly recent = new Map<string, Pattern>();

  constructor(dates: DatesTable, data: CalendarData) {
    this.dates = dates;
    this.data = data;
    this.candidates = candidatesOf(data);
  }

  /** The patterns that the locale has ready. */
  listedPatterns(): Pattern[] {
    return this.candidates.map(({ text }) => parsePattern(text));
  }

  /**
   * The closest pattern, with its fields made as wide as those asked for. Minutes and seconds are
   * as wide as the locale likes them, and so are hours unless `matchHour` is set.
   */
  bestPattern(skeleton: Skeleton, decimal: string, matchHour = false): Pattern {
    const key = `${skeletonText(skeleton)} ${decimal} ${matchHour}`;
    let pattern = this.recent.get(key);
    if (pattern === undefined) {
      pattern = this.generate({ skeleton: withImpliedFields(skeleton), decimal, matchHour });
      if (this.recent.size === RECENT_PATTERNS) this.recent.clear();
      this.recent.set(key, pattern);
    }
    return pattern;
  }

  private generate(request: Request): Pattern {
    const units = fieldsOf(request.skeleton).map(({ unit }) => unit);
    const whole = this.closest(request.skeleton, units);
    if (whole.distance < MISSING_FIELD) return adjustFields(whole.candidate, request);
    const date = this.assemble(request, units.filter(isDateUnit));
    const time = this.assemble(
      request,
      units.filter((unit) => !isDateUnit(unit)),
    );
    if (date.length === 0 || time.length === 0) return [...date, ...time];
    return parsePattern(this.dates.connectors[connectorStyle(request.skeleton)], time, date);
  }

  /** Starts from the closest pattern and appends what it lacks. */
  private assemble(request: Request, units: Unit[]): Pattern {
    let pattern: Pattern = [];
    let missing = units;
    while (missing.length > 0) {
      const match = this.closest(request.skeleton, missing);
      const piece = adjustFields(match.candidate, request);
      const smallest = missing.filter((unit) => !match.missing.includes(unit)).at(-1)!;
      const name = this.dates.fieldNames[smallest === 'fraction' ? 'second' : smallest];
      const template = this.data.appendItems[APPEND_ITEMS[smallest]];
      pattern = pattern.length === 0 ? piece : parsePattern(template, pattern, piece, [name]);
      missing = match.missing;
      if (missing.includes('fraction') && skeletonOf(pattern).second) {
        const fraction = [request.decimal, request.skeleton.fraction!];
        pattern = mapFields(pattern, (item) =>
          item.unit === 'second' ? [item, ...fraction] : item,
        );
        missing = missing.filter((unit) => unit !== 'fraction');
      }
    }
    return pattern;
  }

  /** Of two that are equally far, the one that lacks the smaller unit wins. */
  private closest(skeleton: Skeleton, units: Unit[]): Match {
    const wanted = UNITS.map((unit) => (units.includes(unit) ? skeleton[unit] : undefined));
    let best: Match | undefined;
    for (const candidate of this.candidates) {
      const match = compare(wanted, candidate);
      if (
        best === undefined ||
        match.distance < best.distance ||
        (match.distance === best.distance && unitMask(match.missing) > unitMask(best.missing))
      ) {
        best = match;
      }
    }
    return best!;
  }
}

interface Request {
  readonly skeleton: Skeleton;
  /** What comes between seconds and their fraction. */
  readonly decimal: string;
  readonly matchHour: boolean;
}

/** Each field alone, the patterns of the styles, and those listed by skeleton, which prevail. */
function candidatesOf(data: CalendarData): Candidate[] {
  const candidates = new Map<string, Candidate>();
  const forms = new Set<string>();
  const styled = [data.timeFormats, data.dateFormats].flatMap((formats) =>
    STYLES.map((style) => formats[style]),
  );
  for (const text of [...'GyMEdaHmsSv', ...styled]) {
    const skeleton = withImpliedFields(parseSkeleton(text));
    // Of styles that differ only in padding, the longer is kept.
    const form = fieldsOf(skeleton)
      .map((item) => item.letter + (isNumeric(item) ? '' : nameWidthRank(item)))
      .join();
    if (!forms.has(form))
      candidates.set(skeletonText(skeleton), { skeleton, text, isListed: false });
    forms.add(form);
  }
  for (const id of Object.keys(data.skeletons).sort()) {
    const skeleton = withImpliedFields(parseSkeleton(id));
    const key = skeletonText(skeleton);
    if (candidates.get(key)?.isListed) continue;
    candidates.set(key, { skeleton, text: data.skeletons[id], isListed: true });
  }
  // The order settles ties as ICU does.
  return [...candidates]
    .sort(([a], [b]) => a.charCodeAt(0) - b.charCodeAt(0))
    .map(([, candidate]) => candidate);
}

/** Only a twelve-hour clock has a day period, and seconds lie between minutes and a fraction. */
function withImpliedFields(skeleton: Skeleton): Skeleton {
  const result = { ...skeleton };
  if (result.minute && result.fraction) result.second ??= field('s');
  if (result.hour)
    result.dayperiod = isTwelveHour(result.hour) ? (result.dayperiod ?? field('a')) : undefined;
  return result;
}

function compare(wanted: (Field | undefined)[], candidate: Candidate): Match {
  let distance = 0;
  const missing: Unit[] = [];
  UNITS.forEach((unit, index) => {
    const want = wanted[index];
    const have = candidate.skeleton[unit];
    if (want && have) distance += Math.abs(position(want) - position(have));
    else if (have) distance += EXTRA_FIELD;
    else if (want) missing.push(unit);
  });
  return { candidate, distance: distance + missing.length * MISSING_FIELD, missing };
}

/** Places the forms of a unit on a line: numbers on one side of zero and names on the other. */
function position(item: Field): number {
  const offset = NUMBER_OR_TEXT + (LETTER_DISTANCES[item.letter] ?? 0) * OTHER_LETTER;
  return isNumeric(item) ? offset + item.length : -(offset + nameWidthRank(item));
}

/** From 1 for a narrow name to 4 for a full one. */
function nameWidthRank({ length }: Field): number {
  return length > 4 ? length - 4 : Math.max(length, 3);
}

function unitMask(units: Unit[]): number {
  return units.reduce((mask, unit) => mask | (1 << UNITS.indexOf(unit)), 0);
}

function adjustFields(candidate: Candidate, request: Request): Pattern {
  return mapFields(parsePattern(candidate.text), (item) => {
    const { unit } = item;
    const want = request.skeleton[unit];
    if (want === undefined) return item;
    const wantedLength = want.letter === 'E' ? Math.max(want.length, 3) : want.length;
    const listed = candidate.isListed && want.letter !== 'c' ? candidate.skeleton[unit] : undefined;
    const keepsLength =
      unit === 'minute' ||
      unit === 'second' ||
      (unit === 'hour' && !request.matchHour) ||
      (listed !== undefined &&
        (listed.length === wantedLength || isNumeric(listed) !== isNumeric(item)));
    const keepsLetter = ['year', 'month', 'weekday', 'hour'].includes(unit);
    return field(keepsLetter ? item.letter : want.letter, keepsLength ? item.length : wantedLength);
  });
}

/** The wordier the date, the wordier its join to the time. */
function connectorStyle({ month, weekday }: Skeleton): Style {
  if (month?.length === 4) return weekday ? 'full' : 'long';
  return month?.length === 3 ? 'medium' : 'short';
}
