import {
  Assert,
  Call,
  GetIterator,
  GetMethod,
  GetValue,
  isObject,
  IteratorComplete,
  IteratorValue,
  notAResultError,
  noThrowMethodError,
  type Value,
} from '../../abstract-ops/index.ts';
import type { Expression, YieldExpression } from '../../compiler/parser/nodes.ts';
import {
  type Completion,
  EMPTY_COMPLETION,
  NormalCompletion,
  ReturnCompletion,
} from './6.2.4-completion-records.ts';
import { openIterator } from './8.6.2-binding-initialization.ts';
import { GetGeneratorKind, Yield } from './27.8.3-yielding.ts';
import { closeAsyncIterator, closeIterator } from './cleanup.ts';
import { at } from './context.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation } from './evaluation.ts';
import { AsyncGeneratorYield, Await, GeneratorYield } from './suspension.ts';

export function evaluateYield(node: YieldExpression): Evaluating<Value> {
  if (node.argument === null) return Evaluation_YieldNothing(node);
  return node.delegate
    ? Evaluation_YieldStar(node, node.argument)
    : Evaluation_YieldValue(node, node.argument);
}

/**
 * `YieldExpression : yield`
 * @spec 15.5.5 https://tc39.es/ecma262/#sec-generator-function-definitions-runtime-semantics-evaluation [2]
 */
function* Evaluation_YieldNothing(node: YieldExpression): Evaluating<Value> {
  at(node.start);
  // 1. Hand out undefined, and wait to be resumed.
  return yield* Yield(undefined);
}

/**
 * `YieldExpression : yield AssignmentExpression`
 * @spec 15.5.5 https://tc39.es/ecma262/#sec-generator-function-definitions-runtime-semantics-evaluation [3]
 */
function* Evaluation_YieldValue(node: YieldExpression, argument: Expression): Evaluating<Value> {
  // 1-2. Evaluate the value.
  const value = GetValue(yield* Evaluation(argument));
  at(node.start);
  // 3. Hand it out, and wait. The `yield` evaluates to the argument of the next `next`.
  return yield* Yield(value);
}

/**
 * `YieldExpression : yield * AssignmentExpression`
 * @spec 15.5.5 https://tc39.es/ecma262/#sec-generator-function-definitions-runtime-semantics-evaluation [4]
 */
function* Evaluation_YieldStar(node: YieldExpression, argument: Expression): Evaluating<Value> {
  // 1. See whether this generator is async.
  const genKind = GetGeneratorKind();
  Assert(genKind !== 'non-generator');
  // 3-4. Evaluate what is delegated to.
  const value = GetValue(yield* Evaluation(argument));
  at(node.start, argument);
  // 5-6. Get its iterator.
  const iteratorRecord = genKind === 'sync' ? openIterator(value) : GetIterator(value, 'async');
  const { iterator } = iteratorRecord;
  // 7. Start as if `next` had been called with undefined.
  let received: Completion = NormalCompletion(undefined);
  // 8. Pass every `next`, `throw` and `return` on to the inner iterator, until that finishes.
  for (;;) {
    // 8.a. The outer generator was resumed by `next`.
    if (received.type === 'normal') {
      // 8.a.i. Call the inner `next` with the same value.
      let innerResult: Value = Call(iteratorRecord.nextMethod, iterator, [received.value]);
      // 8.a.ii. An async generator waits for the result.
      if (genKind === 'async') innerResult = yield* Await(innerResult);
      // 8.a.iii. The result is not an object: throw.
      if (!isObject(innerResult)) throw notAResultError('next', innerResult);
      // 8.a.iv. Read the result's `done`.
      const done = IteratorComplete(innerResult);
      // 8.a.v-8.a.v.1. The inner iterator has finished, and its last value is that of the `yield*`.
      if (done) return IteratorValue(innerResult);
      // 8.a.vi. Hand the result's value out, and wait to be resumed.
      if (genKind === 'async') received = yield* AsyncGeneratorYield(IteratorValue(innerResult));
      // 8.a.vii. Hand the result object out as it is, and wait to be resumed.
      else received = yield* GeneratorYield(innerResult);
    }
    // 8.b. The outer generator was resumed by `throw`.
    else if (received.type === 'throw') {
      // 8.b.i. Look for the inner iterator's `throw`.
      const throwMethod = GetMethod(iterator, 'throw');
      // 8.b.ii. The inner iterator has a `throw`.
      if (throwMethod !== undefined) {
        // 8.b.ii.1. Throw the exception into the inner iterator, which may catch it.
        let innerResult: Value = Call(throwMethod, iterator, [received.value]);
        // 8.b.ii.2. An async generator waits for the result.
        if (genKind === 'async') innerResult = yield* Await(innerResult);
        // 8.b.ii.4. The result is not an object: throw.
        if (!isObject(innerResult)) throw notAResultError('throw', innerResult);
        // 8.b.ii.5. Read the result's `done`.
        const done = IteratorComplete(innerResult);
        // 8.b.ii.6-8.b.ii.6.a. The inner iterator has finished, and its last value is that of the `yield*`.
        if (done) return IteratorValue(innerResult);
        // 8.b.ii.7. Hand the result's value out, and wait to be resumed.
        if (genKind === 'async') received = yield* AsyncGeneratorYield(IteratorValue(innerResult));
        // 8.b.ii.8. Hand the result object out as it is, and wait to be resumed.
        else received = yield* GeneratorYield(innerResult);
      } else {
        // 8.b.iii.2. The exception cannot be delivered, so the inner iterator is to be closed normally.
        const closeCompletion = EMPTY_COMPLETION;
        // 8.b.iii.3. Close the async iterator, and wait for that.
        if (genKind === 'async') yield* closeAsyncIterator(iteratorRecord, closeCompletion);
        // 8.b.iii.4. Close the iterator.
        else closeIterator(iteratorRecord, closeCompletion);
        // 8.b.iii.6. Throw a TypeError in place of the exception.
        throw noThrowMethodError();
      }
    } else {
      Assert(received.type === 'return');
      // 8.c.ii. The outer generator was resumed by `return`: look for the inner iterator's `return`.
      const returnMethod = GetMethod(iterator, 'return');
      // 8.c.iii. The inner iterator has no `return`.
      if (returnMethod === undefined) {
        // 8.c.iii.1. Take the value that `return` was given.
        let receivedValue: Value = received.value;
        // 8.c.iii.2-8.c.iii.2.a. An async generator waits for that value.
        if (genKind === 'async') receivedValue = yield* Await(receivedValue);
        // 8.c.iii.3. The outer generator returns with the value that it was resumed with.
        throw ReturnCompletion(receivedValue);
      }
      // 8.c.iv. Call the inner `return` with the same value.
      let innerReturnResult: Value = Call(returnMethod, iterator, [received.value]);
      // 8.c.v. An async generator waits for the result.
      if (genKind === 'async') innerReturnResult = yield* Await(innerReturnResult);
      // 8.c.vi. The result is not an object: throw.
      if (!isObject(innerReturnResult)) throw notAResultError('return', innerReturnResult);
      // 8.c.vii. Read the result's `done`.
      const done = IteratorComplete(innerReturnResult);
      // 8.c.viii. The inner iterator has finished.
      if (done) {
        // 8.c.viii.1. Read the inner iterator's last value.
        const returnedValue = IteratorValue(innerReturnResult);
        // 8.c.viii.2. The outer generator returns too, with that value.
        throw ReturnCompletion(returnedValue);
      }
      // 8.c.ix. Hand the result's value out, and wait to be resumed.
      if (genKind === 'async')
        received = yield* AsyncGeneratorYield(IteratorValue(innerReturnResult));
      // 8.c.x. Hand the result object out as it is, and wait to be resumed.
      else received = yield* GeneratorYield(innerReturnResult);
    }
  }
}
