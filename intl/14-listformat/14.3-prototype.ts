import {
  CreateDataPropertyOrThrow,
  intrinsic,
  OrdinaryObjectCreate,
  RequireInternalSlot,
  type Value,
} from '../../abstract-ops/index.ts';
import { ListFormatKind } from './14.4-instances.ts';
import {
  FormatList,
  FormatListToParts,
  StringListFromIterable,
} from './14.5-abstract-operations.ts';

/**
 * Reports the settings in force.
 * @spec 14.3.2 https://tc39.es/ecma402/#sec-Intl.ListFormat.prototype.resolvedoptions
 */
export function Intl_ListFormat_prototype_resolvedOptions(lf: Value): Value {
  // 1-2. Throw a TypeError unless `this` is an Intl.ListFormat.
  RequireInternalSlot(lf, ListFormatKind);
  // 3. Create a new plain object for the options.
  const options = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 4. Go through the properties to report.
  for (const propertyKey of ['locale', 'type', 'style'] as const) {
    // 4.a-4.b. Read the slot of the same name.
    const value = lf.data[propertyKey];
    // 4.d. Add its value as a property.
    CreateDataPropertyOrThrow(options, propertyKey, value);
  }
  // 5. Return the options, which are only a copy of the settings.
  return options;
}

/**
 * Joins the strings of an iterable.
 * @spec 14.3.3 https://tc39.es/ecma402/#sec-Intl.ListFormat.prototype.format
 */
export function Intl_ListFormat_prototype_format(lf: Value, list: Value): Value {
  // 1-2. Throw a TypeError unless `this` is an Intl.ListFormat.
  RequireInternalSlot(lf, ListFormatKind);
  // 3. Read all the items.
  const stringList = StringListFromIterable(list);
  // 4. Join them into one String.
  return FormatList(lf, stringList);
}

/**
 * The same text as `format` gives, with the items apart from what joins them.
 * @spec 14.3.4 https://tc39.es/ecma402/#sec-Intl.ListFormat.prototype.formatToParts
 */
export function Intl_ListFormat_prototype_formatToParts(lf: Value, list: Value): Value {
  // 1-2. Throw a TypeError unless `this` is an Intl.ListFormat.
  RequireInternalSlot(lf, ListFormatKind);
  // 3. Read all the items.
  const stringList = StringListFromIterable(list);
  // 4. Join them, and return the parts.
  return FormatListToParts(lf, stringList);
}
