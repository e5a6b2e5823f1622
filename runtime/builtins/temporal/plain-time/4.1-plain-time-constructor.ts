import type { Arguments, JSObject } from '../../../../abstract-ops/index.ts';
import {
  CreateTemporalTime,
  CreateTimeRecord,
  invalidTimeError,
  IsValidTime,
  needsNewError,
  type PlainTime,
  ToIntegerWithTruncation,
} from '../../../../abstract-ops/temporal/index.ts';

/**
 * Makes a time of day from its fields, largest first.
 * @spec 4.1.1 https://tc39.es/proposal-temporal/#sec-temporal.plaintime
 */
export function PlainTimeConstructor(args: Arguments, newTarget: JSObject | undefined): PlainTime {
  // 1. Calling it without `new` is a TypeError.
  if (newTarget === undefined) throw needsNewError('PlainTime');
  let hour: number;
  // 2. The hour is omitted: use zero. Otherwise convert it to an integer.
  if (args[0] === undefined) hour = 0;
  else hour = ToIntegerWithTruncation(args[0]);
  let minute: number;
  // 3. The minute is omitted: use zero. Otherwise convert it to an integer.
  if (args[1] === undefined) minute = 0;
  else minute = ToIntegerWithTruncation(args[1]);
  let second: number;
  // 4. The second is omitted: use zero. Otherwise convert it to an integer.
  if (args[2] === undefined) second = 0;
  else second = ToIntegerWithTruncation(args[2]);
  let millisecond: number;
  // 5. The millisecond is omitted: use zero. Otherwise convert it to an integer.
  if (args[3] === undefined) millisecond = 0;
  else millisecond = ToIntegerWithTruncation(args[3]);
  let microsecond: number;
  // 6. The microsecond is omitted: use zero. Otherwise convert it to an integer.
  if (args[4] === undefined) microsecond = 0;
  else microsecond = ToIntegerWithTruncation(args[4]);
  let nanosecond: number;
  // 7. The nanosecond is omitted: use zero. Otherwise convert it to an integer.
  if (args[5] === undefined) nanosecond = 0;
  else nanosecond = ToIntegerWithTruncation(args[5]);
  // 8. There is no such time of day: throw a RangeError.
  if (!IsValidTime(hour, minute, second, millisecond, microsecond, nanosecond)) {
    throw invalidTimeError(hour, minute, second, millisecond, microsecond, nanosecond);
  }
  // 9. Gather the time's fields, now known to be valid, in a record.
  const time = CreateTimeRecord(hour, minute, second, millisecond, microsecond, nanosecond);
  // 10. Create the PlainTime, which may be of a subclass.
  return CreateTemporalTime(time, newTarget);
}
