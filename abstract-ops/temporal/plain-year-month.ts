export * from './9.5-plain-year-month-operations.ts';
