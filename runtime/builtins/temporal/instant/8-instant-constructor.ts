import {
  type Arguments,
  builtinConstructor,
  type JSObject,
  method,
  ToBigInt,
  ToNumber,
  type Value,
} from '../../../../abstract-ops/index.ts';
import {
  CompareEpochNanoseconds,
  CreateTemporalInstant,
  type Instant,
  needsNewError,
  requireValidEpochNanoseconds,
  ToTemporalInstant,
} from '../../../../abstract-ops/temporal/index.ts';
import { NumberToBigInt } from '../../21-numbers-and-dates/21.2-bigint.ts';

export const instantConstructorDefinition = builtinConstructor({
  name: 'Instant',
  length: 1,
  steps: InstantConstructor,
  prototype: '%Temporal.Instant.prototype%',
  properties: () => [
    method('from', 1, Instant_from),
    method('fromEpochMilliseconds', 1, Instant_fromEpochMilliseconds),
    method('fromEpochNanoseconds', 1, Instant_fromEpochNanoseconds),
    method('compare', 2, Instant_compare),
  ],
});

/**
 * Makes an Instant from nanoseconds since the epoch.
 * @spec 8.1.1 https://tc39.es/proposal-temporal/#sec-temporal.instant
 */
function InstantConstructor([value]: Arguments, newTarget: JSObject | undefined): Instant {
  // 1. Calling it without `new` is a TypeError.
  if (newTarget === undefined) throw needsNewError('Instant');
  // 2. A Number is refused: it has too few digits.
  const epochNanoseconds = ToBigInt(value);
  // 3. Check that the exact time is in range.
  requireValidEpochNanoseconds(epochNanoseconds);
  // 4. Create the Instant, which may be of a subclass.
  return CreateTemporalInstant(epochNanoseconds, newTarget);
}

/**
 * Converts an ISO string, an Instant or a ZonedDateTime.
 * @spec 8.2.2 https://tc39.es/proposal-temporal/#sec-temporal.instant.from
 */
function Instant_from(_thisValue: Value, item: Value): Instant {
  // 1. Convert the item to an Instant, which is always a new object.
  return ToTemporalInstant(item);
}

/**
 * Makes an Instant from a time value, such as `Date.now()` gives.
 * @spec 8.2.3 https://tc39.es/proposal-temporal/#sec-temporal.instant.fromepochmilliseconds
 */
function Instant_fromEpochMilliseconds(_thisValue: Value, value: Value): Instant {
  // 1-2. Convert the milliseconds to a BigInt. A fraction is a RangeError.
  const epochMilliseconds = NumberToBigInt(ToNumber(value));
  // 3. Turn the milliseconds into nanoseconds, exactly.
  const epochNanoseconds = epochMilliseconds * 1_000_000n;
  // 4. Check that the exact time is in range.
  requireValidEpochNanoseconds(epochNanoseconds);
  // 5. Make an Instant, never one of a subclass.
  return CreateTemporalInstant(epochNanoseconds);
}

/**
 * The constructor's work, without `new`.
 * @spec 8.2.4 https://tc39.es/proposal-temporal/#sec-temporal.instant.fromepochnanoseconds
 */
function Instant_fromEpochNanoseconds(_thisValue: Value, value: Value): Instant {
  // 1. A Number is refused: it has too few digits.
  const epochNanoseconds = ToBigInt(value);
  // 2. Check that the exact time is in range.
  requireValidEpochNanoseconds(epochNanoseconds);
  // 3. Make an Instant, never one of a subclass.
  return CreateTemporalInstant(epochNanoseconds);
}

/**
 * Orders two instants, as `sort` needs.
 * @spec 8.2.5 https://tc39.es/proposal-temporal/#sec-temporal.instant.compare
 */
function Instant_compare(_thisValue: Value, one: Value, two: Value): number {
  // 1. Convert the first argument to an Instant.
  const first = ToTemporalInstant(one);
  // 2. Convert the second argument to an Instant.
  const second = ToTemporalInstant(two);
  // 3. Compare the two instants. The result is negative if the first is earlier.
  return CompareEpochNanoseconds(first.data.epochNanoseconds, second.data.epochNanoseconds);
}
