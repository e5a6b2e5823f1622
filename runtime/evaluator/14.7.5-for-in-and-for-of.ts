import {
  type DeclarativeEnvironment,
  type Environment,
  GetIterator,
  GetV,
  GetValue,
  isNullish,
  type IteratorRecord,
  NewDeclarativeEnvironment,
  ToObject,
  type Value,
} from '../../abstract-ops/index.ts';
import type {
  Expression,
  ForInStatement,
  ForOfStatement,
  Identifier,
  VariableDeclaration,
} from '../../compiler/parser/nodes.ts';
import { CompletionRecord, EMPTY } from './6.2.4-completion-records.ts';
import { BindingInitialization, openIterator } from './8.6.2-binding-initialization.ts';
import type { LabelSet } from './14.7-iteration-statements.ts';
import { EnumerateObjectProperties } from './14.7.5-enumeration.ts';
import { ForInOfBodyEvaluation } from './14.7.5.7-for-in-and-for-of-bodies.ts';
import { ForInOfLoopEvaluation_InitializedVarIn } from './B.3.5-for-in-initializers.ts';
import { at, running } from './context.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation, type Operand } from './evaluation.ts';
import { IsConstantDeclaration } from './static-semantics/8.2-kinds-of-declaration.ts';
import { BoundNames } from './static-semantics/index.ts';

export type ForInOfStatement = ForInStatement | ForOfStatement;

/**
 * `ForDeclaration : LetOrConst ForBinding`
 * The parser allows no pattern after `using`, so this is the only production that gets here.
 * @spec 14.7.5.3 https://tc39.es/ecma262/#sec-runtime-semantics-fordeclarationbindinginitialization [1]
 */
export function* ForDeclarationBindingInitialization(
  node: VariableDeclaration,
  value: Value,
  envRecord: Environment,
): Evaluating<void> {
  // 1. Take this turn's value apart, and initialize the pattern's names.
  yield* BindingInitialization(node.declarations[0].id, value, envRecord);
}

export function ForDeclarationBindingInstantiation(
  node: VariableDeclaration,
  envRecord: DeclarativeEnvironment,
): void {
  if (node.kind === 'let' || node.kind === 'const')
    ForDeclarationBindingInstantiation_LetOrConst(node, envRecord);
  else ForDeclarationBindingInstantiation_Using(node, envRecord);
}

/**
 * `ForDeclaration : LetOrConst ForBinding`
 * @spec 14.7.5.4 https://tc39.es/ecma262/#sec-runtime-semantics-fordeclarationbindinginstantiation [1]
 */
function ForDeclarationBindingInstantiation_LetOrConst(
  node: VariableDeclaration,
  envRecord: DeclarativeEnvironment,
): void {
  // 1. Create each binding for this turn.
  for (const name of BoundNames(node)) {
    // 1.a-1.a.i. Create a constant.
    if (IsConstantDeclaration(node)) {
      envRecord.CreateImmutableBinding(name, true);
    } else {
      // 1.b.i. Create a variable.
      envRecord.CreateMutableBinding(name, false);
    }
  }
}

/**
 * `ForDeclaration : using ForBinding`
 * `ForDeclaration : await using ForBinding`
 * @spec 14.7.5.4 https://tc39.es/ecma262/#sec-runtime-semantics-fordeclarationbindinginstantiation [2]
 */
function ForDeclarationBindingInstantiation_Using(
  node: VariableDeclaration,
  envRecord: DeclarativeEnvironment,
): void {
  // 1. Go through the names that the `using` declares.
  for (const name of BoundNames(node)) {
    // 1.a. Create a constant for this turn's resource.
    envRecord.CreateImmutableBinding(name, true);
  }
}

export function ForInOfLoopEvaluation(
  node: ForInOfStatement,
  labelSet: LabelSet,
): Evaluating<CompletionRecord> {
  const { left } = node;
  if (left.type !== 'VariableDeclaration') {
    if (node.type === 'ForInStatement') return ForInOfLoopEvaluation_TargetIn(node, labelSet);
    return node.await
      ? ForInOfLoopEvaluation_AwaitTargetOf(node, labelSet)
      : ForInOfLoopEvaluation_TargetOf(node, labelSet);
  }
  if (left.kind !== 'var') {
    if (node.type === 'ForInStatement')
      return ForInOfLoopEvaluation_LexicalIn(node, left, labelSet);
    return node.await
      ? ForInOfLoopEvaluation_AwaitLexicalOf(node, left, labelSet)
      : ForInOfLoopEvaluation_LexicalOf(node, left, labelSet);
  }
  if (node.type === 'ForOfStatement')
    return node.await
      ? ForInOfLoopEvaluation_AwaitVarOf(node, labelSet)
      : ForInOfLoopEvaluation_VarOf(node, labelSet);
  const [{ id, init }] = left.declarations;
  if (init === null) return ForInOfLoopEvaluation_VarIn(node, labelSet);
  return ForInOfLoopEvaluation_InitializedVarIn(node, id as Identifier, init, labelSet);
}

/**
 * `ForInOfStatement : for ( LeftHandSideExpression in Expression ) Statement`
 * @spec 14.7.5.5 https://tc39.es/ecma262/#sec-runtime-semantics-forinofloopevaluation [1]
 */
function* ForInOfLoopEvaluation_TargetIn(
  node: ForInOfStatement,
  labelSet: LabelSet,
): Evaluating<CompletionRecord> {
  // 1. Evaluate the object, and start to list its keys.
  const keyResult = yield* ForInOfHeadEvaluation([], node.right, 'enumerate');
  // 2. Assign each key to the target, and run the body.
  return yield* ForInOfBodyEvaluation(node, keyResult, 'enumerate', 'assignment', labelSet);
}

/**
 * `ForInOfStatement : for ( var ForBinding in Expression ) Statement`
 * @spec 14.7.5.5 https://tc39.es/ecma262/#sec-runtime-semantics-forinofloopevaluation [2]
 */
function* ForInOfLoopEvaluation_VarIn(
  node: ForInOfStatement,
  labelSet: LabelSet,
): Evaluating<CompletionRecord> {
  // 1. Evaluate the object, and start to list its keys.
  const keyResult = yield* ForInOfHeadEvaluation([], node.right, 'enumerate');
  // 2. Assign each key to the one shared `var`, and run the body.
  return yield* ForInOfBodyEvaluation(node, keyResult, 'enumerate', 'var-binding', labelSet);
}

/**
 * `ForInOfStatement : for ( ForDeclaration in Expression ) Statement`
 * @spec 14.7.5.5 https://tc39.es/ecma262/#sec-runtime-semantics-forinofloopevaluation [3]
 */
function* ForInOfLoopEvaluation_LexicalIn(
  node: ForInOfStatement,
  declaration: VariableDeclaration,
  labelSet: LabelSet,
): Evaluating<CompletionRecord> {
  // 1. Evaluate the object, and start to list its keys.
  const keyResult = yield* ForInOfHeadEvaluation(BoundNames(declaration), node.right, 'enumerate');
  // 2. Bind each key in a fresh scope, and run the body.
  return yield* ForInOfBodyEvaluation(node, keyResult, 'enumerate', 'lexical-binding', labelSet);
}

/**
 * `ForInOfStatement : for ( LeftHandSideExpression of AssignmentExpression ) Statement`
 * @spec 14.7.5.5 https://tc39.es/ecma262/#sec-runtime-semantics-forinofloopevaluation [4]
 */
function* ForInOfLoopEvaluation_TargetOf(
  node: ForInOfStatement,
  labelSet: LabelSet,
): Evaluating<CompletionRecord> {
  // 1. Evaluate the iterable, and get its iterator.
  const keyResult = yield* ForInOfHeadEvaluation([], node.right, 'iterate');
  // 2. Assign each value to the target, and run the body.
  return yield* ForInOfBodyEvaluation(node, keyResult, 'iterate', 'assignment', labelSet);
}

/**
 * `ForInOfStatement : for ( var ForBinding of AssignmentExpression ) Statement`
 * @spec 14.7.5.5 https://tc39.es/ecma262/#sec-runtime-semantics-forinofloopevaluation [5]
 */
function* ForInOfLoopEvaluation_VarOf(
  node: ForInOfStatement,
  labelSet: LabelSet,
): Evaluating<CompletionRecord> {
  // 1. Evaluate the iterable, and get its iterator.
  const keyResult = yield* ForInOfHeadEvaluation([], node.right, 'iterate');
  // 2. Assign each value to the one shared `var`, and run the body.
  return yield* ForInOfBodyEvaluation(node, keyResult, 'iterate', 'var-binding', labelSet);
}

/**
 * `ForInOfStatement : for ( ForDeclaration of AssignmentExpression ) Statement`
 * @spec 14.7.5.5 https://tc39.es/ecma262/#sec-runtime-semantics-forinofloopevaluation [6]
 */
function* ForInOfLoopEvaluation_LexicalOf(
  node: ForInOfStatement,
  declaration: VariableDeclaration,
  labelSet: LabelSet,
): Evaluating<CompletionRecord> {
  // 1. Evaluate the iterable, and get its iterator.
  const keyResult = yield* ForInOfHeadEvaluation(BoundNames(declaration), node.right, 'iterate');
  // 2. Bind each value in a fresh scope, and run the body.
  return yield* ForInOfBodyEvaluation(node, keyResult, 'iterate', 'lexical-binding', labelSet);
}

/**
 * `ForInOfStatement : for await ( LeftHandSideExpression of AssignmentExpression ) Statement`
 * @spec 14.7.5.5 https://tc39.es/ecma262/#sec-runtime-semantics-forinofloopevaluation [7]
 */
function* ForInOfLoopEvaluation_AwaitTargetOf(
  node: ForInOfStatement,
  labelSet: LabelSet,
): Evaluating<CompletionRecord> {
  // 1. Evaluate the iterable, and get its async iterator.
  const keyResult = yield* ForInOfHeadEvaluation([], node.right, 'async-iterate');
  // 2. Assign each awaited value to the target, and run the body.
  return yield* ForInOfBodyEvaluation(node, keyResult, 'iterate', 'assignment', labelSet, 'async');
}

/**
 * `ForInOfStatement : for await ( var ForBinding of AssignmentExpression ) Statement`
 * @spec 14.7.5.5 https://tc39.es/ecma262/#sec-runtime-semantics-forinofloopevaluation [8]
 */
function* ForInOfLoopEvaluation_AwaitVarOf(
  node: ForInOfStatement,
  labelSet: LabelSet,
): Evaluating<CompletionRecord> {
  // 1. Evaluate the iterable, and get its async iterator.
  const keyResult = yield* ForInOfHeadEvaluation([], node.right, 'async-iterate');
  // 2. Assign each awaited value to the one shared `var`, and run the body.
  return yield* ForInOfBodyEvaluation(node, keyResult, 'iterate', 'var-binding', labelSet, 'async');
}

/**
 * `ForInOfStatement : for await ( ForDeclaration of AssignmentExpression ) Statement`
 * @spec 14.7.5.5 https://tc39.es/ecma262/#sec-runtime-semantics-forinofloopevaluation [9]
 */
function* ForInOfLoopEvaluation_AwaitLexicalOf(
  node: ForInOfStatement,
  declaration: VariableDeclaration,
  labelSet: LabelSet,
): Evaluating<CompletionRecord> {
  // 1. Evaluate the iterable, and get its async iterator.
  const keyResult = yield* ForInOfHeadEvaluation(
    BoundNames(declaration),
    node.right,
    'async-iterate',
  );
  // 2. Bind each awaited value in a fresh scope, and run the body.
  return yield* ForInOfBodyEvaluation(
    node,
    keyResult,
    'iterate',
    'lexical-binding',
    labelSet,
    'async',
  );
}

/**
 * Evaluates what a loop goes over. Its `break` completion is a host throw, which
 * `LabelledEvaluation` catches.
 * @spec 14.7.5.6 https://tc39.es/ecma262/#sec-runtime-semantics-forinofheadevaluation
 */
export function* ForInOfHeadEvaluation(
  uninitializedBoundNames: readonly string[],
  expr: Expression,
  iterationKind: 'enumerate' | 'iterate' | 'async-iterate',
): Evaluating<IteratorRecord> {
  const context = running();
  // 1. Remember the scope around the loop.
  const oldEnv = context.lexicalEnvironment;
  // 2. The loop declares names, which the expression must not be able to read.
  if (uninitializedBoundNames.length > 0) {
    // 2.b. Make a scope just for the expression.
    const newEnv = NewDeclarativeEnvironment(oldEnv);
    // 2.c. Go through the names that the loop declares.
    for (const name of uninitializedBoundNames) {
      // 2.c.i. Put the name there in its dead zone, so that `for (let x of x)` throws.
      newEnv.CreateMutableBinding(name, false);
    }
    // 2.d. Enter that scope.
    context.lexicalEnvironment = newEnv;
  }
  let exprRef: Operand;
  try {
    // 3. Evaluate the expression, just once.
    exprRef = yield* Evaluation(expr);
  } finally {
    // 4. Go back to the scope around the loop.
    context.lexicalEnvironment = oldEnv;
  }
  // 5. Read the expression's value.
  const exprValue = GetValue(exprRef);
  at(expr.start, expr);
  // 6. This is a `for … in`.
  if (iterationKind === 'enumerate') {
    // 6.a-6.a.i. null and undefined have no keys: leave the loop, with no error.
    if (isNullish(exprValue)) throw new CompletionRecord('break', EMPTY, EMPTY);
    // 6.b-6.c. Start to list the enumerable string keys, inherited ones included.
    const iterator = EnumerateObjectProperties(ToObject(exprValue));
    // 6.d. Look up the enumerator's `next` method.
    const nextMethod = GetV(iterator, 'next');
    // 6.e. From here on the enumerator is used like any iterator.
    return { iterator, nextMethod, done: false };
  }
  let iteratorKind: 'sync' | 'async';
  // 8. A `for await` wants an async iterator.
  if (iterationKind === 'async-iterate') iteratorKind = 'async';
  // 9. A `for … of` wants an ordinary iterator.
  else iteratorKind = 'sync';
  // 10. Ask the value for its iterator.
  return iteratorKind === 'sync' ? openIterator(exprValue) : GetIterator(exprValue, 'async');
}
