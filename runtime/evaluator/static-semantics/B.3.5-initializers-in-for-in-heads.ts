// Sloppy code may give the variable of `for`-`in` a first value, as in `for (var key = 0 in object)`.
import type * as ast from '../../../compiler/parser/nodes.ts';
import { BoundNames } from './8.2.1-bound-names.ts';
import { varNamesOfStatement } from './8.2.8-var-declared-names.ts';
import { varDeclarationsOfStatement } from './8.2.9-var-scoped-declarations.ts';
import { listConcatenation } from './lists.ts';
import type { Names, VarScopedDeclaration } from './productions.ts';

/**
 * `BindingIdentifier : Identifier`
 * @spec B.3.5 https://tc39.es/ecma262/#sec-initializers-in-forin-statement-heads [4]
 */
export function IsDestructuring_BindingIdentifier(): boolean {
  // 1. A loop variable with a first value is always a plain name.
  return false;
}

/**
 * `ForInOfStatement : for ( var BindingIdentifier Initializer in Expression ) Statement`
 * @spec B.3.5 https://tc39.es/ecma262/#sec-initializers-in-forin-statement-heads [5]
 */
export function VarDeclaredNames_ForInWithInitializer(
  binding: ast.VariableDeclarator,
  body: ast.Statement,
): Names {
  // 1. Find the name of the loop's variable.
  const names1 = BoundNames(binding.id);
  // 2. Find the variable names in its body.
  const names2 = varNamesOfStatement(body);
  // 3. Join them in source order.
  return listConcatenation(names1, names2);
}

/**
 * `ForInOfStatement : for ( var BindingIdentifier Initializer in Expression ) Statement`
 * @spec B.3.5 https://tc39.es/ecma262/#sec-initializers-in-forin-statement-heads [6]
 */
export function VarScopedDeclarations_ForInWithInitializer(
  binding: ast.VariableDeclarator,
  body: ast.Statement,
): readonly VarScopedDeclaration[] {
  // 1. The loop's head has one declaration.
  const decls1 = [binding];
  // 2. Find the variable declarations in its body.
  const decls2 = varDeclarationsOfStatement(body);
  // 3. Join them in source order.
  return listConcatenation(decls1, decls2);
}
