import { GetValue, type Value } from '../../abstract-ops/index.ts';
import type { Expression, ForInStatement, Identifier } from '../../compiler/parser/nodes.ts';
import type { CompletionRecord } from './6.2.4-completion-records.ts';
import { NamedEvaluation } from './8.4.5-named-evaluation.ts';
import { ResolveBinding } from './9.4-execution-contexts.ts';
import { assignTo } from './13.15.2-assignment-operators.ts';
import type { LabelSet } from './14.7-iteration-statements.ts';
import { ForInOfHeadEvaluation } from './14.7.5-for-in-and-for-of.ts';
import { ForInOfBodyEvaluation } from './14.7.5.7-for-in-and-for-of-bodies.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation } from './evaluation.ts';
import { IsAnonymousFunctionDefinition } from './static-semantics/8.4-function-name-inference.ts';

/**
 * `ForInOfStatement : for ( var BindingIdentifier Initializer in Expression ) Statement`
 * @spec B.3.5 https://tc39.es/ecma262/#sec-initializers-in-forin-statement-heads [7]
 */
export function* ForInOfLoopEvaluation_InitializedVarIn(
  node: ForInStatement,
  id: Identifier,
  initializer: Expression,
  labelSet: LabelSet,
): Evaluating<CompletionRecord> {
  // 1-2. Find the variable.
  const bindingId = id.name;
  const lhs = ResolveBinding(bindingId);
  let value: Value;
  // 3-3.a. The initial value is an anonymous function, which takes the variable's name.
  if (IsAnonymousFunctionDefinition(initializer)) {
    value = yield* NamedEvaluation(initializer, bindingId);
  } else {
    // 4.a-4.b. Evaluate the initial value, which only old sloppy code may have here.
    value = GetValue(yield* Evaluation(initializer));
  }
  // 5. Assign it to the variable, before the object is evaluated.
  assignTo(id, lhs, value);
  // 6. Evaluate the object, and start to list its keys.
  const keyResult = yield* ForInOfHeadEvaluation([], node.right, 'enumerate');
  // 7. Assign each key to the variable, and run the body.
  return yield* ForInOfBodyEvaluation(node, keyResult, 'enumerate', 'var-binding', labelSet);
}
