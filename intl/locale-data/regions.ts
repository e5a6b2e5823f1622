// Customs that go by region and not by language: the week, the clock, calendars and time zones.
import { languageIdOf } from '../6-identifiers/tag-syntax.ts';
import { RegionPreference } from '../15-locale/15.5-tag-parts.ts';
import { sharedTable } from './store.ts';

export type HourCycle = 'h11' | 'h12' | 'h23' | 'h24';

/** Days count from 1 for Monday to 7 for Sunday. */
export type WeekInfo = { firstDay: number; weekend: number[]; minimalDays: number };

/** A key is a region, or for a few hour cycles a language and a region, as in `fr-CA`. */
export type RegionPreferences = {
  /** The preferred one first, then the others that are allowed. */
  hourCycles: Record<string, HourCycle[]>;
  calendars: Record<string, string[]>;
  weeks: Record<string, WeekInfo>;
  /** Every region that CLDR knows. One that a table leaves out does as the world does. */
  known: string[];
};

export type RegionTimeZones = Record<string, string[]>;

export type ScriptDirections = Record<string, 'ltr' | 'rtl'>;

export const WORLD = '001';

export function regionPreferences(): RegionPreferences {
  return sharedTable<RegionPreferences>('region-preferences');
}

/** What a table has for a region, or `undefined` if there is no such region. */
export function dataForRegion<Data>(table: Record<string, Data>, region: string): Data | undefined {
  return table[region] ?? (regionPreferences().known.includes(region) ? table[WORLD] : undefined);
}

/** The region that a canonical tag names or implies. */
export function regionOf(locale: string): string {
  return RegionPreference(locale).region;
}

export function hourCyclesOf(locale: string): readonly HourCycle[] {
  return dataForLocale(regionPreferences().hourCycles, locale);
}

/** In order of preference. CLDR lists some that the engine does not have. */
export function calendarsOf(locale: string): readonly string[] {
  return dataForLocale(regionPreferences().calendars, locale);
}

/** IANA names, which need not be primary ones. */
export function timeZonesOfRegion(region: string): readonly string[] {
  return sharedTable<RegionTimeZones>('region-time-zones')[region] ?? [];
}

export function directionOfScript(script: string): 'ltr' | 'rtl' | undefined {
  return sharedTable<ScriptDirections>('script-directions')[script];
}

/** Tries the region of the `rg` keyword, then the tag's own region, then the world. */
function dataForLocale<Data>(table: Record<string, Data>, locale: string): Data {
  const { region, regionOverride } = RegionPreference(locale);
  const { language } = languageIdOf(locale);
  for (const candidate of regionOverride ? [regionOverride, region] : [region]) {
    const data = table[`${language}-${candidate}`] ?? dataForRegion(table, candidate);
    if (data !== undefined) return data;
  }
  return table[WORLD];
}
