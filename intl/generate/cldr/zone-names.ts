/** What time zones are called: which metazone each is in and when, and every locale's names. */
import type {
  MetazoneUse,
  ZoneData,
  ZoneFormats,
  ZoneNames,
  ZoneNameSet,
} from '../../locale-data/zone-name-tables.ts';
import type { CldrTables, ResolvedLocale, XmlNode } from './model.ts';
import { readCldr, select, selectAll } from './xml.ts';

/** CLDR's mark for a name that the parent locale has and this one must not inherit. */
const NO_NAME = '∅∅∅';

function metazoneNodes(path: string): XmlNode[] {
  return selectAll(readCldr('supplemental/metaZones.xml'), path);
}

function parseTime(text: string): number {
  return Date.parse(`${text.replace(' ', 'T')}Z`);
}

/** A period that is left open has the limits that ICU gives it. */
function readUse({ attributes }: XmlNode): MetazoneUse {
  const { mzone, from = '1970-01-01 00:00', to = '9999-12-31 23:59', dstOffset } = attributes;
  const use = { metazone: mzone, from: parseTime(from), to: parseTime(to) };
  return dstOffset ? { ...use, daylightOffset: dstOffset } : use;
}

/** The code of a place's zone begins with its country, unless an attribute says otherwise. */
function regionOfZone({ attributes: { name, region, alias } }: XmlNode): string | undefined {
  const isPlace = !alias.startsWith('Etc/') && alias.includes('/');
  return region ?? (isPlace ? name.slice(0, 2).toUpperCase() : undefined);
}

function readZoneData(): ZoneData {
  const data: ZoneData = { aliases: {}, zones: {}, referenceZones: {} };
  const types = selectAll(readCldr('bcp47/timezone.xml'), 'keyword/key/type').filter(
    ({ attributes }) => attributes.alias && !attributes.deprecated,
  );
  const regions = types.map(regionOfZone);
  const primaries = metazoneNodes('primaryZones/primaryZone').map(({ text }) => text);
  types.forEach(({ attributes }, index) => {
    const [id, ...aliases] = attributes.alias.split(' ');
    for (const alias of aliases) data.aliases[alias] = id;
    const region = regions[index];
    const isAlone = regions.indexOf(region) === regions.lastIndexOf(region);
    data.zones[id] = { metazones: [] };
    if (region !== undefined) {
      data.zones[id].place = { region, isPrimary: isAlone || primaries.includes(id) };
    }
  });
  for (const { attributes, children } of metazoneNodes('metaZones/metazoneInfo/timezone')) {
    (data.zones[attributes.type] ??= { metazones: [] }).metazones = children.map(readUse);
  }
  for (const { attributes } of metazoneNodes('metaZones/mapTimezones/mapZone')) {
    (data.referenceZones[attributes.other] ??= {})[attributes.territory] = attributes.type;
  }
  return data;
}

function localeNodes({ ldml }: ResolvedLocale, path: string): XmlNode[] {
  return selectAll(ldml, `dates/timeZoneNames/${path}`);
}

function readFormats(locale: ResolvedLocale): ZoneFormats {
  const text = (name: string): string => {
    const node = localeNodes(locale, name).find(({ attributes }) => !attributes.type);
    if (node === undefined) throw new Error(`The locale ${locale.id} has no ${name}`);
    return node.text;
  };
  return {
    hours: text('hourFormat'),
    gmt: text('gmtFormat'),
    region: text('regionFormat'),
    partialLocation: text('fallbackFormat'),
  };
}

/** An empty name hides the parent's. */
function readNames(locale: ResolvedLocale, width: 'long' | 'short'): ZoneNames {
  const names: Record<string, ZoneNameSet> = {};
  for (const node of [...localeNodes(locale, 'zone'), ...localeNodes(locale, 'metazone')]) {
    for (const type of ['generic', 'standard', 'daylight'] as const) {
      const text = select(node, `${width}/${type}`)?.text;
      if (text) (names[node.attributes.type] ??= {})[type] = text === NO_NAME ? '' : text;
    }
  }
  return names;
}

function readCities(locale: ResolvedLocale): Record<string, string> {
  return Object.fromEntries(
    localeNodes(locale, 'zone').flatMap((zone) => {
      const city = select(zone, 'exemplarCity')?.text;
      return city && city !== NO_NAME ? [[zone.attributes.type, city]] : [];
    }),
  );
}

export const zoneNameTables: CldrTables = {
  shared: { metazones: readZoneData },
  perLocale: {
    'zone-formats': readFormats,
    'zone-names-long': (locale) => readNames(locale, 'long'),
    'zone-names-short': (locale) => readNames(locale, 'short'),
    'zone-cities': readCities,
  },
};
