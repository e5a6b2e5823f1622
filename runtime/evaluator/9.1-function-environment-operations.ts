import {
  Assert,
  type JSObject,
  repeatedSuperCallError,
  type Value,
} from '../../abstract-ops/index.ts';
import { FunctionEnvironment } from './9.1-function-environments.ts';
import type { ECMAScriptFunction } from './10.2-call-and-construct.ts';

/**
 * Sets `this`: at the start of a call, or when `super()` returns.
 * @spec 9.1.1.3.1 https://tc39.es/ecma262/#sec-bindthisvalue
 */
export function BindThisValue(envRecord: FunctionEnvironment, value: Value): void {
  Assert(envRecord.thisBindingStatus !== 'lexical');
  // 2. `this` is set already, so `super()` has been called twice: throw.
  if (envRecord.thisBindingStatus === 'initialized') throw repeatedSuperCallError();
  // 3-4. Set `this` for the rest of the call.
  envRecord.thisValue = value;
  envRecord.thisBindingStatus = 'initialized';
}

/**
 * The object where `super.x` starts to look.
 * @spec 9.1.1.3.5 https://tc39.es/ecma262/#sec-getsuperbase
 */
export function GetSuperBase(envRecord: FunctionEnvironment): JSObject | null | undefined {
  // 1. Take the object that the method was defined on.
  const home = envRecord.functionObject.data.homeObject;
  // 2. Never: the parser allows `super` only in a method, which has such an object.
  Assert(home !== undefined);
  // 4. `super` is that object's prototype, whatever it is now.
  return home.internal_get_prototype_of();
}

/**
 * Makes the outermost scope of a call.
 * @spec 9.1.2.4 https://tc39.es/ecma262/#sec-newfunctionenvironment
 */
export function NewFunctionEnvironment(
  func: ECMAScriptFunction,
  newTarget: JSObject | undefined,
): FunctionEnvironment {
  // 1-2. Make an empty scope for this call of the function.
  const envRecord = new FunctionEnvironment(func);
  // 3. An arrow function takes `this` from the scope around it.
  if (func.data.thisMode === 'lexical') envRecord.thisBindingStatus = 'lexical';
  // 4. Any other function has its own `this`, which is not set yet.
  else envRecord.thisBindingStatus = 'uninitialized';
  // 5-8. The scope lies inside the one where the function was made, not where it is called.
  envRecord.newTarget = newTarget;
  return envRecord;
}
