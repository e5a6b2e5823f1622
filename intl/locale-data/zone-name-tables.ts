// The tables behind zone-names.ts. A metazone, such as Europe_Central, is a name that zones share
// for as long as they keep the same time. Zones go by CLDR's identifiers, which never change.
import { localeTable, sharedTable } from './store.ts';

export type MetazoneUse = {
  metazone: string;
  from: number;
  to: number;
  /** Which offset, such as `+01`, is called daylight time, where IANA's data leaves it in doubt. */
  daylightOffset?: string;
};

export type ZoneFacts = {
  metazones: MetazoneUse[];
  /** A primary zone is known by its country's name: it is the only one there, or the main one. */
  place?: { region: string; isPrimary: boolean };
};

export type ZoneData = {
  aliases: Record<string, string>;
  zones: Record<string, ZoneFacts>;
  /** By metazone and region, the zone that people there mean by it. `001` is the default. */
  referenceZones: Record<string, Record<string, string>>;
};

export type ZoneFormats = {
  /** `+HH:mm;-HH:mm` */
  hours: string;
  /** `GMT{0}` */
  gmt: string;
  /** `{0} Time` */
  region: string;
  /** `{1} ({0})`, of a place and a metazone's name. */
  partialLocation: string;
};

export type ZoneNameSet = { generic?: string; standard?: string; daylight?: string };

/** By zone or metazone; only a zone has a slash. An empty name is as good as none. */
export type ZoneNames = Record<string, ZoneNameSet>;

export function zoneData(): ZoneData {
  return sharedTable<ZoneData>('metazones');
}

export function zoneFormats(dataLocale: string): ZoneFormats {
  return localeTable<ZoneFormats>('zone-formats', dataLocale);
}

export function zoneNames(dataLocale: string, width: 'long' | 'short'): Partial<ZoneNames> {
  return localeTable<ZoneNames>(`zone-names-${width}`, dataLocale);
}

export function zoneCities(dataLocale: string): Partial<Record<string, string>> {
  return localeTable<Record<string, string>>('zone-cities', dataLocale);
}
