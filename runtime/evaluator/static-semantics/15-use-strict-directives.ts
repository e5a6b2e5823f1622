import type * as ast from '../../../compiler/parser/nodes.ts';
import { hasUseStrictDirective } from './productions.ts';

/** Whether a function makes itself strict. It may also be strict because the code around it is. */
export function bodyContainsUseStrict(func: ast.FunctionNode): boolean {
  if (func.type !== 'ArrowFunctionExpression') return FunctionBodyContainsUseStrict(func.body);
  if (func.body.type !== 'BlockStatement') return ConciseBodyContainsUseStrict_ExpressionBody();
  return ConciseBodyContainsUseStrict_FunctionBody(func.body);
}

/**
 * `FunctionBody : FunctionStatementList`
 * @spec 15.2.2 https://tc39.es/ecma262/#sec-static-semantics-functionbodycontainsusestrict
 */
function FunctionBodyContainsUseStrict(node: ast.BlockStatement): boolean {
  // 1. One of the strings that open the body is "use strict".
  if (hasUseStrictDirective(node.body)) return true;
  // 2. The body does not ask for strict mode.
  return false;
}

/**
 * `ConciseBody : ExpressionBody`
 * The same goes for an async arrow function.
 * @spec 15.3.2 https://tc39.es/ecma262/#sec-static-semantics-concisebodycontainsusestrict [1]
 * @spec 15.9.2 https://tc39.es/ecma262/#sec-static-semantics-asyncconcisebodycontainsusestrict [1]
 */
function ConciseBodyContainsUseStrict_ExpressionBody(): boolean {
  // 1. An expression has no place for a directive.
  return false;
}

/**
 * `ConciseBody : { FunctionBody }`
 * The same goes for an async arrow function.
 * @spec 15.3.2 https://tc39.es/ecma262/#sec-static-semantics-concisebodycontainsusestrict [2]
 * @spec 15.9.2 https://tc39.es/ecma262/#sec-static-semantics-asyncconcisebodycontainsusestrict [2]
 */
function ConciseBodyContainsUseStrict_FunctionBody(node: ast.BlockStatement): boolean {
  // 1. A body in braces is like that of any other function.
  return FunctionBodyContainsUseStrict(node);
}
