// The compile-time form of a Reference Record: something to read or assign to, with the parts
// that come before the right-hand side already evaluated.
import type { Register, Source } from '../bytecode/builder.ts';
import { Fault, Op } from '../bytecode/opcodes.ts';
import type * as ast from '../parser/nodes.ts';
import { resolve } from '../scope/scopes.ts';
import { compileSuperProperty } from './13.3.7-super.ts';
import { compileExpression, compileForEffect } from './expressions.ts';
import { after, type Generator } from './generator.ts';
import {
  assignBinding,
  emitResolveName,
  initializeName,
  readHidden,
  readName,
  writableRegisterOf,
} from './variables.ts';

export interface Place {
  /** Set if storing is nothing more than writing this register. */
  readonly register?: Register;
  load(): Source;
  store(value: Source): void;
}

/**
 * Evaluates an assignment target.
 * @param later The source that runs before the store.
 * @param willLoad Whether the place is read as well as written.
 */
export function compilePlace(
  g: Generator,
  node: ast.SimpleAssignmentTarget,
  later: ast.Span,
  willLoad = false,
): Place {
  if (node.type === 'Identifier') return namePlace(g, node);
  if (node.type === 'CallExpression') return invalidPlace(g, node);
  if (node.object.type === 'Super') return compileSuperProperty(g, node, later, willLoad);
  const evaluated = g.preserve(compileExpression(g, node.object), after(node.object, node));
  return memberPlace(g, node, g.preserve(evaluated, later), later, willLoad);
}

function namePlace(g: Generator, node: ast.Identifier): Place {
  const { binding, byName } = resolve(g.scope, node.name);
  // Strict code must notice a missing global even if the right-hand side creates it.
  const mayBeMissing = binding === undefined && !g.unit.external.bindings.has(node.name);
  if (byName || (g.strict && mayBeMissing)) {
    const reference = emitResolveName(g, node);
    return {
      load: () => g.compute(Op.GetReference, reference),
      store(value) {
        g.at(node.start);
        g.emit(Op.PutReference, reference, value);
      },
    };
  }
  return {
    register: binding && writableRegisterOf(g, binding),
    load: () => readName(g, node),
    store(value) {
      if (binding !== undefined) return assignBinding(g, binding, value, node.start);
      g.at(node.start);
      g.emit(Op.SetGlobal, value, g.constantIndex(node.name), g.strict);
    },
  };
}

/** A name in a `let`, a `const` or a parameter list: storing is its initialization. */
export function declarationPlace(g: Generator, node: ast.Identifier): Place {
  const { binding } = resolve(g.scope, node.name);
  return {
    register: binding?.used && !binding.captured ? binding.index : undefined,
    load: () => readName(g, node),
    store: (value) => initializeName(g, node.name, value),
  };
}

function memberPlace(
  g: Generator,
  node: ast.MemberExpression,
  object: Source,
  later: ast.Span,
  willLoad: boolean,
): Place {
  const { property } = node;
  let key = g.preserve(compileMemberKey(g, node), later);
  if (node.computed && willLoad && property.type !== 'Literal') {
    g.at(property.start, node.object);
    key = g.compute(Op.PrepareKey, object, key);
  }
  return {
    load() {
      const target = g.allocateRegister();
      emitMemberLoad(g, node, target, object, key);
      return target;
    },
    store(value) {
      const name = propertyNameOf(node);
      g.at(property.start, node.object);
      if (name !== undefined)
        g.emit(Op.SetProperty, object, g.constantIndex(name), value, g.strict);
      else if (property.type === 'PrivateIdentifier') g.emit(Op.SetPrivate, object, key, value);
      else g.emit(Op.SetElement, object, key, value, g.strict);
    },
  };
}

/** The name in `a.b` or `a['b']`. A name that may be an index counts as an element instead. */
export function propertyNameOf({ property, computed }: ast.MemberExpression): string | undefined {
  if (!computed) return property.type === 'Identifier' ? property.name : undefined;
  const value = property.type === 'Literal' ? property.value : undefined;
  return typeof value === 'string' && isPlainName(value) ? value : undefined;
}

export function isPlainName(key: string): boolean {
  return !(key[0] >= '0' && key[0] <= '9');
}

/** Evaluates a computed key or a private name. For a plain name the result is not to be used. */
export function compileMemberKey(g: Generator, node: ast.MemberExpression): Source {
  const { property } = node;
  if (propertyNameOf(node) !== undefined) return -1;
  if (property.type === 'PrivateIdentifier')
    return readHidden(g, `#${property.name}`, property.start);
  return compileExpression(g, property);
}

export function emitMemberLoad(
  g: Generator,
  node: ast.MemberExpression,
  target: Register,
  object: Source,
  key: Source,
): void {
  const name = propertyNameOf(node);
  g.at(node.property.start, node.object);
  if (name !== undefined) g.emit(Op.GetProperty, target, object, g.constantIndex(name));
  else if (node.property.type === 'PrivateIdentifier') g.emit(Op.GetPrivate, target, object, key);
  else g.emit(Op.GetElement, target, object, key);
}

/** `f() = 1` in sloppy code makes the call and then throws. What follows is never reached. */
function invalidPlace(g: Generator, node: ast.CallExpression): Place {
  compileForEffect(g, node);
  g.at(node.start, node);
  g.emit(Op.ThrowError, Fault.InvalidAssignmentTarget, g.constantIndex(''));
  return { load: () => g.constant(undefined), store: () => undefined };
}
