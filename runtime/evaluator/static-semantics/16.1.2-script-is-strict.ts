import type * as ast from '../../../compiler/parser/nodes.ts';
import { hasUseStrictDirective, statementsOf } from './productions.ts';

/**
 * `Script : ScriptBody?`
 * @spec 16.1.2 https://tc39.es/ecma262/#sec-scriptisstrict
 */
export function ScriptIsStrict(script: ast.Program): boolean {
  // 1. One of the strings that open the script is "use strict".
  if (hasUseStrictDirective(statementsOf(script))) return true;
  // 2. The script does not ask for strict mode.
  return false;
}
