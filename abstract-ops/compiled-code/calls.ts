// [[Call]] and [[Construct]] of compiled functions, for when a built-in or the embedder calls one. Between guest functions the
// interpreter takes the same steps, but stays in its loop instead of starting another.
import { type Arguments, isNullish, isObject, type Value } from '../6.1-language-types.ts';
import type { JSObject } from '../6.1.7-object-type.ts';
import { ToObject } from '../7.1-type-conversion.ts';
import { uninitializedError } from '../9.1-environment-records/binding-errors.ts';
import { withGuestStack } from '../errors.ts';
import { classCallError, derivedResultError } from '../language-errors.ts';
import { HiddenName, UNINITIALIZED } from './scope-layout.ts';
import { pushContext, returnToContext } from '../9.4-execution-contexts.ts';
import { agent } from '../9.6-agents.ts';
import { OrdinaryCreateFromConstructor } from '../10.1-ordinary-objects.ts';
import { ObjectKind } from '../object-kind.ts';
import { MISS } from '../storage/shortcuts.ts';
import type { CodeContext, CompiledFunction, CompiledFunctionSlots } from './function-slots.ts';

export const CompiledFunctionKind = new ObjectKind<CompiledFunctionSlots>('Function', {
  call: function_call,
  construct: function_construct,
});

/** [[Call]] of a guest function. */
function function_call(func: CompiledFunction, thisArg: Value, argList: Arguments): Value {
  const callerContext = agent.running;
  try {
    // Fast path: host code takes all these steps itself.
    const result = func.data.code.callAsHostCode(func, thisArg, argList);
    if (result !== MISS) return result;
    const calleeContext = pushCalleeContext(func, undefined);
    if (func.data.isClassConstructor) {
      throw classCallError(func);
    }
    bindThis(func, calleeContext, thisArg);
    return runBody(calleeContext, argList);
  } catch (caught) {
    throw withGuestStack(caught);
  } finally {
    returnToContext(callerContext);
  }
}

/** Pushes the context for a call. */
export function pushCalleeContext(
  func: CompiledFunction,
  newTarget: JSObject | undefined,
): CodeContext {
  const calleeContext = func.data.code.createContext(func, newTarget);
  pushContext(calleeContext);
  return calleeContext;
}

/** Settles what `this` is during a call. */
export function bindThis(func: CompiledFunction, calleeContext: CodeContext, thisArg: Value): void {
  const { thisMode, realm } = func.data.code;
  if (thisMode === 'lexical') return;
  let thisValue = thisArg;
  if (thisMode === 'global') {
    thisValue = isNullish(thisArg) ? realm.globalEnv.globalThisValue : ToObject(thisArg);
  }
  calleeContext.thisValue = thisValue;
}

/** Runs a function's code. */
export function runBody(calleeContext: CodeContext, argList: Arguments): Value {
  calleeContext.bindArguments(argList);
  return calleeContext.run();
}

/** [[Construct]] of a guest function. */
function function_construct(
  func: CompiledFunction,
  argList: Arguments,
  newTarget: JSObject,
): JSObject {
  const callerContext = agent.running;
  const thisArg = initialThis(func, newTarget);
  const calleeContext = pushCalleeContext(func, newTarget);
  calleeContext.thisValue = thisArg;
  let result: Value;
  try {
    result = runBody(calleeContext, argList);
  } finally {
    returnToContext(callerContext);
  }
  return constructedObject(func, result, calleeContext.thisValue);
}

export function initialThis(func: CompiledFunction, newTarget: JSObject): Value {
  if (func.data.code.kind === 'derived-constructor') return UNINITIALIZED;
  return OrdinaryCreateFromConstructor(newTarget, '%Object.prototype%');
}

/** What `new` evaluates to, given what the constructor returned. */
export function constructedObject(
  func: CompiledFunction,
  result: Value,
  thisValue: Value,
): JSObject {
  if (isObject(result)) return result;
  if (func.data.code.kind === 'derived-constructor') {
    if (result !== undefined) {
      throw derivedResultError(result);
    }
    if (thisValue === UNINITIALIZED) throw uninitializedError(HiddenName.this);
  }
  return thisValue as JSObject;
}
