// When code is turned into host code, and when that is thrown away.
import {
  agent,
  type CompiledFunction,
  type Environment,
  type ExecutionContext,
  type JSObject,
  type Tier,
  type Value,
} from '../../../abstract-ops/index.ts';
import type { Unit } from '../../../compiler/host-code/unit.ts';
import type { Frame } from '../interpreter/frame.ts';
import type { Instruction } from '../interpreter/instruction.ts';
import type { Routine } from '../interpreter/routine.ts';
import { scopeDepthOf } from '../interpreter/unwinding.ts';
import { allowanceOf } from './allowance.ts';
import { enterCold } from './entries.ts';
import { makeHostCode } from './making.ts';

/** How every guest function is entered from host code. With a `newTarget` it gives the new object. */
export type Entry = (
  caller: ExecutionContext,
  func: CompiledFunction,
  thisValue: Value,
  newTarget: JSObject | undefined,
  ...args: Value[]
) => Value;

/** Runs part of a function on a frame's registers, and gives the instruction at which it was left. */
export type HostPart = (frame: Frame) => Instruction;

/**
 * Host code nests on the host's stack, so from this call depth on everything is interpreted. It is
 * below the depth at which tail calls reuse frames, which host code therefore never has to do.
 */
export const HOST_DEPTH_LIMIT = 1000;

/** A countdown that will not run out soon, and is set again if it does. */
export const NEVER = 2 ** 30 - 1;

interface Thresholds {
  readonly calls: number;
  readonly turns: number;
  /** For each instruction, how often the code may take a slow way round before it is made again. */
  readonly misses: number;
  /** How often it may unexpectedly leave for the interpreter before that. */
  readonly exits: number;
}

export const THRESHOLDS: Readonly<Record<Tier, Thresholds>> = {
  literal: { calls: NEVER, turns: NEVER, misses: 0, exits: 0 },
  spec: { calls: NEVER, turns: NEVER, misses: 0, exits: 0 },
  interpreter: { calls: NEVER, turns: NEVER, misses: 0, exits: 0 },
  compiled: { calls: 0, turns: 0, misses: 0.25, exits: 2 },
  // Until the host has optimized it, host code is no faster than the interpreter.
  auto: { calls: 12_000, turns: 20_000, misses: 600, exits: 30 },
};

/** Counts a call, and gives the function's host code if it has some by now. */
export function hostCodeFor(func: CompiledFunction): Entry | undefined {
  const routine = func.data.code as Routine;
  if (routine.hostCode !== undefined) return routine.hostCode;
  if (routine.callsUntilHot-- > 0) return undefined;
  if (routine.remakes === 0 && !hasEarnedTranslation(routine)) {
    routine.callsUntilHot = THRESHOLDS.auto.calls;
    return undefined;
  }
  routine.prepare();
  noteEnvironment(routine, func.data.environment);
  const isPlain = routine.template.coroutine === 'none' && !routine.isHeavy;
  const code = isPlain ? makeHostCode<Entry>(routine, 'function', routine.entry!, 0) : undefined;
  routine.callsUntilHot = code === undefined ? NEVER : 0;
  if (code === undefined) return undefined;
  routine.hostCode = routine.construct = code;
  // Calling a class must fail, which is left to the cold entry.
  if (!routine.kind.endsWith('constructor')) routine.call = code;
  return code;
}

/** The host code of a loop whose countdown has run out, if it can have any. */
export function hostLoopFor(frame: Frame, top: Instruction): HostPart | undefined {
  const { routine } = frame;
  const { calls, turns } = THRESHOLDS[agent.record.tier];
  if (!routine.hostParts?.has(top)) {
    // The function's next call may well come first, and then the loop needs no code of its own.
    const waitsForCall = routine.callsUntilHot > 0 && routine.callsUntilHot < calls;
    if (waitsForCall) routine.callsUntilHot = 0;
    if (!hasEarnedTranslation(routine) || waitsForCall) {
      top.slot = turns;
      return undefined;
    }
  }
  const loop = hostPartFor(frame, 'loop', top);
  if (loop === undefined) top.slot = NEVER;
  return loop;
}

/** Counts a coroutine's resumption, and gives the host code for where it stands, if there is any. */
export function hostResumptionFor(frame: Frame): HostPart | undefined {
  const { routine, instruction } = frame;
  if (routine.resumptionsUntilHot > 0) {
    if (--routine.resumptionsUntilHot === 0 && !hasEarnedTranslation(routine)) {
      routine.resumptionsUntilHot = THRESHOLDS.auto.calls;
    }
    return undefined;
  }
  return hostPartFor(frame, 'resumption', instruction);
}

/** For a countdown that has run out. */
function hasEarnedTranslation({ realm }: Routine): boolean {
  return agent.record.tier !== 'auto' || allowanceOf(realm).earn(THRESHOLDS.auto.calls);
}

function hostPartFor(frame: Frame, form: Unit['form'], entry: Instruction): HostPart | undefined {
  const { routine } = frame;
  noteEnvironment(routine, frame.outerEnvironment);
  const part = routine.hostParts?.get(entry);
  if (part !== undefined) return part ?? undefined;
  const made = makeHostCode<HostPart>(routine, form, entry, scopeDepthOf(frame));
  (routine.hostParts ??= new Map()).set(entry, made ?? null);
  return made;
}

/**
 * Host code takes as constants the environments that all of a function's closures have in common.
 * One that has fewer in common with the others makes that code useless.
 */
export function noteEnvironment(routine: Routine, environment: Environment): void {
  let own = environment;
  if (routine.shared === undefined) {
    const hops = routine.closureCount > 1 && own.outer !== null ? 1 : 0;
    routine.shared = { hops, environment: hops === 0 ? own : own.outer! };
  }
  let { hops, environment: common } = routine.shared;
  for (let hop = 0; hop < hops; hop++) own = own.outer!;
  if (own === common) return;
  // Closures of one function have chains of one length, which end in the global environment.
  for (; own !== common; hops++) {
    own = own.outer!;
    common = common.outer!;
  }
  routine.shared = { hops, environment: common };
  dropHostCode(routine);
}

/** Notes that the running code has had to go the slow way. */
export function missed({ routine }: Frame): void {
  if (--routine.missesLeft === 0) giveUpOn(routine);
}

export function countExit(routine: Routine): void {
  if (--routine.exitsLeft === 0) giveUpOn(routine);
}

function giveUpOn(routine: Routine): void {
  routine.remakes++;
  dropHostCode(routine);
}

export function dropHostCode(routine: Routine): void {
  routine.hostCode = routine.hostParts = undefined;
  routine.call = routine.construct = enterCold;
}
