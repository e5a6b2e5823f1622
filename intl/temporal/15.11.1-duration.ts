import { Construct, intrinsic, RequireInternalSlot, type Value } from '../../abstract-ops/index.ts';
import { DurationKind } from '../../abstract-ops/temporal/index.ts';
import type { DurationFormat } from '../13-durationformat/13.4-instances.ts';
import { PartitionDurationFormatPattern } from '../13-durationformat/13.5-formatting.ts';

/**
 * Writes a duration as a new Intl.DurationFormat would.
 * @spec 15.11.1.1 https://tc39.es/proposal-temporal/#sup-temporal.duration.prototype.tolocalestring
 */
export function Intl_Duration_prototype_toLocaleString(
  duration: Value,
  locales: Value,
  options: Value,
): Value {
  // 1-2. Check that `this` is a Temporal.Duration, or throw a TypeError.
  RequireInternalSlot(duration, DurationKind);
  // 3. Make a formatter with the built-in Intl.DurationFormat.
  const formatter = Construct(intrinsic('%Intl.DurationFormat%'), [locales, options]);
  // 4. Format the duration into parts.
  const parts = PartitionDurationFormatPattern(formatter as DurationFormat, duration);
  // 5. Start with an empty string.
  let result = '';
  // 6. Go through the formatted parts.
  for (const part of parts) {
    // 6.a. Append the part's text.
    result += part.value;
  }
  // 7. Return the whole text.
  return result;
}
