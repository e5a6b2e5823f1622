// What `compare`, `round` and `total` share in dealing with their `relativeTo` option.
import { rangeError, type ThrowCompletion } from '../../../../abstract-ops/index.ts';
import {
  AddTime,
  AdjustDateDurationRecord,
  AddZonedDateTime,
  CalendarDateAdd,
  CombineISODateAndTimeRecord,
  type Duration,
  type ISODateTime,
  MidnightTimeRecord,
  type PlainDate,
  type TemporalUnit,
  ToInternalDurationRecord,
  ToInternalDurationRecordWith24HourDays,
  type ZonedDateTime,
} from '../../../../abstract-ops/temporal/index.ts';

/** The exact time at which a duration ends, if it begins at `relativeTo`. */
export function zonedEndOf(duration: Duration, relativeTo: ZonedDateTime): bigint {
  const { epochNanoseconds, timeZone, calendar } = relativeTo.data;
  const internalDuration = ToInternalDurationRecord(duration);
  return AddZonedDateTime(epochNanoseconds, timeZone, calendar, internalDuration, 'constrain');
}

/** The start and end of a duration that begins at midnight on `relativeTo`. */
export function plainSpanOf(duration: Duration, relativeTo: PlainDate): [ISODateTime, ISODateTime] {
  const { isoDate, calendar } = relativeTo.data;
  const internalDuration = ToInternalDurationRecordWith24HourDays(duration);
  const targetTime = AddTime(MidnightTimeRecord(), internalDuration.time);
  const dateDuration = AdjustDateDurationRecord(internalDuration.date, targetTime.days);
  const targetDate = CalendarDateAdd(calendar, isoDate, dateDuration, 'constrain');
  return [
    CombineISODateAndTimeRecord(isoDate, MidnightTimeRecord()),
    CombineISODateAndTimeRecord(targetDate, targetTime),
  ];
}

export function missingRelativeToError(unit: TemporalUnit): ThrowCompletion {
  return rangeError(`The relativeTo option is needed to tell how long a ${unit} is`);
}
