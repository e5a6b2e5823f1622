export * from './5.5-plain-date-time-operations.ts';
export * from './5.5-plain-date-time-arithmetic.ts';
