// Repeats a call under a memory limit, keeps all that it gives, and weighs the heap afterwards.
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

/** Each turn also keeps a string of this share of the limit, so that a free call still comes to an end. */
const BALLAST = { large: 1 / 256, small: 1 / 4096 };

export function programOf({ form, operands, paths }: Case, bytes: number): [string, string] {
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
  const setup = `${declarations(bytes >> 5)} var kept = [], returned = 0, threw = 0;
    ${fixed.map(({ name, source }) => `var ${name} = ${source};`).join(' ')}`;
  const loop = `for (var v; ; ) {
    ${fresh.map(({ name, source }) => `var ${name} = ${source}; kept.push(${name});`).join(' ')}
    try { v = ${expressionOf(form, operands.length - 1)}; returned++ } catch (error) { v = error; threw++ }
    ${reads.join(' ')}
    kept.push(v, 'ā'.repeat(${Math.ceil(ballast / 2)}));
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

function runOnce(each: Case, { tier, limit, bytes }: Conditions): Outcome {
  const [setup, loop] = programOf(each, bytes);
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
  current = undefined;
  return { ending, returned, threw, growth };
}

export function measure(each: Case, conditions: Conditions): Outcome {
  const outcome = runOnce(each, conditions);
  if (outcome.growth <= allowedGrowth(conditions.bytes)) return outcome;
  // The engine loads its tables on first use, and they stay. A second run finds them loaded.
  gc!();
  floor = usedBytes();
  return runOnce(each, conditions);
}
