export * from './8.5-instant-operations.ts';
