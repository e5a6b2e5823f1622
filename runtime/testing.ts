// For the project's own tests.
import {
  AgentRecord,
  ArrayKind,
  EnumerableOwnProperties,
  Get,
  hasKind,
  isObject,
  LengthOfArrayLike,
  runInRealm,
  runJobs,
  ThrowCompletion,
  thrownValue,
  type Tier,
  TIERS,
  ToString,
  type Value,
} from '../abstract-ops/index.ts';
import {
  createRealm,
  evaluateScript,
  ParseScript,
  PromiseKind,
  SourceText,
} from './host/engine.ts';
import { runSource } from './programs/16.1-scripts.ts';
import { THRESHOLDS } from './vm/host-code/tiering.ts';

export { TIERS };

/**
 * Runs a script in every tier, checks that they agree, and gives its value as host data. A promise
 * gives its result. A guest exception becomes a host error with a message like `TypeError: …`.
 */
export function run(code: string): unknown {
  const outcomes = TIERS.map((tier) => outcomeIn(tier, code));
  const [first, ...others] = outcomes.map(spell);
  const different = others.findIndex((other) => other !== first);
  if (different >= 0) {
    throw new Error(
      `The tiers disagree. ${TIERS[0]}: ${first}, ${TIERS[different + 1]}: ${others[different]}`,
    );
  }
  return unwrap(outcomes[0]);
}

/** The same in one tier only, for programs that are too long to run in all. */
export function runIn(tier: Tier, code: string): unknown {
  return unwrap(outcomeIn(tier, code));
}

type Outcome = { value: unknown } | { error: string };

function unwrap(outcome: Outcome): unknown {
  if ('error' in outcome) throw new Error(outcome.error);
  return outcome.value;
}

function outcomeIn(tier: Tier, code: string): Outcome {
  const realm = createRealm(new AgentRecord(tier));
  return runInRealm(realm, () => {
    const script = ParseScript(new SourceText(code, 'test.js'), realm);
    try {
      const value = evaluateScript(script);
      while (runJobs() !== undefined);
      return { value: toHost(value) };
    } catch (caught) {
      return { error: ToString(thrownValue(caught)) };
    }
  });
}

function toHost(value: Value): unknown {
  if (!isObject(value)) return value;
  if (hasKind(value, PromiseKind)) {
    const { state, result } = value.data;
    if (state === 'pending') throw new Error('The promise never settled');
    if (state === 'rejected') throw new ThrowCompletion(result);
    return toHost(result);
  }
  const entries = EnumerableOwnProperties(value, 'key').map((key) => [
    key,
    toHost(Get(value, key)),
  ]);
  const copy: unknown = Object.fromEntries(entries);
  return value.kind === ArrayKind ? Object.assign(new Array(LengthOfArrayLike(value)), copy) : copy;
}

/** Like JSON, but it tells apart the values that JSON cannot. */
function spell(outcome: Outcome): string {
  return JSON.stringify(outcome, (_key, value: unknown) => {
    if (typeof value === 'object' || typeof value === 'string') return value;
    return `<${typeof value} ${Object.is(value, -0) ? '-0' : String(value)}>`;
  });
}

/** The script's value, and the host code that was made on the way. */
export function observeHostCode(tier: Tier, code: string): { value: Value; pieces: string[] } {
  const pieces: string[] = [];
  const realm = createRealm(new AgentRecord(tier, { showHostCode: (text) => pieces.push(text) }));
  const value = runInRealm(realm, () => runSource(new SourceText(code, 'test.js'), realm));
  return { value, pieces };
}

/** Has the `auto` tier make host code after 1,000 calls or 2,000 turns, so that a test of hot code can be short. */
export function heatCodeSooner(): void {
  Object.assign(THRESHOLDS.auto, { calls: 1000, turns: 2000 });
}
