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
  GeneratorKind,
  generatorSlots,
  GeneratorStart,
} from '../builtins/27-control-abstraction/27.8-generators.ts';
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
 * `GeneratorBody : FunctionBody`
 * @spec 15.5.2 https://tc39.es/ecma262/#sec-runtime-semantics-evaluategeneratorbody
 */
export function* EvaluateGeneratorBody(
  body: BlockStatement,
  funcObj: ECMAScriptFunction,
  argList: Arguments,
): Evaluating<CompletionRecord> {
  // 1. Bind the parameters now, at the call, and hoist the body's declarations.
  yield* FunctionDeclarationInstantiation(funcObj, argList);
  const genContext = running();
  const suspended = new SuspendedContext(genContext, resultOfBody(body));
  // 2-4. Make the generator, which has not started.
  const gen = OrdinaryCreateFromConstructor(
    funcObj,
    '%GeneratorPrototype%',
    GeneratorKind,
    generatorSlots(suspended, undefined),
  );
  genContext.generator = gen;
  // 5. Set the body to run at the first `next`.
  GeneratorStart(gen, suspended);
  // 6. The call gives the generator.
  return ReturnCompletion(gen);
}

export function InstantiateGeneratorFunctionObject(
  node: HoistableDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnvironment | null,
): JSObject {
  return node.id
    ? InstantiateGeneratorFunctionObject_Named(node, envRecord, privateEnv)
    : InstantiateGeneratorFunctionObject_Default(node, envRecord, privateEnv);
}

/**
 * `GeneratorDeclaration : function * BindingIdentifier ( FormalParameters ) { GeneratorBody }`
 * @spec 15.5.3 https://tc39.es/ecma262/#sec-runtime-semantics-instantiategeneratorfunctionobject [1]
 */
function InstantiateGeneratorFunctionObject_Named(
  node: FunctionDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnvironment | null,
): JSObject {
  // 1-3. Make the generator function, closed over the scope that declares it.
  const closure = OrdinaryFunctionCreate(
    intrinsic('%GeneratorFunction.prototype%'),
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
  defineGeneratorPrototype(closure, '%GeneratorPrototype%');
  // 7. Give the generator function.
  return closure;
}

/**
 * `GeneratorDeclaration : function * ( FormalParameters ) { GeneratorBody }`
 * @spec 15.5.3 https://tc39.es/ecma262/#sec-runtime-semantics-instantiategeneratorfunctionobject [2]
 */
function InstantiateGeneratorFunctionObject_Default(
  node: HoistableDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnvironment | null,
): JSObject {
  // 1-2. Make the generator function, closed over the module's scope.
  const closure = OrdinaryFunctionCreate(
    intrinsic('%GeneratorFunction.prototype%'),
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
  defineGeneratorPrototype(closure, '%GeneratorPrototype%');
  // 6. Give the generator function.
  return closure;
}

function InstantiateGeneratorFunctionExpression(node: FunctionExpression): JSObject {
  return node.id
    ? InstantiateGeneratorFunctionExpression_Named(node, node.id.name)
    : InstantiateGeneratorFunctionExpression_Anonymous(node);
}

/**
 * `GeneratorExpression : function * ( FormalParameters ) { GeneratorBody }`
 * @spec 15.5.4 https://tc39.es/ecma262/#sec-runtime-semantics-instantiategeneratorfunctionexpression [1]
 */
export function InstantiateGeneratorFunctionExpression_Anonymous(
  node: FunctionExpression,
  name?: ElementName,
): JSObject {
  // 1. Nothing offers the generator function a name, so its name is empty.
  if (name === undefined) name = '';
  // 2-5. Make the generator function, closed over the present scope.
  const { lexicalEnvironment: envRecord, privateEnvironment: privateEnv } = running();
  const closure = OrdinaryFunctionCreate(
    intrinsic('%GeneratorFunction.prototype%'),
    textMatchedBy(node),
    node.params,
    node,
    'non-lexical-this',
    envRecord,
    privateEnv,
  );
  // 6. Give the generator function its name.
  SetFunctionName(closure, name);
  // 7-8. Give it a `prototype` for its generators to inherit from.
  defineGeneratorPrototype(closure, '%GeneratorPrototype%');
  // 9. Give the generator function.
  return closure;
}

/**
 * `GeneratorExpression : function * BindingIdentifier ( FormalParameters ) { GeneratorBody }`
 * @spec 15.5.4 https://tc39.es/ecma262/#sec-runtime-semantics-instantiategeneratorfunctionexpression [2]
 */
function InstantiateGeneratorFunctionExpression_Named(
  node: FunctionExpression,
  name: string,
): JSObject {
  // 2-5. Make a scope that holds only the generator function's own name, which nothing outside can see.
  const funcEnv = NewDeclarativeEnvironment(running().lexicalEnvironment);
  funcEnv.CreateImmutableBinding(name, false);
  // 6-8. Make the generator function, closed over that scope.
  const privateEnv = running().privateEnvironment;
  const closure = OrdinaryFunctionCreate(
    intrinsic('%GeneratorFunction.prototype%'),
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
  defineGeneratorPrototype(closure, '%GeneratorPrototype%');
  // 12-13. Bind the name, so that the generator function can call itself, and give it.
  funcEnv.InitializeBinding(name, closure);
  return closure;
}

/**
 * `GeneratorExpression : function * BindingIdentifier? ( FormalParameters ) { GeneratorBody }`
 * @spec 15.5.5 https://tc39.es/ecma262/#sec-generator-function-definitions-runtime-semantics-evaluation [1]
 */
export function* Evaluation_GeneratorExpression(node: FunctionExpression): Evaluating<JSObject> {
  // 1. Make a new generator function, each time the expression is evaluated.
  return InstantiateGeneratorFunctionExpression(node);
}
