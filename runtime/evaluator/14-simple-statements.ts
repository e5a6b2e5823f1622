import {
  GetValue,
  isNullish,
  NewObjectEnvironment,
  nullishError,
  ThrowCompletion,
  ToBoolean,
  ToObject,
} from '../../abstract-ops/index.ts';
import type {
  Expression,
  ExpressionStatement,
  Identifier,
  IfStatement,
  Statement,
  ThrowStatement,
  WithStatement,
} from '../../compiler/parser/nodes.ts';
import {
  Completion,
  CompletionRecord,
  EMPTY,
  EMPTY_COMPLETION,
  NormalCompletion,
  ReturnCompletion,
  UpdateEmpty,
} from './6.2.4-completion-records.ts';
import { GetGeneratorKind } from './27.8.3-yielding.ts';
import { at, running } from './context.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation } from './evaluation.ts';
import { Await } from './suspension.ts';

/**
 * `EmptyStatement : ;`
 * @spec 14.4.1 https://tc39.es/ecma262/#sec-empty-statement-runtime-semantics-evaluation
 */
export function* Evaluation_EmptyStatement(): Evaluating<CompletionRecord> {
  // 1. A lone semicolon does nothing, and has no value.
  return EMPTY_COMPLETION;
}

/**
 * `ExpressionStatement : Expression ;`
 * @spec 14.5.1 https://tc39.es/ecma262/#sec-expression-statement-runtime-semantics-evaluation
 */
export function* Evaluation_ExpressionStatement(
  node: ExpressionStatement,
): Evaluating<CompletionRecord> {
  // 1-2. Evaluate the expression. Its value is the statement's, which `eval` could return.
  return NormalCompletion(GetValue(yield* Evaluation(node.expression)));
}

/** By B.3.3, a function declaration that is a branch of an `if` stands in a block of its own. */
function asBranch(node: Statement): Statement {
  if (node.type !== 'FunctionDeclaration') return node;
  return { type: 'BlockStatement', start: node.start, end: node.end, body: [node] };
}

/**
 * `IfStatement : if ( Expression ) Statement else Statement`
 * @spec 14.6.2 https://tc39.es/ecma262/#sec-if-statement-runtime-semantics-evaluation [1]
 */
export function* Evaluation_IfElse(node: IfStatement): Evaluating<CompletionRecord> {
  // 1-2. Evaluate the condition, and see whether it is truthy.
  const exprValue = ToBoolean(GetValue(yield* Evaluation(node.test)));
  let stmtCompletion: CompletionRecord;
  // 3-3.a. The condition is truthy: run the first branch.
  if (exprValue) {
    stmtCompletion = yield* Evaluation(asBranch(node.consequent));
  } else {
    // 4.a. The condition is falsy: run the `else` branch.
    stmtCompletion = yield* Evaluation(asBranch(node.alternate!));
  }
  // 5. End as the branch did. If that has no value, the `if` is worth undefined.
  return UpdateEmpty(stmtCompletion, undefined);
}

/**
 * `IfStatement : if ( Expression ) Statement`
 * @spec 14.6.2 https://tc39.es/ecma262/#sec-if-statement-runtime-semantics-evaluation [2]
 */
export function* Evaluation_If(node: IfStatement): Evaluating<CompletionRecord> {
  // 1-2. Evaluate the condition, and see whether it is truthy.
  const exprValue = ToBoolean(GetValue(yield* Evaluation(node.test)));
  // 3. The condition is falsy: skip the branch.
  if (!exprValue) return NormalCompletion(undefined);
  // 4. Run the branch.
  const stmtCompletion = yield* Evaluation(asBranch(node.consequent));
  // 5. End as the branch did. If that has no value, the `if` is worth undefined.
  return UpdateEmpty(stmtCompletion, undefined);
}

/**
 * `ContinueStatement : continue ;`
 * @spec 14.8.2 https://tc39.es/ecma262/#sec-continue-statement-runtime-semantics-evaluation [1]
 */
export function* Evaluation_Continue(): Evaluating<CompletionRecord> {
  // 1. Skip to the next turn of the innermost loop.
  return new CompletionRecord('continue', EMPTY, EMPTY);
}

/**
 * `ContinueStatement : continue LabelIdentifier ;`
 * @spec 14.8.2 https://tc39.es/ecma262/#sec-continue-statement-runtime-semantics-evaluation [2]
 */
export function* Evaluation_ContinueLabel({ name }: Identifier): Evaluating<CompletionRecord> {
  // 1-2. Skip to the next turn of the loop that has this label.
  return new CompletionRecord('continue', EMPTY, name);
}

/**
 * `BreakStatement : break ;`
 * @spec 14.9.2 https://tc39.es/ecma262/#sec-break-statement-runtime-semantics-evaluation [1]
 */
export function* Evaluation_Break(): Evaluating<CompletionRecord> {
  // 1. Leave the innermost loop or `switch`.
  return new CompletionRecord('break', EMPTY, EMPTY);
}

/**
 * `BreakStatement : break LabelIdentifier ;`
 * @spec 14.9.2 https://tc39.es/ecma262/#sec-break-statement-runtime-semantics-evaluation [2]
 */
export function* Evaluation_BreakLabel({ name }: Identifier): Evaluating<CompletionRecord> {
  // 1-2. Leave the statement that has this label.
  return new CompletionRecord('break', EMPTY, name);
}

/**
 * `ReturnStatement : return ;`
 * @spec 14.10.1 https://tc39.es/ecma262/#sec-return-statement-runtime-semantics-evaluation [1]
 */
export function* Evaluation_Return(): Evaluating<CompletionRecord> {
  // 1. Leave the function with undefined.
  return ReturnCompletion(undefined);
}

/**
 * `ReturnStatement : return Expression ;`
 * @spec 14.10.1 https://tc39.es/ecma262/#sec-return-statement-runtime-semantics-evaluation [2]
 */
export function* Evaluation_ReturnValue(argument: Expression): Evaluating<CompletionRecord> {
  // 1-2. Evaluate the value now, before any `finally` runs.
  let exprValue = GetValue(yield* Evaluation(argument));
  // 3. An async generator awaits the value that it returns.
  if (GetGeneratorKind() === 'async') exprValue = yield* Await(exprValue);
  // 4. Leave the function with that value.
  return ReturnCompletion(exprValue);
}

/**
 * `WithStatement : with ( Expression ) Statement`
 * @spec 14.11.2 https://tc39.es/ecma262/#sec-with-statement-runtime-semantics-evaluation
 */
export function* Evaluation_With(node: WithStatement): Evaluating<CompletionRecord> {
  const context = running();
  // 1-2. Evaluate the object. A primitive is wrapped, and null or undefined throws.
  const value = GetValue(yield* Evaluation(node.object));
  at(node.object.start, node.object);
  if (isNullish(value)) throw nullishError(context, "enter the 'with' statement", value);
  const obj = ToObject(value);
  // 3-5. Enter a scope whose variables are the object's properties.
  const oldEnv = context.lexicalEnvironment;
  context.lexicalEnvironment = NewObjectEnvironment(obj, true, oldEnv);
  // 6. Run the body.
  const stmtCompletion = yield* Completion(Evaluation(node.body));
  // 7-8. Leave the scope, and end as the body did.
  context.lexicalEnvironment = oldEnv;
  return UpdateEmpty(stmtCompletion, undefined);
}

/**
 * `ThrowStatement : throw Expression ;`
 * @spec 14.14.1 https://tc39.es/ecma262/#sec-throw-statement-runtime-semantics-evaluation
 */
export function* Evaluation_Throw(node: ThrowStatement): Evaluating<never> {
  // 1-2. Evaluate what is to be thrown, which may be any value.
  const exprValue = GetValue(yield* Evaluation(node.argument));
  at(node.start);
  // 3. Throw the expression's value.
  throw new ThrowCompletion(exprValue);
}

/**
 * `DebuggerStatement : debugger ;`
 * @spec 14.16.1 https://tc39.es/ecma262/#sec-debugger-statement-runtime-semantics-evaluation
 */
export function* Evaluation_Debugger(): Evaluating<CompletionRecord> {
  // 1-1.b. Never: this engine has no debugger to stop in.
  // 2. With no debugger, the statement does nothing.
  return EMPTY_COMPLETION;
}
