import {
  AddDisposableResource,
  Call,
  callTargetError,
  type DeclarativeEnvironment,
  InitializeReferencedBinding,
  isObject,
  IteratorComplete,
  type IteratorRecord,
  IteratorValue,
  NewDeclarativeEnvironment,
  notAResultError,
  type Value,
} from '../../abstract-ops/index.ts';
import type {
  ArrayPattern,
  Expression,
  Identifier,
  ObjectPattern,
  Pattern,
  VariableDeclaration,
} from '../../compiler/parser/nodes.ts';
import {
  caughtCompletion,
  Completion,
  completionOf,
  type CompletionRecord,
  EMPTY,
  EMPTY_COMPLETION,
  NormalCompletion,
  propagate,
  UpdateEmpty,
} from './6.2.4-completion-records.ts';
import { BindingInitialization } from './8.6.2-binding-initialization.ts';
import { ResolveBinding } from './9.4-execution-contexts.ts';
import { assignTo } from './13.15.2-assignment-operators.ts';
import { DestructuringAssignmentEvaluation } from './13.15.5-destructuring-assignment.ts';
import type { DeclarationKind } from './14.3-declarations.ts';
import { type LabelSet, LoopContinues } from './14.7-iteration-statements.ts';
import { Evaluation_BindingIdentifier } from './14.7.5-enumeration.ts';
import {
  ForDeclarationBindingInitialization,
  ForDeclarationBindingInstantiation,
  type ForInOfStatement,
} from './14.7.5-for-in-and-for-of.ts';
import { closeAsyncIterator, closeIterator, disposeScope } from './cleanup.ts';
import { at, running } from './context.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation, type Operand } from './evaluation.ts';
import {
  IsAwaitUsingDeclaration,
  IsUsingDeclaration,
} from './static-semantics/8.2-kinds-of-declaration.ts';
import { AssignmentTargetType } from './static-semantics/8.6-miscellaneous.ts';
import { IsDestructuring } from './static-semantics/14.7.5.2-is-destructuring.ts';
import { BoundNames } from './static-semantics/index.ts';
import { Await } from './suspension.ts';

type LhsKind = 'assignment' | 'var-binding' | 'lexical-binding';

/**
 * Runs the turns of a `for … in`, a `for … of` or a `for await`.
 * @spec 14.7.5.7 https://tc39.es/ecma262/#sec-runtime-semantics-forin-div-ofbodyevaluation-lhs-stmt-iterator-lhskind-labelset
 */
export function* ForInOfBodyEvaluation(
  node: ForInOfStatement,
  iteratorRecord: IteratorRecord,
  iterationKind: 'enumerate' | 'iterate',
  lhsKind: LhsKind,
  labelSet: LabelSet,
  iteratorKind?: 'sync' | 'async',
): Evaluating<CompletionRecord> {
  const context = running();
  const { left: lhs, right, body: stmt } = node;
  // 1. This is no `for await`, so nothing is awaited.
  if (iteratorKind === undefined) iteratorKind = 'sync';
  // 2-3. Remember the scope around the loop. A loop whose body never runs is worth undefined.
  const oldEnv = context.lexicalEnvironment;
  let iterationResult: Value = undefined;
  const declarationKind = declarationKindOf(lhs, lhsKind);
  // 6. See whether each value is to be taken apart by a pattern.
  const destructuring = IsDestructuring(lhs);
  // 7-7.b. Parser: read a literal on the left as an assignment pattern.
  // 8. Take one turn for each value.
  for (;;) {
    at(right.start, right);
    // 8.a. Call the iterator's `next`.
    let nextResult = Call(iteratorRecord.nextMethod, iteratorRecord.iterator);
    // 8.b. A `for await` waits for the result.
    if (iteratorKind === 'async') nextResult = yield* Await(nextResult);
    // 8.c. The result is not an object: throw.
    if (!isObject(nextResult)) throw notAResultError('next', nextResult);
    // 8.d. Read the result's `done`.
    const done = IteratorComplete(nextResult);
    // 8.e. The iterator has finished, which ends the loop. It needs no closing.
    if (done) return NormalCompletion(iterationResult);
    // 8.f. Read the result's `value`.
    const nextValue = IteratorValue(nextResult);
    let status: Completion;
    let iterationEnv: DeclarativeEnvironment | undefined;
    // 8.g. The value goes to a target that exists already.
    if (lhsKind !== 'lexical-binding') {
      status = yield* assignTurnValue(lhs, nextValue, destructuring);
      // 8.g.iii. This turn needs no scope of its own.
      iterationEnv = undefined;
    } else {
      // 8.h.iii-8.h.v. Enter a fresh scope, with new bindings for this turn alone.
      iterationEnv = NewDeclarativeEnvironment(oldEnv);
      ForDeclarationBindingInstantiation(lhs as VariableDeclaration, iterationEnv);
      context.lexicalEnvironment = iterationEnv;
      status = yield* bindTurnValue(
        lhs as VariableDeclaration,
        nextValue,
        destructuring,
        declarationKind,
      );
    }
    // 8.i. The value could not be stored, so the loop ends before its body.
    if (status.type !== 'normal') {
      // 8.i.i-8.i.i.1. Dispose of what this turn's `using` declared.
      if (iterationEnv !== undefined) status = yield* disposeScope(iterationEnv, status);
      // 8.i.ii. Go back to the scope around the loop.
      context.lexicalEnvironment = oldEnv;
      // 8.i.iii. A `for … in` has no iterator to close.
      if (iterationKind === 'enumerate') return propagate(status);
      // 8.i.v. Close the async iterator, and wait for that.
      if (iteratorKind === 'async') return yield* closeAsyncIterator(iteratorRecord, status);
      // 8.i.vi. Close the iterator, since it has not finished.
      return closeIterator(iteratorRecord, status);
    }
    // 8.j. Run the body.
    let result = yield* Completion(Evaluation(stmt));
    // 8.k-8.k.i. Dispose of what this turn's `using` declared.
    if (iterationEnv !== undefined) result = yield* disposeScope(iterationEnv, result);
    // 8.l. Go back to the scope around the loop.
    context.lexicalEnvironment = oldEnv;
    // 8.m. A break, a return, a throw or an outer loop's continue leaves this loop early.
    if (!LoopContinues(result, labelSet)) {
      // 8.m.i. The loop keeps the last value that its body gave.
      status = result.type === 'throw' ? result : UpdateEmpty(result, iterationResult);
      // 8.m.ii. A `for … in` has no iterator to close.
      if (iterationKind === 'enumerate') return propagate(status);
      at(right.start, right);
      // 8.m.iv. Close the async iterator, and wait for that.
      if (iteratorKind === 'async') return yield* closeAsyncIterator(iteratorRecord, status);
      // 8.m.v. Close the iterator, since it has not finished.
      return closeIterator(iteratorRecord, status);
    }
    // 8.n. Keep the body's value, which eval would return.
    if (result.value !== EMPTY) iterationResult = result.value;
  }
}

/**
 * Goes on by seeing whether the loop's values are resources.
 * @spec 14.7.5.7 https://tc39.es/ecma262/#sec-runtime-semantics-forin-div-ofbodyevaluation-lhs-stmt-iterator-lhskind-labelset
 * @continues
 */
function declarationKindOf(lhs: ForInOfStatement['left'], lhsKind: LhsKind): DeclarationKind {
  let declarationKind: DeclarationKind;
  // 4. The loop declares its own bindings.
  if (lhsKind === 'lexical-binding') {
    // 4.b-4.b.i. With `await using`, each value's disposal is awaited after its turn.
    if (IsAwaitUsingDeclaration(lhs as VariableDeclaration)) declarationKind = 'async-dispose';
    // 4.c-4.c.i. With `using`, each value is disposed of after its turn.
    else if (IsUsingDeclaration(lhs as VariableDeclaration)) declarationKind = 'sync-dispose';
    // 4.d.i. With `let` or `const`, nothing is disposed of.
    else declarationKind = 'normal';
  } else {
    // 5.a. With a `var` or a plain target, nothing is disposed of.
    declarationKind = 'normal';
  }
  return declarationKind;
}

/**
 * Goes on by storing a turn's value in a `var` or an assignment target.
 * @spec 14.7.5.7 https://tc39.es/ecma262/#sec-runtime-semantics-forin-div-ofbodyevaluation-lhs-stmt-iterator-lhskind-labelset
 * @continues
 */
function* assignTurnValue(
  lhs: ForInOfStatement['left'],
  nextValue: Value,
  destructuring: boolean,
): Evaluating<Completion> {
  const isAssignment = lhs.type !== 'VariableDeclaration';
  const target = isAssignment ? lhs : lhs.declarations[0].id;
  let status: Completion;
  // 8.g.i. The target is a pattern.
  if (destructuring) {
    // 8.g.i.1-8.g.i.1.a. Take the value apart, and assign to the pattern's targets.
    if (isAssignment) {
      status = yield* Completion(
        DestructuringAssignmentEvaluation(lhs as ObjectPattern | ArrayPattern, nextValue),
      );
    } else {
      // 8.g.i.2.c. Take the value apart, and assign to the pattern's variables.
      status = yield* Completion(BindingInitialization(target as Pattern, nextValue, undefined));
    }
  } else {
    let lhsRef: Operand;
    let failure: Completion | undefined;
    try {
      // 8.g.ii.1. Find the target, afresh in each turn.
      lhsRef = yield* isAssignment
        ? Evaluation(target as Expression)
        : Evaluation_BindingIdentifier(target as Identifier);
    } catch (caught) {
      failure = caughtCompletion(caught);
    }
    // 8.g.ii.2. The target is a call, which has been made but cannot be assigned to: throw.
    if (isAssignment && AssignmentTargetType(lhs) === 'web-compat')
      return failure ?? callTargetError();
    // 8.g.ii.3-8.g.ii.3.a. The target could not be found, which will end the loop.
    if (failure !== undefined) {
      status = failure;
    } else {
      // 8.g.ii.4.a. Assign the value to the target.
      status = completionOf(() => assignTo(target, lhsRef, nextValue));
    }
  }
  return status;
}

/**
 * Goes on by giving a turn's own bindings their value.
 * @spec 14.7.5.7 https://tc39.es/ecma262/#sec-runtime-semantics-forin-div-ofbodyevaluation-lhs-stmt-iterator-lhskind-labelset
 * @continues
 */
function* bindTurnValue(
  lhs: VariableDeclaration,
  nextValue: Value,
  destructuring: boolean,
  declarationKind: DeclarationKind,
): Evaluating<Completion> {
  const iterationEnv = running().lexicalEnvironment as DeclarativeEnvironment;
  let status: Completion;
  // 8.h.vi-8.h.vi.1. Take the value apart with the declaration's pattern.
  if (destructuring) {
    status = yield* Completion(ForDeclarationBindingInitialization(lhs, nextValue, iterationEnv));
  } else {
    // 8.h.vii.2-8.h.vii.3. Find this turn's binding.
    const lhsRef = ResolveBinding(BoundNames(lhs)[0]);
    // 8.h.vii.4. The value is a resource.
    if (declarationKind !== 'normal') {
      // 8.h.vii.4.b-8.h.vii.4.d. Note that it must be disposed of when the turn ends.
      const { disposableResourceStack } = lhsRef.base as DeclarativeEnvironment;
      status = completionOf(() =>
        AddDisposableResource(disposableResourceStack, nextValue, declarationKind),
      );
    } else {
      // 8.h.vii.5.a. There is nothing to dispose of, so nothing can have failed.
      status = EMPTY_COMPLETION;
    }
    // 8.h.vii.6-8.h.vii.6.a. Give the binding this turn's value.
    if (status.type === 'normal') InitializeReferencedBinding(lhsRef, nextValue);
  }
  return status;
}
