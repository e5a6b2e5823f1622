import type * as ast from '../parser/nodes.ts';

export function hasUseStrict(statements: readonly ast.ModuleItem[]): boolean {
  for (const statement of statements) {
    if (statement.type !== 'ExpressionStatement' || statement.directive === undefined) break;
    if (statement.directive === 'use strict') return true;
  }
  return false;
}
