// One zone's offsets from 1970 to 2040, as a program in the engine sees them and as Node does.
import { evaluate } from '../../../runtime/api/index.ts';

const END = Date.UTC(2041, 0, 1);
const MS_PER_DAY = 86_400_000;

/** The offset in milliseconds at a time value. */
export type Offsets = (time: number) => number;

export interface Difference {
  readonly time: number;
  readonly ours: number;
  readonly theirs: number;
}

export interface Comparison {
  readonly transitions: number;
  readonly instants: number;
  /** The earliest first. */
  readonly differences: Difference[];
}

/** Gives a zone's transitions, and a time and an offset for each instant that is compared. */
const SURVEY = `(zone, end, stepMs) => {
  const at = (time) => new Temporal.ZonedDateTime(BigInt(time) * 1000000n, zone);
  const times = [];
  let transitions = 0;
  let next = at(0).getTimeZoneTransition('next');
  while (next !== null && next.epochMilliseconds < end) {
    transitions++;
    times.push(next.epochMilliseconds - 1, next.epochMilliseconds);
    next = next.getTimeZoneTransition('next');
  }
  for (let time = 0; time < end; time += stepMs) times.push(time);
  return { transitions, times, offsets: times.map((time) => at(time).offsetNanoseconds / 1e6) };
}`;

interface Survey {
  readonly transitions: number;
  readonly times: number[];
  readonly offsets: number[];
}

/**
 * Compares at each of our transitions and a millisecond before it. Regular instants find the
 * transitions that we lack.
 */
export function compareZone(zone: string, everyDays: number, theirOffsets: Offsets): Comparison {
  const code = `(${SURVEY})(${JSON.stringify(zone)}, ${END}, ${everyDays * MS_PER_DAY})`;
  const { transitions, times, offsets } = evaluate(code) as Survey;
  const differences = times
    .map((time, index) => ({ time, ours: offsets[index], theirs: theirOffsets(time) }))
    .filter(({ ours, theirs }) => ours !== theirs)
    .sort((a, b) => a.time - b.time);
  return { transitions, instants: times.length, differences };
}

/** Node's offsets for a zone, if it knows the name. */
export function nodeOffsets(timeZone: string): Offsets | undefined {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en', {
      timeZone,
      timeZoneName: 'longOffset',
      hour: 'numeric',
    });
  } catch {
    return undefined;
  }
  return (time) => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT(?:([+-])(\d+):(\d+)(?::(\d+))?)?/.exec(format.format(time))!;
    const magnitude = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
    return (sign === '-' ? -1000 : 1000) * magnitude;
  };
}
