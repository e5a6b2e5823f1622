export * from './15.11-locale-sensitive-functions.ts';
