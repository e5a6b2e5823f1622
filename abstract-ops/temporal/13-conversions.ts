// Checks and conversions of the fields of property bags.
import {
  describe,
  Get,
  isObject,
  type JSObject,
  rangeError,
  ToNumber,
  ToPrimitive,
  typeError,
  type Value,
} from '../index.ts';
import { CalendarISOToDate, ParseDateTimeUTCOffset } from './index.ts';
import {
  PlainDateKind,
  PlainDateTimeKind,
  PlainMonthDayKind,
  PlainTimeKind,
  PlainYearMonthKind,
  ZonedDateTimeKind,
} from './kinds.ts';
import type { CalendarFields, CalendarType, ISODate } from './records.ts';

/**
 * Whether a value can be the argument of `with`: some fields, and no calendar or zone to read them in.
 * @spec 13.24 https://tc39.es/proposal-temporal/#sec-temporal-ispartialtemporalobject
 */
export function IsPartialTemporalObject(value: Value): value is JSObject {
  // 1. The value is a primitive: return false.
  if (!isObject(value)) return false;
  // 2. The value is a Temporal date or time: return false.
  const wholeKinds = [
    PlainDateKind,
    PlainDateTimeKind,
    PlainMonthDayKind,
    PlainTimeKind,
    PlainYearMonthKind,
    ZonedDateTimeKind,
  ];
  if (wholeKinds.some((kind) => value.kind === kind)) return false;
  // 3. Read the `calendar` property.
  const calendarProperty = Get(value, 'calendar');
  // 4. It has a calendar, which only `withCalendar` can change: return false.
  if (calendarProperty !== undefined) return false;
  // 5. Read the `timeZone` property.
  const timeZoneProperty = Get(value, 'timeZone');
  // 6. It has a time zone, which only `withTimeZone` can change: return false.
  if (timeZoneProperty !== undefined) return false;
  // 7. Answer true: the value is a plain object of fields.
  return true;
}

/**
 * Converts a field that counts from 1, such as a month or a day.
 * @spec 13.39 https://tc39.es/proposal-temporal/#sec-topositiveintegerwithtruncation
 */
export function ToPositiveIntegerWithTruncation(argument: Value): number {
  // 1. Convert the value to an integer, cutting off any fraction.
  const integer = ToIntegerWithTruncation(argument);
  // 2. The integer is zero or negative: throw a RangeError.
  if (integer <= 0) throw rangeError(`Expected a positive integer, but got ${integer}`);
  // 3. Return the integer. Any upper limit is checked later.
  return integer;
}

/**
 * Converts to a finite number, and drops its fraction.
 * @spec 13.40 https://tc39.es/proposal-temporal/#sec-tointegerwithtruncation
 */
export function ToIntegerWithTruncation(argument: Value): number {
  // 1. Convert the argument to a Number.
  const number = ToNumber(argument);
  // 2. The Number is NaN or infinite: throw a RangeError.
  if (!Number.isFinite(number)) {
    throw rangeError(`Expected a finite number, but got ${describe(argument)}`);
  }
  // 3. Adding zero turns -0 into 0.
  return Math.trunc(number) + 0;
}

/**
 * Converts the `offset` field.
 * @spec 13.41 https://tc39.es/proposal-temporal/#sec-temporal-tooffsetstring
 */
export function ToOffsetString(argument: Value): string {
  // 1. Convert the argument to a primitive, preferring a string.
  const offset = ToPrimitive(argument, 'string');
  // 2. Only a string will do: any other primitive is a TypeError.
  if (typeof offset !== 'string') {
    throw typeError(`An offset must be a string, but got ${describe(offset)}`);
  }
  // 3. Check the offset's syntax.
  ParseDateTimeUTCOffset(offset);
  // 4. Return the offset as it was written.
  return offset;
}

/**
 * The fewest fields that name a date, a month or a day of the year in its calendar.
 * @spec 13.42 https://tc39.es/proposal-temporal/#sec-temporal-isodatetofields
 */
export function ISODateToFields(
  calendar: CalendarType,
  isoDate: ISODate,
  type: 'date' | 'year-month' | 'month-day',
): CalendarFields {
  // 1. Start with no field set.
  const fields: CalendarFields = {};
  // 2. Convert the date to the calendar's terms.
  const calendarDate = CalendarISOToDate(calendar, isoDate);
  // 3. Add the month code.
  fields.monthCode = calendarDate.monthCode;
  // 4-4.a. A date or month-day is wanted: add the day.
  if (type !== 'year-month') fields.day = calendarDate.day;
  // 5-5.a. A date or year-month is wanted: add the year.
  if (type !== 'month-day') fields.year = calendarDate.year;
  // 6. Return the fields.
  return fields;
}
