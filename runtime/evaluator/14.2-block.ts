import {
  chargeSteps,
  type DeclarativeEnvironment,
  NewDeclarativeEnvironment,
} from '../../abstract-ops/index.ts';
import type { BlockStatement, ModuleItem, SwitchStatement } from '../../compiler/parser/nodes.ts';
import {
  Completion,
  type CompletionRecord,
  EMPTY_COMPLETION,
  propagate,
  UpdateEmpty,
} from './6.2.4-completion-records.ts';
import { InstantiateFunctionObject } from './8.6.1-instantiate-function-object.ts';
import { disposeScope } from './cleanup.ts';
import { running } from './context.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation } from './evaluation.ts';
import { IsConstantDeclaration } from './static-semantics/8.2-kinds-of-declaration.ts';
import { BoundNames, LexicallyScopedDeclarations } from './static-semantics/index.ts';

/**
 * `Block : { }`
 * @spec 14.2.2 https://tc39.es/ecma262/#sec-block-runtime-semantics-evaluation [1]
 */
export function* Evaluation_EmptyBlock(): Evaluating<CompletionRecord> {
  // 1. An empty block does nothing, and has no value.
  return EMPTY_COMPLETION;
}

/**
 * `Block : { StatementList }`
 * @spec 14.2.2 https://tc39.es/ecma262/#sec-block-runtime-semantics-evaluation [2]
 */
export function* Evaluation_Block(node: BlockStatement): Evaluating<CompletionRecord> {
  const context = running();
  // 1-2. Make a new scope, each time the block is entered.
  const oldEnv = context.lexicalEnvironment;
  const blockEnv = NewDeclarativeEnvironment(oldEnv);
  // 3. Create the block's `let`, `const`, `class` and function bindings, before any statement runs.
  BlockDeclarationInstantiation(node, blockEnv);
  // 4-5. Run the statements in that scope.
  context.lexicalEnvironment = blockEnv;
  let blockValue = yield* Completion(evaluateStatementList(node.body));
  // 6. Dispose of what `using` declared, however the block ended.
  blockValue = yield* disposeScope(blockEnv, blockValue);
  // 7-8. Leave the scope, and end as the statements did.
  context.lexicalEnvironment = oldEnv;
  return propagate(blockValue);
}

/** Evaluation of a list of one statement or more. */
export function evaluateStatementList(list: readonly ModuleItem[]): Evaluating<CompletionRecord> {
  return list.length === 1 ? Evaluation(list[0]) : Evaluation_StatementList(list);
}

/**
 * `StatementList : StatementList StatementListItem`
 * @spec 14.2.2 https://tc39.es/ecma262/#sec-block-runtime-semantics-evaluation [3]
 */
function* Evaluation_StatementList(list: readonly ModuleItem[]): Evaluating<CompletionRecord> {
  // 1. Run the earlier statements. A `break`, `continue` or `return` among them skips the rest.
  const sl = yield* evaluateAllButLast(list);
  if (sl.type !== 'normal') return sl;
  // 2. Run the last statement.
  const s = yield* Evaluation(list[list.length - 1]);
  // 3. The list's value is that of the last statement that has one.
  return UpdateEmpty(s, sl.value);
}

/** The text defines a list by recursion on all its items but the last. This takes them in a loop. */
export function* evaluateAllButLast(list: readonly ModuleItem[]): Evaluating<CompletionRecord> {
  let result = yield* Evaluation(list[0]);
  for (let index = 1; index < list.length - 1 && result.type === 'normal'; index++) {
    result = UpdateEmpty(yield* Evaluation(list[index]), result.value);
  }
  return result;
}

/**
 * Creates what a block or a `switch` declares, before its first statement runs.
 * @spec 14.2.3 https://tc39.es/ecma262/#sec-blockdeclarationinstantiation
 */
export function BlockDeclarationInstantiation(
  code: BlockStatement | SwitchStatement,
  envRecord: DeclarativeEnvironment,
): void {
  // 1-2. List the block's own declarations. A `var` is not one of them.
  const decls = LexicallyScopedDeclarations(code);
  const privateEnv = running().privateEnvironment;
  // 3. Create what each declaration binds.
  for (const decl of decls) {
    chargeSteps(1);
    // 3.a. Take each name that it binds.
    for (const name of BoundNames(decl)) {
      // 3.a.i-3.a.i.1. Create a constant, in its dead zone until its declaration runs.
      if (IsConstantDeclaration(decl)) {
        envRecord.CreateImmutableBinding(name, true);
      } else {
        // 3.a.ii.1. Host: this engine has Annex B's rule, by which sloppy code may declare a function twice.
        // 3.a.ii.1.a-3.a.ii.1.a.i. The name is new: create a variable, in its dead zone for now.
        if (!envRecord.HasBinding(name)) envRecord.CreateMutableBinding(name, false);
        // 3.a.ii.2.a. Never: only an engine without Annex B takes this step.
      }
    }
    // 3.b. This declares a function, which can be called from the start of the block.
    if (decl.type === 'FunctionDeclaration') {
      // 3.b.i-3.b.ii. Make the function.
      const [funcName] = BoundNames(decl);
      const funcObj = InstantiateFunctionObject(decl, envRecord, privateEnv);
      // 3.b.iii. Host: this engine has Annex B's rule, by which sloppy code may declare a function twice.
      // 3.b.iii.1-3.b.iii.1.a. It is the first function of its name: initialize the binding.
      if (!envRecord.bindings.get(funcName)!.isInitialized) {
        envRecord.InitializeBinding(funcName, funcObj);
      } else {
        // 3.b.iii.2.b. It replaces an earlier function of its name.
        envRecord.SetMutableBinding(funcName, funcObj, false);
      }
      // 3.b.iv.1. Never: only an engine without Annex B takes this step.
    }
  }
}
