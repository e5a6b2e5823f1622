import type { Arguments, JSObject, Value } from '../../../../abstract-ops/index.ts';
import {
  durationFromFields,
  needsNewError,
  type PartialDuration,
  ToIntegerIfIntegral,
} from '../../../../abstract-ops/temporal/index.ts';

/**
 * Makes a duration from up to ten integers, years first.
 * @spec 7.1.1 https://tc39.es/proposal-temporal/#sec-temporal.duration
 */
export function DurationConstructor(args: Arguments, newTarget: JSObject | undefined): Value {
  // 1. Calling it without `new` is a TypeError.
  if (newTarget === undefined) throw needsNewError('Duration');
  const fields: PartialDuration = {};
  // 2. The years are omitted: use zero. Otherwise they must be a whole number.
  if (args[0] === undefined) fields.years = 0;
  else fields.years = ToIntegerIfIntegral(args[0]);
  // 3. The months are omitted: use zero. Otherwise they must be a whole number.
  if (args[1] === undefined) fields.months = 0;
  else fields.months = ToIntegerIfIntegral(args[1]);
  // 4. The weeks are omitted: use zero. Otherwise they must be a whole number.
  if (args[2] === undefined) fields.weeks = 0;
  else fields.weeks = ToIntegerIfIntegral(args[2]);
  // 5. The days are omitted: use zero. Otherwise they must be a whole number.
  if (args[3] === undefined) fields.days = 0;
  else fields.days = ToIntegerIfIntegral(args[3]);
  // 6. The hours are omitted: use zero. Otherwise they must be a whole number.
  if (args[4] === undefined) fields.hours = 0;
  else fields.hours = ToIntegerIfIntegral(args[4]);
  // 7. The minutes are omitted: use zero. Otherwise they must be a whole number.
  if (args[5] === undefined) fields.minutes = 0;
  else fields.minutes = ToIntegerIfIntegral(args[5]);
  // 8. The seconds are omitted: use zero. Otherwise they must be a whole number.
  if (args[6] === undefined) fields.seconds = 0;
  else fields.seconds = ToIntegerIfIntegral(args[6]);
  // 9. The milliseconds are omitted: use zero. Otherwise they must be a whole number.
  if (args[7] === undefined) fields.milliseconds = 0;
  else fields.milliseconds = ToIntegerIfIntegral(args[7]);
  // 10. The microseconds are omitted: use zero. Otherwise they must be a whole number.
  if (args[8] === undefined) fields.microseconds = 0;
  else fields.microseconds = ToIntegerIfIntegral(args[8]);
  // 11. The nanoseconds are omitted: use zero. Otherwise they must be a whole number.
  if (args[9] === undefined) fields.nanoseconds = 0;
  else fields.nanoseconds = ToIntegerIfIntegral(args[9]);
  // 12. Create the Duration, checking its signs and sizes.
  return durationFromFields(fields, newTarget);
}
