// Reading and writing names, wherever scope analysis has put them.
import { HiddenName, type Primitive } from '../../abstract-ops/index.ts';
import type { Register, Source } from '../bytecode/builder.ts';
import { Fault, Op } from '../bytecode/opcodes.ts';
import type { Identifier } from '../parser/nodes.ts';
import { type Binding, countHops, resolve } from '../scope/scopes.ts';
import type { Generator } from './generator.ts';

/** Globals that nothing can change or hide. */
const CONSTANT_GLOBALS = new Map<string, Primitive>([
  ['undefined', undefined],
  ['NaN', NaN],
  ['Infinity', Infinity],
]);

export function isUndefinedGlobal(g: Generator, { name }: Identifier): boolean {
  if (name !== 'undefined') return false;
  const { binding, byName } = resolve(g.scope, name);
  return binding === undefined && !byName;
}

/** A Reference Record for a name that must be looked up at run time. */
export function emitResolveName(g: Generator, node: Identifier): Register {
  g.at(node.start);
  return g.compute(Op.ResolveName, g.constantIndex(node.name), g.strict);
}

/**
 * Reads a name. A variable in a register is its own operand, and `target` is then not used.
 * @param tolerant Whether an undeclared name gives `undefined`, as it does for `typeof`.
 */
export function readName(
  g: Generator,
  node: Identifier,
  target?: Register,
  tolerant = false,
): Source {
  const { name } = node;
  const { binding, byName } = resolve(g.scope, name);
  if (!byName && binding !== undefined) return readBinding(g, binding, node.start, target);
  if (!byName && CONSTANT_GLOBALS.has(name)) return g.constant(CONSTANT_GLOBALS.get(name));
  target ??= g.allocateRegister();
  if (byName) {
    g.emit(tolerant ? Op.GetReferenceIfDefined : Op.GetReference, target, emitResolveName(g, node));
  } else {
    g.at(node.start);
    g.emit(
      tolerant ? Op.GetGlobalIfDefined : Op.GetGlobal,
      target,
      g.constantIndex(name),
      g.strict,
    );
  }
  return target;
}

export function readBinding(
  g: Generator,
  binding: Binding,
  position: number,
  target?: Register,
): Source {
  if (!binding.captured) {
    checkDeadZone(g, binding, position);
    return binding.index;
  }
  target ??= g.allocateRegister();
  const name = g.constantIndex(binding.name);
  g.at(position);
  if (binding.kind === 'import') g.emit(Op.GetImport, target, hopsTo(g, binding), name);
  else g.emit(Op.GetVariable, target, hopsTo(g, binding), binding.index, name);
  return target;
}

function checkDeadZone(g: Generator, binding: Binding, position: number): void {
  const state = g.deadZone.get(binding);
  if (state === undefined) return;
  const name = g.constantIndex(binding.name);
  g.at(position);
  if (state === 'certainly') g.emit(Op.ThrowError, Fault.Uninitialized, name);
  else g.emit(Op.CheckInitialized, binding.index, name);
}

function hopsTo(g: Generator, binding: Binding): number {
  return countHops(g.scope, binding.scope.host);
}

/** The binding's register, if an assignment can simply write to it. */
export function writableRegisterOf(g: Generator, binding: Binding): Register | undefined {
  const isMutable = binding.kind === 'variable' || binding.kind === 'let';
  return isMutable && !binding.captured && !g.deadZone.has(binding) ? binding.index : undefined;
}

export function assignBinding(
  g: Generator,
  binding: Binding,
  value: Source,
  position: number,
): void {
  const name = g.constantIndex(binding.name);
  if (binding.kind !== 'variable' && binding.kind !== 'let') {
    // The dead zone is reported first.
    if (binding.kind === 'const') readBinding(g, binding, position);
    if (binding.kind === 'function-name' && !g.strict) return;
    g.at(position);
    g.emit(Op.ThrowError, Fault.ConstantAssignment, name);
  } else if (binding.captured) {
    g.at(position);
    g.emit(Op.SetVariable, value, hopsTo(g, binding), binding.index, name);
  } else {
    checkDeadZone(g, binding, position);
    g.move(binding.index, value);
  }
}

/** Runs a binding's declaration, which ends its dead zone. */
export function initializeBinding(g: Generator, binding: Binding, value: Source): void {
  if (!binding.used) return;
  if (binding.captured)
    return g.emit(Op.InitializeVariable, value, hopsTo(g, binding), binding.index);
  g.move(binding.index, value);
  g.deadZone.delete(binding);
}

/** The same for a name that the current scope declares, which in a script may be a global. */
export function initializeName(g: Generator, name: string, value: Source): void {
  const { binding } = resolve(g.scope, name);
  if (binding === undefined) g.emit(Op.InitializeGlobal, value, g.constantIndex(name));
  else initializeBinding(g, binding, value);
}

/** `this`, `new.target` or the active function, unless they belong to code outside this program. */
export function findHidden(g: Generator, name: string): Binding | undefined {
  return g.func.thisProvider.topScope.bindings.get(name);
}

/** Reads one of those, or a private name. Neither `with` nor `eval` can hide them. */
export function readHidden(
  g: Generator,
  name: string,
  position: number,
  target?: Register,
): Source {
  const isFunctionPart = Object.values<string>(HiddenName).includes(name);
  const binding = isFunctionPart ? findHidden(g, name) : resolve(g.scope, name).binding;
  if (binding !== undefined) return readBinding(g, binding, position, target);
  target ??= g.allocateRegister();
  g.at(position);
  g.emit(Op.ResolveHidden, target, g.constantIndex(name));
  return target;
}

/** Reads a hidden binding of this program without checking for the dead zone. */
export function peekHidden(g: Generator, name: string): Source {
  const binding = findHidden(g, name)!;
  return binding.captured
    ? g.compute(Op.PeekVariable, hopsTo(g, binding), binding.index)
    : binding.index;
}
