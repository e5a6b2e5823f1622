import type { JSObject } from '../../abstract-ops/index.ts';
import type {
  AnonymousClassDeclaration,
  ClassDeclaration,
  ClassExpression,
} from '../../compiler/parser/nodes.ts';
import { type CompletionRecord, EMPTY_COMPLETION } from './6.2.4-completion-records.ts';
import { InitializeBoundName } from './8.6.2-binding-initialization.ts';
import { ClassDefinitionEvaluation } from './15.7.14-class-definition-evaluation.ts';
import { running } from './context.ts';
import type { Evaluating } from './driver.ts';
import { textMatchedBy } from './syntax.ts';

/**
 * `ClassDeclaration : class BindingIdentifier ClassTail`
 * @spec 15.7.15 https://tc39.es/ecma262/#sec-runtime-semantics-bindingclassdeclarationevaluation [1]
 */
function* BindingClassDeclarationEvaluation_Named(node: ClassDeclaration): Evaluating<JSObject> {
  // 1-3. Define the class, under its declared name.
  const className = node.id.name;
  const value = yield* ClassDefinitionEvaluation(node, className, className, textMatchedBy(node));
  // 4-6. Initialize its binding in the present scope, which ends that name's dead zone.
  InitializeBoundName(className, value, running().lexicalEnvironment);
  return value;
}

/**
 * `ClassDeclaration : class ClassTail`
 * @spec 15.7.15 https://tc39.es/ecma262/#sec-runtime-semantics-bindingclassdeclarationevaluation [2]
 */
function* BindingClassDeclarationEvaluation_Default(
  node: AnonymousClassDeclaration,
): Evaluating<JSObject> {
  // 1-2. Define the class. An anonymous default export is named "default".
  return yield* ClassDefinitionEvaluation(node, undefined, 'default', textMatchedBy(node));
}

export function BindingClassDeclarationEvaluation(
  node: ClassDeclaration | AnonymousClassDeclaration,
): Evaluating<JSObject> {
  return node.id
    ? BindingClassDeclarationEvaluation_Named(node)
    : BindingClassDeclarationEvaluation_Default(node);
}

/**
 * `ClassDeclaration : class BindingIdentifier ClassTail`
 * @spec 15.7.16 https://tc39.es/ecma262/#sec-class-definitions-runtime-semantics-evaluation [1]
 */
export function* Evaluation_ClassDeclaration(node: ClassDeclaration): Evaluating<CompletionRecord> {
  // 1-2. Define the class only now. Unlike a function, it cannot be used before its declaration.
  yield* BindingClassDeclarationEvaluation(node);
  return EMPTY_COMPLETION;
}

/**
 * `ClassExpression : class ClassTail`
 * @spec 15.7.16 https://tc39.es/ecma262/#sec-class-definitions-runtime-semantics-evaluation [2]
 */
export function* Evaluation_AnonymousClassExpression(node: ClassExpression): Evaluating<JSObject> {
  // 1-2. Define a new class, whose name is empty.
  return yield* ClassDefinitionEvaluation(node, undefined, '', textMatchedBy(node));
}

/**
 * `ClassExpression : class BindingIdentifier ClassTail`
 * @spec 15.7.16 https://tc39.es/ecma262/#sec-class-definitions-runtime-semantics-evaluation [3]
 */
export function* Evaluation_NamedClassExpression(node: ClassExpression): Evaluating<JSObject> {
  // 1-3. Define a new class, whose name is bound only inside it.
  const className = node.id!.name;
  return yield* ClassDefinitionEvaluation(node, className, className, textMatchedBy(node));
}
