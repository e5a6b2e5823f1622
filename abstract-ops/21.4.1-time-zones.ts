// Local time. The rules of named zones are in intl/time-zones/, reached through the realm's library.
import { currentRealm } from './9.4-execution-contexts.ts';
import { agent, chargeSteps } from './9.6-agents.ts';
import {
  floorToMilliseconds,
  GetUTCEpochNanoseconds,
  MAX_TIME_VALUE,
  msPerDay,
  msPerMinute,
} from './21.4.1-time-values.ts';
import { describe } from './describe.ts';
import { rangeError } from './errors.ts';
import {
  type ISODateTime,
  parseUTCOffset,
  TimeValueToISODateTimeRecord,
} from './temporal/index.ts';

export interface TimeZoneIdentifierRecord {
  readonly identifier: string;
  readonly primaryIdentifier: string;
}

/** A stretch of time, from `start` up to `end` in epoch milliseconds, in which no clock is reset. */
export interface TimeZonePeriod {
  readonly start: number;
  readonly end: number;
  readonly offsetMs: number;
  readonly isDaylight: boolean;
}

export interface NamedTimeZone {
  periodAt(time: number): TimeZonePeriod;
  possibleInstants(wallTime: number): number[];
  firstInstantPast(wallTime: number): number;
  nextTransition(time: number): number | undefined;
  previousTransition(time: number): number | undefined;
}

export interface TimeZoneDatabase {
  find(name: string): TimeZoneIdentifierRecord | undefined;
  named(identifier: string): NamedTimeZone;
}

const nsPerMs = 1_000_000n;

/**
 * The exact times at which a zone's clocks show these fields: none in a gap, two in an overlap.
 * @spec 21.4.1.20 https://tc39.es/ecma262/#sec-getnamedtimezoneepochnanoseconds
 * @spec 14.6.3 https://tc39.es/proposal-temporal/#sec-getnamedtimezoneepochnanoseconds
 */
export function GetNamedTimeZoneEpochNanoseconds(
  timeZoneIdentifier: string,
  isoDateTime: ISODateTime,
): bigint[] {
  // Temporal: the nine fields come in one record.
  // 2. Read the wall-clock time as if it were UTC.
  const wallNanoseconds = GetUTCEpochNanoseconds(isoDateTime);
  const wallTime = floorToMilliseconds(wallNanoseconds);
  // 3. List the instants at which the zone's clocks showed that time.
  return namedZone(timeZoneIdentifier)
    .possibleInstants(wallTime)
    .map((instant) => wallNanoseconds + BigInt(instant - wallTime) * nsPerMs);
}

/**
 * How far a zone's clocks are ahead of UTC at an exact time.
 * @spec 21.4.1.21 https://tc39.es/ecma262/#sec-getnamedtimezoneoffsetnanoseconds
 */
export function GetNamedTimeZoneOffsetNanoseconds(
  timeZoneIdentifier: string,
  epochNanoseconds: bigint,
): number {
  // 2. Look up the zone's offset at that instant.
  return (
    namedZone(timeZoneIdentifier).periodAt(floorToMilliseconds(epochNanoseconds)).offsetMs * 1e6
  );
}

/** The rules for a name that is known to be available. */
export function namedZone(timeZoneIdentifier: string): NamedTimeZone {
  return currentRealm().library.timeZones.named(timeZoneIdentifier);
}

/**
 * The zone that local time is in.
 * @spec 21.4.1.24 https://tc39.es/ecma262/#sec-systemtimezoneidentifier
 * @spec 14.6.4 https://tc39.es/proposal-temporal/#sec-systemtimezoneidentifier
 */
export function SystemTimeZoneIdentifier(): string {
  // Temporal: the hook must give the normal spelling, so +05:30 and not +0530.
  // 1. Never: this engine has zones other than UTC.
  // 2. Ask the host for its zone the first time, and keep the answer.
  const systemTimeZoneString = (agent.record.timeZone ??= agent.record.hooks.timeZone());
  // 3. Return the zone, which never changes for an agent.
  return systemTimeZoneString;
}

/**
 * What the local clock shows at a time value.
 * @spec 21.4.1.25 https://tc39.es/ecma262/#sec-localtime
 * @spec 14.6.6 https://tc39.es/proposal-temporal/#sec-localtime
 */
export function LocalTime(tv: number): number {
  // 1. Get the host's time zone, a name or a fixed offset.
  const systemTimeZoneIdentifier = SystemTimeZoneIdentifier();
  // Fast path: an offset holds for the whole of its period.
  if (agent.fastPaths) return tv + localPeriodAt(tv).offsetMs;
  let offsetNs: number;
  // Temporal: one parse stands for the test and the reading of an offset, to the same effect.
  // 2. The zone is a fixed offset, such as +05:30.
  if (IsTimeZoneOffsetString(systemTimeZoneIdentifier)) {
    // 2.a. Read the offset from its text.
    offsetNs = ParseTimeZoneOffsetString(systemTimeZoneIdentifier);
  } else {
    // 3.a. Look up the named zone's offset at that instant.
    offsetNs = GetNamedTimeZoneOffsetNanoseconds(systemTimeZoneIdentifier, BigInt(tv) * 1_000_000n);
  }
  // 4. Cut the offset to whole milliseconds.
  const offsetMs = Math.trunc(offsetNs / 1e6);
  // 5. Add the offset to get local time.
  return tv + offsetMs;
}

/**
 * The time value at which the local clock shows `t`.
 * @spec 21.4.1.26 https://tc39.es/ecma262/#sec-utc-t
 * @spec 14.6.7 https://tc39.es/proposal-temporal/#sec-utc-t
 */
export function UTC(t: number): number {
  // 1. The time is not finite, or too far out for any offset to mend: the result is NaN.
  if (!Number.isFinite(t) || Math.abs(t) > MAX_TIME_VALUE + msPerDay) return NaN;
  // 2. Get the host's time zone, a name or a fixed offset.
  const systemTimeZoneIdentifier = SystemTimeZoneIdentifier();
  // Fast path: far from any transition there is neither gap nor overlap.
  const steadyOffsetMs = agent.fastPaths ? steadyOffsetAround(t) : undefined;
  if (steadyOffsetMs !== undefined) return t - steadyOffsetMs;
  let offsetNs: number;
  // Temporal: one parse stands for the test and the reading of an offset, to the same effect.
  // 3. The zone is a fixed offset, such as +05:30.
  if (IsTimeZoneOffsetString(systemTimeZoneIdentifier)) {
    // 3.a. Read the offset from its text.
    offsetNs = ParseTimeZoneOffsetString(systemTimeZoneIdentifier);
  } else {
    // 4.a. List the instants at which the zone's clocks showed this time.
    const possibleInstants = instantsAtLocalTime(systemTimeZoneIdentifier, t);
    let disambiguatedInstant: bigint;
    // 4.c. The clock did show this time.
    if (possibleInstants.length > 0) {
      // 4.c.i. If it did so twice, the first counts.
      disambiguatedInstant = possibleInstants[0];
    } else {
      // 4.d.ii. Back out of the gap. Any time just before it has the same offset as the last.
      let possibleInstantsBefore: bigint[] = [];
      for (let before = t; possibleInstantsBefore.length === 0; before -= msPerMinute) {
        possibleInstantsBefore = instantsAtLocalTime(systemTimeZoneIdentifier, before);
      }
      // 4.d.iii. Take the last instant before the clocks jumped.
      disambiguatedInstant = possibleInstantsBefore[possibleInstantsBefore.length - 1];
    }
    // 4.e. Look up the offset at the chosen instant.
    offsetNs = GetNamedTimeZoneOffsetNanoseconds(systemTimeZoneIdentifier, disambiguatedInstant);
  }
  // 5. Cut the offset to whole milliseconds.
  const offsetMs = Math.trunc(offsetNs / 1e6);
  // 6. Subtract the offset to get UTC.
  return t - offsetMs;
}

type LocalPeriod = Omit<TimeZonePeriod, 'isDaylight'>;

/** Programs mostly ask about times that are close together, so the last answer is kept. */
function localPeriodAt(tv: number): LocalPeriod {
  const { localPeriod } = agent.record;
  if (localPeriod.start <= tv && tv < localPeriod.end) return localPeriod;
  const { start, end, offsetMs } = periodOf(SystemTimeZoneIdentifier(), tv);
  return (agent.record.localPeriod = { start, end, offsetMs });
}

function periodOf(timeZone: string, tv: number): LocalPeriod {
  if (timeZone === 'UTC') return { start: -Infinity, end: Infinity, offsetMs: 0 };
  if (!IsTimeZoneOffsetString(timeZone)) return namedZone(timeZone).periodAt(tv);
  const offsetMs = Math.trunc(ParseTimeZoneOffsetString(timeZone) / 1e6);
  return { start: -Infinity, end: Infinity, offsetMs };
}

/** The local offset, if it is the same for a day either side of `t`. No offset is that large. */
function steadyOffsetAround(t: number): number | undefined {
  const { start, end, offsetMs } = localPeriodAt(t);
  return start <= t - msPerDay && t + msPerDay < end ? offsetMs : undefined;
}

function instantsAtLocalTime(timeZoneIdentifier: string, t: number): bigint[] {
  chargeSteps(1);
  return GetNamedTimeZoneEpochNanoseconds(timeZoneIdentifier, TimeValueToISODateTimeRecord(t));
}

/**
 * Tells a fixed offset from the name of a zone.
 * @spec 21.4.1.33.1 https://tc39.es/ecma262/#sec-istimezoneoffsetstring
 * @spec 14.6.10 https://tc39.es/proposal-temporal/#sec-isoffsettimezoneidentifier
 */
export function IsTimeZoneOffsetString(offsetString: string): boolean {
  // Temporal: it is called IsOffsetTimeZoneIdentifier, and seconds are no longer allowed.
  // 1. Try to parse the text as an offset, such as +01 or -23:59.
  const parseResult = parseUTCOffset(offsetString, false);
  // 2. It does not parse: it is no offset.
  if (parseResult === undefined) return false;
  // 3. The text is an offset.
  return true;
}

/**
 * Reads a fixed offset as nanoseconds.
 * @spec 21.4.1.33.2 https://tc39.es/ecma262/#sec-parsetimezoneoffsetstring
 * @spec 14.6.11 https://tc39.es/proposal-temporal/#sec-parsedatetimeutcoffset
 */
export function ParseTimeZoneOffsetString(offsetString: string): number {
  // 1. Parse the offset, which may have seconds and a fraction.
  const parsed = parseUTCOffset(offsetString, true);
  // Temporal: it is called ParseDateTimeUTCOffset, and the text may come straight from a program.
  if (parsed === undefined) {
    throw rangeError(`${describe(offsetString)} is not a UTC offset such as +05:30`);
  }
  // 4-12.b. Parser: it has read the sign, the hours and the minutes, which are 0 if left out.
  const { sign, hours, minutes } = parsed;
  let seconds: number;
  // 13-13.a. The offset has no seconds: count 0.
  if (parsed.seconds === undefined) seconds = 0;
  // 14.a-14.b. Take the seconds that were written.
  else seconds = parsed.seconds;
  let nanoseconds: number;
  // 15-15.a. The offset has no fraction: count 0.
  if (parsed.fraction === undefined) nanoseconds = 0;
  // 16.a-16.d. Pad the fraction to nine digits, and read it as nanoseconds.
  else nanoseconds = Number(parsed.fraction.padEnd(9, '0'));
  // 17. Add the parts up as nanoseconds. Adding zero keeps -00:00 from giving -0.
  return sign * (((hours * 60 + minutes) * 60 + seconds) * 1e9 + nanoseconds) + 0;
}
