import {
  ArrayCreate,
  CreateDataPropertyOrThrow,
  intrinsic,
  type JSObject,
  OrdinaryObjectCreate,
  rangeError,
} from '../../abstract-ops/index.ts';
import { pluralRangeCategory } from '../locale-data/plurals.ts';
import type { NumberFormat } from './16.4-instances.ts';
import {
  fillPlaceholder,
  FormatNumeric,
  measureCategoryOf,
  PartitionNumberPattern,
} from './16.5-formatting.ts';
import type { IntlMathematicalValue } from './decimal.ts';
import { mergeLiterals, type NumberPart, type NumberRangePart, textOf } from './parts.ts';

/**
 * Formats two numbers as a range, in parts that say which of the two they come from.
 * @spec 16.5.19 https://tc39.es/ecma402/#sec-partitionnumberrangepattern
 */
function PartitionNumberRangePattern(
  numberFormat: NumberFormat,
  x: IntlMathematicalValue,
  y: IntlMathematicalValue,
): NumberRangePart[] {
  // 1. An end is NaN: throw a RangeError. A range may run backwards, or without end.
  if (x === 'not-a-number' || y === 'not-a-number') {
    throw rangeError(`The ${x === 'not-a-number' ? 'start' : 'end'} of the range is not a number`);
  }
  // 2. Write the start, without the unit, which collapsing will put around both ends.
  const xResult = PartitionNumberPattern(numberFormat, x, 'range-end');
  // 3. Write the end, without the unit.
  const yResult = PartitionNumberPattern(numberFormat, y, 'range-end');
  // 4. The ends look alike.
  if (FormatNumeric(numberFormat, x) === FormatNumeric(numberFormat, y)) {
    // 4.a. Write one approximate number: "~5", never "5–5".
    const approximateResult = FormatApproximately(numberFormat, x);
    const shared: NumberRangePart[] = [];
    // 4.b. Go through its parts.
    for (const { type, value } of approximateResult) {
      // 4.b.i. Mark the part as shared by both ends.
      shared.push({ type, value, source: 'shared' });
    }
    // 4.c. Return the approximate number.
    return shared;
  }
  // 5. Start with no parts for either end.
  const result: Record<'startRange' | 'endRange', NumberPart[]> = { startRange: [], endRange: [] };
  // 6. Go through the parts of the start.
  for (const part of xResult) {
    // 6.a. File the part under the start.
    result.startRange.push(part);
  }
  // 7-8. Take the locale's range separator, to stand between the ends.
  const { rangeSeparator } = numberFormat.data.patterns.formats;
  // 9. Go through the parts of the end.
  for (const part of yResult) {
    // 9.a. File the part under the end.
    result.endRange.push(part);
  }
  // 10. Join the ends, saying only once what they have in common.
  return CollapseNumberRange(
    numberFormat,
    takeApart(result.startRange),
    rangeSeparator,
    takeApart(result.endRange),
    x,
    y,
  );
}

/**
 * Formats a number with the sign for "about".
 * @spec 16.5.20 https://tc39.es/ecma402/#sec-formatapproximately
 */
function FormatApproximately(numberFormat: NumberFormat, x: IntlMathematicalValue): NumberPart[] {
  // 1-2. Tables: the sign for "about" goes where a minus would, in a pattern of the locale's own.
  // 3. Return the number, written afresh in that pattern.
  return PartitionNumberPattern(numberFormat, x, 'approximate');
}

interface RangeEnd {
  readonly prefix: NumberPart[];
  readonly number: NumberPart[];
  readonly suffix: NumberPart[];
}

const NUMBER_PART_TYPES = new Set(['integer', 'fraction', 'infinity', 'exponentInteger']);

function takeApart(parts: NumberPart[]): RangeEnd {
  const isNumber = parts.map(({ type }) => NUMBER_PART_TYPES.has(type));
  const start = isNumber.indexOf(true);
  const end = isNumber.lastIndexOf(true) + 1;
  // French "mille" has no digits.
  if (start === -1) return { prefix: parts, number: [], suffix: [] };
  return {
    prefix: parts.slice(0, start),
    number: parts.slice(start, end),
    suffix: parts.slice(end),
  };
}

/**
 * Says once what both ends have in common, by ICU's rules. A unit is always shared. Signs, symbols
 * and compact words are shared if they are equal and longer than a character: "3–5 €", but
 * "$3 – $5". If the ends are more than digits, the separator gets spaces.
 * @spec 16.5.21 https://tc39.es/ecma402/#sec-collapsenumberrange
 */
function CollapseNumberRange(
  numberFormat: NumberFormat,
  start: RangeEnd,
  separator: string,
  end: RangeEnd,
  x: IntlMathematicalValue,
  y: IntlMathematicalValue,
): NumberRangePart[] {
  const affixLength = Array.from(affixText(start.prefix) + affixText(start.suffix)).length;
  const sharesAffixes =
    affixLength > 1 &&
    affixText(start.prefix) === affixText(end.prefix) &&
    affixText(start.suffix) === affixText(end.suffix);
  const ownParts = ({ prefix, number, suffix }: RangeEnd): NumberPart[] =>
    sharesAffixes ? number : [...prefix, ...number, ...suffix];

  const hasExponent = start.number.some(({ type }) => type === 'exponentInteger');
  if (hasExponent || (affixLength > 0 && !sharesAffixes)) {
    if (!separator.startsWith(' ')) separator = ` ${separator}`;
    if (!separator.endsWith(' ')) separator = `${separator} `;
  }

  const [before, after] = measureAroundRange(numberFormat, x, y);
  return [
    ...withSource([...before, ...(sharesAffixes ? start.prefix : [])], 'shared'),
    ...withSource(ownParts(start), 'startRange'),
    { type: 'literal', value: separator, source: 'shared' },
    ...withSource(ownParts(end), 'endRange'),
    ...withSource([...(sharesAffixes ? end.suffix : []), ...after], 'shared'),
  ];
}

function affixText(affix: readonly NumberPart[]): string {
  return textOf(affix.filter((part) => !part.isSpacing));
}

/** The unit or the currency's name, in the plural form that the locale gives to such a range. */
function measureAroundRange(
  numberFormat: NumberFormat,
  x: IntlMathematicalValue,
  y: IntlMathematicalValue,
): [NumberPart[], NumberPart[]] {
  const { patterns, dataLocale } = numberFormat.data;
  if (patterns.measure === undefined) return [[], []];
  const category = pluralRangeCategory(
    dataLocale,
    measureCategoryOf(numberFormat, x),
    measureCategoryOf(numberFormat, y),
  );
  let [before, after] = patterns.measureAround(category);
  // A form that includes its number cannot hold a range.
  if (after === undefined) [before, after = []] = patterns.measureAround('other');
  return [before.map(fillPlaceholder), after.map(fillPlaceholder)];
}

function withSource(
  parts: readonly NumberPart[],
  source: NumberRangePart['source'],
): NumberRangePart[] {
  return parts.map(({ type, value }) => ({ type, value, source }));
}

/**
 * Formats a range as a string.
 * @spec 16.5.22 https://tc39.es/ecma402/#sec-formatnumericrange
 */
export function FormatNumericRange(
  numberFormat: NumberFormat,
  x: IntlMathematicalValue,
  y: IntlMathematicalValue,
): string {
  // 1. Write the range as parts.
  const parts = PartitionNumberRangePattern(numberFormat, x, y);
  // 2. Start with an empty String.
  let result = '';
  // 3. Go through the parts.
  for (const part of parts) {
    // 3.a. Append the part's text.
    result += part.value;
  }
  // 4. Return the whole text.
  return result;
}

/**
 * Formats a range as an Array of `{ type, value, source }`.
 * @spec 16.5.23 https://tc39.es/ecma402/#sec-formatnumericrangetoparts
 */
export function FormatNumericRangeToParts(
  numberFormat: NumberFormat,
  x: IntlMathematicalValue,
  y: IntlMathematicalValue,
): JSObject {
  // 1. Write the range as parts. A literal that reaches beyond one end is shared.
  const parts = mergeLiterals(PartitionNumberRangePattern(numberFormat, x, y), (first, second) => ({
    type: 'literal',
    value: first.value + second.value,
    source: first.source === second.source ? first.source : 'shared',
  }));
  // 2. Create an empty array.
  const result = ArrayCreate(0);
  // 3. Start at index 0.
  let n = 0;
  // 4. Go through the parts.
  for (const part of parts) {
    // 4.a. Create a plain object for the part.
    const partObj = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
    // 4.b. Give it the part's type.
    CreateDataPropertyOrThrow(partObj, 'type', part.type);
    // 4.c. Give it the part's text.
    CreateDataPropertyOrThrow(partObj, 'value', part.value);
    // 4.d. Say which end of the range it comes from.
    CreateDataPropertyOrThrow(partObj, 'source', part.source);
    // 4.e. Put the object in the array. No setter runs.
    CreateDataPropertyOrThrow(result, String(n), partObj);
    // 4.f. Move to the next index.
    n++;
  }
  // 5. Return the array of parts.
  return result;
}
