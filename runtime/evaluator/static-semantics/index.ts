/**
 * The questions that the evaluator asks about a program's text.
 *
 * The answers depend on the text alone, and are asked for at every call and on entering every block. So an
 * operation that has to walk the tree is exported in a form that does so once for each node, unseen by traces.
 */
import type * as ast from '../../../compiler/parser/nodes.ts';
import * as boundNames from './8.2.1-bound-names.ts';
import * as lexicalNames from './8.2.6-lexically-declared-names.ts';
import * as lexicalDeclarations from './8.2.7-lexically-scoped-declarations.ts';
import * as varNames from './8.2.8-var-declared-names.ts';
import * as varDeclarations from './8.2.9-var-scoped-declarations.ts';
import * as contains from './8.5-contains.ts';
import * as templates from './13.2.8-template-strings.ts';
import * as directives from './15-use-strict-directives.ts';
import * as parameters from './15.1-parameter-lists.ts';
import * as parameterExpressions from './15.1.2-contains-expression.ts';
import * as classes from './15.7-class-elements.ts';
import * as tailCalls from './15.10-tail-position-calls.ts';
import * as scripts from './16.1.2-script-is-strict.ts';
import * as blocks from './block-level-functions.ts';
import { remembered } from './remembered.ts';

export type {
  HoistableDeclaration,
  LexicallyScopedDeclaration,
  ScopeNode,
  VarScopedDeclaration,
} from './productions.ts';

// These look at one node, which costs less than remembering.
export {
  IsAwaitUsingDeclaration,
  IsConstantDeclaration,
  IsUsingDeclaration,
} from './8.2-kinds-of-declaration.ts';
export { IsAnonymousFunctionDefinition, IsIdentifierRef } from './8.4-function-name-inference.ts';
export { AssignmentTargetType } from './8.6-miscellaneous.ts';
export { IsComputedPropertyKey } from './13.2.5.2-computed-property-keys.ts';
export { IsDestructuring } from './14.7.5.2-is-destructuring.ts';
export { IsStatic } from './15.7-class-elements.ts';

export const BoundNames = remembered(boundNames.BoundNames);
export const LexicallyDeclaredNames = remembered(lexicalNames.LexicallyDeclaredNames);
export const LexicallyScopedDeclarations = remembered(
  lexicalDeclarations.LexicallyScopedDeclarations,
);
export const VarDeclaredNames = remembered(varNames.VarDeclaredNames);
export const VarScopedDeclarations = remembered(varDeclarations.VarScopedDeclarations);
export const containsTopLevelAwait = remembered(contains.containsTopLevelAwait);
export const ContainsExpression = remembered(parameterExpressions.ContainsExpression);
export const IsSimpleParameterList = remembered(parameters.IsSimpleParameterList);
export const ExpectedArgumentCount = remembered(parameters.ExpectedArgumentCount);
export const bodyContainsUseStrict = remembered(directives.bodyContainsUseStrict);
export const ConstructorMethod = remembered(classes.ConstructorMethod);
export const NonConstructorElements = remembered(classes.NonConstructorElements);
export const PrivateBoundIdentifiers = remembered(classes.PrivateBoundIdentifiers);
export const IsInTailPosition = remembered(tailCalls.IsInTailPosition);
export const ScriptIsStrict = remembered(scripts.ScriptIsStrict);
export const blockLevelFunctions = remembered(blocks.blockLevelFunctions);

const rawStrings = remembered((node: ast.TemplateLiteral) => templates.TemplateStrings(node, true));
const cookedStrings = remembered((node: ast.TemplateLiteral) =>
  templates.TemplateStrings(node, false),
);

export function TemplateStrings(
  node: ast.TemplateLiteral,
  raw: boolean,
): readonly (string | undefined)[] {
  return raw ? rawStrings(node) : cookedStrings(node);
}
