// CLDR's plural rules (UTS 35, part 3). The generator parses them; here each becomes a function,
// put together from closures the first time that its language is used.
import { sharedTable } from './store.ts';

export type PluralCategory = 'zero' | 'one' | 'two' | 'few' | 'many' | 'other';
export type PluralType = 'cardinal' | 'ordinal';

export const PLURAL_CATEGORIES: readonly PluralCategory[] = [
  'zero',
  'one',
  'two',
  'few',
  'many',
  'other',
];

/** What a rule can ask about a number. The examples are for 1.50. */
export type PluralOperands = {
  /** The absolute value. NaN if that is not whole, since rules compare it with integers only. */
  n: number;
  /** The integer part: 1. */
  i: number;
  /** How many fraction digits are shown: 2. */
  v: number;
  /** The same without trailing zeros: 1. */
  w: number;
  /** The fraction digits as an integer: 50. */
  f: number;
  /** The same without trailing zeros: 5. */
  t: number;
  /** The power of ten that a word such as "million" stands for. */
  c: number;
};

/** One test, such as `i % 10 != 2..4, 9`. */
export type PluralRelation = {
  operand: keyof PluralOperands;
  modulus?: number;
  negated: boolean;
  ranges: [low: number, high: number][];
};

/** Holds if all the relations of any one list do. */
export type PluralCondition = PluralRelation[][];

/** The conditions of one language. `other` has none: it is what remains. */
export type PluralRuleSet = Partial<Record<PluralCategory, PluralCondition>>;

/** The category of a range, by that of its start and then that of its end. */
export type PluralRanges = Partial<
  Record<PluralCategory, Partial<Record<PluralCategory, PluralCategory>>>
>;

/** Data that many languages have in common, and the position in it for each locale. */
export type SharedByLocales<T> = { values: T[]; locales: Record<string, number> };

export type PluralsTable = {
  cardinal: SharedByLocales<PluralRuleSet>;
  ordinal: SharedByLocales<PluralRuleSet>;
  ranges: SharedByLocales<PluralRanges>;
};

/** An operand keeps this many of its last digits. The generator checks that no rule needs more. */
export const OPERAND_DIGITS = 15;

type Test = (operands: PluralOperands) => boolean;
type Selector = (operands: PluralOperands) => PluralCategory;

const selectors = new Map<PluralRuleSet, Selector>();

/**
 * The category of a number as it is written, in ASCII digits with an optional sign and point.
 * With an exponent, the text is the part before it: "1.2 million" is `'1.2'` and 6.
 */
export function pluralCategory(
  locale: string,
  type: PluralType,
  decimalText: string,
  compactExponent = 0,
): PluralCategory {
  const rules = lookUp(pluralsTable()[type], locale);
  if (rules === undefined) return 'other';
  let selector = selectors.get(rules);
  if (selector === undefined) selectors.set(rules, (selector = compileRules(rules)));
  return selector(pluralOperands(decimalText, compactExponent));
}

/** The categories that a language uses, from `zero` to `other`. */
export function pluralCategoriesOf(locale: string, type: PluralType): PluralCategory[] {
  const rules = lookUp(pluralsTable()[type], locale) ?? {};
  return PLURAL_CATEGORIES.filter((category) => category === 'other' || category in rules);
}

/** The category of a range such as "1–2 days", given those of its ends. */
export function pluralRangeCategory(
  locale: string,
  start: PluralCategory,
  end: PluralCategory,
): PluralCategory {
  return lookUp(pluralsTable().ranges, locale)?.[start]?.[end] ?? 'other';
}

/** Takes a number apart digit by digit, so that no length of it loses precision. */
export function pluralOperands(decimalText: string, exponent: number): PluralOperands {
  const [before, after = ''] = decimalText.replace(/^[-+]/, '').split('.');
  const point = before.length + exponent;
  const digits = '0'.repeat(Math.max(-point, 0)) + (before + after).padEnd(point, '0');
  const integer = digits.slice(0, Math.max(point, 0));
  const fraction = digits.slice(integer.length);
  let w = fraction.length;
  while (fraction[w - 1] === '0') w--;
  const i = operandValue(integer);
  return {
    n: w === 0 ? i : NaN,
    i,
    v: fraction.length,
    w,
    f: operandValue(fraction),
    t: operandValue(fraction.slice(0, w)),
    c: exponent,
  };
}

/** A long integer gives way to a short one that has the same remainders and is as far out of range. */
function operandValue(digits: string): number {
  const isLong = /[1-9]/.test(digits.slice(0, -OPERAND_DIGITS));
  return Number(digits.slice(-OPERAND_DIGITS)) + (isLong ? 10 ** OPERAND_DIGITS : 0);
}

function pluralsTable(): PluralsTable {
  return sharedTable<PluralsTable>('plurals');
}

/** Plurals follow the language whatever the script, so subtags are dropped until a tag is listed. */
function lookUp<T>({ values, locales }: SharedByLocales<T>, locale: string): T | undefined {
  for (let tag = locale; tag !== ''; tag = tag.slice(0, Math.max(tag.lastIndexOf('-'), 0))) {
    if (Object.hasOwn(locales, tag)) return values[locales[tag]];
  }
  return undefined;
}

function compileRules(rules: PluralRuleSet): Selector {
  const cases = PLURAL_CATEGORIES.flatMap((category) => {
    const condition = rules[category];
    return condition === undefined ? [] : [{ category, holds: compileCondition(condition) }];
  });
  return (operands) => cases.find(({ holds }) => holds(operands))?.category ?? 'other';
}

function compileCondition(condition: PluralCondition): Test {
  const alternatives = condition.map((relations) => relations.map(compileRelation));
  return (operands) => alternatives.some((tests) => tests.every((holds) => holds(operands)));
}

function compileRelation({ operand, modulus, negated, ranges }: PluralRelation): Test {
  return (operands) => {
    const value = modulus === undefined ? operands[operand] : operands[operand] % modulus;
    return ranges.some(([low, high]) => low <= value && value <= high) !== negated;
  };
}
