// Finding, writing and comparing the identifiers of calendars.
import { describe, Get, hasKind, type JSObject, typeError, type Value } from '../index.ts';
import { CanonicalizeCalendar, ParseTemporalCalendarString } from './index.ts';
import {
  PlainDateKind,
  PlainDateTimeKind,
  PlainMonthDayKind,
  PlainYearMonthKind,
  ZonedDateTimeKind,
} from './kinds.ts';
import type { CalendarType, ShowCalendar } from './records.ts';

function hasCalendarSlot(value: Value): value is JSObject<{ readonly calendar: CalendarType }> {
  return (
    hasKind(value, PlainDateKind) ||
    hasKind(value, PlainDateTimeKind) ||
    hasKind(value, PlainMonthDayKind) ||
    hasKind(value, PlainYearMonthKind) ||
    hasKind(value, ZonedDateTimeKind)
  );
}

/**
 * Finds the calendar that a string names or a Temporal object has.
 * @spec 12.3.10 https://tc39.es/proposal-temporal/#sec-temporal-totemporalcalendaridentifier
 */
export function ToTemporalCalendarIdentifier(temporalCalendarLike: Value): CalendarType {
  // 1. It is a Temporal object with a calendar: use that, without running a getter.
  if (hasCalendarSlot(temporalCalendarLike)) return temporalCalendarLike.data.calendar;
  // 2. Only an object or a string will do: anything else is a TypeError.
  if (typeof temporalCalendarLike !== 'string') {
    throw typeError(
      `A calendar must be a string or a Temporal object with a date, not ${describe(temporalCalendarLike)}`,
    );
  }
  // 3. Parse the string as a calendar's name, or an ISO string that has one.
  const identifier = ParseTemporalCalendarString(temporalCalendarLike);
  // 4. Return the canonical name. An unknown calendar is a RangeError.
  return CanonicalizeCalendar(identifier);
}

/**
 * Finds the calendar of a Temporal object or a property bag.
 * @spec 12.3.11 https://tc39.es/proposal-temporal/#sec-temporal-gettemporalcalendarslotvaluewithisodefault
 */
export function GetTemporalCalendarIdentifierWithISODefault(item: JSObject): CalendarType {
  // 1-1.a. It is a Temporal object with a calendar: use that, without running a getter.
  if (hasCalendarSlot(item)) return item.data.calendar;
  // 2. Read the `calendar` property.
  const calendarLike = Get(item, 'calendar');
  // 3. No calendar is given: use ISO 8601, whatever the locale.
  if (calendarLike === undefined) return 'iso8601';
  // 4. Get the calendar from the property's value.
  return ToTemporalCalendarIdentifier(calendarLike);
}

/**
 * Writes the `[u-ca=…]` that ends a date string.
 * @spec 12.3.15 https://tc39.es/proposal-temporal/#sec-temporal-formatcalendarannotation
 */
export function FormatCalendarAnnotation(id: CalendarType, showCalendar: ShowCalendar): string {
  // 1. The calendar is not wanted: write nothing.
  if (showCalendar === 'never') return '';
  // 2. The calendar is ISO 8601, which a reader assumes: write nothing.
  if (showCalendar === 'auto' && id === 'iso8601') return '';
  let flag: string;
  // 3. The calendar is critical: add a `!`, which tells a reader not to ignore it.
  if (showCalendar === 'critical') flag = '!';
  else flag = '';
  // 4. Write the annotation, such as [u-ca=hebrew].
  return `[${flag}u-ca=${id}]`;
}

/**
 * Tells whether two identifiers name one calendar.
 * @spec 12.3.16 https://tc39.es/proposal-temporal/#sec-temporal-calendarequals
 */
export function CalendarEquals(one: CalendarType, two: CalendarType): boolean {
  // 1. The names, both canonical already, are the same: return true.
  if (one === two) return true;
  // 2. The calendars differ.
  return false;
}
