export * from './3.5-plain-date-operations.ts';
export * from './plain-errors.ts';
