import {
  agent,
  type Arguments,
  Assert,
  chargeSteps,
  classCallError,
  derivedResultError,
  type Environment,
  isNullish,
  isObject,
  type JSObject,
  ObjectKind,
  OrdinaryCreateFromConstructor,
  type PrivateMethod,
  type RealmRecord,
  returnToContext,
  type ScriptOrModule,
  ToObject,
  type Value,
} from '../../abstract-ops/index.ts';
import type {
  FunctionNode,
  Pattern,
  PropertyDefinition,
  StaticBlock,
} from '../../compiler/parser/nodes.ts';
import { completionOf, type CompletionRecord } from './6.2.4-completion-records.ts';
import {
  type ClassFieldDefinition,
  type ConstructorSlots,
  type ElementName,
  InitializeInstanceElements,
} from './7.3-class-instances.ts';
import { BindThisValue, NewFunctionEnvironment } from './9.1-function-environment-operations.ts';
import type { FunctionEnvironment } from './9.1-function-environments.ts';
import type { PrivateEnvironment } from './9.2-private-environments.ts';
import { EvaluateBody } from './10.2.1.3-evaluate-body.ts';
import { EvaluationContext } from './context.ts';
import { runToEnd } from './driver.ts';
import { type MatchedText, spell } from './syntax.ts';
import { callThroughTailCalls, finishTailCalls } from './tail-calls.ts';

/** The internal slots of a function that the evaluator runs. */
export class ECMAScriptFunctionSlots implements ConstructorSlots {
  isConstructor = false;
  matchedText!: MatchedText;
  formalParameters!: readonly Pattern[];
  /** The node whose body it runs. */
  code!: FunctionNode | PropertyDefinition | StaticBlock;
  strict = false;
  thisMode: 'lexical' | 'strict' | 'global' = 'global';
  isClassConstructor = false;
  constructorKind: 'base' | 'derived' = 'base';
  environment!: Environment;
  privateEnvironment: PrivateEnvironment | null = null;
  scriptOrModule: ScriptOrModule | null = null;
  realm!: RealmRecord;
  homeObject: JSObject | undefined;
  fields!: readonly ClassFieldDefinition[];
  privateMethods!: readonly PrivateMethod[];
  classFieldInitializerName: ElementName | undefined;

  sourceText(): string {
    return spell(this.matchedText);
  }
}

export type ECMAScriptFunction = JSObject<ECMAScriptFunctionSlots>;

export const ECMAScriptFunctionKind = new ObjectKind<ECMAScriptFunctionSlots>('Function', {
  call: callThroughTailCalls,
  construct: function_construct,
});

/**
 * [[Call]] of a guest function. The result may be `TAIL_CALL`.
 * @spec 10.2.1 https://tc39.es/ecma262/#sec-ecmascript-function-objects-call-thisargument-argumentslist
 */
export function function_call(func: ECMAScriptFunction, thisArg: Value, argList: Arguments): Value {
  // 1. Remember the caller's context, to come back to it.
  const callerContext = agent.running;
  let result: CompletionRecord;
  try {
    // 2. Enter a new context and scope for this call.
    const calleeContext = PrepareForOrdinaryCall(func, undefined);
    // 4. A class is being called without `new`.
    if (func.data.isClassConstructor) {
      // 4.a. Make a TypeError of the class's own realm.
      const error = classCallError(func);
      // 4.c. Go back to the caller's context.
      returnToContext(callerContext);
      // 4.d. Throw, since a class needs `new`.
      throw error;
    }
    // 5. Settle what `this` is.
    OrdinaryCallBindThis(func, calleeContext, thisArg);
    // 6. Bind the parameters and run the body.
    result = OrdinaryCallEvaluateBody(func, argList);
  } finally {
    // 7. Go back to the caller's context, whether the body returned or threw.
    returnToContext(callerContext);
  }
  // 8. The body returned: its value is the call's.
  if (result.type === 'return') return result.value;
  // 10. Host: a throw is an exception of the host's, and has left already.
  Assert(false);
}

/**
 * Pushes the context for a call.
 * @spec 10.2.1.1 https://tc39.es/ecma262/#sec-prepareforordinarycall
 */
function PrepareForOrdinaryCall(
  func: ECMAScriptFunction,
  newTarget: JSObject | undefined,
): EvaluationContext {
  const { code, matchedText, strict } = func.data;
  const runningCode = {
    source: matchedText.source,
    strict,
    functionNode: 'params' in code ? code : undefined,
  };
  // 1-3. Make a context for this call of the function.
  const { realm, scriptOrModule } = func.data;
  // 4-6. It runs in the function's own realm, on behalf of the file that the function came from.
  const calleeContext = new EvaluationContext(func, realm, scriptOrModule, runningCode);
  // 7. Make a fresh scope for this call.
  const localEnv = NewFunctionEnvironment(func, newTarget);
  // 8-10. Names are looked up and declared in that scope.
  calleeContext.lexicalEnvironment = localEnv;
  calleeContext.variableEnvironment = localEnv;
  calleeContext.privateEnvironment = func.data.privateEnvironment;
  // 11. Host: the caller is suspended by waiting on the host's stack.
  chargeSteps(1);
  // 12-14. Make the new context the running one.
  calleeContext.push();
  return calleeContext;
}

/**
 * Settles what `this` is during a call.
 * @spec 10.2.1.2 https://tc39.es/ecma262/#sec-ordinarycallbindthis
 */
function OrdinaryCallBindThis(
  func: ECMAScriptFunction,
  calleeContext: EvaluationContext,
  thisArg: Value,
): void {
  // 1. How `this` is treated was fixed when the function was made.
  const { thisMode } = func.data;
  // 2. An arrow function ignores the `this` that it is given.
  if (thisMode === 'lexical') return;
  // 3-4. Take the function's realm, and the scope that will hold `this`.
  const calleeRealm = func.data.realm;
  const localEnv = calleeContext.lexicalEnvironment as FunctionEnvironment;
  let thisValue: Value;
  // 5-5.a. A strict function takes `this` as it is given, even undefined.
  if (thisMode === 'strict') {
    thisValue = thisArg;
  } else {
    // 6.a. A sloppy function was given null or undefined for `this`.
    if (isNullish(thisArg)) {
      // 6.a.i-6.a.iii. It gets the global object instead.
      thisValue = calleeRealm.globalEnv.globalThisValue;
    } else {
      // 6.b.i. A sloppy function always gets an object, so a primitive is wrapped.
      thisValue = ToObject(thisArg);
    }
  }
  // 9. Store `this` in the call's scope.
  BindThisValue(localEnv, thisValue);
}

/**
 * Runs a function's code.
 * @spec 10.2.1.4 https://tc39.es/ecma262/#sec-ordinarycallevaluatebody
 */
function OrdinaryCallEvaluateBody(func: ECMAScriptFunction, argList: Arguments): CompletionRecord {
  // 1. Run the body in the way that suits its sort of function.
  return runToEnd(EvaluateBody(func, argList));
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
  // 1-2. Remember the caller's context, and see whether this class extends another.
  const callerContext = agent.running;
  const kind = func.data.constructorKind;
  let thisArg: JSObject | undefined;
  // 3-3.a. A base constructor makes the new object. A derived one leaves that to `super()`.
  if (kind === 'base') thisArg = OrdinaryCreateFromConstructor(newTarget, '%Object.prototype%');
  let ctorEnv: FunctionEnvironment;
  let result: Value;
  try {
    // 4. Enter a new context and scope for this call.
    const calleeContext = PrepareForOrdinaryCall(func, newTarget);
    // 6. A base constructor has its object from the start.
    if (kind === 'base') {
      // 6.a. Make the new object `this`.
      OrdinaryCallBindThis(func, calleeContext, thisArg);
      // 6.b. Add the class's fields, before the constructor's parameters and body.
      const initializeResult = completionOf(() => InitializeInstanceElements(thisArg!, func));
      // 6.c. A field's initializer threw.
      if (initializeResult.type === 'throw') {
        // 6.c.i. Go back to the caller's context.
        returnToContext(callerContext);
        // 6.c.ii. Leave the constructor with that exception.
        throw initializeResult;
      }
    }
    // 7. Keep the scope that holds `this`, to read it afterwards.
    ctorEnv = calleeContext.lexicalEnvironment as FunctionEnvironment;
    // 8. Bind the parameters and run the body.
    result = OrdinaryCallEvaluateBody(func, argList).value;
  } finally {
    // 9. Go back to the caller's context, whether the body returned or threw.
    returnToContext(callerContext);
  }
  // 10-10.a. Host: a throw is an exception of the host's, and has left already.
  result = finishTailCalls(result);
  // 12. The constructor returned an object, which replaces the new one.
  if (isObject(result)) return result;
  // 13. A base constructor's other return values are ignored: give the new object.
  if (kind === 'base') return thisArg!;
  // 14. A derived constructor may return only an object or undefined: throw.
  if (result !== undefined) throw derivedResultError(result);
  // 15-17. Give the `this` that `super()` set. This throws if it was never called.
  return ctorEnv.GetThisBinding() as JSObject;
}
