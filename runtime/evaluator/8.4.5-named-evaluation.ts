import type { JSObject } from '../../abstract-ops/index.ts';
import type {
  ArrowFunctionExpression,
  ClassExpression,
  Expression,
  FunctionExpression,
} from '../../compiler/parser/nodes.ts';
import type { ElementName } from './7.3-class-instances.ts';
import { InstantiateOrdinaryFunctionExpression_Anonymous } from './15.2-function-definitions.ts';
import { InstantiateArrowFunctionExpression } from './15.3-arrow-functions.ts';
import { InstantiateGeneratorFunctionExpression_Anonymous } from './15.5-generator-functions.ts';
import { InstantiateAsyncGeneratorFunctionExpression_Anonymous } from './15.6-async-generator-functions.ts';
import { ClassDefinitionEvaluation } from './15.7.14-class-definition-evaluation.ts';
import { InstantiateAsyncFunctionExpression_Anonymous } from './15.8-async-functions.ts';
import { InstantiateAsyncArrowFunctionExpression } from './15.9-async-arrow-functions.ts';
import type { Evaluating } from './driver.ts';
import { textMatchedBy } from './syntax.ts';

export function NamedEvaluation(node: Expression, name: ElementName): Evaluating<JSObject> {
  if (node.type === 'ClassExpression') return NamedEvaluation_Class(node, name);
  if (node.type === 'ArrowFunctionExpression') {
    return node.async ? NamedEvaluation_AsyncArrow(node, name) : NamedEvaluation_Arrow(node, name);
  }
  const func = node as FunctionExpression;
  if (func.generator) {
    return func.async
      ? NamedEvaluation_AsyncGenerator(func, name)
      : NamedEvaluation_Generator(func, name);
  }
  return func.async
    ? NamedEvaluation_AsyncFunction(func, name)
    : NamedEvaluation_Function(func, name);
}

/**
 * `FunctionExpression : function ( FormalParameters ) { FunctionBody }`
 * @spec 8.4.5 https://tc39.es/ecma262/#sec-runtime-semantics-namedevaluation [3]
 */
function* NamedEvaluation_Function(
  node: FunctionExpression,
  name: ElementName,
): Evaluating<JSObject> {
  // 1. Make the function, named after where it is going.
  return InstantiateOrdinaryFunctionExpression_Anonymous(node, name);
}

/**
 * `GeneratorExpression : function * ( FormalParameters ) { GeneratorBody }`
 * @spec 8.4.5 https://tc39.es/ecma262/#sec-runtime-semantics-namedevaluation [4]
 */
function* NamedEvaluation_Generator(
  node: FunctionExpression,
  name: ElementName,
): Evaluating<JSObject> {
  // 1. Make the generator function, named after where it is going.
  return InstantiateGeneratorFunctionExpression_Anonymous(node, name);
}

/**
 * `AsyncGeneratorExpression : async function * ( FormalParameters ) { AsyncGeneratorBody }`
 * @spec 8.4.5 https://tc39.es/ecma262/#sec-runtime-semantics-namedevaluation [5]
 */
function* NamedEvaluation_AsyncGenerator(
  node: FunctionExpression,
  name: ElementName,
): Evaluating<JSObject> {
  // 1. Make the async generator function, named after where it is going.
  return InstantiateAsyncGeneratorFunctionExpression_Anonymous(node, name);
}

/**
 * `AsyncFunctionExpression : async function ( FormalParameters ) { AsyncFunctionBody }`
 * @spec 8.4.5 https://tc39.es/ecma262/#sec-runtime-semantics-namedevaluation [6]
 */
function* NamedEvaluation_AsyncFunction(
  node: FunctionExpression,
  name: ElementName,
): Evaluating<JSObject> {
  // 1. Make the async function, named after where it is going.
  return InstantiateAsyncFunctionExpression_Anonymous(node, name);
}

/**
 * `ArrowFunction : ArrowParameters => ConciseBody`
 * @spec 8.4.5 https://tc39.es/ecma262/#sec-runtime-semantics-namedevaluation [7]
 */
function* NamedEvaluation_Arrow(
  node: ArrowFunctionExpression,
  name: ElementName,
): Evaluating<JSObject> {
  // 1. Make the arrow function, named after where it is going.
  return InstantiateArrowFunctionExpression(node, name);
}

/**
 * `AsyncArrowFunction : async AsyncArrowBindingIdentifier => AsyncConciseBody`
 * `AsyncArrowFunction : CoverCallExpressionAndAsyncArrowHead => AsyncConciseBody`
 * @spec 8.4.5 https://tc39.es/ecma262/#sec-runtime-semantics-namedevaluation [8]
 */
function* NamedEvaluation_AsyncArrow(
  node: ArrowFunctionExpression,
  name: ElementName,
): Evaluating<JSObject> {
  // 1. Make the async arrow function, named after where it is going.
  return InstantiateAsyncArrowFunctionExpression(node, name);
}

/**
 * `ClassExpression : class ClassTail`
 * @spec 8.4.5 https://tc39.es/ecma262/#sec-runtime-semantics-namedevaluation [9]
 */
function* NamedEvaluation_Class(node: ClassExpression, name: ElementName): Evaluating<JSObject> {
  // 1-2. Define the class, named after where it is going. That name is not bound inside it.
  return yield* ClassDefinitionEvaluation(node, undefined, name, textMatchedBy(node));
}
