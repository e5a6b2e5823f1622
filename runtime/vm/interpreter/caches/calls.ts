// Calls that the loop does not make itself. A site remembers the built-in that it last called,
// together with the quickest way to run it.
import {
  allocateSlots,
  Attribute,
  BoundFunctionKind,
  type BuiltinFunction,
  BuiltinFunctionKind,
  chargeForResult,
  chargeSteps,
  type CompiledFunction,
  CompiledFunctionKind,
  CreateListFromArrayLike,
  hasKind,
  initialThis,
  IsCallable,
  isNullish,
  isObject,
  JSObject,
  NativeContext,
  NO_ELEMENTS,
  OrdinaryKind,
  pushContext,
  returnToContext,
  rootShape,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { Op } from '../../../../compiler/bytecode/opcodes.ts';
import { readListForApply } from '../../host-code/calls.ts';
import { type Leaf, leafFor } from './leaves.ts';
import { enterWithRegisters, MAX_SPREAD_ARGUMENTS } from '../../host-code/entries.ts';
import { HOST_DEPTH_LIMIT } from '../../host-code/tiering.ts';
import type { Frame } from '../frame.ts';
import {
  type BuiltinCaller,
  type Handlers,
  type Instruction,
  markUnpredictable,
} from '../instruction.ts';
import { call, construct, finishBuiltinCall } from '../operations/calls.ts';
import { valuesOf } from '../operations/literals.ts';
import { type RelayStarter, relayStarterFor } from '../relays/index.ts';
import type { Routine } from '../routine.ts';

function argument(r: Value[], { list }: Instruction, index: number): Value {
  return index < list.length ? r[list[index]] : undefined;
}

/** Passes the registers straight to the steps. If they throw, unwinding pops their context. */
const callSteps: BuiltinCaller = (r, i, frame, callee) => {
  const { behaviour, realm } = callee.data;
  chargeSteps(1);
  pushContext(new NativeContext(frame, realm, callee));
  const result =
    typeof behaviour === 'function'
      ? behaviour(
          r[i.c],
          argument(r, i, 0),
          argument(r, i, 1),
          argument(r, i, 2),
          argument(r, i, 3),
        )
      : behaviour.withArgumentList(r[i.c], valuesOf(r, i), undefined);
  returnToContext(frame);
  return finishBuiltinCall(frame, chargeForResult(callee, result));
};

/** `f.call(…)` becomes a call of `f`, so that it too stays in the loop. */
const callThroughCall: BuiltinCaller = (r, i, frame, callee) => {
  if (!IsCallable(r[i.c])) return callSteps(r, i, frame, callee);
  return call(frame, r[i.c], argument(r, i, 0), valuesOf(r, i, 1));
};

const callThroughApply: BuiltinCaller = (r, i, frame, callee) => {
  const list = argument(r, i, 1);
  if (!IsCallable(r[i.c]) || !(isObject(list) || isNullish(list)))
    return callSteps(r, i, frame, callee);
  const args = isObject(list) ? readListForApply(frame, callee, list) : NO_ELEMENTS;
  return call(frame, r[i.c], argument(r, i, 0), args);
};

const callLeaf: BuiltinCaller = (r, i, frame, callee) => {
  const result = (i.constant as Leaf['steps'])(r[i.c], argument(r, i, 0), argument(r, i, 1));
  if (result === undefined) {
    markUnpredictable(i);
    return callSteps(r, i, frame, callee);
  }
  r[i.a] = result;
};

const callThroughRelay: BuiltinCaller = (r, i, frame, callee) => {
  chargeSteps(1);
  const next = (i.constant as RelayStarter)(frame, callee, r[i.c], valuesOf(r, i));
  return next ?? callSteps(r, i, frame, callee);
};

function chooseCaller(i: Instruction, callee: BuiltinFunction, frame: Frame): BuiltinCaller {
  i.constant = leafFor(callee.data.behaviour, i.list.length)?.steps;
  if (i.constant !== undefined) return callLeaf;
  i.constant = relayStarterFor(frame, callee);
  if (i.constant !== undefined) return callThroughRelay;
  if (callee === frame.realm.intrinsic('%Function.prototype.call%')) return callThroughCall;
  if (callee === frame.realm.intrinsic('%Function.prototype.apply%')) return callThroughApply;
  return callSteps;
}

/** The object for `new`, with room for the properties that the constructor gave the last one. */
export function allocateThis(func: CompiledFunction, newTarget: JSObject): Value {
  if (func.data.code.kind === 'derived-constructor' || !hasKind(newTarget, CompiledFunctionKind)) {
    return initialThis(func, newTarget);
  }
  const cache = newTarget.data.instanceCache;
  if (cache?.constructorShape === newTarget.shape) {
    const shape = cache.instanceShape;
    if (newTarget.slots[cache.prototypeSlot] === shape.prototype) {
      return new JSObject(
        shape,
        allocateSlots(shape.mostSlots),
        NO_ELEMENTS,
        OrdinaryKind,
        undefined,
      );
    }
  }
  const instance = initialThis(func, newTarget) as JSObject;
  const property = newTarget.shape.find('prototype');
  if (property !== undefined && !(property.attributes & Attribute.Indirect)) {
    newTarget.data.instanceCache = {
      constructorShape: newTarget.shape,
      prototypeSlot: property.slot,
      instanceShape: rootShape(instance.shape.prototype, OrdinaryKind),
    };
  }
  return instance;
}

export const cachedCalls = {
  [Op.Call](r, i, frame) {
    const callee = r[i.b];
    if (hasKind(callee, CompiledFunctionKind)) {
      const { hostCode, call: entry } = callee.data.code as Routine;
      if (
        hostCode !== entry ||
        frame.depth >= HOST_DEPTH_LIMIT ||
        i.list.length > MAX_SPREAD_ARGUMENTS
      ) {
        return call(frame, callee, r[i.c], valuesOf(r, i));
      }
      r[i.a] = enterWithRegisters(entry, frame, callee, i);
      returnToContext(frame);
      return undefined;
    }
    if (hasKind(callee, BuiltinFunctionKind)) {
      if (i.holder !== callee || typeof i.learnt !== 'function') {
        if (i.holder !== null) markUnpredictable(i);
        i.holder = callee;
        i.learnt = chooseCaller(i, callee, frame);
      }
      return i.learnt(r, i, frame, callee);
    }
    if (hasKind(callee, BoundFunctionKind) && callee.data.boundArguments.length === 0) {
      return call(frame, callee.data.boundTargetFunction, callee.data.boundThis, valuesOf(r, i));
    }
    return call(frame, callee, r[i.c], valuesOf(r, i));
  },
  [Op.Construct](r, i, frame) {
    // Noted for host code.
    const newTarget = r[i.c];
    if (isObject(newTarget)) i.holder = newTarget;
    return construct(frame, r[i.b], newTarget, valuesOf(r, i), allocateThis);
  },
  [Op.ConstructWithArray]: (r, i, frame) =>
    construct(frame, r[i.b], r[i.c], CreateListFromArrayLike(r[i.d]), allocateThis),
} satisfies Handlers;
