// Temporal's chapter 12: calendars.
export * from './12.1-calendar-types.ts';
export * from './12.2-month-codes.ts';
export * from './12.3-calendar-fields.ts';
export * from './12.3-calendar-arithmetic.ts';
export * from './12.3-calendar-identifiers.ts';
export * from './12.3-calendar-dates.ts';
export * from './12.3-iso-calendar.ts';
export type { CalendarLibrary, DateFieldsType } from './calendar-library.ts';
