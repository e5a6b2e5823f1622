import type * as ast from '../parser/nodes.ts';
import {
  compileBreakOrContinue,
  compileExpressionStatement,
  compileIf,
  compileLabelled,
  compileReturn,
  compileThrow,
  compileWith,
} from './14-statements.ts';
import { compileBlock } from './14.2-block.ts';
import { compileVariableDeclaration } from './14.3-declarations.ts';
import { compileDoWhile, compileFor, compileWhile } from './14.7-iteration-statements.ts';
import { compileForIn, compileForOf } from './14.7.5-for-in-and-for-of.ts';
import { compileSwitch } from './14.12-switch.ts';
import { compileTry } from './14.15-try.ts';
import { compileFunctionDeclaration } from './15-functions.ts';
import { compileClassDeclaration } from './15.7-class-definitions.ts';
import { compileExport } from './16-scripts-and-modules.ts';
import type { Generator } from './generator.ts';

/**
 * Hands a statement to the code for its kind, with the labels written before it, if any. An empty
 * statement needs no code, and nor does `debugger`, since there is no debugger to stop in.
 * @spec 14.1.1 https://tc39.es/ecma262/#sec-statement-semantics-runtime-semantics-evaluation
 * @spec 14.4.1 https://tc39.es/ecma262/#sec-empty-statement-runtime-semantics-evaluation
 * @spec 14.16.1 https://tc39.es/ecma262/#sec-debugger-statement-runtime-semantics-evaluation
 * @compiled
 */
export function dispatchStatement(g: Generator, node: ast.ModuleItem, labels: string[]): void {
  switch (node.type) {
    case 'ExpressionStatement':
      return compileExpressionStatement(g, node);
    case 'VariableDeclaration':
      return compileVariableDeclaration(g, node);
    case 'FunctionDeclaration':
      return compileFunctionDeclaration(g, node);
    case 'ClassDeclaration':
      return compileClassDeclaration(g, node);
    case 'BlockStatement':
      return compileBlock(g, node);
    case 'IfStatement':
      return compileIf(g, node);
    case 'DoWhileStatement':
      return compileDoWhile(g, node, labels);
    case 'WhileStatement':
      return compileWhile(g, node, labels);
    case 'ForStatement':
      return compileFor(g, node, labels);
    case 'ForInStatement':
      return compileForIn(g, node, labels);
    case 'ForOfStatement':
      return compileForOf(g, node, labels);
    case 'BreakStatement':
    case 'ContinueStatement':
      return compileBreakOrContinue(g, node);
    case 'ReturnStatement':
      return compileReturn(g, node);
    case 'WithStatement':
      return compileWith(g, node);
    case 'SwitchStatement':
      return compileSwitch(g, node);
    case 'LabeledStatement':
      return compileLabelled(g, node, labels);
    case 'ThrowStatement':
      return compileThrow(g, node);
    case 'TryStatement':
      return compileTry(g, node);
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return compileExport(g, node);
    case 'EmptyStatement':
    case 'DebuggerStatement':
    case 'ImportDeclaration':
    case 'ExportAllDeclaration':
      return;
  }
}
