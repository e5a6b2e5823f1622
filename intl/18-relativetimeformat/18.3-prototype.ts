import {
  CreateDataPropertyOrThrow,
  intrinsic,
  OrdinaryObjectCreate,
  RequireInternalSlot,
  ToNumber,
  ToString,
  type Value,
} from '../../abstract-ops/index.ts';
import { RelativeTimeFormatKind } from './18.4-instances.ts';
import { FormatRelativeTime, FormatRelativeTimeToParts } from './18.5-abstract-operations.ts';

/**
 * Reports the settings in force.
 * @spec 18.3.2 https://tc39.es/ecma402/#sec-intl.relativetimeformat.prototype.resolvedoptions
 */
export function Intl_RelativeTimeFormat_prototype_resolvedOptions(
  relativeTimeFormat: Value,
): Value {
  // 1-2. Throw a TypeError unless `this` is an Intl.RelativeTimeFormat.
  RequireInternalSlot(relativeTimeFormat, RelativeTimeFormatKind);
  // 3. Create a new plain object for the options.
  const options = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 4. Go through the properties to report.
  for (const propertyKey of ['locale', 'style', 'numeric', 'numberingSystem'] as const) {
    // 4.a-4.b. Read the slot of the same name.
    const value = relativeTimeFormat.data[propertyKey];
    // 4.d. Add its value as a property.
    CreateDataPropertyOrThrow(options, propertyKey, value);
  }
  // 5. Return the options, which are only a copy of the settings.
  return options;
}

/**
 * Words a number of units from now. A negative number is in the past.
 * @spec 18.3.3 https://tc39.es/ecma402/#sec-Intl.RelativeTimeFormat.prototype.format
 */
export function Intl_RelativeTimeFormat_prototype_format(
  relativeTimeFormat: Value,
  value: Value,
  unit: Value,
): Value {
  // 1-2. Throw a TypeError unless `this` is an Intl.RelativeTimeFormat.
  RequireInternalSlot(relativeTimeFormat, RelativeTimeFormatKind);
  // 3. Convert the amount to a Number.
  const number = ToNumber(value);
  // 4. Convert the unit to a String.
  const unitName = ToString(unit);
  // 5. Check both, and write the phrase.
  return FormatRelativeTime(relativeTimeFormat, number, unitName);
}

/**
 * The same text as `format` gives, with the number apart from the words.
 * @spec 18.3.4 https://tc39.es/ecma402/#sec-Intl.RelativeTimeFormat.prototype.formatToParts
 */
export function Intl_RelativeTimeFormat_prototype_formatToParts(
  relativeTimeFormat: Value,
  value: Value,
  unit: Value,
): Value {
  // 1-2. Throw a TypeError unless `this` is an Intl.RelativeTimeFormat.
  RequireInternalSlot(relativeTimeFormat, RelativeTimeFormatKind);
  // 3. Convert the amount to a Number.
  const number = ToNumber(value);
  // 4. Convert the unit to a String.
  const unitName = ToString(unit);
  // 5. Check both, and return the phrase as parts.
  return FormatRelativeTimeToParts(relativeTimeFormat, number, unitName);
}
