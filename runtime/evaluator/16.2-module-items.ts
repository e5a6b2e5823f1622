import { GetValue, type Value } from '../../abstract-ops/index.ts';
import { DEFAULT_EXPORT_NAME } from '../../compiler/parser/8.2-scope-analysis.ts';
import type {
  AnonymousClassDeclaration,
  ClassDeclaration,
  Declaration,
  Expression,
  ImportDeclaration,
  ModuleDeclaration,
  ModuleItem,
  Program,
} from '../../compiler/parser/nodes.ts';
import {
  type CompletionRecord,
  EMPTY,
  EMPTY_COMPLETION,
  NormalCompletion,
  UpdateEmpty,
} from './6.2.4-completion-records.ts';
import { NamedEvaluation } from './8.4.5-named-evaluation.ts';
import { InitializeBoundName } from './8.6.2-binding-initialization.ts';
import { evaluateHoistableDeclaration } from './14.1-statement-semantics.ts';
import { evaluateAllButLast } from './14.2-block.ts';
import { BindingClassDeclarationEvaluation } from './15.7-class-definitions.ts';
import { running } from './context.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation } from './evaluation.ts';
import { IsAnonymousFunctionDefinition } from './static-semantics/8.4-function-name-inference.ts';
import { BoundNames } from './static-semantics/index.ts';
import type { HoistableDeclaration } from './static-semantics/productions.ts';

export function evaluateModule({ body }: Program): Evaluating<CompletionRecord> {
  return body.length === 0 ? Evaluation_EmptyModule() : Evaluation_ModuleBody(body);
}

/**
 * `Module : [empty]`
 * @spec 16.2.1.14 https://tc39.es/ecma262/#sec-module-semantics-runtime-semantics-evaluation [1]
 */
function* Evaluation_EmptyModule(): Evaluating<CompletionRecord> {
  // 1. The module has nothing to run.
  return NormalCompletion(undefined);
}

/**
 * `ModuleBody : ModuleItemList`
 * @spec 16.2.1.14 https://tc39.es/ecma262/#sec-module-semantics-runtime-semantics-evaluation [2]
 */
function* Evaluation_ModuleBody(list: readonly ModuleItem[]): Evaluating<CompletionRecord> {
  // 1. Run the module's items.
  const result = yield* list.length === 1 ? Evaluation(list[0]) : Evaluation_ModuleItemList(list);
  // 2-2.a. No item had a value, so the module is worth undefined.
  if (result.type === 'normal' && result.value === EMPTY) return NormalCompletion(undefined);
  // 3. End as the items did.
  return result;
}

/**
 * `ModuleItemList : ModuleItemList ModuleItem`
 * @spec 16.2.1.14 https://tc39.es/ecma262/#sec-module-semantics-runtime-semantics-evaluation [3]
 */
function* Evaluation_ModuleItemList(list: readonly ModuleItem[]): Evaluating<CompletionRecord> {
  // 1. Run the earlier items.
  const sl = yield* evaluateAllButLast(list);
  // 2. Run the last item.
  const s = yield* Evaluation(list[list.length - 1]);
  // 3. The list's value is that of the last item that has one.
  return UpdateEmpty(s, sl.value);
}

/**
 * `ModuleItem : ImportDeclaration`
 * @spec 16.2.1.14 https://tc39.es/ecma262/#sec-module-semantics-runtime-semantics-evaluation [4]
 */
export function* Evaluation_ImportDeclaration(): Evaluating<CompletionRecord> {
  // 1. Nothing happens here: imports were bound before the module began to run.
  return EMPTY_COMPLETION;
}

export function evaluateExport(
  node: Exclude<ModuleDeclaration, ImportDeclaration>,
): Evaluating<CompletionRecord> {
  if (node.type === 'ExportAllDeclaration' || node.declaration === null)
    return Evaluation_ExportNames();
  if (node.type === 'ExportNamedDeclaration') {
    const declaration = node.declaration!;
    const isVar = declaration.type === 'VariableDeclaration' && declaration.kind === 'var';
    return isVar
      ? Evaluation_ExportVariables(declaration)
      : Evaluation_ExportDeclaration(declaration);
  }
  const { declaration } = node;
  if (declaration.type === 'FunctionDeclaration')
    return Evaluation_ExportDefaultFunction(declaration);
  if (declaration.type === 'ClassDeclaration') return Evaluation_ExportDefaultClass(declaration);
  return Evaluation_ExportDefaultExpression(declaration);
}

/**
 * `ExportDeclaration : export ExportFromClause FromClause WithClause? ;`
 * `ExportDeclaration : export NamedExports ;`
 * @spec 16.2.3.7 https://tc39.es/ecma262/#sec-exports-runtime-semantics-evaluation [1]
 */
function* Evaluation_ExportNames(): Evaluating<CompletionRecord> {
  // 1. Nothing happens here: exported names were resolved before the module began to run.
  return EMPTY_COMPLETION;
}

/**
 * `ExportDeclaration : export VariableStatement`
 * @spec 16.2.3.7 https://tc39.es/ecma262/#sec-exports-runtime-semantics-evaluation [2]
 */
function* Evaluation_ExportVariables(statement: Declaration): Evaluating<CompletionRecord> {
  // 1. Run the `var` statement, as if it were not exported.
  return yield* Evaluation(statement);
}

/**
 * `ExportDeclaration : export Declaration`
 * @spec 16.2.3.7 https://tc39.es/ecma262/#sec-exports-runtime-semantics-evaluation [3]
 */
function* Evaluation_ExportDeclaration(declaration: Declaration): Evaluating<CompletionRecord> {
  // 1. Run the declaration, as if it were not exported.
  return yield* Evaluation(declaration);
}

/**
 * `ExportDeclaration : export default HoistableDeclaration`
 * @spec 16.2.3.7 https://tc39.es/ecma262/#sec-exports-runtime-semantics-evaluation [4]
 */
function* Evaluation_ExportDefaultFunction(
  declaration: HoistableDeclaration,
): Evaluating<CompletionRecord> {
  // 1. Pass the declaration of a function that was made when the module was linked.
  return yield* evaluateHoistableDeclaration(declaration);
}

/**
 * `ExportDeclaration : export default ClassDeclaration`
 * @spec 16.2.3.7 https://tc39.es/ecma262/#sec-exports-runtime-semantics-evaluation [5]
 */
function* Evaluation_ExportDefaultClass(
  declaration: ClassDeclaration | AnonymousClassDeclaration,
): Evaluating<CompletionRecord> {
  // 1-2. Define the class, and take the name that it binds.
  const value = yield* BindingClassDeclarationEvaluation(declaration);
  const [className] = BoundNames(declaration);
  // 3. The class has no name of its own.
  if (className === DEFAULT_EXPORT_NAME) {
    // 3.a-3.b. Store it in the hidden binding behind the default export.
    InitializeBoundName(DEFAULT_EXPORT_NAME, value, running().lexicalEnvironment);
  }
  // 4. An export has no value.
  return EMPTY_COMPLETION;
}

/**
 * `ExportDeclaration : export default AssignmentExpression ;`
 * @spec 16.2.3.7 https://tc39.es/ecma262/#sec-exports-runtime-semantics-evaluation [6]
 */
function* Evaluation_ExportDefaultExpression(expression: Expression): Evaluating<CompletionRecord> {
  let value: Value;
  // 1-1.a. The value is an anonymous function, which is named "default".
  if (IsAnonymousFunctionDefinition(expression)) {
    value = yield* NamedEvaluation(expression, 'default');
  } else {
    // 2.a-2.b. Evaluate the value, once. It is no live view of a variable.
    value = GetValue(yield* Evaluation(expression));
  }
  // 3-5. Store it in the hidden binding behind the default export.
  InitializeBoundName(DEFAULT_EXPORT_NAME, value, running().lexicalEnvironment);
  return EMPTY_COMPLETION;
}
