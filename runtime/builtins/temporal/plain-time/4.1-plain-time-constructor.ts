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
  // 1. Conversion is the job of `from`.
  if (newTarget === undefined) throw needsNewError('PlainTime');
  // 2-7. Converted in order, and a missing field is zero.
  const [hour, minute, second, millisecond, microsecond, nanosecond] = [0, 1, 2, 3, 4, 5].map(
    (index) => (args[index] === undefined ? 0 : ToIntegerWithTruncation(args[index])),
  );
  // 8. The constructor never constrains.
  if (!IsValidTime(hour, minute, second, millisecond, microsecond, nanosecond)) {
    throw invalidTimeError(hour, minute, second, millisecond, microsecond, nanosecond);
  }
  // 9. Known to be valid now.
  const time = CreateTimeRecord(hour, minute, second, millisecond, microsecond, nanosecond);
  // 10. Reading the prototype can run guest code.
  return CreateTemporalTime(time, newTarget);
}
