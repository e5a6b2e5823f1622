import type { Arguments, Value } from './6.1-language-types.ts';
import type { FunctionSlots, JSObject } from './6.1.7-object-type.ts';
import { IsConstructor } from './7.2-testing-and-comparison.ts';
import { Call, Construct, MakeBasicObject } from './7.3-operations-on-objects.ts';
import { ObjectKind } from './object-kind.ts';
import { chargeBytes, chargeSteps } from './9.6-agents.ts';
import { Size } from './sizes.ts';

export interface BoundFunctionSlots extends FunctionSlots {
  readonly boundTargetFunction: JSObject;
  readonly boundThis: Value;
  readonly boundArguments: Arguments;
}

export type BoundFunction = JSObject<BoundFunctionSlots>;

export const BoundFunctionKind = new ObjectKind<BoundFunctionSlots>('Function', {
  call: bound_call,
  construct: bound_construct,
});

/**
 * [[Call]] of a bound function.
 * @spec 10.4.1.1 https://tc39.es/ecma262/#sec-bound-function-exotic-objects-call-thisargument-argumentslist
 */
function bound_call(func: BoundFunction, _thisArg: Value, argList: Arguments): Value {
  // 1-3. Take the target function, `this` and arguments that `bind` fixed.
  const { boundTargetFunction, boundThis, boundArguments } = func.data;
  // 4. Put the bound arguments ahead of those of this call.
  chargeBytes(Size.Value * (boundArguments.length + argList.length));
  chargeSteps((boundArguments.length + argList.length) >>> 4);
  const args = boundArguments.length === 0 ? argList : boundArguments.concat(argList);
  // 5. Call the target with the bound `this`, ignoring the caller's.
  return Call(boundTargetFunction, boundThis, args);
}

/**
 * [[Construct]] of a bound function.
 * @spec 10.4.1.2 https://tc39.es/ecma262/#sec-bound-function-exotic-objects-construct-argumentslist-newtarget
 */
function bound_construct(func: BoundFunction, argList: Arguments, newTarget: JSObject): JSObject {
  // 1-3. Take the target function and arguments that `bind` fixed. The bound `this` plays no part.
  const { boundTargetFunction, boundArguments } = func.data;
  // 4. Put the bound arguments ahead of those of this call.
  chargeBytes(Size.Value * (boundArguments.length + argList.length));
  chargeSteps((boundArguments.length + argList.length) >>> 4);
  const args = boundArguments.concat(argList);
  // 5. `new.target` is the bound function, which has no `prototype`: use the target instead.
  if (newTarget === func) newTarget = boundTargetFunction;
  // 6. Construct the target.
  return Construct(boundTargetFunction, args, newTarget);
}

/**
 * Makes a bound function, still without `name` and `length`. It keeps the list.
 * @spec 10.4.1.3 https://tc39.es/ecma262/#sec-boundfunctioncreate
 */
export function BoundFunctionCreate(
  targetFunc: JSObject,
  boundThis: Value,
  boundArgs: Arguments,
): BoundFunction {
  // 1. Take the target's prototype, so that a bound subclass still inherits static methods.
  const proto = targetFunc.internal_get_prototype_of();
  // 2-5. Make a bound function object with that prototype.
  const slots = {
    isConstructor: false,
    boundTargetFunction: targetFunc,
    boundThis,
    boundArguments: boundArgs,
  };
  const obj = MakeBasicObject(BoundFunctionKind, slots, proto);
  // 6-6.a. The target is a constructor: let the bound function be used with `new`.
  if (IsConstructor(targetFunc)) slots.isConstructor = true;
  // 7-10. Return the bound function, which holds the target, `this` and the arguments.
  return obj;
}
