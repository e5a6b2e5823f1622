import type { Arguments, PropertyKey, Value } from './6.1-language-types.ts';
import type { FunctionSlots, JSObject } from './6.1.7-object-type.ts';
import { Call } from './7.3-operations-on-objects.ts';
import type { RealmRecord } from './9.3-realms.ts';
import {
  currentRealm,
  NativeContext,
  pushContext,
  returnToContext,
} from './9.4-execution-contexts.ts';
import { agent } from './9.6-agents.ts';
import { functionNameFor } from './10.2-function-objects/10.2.9-function-name.ts';
import { TAIL_CALL, takeTailCall } from './15.10.3-prepare-for-tail-call.ts';
import { withGuestStack } from './errors.ts';
import { noteArguments } from './holdings.ts';
import { ObjectKind } from './object-kind.ts';
import { chargeForResult } from './result-costs.ts';
import { ObjectTemplate } from './storage/object-template.ts';
import { Attribute } from './storage/shape.ts';

/** Steps that name their parameters. A missing argument is `undefined`. */
export type Steps = (thisValue: Value, a: Value, b: Value, c: Value, d: Value) => Value;

/** Steps that take the whole argument list, which they must not change or keep. */
export type ListSteps = (
  thisValue: Value,
  args: Arguments,
  newTarget: JSObject | undefined,
) => Value;

export type Behaviour = Steps | { readonly withArgumentList: ListSteps };

export interface BuiltinFunctionSlots extends FunctionSlots {
  /** @internal */
  readonly behaviour: Behaviour;
  readonly realm: RealmRecord;
  readonly initialName: string;
}

export type BuiltinFunction = JSObject<BuiltinFunctionSlots>;

export const BuiltinFunctionKind = new ObjectKind<BuiltinFunctionSlots>('Function', {
  call: builtin_call,
  construct: builtin_construct,
});

/**
 * [[Call]] of a built-in function.
 * @spec 10.3.1 https://tc39.es/ecma262/#sec-built-in-function-objects-call-thisargument-argumentslist
 */
function builtin_call(func: BuiltinFunction, thisArg: Value, argList: Arguments): Value {
  // 1. Run the built-in's steps, with no `new.target`.
  const result = BuiltinCallOrConstruct(func, thisArg, argList, undefined);
  if (result !== TAIL_CALL) return result;
  const tailCall = takeTailCall();
  return Call(tailCall.func, tailCall.thisArg, tailCall.argList);
}

/**
 * [[Construct]] of a built-in function.
 * @spec 10.3.2 https://tc39.es/ecma262/#sec-built-in-function-objects-construct-argumentslist-newtarget
 */
function builtin_construct(
  func: BuiltinFunction,
  argList: Arguments,
  newTarget: JSObject,
): JSObject {
  // 1. Run the built-in's steps with `new.target`. They make the object themselves.
  const result = BuiltinCallOrConstruct(func, undefined, argList, newTarget);
  // 3. Return the object that they made.
  return result as JSObject;
}

/**
 * Runs a built-in's steps in a context of its own. The result may be `TAIL_CALL`.
 * @spec 10.3.3 https://tc39.es/ecma262/#sec-builtincallorconstruct
 */
export function BuiltinCallOrConstruct(
  func: BuiltinFunction,
  thisArg: Value,
  argList: Arguments,
  newTarget: JSObject | undefined,
): Value {
  // 1. Remember the caller's execution context.
  const callerContext = agent.running;
  // 2. Host: the caller is suspended by waiting on the host's stack.
  const { behaviour, realm } = func.data;
  // 3-6. Make a context for the built-in, in its own realm and not the caller's.
  const calleeContext = new NativeContext(callerContext, realm, func);
  // 7-9. Make that context, which has no script or module, the running one.
  pushContext(calleeContext);
  noteArguments(thisArg, argList);
  // 10-10.e. Never: no built-in is marked as async, since one that is starts its own coroutine.
  let result: Value;
  try {
    // 11. Run the built-in's own steps.
    result =
      typeof behaviour === 'function'
        ? behaviour(thisArg, argList[0], argList[1], argList[2], argList[3])
        : behaviour.withArgumentList(thisArg, argList, newTarget);
  } catch (caught) {
    throw withGuestStack(caught);
  } finally {
    // 13. Go back to the caller's context, even if the steps threw.
    returnToContext(callerContext);
  }
  // 14. Return what the steps gave.
  return chargeForResult(func, result);
}

let builtinTemplate: ObjectTemplate<BuiltinFunctionSlots> | undefined;

/**
 * Wraps host steps as a guest function. A closure stands in for additional internal slots.
 * @spec 10.3.4 https://tc39.es/ecma262/#sec-createbuiltinfunction
 */
export function CreateBuiltinFunction(
  behaviour: Behaviour,
  length: number,
  name: PropertyKey,
  realm?: RealmRecord,
  proto?: JSObject,
  prefix?: string,
): BuiltinFunction {
  // 1. No realm was given: use the current one.
  realm ??= currentRealm();
  // 2. No prototype was given: use the realm's Function.prototype.
  proto ??= realm.functionPrototype ?? realm.intrinsic('%Function.prototype%');
  // 3. Never: no built-in is marked as async, since one that is starts its own coroutine.
  // 4-5. Take the layout that all built-in functions share.
  builtinTemplate ??= new ObjectTemplate(BuiltinFunctionKind, [
    ['length', Attribute.Configurable],
    ['name', Attribute.Configurable],
  ]);
  // 6-9. Make an extensible function object with these steps and this prototype.
  const slots = { isConstructor: false, behaviour, realm, initialName: '' };
  const values: Value[] = [0, ''];
  const func = builtinTemplate.create(proto, values, slots);
  // 10-12. Give the function, which belongs to the realm and has no name yet, its `length`.
  values[0] = length;
  // 13-13.a. There is no prefix: name the function after its key.
  if (prefix === undefined) values[1] = slots.initialName = functionNameFor(name);
  // 14.a. Name the function after its key, with a prefix such as "get".
  else values[1] = slots.initialName = functionNameFor(name, prefix);
  // 15. Return the function.
  return func;
}
