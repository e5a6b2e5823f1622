// The calls that host code does not make in line.
import {
  agent,
  type Arguments,
  type BuiltinFunction,
  BuiltinCallOrConstruct,
  BuiltinFunctionKind,
  Call,
  chargeSteps,
  Construct,
  CreateListFromArrayLike,
  type ECMAScriptFunction,
  ECMAScriptFunctionKind,
  hasKind,
  IsCallable,
  IsConstructor,
  isObject,
  type JSObject,
  NativeContext,
  TAIL_CALL,
  takeTailCall,
  ToObject,
  isNullish,
  type Value,
} from '../../abstract-ops/index.ts';
import { allocateThis } from '../interpreter/caches/calls.ts';
import { unfitValueError } from '../interpreter/culprits.ts';
import type { Frame } from '../interpreter/frame.ts';
import { enterFromFrame, hostCodeForCall } from './entries.ts';

export function callAny(frame: Frame, callee: Value, thisArg: Value, args: Arguments): Value {
  agent.running = frame;
  if (hasKind(callee, BuiltinFunctionKind)) {
    chargeSteps(1);
    const result = BuiltinCallOrConstruct(callee, thisArg, args, undefined);
    return result === TAIL_CALL ? finishTailCall(frame) : result;
  }
  if (hasKind(callee, ECMAScriptFunctionKind) && !callee.data.isClassConstructor) {
    const code = hostCodeForCall(callee, args);
    if (code !== undefined) return enterFromFrame(code, frame, callee, thisArg, undefined, args);
  }
  if (!IsCallable(callee)) throw unfitValueError(frame, callee, 'a function');
  return Call(callee, thisArg, args);
}

export function finishTailCall(frame: Frame): Value {
  const { func, thisArg, argList } = takeTailCall();
  return callAny(frame, func, thisArg, argList);
}

export function callThroughApply(
  frame: Frame,
  apply: Value,
  func: Value,
  thisArg: Value,
  list: Value,
): Value {
  if (!IsCallable(func) || !isObject(list)) return callAny(frame, apply, func, [thisArg, list]);
  agent.running = frame;
  return callAny(frame, func, thisArg, CreateListFromArrayLike(list));
}

/** Pushes a built-in's context. Host code sets the running context afresh whenever it matters. */
export function enterBuiltin(frame: Frame, callee: BuiltinFunction): void {
  agent.running = frame;
  chargeSteps(1);
  agent.running = new NativeContext(frame, callee.data.realm, callee);
}

export function constructAny(
  frame: Frame,
  callee: Value,
  newTarget: JSObject,
  args: Arguments,
): JSObject {
  agent.running = frame;
  if (!IsConstructor(callee)) throw unfitValueError(frame, callee, 'a constructor');
  return Construct(callee, args, newTarget);
}

export function createThis(frame: Frame, func: ECMAScriptFunction, newTarget: JSObject): Value {
  agent.running = frame;
  return allocateThis(func, newTarget);
}

/** A sloppy function's `this`, when it was not given an object. */
export function convertThis(frame: Frame, thisArg: Value): JSObject {
  if (isNullish(thisArg)) return frame.realm.globalEnv.globalThisValue;
  agent.running = frame;
  return ToObject(thisArg);
}
