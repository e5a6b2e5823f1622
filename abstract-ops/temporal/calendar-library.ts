// Calendars other than ISO 8601 need locale data, so they live in the layer above this one.
import { currentRealm } from '../index.ts';
import type {
  CalendarDateRecord,
  CalendarFieldKey,
  CalendarFields,
  CalendarType,
  DateDuration,
  DateUnit,
  ISODate,
  Overflow,
} from './records.ts';

/** Which parts of a date some fields are meant to give. */
export type DateFieldsType = 'date' | 'year-month' | 'month-day';

/** What Temporal leaves to the implementation, and the era and month code proposal defines. */
export interface CalendarLibrary {
  /** Sorted, with aliases and with `iso8601`. */
  identifiers(): readonly string[];
  canonicalIdentifier(id: string): CalendarType;
  NonISOCalendarISOToDate(calendar: CalendarType, isoDate: ISODate): CalendarDateRecord;
  NonISODateAdd(
    calendar: CalendarType,
    isoDate: ISODate,
    duration: DateDuration,
    overflow: Overflow,
  ): ISODate;
  NonISODateUntil(
    calendar: CalendarType,
    one: ISODate,
    two: ISODate,
    largestUnit: DateUnit,
  ): DateDuration;
  NonISOCalendarDateToISO(
    calendar: CalendarType,
    fields: CalendarFields,
    overflow: Overflow,
  ): ISODate;
  NonISOMonthDayToISOReferenceDate(
    calendar: CalendarType,
    fields: CalendarFields,
    overflow: Overflow,
  ): ISODate;
  CalendarExtraFields(
    calendar: CalendarType,
    fields: readonly CalendarFieldKey[],
  ): CalendarFieldKey[];
  NonISOFieldKeysToIgnore(
    calendar: CalendarType,
    keys: readonly CalendarFieldKey[],
  ): CalendarFieldKey[];
  NonISOResolveFields(calendar: CalendarType, fields: CalendarFields, type: DateFieldsType): void;
}

export function calendarLibrary(): CalendarLibrary {
  return currentRealm().library.calendars;
}
