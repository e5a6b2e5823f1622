import {
  AddDisposableResource,
  chargeSteps,
  type DeclarativeEnvironment,
  type DisposeKind,
  GetValue,
  InitializeReferencedBinding,
  type Value,
} from '../../abstract-ops/index.ts';
import type {
  Expression,
  Identifier,
  Pattern,
  VariableDeclaration,
  VariableDeclarator,
} from '../../compiler/parser/nodes.ts';
import { type CompletionRecord, EMPTY_COMPLETION } from './6.2.4-completion-records.ts';
import { NamedEvaluation } from './8.4.5-named-evaluation.ts';
import { BindingInitialization } from './8.6.2-binding-initialization.ts';
import { ResolveBinding } from './9.4-execution-contexts.ts';
import { assignTo } from './13.15.2-assignment-operators.ts';
import { at, running } from './context.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation } from './evaluation.ts';
import { IsAnonymousFunctionDefinition } from './static-semantics/8.4-function-name-inference.ts';

export type DeclarationKind = 'normal' | DisposeKind;
type Declarators = readonly VariableDeclarator[];

export function evaluateDeclaration({
  kind,
  declarations,
}: VariableDeclaration): Evaluating<CompletionRecord> {
  if (kind === 'var') return Evaluation_VariableStatement(declarations);
  if (kind === 'using') return Evaluation_UsingDeclaration(declarations);
  return kind === 'await using'
    ? Evaluation_AwaitUsingDeclaration(declarations)
    : Evaluation_LexicalDeclaration(declarations);
}

/**
 * `LexicalDeclaration : LetOrConst BindingList ;`
 * @spec 14.3.1.2 https://tc39.es/ecma262/#sec-let-and-const-declarations-runtime-semantics-evaluation [1]
 */
function* Evaluation_LexicalDeclaration(list: Declarators): Evaluating<CompletionRecord> {
  // 1-2. Initialize the bindings, which have existed since their scope was entered.
  yield* BindingEvaluation(list, 'normal');
  return EMPTY_COMPLETION;
}

/**
 * `UsingDeclaration : using BindingList ;`
 * @spec 14.3.1.2 https://tc39.es/ecma262/#sec-let-and-const-declarations-runtime-semantics-evaluation [2]
 */
function* Evaluation_UsingDeclaration(list: Declarators): Evaluating<CompletionRecord> {
  // 1-2. Initialize the bindings, whose values will be disposed of when the scope ends.
  yield* BindingEvaluation(list, 'sync-dispose');
  return EMPTY_COMPLETION;
}

/**
 * `AwaitUsingDeclaration : CoverAwaitExpressionAndAwaitUsingDeclarationHead BindingList ;`
 * @spec 14.3.1.2 https://tc39.es/ecma262/#sec-let-and-const-declarations-runtime-semantics-evaluation [3]
 */
function* Evaluation_AwaitUsingDeclaration(list: Declarators): Evaluating<CompletionRecord> {
  // 1-2. Initialize the bindings, whose disposal will be awaited when the scope ends.
  yield* BindingEvaluation(list, 'async-dispose');
  return EMPTY_COMPLETION;
}

function BindingEvaluation(list: Declarators, kind: DeclarationKind): Evaluating<void> {
  return list.length === 1
    ? evaluateLexicalBinding(list[0], kind)
    : BindingEvaluation_List(list, kind);
}

function evaluateLexicalBinding(
  { id, init }: VariableDeclarator,
  kind: DeclarationKind,
): Evaluating<void> {
  if (id.type !== 'Identifier') return BindingEvaluation_Pattern(id, init!);
  return init === null
    ? BindingEvaluation_NameAlone(id)
    : BindingEvaluation_NameAndValue(id, init, kind);
}

/**
 * `BindingList : BindingList , LexicalBinding`
 * @spec 14.3.1.3 https://tc39.es/ecma262/#sec-bindingevaluation [1]
 */
function* BindingEvaluation_List(list: Declarators, kind: DeclarationKind): Evaluating<void> {
  // 1. Initialize the earlier bindings, from left to right.
  for (const binding of list.slice(0, -1)) yield* evaluateLexicalBinding(binding, kind);
  // 2. Initialize the last binding.
  yield* evaluateLexicalBinding(list.at(-1)!, kind);
}

/**
 * `LexicalBinding : BindingIdentifier`
 * @spec 14.3.1.3 https://tc39.es/ecma262/#sec-bindingevaluation [2]
 */
function* BindingEvaluation_NameAlone({ name }: Identifier): Evaluating<void> {
  // 2-3. A `let` with no value becomes undefined here, which ends its dead zone.
  InitializeReferencedBinding(ResolveBinding(name), undefined);
}

/**
 * `LexicalBinding : BindingIdentifier Initializer`
 * @spec 14.3.1.3 https://tc39.es/ecma262/#sec-bindingevaluation [3]
 */
function* BindingEvaluation_NameAndValue(
  id: Identifier,
  initializer: Expression,
  kind: DeclarationKind,
): Evaluating<void> {
  // 1-2. Find the binding, which is still in its dead zone.
  const bindingId = id.name;
  const lhs = ResolveBinding(bindingId);
  let value: Value;
  // 3-3.a. The value is an anonymous function, which takes the binding's name.
  if (IsAnonymousFunctionDefinition(initializer)) {
    value = yield* NamedEvaluation(initializer, bindingId);
  } else {
    // 4.a-4.b. Evaluate the value.
    value = GetValue(yield* Evaluation(initializer));
  }
  at(id.start);
  // 5. This is a `using` declaration.
  if (kind !== 'normal') {
    // 5.b-5.d. Note that the value must be disposed of when its scope ends.
    const base = lhs.base as DeclarativeEnvironment;
    AddDisposableResource(base.disposableResourceStack, value, kind);
  }
  // 6. Give the binding its value, which ends its dead zone.
  InitializeReferencedBinding(lhs, value);
}

/**
 * `LexicalBinding : BindingPattern Initializer`
 * @spec 14.3.1.3 https://tc39.es/ecma262/#sec-bindingevaluation [4]
 */
function* BindingEvaluation_Pattern(pattern: Pattern, initializer: Expression): Evaluating<void> {
  // 2-3. Evaluate the value.
  const value = GetValue(yield* Evaluation(initializer));
  // 4-5. Take the value apart, and initialize the pattern's names in the present scope.
  yield* BindingInitialization(pattern, value, running().lexicalEnvironment, initializer);
}

/**
 * `VariableStatement : var VariableDeclarationList ;`
 * @spec 14.3.2.1 https://tc39.es/ecma262/#sec-variable-statement-runtime-semantics-evaluation [1]
 */
function* Evaluation_VariableStatement(list: Declarators): Evaluating<CompletionRecord> {
  // 1-2. Assign to the variables, which have existed since their function or script began.
  yield* evaluateVariableDeclarations(list);
  return EMPTY_COMPLETION;
}

/** Evaluation of a VariableDeclarationList. */
export function evaluateVariableDeclarations(list: Declarators): Evaluating<void> {
  return list.length === 1 ? evaluateVariable(list[0]) : Evaluation_VariableDeclarationList(list);
}

function evaluateVariable({ id, init }: VariableDeclarator): Evaluating<void> {
  if (id.type !== 'Identifier') return Evaluation_VariablePattern(id, init!);
  return init === null ? Evaluation_VariableAlone() : Evaluation_VariableAndValue(id, init);
}

/**
 * `VariableDeclarationList : VariableDeclarationList , VariableDeclaration`
 * @spec 14.3.2.1 https://tc39.es/ecma262/#sec-variable-statement-runtime-semantics-evaluation [2]
 */
function* Evaluation_VariableDeclarationList(list: Declarators): Evaluating<void> {
  chargeSteps(list.length);
  // 1. Assign to the earlier variables, from left to right.
  for (const declaration of list.slice(0, -1)) yield* evaluateVariable(declaration);
  // 2. Assign to the last variable.
  yield* evaluateVariable(list.at(-1)!);
}

/**
 * `VariableDeclaration : BindingIdentifier`
 * @spec 14.3.2.1 https://tc39.es/ecma262/#sec-variable-statement-runtime-semantics-evaluation [3]
 */
function* Evaluation_VariableAlone(): Evaluating<void> {
  // 1. A `var` with no value does nothing here. The variable keeps what it has.
  return;
}

/**
 * `VariableDeclaration : BindingIdentifier Initializer`
 * @spec 14.3.2.1 https://tc39.es/ecma262/#sec-variable-statement-runtime-semantics-evaluation [4]
 */
function* Evaluation_VariableAndValue(id: Identifier, initializer: Expression): Evaluating<void> {
  // 1-2. Find the variable, as an assignment would.
  const bindingId = id.name;
  const lhs = ResolveBinding(bindingId);
  let value: Value;
  // 3-3.a. The value is an anonymous function, which takes the variable's name.
  if (IsAnonymousFunctionDefinition(initializer)) {
    value = yield* NamedEvaluation(initializer, bindingId);
  } else {
    // 4.a-4.b. Evaluate the value.
    value = GetValue(yield* Evaluation(initializer));
  }
  // 5-6. Assign it to the variable.
  assignTo(id, lhs, value);
}

/**
 * `VariableDeclaration : BindingPattern Initializer`
 * @spec 14.3.2.1 https://tc39.es/ecma262/#sec-variable-statement-runtime-semantics-evaluation [5]
 */
function* Evaluation_VariablePattern(pattern: Pattern, initializer: Expression): Evaluating<void> {
  // 1-2. Evaluate the value.
  const rightValue = GetValue(yield* Evaluation(initializer));
  // 3. Take the value apart, and assign to the pattern's variables.
  yield* BindingInitialization(pattern, rightValue, undefined, initializer);
}
