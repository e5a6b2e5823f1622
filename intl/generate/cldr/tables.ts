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
  plurals: async () => (await import('./plurals.ts')).pluralsTables,
  lists: async () => (await import('./lists.ts')).listsTables,
  'relative-times': async () => (await import('./relative-times.ts')).relativeTimesTables,
  durations: async () => (await import('./durations.ts')).durationsTables,
  numbers: async () => (await import('./numbers.ts')).numbersTables,
  currencies: async () => (await import('./currencies.ts')).currenciesTables,
  units: async () => (await import('./units.ts')).unitsTables,
  dates: async () => (await import('./dates.ts')).datesTables,
};
