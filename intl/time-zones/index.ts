// The IANA time zone database. Nothing is decoded until it is asked for, and then only that zone.
import {
  IsTimeZoneOffsetString,
  ParseTimeZoneOffsetString,
  type TimeZoneDatabase,
  type TimeZoneIdentifierRecord,
} from '../../abstract-ops/index.ts';
import { FormatOffsetTimeZoneIdentifier } from '../../abstract-ops/temporal/index.ts';
import { IDENTIFIERS, ZONES } from '../generated/time-zones.ts';
import { TimeZone } from './time-zone.ts';
import { decodeZone } from './zone-format.ts';

export { RELEASE as IANA_RELEASE } from '../generated/time-zones.ts';
export type { TimeZone };

interface Entry {
  readonly record: TimeZoneIdentifierRecord;
  /** Which line of `ZONES` has its rules. */
  readonly line: number;
}

let entriesByFoldedName: Map<string, Entry> | undefined;
let zoneLines: string[] | undefined;
const decodedZones = new Map<number, TimeZone>();

function entries(): Map<string, Entry> {
  return (entriesByFoldedName ??= new Map(
    IDENTIFIERS.split('\n').map((text) => {
      const [line, identifier, primaryIdentifier = identifier] = text.split(' ');
      return [
        foldCase(identifier),
        { record: { identifier, primaryIdentifier }, line: Number(line) },
      ];
    }),
  ));
}

/** Only ASCII is folded: the Kelvin sign is not a K. */
function foldCase(name: string): string {
  return /^[ -~]*$/.test(name) ? name.toLowerCase() : name;
}

/** Every name with its primary, as ECMA-402 assigns them, in code unit order. */
export function timeZoneIdentifiers(): TimeZoneIdentifierRecord[] {
  return Array.from(entries().values(), ({ record }) => record);
}

/** Looks up a name that may be in any case. */
export function findTimeZoneIdentifier(name: string): TimeZoneIdentifierRecord | undefined {
  return entries().get(foldCase(name))?.record;
}

/** The rules for a name that is known to be available. */
export function namedTimeZone(identifier: string): TimeZone {
  const entry = entries().get(foldCase(identifier));
  if (entry === undefined) throw new Error(`There is no time zone named ${identifier}`);
  let zone = decodedZones.get(entry.line);
  if (zone === undefined) {
    zoneLines ??= ZONES.split('\n');
    zone = new TimeZone(decodeZone(zoneLines[entry.line]));
    decodedZones.set(entry.line, zone);
  }
  return zone;
}

/** How the abstract operations, which cannot import this folder, reach it. */
export const timeZoneDatabase: TimeZoneDatabase = {
  find: findTimeZoneIdentifier,
  named: namedTimeZone,
};

/** What an embedder's choice of zone stands for: a primary name, or an offset spelled `+05:30`. */
export function resolveTimeZone(text: string): string | undefined {
  if (!IsTimeZoneOffsetString(text)) return findTimeZoneIdentifier(text)?.primaryIdentifier;
  return FormatOffsetTimeZoneIdentifier(ParseTimeZoneOffsetString(text) / 60e9);
}
