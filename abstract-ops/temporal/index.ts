// Temporal's abstract operations. Some have the names of ECMA-262's or ECMA-402's, so they are kept apart.
export * from './kinds.ts';
export type * from './records.ts';
export * from './now.ts';
export * from './plain-date.ts';
export * from './plain-time.ts';
export * from './plain-date-time.ts';
export * from './zoned-date-time.ts';
export * from './duration.ts';
export * from './instant.ts';
export * from './plain-year-month.ts';
export * from './plain-month-day.ts';
export * from './time-zones.ts';
export * from './calendars.ts';
export * from './operations.ts';
