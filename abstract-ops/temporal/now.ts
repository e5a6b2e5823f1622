export * from './2.3-system-time.ts';
