// How the rest of the runtime starts compiled code.
import {
  agent,
  type Coroutine,
  currentRealm,
  type Environment,
  GetActiveScriptOrModule,
  type JSObject,
  type ModuleEnvironment,
  NATIVE_CALL_DEPTH,
  NewModuleEnvironment,
  type ScriptOrModule,
  type Value,
} from '../../abstract-ops/index.ts';
import {
  compileDynamicFunction,
  type CompiledModule,
  type CompiledProgram,
  type SourceText,
} from '../../compiler/index.ts';
import type { FunctionExpression } from '../../compiler/parser/nodes.ts';
import { createClosure } from './closures.ts';
import { FrameCoroutine } from './coroutine.ts';
import { Routine } from './routine.ts';

export { Routine } from './routine.ts';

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
    agent.running = caller;
  }
}

/** A module's scope, with its own declarations. Imports are still to be bound. */
export function instantiateModule(
  compiled: CompiledModule,
  module: ScriptOrModule,
): ModuleEnvironment {
  const environment = NewModuleEnvironment(module.realm.globalEnv, compiled.declarations.layout);
  const routine = new Routine(compiled.body, module.realm, module);
  for (const [name, func] of instantiateHoistedFunctions(compiled, routine, environment)) {
    environment.InitializeBinding(name, func);
  }
  return environment;
}

export function moduleBody(
  compiled: CompiledModule,
  module: ScriptOrModule,
  environment: Environment,
): Coroutine {
  const routine = new Routine(compiled.body, module.realm, module);
  return new FrameCoroutine(routine.createFrame(null, environment, undefined, NATIVE_CALL_DEPTH));
}

/** The result of `new Function` and its kin. It sees only the global scope. */
export function instantiateDynamicFunction(
  source: SourceText,
  node: FunctionExpression,
  proto: JSObject,
): JSObject {
  const realm = currentRealm();
  const routine = new Routine(
    compileDynamicFunction(source, node),
    realm,
    GetActiveScriptOrModule(),
  );
  return createClosure(routine, realm.globalEnv, proto);
}
