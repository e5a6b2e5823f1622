// Evaluation is defined piece by piece, one algorithm for each production. This chooses among them.
import { chargeSteps, type Reference, type Value } from '../../abstract-ops/index.ts';
import type { Expression, ModuleItem } from '../../compiler/parser/nodes.ts';
import type { CompletionRecord } from './6.2.4-completion-records.ts';
import { evaluateBinary } from './13-arithmetic-operators.ts';
import {
  evaluateLogical,
  Evaluation_Comma,
  Evaluation_Conditional,
} from './13-logical-conditional-and-comma.ts';
import { Evaluation_IdentifierReference } from './13.1-identifiers.ts';
import { evaluateLiteral, Evaluation_This } from './13.2-primary-expressions.ts';
import { evaluateArrayLiteral } from './13.2.4-array-initializer.ts';
import { evaluateObjectLiteral } from './13.2.5-object-initializer.ts';
import { evaluateTemplate } from './13.2.8-template-literals.ts';
import {
  evaluateCallExpression,
  evaluateNewExpression,
  Evaluation_TaggedTemplate,
} from './13.3-calls.ts';
import { evaluateImport, evaluateMetaProperty } from './13.3-import-calls-and-meta-properties.ts';
import { evaluateMember } from './13.3-property-accessors.ts';
import { Evaluation_OptionalExpression } from './13.3.9-optional-chains.ts';
import { evaluateUpdate } from './13.4-update-expressions.ts';
import { evaluateUnary } from './13.5-unary-operators.ts';
import { evaluateAssignment } from './13.15.2-assignment-operators.ts';
import {
  Evaluation_Break,
  Evaluation_BreakLabel,
  Evaluation_Continue,
  Evaluation_ContinueLabel,
  Evaluation_Debugger,
  Evaluation_EmptyStatement,
  Evaluation_ExpressionStatement,
  Evaluation_If,
  Evaluation_IfElse,
  Evaluation_Return,
  Evaluation_ReturnValue,
  Evaluation_Throw,
  Evaluation_With,
} from './14-simple-statements.ts';
import {
  evaluateHoistableDeclaration,
  Evaluation_BreakableStatement,
} from './14.1-statement-semantics.ts';
import { Evaluation_Block, Evaluation_EmptyBlock } from './14.2-block.ts';
import { evaluateDeclaration } from './14.3-declarations.ts';
import { Evaluation_LabelledStatement } from './14.13-labelled-statements.ts';
import { evaluateTry } from './14.15-try.ts';
import { evaluateFunctionExpression } from './15.2-function-definitions.ts';
import { Evaluation_ArrowFunction } from './15.3-arrow-functions.ts';
import { evaluateYield } from './15.5.5-yield-expressions.ts';
import {
  Evaluation_AnonymousClassExpression,
  Evaluation_ClassDeclaration,
  Evaluation_NamedClassExpression,
} from './15.7-class-definitions.ts';
import { Evaluation_Await } from './15.8-async-functions.ts';
import { Evaluation_AsyncArrowFunction } from './15.9-async-arrow-functions.ts';
import { evaluateExport, Evaluation_ImportDeclaration } from './16.2-module-items.ts';
import { running } from './context.ts';
import { type Evaluating, nested } from './driver.ts';

/** What an expression evaluates to. */
export type Operand = Reference | Value;

export function Evaluation(node: Expression): Evaluating<Operand>;
export function Evaluation(node: ModuleItem): Evaluating<CompletionRecord>;
export function Evaluation(node: Expression | ModuleItem): Evaluating<Operand | CompletionRecord> {
  // Probe during: evaluation(node)
  chargeSteps(1);
  running().holdings?.begin(node);
  return nested(node, chooseAlgorithm(node));
}

function chooseAlgorithm(node: Expression | ModuleItem): Evaluating<Operand | CompletionRecord> {
  switch (node.type) {
    // Expressions
    case 'Identifier':
      return Evaluation_IdentifierReference(node);
    case 'ThisExpression':
      return Evaluation_This(node);
    case 'Literal':
      return evaluateLiteral(node);
    case 'ArrayExpression':
      return evaluateArrayLiteral(node);
    case 'ObjectExpression':
      return evaluateObjectLiteral(node);
    case 'TemplateLiteral':
      return evaluateTemplate(node);
    case 'MemberExpression':
      return evaluateMember(node);
    case 'NewExpression':
      return evaluateNewExpression(node);
    case 'CallExpression':
      return evaluateCallExpression(node);
    case 'ChainExpression':
      return Evaluation_OptionalExpression(node.expression);
    case 'ImportExpression':
      return evaluateImport(node);
    case 'TaggedTemplateExpression':
      return Evaluation_TaggedTemplate(node);
    case 'MetaProperty':
      return evaluateMetaProperty(node);
    case 'UpdateExpression':
      return evaluateUpdate(node);
    case 'UnaryExpression':
      return evaluateUnary(node);
    case 'BinaryExpression':
      return evaluateBinary(node);
    case 'LogicalExpression':
      return evaluateLogical(node);
    case 'ConditionalExpression':
      return Evaluation_Conditional(node);
    case 'AssignmentExpression':
      return evaluateAssignment(node);
    case 'SequenceExpression':
      return Evaluation_Comma(node);
    case 'FunctionExpression':
      return evaluateFunctionExpression(node);
    case 'ArrowFunctionExpression':
      return node.async ? Evaluation_AsyncArrowFunction(node) : Evaluation_ArrowFunction(node);
    case 'ClassExpression':
      return node.id
        ? Evaluation_NamedClassExpression(node)
        : Evaluation_AnonymousClassExpression(node);
    case 'YieldExpression':
      return evaluateYield(node);
    case 'AwaitExpression':
      return Evaluation_Await(node);

    // Statements and declarations
    case 'FunctionDeclaration':
      return evaluateHoistableDeclaration(node);
    case 'DoWhileStatement':
    case 'WhileStatement':
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'SwitchStatement':
      return Evaluation_BreakableStatement(node);
    case 'BlockStatement':
      return node.body.length === 0 ? Evaluation_EmptyBlock() : Evaluation_Block(node);
    case 'VariableDeclaration':
      return evaluateDeclaration(node);
    case 'EmptyStatement':
      return Evaluation_EmptyStatement();
    case 'ExpressionStatement':
      return Evaluation_ExpressionStatement(node);
    case 'IfStatement':
      return node.alternate ? Evaluation_IfElse(node) : Evaluation_If(node);
    case 'ContinueStatement':
      return node.label ? Evaluation_ContinueLabel(node.label) : Evaluation_Continue();
    case 'BreakStatement':
      return node.label ? Evaluation_BreakLabel(node.label) : Evaluation_Break();
    case 'ReturnStatement':
      return node.argument ? Evaluation_ReturnValue(node.argument) : Evaluation_Return();
    case 'WithStatement':
      return Evaluation_With(node);
    case 'LabeledStatement':
      return Evaluation_LabelledStatement(node);
    case 'ThrowStatement':
      return Evaluation_Throw(node);
    case 'TryStatement':
      return evaluateTry(node);
    case 'DebuggerStatement':
      return Evaluation_Debugger();
    case 'ClassDeclaration':
      return Evaluation_ClassDeclaration(node);

    // Module items
    case 'ImportDeclaration':
      return Evaluation_ImportDeclaration();
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return evaluateExport(node);
  }
}
