import { GetValue, ToBoolean, type Value } from '../../abstract-ops/index.ts';
import type {
  DoWhileStatement,
  ForInStatement,
  ForOfStatement,
  ForStatement,
  WhileStatement,
} from '../../compiler/parser/nodes.ts';
import {
  type Completion,
  type CompletionRecord,
  EMPTY,
  NormalCompletion,
  UpdateEmpty,
} from './6.2.4-completion-records.ts';
import { ForLoopEvaluation } from './14.7.4-for-statement.ts';
import { ForInOfLoopEvaluation } from './14.7.5-for-in-and-for-of.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation } from './evaluation.ts';

export type IterationStatement =
  DoWhileStatement | WhileStatement | ForStatement | ForInStatement | ForOfStatement;

/** The labels that stand directly before a statement. */
export type LabelSet = readonly string[];

/**
 * Whether a loop takes another turn after its body has ended this way.
 * @spec 14.7.1.1 https://tc39.es/ecma262/#sec-loopcontinues
 */
export function LoopContinues(completion: Completion, labelSet: LabelSet): boolean {
  // 1. The body ran to its end, so the loop goes on.
  if (completion.type === 'normal') return true;
  // 2. A `break`, a `return` or a throw ends the loop.
  if (completion.type !== 'continue') return false;
  // 3. A `continue` without a label is for the innermost loop, which is this one.
  if (completion.target === EMPTY) return true;
  // 4. The `continue` names this loop's label.
  if (labelSet.includes(completion.target)) return true;
  // 5. The `continue` is for an outer loop, so this one ends.
  return false;
}

export function LoopEvaluation(
  node: IterationStatement,
  labelSet: LabelSet,
): Evaluating<CompletionRecord> {
  if (node.type === 'DoWhileStatement') return LoopEvaluation_DoWhile(node, labelSet);
  if (node.type === 'WhileStatement') return LoopEvaluation_While(node, labelSet);
  return node.type === 'ForStatement'
    ? LoopEvaluation_For(node, labelSet)
    : LoopEvaluation_ForInOf(node, labelSet);
}

/**
 * `IterationStatement : DoWhileStatement`
 * @spec 14.7.1.2 https://tc39.es/ecma262/#sec-runtime-semantics-loopevaluation [1]
 */
function* LoopEvaluation_DoWhile(
  node: DoWhileStatement,
  labelSet: LabelSet,
): Evaluating<CompletionRecord> {
  // 1. Run the `do … while` loop.
  return yield* DoWhileLoopEvaluation(node, labelSet);
}

/**
 * `IterationStatement : WhileStatement`
 * @spec 14.7.1.2 https://tc39.es/ecma262/#sec-runtime-semantics-loopevaluation [2]
 */
function* LoopEvaluation_While(
  node: WhileStatement,
  labelSet: LabelSet,
): Evaluating<CompletionRecord> {
  // 1. Run the `while` loop.
  return yield* WhileLoopEvaluation(node, labelSet);
}

/**
 * `IterationStatement : ForStatement`
 * @spec 14.7.1.2 https://tc39.es/ecma262/#sec-runtime-semantics-loopevaluation [3]
 */
function* LoopEvaluation_For(node: ForStatement, labelSet: LabelSet): Evaluating<CompletionRecord> {
  // 1. Run the `for` loop.
  return yield* ForLoopEvaluation(node, labelSet);
}

/**
 * `IterationStatement : ForInOfStatement`
 * @spec 14.7.1.2 https://tc39.es/ecma262/#sec-runtime-semantics-loopevaluation [4]
 */
function* LoopEvaluation_ForInOf(
  node: ForInStatement | ForOfStatement,
  labelSet: LabelSet,
): Evaluating<CompletionRecord> {
  // 1. Run the `for … in` or `for … of` loop.
  return yield* ForInOfLoopEvaluation(node, labelSet);
}

/**
 * `DoWhileStatement : do Statement while ( Expression ) ;`
 * @spec 14.7.2.2 https://tc39.es/ecma262/#sec-runtime-semantics-dowhileloopevaluation
 */
function* DoWhileLoopEvaluation(
  node: DoWhileStatement,
  labelSet: LabelSet,
): Evaluating<CompletionRecord> {
  // 1. The loop is worth undefined until its body gives a value.
  let iterationResult: Value = undefined;
  // 2. Take one turn after another.
  for (;;) {
    // 2.a. Run the body.
    const stmtResult = yield* Evaluation(node.body);
    // 2.b. A break, a return or an outer loop's continue leaves this loop.
    if (!LoopContinues(stmtResult, labelSet)) return UpdateEmpty(stmtResult, iterationResult);
    // 2.c. Keep the body's value, which eval would return.
    if (stmtResult.value !== EMPTY) iterationResult = stmtResult.value;
    // 2.d-2.e. Evaluate the condition.
    const exprValue = GetValue(yield* Evaluation(node.test));
    // 2.f. A falsy condition ends the loop.
    if (!ToBoolean(exprValue)) return NormalCompletion(iterationResult);
  }
}

/**
 * `WhileStatement : while ( Expression ) Statement`
 * @spec 14.7.3.2 https://tc39.es/ecma262/#sec-runtime-semantics-whileloopevaluation
 */
function* WhileLoopEvaluation(
  node: WhileStatement,
  labelSet: LabelSet,
): Evaluating<CompletionRecord> {
  // 1. A loop whose body never runs is worth undefined.
  let iterationResult: Value = undefined;
  // 2. Take one turn after another.
  for (;;) {
    // 2.a-2.b. Evaluate the condition.
    const exprValue = GetValue(yield* Evaluation(node.test));
    // 2.c. A falsy condition ends the loop.
    if (!ToBoolean(exprValue)) return NormalCompletion(iterationResult);
    // 2.d. Run the body.
    const stmtResult = yield* Evaluation(node.body);
    // 2.e. A break, a return or an outer loop's continue leaves this loop.
    if (!LoopContinues(stmtResult, labelSet)) return UpdateEmpty(stmtResult, iterationResult);
    // 2.f. Keep the body's value, which eval would return.
    if (stmtResult.value !== EMPTY) iterationResult = stmtResult.value;
  }
}
