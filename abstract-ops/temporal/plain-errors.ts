// The errors that Temporal's date and time classes have in common.
import { describe, rangeError, type ThrowCompletion, typeError, type Value } from '../index.ts';
import type { CalendarType, ISODate } from './index.ts';

export function needsNewError(className: string): ThrowCompletion {
  return typeError(`Temporal.${className} must be called with new`);
}

export function noPrimitiveError(className: string, comparison: string): ThrowCompletion {
  return typeError(
    `A Temporal.${className} has no primitive value: use ${comparison} or toString()`,
  );
}

export function notConvertibleError(item: Value, className: string): ThrowCompletion {
  return typeError(
    `A Temporal.${className} is made from an object or a string, but got ${describe(item)}`,
  );
}

export function notPartialError(item: Value): ThrowCompletion {
  return typeError(
    `with needs a plain object of fields, without calendar or timeZone, but got ${describe(item)}`,
  );
}

export function calendarNotStringError(calendar: Value): ThrowCompletion {
  return typeError(`The calendar must be a string, but got ${describe(calendar)}`);
}

export function calendarMismatchError(one: CalendarType, two: CalendarType): ThrowCompletion {
  return rangeError(`Cannot take a difference between the ${one} and ${two} calendars`);
}

export function invalidISODateError(year: number, month: number, day: number): ThrowCompletion {
  return rangeError(`The ISO calendar has no day ${day} in month ${month} of year ${year}`);
}

export function dateOutOfRangeError({ year, month, day }: ISODate): ThrowCompletion {
  return rangeError(
    `Day ${day} of month ${month} of ISO year ${year} is outside the range of Temporal`,
  );
}

/** The fields run from the hour down to the nanosecond. */
export function invalidTimeError(...fields: number[]): ThrowCompletion {
  const [hour, minute, second, millisecond, microsecond, nanosecond] = fields;
  const clock = `${hour} h ${minute} min ${second} s`;
  return rangeError(
    `${clock} ${millisecond} ms ${microsecond} µs ${nanosecond} ns is not a time of day`,
  );
}
