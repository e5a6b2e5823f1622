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
  // 1-3. All fixed by `bind`.
  const { boundTargetFunction, boundThis, boundArguments } = func.data;
  // 4. The bound arguments come first.
  chargeBytes(Size.Value * (boundArguments.length + argList.length));
  chargeSteps((boundArguments.length + argList.length) >>> 4);
  const args = boundArguments.length === 0 ? argList : boundArguments.concat(argList);
  // 5. The caller's `this` is dropped.
  return Call(boundTargetFunction, boundThis, args);
}

/**
 * [[Construct]] of a bound function.
 * @spec 10.4.1.2 https://tc39.es/ecma262/#sec-bound-function-exotic-objects-construct-argumentslist-newtarget
 */
function bound_construct(func: BoundFunction, argList: Arguments, newTarget: JSObject): JSObject {
  // 1-3. The bound `this` plays no part.
  const { boundTargetFunction, boundArguments } = func.data;
  // 4. The bound arguments do.
  chargeBytes(Size.Value * (boundArguments.length + argList.length));
  chargeSteps((boundArguments.length + argList.length) >>> 4);
  const args = boundArguments.concat(argList);
  // 5-6. A bound function has no `prototype`, so the target stands in as `new.target`.
  return Construct(boundTargetFunction, args, newTarget === func ? boundTargetFunction : newTarget);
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
  // 1. So a bound subclass still inherits static methods.
  const proto = targetFunc.internal_get_prototype_of();
  // 2-10. It can be constructed exactly if its target can.
  const slots = {
    isConstructor: IsConstructor(targetFunc),
    boundTargetFunction: targetFunc,
    boundThis,
    boundArguments: boundArgs,
  };
  return MakeBasicObject(BoundFunctionKind, slots, proto);
}
