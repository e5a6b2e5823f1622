// `npm run compare:zones`: the offsets that Temporal gives against Node's.
import { parseArgs } from 'node:util';
import type { TimeZoneIdentifierRecord } from '../../../abstract-ops/index.ts';
import {
  findTimeZoneIdentifier,
  IANA_RELEASE,
  timeZoneIdentifiers,
} from '../../../intl/time-zones/index.ts';
import { outOf, UserError } from '../../project.ts';
import { compareZone, type Difference, nodeOffsets } from './compare.ts';
import { OLDEST_LISTED, revisionAt } from './revisions.ts';

const USAGE = `Usage: npm run compare:zones -- [ZONE…] [--every DAYS]

Compares offsets from 1970 to 2040 with Node's: at each transition, just before it, and at regular
instants. Exits with 1 if a difference is not a listed change between IANA releases.

  ZONE          A name such as Europe/Paris. All by default, links included
  --every DAYS  The time between the regular instants. 5 by default`;

const NODE_RELEASE = process.versions.tz ?? 'unknown';

/** Any other release has revised a few zones that the list cannot know of. */
export const isNodeReleaseListed = OLDEST_LISTED <= NODE_RELEASE && NODE_RELEASE <= IANA_RELEASE;

export function compareZones(
  args: string[],
  print: (line: string) => void,
  offsetsOf = nodeOffsets,
): number {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { every: { type: 'string', default: '5' }, help: { type: 'boolean', short: 'h' } },
  });
  if (values.help) {
    print(USAGE);
    return 0;
  }
  if (!/^[1-9]\d{0,4}$/.test(values.every)) {
    throw new UserError(`--every needs a number of days from 1 to 99999, not "${values.every}"`);
  }
  const zones = positionals.length > 0 ? positionals.map(findZone) : timeZoneIdentifiers();

  print(`IANA ${IANA_RELEASE} against Node ${process.versions.node} with IANA ${NODE_RELEASE}`);
  const total = { transitions: 0, instants: 0, differences: 0, agreeing: 0, unexplained: 0 };
  for (const { identifier, primaryIdentifier } of zones) {
    const theirOffsets = offsetsOf(identifier);
    if (theirOffsets === undefined) {
      print(`${identifier}: NOT LISTED: Node has no such zone`);
      total.unexplained++;
      continue;
    }
    const every = Number(values.every);
    const { transitions, instants, differences } = compareZone(identifier, every, theirOffsets);
    total.transitions += transitions;
    total.instants += instants;
    total.differences += differences.length;
    if (differences.length === 0) total.agreeing++;
    const byCause = groupByCause(primaryIdentifier, differences);
    if (byCause.has(undefined)) total.unexplained++;
    for (const [cause, group] of byCause) print(`${identifier}: ${describeGroup(cause, group)}`);
  }
  print(`Transitions: ${total.transitions.toLocaleString('en-US')}`);
  print(`Instants that agree: ${outOf(total.instants - total.differences, total.instants)}`);
  print(`Zones that agree throughout: ${outOf(total.agreeing, zones.length)}`);
  print(`Zones with a difference that is not listed: ${total.unexplained}`);
  if (!isNodeReleaseListed) print(`The list covers only ${OLDEST_LISTED} to ${IANA_RELEASE}.`);
  return total.unexplained === 0 ? 0 : 1;
}

function findZone(name: string): TimeZoneIdentifierRecord {
  const record = findTimeZoneIdentifier(name);
  if (record === undefined) throw new UserError(`There is no time zone named "${name}"`);
  return record;
}

/** Differences with no listed cause are under `undefined`. */
function groupByCause(
  zone: string,
  differences: Difference[],
): Map<string | undefined, Difference[]> {
  const groups = new Map<string | undefined, Difference[]>();
  for (const difference of differences) {
    const revision = revisionAt(zone, difference.time, NODE_RELEASE);
    const cause = revision && `since ${revision.release}, ${revision.change}`;
    if (!groups.has(cause)) groups.set(cause, []);
    groups.get(cause)!.push(difference);
  }
  return groups;
}

function describeGroup(cause: string | undefined, group: Difference[]): string {
  const [first, last] = [group[0], group[group.length - 1]];
  const [from, to] = [first, last].map(({ time }) => new Date(time).toISOString());
  const why = cause ?? `NOT LISTED: at first ${first.ours / 1000} s, Node ${first.theirs / 1000} s`;
  return `${why} (${group.length} from ${from} to ${to})`;
}
