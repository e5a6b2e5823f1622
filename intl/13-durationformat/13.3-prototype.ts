import {
  ArrayCreate,
  CreateDataPropertyOrThrow,
  intrinsic,
  joinStrings,
  OrdinaryObjectCreate,
  RequireInternalSlot,
  type Value,
} from '../../abstract-ops/index.ts';
import { ToTemporalDuration } from '../../abstract-ops/temporal/index.ts';
import { DurationFormatKind } from './13.4-instances.ts';
import { PartitionDurationFormatPattern } from './13.5-formatting.ts';

/**
 * Reports the settings in force, with two properties for each unit.
 * @spec 13.3.2 https://tc39.es/ecma402/#sec-Intl.DurationFormat.prototype.resolvedOptions
 */
export function Intl_DurationFormat_prototype_resolvedOptions(df: Value): Value {
  // 1-2. Throw a TypeError unless `this` is an Intl.DurationFormat.
  RequireInternalSlot(df, DurationFormatKind);
  // 3. Create a new plain object for the options.
  const options = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  const { locale, numberingSystem, style, units, fractionalDigits } = df.data;
  const rows = { locale, numberingSystem, style, ...units, fractionalDigits };
  // 4. Go through the properties to report.
  for (const row of Object.entries(rows)) {
    // 4.a. Take the property's name.
    let propertyKey = row[0];
    // 4.b. Take the value of its slot.
    let value = row[1];
    // 4.c. The slot has a value. Only the number of digits can be missing.
    if (value !== undefined) {
      // 4.c.i-4.c.ii.1. Host: a count of digits is a Number already, and a value's type tells how to convert it.
      // 4.c.iii. The value is a unit's record, which becomes two properties.
      if (typeof value === 'object') {
        // 4.c.iii.3. Take the unit's style.
        let unitStyle = value.style;
        // 4.c.iii.4-4.c.iii.4.b. The style is "fractional", which is internal: report "numeric".
        if (unitStyle === 'fractional') unitStyle = 'numeric';
        // 4.c.iii.5. Add the style as a property.
        CreateDataPropertyOrThrow(options, propertyKey, unitStyle);
        // 4.c.iii.6. Name the second property, such as `hoursDisplay`.
        propertyKey += 'Display';
        // 4.c.iii.7. Its value says whether the unit is shown when it is zero.
        value = value.display;
      }
      // 4.c.iv. Add the property.
      CreateDataPropertyOrThrow(options, propertyKey, value);
    }
  }
  // 5. Return the options, which are only a copy of the settings.
  return options;
}

/**
 * Writes a duration. Units are never balanced: 90 minutes stay 90 minutes.
 * @spec 13.3.3 https://tc39.es/ecma402/#sec-Intl.DurationFormat.prototype.format
 * @spec 15.10.1 https://tc39.es/proposal-temporal/#sec-Intl.DurationFormat.prototype.format
 */
export function Intl_DurationFormat_prototype_format(df: Value, duration: Value): Value {
  // 1-2. Throw a TypeError unless `this` is an Intl.DurationFormat.
  RequireInternalSlot(df, DurationFormatKind);
  // 3. Read and check the duration. Temporal also allows a Temporal.Duration or a String.
  const record = ToTemporalDuration(duration);
  // 4. Write the duration as parts.
  const parts = PartitionDurationFormatPattern(df, record);
  // 5. Start with an empty String.
  let result = '';
  // 6. Go through the parts.
  for (const part of parts) {
    // 6.a. Append the part's text.
    result = joinStrings(result, part.value);
  }
  // 7. Return the whole text.
  return result;
}

/**
 * The same text as `format` gives, as an array of `{ type, value, unit }` objects.
 * @spec 13.3.4 https://tc39.es/ecma402/#sec-Intl.DurationFormat.prototype.formatToParts
 * @spec 15.10.2 https://tc39.es/proposal-temporal/#sec-Intl.DurationFormat.prototype.formatToParts
 */
export function Intl_DurationFormat_prototype_formatToParts(df: Value, duration: Value): Value {
  // 1-2. Throw a TypeError unless `this` is an Intl.DurationFormat.
  RequireInternalSlot(df, DurationFormatKind);
  // 3. Read and check the duration. Temporal also allows a Temporal.Duration or a String.
  const record = ToTemporalDuration(duration);
  // 4. Write the duration as parts.
  const parts = PartitionDurationFormatPattern(df, record);
  // 5. Create an empty array.
  const result = ArrayCreate(0);
  // 6. Start at index 0.
  let n = 0;
  // 7. Go through the parts.
  for (const part of parts) {
    // 7.a. Create a plain object for the part.
    const partObj = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
    // 7.b. Give it the part's type.
    CreateDataPropertyOrThrow(partObj, 'type', part.type);
    // 7.c. Give it the part's text.
    CreateDataPropertyOrThrow(partObj, 'value', part.value);
    // 7.d. The part belongs to a unit: name the unit too.
    if (part.unit !== undefined) CreateDataPropertyOrThrow(partObj, 'unit', part.unit);
    // 7.e. Put the object in the array. No setter runs.
    CreateDataPropertyOrThrow(result, String(n), partObj);
    // 7.f. Move to the next index.
    n++;
  }
  // 8. Return the array of parts.
  return result;
}
