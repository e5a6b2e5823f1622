import { NewDeclarativeEnvironment, type Value } from '../../abstract-ops/index.ts';
import type {
  BlockStatement,
  CatchClause,
  Pattern,
  TryStatement,
} from '../../compiler/parser/nodes.ts';
import {
  Completion,
  type CompletionRecord,
  propagate,
  UpdateEmpty,
} from './6.2.4-completion-records.ts';
import { BindingInitialization } from './8.6.2-binding-initialization.ts';
import { running } from './context.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation } from './evaluation.ts';
import { BoundNames } from './static-semantics/index.ts';

function CatchClauseEvaluation(
  { param, body }: CatchClause,
  thrownValue: Value,
): Evaluating<CompletionRecord> {
  return param === null
    ? CatchClauseEvaluation_WithoutParameter(body)
    : CatchClauseEvaluation_WithParameter(param, body, thrownValue);
}

/**
 * `Catch : catch ( CatchParameter ) Block`
 * @spec 14.15.2 https://tc39.es/ecma262/#sec-runtime-semantics-catchclauseevaluation [1]
 */
function* CatchClauseEvaluation_WithParameter(
  parameter: Pattern,
  block: BlockStatement,
  thrownValue: Value,
): Evaluating<CompletionRecord> {
  const context = running();
  // 1-2. Make a scope for the `catch` parameter.
  const oldEnv = context.lexicalEnvironment;
  const catchEnv = NewDeclarativeEnvironment(oldEnv);
  catchEnv.isCatchClause = true;
  // 3. Go through the names that the parameter binds.
  for (const argName of BoundNames(parameter)) {
    // 3.a. Create a variable of that name.
    catchEnv.CreateMutableBinding(argName, false);
  }
  // 4-5. Enter that scope, and bind the thrown value.
  context.lexicalEnvironment = catchEnv;
  const status = yield* Completion(BindingInitialization(parameter, thrownValue, catchEnv));
  // 6. The parameter's pattern could not take the value apart.
  if (status.type !== 'normal') {
    // 6.a. Leave the scope of the `catch` parameter.
    context.lexicalEnvironment = oldEnv;
    // 6.b. Pass the failure on, without running the block.
    return propagate(status);
  }
  // 7. Run the `catch` block.
  const blockCompletion = yield* Completion(Evaluation(block));
  // 8-9. Leave the scope, and end as the block did.
  context.lexicalEnvironment = oldEnv;
  return propagate(blockCompletion);
}

/**
 * `Catch : catch Block`
 * @spec 14.15.2 https://tc39.es/ecma262/#sec-runtime-semantics-catchclauseevaluation [2]
 */
function* CatchClauseEvaluation_WithoutParameter(
  block: BlockStatement,
): Evaluating<CompletionRecord> {
  // 1. Run the `catch` block, and drop the thrown value.
  return yield* Evaluation(block);
}

export function evaluateTry({
  block,
  handler,
  finalizer,
}: TryStatement): Evaluating<CompletionRecord> {
  if (finalizer === null) return Evaluation_TryCatch(block, handler!);
  return handler === null
    ? Evaluation_TryFinally(block, finalizer)
    : Evaluation_TryCatchFinally(block, handler, finalizer);
}

/**
 * `TryStatement : try Block Catch`
 * @spec 14.15.3 https://tc39.es/ecma262/#sec-try-statement-runtime-semantics-evaluation [1]
 */
function* Evaluation_TryCatch(
  block: BlockStatement,
  handler: CatchClause,
): Evaluating<CompletionRecord> {
  // 1. Run the `try` block, and hold on to how it ends.
  const blockResult = yield* Completion(Evaluation(block));
  let catchResult: Completion;
  // 2. The block threw, so run the `catch` clause.
  if (blockResult.type === 'throw') {
    catchResult = yield* Completion(CatchClauseEvaluation(handler, blockResult.value));
  } else {
    // 3. The block did not throw, so the `catch` clause is skipped.
    catchResult = blockResult;
  }
  // 4. End the `try` statement that way.
  return UpdateEmpty(catchResult, undefined);
}

/**
 * `TryStatement : try Block Finally`
 * @spec 14.15.3 https://tc39.es/ecma262/#sec-try-statement-runtime-semantics-evaluation [2]
 */
function* Evaluation_TryFinally(
  block: BlockStatement,
  finalizer: BlockStatement,
): Evaluating<CompletionRecord> {
  // 1. Run the `try` block, and hold on to how it ends.
  const blockResult = yield* Completion(Evaluation(block));
  // 2. Run the `finally` block, whatever happened before.
  let finallyResult = yield* Completion(Evaluation(finalizer));
  // 3. `finally` ended normally, so the earlier ending stands. A return, break or throw in it would override that.
  if (finallyResult.type === 'normal') finallyResult = blockResult;
  // Probe: overriding(blockResult, finallyResult)
  // 4. End the `try` statement that way.
  return UpdateEmpty(finallyResult, undefined);
}

/**
 * `TryStatement : try Block Catch Finally`
 * @spec 14.15.3 https://tc39.es/ecma262/#sec-try-statement-runtime-semantics-evaluation [3]
 */
function* Evaluation_TryCatchFinally(
  block: BlockStatement,
  handler: CatchClause,
  finalizer: BlockStatement,
): Evaluating<CompletionRecord> {
  // 1. Run the `try` block, and hold on to how it ends.
  const blockResult = yield* Completion(Evaluation(block));
  let catchResult: Completion;
  // 2. The block threw, so run the `catch` clause.
  if (blockResult.type === 'throw') {
    catchResult = yield* Completion(CatchClauseEvaluation(handler, blockResult.value));
  } else {
    // 3. The block did not throw, so the `catch` clause is skipped.
    catchResult = blockResult;
  }
  // 4. Run the `finally` block, whatever happened before.
  let finallyResult = yield* Completion(Evaluation(finalizer));
  // 5. `finally` ended normally, so the earlier ending stands. A return, break or throw in it would override that.
  if (finallyResult.type === 'normal') finallyResult = catchResult;
  // Probe: overriding(catchResult, finallyResult)
  // 6. End the `try` statement that way.
  return UpdateEmpty(finallyResult, undefined);
}
