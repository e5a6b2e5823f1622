// What `compare`, `round` and `total` share in dealing with their `relativeTo` option.
import { rangeError, type ThrowCompletion } from '../../../../abstract-ops/index.ts';
import {
  AddZonedDateTime,
  type Duration,
  type TemporalUnit,
  ToInternalDurationRecord,
  type ZonedDateTime,
} from '../../../../abstract-ops/temporal/index.ts';

/** The exact time at which a duration ends, if it begins at `relativeTo`. */
export function zonedEndOf(duration: Duration, relativeTo: ZonedDateTime): bigint {
  const { epochNanoseconds, timeZone, calendar } = relativeTo.data;
  const internalDuration = ToInternalDurationRecord(duration);
  return AddZonedDateTime(epochNanoseconds, timeZone, calendar, internalDuration, 'constrain');
}

export function missingRelativeToError(unit: TemporalUnit): ThrowCompletion {
  return rangeError(`The relativeTo option is needed to tell how long a ${unit} is`);
}
