export * from './4.5-plain-time-operations.ts';
export * from './4.5-plain-time-arithmetic.ts';
