// The locale data of 11.2.3. The spec pictures lists of finished records, each with patterns for both
// clocks. Here a record is made when it is wanted, for the one clock that its formatter uses.
import type { ServiceData } from '../9-negotiation/index.ts';
import { CALENDAR_IDS } from '../calendars/index.ts';
import type { CalendarData, DatesTable, Style } from '../locale-data/dates.ts';
import { numberingSystemsOf } from '../locale-data/numbering-systems.ts';
import { numberFormatsOf } from '../locale-data/numbers.ts';
import { calendarsOf, type HourCycle } from '../locale-data/regions.ts';
import { availableLocales } from '../locale-data/store.ts';
import { type Components, componentsOf, HOUR_LETTERS, skeletonFor } from './components.ts';
import { type IntervalPiece, Intervals } from './patterns/intervals.ts';
import { type PatternGenerator, patternGenerator } from './patterns/pattern-generator.ts';
import {
  field,
  fieldsOf,
  isDateUnit,
  isField,
  isTwelveHour,
  mapFields,
  parsePattern,
  type Pattern,
  skeletonOf,
  type Unit,
  UNITS,
} from './patterns/pattern.ts';

export const dateTimeFormatService: ServiceData = {
  relevantExtensionKeys: ['ca', 'hc', 'nu'],
  resolutionOptionDescriptors: [
    { key: 'ca', property: 'calendar' },
    { key: 'nu', property: 'numberingSystem' },
    { key: 'hour12', property: 'hour12', type: 'boolean' },
    { key: 'hc', property: 'hourCycle', values: ['h11', 'h12', 'h23', 'h24'] },
  ],
  availableLocales,
  keyValues(dataLocale, key) {
    if (key === 'nu') return numberingSystemsOf(dataLocale);
    if (key === 'hc') return [null, 'h11', 'h12', 'h23', 'h24'];
    const preferred = calendarsOf(dataLocale).filter((id) => CALENDAR_IDS.includes(id));
    return [...preferred, ...CALENDAR_IDS, 'islamic'];
  },
};

export interface DateTimeFormatRecord extends Readonly<Components> {
  /** Already partitioned, and each placeholder knows its own width. */
  readonly pattern: Pattern;
  /** Made on first use. */
  rangePatterns(): RangePatterns;
}

/** The fields that can tell the ends of a range apart, from the largest, and their units. */
export const RANGE_FIELDS = {
  era: 'era',
  year: 'year',
  month: 'month',
  day: 'day',
  ampm: 'dayperiod',
  dayPeriod: 'dayperiod',
  hour: 'hour',
  minute: 'minute',
  second: 'second',
  fractionalSecondDigits: 'fraction',
} as const;

export type RangeField = keyof typeof RANGE_FIELDS;

export type RangePattern = readonly IntervalPiece[];

/** Has every field down to the smallest that the format shows. */
export type RangePatterns = { default: RangePattern } & Partial<Record<RangeField, RangePattern>>;

/** The formats and styles of one locale, calendar, numbering system and hour cycle. */
export class LocaleFormats {
  readonly dataLocale: string;
  readonly dates: DatesTable;
  readonly calendarData: CalendarData;
  private readonly generator: PatternGenerator;
  private readonly calendar: string;
  private readonly hourCycle: HourCycle;
  private readonly decimal: string;

  constructor(dataLocale: string, calendar: string, numberingSystem: string, hourCycle: HourCycle) {
    this.dataLocale = dataLocale;
    this.generator = patternGenerator(dataLocale, calendar);
    this.dates = this.generator.dates;
    this.calendarData = this.generator.data;
    this.calendar = calendar;
    this.hourCycle = hourCycle;
    this.decimal = numberFormatsOf(dataLocale, numberingSystem).decimal;
  }

  /** A format made to measure. */
  generate(components: Components): DateTimeFormatRecord {
    const skeleton = skeletonFor(components, this.hourCycle);
    const pattern = this.generator.bestPattern(skeleton, this.decimal, true);
    const hasEras = Object.keys(this.calendarData.eras.short).length > 0;
    if (hasEras || !skeleton.era || !skeletonOf(pattern).era) return this.recordOf(pattern);
    return this.generate({ ...components, era: undefined });
  }

  /** The formats that the locale has ready and that suit the clock. */
  listed(): DateTimeFormatRecord[] {
    return this.generator
      .listedPatterns()
      .filter((pattern) => this.suitsClock(pattern))
      .map((pattern) => this.recordOf(pattern));
  }

  dateStyle(style: Style): DateTimeFormatRecord {
    const pattern = parsePattern(this.calendarData.dateFormats[style]);
    return this.recordOf(withNumbering(pattern, this.calendarData.dateNumbering[style]));
  }

  /** A locale has its time styles for its usual clock only. */
  timeStyle(style: Style): DateTimeFormatRecord {
    const pattern = parsePattern(this.calendarData.timeFormats[style]);
    if (this.suitsClock(pattern)) return this.recordOf(pattern);
    const skeleton = skeletonOf(pattern);
    const hour = field(HOUR_LETTERS[this.hourCycle], skeleton.hour!.length);
    const wanted = { ...skeleton, hour, dayperiod: undefined };
    return this.recordOf(this.generator.bestPattern(wanted, this.decimal, true));
  }

  recordOf(pattern: Pattern): DateTimeFormatRecord {
    let rangePatterns: RangePatterns | undefined;
    return {
      ...componentsOf(pattern),
      pattern: this.withFirstYear(pattern),
      rangePatterns: () => (rangePatterns ??= this.rangePatternsOf(pattern)),
    };
  }

  private suitsClock(pattern: Pattern): boolean {
    const { hour } = skeletonOf(pattern);
    return !hour || isTwelveHour(hour) === (this.hourCycle === 'h11' || this.hourCycle === 'h12');
  }

  private rangePatternsOf(pattern: Pattern): RangePatterns {
    const intervals = new Intervals(this.generator, pattern, this.decimal);
    const withFirstYears = (pieces: IntervalPiece[]): RangePattern =>
      pieces.map((piece) => ({ source: piece.source, pattern: this.withFirstYear(piece.pattern) }));
    const skeleton = skeletonOf(pattern);
    const smallest = fieldsOf({ ...skeleton, zone: undefined }).at(-1)?.unit ?? 'era';
    const rangePatterns: RangePatterns = { default: withFirstYears(intervals.inFull()) };
    for (const [name, unit] of Object.entries(RANGE_FIELDS) as [RangeField, Unit][]) {
      if (UNITS.indexOf(unit) > UNITS.indexOf(smallest === 'weekday' ? 'day' : smallest)) break;
      // Morning may turn to midday unseen, and then only the hours differ.
      const isUnseen = name === 'dayPeriod' && skeleton.dayperiod?.letter !== 'B';
      rangePatterns[name] = withFirstYears(intervals.differingIn(isUnseen ? 'hour' : unit));
    }
    return rangePatterns;
  }

  /** The first year of a Japanese era has a word of its own before 年. */
  private withFirstYear(pattern: Pattern): Pattern {
    const namesFirstYear =
      this.calendar === 'japanese' &&
      this.dataLocale.split('-')[0] === 'ja' &&
      pattern.some((item) => !isField(item) && item.includes('年'));
    return namesFirstYear ? withNumbering(pattern, 'y=jpanyear') : pattern;
  }
}

/** Applies overrides such as `d=hanidays;y=hanidec`. One without a letter is for the whole date. */
function withNumbering(pattern: Pattern, overrides: string): Pattern {
  if (overrides === '') return pattern;
  const rules = overrides.split(';').map((override) => override.split('=').reverse());
  return mapFields(pattern, (item) => {
    const rule = rules.find(([, letter]) =>
      letter ? letter === item.letter : isDateUnit(item.unit),
    );
    return rule ? { ...item, numbering: rule[0] } : item;
  });
}
