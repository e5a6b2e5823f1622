import type { Arguments, Value } from './6.1-language-types.ts';

/** What a built-in's steps return in order to be replaced by a call. Guest code never sees it. */
export const TAIL_CALL: unique symbol = Symbol('tail call');

export interface PendingCall {
  readonly func: Value;
  readonly thisArg: Value;
  readonly argList: Arguments;
}

let pending: PendingCall | undefined;

/**
 * Ends a built-in with a call that takes its place. The steps must return the result at once.
 * @spec 15.10.3 https://tc39.es/ecma262/#sec-preparefortailcall
 */
export function PrepareForTailCall(func: Value, thisArg: Value, argList: Arguments): Value {
  // 2-3. Returning pops the context; whoever called the built-in then makes the call.
  pending = { func, thisArg, argList };
  return TAIL_CALL;
}

/** The call that a built-in has just asked for. */
export function takeTailCall(): PendingCall {
  const call = pending!;
  pending = undefined;
  return call;
}
