// How Temporal's operations, in the layer below, reach these calendars.
import type { CalendarLibrary } from '../../abstract-ops/temporal/index.ts';
import { AvailableCalendars } from '../6-identifiers/6-available-values.ts';
import { asciiLowercase } from '../6-identifiers/6.1-case-mapping.ts';
import { CanonicalizeUValue } from '../9-negotiation/9.2-unicode-extensions.ts';
import { hasLocaleData } from '../locale-data/store.ts';
import { NonISODateAdd, NonISODateUntil } from './4.1-calendar-arithmetic.ts';
import { NonISOCalendarISOToDate } from './4.1-calendar-dates.ts';
import {
  CalendarExtraFields,
  NonISOCalendarDateToISO,
  NonISOFieldKeysToIgnore,
  NonISOMonthDayToISOReferenceDate,
  NonISOResolveFields,
} from './4.1-calendar-fields.ts';
import { CALENDAR_IDS } from './calendars.ts';

export const calendarLibrary: CalendarLibrary = {
  identifiers: () => (hasLocaleData() ? AvailableCalendars() : ['iso8601']),
  canonicalIdentifier(id) {
    // Only an alias needs locale data.
    const lowercase = asciiLowercase(id);
    return CALENDAR_IDS.includes(lowercase) ? lowercase : CanonicalizeUValue('ca', id);
  },
  NonISOCalendarISOToDate,
  NonISODateAdd,
  NonISODateUntil,
  NonISOCalendarDateToISO,
  NonISOMonthDayToISOReferenceDate,
  CalendarExtraFields,
  NonISOFieldKeysToIgnore,
  NonISOResolveFields,
};
