import {
  type Arguments,
  type Environment,
  GetValue,
  intrinsic,
  type JSObject,
  NewDeclarativeEnvironment,
  SetFunctionName,
  type Value,
} from '../../abstract-ops/index.ts';
import type {
  AwaitExpression,
  BlockStatement,
  FunctionDeclaration,
  FunctionExpression,
} from '../../compiler/parser/nodes.ts';
import {
  NewPromiseCapability,
  rejectCapability,
} from '../builtins/27-control-abstraction/27.5-promise/27.5.1-promise-operations.ts';
import { AsyncFunctionStart } from '../builtins/27-control-abstraction/27.10.5-async-function-operations.ts';
import { Completion, type CompletionRecord, ReturnCompletion } from './6.2.4-completion-records.ts';
import type { ElementName } from './7.3-class-instances.ts';
import type { PrivateEnvironment } from './9.2-private-environments.ts';
import type { ECMAScriptFunction } from './10.2-call-and-construct.ts';
import { OrdinaryFunctionCreate } from './10.2-creating-functions.ts';
import { FunctionDeclarationInstantiation } from './10.2.11-function-declaration-instantiation.ts';
import { resultOfBody } from './15.2-function-definitions.ts';
import { at, running } from './context.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation } from './evaluation.ts';
import type { HoistableDeclaration } from './static-semantics/productions.ts';
import { Await, SuspendedContext } from './suspension.ts';
import { textMatchedBy } from './syntax.ts';

export function InstantiateAsyncFunctionObject(
  node: HoistableDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnvironment | null,
): JSObject {
  return node.id
    ? InstantiateAsyncFunctionObject_Named(node, envRecord, privateEnv)
    : InstantiateAsyncFunctionObject_Default(node, envRecord, privateEnv);
}

/**
 * `AsyncFunctionDeclaration : async function BindingIdentifier ( FormalParameters ) { AsyncFunctionBody }`
 * @spec 15.8.2 https://tc39.es/ecma262/#sec-runtime-semantics-instantiateasyncfunctionobject [1]
 */
function InstantiateAsyncFunctionObject_Named(
  node: FunctionDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnvironment | null,
): JSObject {
  // 1-3. Make the async function, closed over the scope that declares it.
  const closure = OrdinaryFunctionCreate(
    intrinsic('%AsyncFunction.prototype%'),
    textMatchedBy(node),
    node.params,
    node,
    'non-lexical-this',
    envRecord,
    privateEnv,
  );
  // 4. Give it its declared name.
  SetFunctionName(closure, node.id.name);
  // 5. Give the async function.
  return closure;
}

/**
 * `AsyncFunctionDeclaration : async function ( FormalParameters ) { AsyncFunctionBody }`
 * @spec 15.8.2 https://tc39.es/ecma262/#sec-runtime-semantics-instantiateasyncfunctionobject [2]
 */
function InstantiateAsyncFunctionObject_Default(
  node: HoistableDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnvironment | null,
): JSObject {
  // 1-2. Make the async function, closed over the module's scope.
  const closure = OrdinaryFunctionCreate(
    intrinsic('%AsyncFunction.prototype%'),
    textMatchedBy(node),
    node.params,
    node,
    'non-lexical-this',
    envRecord,
    privateEnv,
  );
  // 3. An anonymous default export is named "default".
  SetFunctionName(closure, 'default');
  // 4. Give the async function.
  return closure;
}

function InstantiateAsyncFunctionExpression(node: FunctionExpression): JSObject {
  return node.id
    ? InstantiateAsyncFunctionExpression_Named(node, node.id.name)
    : InstantiateAsyncFunctionExpression_Anonymous(node);
}

/**
 * `AsyncFunctionExpression : async function ( FormalParameters ) { AsyncFunctionBody }`
 * @spec 15.8.3 https://tc39.es/ecma262/#sec-runtime-semantics-instantiateasyncfunctionexpression [1]
 */
export function InstantiateAsyncFunctionExpression_Anonymous(
  node: FunctionExpression,
  name?: ElementName,
): JSObject {
  // 1. Nothing offers the async function a name, so its name is empty.
  if (name === undefined) name = '';
  // 2-5. Make the async function, closed over the present scope.
  const { lexicalEnvironment: envRecord, privateEnvironment: privateEnv } = running();
  const closure = OrdinaryFunctionCreate(
    intrinsic('%AsyncFunction.prototype%'),
    textMatchedBy(node),
    node.params,
    node,
    'non-lexical-this',
    envRecord,
    privateEnv,
  );
  // 6. Give the async function its name.
  SetFunctionName(closure, name);
  // 7. Give the async function.
  return closure;
}

/**
 * `AsyncFunctionExpression : async function BindingIdentifier ( FormalParameters ) { AsyncFunctionBody }`
 * @spec 15.8.3 https://tc39.es/ecma262/#sec-runtime-semantics-instantiateasyncfunctionexpression [2]
 */
function InstantiateAsyncFunctionExpression_Named(
  node: FunctionExpression,
  name: string,
): JSObject {
  // 2-5. Make a scope that holds only the async function's own name, which nothing outside can see.
  const funcEnv = NewDeclarativeEnvironment(running().lexicalEnvironment);
  funcEnv.CreateImmutableBinding(name, false);
  // 6-8. Make the async function, closed over that scope.
  const privateEnv = running().privateEnvironment;
  const closure = OrdinaryFunctionCreate(
    intrinsic('%AsyncFunction.prototype%'),
    textMatchedBy(node),
    node.params,
    node,
    'non-lexical-this',
    funcEnv,
    privateEnv,
  );
  // 9. Give it its written name.
  SetFunctionName(closure, name);
  // 10-11. Bind the name, so that the async function can call itself, and give it.
  funcEnv.InitializeBinding(name, closure);
  return closure;
}

/**
 * `AsyncFunctionBody : FunctionBody`
 * @spec 15.8.4 https://tc39.es/ecma262/#sec-runtime-semantics-evaluateasyncfunctionbody
 */
export function* EvaluateAsyncFunctionBody(
  body: BlockStatement,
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
      new SuspendedContext(running().copy(), resultOfBody(body)),
    );
  }
  // 5. The call gives the promise.
  return ReturnCompletion(promiseCapability.promise);
}

/**
 * `AsyncFunctionExpression : async function BindingIdentifier? ( FormalParameters ) { AsyncFunctionBody }`
 * @spec 15.8.5 https://tc39.es/ecma262/#sec-async-function-definitions-runtime-semantics-evaluation [1]
 */
export function* Evaluation_AsyncFunctionExpression(
  node: FunctionExpression,
): Evaluating<JSObject> {
  // 1. Make a new async function, each time the expression is evaluated.
  return InstantiateAsyncFunctionExpression(node);
}

/**
 * `AwaitExpression : await UnaryExpression`
 * @spec 15.8.5 https://tc39.es/ecma262/#sec-async-function-definitions-runtime-semantics-evaluation [3]
 */
export function* Evaluation_Await(node: AwaitExpression): Evaluating<Value> {
  // 1-2. Evaluate the operand.
  const value = GetValue(yield* Evaluation(node.argument));
  at(node.start);
  // 3. Suspend, even for a value that is no promise, and go on in a later job with the outcome.
  return yield* Await(value);
}
