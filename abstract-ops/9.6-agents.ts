import type { Value } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import type { RealmRecord } from './9.3-realms.ts';
import type { ExecutionContext } from './9.4-execution-contexts.ts';
import type { PendingJob, TimeoutJob } from './9.5-jobs.ts';
import type { StringLedger } from './string-ledger.ts';
import type { LastAppend } from './string-tails.ts';
import { KeyMap } from './key-tables.ts';

/** `literal` and `spec` run with every cache and fast path off. The results are the same in each tier. */
export type Tier = (typeof TIERS)[number];

export const TIERS = ['literal', 'spec', 'interpreter', 'compiled', 'auto'] as const;

/** What the embedder decides. */
export interface HostHooks {
  /** The current time, in milliseconds since the epoch. */
  now(): number;
  /** Milliseconds since any fixed moment. Timeout jobs go by it, since `now` may stand still. */
  monotonicNow(): number;
  /** The zone of local time: a primary name, or an offset. It is asked once, on first use. */
  timeZone(): string;
  /** The language tag that Intl uses when a program names none. */
  locale(): string;
  /** A number from 0 up to, but not including, 1. */
  random(): number;
  /** Called when the steps it last granted are used up. It grants more, or throws to stop. */
  grantSteps(): number;
  /** Is shown each piece of host code before it is used. */
  showHostCode?(text: string): void;
  /** Called when a promise is rejected with no handler, and when it gains one after all. */
  trackRejection(promise: JSObject, operation: 'reject' | 'handle'): void;
}

/** Holds a call from the host to its limits. Each method throws to stop the program. */
export interface Meter {
  /** Pays for steps that the last grant did not cover, and returns the next grant. */
  paySteps(count: number): number;
  /** The same for bytes. */
  payBytes(count: number, isInHeap: boolean): number;
  /** Is told of bytes that may be about to be allocated, and returns how many to charge. */
  weighPossibleBytes(count: number): number;
  /** Looks at the clock now, after work whose cost could not be told beforehand. */
  checkClock(): void;
  /** Stops the program again if it has been stopped before. */
  checkStopped(): void;
  /** Has the engine's own state put in order if the call is stopped. It must run no guest code. */
  whenStopped(cleanUp: () => void): void;
}

/** Small enough for the host to keep the counter as an integer. */
const UNLIMITED_GRANT = 2 ** 30 - 1;

const defaultHooks: HostHooks = {
  now: Date.now,
  monotonicNow: () => performance.now(),
  timeZone: () => 'UTC',
  locale: () => 'en-US',
  random: Math.random,
  grantSteps: () => UNLIMITED_GRANT,
  trackRejection: () => undefined,
};

/** The state that the realms of one agent share. Two agents share nothing mutable. */
export class AgentRecord {
  readonly signifier = Symbol('agent');
  readonly tier: Tier;
  readonly hooks: HostHooks;
  /** What runs guest code. The host sets it, and the layers above know its methods. */
  runner: object | undefined = undefined;
  canBlock = true;
  /** To be set before any code runs by a host that makes an object of `HTMLDDAKind`. */
  hasHTMLDDA = false;
  /** Set for good once `limits.retainedBytes` has been given. See `holdings.ts`. */
  countsMemory = false;
  /** The running steps, if they keep all that they allocate. */
  keeper: object | undefined = undefined;
  moduleAsyncEvaluationCount = 0;
  timeZone: string | undefined = undefined;
  /** The stretch of time with one local offset that was last looked up. At first it is empty. */
  localPeriod = { start: Infinity, end: -Infinity, offsetMs: 0 };
  /** The targets of weak references that must survive the current job. */
  readonly keptAlive = new Set<Value>();
  stringLedger: StringLedger | undefined = undefined;
  lastAppend: LastAppend | undefined = undefined;
  private registeredSymbols: KeyMap<string, symbol> | undefined = undefined;
  jobs: PendingJob[] = [];
  /** Jobs that wait for a time, the soonest first. */
  timeoutJobs: TimeoutJob[] = [];

  constructor(tier: Tier = 'auto', hooks: Partial<HostHooks> = {}) {
    this.tier = tier;
    this.hooks = { ...defaultHooks, ...hooks };
  }

  /** Made on first use: the first agent exists before `KeyMap` may have loaded. */
  get symbolRegistry(): Map<string, symbol> {
    return (this.registeredSymbols ??= new KeyMap());
  }
}

/** The surrounding agent. It is one fixed object, so hot code reaches its fields directly. */
export const agent = {
  record: new AgentRecord(),
  /** The running execution context: the top of a stack that is linked through `caller`. */
  running: null as ExecutionContext | null,
  /** Whether caches and fast paths may be used. */
  fastPaths: true,
  /** How many steps may run before the host is asked again. */
  stepsLeft: 0,
  /** How many bytes may be allocated before the host is asked again. Negative if some are owed. */
  bytesLeft: 0,
  /** The limits on the host's call in progress. While there is one, it makes the grants. */
  meter: null as Meter | null,
  /** Host code does not announce its frames. Where memory is counted, it sets this instead. */
  hasRunHostCode: false,
};

/** Makes the realm's agent the surrounding one while `steps` run. */
export function withAgentOf<Result>(realm: RealmRecord, steps: () => Result): Result {
  const { record, fastPaths, stepsLeft, meter } = agent;
  if (record === realm.agent) return steps();
  agent.record = realm.agent;
  agent.fastPaths = realm.agent.tier !== 'spec' && realm.agent.tier !== 'literal';
  // A hook's grant is for its own agent. A meter's goes wherever the call does.
  if (meter === null) agent.stepsLeft = 0;
  try {
    return steps();
  } finally {
    agent.record = record;
    agent.fastPaths = fastPaths;
    if (meter === null) agent.stepsLeft = stepsLeft;
  }
}

/** Counts work that is about to be done, so that the host can stop a program that runs too long. */
export function chargeSteps(count: number): void {
  if (count > agent.stepsLeft) chargeStepsBeyondGrant(count);
  else agent.stepsLeft -= count;
}

/** Counts memory that is about to be allocated. Like `chargeSteps`, it may stop the program. */
export function chargeBytes(count: number): void {
  if (count > agent.bytesLeft) chargeBytesBeyondGrant(count, true);
  else agent.bytesLeft -= count;
}

/** The same for a buffer's bytes, which the host keeps outside its heap. */
export function chargeBufferBytes(count: number): void {
  if (count > agent.bytesLeft) chargeBytesBeyondGrant(count, false);
  else agent.bytesLeft -= count;
}

/** Makes sure of the memory for an object's elements before they are copied. The object pays. */
export function reserveBytes(count: number): void {
  if (agent.meter === null) return;
  chargeBytes(count);
  agent.bytesLeft += count;
}

/** Running totals. Only their differences mean anything. */
const granted = { steps: 0, bytes: 0 };

function chargeStepsBeyondGrant(count: number): void {
  let unpaid = count;
  while (unpaid > agent.stepsLeft) {
    unpaid -= agent.stepsLeft;
    agent.stepsLeft = 0;
    if (agent.meter !== null) {
      agent.stepsLeft = agent.meter.paySteps(unpaid) | 0;
      granted.steps += unpaid + agent.stepsLeft;
      return;
    }
    agent.stepsLeft = agent.record.hooks.grantSteps();
    granted.steps += agent.stepsLeft;
  }
  agent.stepsLeft = (agent.stepsLeft - unpaid) | 0;
}

function chargeBytesBeyondGrant(count: number, isInHeap: boolean): void {
  const unpaid = count - agent.bytesLeft;
  agent.bytesLeft = 0;
  agent.bytesLeft =
    agent.meter === null ? UNLIMITED_GRANT : agent.meter.payBytes(unpaid, isInHeap) | 0;
  granted.bytes += unpaid + agent.bytesLeft;
}

/** A result with what was charged for making it, so that whoever reuses it can be charged the same. */
export interface Priced<Result> {
  readonly result: Result;
  readonly steps: number;
  readonly bytes: number;
}

/** Notes what some work is charged. It must run no guest or host code. */
export function priced<Result>(work: () => Result): Priced<Result> {
  const stepsBefore = granted.steps - agent.stepsLeft;
  const bytesBefore = granted.bytes - agent.bytesLeft;
  const result = work();
  const steps = granted.steps - agent.stepsLeft - stepsBefore;
  return { result, steps, bytes: granted.bytes - agent.bytesLeft - bytesBefore };
}

export function chargeAgainFor<Result>({ result, steps, bytes }: Priced<Result>): Result {
  // The counters must stay what the host keeps as small integers.
  chargeSteps(Math.min(steps, UNLIMITED_GRANT) | 0);
  chargeBytes(Math.min(bytes, UNLIMITED_GRANT) | 0);
  return result;
}

/** Runs a small, fixed piece of the engine's own work that must not be stopped halfway. */
export function withoutCharge<Result>(steps: () => Result): Result {
  const { stepsLeft, bytesLeft } = agent;
  agent.stepsLeft = agent.bytesLeft = UNLIMITED_GRANT;
  try {
    return steps();
  } finally {
    agent.stepsLeft = stepsLeft;
    agent.bytesLeft = bytesLeft;
  }
}

/**
 * Identifies the surrounding agent.
 * @spec 9.6.1 https://tc39.es/ecma262/#sec-agentsignifier
 */
export function AgentSignifier(): symbol {
  // 1-2. Return the value that identifies this agent.
  return agent.record.signifier;
}

/**
 * Whether `Atomics.wait` may block here.
 * @spec 9.6.2 https://tc39.es/ecma262/#sec-agentcansuspend
 */
export function AgentCanSuspend(): boolean {
  // 1-2. Return whether the embedder lets this agent block.
  return agent.record.canBlock;
}

/**
 * Hands out the numbers that put asynchronous modules in order.
 * @spec 9.6.3 https://tc39.es/ecma262/#sec-IncrementModuleAsyncEvaluationCount
 */
export function IncrementModuleAsyncEvaluationCount(): number {
  // 1-4. Add one to the agent's count of async modules, and return the count from before.
  return agent.record.moduleAsyncEvaluationCount++;
}
