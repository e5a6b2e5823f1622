import type * as ast from '../../../compiler/parser/nodes.ts';
import type { LexicallyScopedDeclaration } from './productions.ts';

/**
 * `HoistableDeclaration : FunctionDeclaration`
 * The same goes for every other kind of declaration.
 * @spec 8.2.2 https://tc39.es/ecma262/#sec-static-semantics-declarationpart [1]
 * @spec 8.2.2 https://tc39.es/ecma262/#sec-static-semantics-declarationpart [2]
 * @spec 8.2.2 https://tc39.es/ecma262/#sec-static-semantics-declarationpart [3]
 * @spec 8.2.2 https://tc39.es/ecma262/#sec-static-semantics-declarationpart [4]
 * @spec 8.2.2 https://tc39.es/ecma262/#sec-static-semantics-declarationpart [5]
 * @spec 8.2.2 https://tc39.es/ecma262/#sec-static-semantics-declarationpart [6]
 */
export function DeclarationPart<Declaration extends LexicallyScopedDeclaration>(
  node: Declaration,
): Declaration {
  // 1. The tree has no node around a declaration, so there is nothing to unwrap.
  return node;
}

/** Whether the names that a declaration binds can never be assigned to. */
export function IsConstantDeclaration(node: LexicallyScopedDeclaration): boolean {
  if (node.type !== 'VariableDeclaration') return IsConstantDeclaration_Mutable();
  if (node.kind === 'using' || node.kind === 'await using') return IsConstantDeclaration_Constant();
  return IsConstantDeclaration_LexicalDeclaration(node);
}

/**
 * `LexicalDeclaration : LetOrConst BindingList ;`
 * @spec 8.2.3 https://tc39.es/ecma262/#sec-static-semantics-isconstantdeclaration [1]
 */
function IsConstantDeclaration_LexicalDeclaration({ kind }: ast.VariableDeclaration): boolean {
  // 1. The keyword decides.
  return kind === 'const' ? IsConstantDeclaration_Constant() : IsConstantDeclaration_Mutable();
}

/**
 * `LetOrConst : let`
 * The same goes for functions, classes and exports.
 * @spec 8.2.3 https://tc39.es/ecma262/#sec-static-semantics-isconstantdeclaration [2]
 * @spec 8.2.3 https://tc39.es/ecma262/#sec-static-semantics-isconstantdeclaration [5]
 * @spec 8.2.3 https://tc39.es/ecma262/#sec-static-semantics-isconstantdeclaration [6]
 * @spec 8.2.3 https://tc39.es/ecma262/#sec-static-semantics-isconstantdeclaration [7]
 */
function IsConstantDeclaration_Mutable(): boolean {
  // 1. Only `const` and `using` declare constants.
  return false;
}

/**
 * `LetOrConst : const`
 * The same goes for `using` and `await using`.
 * @spec 8.2.3 https://tc39.es/ecma262/#sec-static-semantics-isconstantdeclaration [3]
 * @spec 8.2.3 https://tc39.es/ecma262/#sec-static-semantics-isconstantdeclaration [4]
 */
function IsConstantDeclaration_Constant(): boolean {
  // 1. `const` and `using` declare constants.
  return true;
}

/** Whether a declaration's values are disposed of when its scope ends, with or without `await`. */
export function IsUsingDeclaration(node: ast.Declaration): boolean {
  const isUsing =
    node.type === 'VariableDeclaration' && (node.kind === 'using' || node.kind === 'await using');
  return isUsing ? IsUsingDeclaration_Using() : IsUsingDeclaration_Other();
}

/**
 * `LexicalDeclaration : LetOrConst BindingList ;`
 * The same goes for functions, classes, and `let` or `const` in the head of a loop.
 * @spec 8.2.4 https://tc39.es/ecma262/#sec-static-semantics-isusingdeclaration [1]
 * @spec 8.2.4 https://tc39.es/ecma262/#sec-static-semantics-isusingdeclaration [3]
 * @spec 8.2.4 https://tc39.es/ecma262/#sec-static-semantics-isusingdeclaration [5]
 * @spec 8.2.4 https://tc39.es/ecma262/#sec-static-semantics-isusingdeclaration [6]
 */
function IsUsingDeclaration_Other(): boolean {
  // 1. This declaration leaves nothing to dispose of.
  return false;
}

/**
 * `UsingDeclaration : using BindingList ;`
 * The same goes for `await using`, and for either in the head of a loop.
 * @spec 8.2.4 https://tc39.es/ecma262/#sec-static-semantics-isusingdeclaration [2]
 * @spec 8.2.4 https://tc39.es/ecma262/#sec-static-semantics-isusingdeclaration [4]
 */
function IsUsingDeclaration_Using(): boolean {
  // 1. Both `using` and `await using` leave a value to dispose of.
  return true;
}

/** Whether the disposal of a declaration's values is awaited. */
export function IsAwaitUsingDeclaration(node: ast.Declaration): boolean {
  const isAwaitUsing = node.type === 'VariableDeclaration' && node.kind === 'await using';
  return isAwaitUsing ? IsAwaitUsingDeclaration_AwaitUsing() : IsAwaitUsingDeclaration_Other();
}

/**
 * `LexicalDeclaration : LetOrConst BindingList ;`
 * The same goes for every other declaration but `await using`.
 * @spec 8.2.5 https://tc39.es/ecma262/#sec-static-semantics-isawaitusingdeclaration [1]
 * @spec 8.2.5 https://tc39.es/ecma262/#sec-static-semantics-isawaitusingdeclaration [2]
 * @spec 8.2.5 https://tc39.es/ecma262/#sec-static-semantics-isawaitusingdeclaration [4]
 * @spec 8.2.5 https://tc39.es/ecma262/#sec-static-semantics-isawaitusingdeclaration [5]
 * @spec 8.2.5 https://tc39.es/ecma262/#sec-static-semantics-isawaitusingdeclaration [7]
 * @spec 8.2.5 https://tc39.es/ecma262/#sec-static-semantics-isawaitusingdeclaration [8]
 */
function IsAwaitUsingDeclaration_Other(): boolean {
  // 1. This declaration leaves no disposal to await.
  return false;
}

/**
 * `AwaitUsingDeclaration : CoverAwaitExpressionAndAwaitUsingDeclarationHead BindingList ;`
 * The same goes for the head of a loop.
 * @spec 8.2.5 https://tc39.es/ecma262/#sec-static-semantics-isawaitusingdeclaration [3]
 * @spec 8.2.5 https://tc39.es/ecma262/#sec-static-semantics-isawaitusingdeclaration [6]
 */
function IsAwaitUsingDeclaration_AwaitUsing(): boolean {
  // 1. `await using` leaves a disposal to await.
  return true;
}
