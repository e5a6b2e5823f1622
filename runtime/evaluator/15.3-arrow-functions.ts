import {
  type Arguments,
  currentRealm,
  GetValue,
  type JSObject,
  SetFunctionName,
} from '../../abstract-ops/index.ts';
import type { ArrowFunctionExpression, Expression } from '../../compiler/parser/nodes.ts';
import { type CompletionRecord, ReturnCompletion } from './6.2.4-completion-records.ts';
import type { ElementName } from './7.3-class-instances.ts';
import type { ECMAScriptFunction } from './10.2-call-and-construct.ts';
import { OrdinaryFunctionCreate } from './10.2-creating-functions.ts';
import { FunctionDeclarationInstantiation } from './10.2.11-function-declaration-instantiation.ts';
import { running } from './context.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation } from './evaluation.ts';
import { textMatchedBy } from './syntax.ts';

/**
 * `ConciseBody : ExpressionBody`
 * @spec 15.3.3 https://tc39.es/ecma262/#sec-runtime-semantics-evaluateconcisebody
 */
export function* EvaluateConciseBody(
  body: Expression,
  funcObj: ECMAScriptFunction,
  argList: Arguments,
): Evaluating<CompletionRecord> {
  // 1. Bind the parameters.
  yield* FunctionDeclarationInstantiation(funcObj, argList);
  // 2. Evaluate the expression, and return it.
  return yield* Evaluation_ExpressionBody(body);
}

/**
 * `ArrowFunction : ArrowParameters => ConciseBody`
 * @spec 15.3.4 https://tc39.es/ecma262/#sec-runtime-semantics-instantiatearrowfunctionexpression
 */
export function InstantiateArrowFunctionExpression(
  node: ArrowFunctionExpression,
  name?: ElementName,
): JSObject {
  // 1. Nothing offers the arrow function a name, so its name is empty.
  if (name === undefined) name = '';
  // 2-5. Make the arrow function, closed over the present scope, from which it also takes `this`.
  const { lexicalEnvironment: envRecord, privateEnvironment: privateEnv } = running();
  const closure = OrdinaryFunctionCreate(
    currentRealm().functionPrototype,
    textMatchedBy(node),
    node.params,
    node,
    'lexical-this',
    envRecord,
    privateEnv,
  );
  // 6-7. Give it its name. It is no constructor.
  SetFunctionName(closure, name);
  return closure;
}

/**
 * `ArrowFunction : ArrowParameters => ConciseBody`
 * @spec 15.3.5 https://tc39.es/ecma262/#sec-arrow-function-definitions-runtime-semantics-evaluation [1]
 */
export function* Evaluation_ArrowFunction(node: ArrowFunctionExpression): Evaluating<JSObject> {
  // 1. Make a new arrow function, each time the expression is evaluated.
  return InstantiateArrowFunctionExpression(node);
}

/**
 * `ExpressionBody : AssignmentExpression`
 * @spec 15.3.5 https://tc39.es/ecma262/#sec-arrow-function-definitions-runtime-semantics-evaluation [2]
 */
export function* Evaluation_ExpressionBody(body: Expression): Evaluating<CompletionRecord> {
  // 1-3. Evaluate the expression, whose value the arrow function returns.
  return ReturnCompletion(GetValue(yield* Evaluation(body)));
}
