// When code is turned into host code, and when that is thrown away.
import {
  agent,
  chargeBytes,
  chargeSteps,
  type ECMAScriptFunction,
  type ExecutionContext,
  type JSObject,
  Size,
  type Tier,
  type Value,
} from '../../abstract-ops/index.ts';
import { translate } from '../../compiler/host-code/translate.ts';
import type { Unit } from '../../compiler/host-code/unit.ts';
import type { Frame } from '../interpreter/frame.ts';
import type { Instruction } from '../interpreter/instruction.ts';
import type { Routine } from '../interpreter/routine.ts';
import { enterCold } from './entries.ts';
import { feedbackFor } from './feedback.ts';
import { hostCodeIsAllowed, instantiate } from './instantiate.ts';
import { supportTable } from './support.ts';

/** How every guest function is entered from host code. With a `newTarget` it gives the new object. */
export type Entry = (
  caller: ExecutionContext,
  func: ECMAScriptFunction,
  thisValue: Value,
  newTarget: JSObject | undefined,
  ...args: Value[]
) => Value;

/** Runs a loop on a frame's registers, and gives the instruction at which it was left. */
export type HostLoop = (frame: Frame) => Instruction;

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
  /** For each instruction, how often the facts built into the code may fail before it is made again. */
  readonly misses: number;
}

export const THRESHOLDS: Readonly<Record<Tier, Thresholds>> = {
  spec: { calls: NEVER, turns: NEVER, misses: 0 },
  interpreter: { calls: NEVER, turns: NEVER, misses: 0 },
  compiled: { calls: 0, turns: 0, misses: 0.25 },
  // Until the host has optimized it, host code is slower than the interpreter, and that takes time.
  auto: { calls: 3000, turns: 4000, misses: 600 },
};

/** Each time code is made again, it is given this many times more patience. */
const PATIENCE_GROWTH = 6;

/** Counts a call, and gives the function's host code if it has some by now. */
export function hostCodeFor(routine: Routine): Entry | undefined {
  if (routine.hostCode !== undefined) return routine.hostCode;
  if (routine.callsUntilHot-- > 0) return undefined;
  routine.prepare();
  const isPlain = routine.template.coroutine === 'none' && !routine.isHeavy;
  const code = isPlain ? makeHostCode<Entry>(routine, 'function', routine.entry!) : undefined;
  routine.callsUntilHot = code === undefined ? NEVER : 0;
  if (code === undefined) return undefined;
  routine.hostCode = routine.construct = code;
  // Calling a class must fail, which is left to the cold entry.
  if (!routine.kind.endsWith('constructor')) routine.call = code;
  return code;
}

/** The host code of a loop whose countdown has run out, if it can have any. */
export function hostLoopFor(routine: Routine, top: Instruction): HostLoop | undefined {
  const { turns } = THRESHOLDS[agent.record.tier];
  // The function's next call may well come first, and then the loop needs no code of its own.
  if (routine.callsUntilHot > 0 && routine.callsUntilHot <= THRESHOLDS.auto.calls && !top.flag) {
    routine.callsUntilHot = 0;
    top.flag = true;
    top.slot = turns;
    return undefined;
  }
  let loop = routine.hostLoops?.get(top);
  if (loop === undefined) {
    loop = makeHostCode<HostLoop>(routine, 'loop', top);
    if (loop === undefined) top.slot = NEVER;
    else (routine.hostLoops ??= new Map()).set(top, loop);
  }
  return loop;
}

/** Notes that a fact built into the running code has failed. */
export function missed({ routine }: Frame): void {
  if (--routine.missesLeft !== 0) return;
  routine.patience *= PATIENCE_GROWTH;
  routine.hostCode = routine.hostLoops = undefined;
  routine.call = routine.construct = enterCold;
}

let piecesMade = 0;

function makeHostCode<Code>(
  routine: Routine,
  form: Unit['form'],
  entry: Instruction,
): Code | undefined {
  if (!hostCodeIsAllowed()) return undefined;
  const { realm, initialRegisters, parameterCount, keepsArguments, convertsThis, kind } = routine;
  const translation = translate({
    form,
    entry,
    routine,
    arrayShape: realm.arrayShape,
    registerCount: routine.bytecode.registerCount,
    initialRegisters,
    parameterCount,
    keepsArguments,
    convertsThis,
    mayConstruct: kind === 'function' || kind.endsWith('constructor'),
    hasHandlers: routine.handlers.length > 0,
    mayMeetHTMLDDA: realm.agent.hasHTMLDDA,
    depthLimit: HOST_DEPTH_LIMIT,
    feedback: feedbackFor(realm),
  });
  if (translation === undefined) return undefined;
  const { text, support, values, instructionCount } = translation;
  chargeSteps(instructionCount);
  chargeBytes(Size.Instruction * instructionCount);
  const { tier } = agent.record;
  const misses = THRESHOLDS[tier].misses * (instructionCount + 10) * routine.patience;
  routine.missesLeft = Math.min(Math.ceil(misses), NEVER);
  const table = supportTable();
  // The host shares one set of type feedback between equal texts, which would spoil it for both.
  const distinct = tier === 'auto' ? `${text} // ${piecesMade++}` : text;
  const names = [...support, ...values.values()];
  return instantiate(names, distinct, [...support.map((name) => table[name]), ...values.keys()]);
}
