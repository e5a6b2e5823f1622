import type { CldrTables } from './model.ts';

/** Each topic's tables, under the name of the file in this folder that extracts them. */
export const CLDR_TOPICS: Record<string, () => Promise<CldrTables>> = {
  'locale-index': async () => (await import('./locale-index.ts')).localeIndexTables,
};
