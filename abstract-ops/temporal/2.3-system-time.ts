// The current time, for Temporal.Now and for Date alike.
import {
  agent,
  floorToMilliseconds,
  MAX_TIME_VALUE,
  rangeError,
  SystemTimeZoneIdentifier,
  type Value,
} from '../index.ts';
import {
  GetISODateTimeFor,
  type ISODateTime,
  type TimeZoneIdentifier,
  ToTemporalTimeZoneIdentifier,
} from './index.ts';

/** What the embedder's clock says, in milliseconds, brought into the range of time values. */
function readClock(): number {
  const ms = agent.record.hooks.now();
  if (Number.isNaN(ms)) throw rangeError("The time is unknown: the realm's clock gave NaN");
  return Math.min(Math.max(ms, -MAX_TIME_VALUE), MAX_TIME_VALUE);
}

/**
 * Reads the embedder's clock. The realms of an agent share it, so no global object is passed.
 * @spec 2.3.1 https://tc39.es/proposal-temporal/#sec-hostsystemutcepochnanoseconds
 */
export function HostSystemUTCEpochNanoseconds(): bigint {
  // 1-2. Read the host's clock. A reading out of range stops at the limit.
  const ms = readClock();
  const wholeMs = Math.floor(ms);
  // A fraction is kept, but never rounded up into the next millisecond.
  const fractionNs = Math.min(Math.round((ms - wholeMs) * 1e6), 999_999);
  return BigInt(wholeMs) * 1_000_000n + BigInt(fractionNs);
}

/**
 * The current time, as a time value.
 * @spec 2.3.2 https://tc39.es/proposal-temporal/#sec-temporal-systemutcepochmilliseconds
 */
export function SystemUTCEpochMilliseconds(): number {
  // Fast path: the clock counts milliseconds already. Adding zero gets rid of -0.
  if (agent.fastPaths) return Math.floor(readClock()) + 0;
  // 1-2. Read the clock in nanoseconds.
  const nowNs = HostSystemUTCEpochNanoseconds();
  // 3. Round the time down to milliseconds.
  return floorToMilliseconds(nowNs);
}

/**
 * The current time, as an exact time.
 * @spec 2.3.3 https://tc39.es/proposal-temporal/#sec-temporal-systemutcepochnanoseconds
 */
export function SystemUTCEpochNanoseconds(): bigint {
  // 1-3. Return the clock's time in nanoseconds.
  return HostSystemUTCEpochNanoseconds();
}

/**
 * What the clocks of a zone show now.
 * @spec 2.3.4 https://tc39.es/proposal-temporal/#sec-temporal-systemdatetime
 */
export function SystemDateTime(temporalTimeZoneLike: Value): ISODateTime {
  let timeZone: TimeZoneIdentifier;
  // 1-1.a. No time zone is given: use the realm's.
  if (temporalTimeZoneLike === undefined) {
    timeZone = SystemTimeZoneIdentifier();
  } else {
    // 2.a. Convert the argument to a time zone identifier.
    timeZone = ToTemporalTimeZoneIdentifier(temporalTimeZoneLike);
  }
  // 3. Read the current exact time.
  const epochNs = SystemUTCEpochNanoseconds();
  // 4. Return the date and time that the zone's clocks show.
  return GetISODateTimeFor(timeZone, epochNs);
}
