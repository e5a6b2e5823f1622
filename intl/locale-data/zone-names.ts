// What a time zone is called at an instant, after "Using Time Zone Names" in UTS 35, part 4.
import {
  IsTimeZoneOffsetString,
  msPerDay,
  ParseTimeZoneOffsetString,
  type TimeZonePeriod,
} from '../../abstract-ops/index.ts';
import { findTimeZoneIdentifier, namedTimeZone, type TimeZone } from '../time-zones/index.ts';
import { localeNames } from './display-names.ts';
import { regionOf } from './regions.ts';
import {
  type MetazoneUse,
  zoneCities,
  zoneData,
  type ZoneFacts,
  zoneFormats,
  zoneNames,
  type ZoneNameSet,
} from './zone-name-tables.ts';

export type ZoneNameStyle =
  'short' | 'long' | 'shortOffset' | 'longOffset' | 'shortGeneric' | 'longGeneric';

type Width = 'long' | 'short';

/** A named zone at one instant. */
interface ZoneMoment {
  /** CLDR's identifier. */
  readonly id: string;
  readonly rules: TimeZone;
  readonly time: number;
  readonly period: TimeZonePeriod;
  readonly place: ZoneFacts['place'];
  readonly use: MetazoneUse | undefined;
}

/** A zone with no daylight time this near to an instant is taken to have none. */
const HALF_YEAR = 184 * msPerDay;

/**
 * `zoneId` is an available name or an offset such as `+05:30`. Where the locale has no name of the
 * style asked for, the offset from GMT stands in.
 */
export function zoneName(
  dataLocale: string,
  zoneId: string,
  epochMilliseconds: number,
  style: ZoneNameStyle,
  formatDigits: (text: string) => string,
): string {
  const width = style.startsWith('long') ? 'long' : 'short';
  if (IsTimeZoneOffsetString(zoneId)) {
    const offsetMs = offsetMsOf(zoneId);
    // Where a name is asked for, that of +00:00 is GMT itself.
    if (offsetMs === 0 && !style.endsWith('Offset'))
      return fill(zoneFormats(dataLocale).gmt, '').trim();
    return localizedGmt(dataLocale, offsetMs, width, formatDigits);
  }
  const zone = zoneAt(zoneId, epochMilliseconds);
  let name: string | undefined;
  if (style === 'short' || style === 'long') {
    name = nameOfType(dataLocale, zone, width, isDaylight(zone) ? 'daylight' : 'standard');
  } else if (style === 'shortGeneric' || style === 'longGeneric') {
    name = genericName(dataLocale, zone, width) ?? locationName(dataLocale, zone);
  }
  return name ?? localizedGmt(dataLocale, zone.period.offsetMs, width, formatDigits);
}

function offsetMsOf(offset: string): number {
  return ParseTimeZoneOffsetString(offset) / 1e6;
}

function zoneAt(zoneId: string, time: number): ZoneMoment {
  const { aliases, zones } = zoneData();
  const primary = findTimeZoneIdentifier(zoneId)?.primaryIdentifier ?? zoneId;
  const id = aliases[primary] ?? primary;
  // IANA may have zones that are newer than CLDR.
  const facts = zones[id] as ZoneFacts | undefined;
  const rules = namedTimeZone(primary);
  const use = facts?.metazones.find(({ from, to }) => from <= time && time < to);
  return { id, rules, time, period: rules.periodAt(time), place: facts?.place, use };
}

function isDaylight({ period, use }: ZoneMoment): boolean {
  if (use?.daylightOffset === undefined) return period.isDaylight;
  return period.offsetMs === offsetMsOf(use.daylightOffset);
}

/** The zone's own name, as "British Summer Time" is London's, or else that of its metazone. */
function nameOfType(
  dataLocale: string,
  { id, use }: ZoneMoment,
  width: Width,
  type: keyof ZoneNameSet,
): string | undefined {
  const names = zoneNames(dataLocale, width);
  return names[id]?.[type] || (use && names[use.metazone]?.[type]) || undefined;
}

/** A name that holds all year, such as "Pacific Time". */
function genericName(dataLocale: string, zone: ZoneMoment, width: Width): string | undefined {
  const names = zoneNames(dataLocale, width);
  const own = names[zone.id]?.generic;
  if (own) return own;
  if (zone.use === undefined) return undefined;
  const { metazone } = zone.use;
  const shared = names[metazone]?.generic;

  // Phoenix is on "Mountain Standard Time": "Mountain Time" would suggest that its clocks change.
  if (!isNearDaylightTime(zone)) {
    const standard = nameOfType(dataLocale, zone, width, 'standard');
    if (standard !== undefined && standard !== shared) return standard;
  }
  if (!shared) return undefined;

  // The bare name would mislead while this zone differs from the one that the reader means by it.
  const reference = referenceZone(metazone, regionOf(dataLocale));
  if (reference === undefined || keepsSameTime(zone, namedTimeZone(reference))) return shared;
  const region = zone.place?.region;
  const location =
    region !== undefined && referenceZone(metazone, region) === zone.id
      ? countryName(dataLocale, region)
      : cityName(dataLocale, zone.id);
  return fill(zoneFormats(dataLocale).partialLocation, location, shared);
}

function isNearDaylightTime({ rules, time, period }: ZoneMoment): boolean {
  return (
    period.isDaylight ||
    (time - period.start < HALF_YEAR && rules.periodAt(period.start - 1).isDaylight) ||
    (period.end - time < HALF_YEAR && rules.periodAt(period.end).isDaylight)
  );
}

function referenceZone(metazone: string, region: string): string | undefined {
  const byRegion = zoneData().referenceZones[metazone] as Record<string, string> | undefined;
  return byRegion?.[region] ?? byRegion?.['001'];
}

/** Compares by the wall clock, since neighbours may change at the same local hour. */
function keepsSameTime({ time, period }: ZoneMoment, other: TimeZone): boolean {
  const instants = other.possibleInstants(time + period.offsetMs);
  const { offsetMs, isDaylight } = other.periodAt(
    instants.includes(time) ? time : (instants.at(-1) ?? time),
  );
  return offsetMs === period.offsetMs && isDaylight === period.isDaylight;
}

/** "Italy Time" or "Los Angeles Time". */
function locationName(dataLocale: string, { id, place }: ZoneMoment): string | undefined {
  if (place === undefined) return undefined;
  const location = place.isPrimary
    ? countryName(dataLocale, place.region)
    : cityName(dataLocale, id);
  return fill(zoneFormats(dataLocale).region, location);
}

function countryName(dataLocale: string, region: string): string {
  return localeNames(dataLocale).regions.long[region] ?? region;
}

function cityName(dataLocale: string, id: string): string {
  return zoneCities(dataLocale)[id] ?? id.slice(id.lastIndexOf('/') + 1).replaceAll('_', ' ');
}

/** "GMT-08:00", or "GMT-8" when short. Seconds are shown only if there are any. */
function localizedGmt(
  dataLocale: string,
  offsetMs: number,
  width: Width,
  formatDigits: (text: string) => string,
): string {
  const formats = zoneFormats(dataLocale);
  const pattern = formats.hours.split(';')[offsetMs < 0 ? 1 : 0];
  const [sign, separator, suffix] = pattern.split(/H+|mm/);

  const seconds = Math.floor(Math.abs(offsetMs) / 1000);
  const fields = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  const fewestFields = width === 'long' ? 2 : 1;
  while (fields.length > fewestFields && fields.at(-1) === 0) fields.pop();
  const digits = fields.map((field, index) =>
    formatDigits(String(field).padStart(index === 0 && width === 'short' ? 1 : 2, '0')),
  );
  // What follows the minutes goes when they do.
  return fill(formats.gmt, sign + digits.join(separator) + (fields.length > 1 ? suffix : ''));
}

function fill(pattern: string, ...values: string[]): string {
  return pattern.replace(/\{(\d)\}/g, (_, index: string) => values[Number(index)]);
}
