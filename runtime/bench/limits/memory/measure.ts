// Repeats a call under a memory limit, keeps all that it gives, and weighs the heap afterwards.
import { setImmediate } from 'node:timers/promises';
import type { Tier } from '../../../../abstract-ops/index.ts';
import { LimitError, type Realm } from '../../../api/index.ts';
import { declarations, isLarge, UNREAD } from './operands.ts';
import { type Case, expressionOf } from './plan.ts';
import { createFullRealm } from './subjects.ts';

export interface Conditions {
  readonly tier: Tier;
  /** The name of a limit on memory. */
  readonly limit: string;
  readonly bytes: number;
}

export interface Outcome {
  /** The limit that ended the case, or else the error. */
  readonly ending: string;
  /** How many of its calls returned, and how many threw an error that the guest caught. */
  readonly returned: number;
  readonly threw: number;
  /** How much the heap and the array buffers grew, at most. */
  readonly growth: number;
}

/** Far longer than any case takes, so that it is never the clock that stops growth. */
const DEADLINE_MS = 60_000;

/** What the host's own compiled code and tables may add. */
const SLACK_BYTES = 2 ** 20;

export function allowedGrowth(bytes: number): number {
  return 4 * bytes + SLACK_BYTES;
}

/**
 * Each turn also keeps a string of this share of the limit, so that a free call still comes to an end.
 * No two are alike, since `retainedBytes` counts equal strings once.
 */
const BALLAST = { large: 1 / 256, small: 1 / 4096 };

function programOf({ form, operands, paths }: Case, bytes: number, size: number): [string, string] {
  const bindings = operands.map((source, index) => ({
    name: index === 0 ? 'r' : `a${index - 1}`,
    source,
    isFresh: source.includes(UNREAD),
  }));
  const fixed = bindings.filter(({ isFresh }) => !isFresh);
  const fresh = bindings.filter(({ isFresh }) => isFresh);
  const reads = paths.map(
    (path) => `v${path.map((key) => `?.[${JSON.stringify(key)}]`).join('')}?.[0];`,
  );
  const ballast = bytes * (operands.some(isLarge) ? BALLAST.large : BALLAST.small);
  const setup = `${declarations(size)} var kept = [], returned = 0, threw = 0;
    ${fixed.map(({ name, source }) => `var ${name} = ${source};`).join(' ')}`;
  const loop = `for (var v; ; ) {
    ${fresh.map(({ name, source }) => `var ${name} = ${source}; kept.push(${name});`).join(' ')}
    try { v = ${expressionOf(form, operands.length - 1)}; returned++ } catch (error) { v = error; threw++ }
    ${reads.join(' ')}
    kept.push(v, 'ā'.repeat(${Math.ceil(ballast / 2)}) + kept.length);
  }`;
  return [setup, loop];
}

function usedBytes(): number {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** What was in use when last no case was alive. */
let floor = 0;

/** Keeps the realm alive while it is weighed. */
let current: Realm | undefined;

function runOnce(each: Case, { tier, limit, bytes }: Conditions, size: number): Outcome {
  const [setup, loop] = programOf(each, bytes, size);
  current = createFullRealm(tier);
  current.evaluate(setup);
  let ending = 'finished';
  try {
    current.evaluate(loop, { limits: { [limit]: bytes, timeMs: DEADLINE_MS } });
  } catch (error) {
    ending = error instanceof LimitError ? error.limit : String(error);
  }
  // Collecting is slow, and garbage can only make a case look worse.
  for (const options of [{ type: 'minor' } as const, undefined]) {
    if (usedBytes() - floor <= allowedGrowth(bytes)) break;
    if (options === undefined) gc!();
    else gc!(options);
  }
  const growth = usedBytes() - floor;
  const [returned, threw] = current.evaluate('[returned, threw]') as number[];
  // The host can hold on to a realm for a while, and what it held would be taken for the floor.
  current.evaluate('kept = v = r = a0 = a1 = a2 = a3 = undefined');
  current = undefined;
  return { ending, returned, threw, growth };
}

/** The engine's tables load on first use and the host compiles in the background, but only a leak shows every time. */
const RETRIES = 3;

async function runWarm(each: Case, conditions: Conditions, size: number): Promise<Outcome> {
  for (let retries = 0; ; retries++) {
    const outcome = runOnce(each, conditions, size);
    if (outcome.growth <= allowedGrowth(conditions.bytes) || retries === RETRIES) return outcome;
    await setImmediate();
    gc!();
    gc!();
    floor = usedBytes();
  }
}

/** If the limit ends the very first call, the built-in has shown nothing, so it is given smaller operands too. */
export async function measure(each: Case, conditions: Conditions): Promise<Outcome> {
  const { limit, bytes } = conditions;
  for (let size = bytes >> 5; ; size >>= 4) {
    const outcome = await runWarm(each, conditions, size);
    const isHeld = outcome.ending === limit && outcome.growth <= allowedGrowth(bytes);
    if (!isHeld || outcome.returned + outcome.threw > 0 || size < 256) return outcome;
  }
}
