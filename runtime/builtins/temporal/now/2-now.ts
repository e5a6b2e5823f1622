import {
  builtinObject,
  type IntrinsicDefinitions,
  method,
  SystemTimeZoneIdentifier,
  toStringTag,
  type Value,
} from '../../../../abstract-ops/index.ts';
import {
  CreateTemporalDate,
  CreateTemporalDateTime,
  CreateTemporalInstant,
  CreateTemporalTime,
  CreateTemporalZonedDateTime,
  type Instant,
  type PlainDate,
  type PlainDateTime,
  type PlainTime,
  SystemDateTime,
  SystemUTCEpochNanoseconds,
  type TimeZoneIdentifier,
  ToTemporalTimeZoneIdentifier,
  type ZonedDateTime,
} from '../../../../abstract-ops/temporal/index.ts';

export const nowIntrinsics: IntrinsicDefinitions = {
  '%Temporal.Now%': builtinObject({
    properties: () => [
      method('timeZoneId', 0, Now_timeZoneId),
      method('instant', 0, Now_instant),
      method('plainDateTimeISO', 0, Now_plainDateTimeISO),
      method('zonedDateTimeISO', 0, Now_zonedDateTimeISO),
      method('plainDateISO', 0, Now_plainDateISO),
      method('plainTimeISO', 0, Now_plainTimeISO),
      toStringTag('Temporal.Now'),
    ],
  }),
};

/**
 * The identifier of the realm's zone.
 * @spec 2.2.1 https://tc39.es/proposal-temporal/#sec-temporal.now.timezoneid
 */
function Now_timeZoneId(): string {
  // 1. Return the name of the zone that Date uses for local time.
  return SystemTimeZoneIdentifier();
}

/**
 * The current exact time.
 * @spec 2.2.2 https://tc39.es/proposal-temporal/#sec-temporal.now.instant
 */
function Now_instant(): Instant {
  // 1. Read the current time from the embedder's clock.
  const ns = SystemUTCEpochNanoseconds();
  // 2. Make an Instant of that exact time.
  return CreateTemporalInstant(ns);
}

/**
 * The current date and time in a zone.
 * @spec 2.2.3 https://tc39.es/proposal-temporal/#sec-temporal.now.plaindatetimeiso
 */
function Now_plainDateTimeISO(_thisValue: Value, temporalTimeZoneLike: Value): PlainDateTime {
  // 1. Read the clock in the given zone, or by default in the realm's.
  const isoDateTime = SystemDateTime(temporalTimeZoneLike);
  // 2. Make a PlainDateTime in the ISO calendar.
  return CreateTemporalDateTime(isoDateTime, 'iso8601');
}

/**
 * The current exact time, together with a zone.
 * @spec 2.2.4 https://tc39.es/proposal-temporal/#sec-temporal.now.zoneddatetimeiso
 */
function Now_zonedDateTimeISO(_thisValue: Value, temporalTimeZoneLike: Value): ZonedDateTime {
  let timeZone: TimeZoneIdentifier;
  // 1-1.a. No time zone is given: use the realm's.
  if (temporalTimeZoneLike === undefined) {
    timeZone = SystemTimeZoneIdentifier();
  } else {
    // 2.a. Convert the argument to a time zone identifier.
    timeZone = ToTemporalTimeZoneIdentifier(temporalTimeZoneLike);
  }
  // 3. Read the current time from the embedder's clock.
  const ns = SystemUTCEpochNanoseconds();
  // 4. Make a PlainDateTime in the ISO calendar.
  return CreateTemporalZonedDateTime(ns, timeZone, 'iso8601');
}

/**
 * Today's date in a zone.
 * @spec 2.2.5 https://tc39.es/proposal-temporal/#sec-temporal.now.plaindateiso
 */
function Now_plainDateISO(_thisValue: Value, temporalTimeZoneLike: Value): PlainDate {
  // 1. Read the clock in the given zone, or by default in the realm's.
  const isoDateTime = SystemDateTime(temporalTimeZoneLike);
  // 2. Make a PlainDate, dropping the time.
  return CreateTemporalDate(isoDateTime.isoDate, 'iso8601');
}

/**
 * The current time of day in a zone.
 * @spec 2.2.6 https://tc39.es/proposal-temporal/#sec-temporal.now.plaintimeiso
 */
function Now_plainTimeISO(_thisValue: Value, temporalTimeZoneLike: Value): PlainTime {
  // 1. Read the clock in the given zone, or by default in the realm's.
  const isoDateTime = SystemDateTime(temporalTimeZoneLike);
  // 2. Make a PlainTime, dropping the date.
  return CreateTemporalTime(isoDateTime.time);
}
