import { RequireInternalSlot, type Value } from '../../../../abstract-ops/index.ts';
import {
  AddDurations,
  CreateNegatedTemporalDuration,
  durationFromFields,
  DurationKind,
  mapDuration,
  ToTemporalPartialDurationRecord,
} from '../../../../abstract-ops/temporal/index.ts';

/**
 * A copy with some fields replaced.
 * @spec 7.3.15 https://tc39.es/proposal-temporal/#sec-temporal.duration.prototype.with
 */
export function Duration_prototype_with(duration: Value, temporalDurationLike: Value): Value {
  // 1-2. Durations only.
  RequireInternalSlot(duration, DurationKind);
  // 3. At least one field must be there.
  const partial = ToTemporalPartialDurationRecord(temporalDurationLike);
  // 4-23. The others are kept.
  const fields = { ...duration.data, ...partial };
  // 24. The new fields must agree in sign with the old.
  return durationFromFields(fields);
}

/**
 * The same length in the other direction.
 * @spec 7.3.16 https://tc39.es/proposal-temporal/#sec-temporal.duration.prototype.negated
 */
export function Duration_prototype_negated(duration: Value): Value {
  // 1-2. Durations only.
  RequireInternalSlot(duration, DurationKind);
  // 3. A zero stays positive.
  return CreateNegatedTemporalDuration(duration);
}

/**
 * The same length, forwards.
 * @spec 7.3.17 https://tc39.es/proposal-temporal/#sec-temporal.duration.prototype.abs
 */
export function Duration_prototype_abs(duration: Value): Value {
  // 1-2. Durations only.
  RequireInternalSlot(duration, DurationKind);
  // 3. A new object even if nothing changes.
  return mapDuration(duration, Math.abs);
}

/**
 * The sum of two durations.
 * @spec 7.3.18 https://tc39.es/proposal-temporal/#sec-temporal.duration.prototype.add
 */
export function Duration_prototype_add(duration: Value, other: Value): Value {
  // 1-2. Durations only.
  RequireInternalSlot(duration, DurationKind);
  // 3. Neither may have years, months or weeks.
  return AddDurations('add', duration, other);
}

/**
 * The difference of two durations.
 * @spec 7.3.19 https://tc39.es/proposal-temporal/#sec-temporal.duration.prototype.subtract
 */
export function Duration_prototype_subtract(duration: Value, other: Value): Value {
  // 1-2. Durations only.
  RequireInternalSlot(duration, DurationKind);
  // 3. Neither may have years, months or weeks.
  return AddDurations('subtract', duration, other);
}
