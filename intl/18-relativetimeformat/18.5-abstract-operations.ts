import {
  ArrayCreate,
  CreateDataPropertyOrThrow,
  describe,
  intrinsic,
  joinStrings,
  type JSObject,
  OrdinaryObjectCreate,
  rangeError,
  ToString,
} from '../../abstract-ops/index.ts';
import { PartitionPattern } from '../9-negotiation/index.ts';
import { PartitionNumberPattern, ToIntlMathematicalValue } from '../16-numberformat/index.ts';
import { ResolvePlural } from '../17-pluralrules/index.ts';
import { RELATIVE_TIME_UNITS, type RelativeTimeUnit } from '../locale-data/relative-times.ts';
import type { RelativeTimeFormat } from './18.4-instances.ts';

interface RelativeTimePart {
  type: string;
  value: string;
  /** Only the pieces of the number have one. */
  unit?: RelativeTimeUnit;
}

/**
 * Accepts the name of a unit in the singular or the plural.
 * @spec 18.5.1 https://tc39.es/ecma402/#sec-singularrelativetimeunit
 */
function SingularRelativeTimeUnit(unit: string): RelativeTimeUnit {
  // 1. The unit is "seconds": use the singular.
  if (unit === 'seconds') return 'second';
  // 2. The unit is "minutes": use the singular.
  if (unit === 'minutes') return 'minute';
  // 3. The unit is "hours": use the singular.
  if (unit === 'hours') return 'hour';
  // 4. The unit is "days": use the singular.
  if (unit === 'days') return 'day';
  // 5. The unit is "weeks": use the singular.
  if (unit === 'weeks') return 'week';
  // 6. The unit is "months": use the singular.
  if (unit === 'months') return 'month';
  // 7. The unit is "quarters": use the singular.
  if (unit === 'quarters') return 'quarter';
  // 8. The unit is "years": use the singular.
  if (unit === 'years') return 'year';
  const singular = RELATIVE_TIME_UNITS.find((name) => unit === name);
  // 9. It is no unit from a second to a year: throw a RangeError.
  if (singular === undefined)
    throw rangeError(
      `The unit must be one of ${RELATIVE_TIME_UNITS.join(', ')}, but got ${describe(unit)}`,
    );
  // 10. Return the unit, which is singular already.
  return singular;
}

/**
 * Chooses the phrase for a relative time, and puts the number into it.
 * @spec 18.5.2 https://tc39.es/ecma402/#sec-PartitionRelativeTimePattern
 */
function PartitionRelativeTimePattern(
  relativeTimeFormat: RelativeTimeFormat,
  value: number,
  unitName: string,
): RelativeTimePart[] {
  const { numeric, numberFormat, pluralRules } = relativeTimeFormat.data;
  // 1. The amount is NaN or infinite: throw a RangeError. Fractions are allowed.
  if (!Number.isFinite(value)) throw rangeError(`A relative time must be finite, but got ${value}`);
  // 2. Put the unit in the singular. An unknown unit throws.
  const unit = SingularRelativeTimeUnit(unitName);
  // 3. Take the locale's phrases.
  const fields = relativeTimeFormat.data.localeData;
  // 4. Start with the unit's long phrases.
  let patterns = fields[unit];
  // 5. Take the style.
  const { style } = relativeTimeFormat.data;
  // 6. The style is "short" or "narrow".
  if (style === 'short' || style === 'narrow') {
    // 6.a. Name the unit's phrases in that style.
    const key = `${unit}-${style}` as const;
    // 6.b. The locale has such phrases: use them.
    if (key in fields) patterns = fields[key];
  }
  // 7. A phrase without a number is preferred.
  if (numeric === 'auto') {
    // 7.a. Spell the amount. Both zeros give "0".
    const valueString = ToString(value);
    // 7.b. The language has a phrase for that amount, such as "tomorrow".
    if (valueString in patterns.named) {
      // 7.b.i. Take the phrase.
      const result = patterns.named[valueString]!;
      // 7.b.ii. Return the phrase as the only part.
      return [{ type: 'literal', value: result }];
    }
  }
  let tense: 'past' | 'future';
  // 8-8.a. The amount is negative, or -0 as in "0 days ago": it is in the past.
  if (Object.is(value, -0) || value < 0) tense = 'past';
  // 9.a. The amount is in the future.
  else tense = 'future';
  // 10. Take the phrases for that tense.
  const tensePatterns = patterns[tense];
  // 11. Write the number. The step keeps the sign, but test262 expects none: the tense expresses it.
  const magnitude = ToIntlMathematicalValue(Math.abs(value));
  const formattedValue = PartitionNumberPattern(numberFormat, magnitude);
  // 12. Find the number's plural category.
  const { pluralCategory } = ResolvePlural(pluralRules, magnitude);
  // 13. Take the phrase for that category. CLDR leaves out those that are the same as "other".
  const pattern = tensePatterns[pluralCategory] ?? tensePatterns.other;
  // 14. Put the number into the phrase, unless the phrase spells it out.
  return MakePartsList(pattern, unit, formattedValue);
}

/**
 * Puts the parts of a number into a pattern.
 * @spec 18.5.3 https://tc39.es/ecma402/#sec-makepartslist [1]
 */
function MakePartsList(
  pattern: string,
  unit: RelativeTimeUnit,
  parts: readonly { type: string; value: string }[],
): RelativeTimePart[] {
  // 1. Split the pattern into words and a placeholder.
  const patternParts = PartitionPattern(pattern);
  // 2. Start with no parts.
  const result: RelativeTimePart[] = [];
  // 3. Go through the pieces of the pattern.
  for (const patternPart of patternParts) {
    // 3.a-3.a.i. The piece is words: copy them, marked with no unit.
    if (patternPart.type === 'literal') {
      result.push({ type: 'literal', value: patternPart.value! });
    } else {
      // 3.b.ii. The piece is the placeholder: go through the parts of the number.
      for (const { type, value } of parts) {
        // 3.b.ii.1. Add the part, marked with the unit.
        result.push({ type, value, unit });
      }
    }
  }
  // 4. Return the parts.
  return result;
}

/**
 * A relative time as one string.
 * @spec 18.5.4 https://tc39.es/ecma402/#sec-FormatRelativeTime
 */
export function FormatRelativeTime(
  relativeTimeFormat: RelativeTimeFormat,
  value: number,
  unit: string,
): string {
  // 1. Check both arguments, and write the phrase as parts.
  const parts = PartitionRelativeTimePattern(relativeTimeFormat, value, unit);
  // 2. Start with an empty String.
  let result = '';
  // 3. Go through the parts.
  for (const part of parts) {
    // 3.a. Append the part's text.
    result = joinStrings(result, part.value);
  }
  // 4. Return the whole text.
  return result;
}

/**
 * A relative time as an array of `{ type, value, unit }` objects.
 * @spec 18.5.5 https://tc39.es/ecma402/#sec-FormatRelativeTimeToParts
 */
export function FormatRelativeTimeToParts(
  relativeTimeFormat: RelativeTimeFormat,
  value: number,
  unit: string,
): JSObject {
  // 1. Check both arguments, and write the phrase as parts.
  const parts = PartitionRelativeTimePattern(relativeTimeFormat, value, unit);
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
    // 4.d-4.d.i. The part belongs to a unit: name the unit too.
    if (part.unit !== undefined) CreateDataPropertyOrThrow(partObj, 'unit', part.unit);
    // 4.e. Put the object in the array. No setter runs.
    CreateDataPropertyOrThrow(result, String(n), partObj);
    // 4.f. Move to the next index.
    n++;
  }
  // 5. Return the array of parts.
  return result;
}
