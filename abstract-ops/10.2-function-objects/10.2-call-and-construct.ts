// These run when a built-in or the embedder calls guest code. Between guest functions the
// interpreter takes the same steps, but stays in its loop instead of starting another.
import { type Arguments, isNullish, isObject, type Value } from '../6.1-language-types.ts';
import type { JSObject } from '../6.1.7-object-type.ts';
import { ToObject } from '../7.1-type-conversion.ts';
import { uninitializedError } from '../9.1-environment-records/binding-errors.ts';
import { HiddenName, UNINITIALIZED } from '../9.1-environment-records/scope-layout.ts';
import { pushContext, returnToContext } from '../9.4-execution-contexts.ts';
import { agent } from '../9.6-agents.ts';
import { OrdinaryCreateFromConstructor } from '../10.1-ordinary-objects.ts';
import { describe, peekString } from '../describe.ts';
import { typeError } from '../errors.ts';
import { ObjectKind } from '../object-kind.ts';
import { MISS } from '../storage/shortcuts.ts';
import type { CodeContext, ECMAScriptFunction, ECMAScriptFunctionSlots } from './function-slots.ts';

export const ECMAScriptFunctionKind = new ObjectKind<ECMAScriptFunctionSlots>('Function', {
  call: function_call,
  construct: function_construct,
});

/**
 * [[Call]] of a guest function.
 * @spec 10.2.1 https://tc39.es/ecma262/#sec-ecmascript-function-objects-call-thisargument-argumentslist
 */
function function_call(func: ECMAScriptFunction, thisArg: Value, argList: Arguments): Value {
  // 1. To come back to.
  const callerContext = agent.running;
  try {
    // Fast path: host code takes all these steps itself.
    const result = func.data.code.callAsHostCode(func, thisArg, argList);
    if (result !== MISS) return result;
    // 2. No NewTarget.
    const calleeContext = PrepareForOrdinaryCall(func, undefined);
    // 4-4.d. After the switch, so the error is of the class's realm.
    if (func.data.isClassConstructor) {
      throw typeError(`The class ${peekString(func, 'name') || '(anonymous)'} needs 'new'`);
    }
    // 5. Sloppy functions convert it.
    OrdinaryCallBindThis(func, calleeContext, thisArg);
    // 6. Parameters, then the body.
    return OrdinaryCallEvaluateBody(calleeContext, argList);
  } finally {
    // 7-10. Whether it returned or threw.
    returnToContext(callerContext);
  }
}

/**
 * Pushes the context for a call.
 * @spec 10.2.1.1 https://tc39.es/ecma262/#sec-prepareforordinarycall
 */
export function PrepareForOrdinaryCall(
  func: ECMAScriptFunction,
  newTarget: JSObject | undefined,
): CodeContext {
  // 1-10. The code makes environments of its own only if something captures its variables.
  const calleeContext = func.data.code.createContext(func, newTarget);
  // 11-12. The caller waits beneath it.
  pushContext(calleeContext);
  // 14. No guest code has run yet.
  return calleeContext;
}

/**
 * Settles what `this` is during a call.
 * @spec 10.2.1.2 https://tc39.es/ecma262/#sec-ordinarycallbindthis
 */
export function OrdinaryCallBindThis(
  func: ECMAScriptFunction,
  calleeContext: CodeContext,
  thisArg: Value,
): void {
  // 1-2. An arrow function ignores what it is given.
  const { thisMode, realm } = func.data.code;
  if (thisMode === 'lexical') return;
  // 3-5.a. Strict code takes it as it is.
  let thisValue = thisArg;
  // 6-6.b.ii. Sloppy code always gets an object, and from its own realm.
  if (thisMode === 'global') {
    thisValue = isNullish(thisArg) ? realm.globalEnv.globalThisValue : ToObject(thisArg);
  }
  // 9-10. It lives in a register.
  calleeContext.thisValue = thisValue;
}

/**
 * Runs a function's code.
 * @spec 10.2.1.4 https://tc39.es/ecma262/#sec-ordinarycallevaluatebody
 */
export function OrdinaryCallEvaluateBody(calleeContext: CodeContext, argList: Arguments): Value {
  // 1. What differs for generators and async functions is in their bytecode.
  calleeContext.bindArguments(argList);
  return calleeContext.run();
}

/**
 * [[Construct]] of a guest function.
 * @spec 10.2.2 https://tc39.es/ecma262/#sec-ecmascript-function-objects-construct-argumentslist-newtarget
 */
function function_construct(
  func: ECMAScriptFunction,
  argList: Arguments,
  newTarget: JSObject,
): JSObject {
  // 1. To come back to.
  const callerContext = agent.running;
  // 2-3.a. A derived class leaves making the object to its ancestors.
  const thisArg = initialThis(func, newTarget);
  // 4. With NewTarget.
  const calleeContext = PrepareForOrdinaryCall(func, newTarget);
  // 6-7. A base class's bytecode begins by adding its fields.
  calleeContext.thisValue = thisArg;
  let result: Value;
  try {
    // 8. Parameters, then the body.
    result = OrdinaryCallEvaluateBody(calleeContext, argList);
  } finally {
    // 9-10.a. Whether it returned or threw.
    returnToContext(callerContext);
  }
  // 12-17. Errors from here on are the caller's.
  return constructedObject(func, result, calleeContext.thisValue);
}

export function initialThis(func: ECMAScriptFunction, newTarget: JSObject): Value {
  if (func.data.code.kind === 'derived-constructor') return UNINITIALIZED;
  return OrdinaryCreateFromConstructor(newTarget, '%Object.prototype%');
}

/** What `new` evaluates to, given what the constructor returned. */
export function constructedObject(
  func: ECMAScriptFunction,
  result: Value,
  thisValue: Value,
): JSObject {
  if (isObject(result)) return result;
  if (func.data.code.kind === 'derived-constructor') {
    if (result !== undefined) {
      throw typeError(`A derived constructor cannot return ${describe(result)}`);
    }
    if (thisValue === UNINITIALIZED) throw uninitializedError(HiddenName.this);
  }
  return thisValue as JSObject;
}
