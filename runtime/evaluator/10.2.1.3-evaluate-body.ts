import { type Arguments, Assert, GetValue, type Value } from '../../abstract-ops/index.ts';
import type { BlockStatement, Expression, StaticBlock } from '../../compiler/parser/nodes.ts';
import { type CompletionRecord, ReturnCompletion } from './6.2.4-completion-records.ts';
import { NamedEvaluation } from './8.4.5-named-evaluation.ts';
import type { ECMAScriptFunction } from './10.2-call-and-construct.ts';
import { EvaluateFunctionBody } from './15.2-function-definitions.ts';
import { EvaluateConciseBody } from './15.3-arrow-functions.ts';
import { EvaluateGeneratorBody } from './15.5-generator-functions.ts';
import { EvaluateAsyncGeneratorBody } from './15.6-async-generator-functions.ts';
import { EvaluateClassStaticBlockBody } from './15.7-class-elements.ts';
import { EvaluateAsyncFunctionBody } from './15.8-async-functions.ts';
import { EvaluateAsyncConciseBody } from './15.9-async-arrow-functions.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation } from './evaluation.ts';
import { IsAnonymousFunctionDefinition } from './static-semantics/8.4-function-name-inference.ts';

export function EvaluateBody(
  func: ECMAScriptFunction,
  argList: Arguments,
): Evaluating<CompletionRecord> {
  const { code } = func.data;
  if (code.type === 'PropertyDefinition') return EvaluateBody_Initializer(code.value!, func);
  if (code.type === 'StaticBlock') return EvaluateBody_StaticBlock(code, func);
  const { body } = code;
  if (body.type !== 'BlockStatement') {
    return code.async
      ? EvaluateBody_AsyncConcise(body, func, argList)
      : EvaluateBody_Concise(body, func, argList);
  }
  if (code.generator) {
    return code.async
      ? EvaluateBody_AsyncGenerator(body, func, argList)
      : EvaluateBody_Generator(body, func, argList);
  }
  return code.async
    ? EvaluateBody_AsyncFunction(body, func, argList)
    : EvaluateBody_Function(body, func, argList);
}

/**
 * `FunctionBody : FunctionStatementList`
 * @spec 10.2.1.3 https://tc39.es/ecma262/#sec-runtime-semantics-evaluatebody [1]
 */
function* EvaluateBody_Function(
  body: BlockStatement,
  func: ECMAScriptFunction,
  argList: Arguments,
): Evaluating<CompletionRecord> {
  // 1. Run an ordinary function's body to its end.
  return yield* EvaluateFunctionBody(body, func, argList);
}

/**
 * `ConciseBody : ExpressionBody`
 * @spec 10.2.1.3 https://tc39.es/ecma262/#sec-runtime-semantics-evaluatebody [2]
 */
function* EvaluateBody_Concise(
  body: Expression,
  func: ECMAScriptFunction,
  argList: Arguments,
): Evaluating<CompletionRecord> {
  // 1. Evaluate the expression that is an arrow function's body.
  return yield* EvaluateConciseBody(body, func, argList);
}

/**
 * `GeneratorBody : FunctionBody`
 * @spec 10.2.1.3 https://tc39.es/ecma262/#sec-runtime-semantics-evaluatebody [3]
 */
function* EvaluateBody_Generator(
  body: BlockStatement,
  func: ECMAScriptFunction,
  argList: Arguments,
): Evaluating<CompletionRecord> {
  // 1. Make a generator. None of the body runs yet.
  return yield* EvaluateGeneratorBody(body, func, argList);
}

/**
 * `AsyncGeneratorBody : FunctionBody`
 * @spec 10.2.1.3 https://tc39.es/ecma262/#sec-runtime-semantics-evaluatebody [4]
 */
function* EvaluateBody_AsyncGenerator(
  body: BlockStatement,
  func: ECMAScriptFunction,
  argList: Arguments,
): Evaluating<CompletionRecord> {
  // 1. Make an async generator. None of the body runs yet.
  return yield* EvaluateAsyncGeneratorBody(body, func, argList);
}

/**
 * `AsyncFunctionBody : FunctionBody`
 * @spec 10.2.1.3 https://tc39.es/ecma262/#sec-runtime-semantics-evaluatebody [5]
 */
function* EvaluateBody_AsyncFunction(
  body: BlockStatement,
  func: ECMAScriptFunction,
  argList: Arguments,
): Evaluating<CompletionRecord> {
  // 1. Run an async function's body as far as its first `await`.
  return yield* EvaluateAsyncFunctionBody(body, func, argList);
}

/**
 * `AsyncConciseBody : ExpressionBody`
 * @spec 10.2.1.3 https://tc39.es/ecma262/#sec-runtime-semantics-evaluatebody [6]
 */
function* EvaluateBody_AsyncConcise(
  body: Expression,
  func: ECMAScriptFunction,
  argList: Arguments,
): Evaluating<CompletionRecord> {
  // 1. Evaluate an async arrow function's expression as far as its first `await`.
  return yield* EvaluateAsyncConciseBody(body, func, argList);
}

/**
 * `Initializer : = AssignmentExpression`
 * @spec 10.2.1.3 https://tc39.es/ecma262/#sec-runtime-semantics-evaluatebody [7]
 */
function* EvaluateBody_Initializer(
  initializer: Expression,
  func: ECMAScriptFunction,
): Evaluating<CompletionRecord> {
  const name = func.data.classFieldInitializerName;
  Assert(name !== undefined);
  let value: Value;
  // 3-3.a. The field's value is an anonymous function, which takes the field's name.
  if (IsAnonymousFunctionDefinition(initializer)) {
    value = yield* NamedEvaluation(initializer, name);
  } else {
    // 4.a-4.b. Evaluate the field's value, afresh for each instance.
    value = GetValue(yield* Evaluation(initializer));
  }
  // 5. Give the value for the field.
  return ReturnCompletion(value);
}

/**
 * `ClassStaticBlockBody : ClassStaticBlockStatementList`
 * @spec 10.2.1.3 https://tc39.es/ecma262/#sec-runtime-semantics-evaluatebody [8]
 */
function* EvaluateBody_StaticBlock(
  block: StaticBlock,
  func: ECMAScriptFunction,
): Evaluating<CompletionRecord> {
  // 2. Run the class's static block.
  return yield* EvaluateClassStaticBlockBody(block, func);
}
