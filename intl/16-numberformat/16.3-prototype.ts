import {
  CreateBuiltinFunction,
  CreateDataPropertyOrThrow,
  currentRealm,
  type JSObject,
  OrdinaryObjectCreate,
  RequireInternalSlot,
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';
import { NumberFormatKind } from './16.4-instances.ts';
import { NumberFormatFunction, UnwrapNumberFormat } from './16.5-bound-format.ts';
import { FormatNumericToParts } from './16.5-formatting.ts';
import { ToIntlMathematicalValue } from './16.5-mathematical-values.ts';
import { FormatNumericRange, FormatNumericRangeToParts } from './16.5-ranges.ts';

const RESOLVED_OPTIONS = [
  'locale',
  'numberingSystem',
  'style',
  'currency',
  'currencyDisplay',
  'currencySign',
  'unit',
  'unitDisplay',
  'minimumIntegerDigits',
  'minimumFractionDigits',
  'maximumFractionDigits',
  'minimumSignificantDigits',
  'maximumSignificantDigits',
  'useGrouping',
  'notation',
  'compactDisplay',
  'signDisplay',
  'roundingIncrement',
  'roundingMode',
  'roundingPriority',
  'trailingZeroDisplay',
] as const;

/**
 * Reports what the constructor settled on.
 * @spec 16.3.2 https://tc39.es/ecma402/#sec-intl.numberformat.prototype.resolvedoptions
 */
export function NumberFormat_prototype_resolvedOptions(thisValue: Value): JSObject {
  // 1-2.a. As old as the legacy mode, so it takes part.
  const nf = UnwrapNumberFormat(thisValue);
  // 3. What was unwrapped could be anything.
  RequireInternalSlot(nf, NumberFormatKind);
  // 4. A fresh object each time.
  const options = OrdinaryObjectCreate(currentRealm().objectPrototype);
  // 5. The order is observable.
  for (const key of RESOLVED_OPTIONS) {
    // 5.a-5.b. One slot has another name than its property.
    const value = nf.data[key === 'roundingPriority' ? 'computedRoundingPriority' : key];
    // 5.c-5.c.ii. Options that play no part are left out.
    if (value !== undefined) CreateDataPropertyOrThrow(options, key, value);
  }
  // 6. Changing it does not affect the formatter.
  return options;
}

/**
 * Gives a function that is bound to the formatter, so that `numbers.map(nf.format)` works.
 * @spec 16.3.3 https://tc39.es/ecma402/#sec-intl.numberformat.prototype.format
 */
export function get_NumberFormat_prototype_format(thisValue: Value): JSObject {
  // 1-2.a. As old as the legacy mode, so it takes part.
  const nf = UnwrapNumberFormat(thisValue);
  // 3. What was unwrapped could be anything.
  RequireInternalSlot(nf, NumberFormatKind);
  // 4-4.c. Made on first use; the closure is its [[NumberFormat]].
  nf.data.boundFormat ??= CreateBuiltinFunction(
    (_thisValue: Value, value: Value) => NumberFormatFunction(nf, value),
    1,
    '',
  );
  // 5. The same function each time.
  return nf.data.boundFormat;
}

/**
 * Formats a range, such as "3–5 km".
 * @spec 16.3.4 https://tc39.es/ecma402/#sec-intl.numberformat.prototype.formatrange
 */
export function NumberFormat_prototype_formatRange(nf: Value, start: Value, end: Value): string {
  // 1-2. No legacy unwrapping.
  RequireInternalSlot(nf, NumberFormatKind);
  // 3. Before either is converted.
  if (start === undefined || end === undefined)
    throw typeError('formatRange needs a start and an end');
  // 4-6. Both are converted before a NaN is refused.
  return FormatNumericRange(nf, ToIntlMathematicalValue(start), ToIntlMathematicalValue(end));
}

/**
 * Formats a range as parts.
 * @spec 16.3.5 https://tc39.es/ecma402/#sec-intl.numberformat.prototype.formatrangetoparts
 */
export function NumberFormat_prototype_formatRangeToParts(
  nf: Value,
  start: Value,
  end: Value,
): JSObject {
  // 1-2. No legacy unwrapping.
  RequireInternalSlot(nf, NumberFormatKind);
  // 3. Before either is converted.
  if (start === undefined || end === undefined)
    throw typeError('formatRangeToParts needs a start and an end');
  // 4-6. Both are converted before a NaN is refused.
  return FormatNumericRangeToParts(
    nf,
    ToIntlMathematicalValue(start),
    ToIntlMathematicalValue(end),
  );
}

/**
 * Formats a number as parts.
 * @spec 16.3.6 https://tc39.es/ecma402/#sec-intl.numberformat.prototype.formattoparts
 */
export function NumberFormat_prototype_formatToParts(nf: Value, value: Value): JSObject {
  // 1-2. No legacy unwrapping.
  RequireInternalSlot(nf, NumberFormatKind);
  // 3-4. Without an argument, NaN.
  return FormatNumericToParts(nf, ToIntlMathematicalValue(value));
}
