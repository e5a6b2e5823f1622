import {
  type Arguments,
  intrinsic,
  type JSObject,
  SetFunctionName,
} from '../../abstract-ops/index.ts';
import type { ArrowFunctionExpression, Expression } from '../../compiler/parser/nodes.ts';
import {
  NewPromiseCapability,
  rejectCapability,
} from '../builtins/27-control-abstraction/27.5-promise/27.5.1-promise-operations.ts';
import { AsyncFunctionStart } from '../builtins/27-control-abstraction/27.10.5-async-function-operations.ts';
import { Completion, type CompletionRecord, ReturnCompletion } from './6.2.4-completion-records.ts';
import type { ElementName } from './7.3-class-instances.ts';
import type { ECMAScriptFunction } from './10.2-call-and-construct.ts';
import { OrdinaryFunctionCreate } from './10.2-creating-functions.ts';
import { FunctionDeclarationInstantiation } from './10.2.11-function-declaration-instantiation.ts';
import { Evaluation_ExpressionBody } from './15.3-arrow-functions.ts';
import { running } from './context.ts';
import type { Evaluating } from './driver.ts';
import { SuspendedContext } from './suspension.ts';
import { hasBareParameter, textMatchedBy } from './syntax.ts';

/**
 * `AsyncConciseBody : ExpressionBody`
 * @spec 15.9.3 https://tc39.es/ecma262/#sec-runtime-semantics-evaluateasyncconcisebody
 */
export function* EvaluateAsyncConciseBody(
  body: Expression,
  funcObj: ECMAScriptFunction,
  argList: Arguments,
): Evaluating<CompletionRecord> {
  // 1. Make the promise that the call will give.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  // 2. Bind the parameters, and hoist any declarations.
  const completion = yield* Completion(FunctionDeclarationInstantiation(funcObj, argList));
  // 3-3.a. A parameter's default threw. That rejects the promise, and the call does not throw.
  if (completion.type === 'throw') {
    rejectCapability(promiseCapability, completion.value);
  } else {
    // 4.a. Run the body at once, as far as its first `await`.
    AsyncFunctionStart(
      promiseCapability,
      new SuspendedContext(running().copy(), Evaluation_ExpressionBody(body)),
    );
  }
  // 5. The call gives the promise.
  return ReturnCompletion(promiseCapability.promise);
}

export function InstantiateAsyncArrowFunctionExpression(
  node: ArrowFunctionExpression,
  name?: ElementName,
): JSObject {
  return hasBareParameter(node)
    ? InstantiateAsyncArrowFunctionExpression_Bare(node, name)
    : InstantiateAsyncArrowFunctionExpression_Parenthesized(node, name);
}

/**
 * `AsyncArrowFunction : async AsyncArrowBindingIdentifier => AsyncConciseBody`
 * @spec 15.9.4 https://tc39.es/ecma262/#sec-runtime-semantics-instantiateasyncarrowfunctionexpression [1]
 */
function InstantiateAsyncArrowFunctionExpression_Bare(
  node: ArrowFunctionExpression,
  name?: ElementName,
): JSObject {
  // 1. Nothing offers the async arrow function a name, so its name is empty.
  if (name === undefined) name = '';
  // 2-4. Take the present scope, from which it will also take `this`.
  const { lexicalEnvironment: envRecord, privateEnvironment: privateEnv } = running();
  const sourceText = textMatchedBy(node);
  // 5-6. Make the async arrow function, closed over that scope.
  const closure = OrdinaryFunctionCreate(
    intrinsic('%AsyncFunction.prototype%'),
    sourceText,
    node.params,
    node,
    'lexical-this',
    envRecord,
    privateEnv,
  );
  // 7-8. Give it its name. It is no constructor.
  SetFunctionName(closure, name);
  return closure;
}

/**
 * `AsyncArrowFunction : CoverCallExpressionAndAsyncArrowHead => AsyncConciseBody`
 * @spec 15.9.4 https://tc39.es/ecma262/#sec-runtime-semantics-instantiateasyncarrowfunctionexpression [2]
 */
function InstantiateAsyncArrowFunctionExpression_Parenthesized(
  node: ArrowFunctionExpression,
  name?: ElementName,
): JSObject {
  // 1. Nothing offers the async arrow function a name, so its name is empty.
  if (name === undefined) name = '';
  // 2-4. Take the present scope, from which it will also take `this`.
  const { lexicalEnvironment: envRecord, privateEnvironment: privateEnv } = running();
  const sourceText = textMatchedBy(node);
  // 5-7. Make the async arrow function, closed over that scope.
  const closure = OrdinaryFunctionCreate(
    intrinsic('%AsyncFunction.prototype%'),
    sourceText,
    node.params,
    node,
    'lexical-this',
    envRecord,
    privateEnv,
  );
  // 8-9. Give it its name. It is no constructor.
  SetFunctionName(closure, name);
  return closure;
}

/**
 * `AsyncArrowFunction : async AsyncArrowBindingIdentifier => AsyncConciseBody`
 * `AsyncArrowFunction : CoverCallExpressionAndAsyncArrowHead => AsyncConciseBody`
 * @spec 15.9.5 https://tc39.es/ecma262/#sec-async-arrow-function-definitions-runtime-semantics-evaluation
 */
export function* Evaluation_AsyncArrowFunction(
  node: ArrowFunctionExpression,
): Evaluating<JSObject> {
  // 1. Make a new async arrow function, each time the expression is evaluated.
  return InstantiateAsyncArrowFunctionExpression(node);
}
