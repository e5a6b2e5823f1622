// The names of calendars.
import { describe, rangeError } from '../index.ts';
import { calendarLibrary } from './calendar-library.ts';
import type { CalendarType } from './records.ts';

/**
 * Checks a calendar's name and gives its preferred spelling.
 * @spec 12.1.1 https://tc39.es/proposal-temporal/#sec-temporal-canonicalizecalendar
 */
export function CanonicalizeCalendar(id: string): CalendarType {
  // 1. List the known calendars, with their aliases.
  const calendars = AvailableCalendars();
  // 2. No calendar has that name, in any ASCII case: throw a RangeError.
  if (!calendars.includes(id.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()))) {
    throw rangeError(`${describe(id)} is not an available calendar`);
  }
  // 3. Return the canonical name, such as "islamic-civil" for "islamicc".
  return calendarLibrary().canonicalIdentifier(id);
}

/**
 * The calendars that Intl has, or `iso8601` alone in an engine without locale data.
 * @spec 12.1.2 https://tc39.es/proposal-temporal/#sec-availablecalendars
 */
export function AvailableCalendars(): readonly string[] {
  return calendarLibrary().identifiers();
}
