import {
  type Arguments,
  type Environment,
  intrinsic,
  type JSObject,
  NewDeclarativeEnvironment,
  OrdinaryCreateFromConstructor,
  SetFunctionName,
} from '../../abstract-ops/index.ts';
import type {
  BlockStatement,
  FunctionDeclaration,
  FunctionExpression,
} from '../../compiler/parser/nodes.ts';
import {
  AsyncGeneratorKind,
  asyncGeneratorSlots,
  AsyncGeneratorStart,
} from '../builtins/27-control-abstraction/27.9-async-generators.ts';
import { type CompletionRecord, ReturnCompletion } from './6.2.4-completion-records.ts';
import type { ElementName } from './7.3-class-instances.ts';
import type { PrivateEnvironment } from './9.2-private-environments.ts';
import type { ECMAScriptFunction } from './10.2-call-and-construct.ts';
import { defineGeneratorPrototype, OrdinaryFunctionCreate } from './10.2-creating-functions.ts';
import { FunctionDeclarationInstantiation } from './10.2.11-function-declaration-instantiation.ts';
import { resultOfBody } from './15.2-function-definitions.ts';
import { running } from './context.ts';
import type { Evaluating } from './driver.ts';
import type { HoistableDeclaration } from './static-semantics/productions.ts';
import { SuspendedContext } from './suspension.ts';
import { textMatchedBy } from './syntax.ts';

/**
 * `AsyncGeneratorBody : FunctionBody`
 * @spec 15.6.2 https://tc39.es/ecma262/#sec-runtime-semantics-evaluateasyncgeneratorbody
 */
export function* EvaluateAsyncGeneratorBody(
  body: BlockStatement,
  funcObj: ECMAScriptFunction,
  argList: Arguments,
): Evaluating<CompletionRecord> {
  // 1. Bind the parameters now, at the call, and hoist the body's declarations.
  yield* FunctionDeclarationInstantiation(funcObj, argList);
  const genContext = running();
  const suspended = new SuspendedContext(genContext, resultOfBody(body));
  // 2-4. Make the async generator, which has not started.
  const gen = OrdinaryCreateFromConstructor(
    funcObj,
    '%AsyncGeneratorPrototype%',
    AsyncGeneratorKind,
    asyncGeneratorSlots(genContext.realm),
  );
  genContext.generator = gen;
  // 5. Set the body to run at the first `next`.
  AsyncGeneratorStart(gen, suspended);
  // 6. The call gives the async generator.
  return ReturnCompletion(gen);
}

export function InstantiateAsyncGeneratorFunctionObject(
  node: HoistableDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnvironment | null,
): JSObject {
  return node.id
    ? InstantiateAsyncGeneratorFunctionObject_Named(node, envRecord, privateEnv)
    : InstantiateAsyncGeneratorFunctionObject_Default(node, envRecord, privateEnv);
}

/**
 * `AsyncGeneratorDeclaration : async function * BindingIdentifier ( FormalParameters ) { AsyncGeneratorBody }`
 * @spec 15.6.3 https://tc39.es/ecma262/#sec-runtime-semantics-instantiateasyncgeneratorfunctionobject [1]
 */
function InstantiateAsyncGeneratorFunctionObject_Named(
  node: FunctionDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnvironment | null,
): JSObject {
  // 1-3. Make the async generator function, closed over the scope that declares it.
  const closure = OrdinaryFunctionCreate(
    intrinsic('%AsyncGeneratorFunction.prototype%'),
    textMatchedBy(node),
    node.params,
    node,
    'non-lexical-this',
    envRecord,
    privateEnv,
  );
  // 4. Give it its declared name.
  SetFunctionName(closure, node.id.name);
  // 5-6. Give it a `prototype` for its generators to inherit from.
  defineGeneratorPrototype(closure, '%AsyncGeneratorPrototype%');
  // 7. Give the async generator function.
  return closure;
}

/**
 * `AsyncGeneratorDeclaration : async function * ( FormalParameters ) { AsyncGeneratorBody }`
 * @spec 15.6.3 https://tc39.es/ecma262/#sec-runtime-semantics-instantiateasyncgeneratorfunctionobject [2]
 */
function InstantiateAsyncGeneratorFunctionObject_Default(
  node: HoistableDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnvironment | null,
): JSObject {
  // 1-2. Make the async generator function, closed over the module's scope.
  const closure = OrdinaryFunctionCreate(
    intrinsic('%AsyncGeneratorFunction.prototype%'),
    textMatchedBy(node),
    node.params,
    node,
    'non-lexical-this',
    envRecord,
    privateEnv,
  );
  // 3. An anonymous default export is named "default".
  SetFunctionName(closure, 'default');
  // 4-5. Give it a `prototype` for its generators to inherit from.
  defineGeneratorPrototype(closure, '%AsyncGeneratorPrototype%');
  // 6. Give the async generator function.
  return closure;
}

function InstantiateAsyncGeneratorFunctionExpression(node: FunctionExpression): JSObject {
  return node.id
    ? InstantiateAsyncGeneratorFunctionExpression_Named(node, node.id.name)
    : InstantiateAsyncGeneratorFunctionExpression_Anonymous(node);
}

/**
 * `AsyncGeneratorExpression : async function * ( FormalParameters ) { AsyncGeneratorBody }`
 * @spec 15.6.4 https://tc39.es/ecma262/#sec-runtime-semantics-instantiateasyncgeneratorfunctionexpression [1]
 */
export function InstantiateAsyncGeneratorFunctionExpression_Anonymous(
  node: FunctionExpression,
  name?: ElementName,
): JSObject {
  // 1. Nothing offers the async generator function a name, so its name is empty.
  if (name === undefined) name = '';
  // 2-5. Make the async generator function, closed over the present scope.
  const { lexicalEnvironment: envRecord, privateEnvironment: privateEnv } = running();
  const closure = OrdinaryFunctionCreate(
    intrinsic('%AsyncGeneratorFunction.prototype%'),
    textMatchedBy(node),
    node.params,
    node,
    'non-lexical-this',
    envRecord,
    privateEnv,
  );
  // 6. Give the async generator function its name.
  SetFunctionName(closure, name);
  // 7-8. Give it a `prototype` for its generators to inherit from.
  defineGeneratorPrototype(closure, '%AsyncGeneratorPrototype%');
  // 9. Give the async generator function.
  return closure;
}

/**
 * `AsyncGeneratorExpression : async function * BindingIdentifier ( FormalParameters ) { AsyncGeneratorBody }`
 * @spec 15.6.4 https://tc39.es/ecma262/#sec-runtime-semantics-instantiateasyncgeneratorfunctionexpression [2]
 */
function InstantiateAsyncGeneratorFunctionExpression_Named(
  node: FunctionExpression,
  name: string,
): JSObject {
  // 2-5. Make a scope that holds only the async generator function's own name, which nothing outside can see.
  const funcEnv = NewDeclarativeEnvironment(running().lexicalEnvironment);
  funcEnv.CreateImmutableBinding(name, false);
  // 6-8. Make the async generator function, closed over that scope.
  const privateEnv = running().privateEnvironment;
  const closure = OrdinaryFunctionCreate(
    intrinsic('%AsyncGeneratorFunction.prototype%'),
    textMatchedBy(node),
    node.params,
    node,
    'non-lexical-this',
    funcEnv,
    privateEnv,
  );
  // 9. Give it its written name.
  SetFunctionName(closure, name);
  // 10-11. Give it a `prototype` for its generators to inherit from.
  defineGeneratorPrototype(closure, '%AsyncGeneratorPrototype%');
  // 12-13. Bind the name, so that the async generator function can call itself, and give it.
  funcEnv.InitializeBinding(name, closure);
  return closure;
}

/**
 * `AsyncGeneratorExpression : async function * BindingIdentifier? ( FormalParameters ) { AsyncGeneratorBody }`
 * @spec 15.6.5 https://tc39.es/ecma262/#sec-asyncgenerator-definitions-evaluation
 */
export function* Evaluation_AsyncGeneratorExpression(
  node: FunctionExpression,
): Evaluating<JSObject> {
  // 1. Make a new async generator function, each time the expression is evaluated.
  return InstantiateAsyncGeneratorFunctionExpression(node);
}
