import {
  describe,
  floorToMilliseconds,
  hasKind,
  isObject,
  type JSObject,
  rangeError,
  TimeClip,
  ToNumber,
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';
import {
  type CalendarType,
  CombineISODateAndTimeRecord,
  CreateISODateRecord,
  GetUTCEpochNanoseconds,
  type Instant,
  InstantKind,
  NoonTimeRecord,
  type PlainDate,
  PlainDateKind,
  type PlainDateTime,
  PlainDateTimeKind,
  type PlainMonthDay,
  PlainMonthDayKind,
  type PlainTime,
  PlainTimeKind,
  type PlainYearMonth,
  PlainYearMonthKind,
  ZonedDateTimeKind,
} from '../../abstract-ops/temporal/index.ts';
import type { DateTimeFormatRecord } from '../11-datetimeformat/11.2.3-format-records.ts';
import type { DateTimeFormat } from '../11-datetimeformat/11.4-instances.ts';
import { temporalFormatOf } from './formats.ts';

/** A time value, or an object for which IsTemporalObject holds. */
export type DateTimeFormattable = number | JSObject;

export interface ValueFormatRecord {
  readonly format: DateTimeFormatRecord;
  /** No format shows less than a millisecond, so a Date needs no BigInt. */
  readonly epochMilliseconds: number;
  /** Whether it is a reading of a clock, encoded as if that clock were in UTC. */
  readonly isPlain: boolean;
}

/**
 * What a formatter makes of its argument.
 * @spec 15.6.11 https://tc39.es/proposal-temporal/#sec-todatetimeformattable
 */
export function ToDateTimeFormattable(value: Value): DateTimeFormattable {
  // 1. It is a Temporal object: keep it as it is, since its `valueOf` would throw.
  if (IsTemporalObject(value)) return value;
  // 2. Convert the value to a Number. A Date gives its time value.
  return ToNumber(value);
}

/**
 * Whether a value is one of Temporal's dates or times.
 * @spec 15.6.12 https://tc39.es/proposal-temporal/#sec-temporal-istemporalobject
 */
export function IsTemporalObject(value: Value): value is JSObject {
  // 1. The value is a primitive: return false.
  if (!isObject(value)) return false;
  const kind: unknown = value.kind;
  // 2. The object is none of the Temporal dates and times: return false. A Duration does not count.
  if (
    kind !== PlainDateKind &&
    kind !== PlainTimeKind &&
    kind !== PlainDateTimeKind &&
    kind !== ZonedDateTimeKind &&
    kind !== PlainYearMonthKind &&
    kind !== PlainMonthDayKind &&
    kind !== InstantKind
  ) {
    return false;
  }
  // 3. Answer true: the value is a Temporal date or time.
  return true;
}

/**
 * Whether two values are Temporal objects that can be the ends of one range.
 * @spec 15.6.13 https://tc39.es/proposal-temporal/#sec-temporal-sametemporaltype
 */
export function SameTemporalType(x: Value, y: Value): boolean {
  // 1. Two numbers have no Temporal type to share.
  if (!IsTemporalObject(x) || !IsTemporalObject(y)) return false;
  const xKind: unknown = x.kind;
  const yKind: unknown = y.kind;
  // 2. Only the first is a PlainDate: return false.
  if (xKind === PlainDateKind && yKind !== PlainDateKind) return false;
  // 3. Only the first is a PlainTime: return false.
  if (xKind === PlainTimeKind && yKind !== PlainTimeKind) return false;
  // 4. Only the first is a PlainDateTime: return false.
  if (xKind === PlainDateTimeKind && yKind !== PlainDateTimeKind) return false;
  // 5. Only the first is a ZonedDateTime: return false.
  if (xKind === ZonedDateTimeKind && yKind !== ZonedDateTimeKind) return false;
  // 6. Only the first is a PlainYearMonth: return false.
  if (xKind === PlainYearMonthKind && yKind !== PlainYearMonthKind) return false;
  // 7. Only the first is a PlainMonthDay: return false.
  if (xKind === PlainMonthDayKind && yKind !== PlainMonthDayKind) return false;
  // 8. Only the first is an Instant: return false.
  if (xKind === InstantKind && yKind !== InstantKind) return false;
  // 9. The two are of the same type.
  return true;
}

/**
 * Prepares a PlainDate for formatting.
 * @spec 15.6.15 https://tc39.es/proposal-temporal/#sec-temporal-handledatetimetemporaldate
 */
function HandleDateTimeTemporalDate(
  dateTimeFormat: DateTimeFormat,
  temporalDate: PlainDate,
): ValueFormatRecord {
  const { calendar, isoDate } = temporalDate.data;
  // 1. An ISO date can be shown in any calendar.
  if (calendar !== 'iso8601') requireCalendar(dateTimeFormat, temporalDate, calendar);
  // 2. Take noon on that date, which is in range even on the earliest date.
  const isoDateTime = CombineISODateAndTimeRecord(isoDate, NoonTimeRecord());
  // 3. Read the date and time as UTC, ignoring the formatter's zone.
  const epochNs = GetUTCEpochNanoseconds(isoDateTime);
  // 4. Take the formatter's format for dates.
  const format = temporalFormatOf(dateTimeFormat, 'date');
  // 5. The options ask only for fields that the value lacks: throw a TypeError.
  if (format === null) throw nothingToShowError(temporalDate);
  // 6. Return the format and the time, which is to be read back in UTC.
  return { format, epochMilliseconds: floorToMilliseconds(epochNs), isPlain: true };
}

/**
 * Prepares a PlainYearMonth for formatting.
 * @spec 15.6.16 https://tc39.es/proposal-temporal/#sec-temporal-handledatetimetemporalyearmonth
 */
function HandleDateTimeTemporalYearMonth(
  dateTimeFormat: DateTimeFormat,
  temporalYearMonth: PlainYearMonth,
): ValueFormatRecord {
  const { calendar, isoDate } = temporalYearMonth.data;
  // 1. The value's calendar is not the formatter's: throw a RangeError, even if it is the ISO one.
  requireCalendar(dateTimeFormat, temporalYearMonth, calendar);
  // 2. Take noon on the reference day, which stands for the month.
  const isoDateTime = CombineISODateAndTimeRecord(isoDate, NoonTimeRecord());
  // 3. Read the date and time as UTC.
  const epochNs = GetUTCEpochNanoseconds(isoDateTime);
  // 4. Take the formatter's format for a year and month.
  const format = temporalFormatOf(dateTimeFormat, 'year-month');
  // 5. The options ask only for fields that the value lacks: throw a TypeError.
  if (format === null) throw nothingToShowError(temporalYearMonth);
  // 6. Return the format and the time, which is to be read back in UTC.
  return { format, epochMilliseconds: floorToMilliseconds(epochNs), isPlain: true };
}

/**
 * Prepares a PlainMonthDay for formatting.
 * @spec 15.6.17 https://tc39.es/proposal-temporal/#sec-temporal-handledatetimetemporalmonthday
 */
function HandleDateTimeTemporalMonthDay(
  dateTimeFormat: DateTimeFormat,
  temporalMonthDay: PlainMonthDay,
): ValueFormatRecord {
  const { calendar, isoDate } = temporalMonthDay.data;
  // 1. The value's calendar is not the formatter's: throw a RangeError, since without a year it cannot be converted.
  requireCalendar(dateTimeFormat, temporalMonthDay, calendar);
  // 2. Take noon on the stored date, in its reference year.
  const isoDateTime = CombineISODateAndTimeRecord(isoDate, NoonTimeRecord());
  // 3. Read the date and time as UTC, ignoring the formatter's zone.
  const epochNs = GetUTCEpochNanoseconds(isoDateTime);
  // 4. Take the formatter's format for a month and day.
  const format = temporalFormatOf(dateTimeFormat, 'month-day');
  // 5. The options ask only for fields that the value lacks: throw a TypeError.
  if (format === null) throw nothingToShowError(temporalMonthDay);
  // 6. Return the format and the time, which is to be read back in UTC.
  return { format, epochMilliseconds: floorToMilliseconds(epochNs), isPlain: true };
}

/**
 * Prepares a PlainTime for formatting.
 * @spec 15.6.18 https://tc39.es/proposal-temporal/#sec-temporal-handledatetimetemporaltime
 */
function HandleDateTimeTemporalTime(
  dateTimeFormat: DateTimeFormat,
  temporalTime: PlainTime,
): ValueFormatRecord {
  // 1. Use 1 January 1970 as the date, which is never shown.
  const isoDate = CreateISODateRecord(1970, 1, 1);
  // 2. Put the time of day on a fixed date, so that both ends of a range fall on the same day.
  const isoDateTime = CombineISODateAndTimeRecord(isoDate, temporalTime.data.time);
  // 3. Find the instant of that date and time in UTC.
  const epochNs = GetUTCEpochNanoseconds(isoDateTime);
  // 4. Take the formatter's format for times.
  const format = temporalFormatOf(dateTimeFormat, 'time');
  // 5. The options ask only for fields that the value lacks: throw a TypeError.
  if (format === null) throw nothingToShowError(temporalTime);
  // 6. Return the format and the time, which is to be read back in UTC.
  return { format, epochMilliseconds: floorToMilliseconds(epochNs), isPlain: true };
}

/**
 * Prepares a PlainDateTime for formatting.
 * @spec 15.6.19 https://tc39.es/proposal-temporal/#sec-temporal-handledatetimetemporaldatetime
 */
function HandleDateTimeTemporalDateTime(
  dateTimeFormat: DateTimeFormat,
  dateTime: PlainDateTime,
): ValueFormatRecord {
  const { calendar, isoDateTime } = dateTime.data;
  // 1. An ISO date can be shown in any calendar.
  if (calendar !== 'iso8601') requireCalendar(dateTimeFormat, dateTime, calendar);
  // 2. Read the date and time as UTC, ignoring the formatter's zone.
  const epochNs = GetUTCEpochNanoseconds(isoDateTime);
  // 3. Take the formatter's format for a date and time.
  const format = temporalFormatOf(dateTimeFormat, 'date-time')!;
  // 4. Return the format and the time, which is to be read back in UTC.
  return { format, epochMilliseconds: floorToMilliseconds(epochNs), isPlain: true };
}

/**
 * Prepares an Instant for formatting.
 * @spec 15.6.20 https://tc39.es/proposal-temporal/#sec-temporal-handledatetimetemporalinstant
 */
function HandleDateTimeTemporalInstant(
  dateTimeFormat: DateTimeFormat,
  instant: Instant,
): ValueFormatRecord {
  // 1. Take the formatter's format for instants.
  const format = temporalFormatOf(dateTimeFormat, 'instant')!;
  // 2. Take the instant in milliseconds, to be shown in the formatter's zone.
  const epochMilliseconds = floorToMilliseconds(instant.data.epochNanoseconds);
  return { format, epochMilliseconds, isPlain: false };
}

/**
 * Prepares a time value for formatting.
 * @spec 15.6.21 https://tc39.es/proposal-temporal/#sec-temporal-handledatetimeothers
 */
function HandleDateTimeOthers(dateTimeFormat: DateTimeFormat, x: number): ValueFormatRecord {
  // 1. Clip the Number to a time value, dropping any fraction.
  const epochMilliseconds = TimeClip(x);
  // 2. An invalid Date, or a number out of range.
  if (Number.isNaN(epochMilliseconds)) throw rangeError(`Invalid time value: ${x}`);
  // 3-5. Return the time with the formatter's own format, the one that resolvedOptions describes.
  return { format: dateTimeFormat.data.dateTimeFormat, epochMilliseconds, isPlain: false };
}

/**
 * Finds the format for a value, and the moment to fill it with.
 * @spec 15.6.22 https://tc39.es/proposal-temporal/#sec-temporal-handledatetimevalue
 */
export function HandleDateTimeValue(
  dateTimeFormat: DateTimeFormat,
  x: DateTimeFormattable,
): ValueFormatRecord {
  // 1. The value is a Number: format it as a time value.
  if (typeof x === 'number') return HandleDateTimeOthers(dateTimeFormat, x);
  // 2. The value is a PlainDate: format it as one.
  if (hasKind(x, PlainDateKind)) return HandleDateTimeTemporalDate(dateTimeFormat, x);
  // 3. The value is a PlainYearMonth: format it with no day.
  if (hasKind(x, PlainYearMonthKind)) return HandleDateTimeTemporalYearMonth(dateTimeFormat, x);
  // 4. The value is a PlainMonthDay: format it with no year.
  if (hasKind(x, PlainMonthDayKind)) return HandleDateTimeTemporalMonthDay(dateTimeFormat, x);
  // 5. The value is a PlainTime: format it with no date.
  if (hasKind(x, PlainTimeKind)) return HandleDateTimeTemporalTime(dateTimeFormat, x);
  // 6. The value is a PlainDateTime: format it with no zone.
  if (hasKind(x, PlainDateTimeKind)) return HandleDateTimeTemporalDateTime(dateTimeFormat, x);
  // 7. The value is an Instant: show it in the formatter's zone.
  if (hasKind(x, InstantKind)) return HandleDateTimeTemporalInstant(dateTimeFormat, x);
  // 9. The value is a ZonedDateTime: throw a TypeError.
  throw typeError(
    'Intl.DateTimeFormat cannot format a Temporal.ZonedDateTime: use its toLocaleString, or toInstant',
  );
}

/** Throws unless the formatter is for the calendar that the object has. */
export function requireCalendar(
  dateTimeFormat: DateTimeFormat,
  obj: JSObject,
  calendar: CalendarType,
): void {
  if (calendar === dateTimeFormat.data.calendar) return;
  throw rangeError(
    `A ${obj.kind.name} in the ${describe(calendar)} calendar cannot be formatted in the ` +
      `${describe(dateTimeFormat.data.calendar)} calendar: set the calendar option to match`,
  );
}

function nothingToShowError(obj: JSObject): ReturnType<typeof typeError> {
  return typeError(`The format's options ask for none of the fields of a ${obj.kind.name}`);
}
