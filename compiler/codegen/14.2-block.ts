import { Label, type Register } from '../bytecode/builder.ts';
import { Op } from '../bytecode/opcodes.ts';
import { DEFAULT_EXPORT_NAME } from '../parser/index.ts';
import type * as ast from '../parser/nodes.ts';
import { type Binding, resolve, type Scope } from '../scope/scopes.ts';
import { templateOfDeclaration } from './15-functions.ts';
import { emitProtected, emitWithFinalizer } from './control-flow.ts';
import type { Generator } from './generator.ts';
import { compileStatement } from './statements.ts';
import { initializeBinding } from './variables.ts';

/**
 * A block. One that declares nothing costs nothing.
 * @spec 14.2.2 https://tc39.es/ecma262/#sec-block-runtime-semantics-evaluation
 * @compiled
 */
export function compileBlock(g: Generator, node: ast.BlockStatement | ast.StaticBlock): void {
  withScopeOf(g, node, () => compileStatements(g, node.body));
}

/**
 * Statements in order. One that has no value leaves the completion register with the value before it.
 * @spec 14.2.2 https://tc39.es/ecma262/#sec-block-runtime-semantics-evaluation
 * @spec 6.2.4.4 https://tc39.es/ecma262/#sec-updateempty
 * @compiled
 */
export function compileStatements(g: Generator, statements: readonly ast.ModuleItem[]): void {
  for (const statement of statements) compileStatement(g, statement);
}

/** Emits `body` inside the scope that the node opens, if it opens one. */
export function withScopeOf(g: Generator, node: ast.Node, body: () => void): void {
  const scope = g.func.scopes.get(node);
  if (scope === undefined) body();
  else withScope(g, scope, body);
}

export function withScope(g: Generator, scope: Scope, body: () => void): void {
  const { nextRegister, scope: outer } = g;
  enterScope(g, scope);
  instantiateFunctions(g, scope);
  withDisposal(g, scope, body);
  if (scope.hasEnvironment) {
    g.emit(Op.PopScope);
    g.controls.pop();
    g.scopeDepth--;
  }
  g.scope = outer;
  g.variables.length = Math.min(g.variables.length, nextRegister);
  g.nextRegister = nextRegister;
}

/**
 * Creates a scope's bindings: an environment if any is captured, and registers for the others.
 * @spec 14.2.3 https://tc39.es/ecma262/#sec-blockdeclarationinstantiation
 * @compiled
 */
export function enterScope(g: Generator, scope: Scope): void {
  g.scope = scope;
  if (scope.layout !== null) g.emit(Op.PushScope, g.scopeIndex(scope.layout));
  if (scope.hasEnvironment) {
    g.controls.push({ type: 'environment' });
    g.scopeDepth++;
  }
  // A frame's registers start as undefined, but only until something has used them.
  const registersAreFresh = scope === g.func.topScope;
  for (const binding of scope.bindings.values()) {
    if (!binding.used || binding.captured || g.variables[binding.index] === binding) continue;
    assignRegister(g, binding, g.allocateRegister());
    if (binding.kind !== 'variable') g.deadZone.set(binding, 'certainly');
    else if (scope.sort === 'variables' && !registersAreFresh)
      g.loadConstant(binding.index, undefined);
  }
}

export function assignRegister(g: Generator, binding: Binding, register: Register): void {
  binding.index = register;
  g.variables[register] = binding;
}

/** Function declarations are usable from the top of their scope. */
export function instantiateFunctions(g: Generator, scope: Scope): void {
  for (const node of scope.functions) {
    const binding = resolve(scope, node.id?.name ?? DEFAULT_EXPORT_NAME).binding!;
    g.withTemporaries(() => {
      const closure = binding.captured ? g.allocateRegister() : binding.index;
      g.emit(Op.NewClosure, closure, g.functionIndex(templateOfDeclaration(g, node)));
      initializeBinding(g, binding, closure);
    });
  }
}

/** Emits `body`, and then disposes of the scope's `using` resources however it was left. */
export function withDisposal(g: Generator, scope: Scope, body: () => void): void {
  if (scope.disposal === 'none') return body();
  const resources = g.compute(Op.NewResourceStack);
  g.resources.set(scope, resources);
  emitWithFinalizer(g, body, (kind, value) => {
    const disposal = g.compute(Op.BeginDisposal, resources, kind, value);
    const awaited = g.allocateRegister();
    const next = new Label();
    const finished = new Label();
    g.place(next);
    g.emit(Op.Loop);
    g.emit(Op.ContinueDisposal, awaited, disposal, finished);
    if (scope.disposal === 'async') {
      const onRejection = emitProtected(g, awaited, () => g.emit(Op.Await, awaited, awaited));
      g.emit(Op.Jump, next);
      g.place(onRejection);
      g.emit(Op.RejectDisposal, disposal, awaited);
      g.emit(Op.Jump, next);
    }
    g.place(finished);
  });
}
