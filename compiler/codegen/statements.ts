import type * as ast from '../parser/nodes.ts';
import { dispatchStatement } from './14.1-statement-semantics.ts';
import type { Generator } from './generator.ts';

/** @param labels The labels written directly before the statement. */
export function compileStatement(g: Generator, node: ast.ModuleItem, labels: string[] = []): void {
  const { nextRegister } = g;
  dispatchStatement(g, node, labels);
  g.nextRegister = nextRegister;
}

/** Most compound statements have the value `undefined` unless something inside them gives one. */
export function resetCompletion(g: Generator): void {
  if (g.completion !== undefined) g.loadConstant(g.completion, undefined);
}
