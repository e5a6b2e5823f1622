import {
  ArrayCreate,
  CreateDataPropertyOrThrow,
  describe,
  intrinsic,
  joinStringList,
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
  // 1-8. All the plurals are regular.
  const singular = RELATIVE_TIME_UNITS.find((name) => unit === name || unit === `${name}s`);
  // 9. There is nothing below a second or above a year.
  if (singular === undefined)
    throw rangeError(
      `The unit must be one of ${RELATIVE_TIME_UNITS.join(', ')}, but got ${describe(unit)}`,
    );
  // 10. As the locale data names it.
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
  const { localeData, style, numeric, numberFormat, pluralRules } = relativeTimeFormat.data;
  // 1. Fractions are allowed.
  if (!Number.isFinite(value)) throw rangeError(`A relative time must be finite, but got ${value}`);
  // 2. Throws for an unknown unit.
  const unit = SingularRelativeTimeUnit(unitName);
  // 3-6.b. Our data has every style of every unit.
  const patterns = localeData[style === 'long' ? unit : `${unit}-${style}`];
  // 7. A phrase without a number is preferred.
  if (numeric === 'auto') {
    // 7.a. Both zeros give "0".
    const result = patterns.named[ToString(value)];
    // 7.b-7.b.ii. Such as "tomorrow".
    if (result !== undefined) return [{ type: 'literal', value: result }];
  }
  // 8-10. Negative zero is "0 days ago".
  const tensePatterns = value < 0 || Object.is(value, -0) ? patterns.past : patterns.future;
  // 11. The step keeps the sign, but test262 expects none: the tense has expressed it.
  const magnitude = ToIntlMathematicalValue(Math.abs(value));
  const formattedValue = PartitionNumberPattern(numberFormat, magnitude);
  // 12. Plural rules ignore the sign.
  const { pluralCategory } = ResolvePlural(pluralRules, magnitude);
  // 13. CLDR leaves out forms that are the same as `other`.
  const pattern = tensePatterns[pluralCategory] ?? tensePatterns.other;
  // 14. Some patterns spell the number out, and have no place for it.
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
  // 1. Words and a placeholder.
  const patternParts = PartitionPattern(pattern);
  // 2. A host list.
  const result: RelativeTimePart[] = [];
  // 3. In the pattern's order.
  for (const patternPart of patternParts) {
    if (patternPart.type === 'literal') {
      // 3.a-3.a.i. The words have no unit, though they name it.
      result.push({ type: 'literal', value: patternPart.value! });
    } else {
      // 3.b.ii-3.b.ii.1. Separators get it as well as digits.
      for (const { type, value } of parts) result.push({ type, value, unit });
    }
  }
  // 4. Flat.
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
  // 1. Checks both arguments.
  const parts = PartitionRelativeTimePattern(relativeTimeFormat, value, unit);
  // 2-4. Types and units are dropped.
  return joinStringList(
    parts.map((part) => part.value),
    '',
  );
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
  // 1. Checks both arguments.
  const parts = PartitionRelativeTimePattern(relativeTimeFormat, value, unit);
  // 2. Of the current realm.
  const result = ArrayCreate(0);
  // 3. The loop does the counting.
  // 4. An object for each.
  for (const [n, part] of parts.entries()) {
    // 4.a-4.c. Plain data.
    const partObj = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
    CreateDataPropertyOrThrow(partObj, 'type', part.type);
    CreateDataPropertyOrThrow(partObj, 'value', part.value);
    // 4.d-4.d.i. The words have no such property.
    if (part.unit !== undefined) CreateDataPropertyOrThrow(partObj, 'unit', part.unit);
    // 4.e-4.f. Defined, so no setter runs.
    CreateDataPropertyOrThrow(result, String(n), partObj);
  }
  // 5. It has no holes.
  return result;
}
