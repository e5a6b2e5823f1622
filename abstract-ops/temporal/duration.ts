export * from './7.5-duration-records.ts';
export * from './7.5-duration-objects.ts';
export * from './7.5-time-durations.ts';
export * from './7.5-nudging.ts';
export * from './7.5-relative-rounding.ts';
export * from './7.5.40-duration-to-string.ts';
export * from './7.5.41-add-durations.ts';
