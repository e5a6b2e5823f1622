import type { CldrTables } from './model.ts';

/** Each topic's tables, under the name of the file in this folder that extracts them. */
export const CLDR_TOPICS: Record<string, () => Promise<CldrTables>> = {
  'locale-index': async () => (await import('./locale-index.ts')).localeIndexTables,
  identifiers: async () => (await import('./identifiers.ts')).identifiersTables,
  regions: async () => (await import('./regions.ts')).regionsTables,
  calendars: async () => (await import('./calendars.ts')).calendarTables,
  'zone-names': async () => (await import('./zone-names.ts')).zoneNameTables,
  collation: async () => (await import('./collation.ts')).collationTables,
  'display-names': async () => (await import('./display-names.ts')).displayNameTables,
  segments: async () => (await import('./segments.ts')).readSegmentTables(),
  'special-casing': async () => (await import('./special-casing.ts')).readSpecialCasingTables(),
};
