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
import { ObjectKind } from './object-kind.ts';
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
  // 1. No NewTarget.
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
  // 1-3. The steps make the object themselves, so there is no `this`.
  return BuiltinCallOrConstruct(func, undefined, argList, newTarget) as JSObject;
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
  // 1-2. It simply waits on the host's stack.
  const callerContext = agent.running;
  const { behaviour, realm } = func.data;
  // 3-9. Errors that the steps make belong to the function's realm, not the caller's.
  pushContext(new NativeContext(callerContext, realm, func));
  try {
    // 10-11. An async built-in starts its own coroutine, so both sorts are called alike.
    return typeof behaviour === 'function'
      ? behaviour(thisArg, argList[0], argList[1], argList[2], argList[3])
      : behaviour.withArgumentList(thisArg, argList, newTarget);
  } finally {
    // 13-14. Also when the steps throw.
    returnToContext(callerContext);
  }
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
  // 1. Usually the realm of the steps that ask.
  realm ??= currentRealm();
  // 2. The field is still empty while the first intrinsics are being made.
  proto ??= realm.functionPrototype ?? realm.intrinsic('%Function.prototype%');
  // 3-15. Every such function starts with the same two properties, so they come ready-made.
  const initialName = functionNameFor(name, prefix);
  builtinTemplate ??= new ObjectTemplate(BuiltinFunctionKind, [
    ['length', Attribute.Configurable],
    ['name', Attribute.Configurable],
  ]);
  const slots = { isConstructor: false, behaviour, realm, initialName };
  return builtinTemplate.create(proto, [length, initialName], slots);
}
