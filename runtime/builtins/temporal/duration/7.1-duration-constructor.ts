import { type Arguments, type JSObject, type Value } from '../../../../abstract-ops/index.ts';
import {
  DURATION_FIELDS,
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
  // 1. `from` is the way to convert.
  if (newTarget === undefined) throw needsNewError('Duration');
  // 2-11. In the order given. A fraction is an error, not rounded.
  const fields: PartialDuration = {};
  for (const [index, field] of DURATION_FIELDS.entries()) {
    const value = args[index];
    fields[field] = value === undefined ? 0 : ToIntegerIfIntegral(value);
  }
  // 12. Checks the signs and sizes.
  return durationFromFields(fields, newTarget);
}
