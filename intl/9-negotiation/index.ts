export * from './9.1-service-data.ts';
export * from './9.2-locale-matching.ts';
export * from './9.2-options.ts';
export * from './9.2-unicode-extensions.ts';
export * from './9.2.15-partition-pattern.ts';
