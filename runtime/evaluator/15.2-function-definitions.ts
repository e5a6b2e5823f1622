import {
  type Arguments,
  currentRealm,
  type Environment,
  type JSObject,
  NewDeclarativeEnvironment,
  SetFunctionName,
} from '../../abstract-ops/index.ts';
import type {
  BlockStatement,
  FunctionDeclaration,
  FunctionExpression,
  Statement,
} from '../../compiler/parser/nodes.ts';
import {
  Completion,
  type CompletionRecord,
  EMPTY_COMPLETION,
  NormalCompletion,
  propagate,
  ReturnCompletion,
} from './6.2.4-completion-records.ts';
import type { ElementName } from './7.3-class-instances.ts';
import type { PrivateEnvironment } from './9.2-private-environments.ts';
import type { ECMAScriptFunction } from './10.2-call-and-construct.ts';
import { MakeConstructor, OrdinaryFunctionCreate } from './10.2-creating-functions.ts';
import { FunctionDeclarationInstantiation } from './10.2.11-function-declaration-instantiation.ts';
import { evaluateStatementList } from './14.2-block.ts';
import { Evaluation_GeneratorExpression } from './15.5-generator-functions.ts';
import { Evaluation_AsyncGeneratorExpression } from './15.6-async-generator-functions.ts';
import { Evaluation_AsyncFunctionExpression } from './15.8-async-functions.ts';
import { disposeScope } from './cleanup.ts';
import { running } from './context.ts';
import type { Evaluating } from './driver.ts';
import type { HoistableDeclaration } from './static-semantics/productions.ts';
import { textMatchedBy } from './syntax.ts';

/**
 * `FunctionBody : FunctionStatementList`
 * @spec 15.2.3 https://tc39.es/ecma262/#sec-runtime-semantics-evaluatefunctionbody
 */
export function* EvaluateFunctionBody(
  body: BlockStatement,
  funcObj: ECMAScriptFunction,
  argList: Arguments,
): Evaluating<CompletionRecord> {
  // 1. Bind the parameters, and hoist the body's declarations.
  yield* FunctionDeclarationInstantiation(funcObj, argList);
  // 2. Run the statements. A `return` among them ends the call.
  const completion = yield* evaluateFunctionStatements(body);
  if (completion.type === 'return') return completion;
  // 4. The body ran off its end, so the call gives undefined.
  return ReturnCompletion(undefined);
}

export function InstantiateOrdinaryFunctionObject(
  node: HoistableDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnvironment | null,
): JSObject {
  return node.id
    ? InstantiateOrdinaryFunctionObject_Named(node, envRecord, privateEnv)
    : InstantiateOrdinaryFunctionObject_Default(node, envRecord, privateEnv);
}

/**
 * `FunctionDeclaration : function BindingIdentifier ( FormalParameters ) { FunctionBody }`
 * @spec 15.2.4 https://tc39.es/ecma262/#sec-runtime-semantics-instantiateordinaryfunctionobject [1]
 */
function InstantiateOrdinaryFunctionObject_Named(
  node: FunctionDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnvironment | null,
): JSObject {
  // 1-3. Make the function, closed over the scope that declares it.
  const closure = OrdinaryFunctionCreate(
    currentRealm().functionPrototype,
    textMatchedBy(node),
    node.params,
    node,
    'non-lexical-this',
    envRecord,
    privateEnv,
  );
  // 4. Give it its declared name.
  SetFunctionName(closure, node.id.name);
  // 5. Make the function usable with `new`, with a fresh `prototype` object.
  MakeConstructor(closure);
  // 6. Give the function.
  return closure;
}

/**
 * `FunctionDeclaration : function ( FormalParameters ) { FunctionBody }`
 * @spec 15.2.4 https://tc39.es/ecma262/#sec-runtime-semantics-instantiateordinaryfunctionobject [2]
 */
function InstantiateOrdinaryFunctionObject_Default(
  node: HoistableDeclaration,
  envRecord: Environment,
  privateEnv: PrivateEnvironment | null,
): JSObject {
  // 1-2. Make the function, closed over the module's scope.
  const closure = OrdinaryFunctionCreate(
    currentRealm().functionPrototype,
    textMatchedBy(node),
    node.params,
    node,
    'non-lexical-this',
    envRecord,
    privateEnv,
  );
  // 3. An anonymous default export is named "default".
  SetFunctionName(closure, 'default');
  // 4. Make the function usable with `new`, with a fresh `prototype` object.
  MakeConstructor(closure);
  // 5. Give the function.
  return closure;
}

function InstantiateOrdinaryFunctionExpression(node: FunctionExpression): JSObject {
  return node.id
    ? InstantiateOrdinaryFunctionExpression_Named(node, node.id.name)
    : InstantiateOrdinaryFunctionExpression_Anonymous(node);
}

/**
 * `FunctionExpression : function ( FormalParameters ) { FunctionBody }`
 * @spec 15.2.5 https://tc39.es/ecma262/#sec-runtime-semantics-instantiateordinaryfunctionexpression [1]
 */
export function InstantiateOrdinaryFunctionExpression_Anonymous(
  node: FunctionExpression,
  name?: ElementName,
): JSObject {
  // 1. Nothing offers the function a name, so its name is empty.
  if (name === undefined) name = '';
  // 2-5. Make the function, closed over the present scope.
  const { lexicalEnvironment: envRecord, privateEnvironment: privateEnv } = running();
  const closure = OrdinaryFunctionCreate(
    currentRealm().functionPrototype,
    textMatchedBy(node),
    node.params,
    node,
    'non-lexical-this',
    envRecord,
    privateEnv,
  );
  // 6. Give the function its name.
  SetFunctionName(closure, name);
  // 7. Make the function usable with `new`, with a fresh `prototype` object.
  MakeConstructor(closure);
  // 8. Give the function.
  return closure;
}

/**
 * `FunctionExpression : function BindingIdentifier ( FormalParameters ) { FunctionBody }`
 * @spec 15.2.5 https://tc39.es/ecma262/#sec-runtime-semantics-instantiateordinaryfunctionexpression [2]
 */
function InstantiateOrdinaryFunctionExpression_Named(
  node: FunctionExpression,
  name: string,
): JSObject {
  // 2-5. Make a scope that holds only the function's own name, which nothing outside can see.
  const funcEnv = NewDeclarativeEnvironment(running().lexicalEnvironment);
  funcEnv.CreateImmutableBinding(name, false);
  // 6-8. Make the function, closed over that scope.
  const privateEnv = running().privateEnvironment;
  const closure = OrdinaryFunctionCreate(
    currentRealm().functionPrototype,
    textMatchedBy(node),
    node.params,
    node,
    'non-lexical-this',
    funcEnv,
    privateEnv,
  );
  // 9. Give it its written name.
  SetFunctionName(closure, name);
  // 10. Make the function usable with `new`, with a fresh `prototype` object.
  MakeConstructor(closure);
  // 11-12. Bind the name, so that the function can call itself, and give it.
  funcEnv.InitializeBinding(name, closure);
  return closure;
}

/** Evaluation of a FunctionDeclaration, or the steps that Annex B has put in its place. */
export function evaluateFunctionDeclaration(node: HoistableDeclaration): CompletionRecord {
  const replacement = running().blockFunctionSteps?.get(node);
  if (replacement === undefined) return Evaluation_FunctionDeclaration();
  replacement();
  return EMPTY_COMPLETION;
}

/**
 * `FunctionDeclaration : function BindingIdentifier ( FormalParameters ) { FunctionBody }`
 * `FunctionDeclaration : function ( FormalParameters ) { FunctionBody }`
 * @spec 15.2.6 https://tc39.es/ecma262/#sec-function-definitions-runtime-semantics-evaluation [1]
 * @spec 15.2.6 https://tc39.es/ecma262/#sec-function-definitions-runtime-semantics-evaluation [2]
 */
function Evaluation_FunctionDeclaration(): CompletionRecord {
  // 1. Nothing happens here: the function was made when its scope was entered.
  return EMPTY_COMPLETION;
}

export function evaluateFunctionExpression(node: FunctionExpression): Evaluating<JSObject> {
  if (node.generator)
    return node.async
      ? Evaluation_AsyncGeneratorExpression(node)
      : Evaluation_GeneratorExpression(node);
  return node.async
    ? Evaluation_AsyncFunctionExpression(node)
    : Evaluation_FunctionExpression(node);
}

/**
 * `FunctionExpression : function BindingIdentifier? ( FormalParameters ) { FunctionBody }`
 * @spec 15.2.6 https://tc39.es/ecma262/#sec-function-definitions-runtime-semantics-evaluation [3]
 */
function* Evaluation_FunctionExpression(node: FunctionExpression): Evaluating<JSObject> {
  // 1. Make a new function, each time the expression is evaluated.
  return InstantiateOrdinaryFunctionExpression(node);
}

/** Evaluation of a FunctionStatementList. */
export function evaluateFunctionStatements({ body }: BlockStatement): Evaluating<CompletionRecord> {
  return body.length === 0
    ? Evaluation_EmptyFunctionBody()
    : Evaluation_FunctionStatementList(body);
}

/**
 * `FunctionStatementList : [empty]`
 * @spec 15.2.6 https://tc39.es/ecma262/#sec-function-definitions-runtime-semantics-evaluation [4]
 */
function* Evaluation_EmptyFunctionBody(): Evaluating<CompletionRecord> {
  // 1. The body has no statements.
  return NormalCompletion(undefined);
}

/**
 * `FunctionStatementList : StatementList`
 * @spec 15.2.6 https://tc39.es/ecma262/#sec-function-definitions-runtime-semantics-evaluation [5]
 */
function* Evaluation_FunctionStatementList(
  list: readonly Statement[],
): Evaluating<CompletionRecord> {
  // 1. Run the body's statements.
  const result = yield* Completion(evaluateStatementList(list));
  // 2-4. Dispose of what `using` declared in the body, however it ended.
  return propagate(yield* disposeScope(running().lexicalEnvironment, result));
}

/** The body of a generator or an async function, as steps whose value is what it returns. */
export function* resultOfBody(body: BlockStatement): Evaluating<CompletionRecord> {
  const completion = yield* evaluateFunctionStatements(body);
  return completion.type === 'return' ? completion : EMPTY_COMPLETION;
}
