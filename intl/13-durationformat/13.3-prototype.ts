import {
  ArrayCreate,
  CreateDataPropertyOrThrow,
  intrinsic,
  joinStringList,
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
  // 1-2. Duration formats only.
  RequireInternalSlot(df, DurationFormatKind);
  // 3. A new object each time.
  const options = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 4-4.b. The rows of the table.
  const { locale, numberingSystem, style, units, fractionalDigits } = df.data;
  const rows = { locale, numberingSystem, style, ...units, fractionalDigits };
  for (const [propertyKey, value] of Object.entries(rows)) {
    // 4.c. Only the number of digits can be missing.
    if (value === undefined) continue;
    // 4.c.i-4.c.ii. Numbers need no converting.
    // 4.c.iii. A unit's record becomes two properties.
    if (typeof value === 'object') {
      // 4.c.iii.3-4.c.iii.5. "fractional" is internal, and would not be accepted back.
      CreateDataPropertyOrThrow(
        options,
        propertyKey,
        value.style === 'fractional' ? 'numeric' : value.style,
      );
      // 4.c.iii.6-4.c.iii.7. Its other half.
      CreateDataPropertyOrThrow(options, `${propertyKey}Display`, value.display);
    } else {
      // 4.c.iv. As it is.
      CreateDataPropertyOrThrow(options, propertyKey, value);
    }
  }
  // 5. In the table's order.
  return options;
}

/**
 * Writes a duration. Units are never balanced: 90 minutes stay 90 minutes.
 * @spec 13.3.3 https://tc39.es/ecma402/#sec-Intl.DurationFormat.prototype.format
 * @spec 15.10.1 https://tc39.es/proposal-temporal/#sec-Intl.DurationFormat.prototype.format
 */
export function Intl_DurationFormat_prototype_format(df: Value, duration: Value): Value {
  // 1-2. Duration formats only.
  RequireInternalSlot(df, DurationFormatKind);
  // 3-4. All the fields are read and checked first.
  // Temporal: a Temporal.Duration or a string will do too.
  const parts = PartitionDurationFormatPattern(df, ToTemporalDuration(duration));
  // 5-7. Types and units are dropped.
  return joinStringList(
    parts.map((part) => part.value),
    '',
  );
}

/**
 * The same text as `format` gives, as an array of `{ type, value, unit }` objects.
 * @spec 13.3.4 https://tc39.es/ecma402/#sec-Intl.DurationFormat.prototype.formatToParts
 * @spec 15.10.2 https://tc39.es/proposal-temporal/#sec-Intl.DurationFormat.prototype.formatToParts
 */
export function Intl_DurationFormat_prototype_formatToParts(df: Value, duration: Value): Value {
  // 1-2. Duration formats only.
  RequireInternalSlot(df, DurationFormatKind);
  // 3-4. All the fields are read and checked first.
  // Temporal: a Temporal.Duration or a string will do too.
  const parts = PartitionDurationFormatPattern(df, ToTemporalDuration(duration));
  // 5. Of the current realm.
  const result = ArrayCreate(0);
  // 6. The loop does the counting.
  // 7. An object for each.
  for (const [n, part] of parts.entries()) {
    // 7.a-7.c. Plain data.
    const obj = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
    CreateDataPropertyOrThrow(obj, 'type', part.type);
    CreateDataPropertyOrThrow(obj, 'value', part.value);
    // 7.d. What stands between units belongs to none.
    if (part.unit !== undefined) CreateDataPropertyOrThrow(obj, 'unit', part.unit);
    // 7.e-7.f. Defined, so no setter runs.
    CreateDataPropertyOrThrow(result, String(n), obj);
  }
  // 8. Empty if no unit is shown.
  return result;
}
