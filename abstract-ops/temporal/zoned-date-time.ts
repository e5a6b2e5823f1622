export * from './6.5-zoned-date-time-conversions.ts';
export * from './6.5-zoned-date-time-arithmetic.ts';
