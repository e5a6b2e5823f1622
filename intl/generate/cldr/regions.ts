// The tables that are keyed by region or by script.
import { readFileSync } from 'node:fs';
import type {
  HourCycle,
  RegionPreferences,
  RegionTimeZones,
  ScriptDirections,
  WeekInfo,
} from '../../locale-data/regions.ts';
import type { CldrTables } from './model.ts';
import { cldrPath, readCldr, selectAll } from './xml.ts';

export const regionsTables: CldrTables = {
  shared: {
    'region-preferences': regionPreferences,
    'region-time-zones': regionTimeZones,
    'script-directions': scriptDirections,
  },
};

type Attributes = Record<string, string>;

const DAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];
const HOUR_CYCLES: Record<string, HourCycle> = { K: 'h11', h: 'h12', H: 'h23', k: 'h24' };

function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

function supplemental(path: string): Attributes[] {
  const nodes = selectAll(readCldr('supplemental/supplementalData.xml'), path);
  return nodes.map(({ attributes }) => attributes).filter(({ alt }) => alt === undefined);
}

/** CLDR lists the regions for each value. This lists the value for each region. */
function byRegion<Data>(path: string, read: (row: Attributes) => Data): Record<string, Data> {
  return Object.fromEntries(
    supplemental(path).flatMap((row) =>
      words(row.territories ?? row.regions).map((key) => [key.replace('_', '-'), read(row)]),
    ),
  );
}

function regionPreferences(): RegionPreferences {
  return {
    // A second letter, as in "hB", is about day periods.
    hourCycles: byRegion('timeData/hours', ({ preferred, allowed }) => [
      ...new Set(words(`${preferred} ${allowed}`).map((symbol) => HOUR_CYCLES[symbol[0]])),
    ]),
    calendars: byRegion('calendarPreferenceData/calendarPreference', ({ ordering }) =>
      words(ordering).map(calendarType),
    ),
    weeks: weeks(),
    known: supplemental('territoryInfo/territory')
      .map(({ type }) => type)
      .filter((region) => region !== 'ZZ'),
  };
}

/** The name that a calendar has in a tag: "gregorian" is too long for a subtag. */
function calendarType(name: string): string {
  const types = selectAll(readCldr('bcp47/calendar.xml'), 'keyword/key[name=ca]/type');
  const type = types.find(({ attributes }) => attributes.alias === name && !attributes.deprecated);
  return type?.attributes.name ?? name;
}

function weeks(): Record<string, WeekInfo> {
  const [firstDays, starts, ends] = ['firstDay', 'weekendStart', 'weekendEnd'].map((element) =>
    byRegion(`weekData/${element}`, ({ day }) => DAYS.indexOf(day) + 1),
  );
  const minimalDays = byRegion('weekData/minDays', ({ count }) => Number(count));
  const table: Record<string, WeekInfo> = {};
  for (const region of Object.keys({ ...firstDays, ...starts, ...ends, ...minimalDays }).sort()) {
    const of = (values: Record<string, number>): number => values[region] ?? values['001'];
    table[region] = {
      firstDay: of(firstDays),
      weekend: daysBetween(of(starts), of(ends)),
      minimalDays: of(minimalDays),
    };
  }
  return table;
}

/** In ascending order, even if the span runs past Sunday. */
function daysBetween(start: number, end: number): number[] {
  const sinceStart = (day: number): number => (day - start + 7) % 7;
  return DAYS.map((_, index) => index + 1).filter((day) => sinceStart(day) <= sinceStart(end));
}

/** A zone's short name starts with its region, unless an attribute says otherwise. */
function regionTimeZones(): RegionTimeZones {
  const table: RegionTimeZones = {};
  for (const { attributes } of selectAll(readCldr('bcp47/timezone.xml'), 'keyword/key/type')) {
    const { name, alias, deprecated, region = name.slice(0, 2).toUpperCase() } = attributes;
    if (deprecated || alias.startsWith('Etc/')) continue;
    (table[region] ??= []).push(attributes.iana ?? words(alias)[0]);
  }
  return table;
}

function scriptDirections(): ScriptDirections {
  const table: ScriptDirections = {};
  for (const line of readFileSync(cldrPath('properties/scriptMetadata.txt'), 'utf8').split('\n')) {
    if (line.startsWith('#')) continue;
    const [script, , , , , , isRightToLeft] = line.split(/\s*;\s*/);
    if (isRightToLeft === 'YES') table[script] = 'rtl';
    if (isRightToLeft === 'NO') table[script] = 'ltr';
  }
  return table;
}
