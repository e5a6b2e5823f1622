// The calls that host code does not make in line.
import {
  announceContext,
  type Arguments,
  ArgumentsKind,
  ArrayKind,
  BuiltinCallOrConstruct,
  type BuiltinFunction,
  BuiltinFunctionKind,
  Call,
  chargeForResult,
  chargeSteps,
  type CompiledFunction,
  CompiledFunctionKind,
  Construct,
  CreateListFromArrayLike,
  type ExecutionContext,
  hasKind,
  IsCallable,
  IsConstructor,
  isNullish,
  isObject,
  type JSObject,
  NativeContext,
  NO_ELEMENTS,
  pushContext,
  returnToContext,
  TAIL_CALL,
  takeTailCall,
  ToObject,
  unfitValueError,
  type Value,
} from '../../../abstract-ops/index.ts';
import { allocateThis } from '../interpreter/caches/calls.ts';
import type { Frame } from '../interpreter/frame.ts';
import type { Routine } from '../interpreter/routine.ts';
import { enterFromFrame, enterWithList, hostCodeForCall, MAX_SPREAD_ARGUMENTS } from './entries.ts';

function callAny(frame: Frame, callee: Value, thisArg: Value, args: Arguments): Value {
  announceContext(frame);
  if (hasKind(callee, BuiltinFunctionKind)) {
    chargeSteps(1);
    const result = BuiltinCallOrConstruct(callee, thisArg, args, undefined);
    return result === TAIL_CALL ? finishTailCall(frame) : result;
  }
  if (hasKind(callee, CompiledFunctionKind) && !callee.data.isClassConstructor) {
    const code = hostCodeForCall(callee, args);
    if (code !== undefined) return enterFromFrame(code, frame, callee, thisArg, undefined, args);
  }
  if (!IsCallable(callee)) throw unfitValueError(frame, callee, 'a function');
  return Call(callee, thisArg, args);
}

/** What host code calls in place of a guest function's code, for any other value. */
export const OTHER_CODE = {
  call: (
    frame: Frame,
    callee: Value,
    thisArg: Value,
    _newTarget: undefined,
    ...args: Value[]
  ): Value => callAny(frame, callee, thisArg, args),
};

export function codeOf(callee: Value): object {
  return hasKind(callee, CompiledFunctionKind) ? callee.data.code : OTHER_CODE;
}

export function callGetter(frame: Frame, getter: JSObject, receiver: Value): Value {
  if (!hasKind(getter, BuiltinFunctionKind) || typeof getter.data.behaviour !== 'function') {
    return callAny(frame, getter, receiver, NO_ELEMENTS);
  }
  enterBuiltin(frame, getter);
  const result = getter.data.behaviour(receiver, undefined, undefined, undefined, undefined);
  return result === TAIL_CALL ? finishTailCall(frame) : chargeForResult(getter, result);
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
  if (hasKind(func, CompiledFunctionKind) && isShortDenseList(list)) {
    const { call } = func.data.code as Routine;
    return enterWithList(call, frame, func, thisArg, undefined, list.elements);
  }
  return callAny(frame, func, thisArg, readListForApply(frame, apply as BuiltinFunction, list));
}

/** Reading the list may throw or run a getter, and `apply` is on the stack while it does. */
export function readListForApply(frame: Frame, apply: BuiltinFunction, list: JSObject): Arguments {
  announceContext(frame);
  pushContext(new NativeContext(frame, apply.data.realm, apply));
  const args = CreateListFromArrayLike(list);
  returnToContext(frame);
  return args;
}

/** Whether reading an array, or an `arguments` object as it was made, would give just its elements. */
function isShortDenseList(list: JSObject): boolean {
  const { elements, shape, kind } = list;
  if (shape.sparse || elements.length > MAX_SPREAD_ARGUMENTS) return false;
  if (kind !== ArrayKind) {
    const length = kind === ArgumentsKind ? shape.find('length') : undefined;
    if (length === undefined || list.slots[length.slot] !== elements.length) return false;
  }
  for (let index = 0; index < elements.length; index++) {
    if (elements[index] === undefined && !(index in elements)) return false;
  }
  return true;
}

/** Pushes a built-in's context. Host code sets the running context afresh whenever it matters. */
export function enterBuiltin(frame: Frame, callee: BuiltinFunction): void {
  announceContext(frame);
  chargeSteps(1);
  pushContext(new NativeContext(frame, callee.data.realm, callee));
}

export function constructAny(
  frame: Frame,
  callee: Value,
  newTarget: JSObject,
  ...args: Value[]
): Value {
  announceContext(frame);
  if (hasKind(callee, CompiledFunctionKind) && callee.data.isConstructor) {
    const { construct } = callee.data.code as Routine;
    return enterFromFrame(
      construct,
      frame,
      callee,
      allocateThis(callee, newTarget),
      newTarget,
      args,
    );
  }
  if (!IsConstructor(callee)) throw unfitValueError(frame, callee, 'a constructor');
  return Construct(callee, args, newTarget);
}

export function createThis(frame: Frame, func: CompiledFunction, newTarget: JSObject): Value {
  announceContext(frame);
  return allocateThis(func, newTarget);
}

/** A sloppy function's `this`, when it was not given an object. */
export function convertThis(
  caller: ExecutionContext,
  func: CompiledFunction,
  thisArg: Value,
): JSObject {
  const { realm } = func.data.code;
  if (isNullish(thisArg)) return realm.globalEnv.globalThisValue;
  pushContext(new NativeContext(caller, realm, null));
  return ToObject(thisArg);
}
