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
  // 1-2. Relative time formats only.
  RequireInternalSlot(relativeTimeFormat, RelativeTimeFormatKind);
  // 3. A new object each time.
  const options = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 4-4.d. Each property has the name of its slot.
  for (const propertyKey of ['locale', 'style', 'numeric', 'numberingSystem'] as const) {
    CreateDataPropertyOrThrow(options, propertyKey, relativeTimeFormat.data[propertyKey]);
  }
  // 5. In the table's order.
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
  // 1-2. Relative time formats only.
  RequireInternalSlot(relativeTimeFormat, RelativeTimeFormatKind);
  // 3-5. Both are converted before either is checked.
  return FormatRelativeTime(relativeTimeFormat, ToNumber(value), ToString(unit));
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
  // 1-2. Relative time formats only.
  RequireInternalSlot(relativeTimeFormat, RelativeTimeFormatKind);
  // 3-5. Both are converted before either is checked.
  return FormatRelativeTimeToParts(relativeTimeFormat, ToNumber(value), ToString(unit));
}
