import {
  CreateBuiltinFunction,
  CreateDataPropertyOrThrow,
  currentRealm,
  holding,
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
  // 1. Start from `this`.
  let nf = thisValue;
  // 2. Host: we choose to support old-style subclasses, so `this` may only carry a formatter.
  // 2.a. Find the formatter that `this` is or carries.
  nf = UnwrapNumberFormat(nf);
  // 3. Throw a TypeError unless what was found is an Intl.NumberFormat.
  RequireInternalSlot(nf, NumberFormatKind);
  // 4. Create a new plain object for the options.
  const options = OrdinaryObjectCreate(currentRealm().objectPrototype);
  // 5. Go through the properties to report.
  for (const key of RESOLVED_OPTIONS) {
    // 5.a-5.b. Read the slot that goes with the property.
    const value = nf.data[key === 'roundingPriority' ? 'computedRoundingPriority' : key];
    // 5.c. The option plays a part in this format.
    if (value !== undefined) {
      // 5.c.i-5.c.i.2. Host: a count of digits is a Number already.
      // 5.c.ii. Add the option as a property.
      CreateDataPropertyOrThrow(options, key, value);
    }
  }
  // 6. Return the options, which are only a copy of the settings.
  return options;
}

/**
 * Gives a function that is bound to the formatter, so that `numbers.map(nf.format)` works.
 * @spec 16.3.3 https://tc39.es/ecma402/#sec-intl.numberformat.prototype.format
 */
export function get_NumberFormat_prototype_format(thisValue: Value): JSObject {
  // 1. Start from `this`.
  let nf = thisValue;
  // 2. Host: we choose to support old-style subclasses, so `this` may only carry a formatter.
  // 2.a. Find the formatter that `this` is or carries.
  nf = UnwrapNumberFormat(nf);
  // 3. Throw a TypeError unless what was found is an Intl.NumberFormat.
  RequireInternalSlot(nf, NumberFormatKind);
  // 4. The formatter has no format function yet.
  if (nf.data.boundFormat === undefined) {
    // 4.a-4.b. Make a function that is tied to this formatter.
    const func = CreateBuiltinFunction(
      holding((_thisValue: Value, value: Value) => NumberFormatFunction(nf, value), nf),
      1,
      '',
    );
    // 4.c. Keep it for later reads.
    nf.data.boundFormat = func;
  }
  // 5. Return the formatter's one format function.
  return nf.data.boundFormat;
}

/**
 * Formats a range, such as "3–5 km".
 * @spec 16.3.4 https://tc39.es/ecma402/#sec-intl.numberformat.prototype.formatrange
 */
export function NumberFormat_prototype_formatRange(nf: Value, start: Value, end: Value): string {
  // 1-2. Throw a TypeError unless `this` is an Intl.NumberFormat.
  RequireInternalSlot(nf, NumberFormatKind);
  // 3. The start or the end is missing: throw a TypeError.
  if (start === undefined || end === undefined)
    throw typeError('formatRange needs a start and an end');
  // 4. Convert the start to an exact number.
  const x = ToIntlMathematicalValue(start);
  // 5. Convert the end to an exact number.
  const y = ToIntlMathematicalValue(end);
  // 6. Write the range. A NaN throws.
  return FormatNumericRange(nf, x, y);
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
  // 1-2. Throw a TypeError unless `this` is an Intl.NumberFormat.
  RequireInternalSlot(nf, NumberFormatKind);
  // 3. The start or the end is missing: throw a TypeError.
  if (start === undefined || end === undefined)
    throw typeError('formatRangeToParts needs a start and an end');
  // 4. Convert the start to an exact number.
  const x = ToIntlMathematicalValue(start);
  // 5. Convert the end to an exact number.
  const y = ToIntlMathematicalValue(end);
  // 6. Return the range as parts. A NaN throws.
  return FormatNumericRangeToParts(nf, x, y);
}

/**
 * Formats a number as parts.
 * @spec 16.3.6 https://tc39.es/ecma402/#sec-intl.numberformat.prototype.formattoparts
 */
export function NumberFormat_prototype_formatToParts(nf: Value, value: Value): JSObject {
  // 1-2. Throw a TypeError unless `this` is an Intl.NumberFormat.
  RequireInternalSlot(nf, NumberFormatKind);
  // 3. Convert the argument to an exact number, or NaN if it is missing.
  const x = ToIntlMathematicalValue(value);
  // 4. Return the number as parts.
  return FormatNumericToParts(nf, x);
}
