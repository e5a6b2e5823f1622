// Makes one piece of host code, and gives it its share of patience.
import { agent, chargeBytes, chargeSteps, holding, Size } from '../../../abstract-ops/index.ts';
import { translate } from '../../../compiler/host-code/translate.ts';
import type { Unit } from '../../../compiler/host-code/unit.ts';
import type { Instruction } from '../interpreter/instruction.ts';
import type { Routine } from '../interpreter/routine.ts';
import { handlerOf } from '../interpreter/unwinding.ts';
import { allowanceOf } from './allowance.ts';
import { feedbackFor, isUnexplored } from './feedback.ts';
import { hostCodeIsAllowed, instantiate } from './instantiate.ts';
import { supportTable } from './support.ts';
import { HOST_DEPTH_LIMIT, NEVER, THRESHOLDS } from './tiering.ts';

/** Each time code is made again, it is given this many times more patience. */
const PATIENCE_GROWTH = 4;

/** A function that has kept reaching new code is then translated whole. */
const MAX_REMAKES_TO_LEAVE_OUT = 3;

let piecesMade = 0;

export function makeHostCode<Code>(
  routine: Routine,
  form: Unit['form'],
  entry: Instruction,
  scopeDepth: number,
): Code | undefined {
  if (!hostCodeIsAllowed()) return undefined;
  const { realm, initialRegisters, parameterCount, keepsArguments, convertsThis, kind } = routine;
  const { tier } = agent.record;
  // The `compiled` tier starts before the interpreter has seen anything.
  const assumes = tier === 'auto' || routine.remakes > 0;
  const leavesOut = assumes && routine.remakes < MAX_REMAKES_TO_LEAVE_OUT;
  const translation = translate({
    form,
    entry,
    scopeDepth,
    shared: routine.shared!,
    assumes,
    isLeftOut: (i: Instruction) => leavesOut && isUnexplored(i),
    handlerOf: (i: Instruction) => handlerOf(routine, i),
    routine,
    realm,
    registerCount: routine.bytecode.registerCount,
    initialRegisters,
    parameterCount,
    keepsArguments,
    convertsThis,
    mayConstruct: kind === 'function' || kind.endsWith('constructor'),
    startsWithoutThis: kind === 'derived-constructor',
    mayMeetHTMLDDA: realm.agent.hasHTMLDDA,
    showsRegisters: realm.agent.countsMemory,
    depthLimit: HOST_DEPTH_LIMIT,
    feedback: feedbackFor(realm),
  });
  if (translation === undefined) return undefined;
  const { text, support, values, instructionCount } = translation;
  chargeSteps(instructionCount);
  chargeBytes(Size.Instruction * instructionCount);
  allowanceOf(realm).spend(instructionCount);
  const patience = PATIENCE_GROWTH ** routine.remakes;
  const { misses, exits } = THRESHOLDS[tier];
  routine.missesLeft = Math.min(Math.ceil(misses * (instructionCount + 10) * patience), NEVER);
  routine.exitsLeft = Math.min(exits * patience, NEVER);
  const table = supportTable();
  // The host shares one set of type feedback between equal texts, which would spoil it for both.
  const distinct = tier === 'auto' ? `${text} // ${piecesMade++}` : text;
  const names = [...support, ...values.values()];
  const code = instantiate<Code & object>(names, distinct, [
    ...support.map((name) => table[name]),
    ...values.keys(),
  ]);
  return code && holding(code, values, text);
}
