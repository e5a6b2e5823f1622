import {
  Assert,
  chargeSteps,
  GetValue,
  IsStrictlyEqual,
  NewDeclarativeEnvironment,
  type Value,
} from '../../abstract-ops/index.ts';
import type { Statement, SwitchCase, SwitchStatement } from '../../compiler/parser/nodes.ts';
import {
  Completion,
  type CompletionRecord,
  EMPTY,
  EMPTY_COMPLETION,
  NormalCompletion,
  propagate,
  UpdateEmpty,
} from './6.2.4-completion-records.ts';
import { BlockDeclarationInstantiation, evaluateStatementList } from './14.2-block.ts';
import { running } from './context.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation } from './evaluation.ts';

function CaseBlockEvaluation(
  { cases }: SwitchStatement,
  input: Value,
): Evaluating<CompletionRecord> {
  if (cases.length === 0) return CaseBlockEvaluation_Empty();
  chargeSteps(cases.length);
  const defaultIndex = cases.findIndex(({ test }) => test === null);
  return defaultIndex < 0
    ? CaseBlockEvaluation_WithoutDefault(cases, input)
    : CaseBlockEvaluation_WithDefault(cases, defaultIndex, input);
}

/**
 * `CaseBlock : { }`
 * @spec 14.12.2 https://tc39.es/ecma262/#sec-runtime-semantics-caseblockevaluation [1]
 */
function* CaseBlockEvaluation_Empty(): Evaluating<CompletionRecord> {
  // 1. A `switch` with no cases is worth undefined.
  return NormalCompletion(undefined);
}

/**
 * `CaseBlock : { CaseClauses }`
 * @spec 14.12.2 https://tc39.es/ecma262/#sec-runtime-semantics-caseblockevaluation [2]
 */
function* CaseBlockEvaluation_WithoutDefault(
  caseClauses: readonly SwitchCase[],
  input: Value,
): Evaluating<CompletionRecord> {
  // 1-3. Start with no match and no value.
  let resultValue: Value = undefined;
  let found = false;
  // 4. Go through the cases in order.
  for (const clause of caseClauses) {
    // 4.a-4.a.i. No case has matched yet, so test this one.
    if (!found) found = yield* CaseClauseIsSelected(clause, input);
    // 4.b. This case or an earlier one has matched: cases fall through.
    if (found) {
      // 4.b.i. Run the clause's statements.
      const completion = yield* evaluateClause(clause);
      // 4.b.ii. Keep their value, which eval would return.
      if (completion.value !== EMPTY) resultValue = completion.value;
      // 4.b.iii. A break, a continue or a return stops the falling through.
      if (completion.type !== 'normal') return UpdateEmpty(completion, resultValue);
    }
  }
  // 5. The last case has been passed.
  return NormalCompletion(resultValue);
}

/**
 * `CaseBlock : { CaseClauses? DefaultClause CaseClauses? }`
 * @spec 14.12.2 https://tc39.es/ecma262/#sec-runtime-semantics-caseblockevaluation [3]
 */
function* CaseBlockEvaluation_WithDefault(
  cases: readonly SwitchCase[],
  defaultIndex: number,
  input: Value,
): Evaluating<CompletionRecord> {
  // 1. Start with no value.
  let resultValue: Value = undefined;
  let caseClauses: readonly SwitchCase[];
  // 2-2.a. Take the cases that stand before `default`.
  if (defaultIndex > 0) caseClauses = cases.slice(0, defaultIndex);
  // 3.a. No case stands before `default`.
  else caseClauses = [];
  // 4. No case has matched yet.
  let found = false;
  // 5. Go through the cases in order.
  for (const clause of caseClauses) {
    // 5.a-5.a.i. No case has matched yet, so test this one.
    if (!found) found = yield* CaseClauseIsSelected(clause, input);
    // 5.b. This case or an earlier one has matched: cases fall through.
    if (found) {
      // 5.b.i. Run the clause's statements.
      const completion = yield* evaluateClause(clause);
      // 5.b.ii. Keep their value, which eval would return.
      if (completion.value !== EMPTY) resultValue = completion.value;
      // 5.b.iii. A break, a continue or a return stops the falling through.
      if (completion.type !== 'normal') return UpdateEmpty(completion, resultValue);
    }
  }
  // 6. No case after `default` has matched yet.
  let foundInB = false;
  let secondCaseClauses: readonly SwitchCase[];
  // 7-7.a. Take the cases that stand after `default`.
  if (defaultIndex < cases.length - 1) secondCaseClauses = cases.slice(defaultIndex + 1);
  // 8.a. No case stands after `default`.
  else secondCaseClauses = [];
  // 9. No case before `default` matched, so those after it are tried before `default` itself.
  if (!found) {
    // 9.a. Go through those cases in order.
    for (const clause of secondCaseClauses) {
      // 9.a.i-9.a.i.1. No case has matched yet, so test this one.
      if (!foundInB) foundInB = yield* CaseClauseIsSelected(clause, input);
      // 9.a.ii. This case or an earlier one has matched: cases fall through.
      if (foundInB) {
        // 9.a.ii.1. Run the clause's statements.
        const completion = yield* evaluateClause(clause);
        // 9.a.ii.2. Keep their value, which eval would return.
        if (completion.value !== EMPTY) resultValue = completion.value;
        // 9.a.ii.3. A break, a continue or a return stops the falling through.
        if (completion.type !== 'normal') return UpdateEmpty(completion, resultValue);
      }
    }
  }
  // 10. A case after `default` matched, so `default` does not run.
  if (foundInB) return NormalCompletion(resultValue);
  // 11. Run `default`: nothing matched, or an earlier case fell through to it.
  const defaultR = yield* evaluateClause(cases[defaultIndex]);
  // 12. Keep its value, which eval would return.
  if (defaultR.value !== EMPTY) resultValue = defaultR.value;
  // 13. A break, a continue or a return stops the falling through.
  if (defaultR.type !== 'normal') return UpdateEmpty(defaultR, resultValue);
  // 15. Fall through the cases after `default`, without testing them.
  for (const clause of secondCaseClauses) {
    // 15.a. Run the clause's statements.
    const completion = yield* evaluateClause(clause);
    // 15.b. Keep their value, which eval would return.
    if (completion.value !== EMPTY) resultValue = completion.value;
    // 15.c. A break, a continue or a return stops the falling through.
    if (completion.type !== 'normal') return UpdateEmpty(completion, resultValue);
  }
  // 16. The last case has been passed.
  return NormalCompletion(resultValue);
}

/**
 * Whether a case matches.
 * @spec 14.12.3 https://tc39.es/ecma262/#sec-runtime-semantics-caseclauseisselected
 */
function* CaseClauseIsSelected(caseClauseNode: SwitchCase, input: Value): Evaluating<boolean> {
  // 2-3. Evaluate the case's expression, only now that its turn has come.
  const clauseSelector = GetValue(yield* Evaluation(caseClauseNode.test!));
  // 4. Compare as `===` does, so NaN never matches.
  return IsStrictlyEqual(input, clauseSelector);
}

/**
 * `SwitchStatement : switch ( Expression ) CaseBlock`
 * @spec 14.12.4 https://tc39.es/ecma262/#sec-switch-statement-runtime-semantics-evaluation [1]
 */
export function* Evaluation_Switch(node: SwitchStatement): Evaluating<CompletionRecord> {
  const context = running();
  // 1-2. Evaluate the value to switch on.
  const switchValue = GetValue(yield* Evaluation(node.discriminant));
  // 3-5. Make one scope for all the cases, with everything that any of them declares.
  const oldEnv = context.lexicalEnvironment;
  const blockEnv = NewDeclarativeEnvironment(oldEnv);
  BlockDeclarationInstantiation(node, blockEnv);
  // 6-7. Choose and run the cases in that scope.
  context.lexicalEnvironment = blockEnv;
  const blockResult = yield* Completion(CaseBlockEvaluation(node, switchValue));
  Assert(blockEnv.disposableResourceStack.length === 0);
  // 9-10. Leave the scope, and end as the cases did.
  context.lexicalEnvironment = oldEnv;
  return propagate(blockResult);
}

function evaluateClause({ consequent }: SwitchCase): Evaluating<CompletionRecord> {
  return consequent.length === 0 ? Evaluation_EmptyClause() : Evaluation_Clause(consequent);
}

/**
 * `CaseClause : case Expression :`
 * `DefaultClause : default :`
 * @spec 14.12.4 https://tc39.es/ecma262/#sec-switch-statement-runtime-semantics-evaluation [2]
 * @spec 14.12.4 https://tc39.es/ecma262/#sec-switch-statement-runtime-semantics-evaluation [4]
 */
function* Evaluation_EmptyClause(): Evaluating<CompletionRecord> {
  // 1. The clause has no statements, so it falls through.
  return EMPTY_COMPLETION;
}

/**
 * `CaseClause : case Expression : StatementList`
 * `DefaultClause : default : StatementList`
 * @spec 14.12.4 https://tc39.es/ecma262/#sec-switch-statement-runtime-semantics-evaluation [3]
 * @spec 14.12.4 https://tc39.es/ecma262/#sec-switch-statement-runtime-semantics-evaluation [5]
 */
function* Evaluation_Clause(statements: readonly Statement[]): Evaluating<CompletionRecord> {
  // 1. Run the clause's statements.
  return yield* evaluateStatementList(statements);
}
