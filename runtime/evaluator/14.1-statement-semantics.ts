import type { SwitchStatement } from '../../compiler/parser/nodes.ts';
import { type CompletionRecord, EMPTY_COMPLETION } from './6.2.4-completion-records.ts';
import type { IterationStatement } from './14.7-iteration-statements.ts';
import { LabelledEvaluation } from './14.13-labelled-statements.ts';
import { evaluateFunctionDeclaration } from './15.2-function-definitions.ts';
import type { Evaluating } from './driver.ts';
import type { HoistableDeclaration } from './static-semantics/productions.ts';

export function evaluateHoistableDeclaration(
  node: HoistableDeclaration,
): Evaluating<CompletionRecord> {
  return node.generator || node.async
    ? Evaluation_GeneratorOrAsyncDeclaration()
    : Evaluation_HoistableFunction(node);
}

/**
 * `HoistableDeclaration : GeneratorDeclaration`
 * `HoistableDeclaration : AsyncFunctionDeclaration`
 * `HoistableDeclaration : AsyncGeneratorDeclaration`
 * @spec 14.1.1 https://tc39.es/ecma262/#sec-statement-semantics-runtime-semantics-evaluation [1]
 */
function* Evaluation_GeneratorOrAsyncDeclaration(): Evaluating<CompletionRecord> {
  // 1. Nothing happens here: the function was made when its scope was entered.
  return EMPTY_COMPLETION;
}

/**
 * `HoistableDeclaration : FunctionDeclaration`
 * @spec 14.1.1 https://tc39.es/ecma262/#sec-statement-semantics-runtime-semantics-evaluation [2]
 */
function* Evaluation_HoistableFunction(node: HoistableDeclaration): Evaluating<CompletionRecord> {
  // 1. Pass the declaration of a function that has been made already.
  return evaluateFunctionDeclaration(node);
}

/**
 * `BreakableStatement : IterationStatement`
 * `BreakableStatement : SwitchStatement`
 * @spec 14.1.1 https://tc39.es/ecma262/#sec-statement-semantics-runtime-semantics-evaluation [3]
 */
export function* Evaluation_BreakableStatement(
  node: IterationStatement | SwitchStatement,
): Evaluating<CompletionRecord> {
  // 1-2. Run the loop or the `switch`, which has no labels.
  return yield* LabelledEvaluation(node, []);
}
