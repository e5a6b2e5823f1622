// Calendar arithmetic, proleptic over the whole range of time values.
export type { Calendar, CalendarDate } from './calendar.ts';
export { CALENDAR_IDS, calendarById } from './calendars.ts';
export * from './4.1-calendar-operations.ts';
