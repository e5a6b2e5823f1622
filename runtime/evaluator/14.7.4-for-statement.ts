import {
  GetValue,
  NewDeclarativeEnvironment,
  ToBoolean,
  type Value,
} from '../../abstract-ops/index.ts';
import type {
  Expression,
  ForStatement,
  Statement,
  VariableDeclaration,
} from '../../compiler/parser/nodes.ts';
import {
  Completion,
  type CompletionRecord,
  EMPTY,
  NormalCompletion,
  propagate,
  UpdateEmpty,
} from './6.2.4-completion-records.ts';
import { evaluateVariableDeclarations } from './14.3-declarations.ts';
import { type LabelSet, LoopContinues } from './14.7-iteration-statements.ts';
import { disposeScope } from './cleanup.ts';
import { running } from './context.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation } from './evaluation.ts';
import { IsConstantDeclaration } from './static-semantics/8.2-kinds-of-declaration.ts';
import { BoundNames } from './static-semantics/index.ts';

export function ForLoopEvaluation(
  node: ForStatement,
  labelSet: LabelSet,
): Evaluating<CompletionRecord> {
  const { init } = node;
  if (init?.type !== 'VariableDeclaration')
    return ForLoopEvaluation_Expression(node, init, labelSet);
  return init.kind === 'var'
    ? ForLoopEvaluation_Var(node, init, labelSet)
    : ForLoopEvaluation_Lexical(node, init, labelSet);
}

/**
 * `ForStatement : for ( Expression? ; Expression? ; Expression? ) Statement`
 * @spec 14.7.4.2 https://tc39.es/ecma262/#sec-runtime-semantics-forloopevaluation [1]
 */
function* ForLoopEvaluation_Expression(
  node: ForStatement,
  init: Expression | null,
  labelSet: LabelSet,
): Evaluating<CompletionRecord> {
  // 1. The loop begins with an expression.
  if (init !== null) {
    // 1.a-1.b. Evaluate it once, for its effects.
    GetValue(yield* Evaluation(init));
  }
  // 2-3. Parser: note whether the loop has a condition, and whether it has an update.
  const { test, update: increment } = node;
  // 4. Run the turns, all in the present scope.
  return yield* ForBodyEvaluation(test, increment, node.body, [], labelSet);
}

/**
 * `ForStatement : for ( var VariableDeclarationList ; Expression? ; Expression? ) Statement`
 * @spec 14.7.4.2 https://tc39.es/ecma262/#sec-runtime-semantics-forloopevaluation [2]
 */
function* ForLoopEvaluation_Var(
  node: ForStatement,
  init: VariableDeclaration,
  labelSet: LabelSet,
): Evaluating<CompletionRecord> {
  // 1. Assign to the variables, which belong to the function or script and not to the loop.
  yield* evaluateVariableDeclarations(init.declarations);
  // 2-3. Parser: note whether the loop has a condition, and whether it has an update.
  const { test, update: increment } = node;
  // 4. Run the turns. They all share the same variables, and so do their closures.
  return yield* ForBodyEvaluation(test, increment, node.body, [], labelSet);
}

/**
 * `ForStatement : for ( LexicalDeclaration Expression? ; Expression? ) Statement`
 * @spec 14.7.4.2 https://tc39.es/ecma262/#sec-runtime-semantics-forloopevaluation [3]
 */
function* ForLoopEvaluation_Lexical(
  node: ForStatement,
  declaration: VariableDeclaration,
  labelSet: LabelSet,
): Evaluating<CompletionRecord> {
  const context = running();
  // 1-2. Make a scope for the loop's declaration.
  const oldEnv = context.lexicalEnvironment;
  const loopEnv = NewDeclarativeEnvironment(oldEnv);
  // 3-4. List the names that it declares, and see whether they are constants.
  const isConst = IsConstantDeclaration(declaration);
  const boundNames = BoundNames(declaration);
  // 5. Create each binding.
  for (const name of boundNames) {
    // 5.a-5.a.i. Create a constant.
    if (isConst) {
      loopEnv.CreateImmutableBinding(name, true);
    } else {
      // 5.b.i. Create a variable.
      loopEnv.CreateMutableBinding(name, false);
    }
  }
  // 6-7. Run the declaration in that scope.
  context.lexicalEnvironment = loopEnv;
  let forDecl = yield* Completion(Evaluation(declaration));
  // 8. The declaration was cut short.
  if (forDecl.type !== 'normal') {
    // 8.a. Dispose of what `using` has declared so far.
    forDecl = yield* disposeScope(loopEnv, forDecl);
    // 8.c. Leave the loop's scope.
    context.lexicalEnvironment = oldEnv;
    // 8.d. Pass the failure on, without running the loop.
    return propagate(forDecl);
  }
  let perIterationLets: readonly string[] = [];
  // 9. The loop declares its variables with `let`, so each turn will get its own copy of them.
  if (!isConst) perIterationLets = boundNames;
  // 10-11. Parser: note whether the loop has a condition, and whether it has an update.
  const { test, update: increment } = node;
  // 12. Run the turns.
  let bodyResult = yield* Completion(
    ForBodyEvaluation(test, increment, node.body, perIterationLets, labelSet),
  );
  // 13. Dispose of what `using` declared, once the whole loop is over.
  bodyResult = yield* disposeScope(loopEnv, bodyResult);
  // 15-16. Leave the loop's scope, and end as the turns did.
  context.lexicalEnvironment = oldEnv;
  return propagate(bodyResult);
}

/**
 * Runs the turns of a `for` loop.
 * @spec 14.7.4.3 https://tc39.es/ecma262/#sec-forbodyevaluation
 */
function* ForBodyEvaluation(
  test: Expression | null,
  increment: Expression | null,
  stmt: Statement,
  perIterationBindings: readonly string[],
  labelSet: LabelSet,
): Evaluating<CompletionRecord> {
  // 1. A loop whose body never runs is worth undefined.
  let iterationResult: Value = undefined;
  // 2. Give the first turn its own copy of any `let` variables.
  CreatePerIterationEnvironment(perIterationBindings);
  // 3. Take one turn after another.
  for (;;) {
    // 3.a. The loop has a condition.
    if (test !== null) {
      // 3.a.i-3.a.ii. Evaluate the condition.
      const testValue = GetValue(yield* Evaluation(test));
      // 3.a.iii. A falsy condition ends the loop.
      if (!ToBoolean(testValue)) return NormalCompletion(iterationResult);
    }
    // 3.b. Run the body.
    const result = yield* Evaluation(stmt);
    // 3.c. A break, a return or an outer loop's continue leaves this loop.
    if (!LoopContinues(result, labelSet)) return UpdateEmpty(result, iterationResult);
    // 3.d. Keep the body's value, which eval would return.
    if (result.value !== EMPTY) iterationResult = result.value;
    // 3.e. Copy any `let` variables for the next turn, before the update changes them.
    CreatePerIterationEnvironment(perIterationBindings);
    // 3.f. The loop has an update.
    if (increment !== null) {
      // 3.f.i-3.f.ii. Evaluate the update, for its effects.
      GetValue(yield* Evaluation(increment));
    }
  }
}

/**
 * Gives a turn of a `for (let …)` loop variables of its own, so that each closure keeps its
 * turn's.
 * @spec 14.7.4.4 https://tc39.es/ecma262/#sec-createperiterationenvironment
 */
function CreatePerIterationEnvironment(perIterationBindings: readonly string[]): void {
  // 1. The loop has `let` variables.
  if (perIterationBindings.length > 0) {
    const context = running();
    // 1.a-1.d. Make a fresh scope for the coming turn, beside the last one.
    const lastIterationEnv = context.lexicalEnvironment;
    const thisIterationEnv = NewDeclarativeEnvironment(lastIterationEnv.outer);
    // 1.e. Copy each variable.
    for (const name of perIterationBindings) {
      // 1.e.i-1.e.iii. Create a new variable, with the value that the last turn left.
      thisIterationEnv.CreateMutableBinding(name, false);
      const lastValue = lastIterationEnv.GetBindingValue(name, true);
      thisIterationEnv.InitializeBinding(name, lastValue);
    }
    // 1.f. Go on in the fresh scope. Closures from earlier turns keep their own.
    context.lexicalEnvironment = thisIterationEnv;
  }
}
