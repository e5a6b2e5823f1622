// Starting the code at the top level of a script, a module or an `eval`.
import {
  agent,
  type Coroutine,
  type Environment,
  type JSObject,
  NATIVE_CALL_DEPTH,
  returnToContext,
  type Value,
} from '../../../abstract-ops/index.ts';
import type { CompiledProgram } from '../../../compiler/index.ts';
import { createClosure } from './closures.ts';
import { FrameCoroutine } from './coroutine.ts';
import { Routine } from './routine.ts';

/** Makes the functions that a program declares at its top level. */
export function instantiateHoistedFunctions(
  { declarations }: CompiledProgram,
  routine: Routine,
  environment: Environment,
): [name: string, func: JSObject][] {
  return declarations.functionNames.map((name, index) => [
    name,
    createClosure(routine.inner(index), environment),
  ]);
}

/** Runs the top level of a script or an `eval`, once its declarations exist. */
export function runTopLevel(routine: Routine, environment: Environment): Value {
  const caller = agent.running;
  try {
    return routine.createFrame(null, environment, undefined, NATIVE_CALL_DEPTH).run();
  } finally {
    returnToContext(caller);
  }
}

/** The same for a top level that may await. */
export function topLevelCoroutine(routine: Routine, environment: Environment): Coroutine {
  return new FrameCoroutine(routine.createFrame(null, environment, undefined, NATIVE_CALL_DEPTH));
}
