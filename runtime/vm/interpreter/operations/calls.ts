import {
  type Arguments,
  bindThis,
  BuiltinCallOrConstruct,
  BuiltinFunctionKind,
  Call,
  chargeSteps,
  type CompiledFunction,
  CompiledFunctionKind,
  Construct,
  CreateListFromArrayLike,
  currentRealm,
  GetActiveScriptOrModule,
  hasKind,
  initialThis,
  IsCallable,
  IsConstructor,
  type JSObject,
  pushContext,
  returnToContext,
  TAIL_CALL,
  takeTailCall,
  unfitValueError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { Op } from '../../../../compiler/bytecode/opcodes.ts';
import { startImport } from '../../../programs/13.3.10-import-calls.ts';
import type { Referrer } from '../../../programs/16.2-modules/16.2.1.5-abstract-module-records.ts';
import { realmAsReferrer } from '../../../programs/16.2-modules/module-loader.ts';
import { getImportMeta } from '../../../programs/modules.ts';
import { evaluateText } from '../../19.2.1-eval.ts';
import { enterFromFrame, hostCodeForCall } from '../../host-code/entries.ts';
import { HOST_DEPTH_LIMIT } from '../../host-code/tiering.ts';
import type { Frame } from '../frame.ts';
import type { Handlers, Instruction } from '../instruction.ts';
import { relayStarterFor } from '../relays/index.ts';
import type { Routine } from '../routine.ts';
import { valuesOf } from './literals.ts';

/**
 * Calls a function on behalf of the frame's current instruction, whose target gets the result. A
 * guest function is only entered here; the loop goes on in its frame.
 */
export function call(
  frame: Frame,
  callee: Value,
  thisArg: Value,
  args: Arguments,
): Instruction | void {
  if (hasKind(callee, CompiledFunctionKind) && !callee.data.isClassConstructor) {
    const code = hostCodeForCall(callee, args);
    if (code !== undefined)
      return deliver(frame, enterFromFrame(code, frame, callee, thisArg, undefined, args));
    if (frame.givesWayToCallee()) returnToContext(frame.caller);
    const calleeFrame = pushFrame(callee, args, undefined);
    bindThis(callee, calleeFrame, thisArg);
    return calleeFrame.instruction;
  }
  if (hasKind(callee, BuiltinFunctionKind)) {
    chargeSteps(1);
    // Deep in a recursion every tier spares the host's stack. Host code has its own way with `Op.Call`.
    if (frame.depth >= HOST_DEPTH_LIMIT && frame.instruction.op === Op.Call) {
      const next = relayStarterFor(frame, callee)?.(frame, callee, thisArg, args);
      if (next !== undefined) return next;
    }
    return finishBuiltinCall(frame, BuiltinCallOrConstruct(callee, thisArg, args, undefined));
  }
  if (!IsCallable(callee)) throw unfitValueError(frame, callee, 'a function');
  frame.registers[frame.instruction.a] = Call(callee, thisArg, args);
}

function deliver(frame: Frame, result: Value): void {
  returnToContext(frame);
  frame.registers[frame.instruction.a] = result;
}

/** Delivers a built-in's result, or makes the call that it has left in its place. */
export function finishBuiltinCall(frame: Frame, result: Value): Instruction | void {
  if (result !== TAIL_CALL) return deliver(frame, result);
  const { func, thisArg, argList } = takeTailCall();
  return call(frame, func, thisArg, argList);
}

/** The same for `new`. */
export function construct(
  frame: Frame,
  callee: Value,
  newTarget: Value,
  args: Arguments,
  createThis = initialThis,
): Instruction | void {
  if (!IsConstructor(callee)) throw unfitValueError(frame, callee, 'a constructor');
  if (hasKind(callee, CompiledFunctionKind)) {
    const thisValue = createThis(callee, newTarget as JSObject);
    const code = hostCodeForCall(callee, args);
    if (code !== undefined) {
      return deliver(
        frame,
        enterFromFrame(code, frame, callee, thisValue, newTarget as JSObject, args),
      );
    }
    const calleeFrame = pushFrame(callee, args, newTarget as JSObject);
    calleeFrame.thisValue = thisValue;
    return calleeFrame.instruction;
  }
  frame.registers[frame.instruction.a] = Construct(callee, args, newTarget as JSObject);
}

function pushFrame(
  func: CompiledFunction,
  args: Arguments,
  newTarget: JSObject | undefined,
): Frame {
  const frame = (func.data.code as Routine).createFrame(func, func.data.environment, newTarget, 1);
  frame.bindArguments(args);
  pushContext(frame);
  return frame;
}

export const callOperations = {
  [Op.Call]: (r, i, frame) => call(frame, r[i.b], r[i.c], valuesOf(r, i)),
  [Op.CallWithArray]: (r, i, frame) => call(frame, r[i.b], r[i.c], CreateListFromArrayLike(r[i.d])),
  [Op.CallEval](r, i, frame) {
    const args = CreateListFromArrayLike(r[i.d]);
    if (r[i.b] !== frame.realm.intrinsic('%eval%')) return call(frame, r[i.b], r[i.c], args);
    r[i.a] = evaluateText(args[0], i.flag, frame.environment);
  },
  [Op.Construct]: (r, i, frame) => construct(frame, r[i.b], r[i.c], valuesOf(r, i)),
  [Op.ConstructWithArray]: (r, i, frame) =>
    construct(frame, r[i.b], r[i.c], CreateListFromArrayLike(r[i.d])),
  [Op.Import](r, i) {
    r[i.a] = startImport(
      (GetActiveScriptOrModule() as Referrer | null) ?? realmAsReferrer(currentRealm()),
      r[i.b],
      r[i.c],
    );
  },
  [Op.GetImportMeta](r, i) {
    r[i.a] = getImportMeta();
  },
} satisfies Handlers;
