// A call in tail position ends its function with `TAIL_CALL`, and is then made from here, so that
// any number of them needs bounded room.
import {
  agent,
  type Arguments,
  BuiltinCallOrConstruct,
  BuiltinFunctionKind,
  Call,
  chargeSteps,
  hasKind,
  PrepareForTailCall,
  returnToContext,
  TAIL_CALL,
  takeTailCall,
  type Value,
} from '../../abstract-ops/index.ts';
import {
  type ECMAScriptFunction,
  ECMAScriptFunctionKind,
  function_call,
} from './10.2-call-and-construct.ts';
import { type EvaluationContext, running } from './context.ts';

/** This many of the contexts that a chain of tail calls discards stay in stack traces. */
const MOST_KEPT_CONTEXTS = 100;

/** The context that the pending tail call has ended. */
let discarded: EvaluationContext | undefined;

/** PrepareForTailCall, for the running context. */
export function endWithTailCall(func: Value, thisValue: Value, argList: Arguments): Value {
  discarded = running();
  return PrepareForTailCall(func, thisValue, argList);
}

export function callThroughTailCalls(
  func: ECMAScriptFunction,
  thisArg: Value,
  argList: Arguments,
): Value {
  return finishTailCalls(function_call(func, thisArg, argList));
}

/** Makes the call that a function has left in its place, and those that follow from that. */
export function finishTailCalls(first: Value): Value {
  if (first !== TAIL_CALL) return first;
  const caller = agent.running;
  let result: Value = first;
  try {
    for (let count = 0; result === TAIL_CALL; count++) {
      const { func, thisArg, argList } = takeTailCall();
      const context = discarded;
      discarded = undefined;
      if (count < MOST_KEPT_CONTEXTS) context?.push(1);
      result = callOnce(func, thisArg, argList);
    }
    return result;
  } finally {
    returnToContext(caller);
  }
}

function callOnce(func: Value, thisArg: Value, argList: Arguments): Value {
  if (hasKind(func, ECMAScriptFunctionKind)) return function_call(func, thisArg, argList);
  if (!hasKind(func, BuiltinFunctionKind)) return Call(func, thisArg, argList);
  chargeSteps(1);
  return BuiltinCallOrConstruct(func, thisArg, argList, undefined);
}
