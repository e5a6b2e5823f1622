/**
 * The time zone tables. No one package has all that they need:
 * - moment-timezone has the exact transitions, but no rules, and does not mark daylight time.
 * - tzdata has the rules and standard offsets, but omits which clock an era's end is read on.
 * - cldr-bcp47 groups the names by country, as ECMA-402 does, where IANA links across borders.
 */
import { createRequire } from 'node:module';
import {
  type Change,
  changeInYear,
  type YearlyRule,
  type ZoneData,
} from '../time-zones/time-zone.ts';
import { encodeZone } from '../time-zones/zone-format.ts';

/** Minutes west of Greenwich, the name of its rules, its abbreviation, and roughly when it ends. */
type Era = [west: string, rules: string, format: string, until: string | null];

type Rule = [
  from: string,
  to: string,
  unused: string,
  month: string,
  day: string,
  at: [hour: string, minute: string, second: string, clock: string | null],
  savedMinutes: string,
];

interface Source {
  version: string;
  /** A string is a link to another name. */
  zones: Record<string, Era[] | string>;
  rules: Record<string, Rule[] | undefined>;
}

interface Compiled {
  dataVersion: string;
  zone(name: string): { untils: number[]; offsets: number[] };
}

interface NameGroups {
  keyword: { u: { tz: Record<string, { _alias?: string; _iana?: string }> } };
}

const require = createRequire(import.meta.url);

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const WEEKDAYS = 'Sun Mon Tue Wed Thu Fri Sat'.split(' ');

/**
 * `IDENTIFIERS` has a line for each name: which line of `ZONES` has its rules, the name, and its
 * primary if that differs. zone-format.ts describes the lines of `ZONES`.
 */
export function timeZoneTables(): Record<string, string> {
  const source = require('tzdata') as Source;
  const compiled = (require('moment-timezone') as { tz: Compiled }).tz;
  if (source.version !== compiled.dataVersion) {
    throw new Error(
      `tzdata has release ${source.version}, but moment-timezone has ${compiled.dataVersion}`,
    );
  }
  // Factory is a placeholder for a computer whose zone has not been set.
  const names = Object.keys(source.zones).filter((name) => name !== 'Factory');
  const zones = names.filter((name) => typeof source.zones[name] !== 'string');
  const zoneOf = (name: string): string => {
    const target = source.zones[name];
    return typeof target === 'string' ? zoneOf(target) : name;
  };
  const groupLeaders = readGroupLeaders();
  const identifiers = names.sort().map((name) => {
    let primary = zones.includes(name) ? name : (groupLeaders.get(name) ?? zoneOf(name));
    if (primary === 'Etc/UTC' || primary === 'Etc/GMT') primary = 'UTC';
    return [zones.indexOf(zoneOf(primary)), ...new Set([name, primary])].join(' ');
  });
  return {
    RELEASE: source.version,
    IDENTIFIERS: identifiers.join('\n'),
    ZONES: zones.map((name) => encodeZone(readZone(name, source, compiled))).join('\n'),
  };
}

/** For each name, the current name of the same place. */
function readGroupLeaders(): Map<string, string> {
  const groups = (require('cldr-bcp47/bcp47/timezone.json') as NameGroups).keyword.u.tz;
  return new Map(
    Object.values(groups).flatMap(({ _alias, _iana }) => {
      const aliases = _alias?.split(' ') ?? [];
      return aliases.map((alias) => [alias, _iana ?? aliases[0]] as const);
    }),
  );
}

function offsetFromMinutesWest(minutes: number | string): number {
  return 0 - Math.round(Number(minutes) * 60) * 1000;
}

function readZone(name: string, source: Source, compiled: Compiled): ZoneData {
  const eras = source.zones[name] as Era[];
  const changes = readChanges(eras, compiled.zone(name));
  const rules = readYearlyRules(eras[eras.length - 1], source);
  if (rules.length === 0) return { changes, rules };

  // Of the final changes that the rules predict, only the first is kept.
  const isPredicted = (change: Change): boolean => {
    const year = new Date(change.time).getUTCFullYear();
    return rules.some(
      (rule) => JSON.stringify(changeInYear(rule, year)) === JSON.stringify(change),
    );
  };
  const followsOn = (index: number): boolean =>
    isPredicted(changes[index - 1]) && changes[index].time - changes[index - 1].time < 365 * DAY;
  let last = changes.length - 1;
  if (!isPredicted(changes[last]))
    throw new Error(`The rules of ${name} contradict its transitions`);
  while (followsOn(last)) last--;
  return { changes: changes.slice(0, last + 1), rules };
}

/**
 * An end that IANA gives as a bare year means 1 January, but tzdata writes it as 31 December. An
 * era that really ends on that day has a transition to show for it.
 */
function endOfEra([west, , , until]: Era, transitions: number[]): number {
  const offset = offsetFromMinutesWest(west);
  const written = Number(until);
  const year = new Date(written).getUTCFullYear();
  const isBareYear =
    written === Date.UTC(year, 11, 31) &&
    transitions.every((time) => Math.abs(time + offset - written) > DAY / 4);
  return (isBareYear ? Date.UTC(year, 0, 1) : written) - offset;
}

function readChanges(eras: Era[], { untils, offsets }: ReturnType<Compiled['zone']>): Change[] {
  const transitions = untils.slice(0, -1).map((time) => Math.round(time / 1000) * 1000);
  const eraEnds = eras.slice(0, -1).map((era) => endOfEra(era, transitions));
  // Daylight time may become standard time while the clocks stay as they are.
  const quietEnds = eraEnds.filter((end) =>
    transitions.every((time) => Math.abs(time - end) > DAY),
  );
  const starts = [-Infinity, ...[...transitions, ...quietEnds].sort((a, b) => a - b)];

  const spans = starts.map((time) => {
    const offsetMs = offsetFromMinutesWest(
      offsets[untils.findIndex((until) => until > time + 500)],
    );
    // Looking a few hours in makes up for not knowing exactly when an era ends.
    const era = eras[eraEnds.filter((end) => end <= time + DAY / 4).length];
    return { time, offsetMs, saved: era[1] === '-' ? 0 : offsetMs - offsetFromMinutesWest(era[0]) };
  });
  const changes = spans.map(({ time, offsetMs, saved }, index) => {
    // Where winter is written as a negative saving, the summer that follows is daylight time.
    const isBetweenWinters =
      saved === 0 && spans[index - 1]?.saved < 0 && spans[index + 1]?.saved < 0;
    return { time, setting: { offsetMs, isDaylight: saved > 0 || isBetweenWinters } };
  });
  return changes.filter(
    ({ setting }, index) => JSON.stringify(setting) !== JSON.stringify(changes[index - 1]?.setting),
  );
}

/** The rules that have no last year. */
function readYearlyRules([west, rulesName]: Era, source: Source): YearlyRule[] {
  const lasting = (source.rules[rulesName] ?? []).filter(([, to]) => to === 'max');
  if (lasting.length === 0) return [];
  if (lasting.length !== 2) throw new Error(`The rules ${rulesName} do not come in a pair`);
  const standard = offsetFromMinutesWest(west);
  const offsets = lasting.map((rule) => standard + Number(rule[6]) * MINUTE);
  const rules = lasting.map(([, , , month, day, [hour, minute, , clock]], index) => {
    const [offsetMs, offsetBefore] = [offsets[index], offsets[1 - index]];
    const clockOffset = clock === 'u' ? 0 : clock === 's' ? standard : offsetBefore;
    return {
      ...readRuleDay(MONTHS.indexOf(month), day),
      timeMs: (Number(hour) * 60 + Number(minute)) * MINUTE - clockOffset,
      setting: { offsetMs, isDaylight: offsetMs > offsetBefore },
    };
  });
  return rules.sort((a, b) => a.month - b.month);
}

/** Puts `lastSun`, `Sun>=8` and `Sat<=30` into one form. */
function readRuleDay(month: number, text: string): Pick<YearlyRule, 'month' | 'day' | 'weekday'> {
  const weekday = WEEKDAYS.findIndex((name) => text.includes(name));
  if (weekday < 0) throw new Error(`A yearly rule on the fixed day ${text} cannot be stored`);
  if (text.startsWith('last')) return { month: month + 1, day: -6, weekday };
  const day = Number(text.slice('Sun>='.length));
  return { month, day: text.includes('<=') ? day - 6 : day, weekday };
}
