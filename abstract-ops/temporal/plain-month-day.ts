export * from './10.5-plain-month-day-operations.ts';
