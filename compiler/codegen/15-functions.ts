// What plain functions, arrows, generators and async functions have in common.
import type * as ast from '../parser/nodes.ts';
import { HiddenName, holding } from '../../abstract-ops/index.ts';
import { Label, type Register } from '../bytecode/builder.ts';
import type { CoroutineSort, FunctionTemplate } from '../bytecode/code.ts';
import { Op } from '../bytecode/opcodes.ts';
import { type HoistedFunction, resolve } from '../scope/scopes.ts';
import { compilePrologue } from './10.2.11-function-declaration-instantiation.ts';
import { withDisposal } from './14.2-block.ts';
import { markTailCalls } from './15.10-tail-position-calls.ts';
import { emitReturn } from './control-flow.ts';
import { compileExpression } from './expressions.ts';
import type { Generator } from './generator.ts';
import { compileStatement } from './statements.ts';
import { LazyTemplate } from './templates.ts';
import { assignBinding, findHidden, readBinding } from './variables.ts';

export function templateOf(
  g: Generator,
  node: ast.FunctionNode,
  name: string,
  span: ast.Span = node,
  addsFields = false,
): FunctionTemplate {
  return new LazyTemplate(g.unit, g.func.children.get(node)!, {
    name,
    span,
    parameters: node.params,
    coroutine: coroutineSortOf(node),
    emit: holding((inner: Generator) => compileFunctionBody(inner, node, addsFields), node),
  });
}

function coroutineSortOf({ async, generator }: ast.FunctionNode): CoroutineSort {
  if (generator) return async ? 'async-generator' : 'generator';
  return async ? 'async' : 'none';
}

/**
 * The whole code of a function. A generator binds its parameters during the call, while an async
 * function does so inside its coroutine, where an error rejects the promise.
 * @spec 15.2.3 https://tc39.es/ecma262/#sec-runtime-semantics-evaluatefunctionbody
 * @spec 10.2.1.3 https://tc39.es/ecma262/#sec-runtime-semantics-evaluatebody
 * @spec 15.3.3 https://tc39.es/ecma262/#sec-runtime-semantics-evaluateconcisebody
 * @spec 15.5.2 https://tc39.es/ecma262/#sec-runtime-semantics-evaluategeneratorbody
 * @spec 15.6.2 https://tc39.es/ecma262/#sec-runtime-semantics-evaluateasyncgeneratorbody
 * @spec 15.8.4 https://tc39.es/ecma262/#sec-runtime-semantics-evaluateasyncfunctionbody
 * @spec 15.9.3 https://tc39.es/ecma262/#sec-runtime-semantics-evaluateasyncconcisebody
 * @compiled
 */
function compileFunctionBody(g: Generator, node: ast.FunctionNode, addsFields: boolean): void {
  if (g.coroutine === 'async') emitStartCoroutine(g, node);
  compilePrologue(g, node.params, addsFields);
  if (node.generator) emitStartCoroutine(g, node);
  const { body } = node;
  if (body.type !== 'BlockStatement') {
    markTailCalls(g, body);
    return emitReturn(g, compileExpression(g, body));
  }
  withDisposal(g, g.scope, () => {
    for (const statement of body.body) {
      compileStatement(g, statement);
      // Every path to the statements that follow has made this call.
      if (isSuperCall(statement) && g.func.kind === 'derived-constructor') {
        g.deadZone.delete(findHidden(g, HiddenName.this)!);
      }
    }
  });
  emitReturn(g, g.constant(undefined));
}

function isSuperCall(node: ast.Statement): boolean {
  const call = node.type === 'ExpressionStatement' ? node.expression : undefined;
  return call?.type === 'CallExpression' && call.callee.type === 'Super';
}

/** The call ends here, with a generator or a promise. What follows runs as a coroutine. */
function emitStartCoroutine(g: Generator, node: ast.Span): void {
  const body = new Label();
  // The register stays taken: the coroutine shares the registers, and may have begun to use them.
  g.at(-1);
  g.emit(Op.Return, g.compute(Op.StartCoroutine, body));
  g.place(body);
  g.at(node.start);
}

/**
 * The template for a declaration's closure, which is made on entry to its scope.
 * @spec 15.2.4 https://tc39.es/ecma262/#sec-runtime-semantics-instantiateordinaryfunctionobject
 * @spec 8.6.1 https://tc39.es/ecma262/#sec-runtime-semantics-instantiatefunctionobject
 * @spec 15.5.3 https://tc39.es/ecma262/#sec-runtime-semantics-instantiategeneratorfunctionobject
 * @spec 15.6.3 https://tc39.es/ecma262/#sec-runtime-semantics-instantiateasyncgeneratorfunctionobject
 * @spec 15.8.2 https://tc39.es/ecma262/#sec-runtime-semantics-instantiateasyncfunctionobject
 * @compiled
 */
export function templateOfDeclaration(g: Generator, node: HoistedFunction): FunctionTemplate {
  return templateOf(g, node, node.id?.name ?? 'default');
}

/**
 * A function expression or an arrow. Its own name, if it has one, is bound in its prologue.
 * @spec 15.2.5 https://tc39.es/ecma262/#sec-runtime-semantics-instantiateordinaryfunctionexpression
 * @spec 15.3.4 https://tc39.es/ecma262/#sec-runtime-semantics-instantiatearrowfunctionexpression
 * @spec 15.3.5 https://tc39.es/ecma262/#sec-arrow-function-definitions-runtime-semantics-evaluation
 * @spec 15.5.4 https://tc39.es/ecma262/#sec-runtime-semantics-instantiategeneratorfunctionexpression
 * @spec 15.5.5 https://tc39.es/ecma262/#sec-generator-function-definitions-runtime-semantics-evaluation [1]
 * @spec 15.6.4 https://tc39.es/ecma262/#sec-runtime-semantics-instantiateasyncgeneratorfunctionexpression
 * @spec 15.6.5 https://tc39.es/ecma262/#sec-asyncgenerator-definitions-evaluation
 * @spec 15.8.3 https://tc39.es/ecma262/#sec-runtime-semantics-instantiateasyncfunctionexpression
 * @spec 15.8.5 https://tc39.es/ecma262/#sec-async-function-definitions-runtime-semantics-evaluation [1]
 * @spec 15.9.4 https://tc39.es/ecma262/#sec-runtime-semantics-instantiateasyncarrowfunctionexpression
 * @spec 15.9.5 https://tc39.es/ecma262/#sec-async-arrow-function-definitions-runtime-semantics-evaluation
 * @compiled
 */
export function compileFunctionExpression(
  g: Generator,
  node: ast.FunctionExpression | ast.ArrowFunctionExpression,
  inferredName: string,
  target: Register,
): void {
  const template = templateOf(g, node, node.id?.name ?? inferredName);
  g.emit(Op.NewClosure, target, g.functionIndex(template));
}

/**
 * Reaching a declaration does nothing, except that a sloppy one in a block is copied to its `var`.
 * @spec 15.2.6 https://tc39.es/ecma262/#sec-function-definitions-runtime-semantics-evaluation
 * @compiled
 */
export function compileFunctionDeclaration(g: Generator, node: ast.FunctionDeclaration): void {
  if (!g.func.hoistedFromBlocks.has(node)) return;
  const { name } = node.id;
  const closure = readBinding(g, resolve(g.scope, name).binding!, node.start);
  if (g.func.isProgram) g.emit(Op.AssignHoistedFunction, closure, g.constantIndex(name));
  else assignBinding(g, g.func.variableScope.bindings.get(name)!, closure, node.start);
}
