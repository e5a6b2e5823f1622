// The spec pictures a tree of ready-made patterns for each locale. CLDR has the ingredients, and this
// file puts them together when a pattern is first needed. From the inside out they are the number,
// the affixes (signs, currency symbol, compact word) and the measure (a unit, or a currency's name).
import { currencyFormatOf, currencyNamesOf } from '../locale-data/currencies.ts';
import {
  type CompactPatterns,
  type NumberFormats,
  numberFormatsOf,
  numbersOf,
  pluralForm,
  type PluralForms,
} from '../locale-data/numbers.ts';
import { unitPatternsOf } from '../locale-data/units.ts';
import { setHas } from '../unicode/code-point-set.ts';
import { codePointsWithValue } from '../unicode/properties.ts';
import type { NumberFormatSlots } from './16.4-instances.ts';
import { type NumberPart, partsOf } from './parts.ts';
import {
  type AffixToken,
  type GroupSizes,
  groupSizesOf,
  type ParsedPattern,
  parsePattern,
  subpatternFor,
} from './pattern-syntax.ts';

const PATTERN_OPTIONS = [
  'dataLocale',
  'numberingSystem',
  'style',
  'currency',
  'currencyDisplay',
  'currencySign',
  'unit',
  'unitDisplay',
  'notation',
  'compactDisplay',
] as const;
type PatternOptions = Pick<NumberFormatSlots, (typeof PATTERN_OPTIONS)[number]>;

export type SignPattern = 'zeroPattern' | 'positivePattern' | 'negativePattern';

/** A range asks for its ends without the measure, or for one number marked as approximate. */
export type PatternVariant = 'plain' | 'range-end' | 'approximate';

/** What picks one pattern from those of a formatter. */
export interface PatternChoice {
  readonly sign: SignPattern;
  readonly variant: PatternVariant;
  readonly isFinite: boolean;
  /** The plural category that the measure agrees with. */
  readonly category: string;
  /** A compact pattern, which takes the place of the style's. */
  readonly compactPattern: string | undefined;
}

export interface NumberPattern {
  readonly parts: readonly NumberPart[];
  /** What the `number` among the parts stands for in compact notation. */
  readonly compactSubPattern: readonly NumberPart[];
}

export const NUMBER: NumberPart = { type: 'number', value: '' };

export class NumberPatterns {
  readonly formats: NumberFormats;
  readonly decimalSeparator: string;
  readonly groupSeparator: string;
  readonly groupSizes: GroupSizes | undefined;
  readonly minimumGroupingDigits: number;
  readonly compact: CompactPatterns;
  readonly scientificSubPattern: readonly NumberPart[];
  readonly exponentMinusSign: readonly NumberPart[];
  /** Patterns in which `{0}` is the number with its affixes. */
  readonly measure: PluralForms | undefined;
  private readonly options: PatternOptions;
  private readonly stylePattern: ParsedPattern;
  private readonly currencySymbol: string;
  private readonly made = new Map<string, NumberPattern>();

  constructor(options: PatternOptions) {
    const { dataLocale, currency, currencyDisplay } = options;
    const formats = numberFormatsOf(dataLocale, options.numberingSystem);
    this.options = options;
    this.formats = formats;
    this.minimumGroupingDigits = numbersOf(dataLocale).minimumGroupingDigits;
    this.measure = measureOf(options, formats);
    this.scientificSubPattern = [
      NUMBER,
      ...partsOf('scientificSeparator', formats.exponential),
      { type: 'scientificExponent', value: '' },
    ];
    this.exponentMinusSign = partsOf('exponentMinusSign', formats.minusSign);

    this.decimalSeparator = formats.decimal;
    this.groupSeparator = formats.group;
    this.currencySymbol = '';
    this.compact = options.compactDisplay === 'long' ? formats.compactLong : formats.compactShort;
    let pattern = usesPercentPattern(options) ? formats.percentPattern : formats.decimalPattern;
    if (currency !== undefined) {
      const {
        symbol = currency,
        narrowSymbol = symbol,
        ...own
      } = currencyFormatOf(dataLocale, currency);
      this.decimalSeparator = own.decimal ?? formats.currencyDecimal ?? formats.decimal;
      this.groupSeparator = own.group ?? formats.currencyGroup ?? formats.group;
      if (currencyDisplay !== 'name') {
        const isAccounting = options.currencySign === 'accounting';
        pattern =
          own.pattern ?? (isAccounting ? formats.accountingPattern : formats.currencyPattern);
        this.currencySymbol = { code: currency, symbol, narrowSymbol }[currencyDisplay!];
        this.compact = formats.compactCurrency;
      }
    }
    this.stylePattern = parsePattern(pattern);
    this.groupSizes = groupSizesOf(this.stylePattern);
  }

  patternFor(choice: PatternChoice): NumberPattern {
    const { sign, variant, isFinite, category, compactPattern } = choice;
    const isOrdinary =
      variant === 'plain' && isFinite && category === 'other' && compactPattern === undefined;
    const key = isOrdinary ? sign : `${sign} ${variant} ${isFinite} ${category} ${compactPattern}`;
    let pattern = this.made.get(key);
    if (pattern === undefined) {
      const parts = this.withAffixes(choice);
      pattern = separateCompactWords(
        variant === 'range-end' ? parts : this.withMeasure(parts, category),
      );
      this.made.set(key, pattern);
    }
    return pattern;
  }

  /** Some measures include their number, as Arabic "two days" does, and then it is left out. */
  withMeasure(parts: readonly NumberPart[], category: string): readonly NumberPart[] {
    if (this.measure === undefined) return parts;
    const [before, after] = this.measureAround(category);
    return after === undefined ? before : [...before, ...parts, ...after];
  }

  /** The parts of the measure that come before the number and, if it shows the number, after. */
  measureAround(category: string): [NumberPart[], NumberPart[] | undefined] {
    const { style } = this.options;
    const [before, after] = pluralForm(this.measure!, category).split('{0}') as [string, string?];
    return [
      partsOf(style === 'percent' ? 'percentSign' : `${style}Prefix`, before),
      after === undefined
        ? undefined
        : partsOf(style === 'percent' ? 'percentSign' : `${style}Suffix`, after),
    ];
  }

  private withAffixes(choice: PatternChoice): NumberPart[] {
    const { sign, variant, compactPattern } = choice;
    const pattern = compactPattern === undefined ? this.stylePattern : parsePattern(compactPattern);
    const hasSign = sign !== 'zeroPattern' || variant === 'approximate';
    const { prefix, digits, suffix } = subpatternFor(pattern, sign === 'negativePattern', hasSign);
    const before = prefix.flatMap((token) => this.spell(token, 'Prefix', choice));
    const after = suffix.flatMap((token) => this.spell(token, 'Suffix', choice));
    if (digits === '') return before;
    if (choice.isFinite) {
      const spacing = {
        type: 'literal',
        value: this.formats.currencySpacing,
        isSpacing: true,
      } as const;
      const characters = Array.from(this.currencySymbol);
      if (prefix.at(-1)?.type === 'currency' && needsSpacing(characters.at(-1)))
        before.push(spacing);
      if (suffix.at(0)?.type === 'currency' && needsSpacing(characters.at(0)))
        after.unshift(spacing);
    }
    return [...before, NUMBER, ...after];
  }

  private spell(token: AffixToken, side: 'Prefix' | 'Suffix', choice: PatternChoice): NumberPart[] {
    const { formats, options } = this;
    switch (token.type) {
      case 'text':
        if (choice.compactPattern === undefined) return [{ type: 'literal', value: token.text }];
        return partsOf(
          options.compactDisplay === 'long' ? 'compactName' : 'compactSymbol',
          token.text,
        );
      case 'minus':
        return [
          ...(choice.variant === 'approximate'
            ? partsOf('approximatelySign', formats.approximatelySign)
            : []),
          ...(choice.sign === 'positivePattern' ? partsOf('plusSign', formats.plusSign) : []),
          ...(choice.sign === 'negativePattern' ? partsOf('minusSign', formats.minusSign) : []),
        ];
      case 'plus':
        return partsOf('plusSign', formats.plusSign);
      case 'percent':
        return partsOf(
          options.style === 'unit' ? `unit${side}` : 'percentSign',
          formats.percentSign,
        );
      case 'currency':
        return partsOf(
          options.currencyDisplay === 'code' ? 'currencyCode' : `currency${side}`,
          this.currencySymbol,
        );
    }
  }
}

/** CLDR has no compact percent patterns, so there the percent is treated as a unit. */
function usesPercentPattern({ style, unit, unitDisplay, notation }: PatternOptions): boolean {
  if (notation === 'compact') return false;
  return style === 'percent' || (unit === 'percent' && unitDisplay !== 'long');
}

function measureOf(options: PatternOptions, formats: NumberFormats): PluralForms | undefined {
  const { dataLocale, style, unit, unitDisplay, currency, currencyDisplay } = options;
  if (usesPercentPattern(options)) return undefined;
  if (style === 'percent') return unitPatternsOf(dataLocale, 'percent', 'short');
  if (style === 'unit') return unitPatternsOf(dataLocale, unit!, unitDisplay!);
  if (currencyDisplay !== 'name') return undefined;
  const names = currencyNamesOf(dataLocale, currency!);
  const joins = formats.currencyNamePatterns;
  return Object.fromEntries(
    Object.keys({ ...names, ...joins }).map((category) => [
      category,
      pluralForm(joins, category).replace('{1}', () => pluralForm(names, category)),
    ]),
  );
}

/** "$5" but "CHF 5": only a symbol or a space may touch a digit. */
function needsSpacing(character: string | undefined): boolean {
  if (character === undefined) return false;
  const isIn = (category: string): boolean =>
    setHas(codePointsWithValue('General_Category', category)!, character.codePointAt(0)!);
  return !isIn('S') && !isIn('Z');
}

/** Moves the number and its compact words into a subpattern, where the spec expects them. */
function separateCompactWords(parts: readonly NumberPart[]): NumberPattern {
  const belongs = parts.map(({ type }) => type === 'number' || type.startsWith('compact'));
  const start = belongs.indexOf(true);
  const end = belongs.lastIndexOf(true) + 1;
  if (start === -1) return { parts, compactSubPattern: [] };
  return {
    parts: [...parts.slice(0, start), NUMBER, ...parts.slice(end)],
    compactSubPattern: parts.slice(start, end),
  };
}

const MAX_SHARED = 256;
const shared = new Map<string, NumberPatterns>();

/** Formatters with the same options share their patterns, which makes a new one cheap. */
export function numberPatternsFor(slots: PatternOptions): NumberPatterns {
  let key = '';
  for (const name of PATTERN_OPTIONS) key += `${slots[name] ?? ''} `;
  let patterns = shared.get(key);
  if (patterns === undefined) {
    if (shared.size === MAX_SHARED) shared.clear();
    // A copy, so that the cache holds on to no guest object.
    const options = Object.fromEntries(PATTERN_OPTIONS.map((name) => [name, slots[name]]));
    patterns = new NumberPatterns(options as PatternOptions);
    shared.set(key, patterns);
  }
  return patterns;
}
