import type {
  FunctionDeclaration,
  LabeledStatement,
  Statement,
  SwitchStatement,
} from '../../compiler/parser/nodes.ts';
import {
  Completion,
  type CompletionRecord,
  EMPTY,
  NormalCompletion,
  propagate,
} from './6.2.4-completion-records.ts';
import {
  type IterationStatement,
  type LabelSet,
  LoopEvaluation,
} from './14.7-iteration-statements.ts';
import { Evaluation_Switch } from './14.12-switch.ts';
import { evaluateFunctionDeclaration } from './15.2-function-definitions.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation } from './evaluation.ts';

/**
 * `LabelledStatement : LabelIdentifier : LabelledItem`
 * @spec 14.13.3 https://tc39.es/ecma262/#sec-labelled-statements-runtime-semantics-evaluation
 */
export function* Evaluation_LabelledStatement(
  node: LabeledStatement,
): Evaluating<CompletionRecord> {
  // 1. Run the statement, collecting its labels on the way in.
  return yield* LabelledEvaluation(node, []);
}

export function LabelledEvaluation(
  node: Statement,
  labelSet: LabelSet,
): Evaluating<CompletionRecord> {
  switch (node.type) {
    case 'DoWhileStatement':
    case 'WhileStatement':
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
      return LabelledEvaluation_Loop(node, labelSet);
    case 'SwitchStatement':
      return LabelledEvaluation_Switch(node);
    case 'LabeledStatement':
      return LabelledEvaluation_Label(node, labelSet);
    case 'FunctionDeclaration':
      return LabelledEvaluation_Function(node);
    default:
      return LabelledEvaluation_Other(node);
  }
}

/**
 * `BreakableStatement : IterationStatement`
 * @spec 14.13.4 https://tc39.es/ecma262/#sec-runtime-semantics-labelledevaluation [1]
 */
function* LabelledEvaluation_Loop(
  node: IterationStatement,
  labelSet: LabelSet,
): Evaluating<CompletionRecord> {
  // 1. Run the loop.
  let stmtResult = yield* Completion(LoopEvaluation(node, labelSet));
  // 2. A `break` ended the loop.
  if (stmtResult.type === 'break') {
    // 2.a. The `break` has no label, so it stops here.
    if (stmtResult.target === EMPTY) {
      // 2.a.i. Go on after the loop, which is worth undefined.
      if (stmtResult.value === EMPTY) stmtResult = NormalCompletion(undefined);
      // 2.a.ii. Go on after the loop, which keeps its last value.
      else stmtResult = NormalCompletion(stmtResult.value);
    }
  }
  // 3. Pass on how the loop ended.
  return propagate(stmtResult);
}

/**
 * `BreakableStatement : SwitchStatement`
 * @spec 14.13.4 https://tc39.es/ecma262/#sec-runtime-semantics-labelledevaluation [2]
 */
function* LabelledEvaluation_Switch(node: SwitchStatement): Evaluating<CompletionRecord> {
  // 1. Run the `switch`.
  let stmtResult = yield* Completion(Evaluation_Switch(node));
  // 2. A `break` ended the `switch`.
  if (stmtResult.type === 'break') {
    // 2.a. The `break` has no label, so it stops here.
    if (stmtResult.target === EMPTY) {
      // 2.a.i. Go on after the `switch`, which is worth undefined.
      if (stmtResult.value === EMPTY) stmtResult = NormalCompletion(undefined);
      // 2.a.ii. Go on after the `switch`, which keeps its last value.
      else stmtResult = NormalCompletion(stmtResult.value);
    }
  }
  // 3. Pass on how the `switch` ended.
  return propagate(stmtResult);
}

/**
 * `LabelledStatement : LabelIdentifier : LabelledItem`
 * @spec 14.13.4 https://tc39.es/ecma262/#sec-runtime-semantics-labelledevaluation [3]
 */
function* LabelledEvaluation_Label(
  node: LabeledStatement,
  labelSet: LabelSet,
): Evaluating<CompletionRecord> {
  // 1-2. Add this label to those that the statement has.
  const label = node.label.name;
  const newLabelSet = [...labelSet, label];
  // 3. Run the statement.
  let stmtResult = yield* LabelledEvaluation(node.body, newLabelSet);
  // 4-4.a. A `break` named this label, so it stops here: go on after the statement.
  if (stmtResult.type === 'break' && stmtResult.target === label) {
    stmtResult = NormalCompletion(stmtResult.value);
  }
  // 5. Pass on how the statement ended.
  return stmtResult;
}

/**
 * `LabelledItem : FunctionDeclaration`
 * @spec 14.13.4 https://tc39.es/ecma262/#sec-runtime-semantics-labelledevaluation [4]
 */
function* LabelledEvaluation_Function(node: FunctionDeclaration): Evaluating<CompletionRecord> {
  // 1. Pass the declaration of a function. Its label means nothing.
  return evaluateFunctionDeclaration(node);
}

/**
 * Any other statement.
 * @spec 14.13.4 https://tc39.es/ecma262/#sec-runtime-semantics-labelledevaluation [5]
 */
function* LabelledEvaluation_Other(node: Statement): Evaluating<CompletionRecord> {
  // 1. Run the statement. It is no loop, so only a `break` can use its labels.
  return yield* Evaluation(node);
}
