import { HiddenName } from '../../abstract-ops/index.ts';
import type { Register, Source } from '../bytecode/builder.ts';
import { Op } from '../bytecode/opcodes.ts';
import type * as ast from '../parser/nodes.ts';
import { emitConstruct } from './13.3-left-hand-side-expressions.ts';
import { compileExpression } from './expressions.ts';
import type { Generator } from './generator.ts';
import type { Place } from './places.ts';
import { findHidden, initializeBinding, peekHidden, readHidden } from './variables.ts';

/**
 * `super.x` and `super[x]`.
 * @spec 13.3.7.1 https://tc39.es/ecma262/#sec-super-keyword-runtime-semantics-evaluation [1-2]
 * @spec 13.3.7.3 https://tc39.es/ecma262/#sec-makesuperpropertyreference
 * @compiled
 */
export function compileSuperProperty(
  g: Generator,
  node: ast.MemberExpression,
  later: ast.Span,
  willLoad: boolean,
): Place {
  const thisValue = readHidden(g, HiddenName.this, node.start);
  let key = g.preserve(compileSuperKey(g, node), later);
  const base = g.compute(Op.GetSuperBase, readHidden(g, HiddenName.activeFunction, node.start));
  const locate = (): void => g.at(node.property.start, node.object);
  if (node.computed && willLoad) {
    locate();
    key = g.compute(Op.PrepareKey, base, key);
  }
  return {
    load() {
      locate();
      return g.compute(Op.GetSuperProperty, base, key, thisValue);
    },
    store(value) {
      locate();
      g.emit(Op.SetSuperProperty, base, key, thisValue, value, g.strict);
    },
  };
}

function compileSuperKey(g: Generator, { property, computed }: ast.MemberExpression): Source {
  if (computed) return compileExpression(g, property as ast.Expression);
  return g.constant((property as ast.Identifier).name);
}

/**
 * `super(…)`.
 * @spec 13.3.7.1 https://tc39.es/ecma262/#sec-super-keyword-runtime-semantics-evaluation [3]
 * @spec 13.3.7.2 https://tc39.es/ecma262/#sec-getsuperconstructor
 * @compiled
 */
export function compileSuperCall(g: Generator, node: ast.CallExpression): Register {
  const result = g.allocateRegister();
  // 1. The class that `new` named, so that the object gets its prototype.
  const newTarget = readHidden(g, HiddenName.newTarget, node.start);
  const func = readHidden(g, HiddenName.activeFunction, node.start);
  // 3. Read before the arguments, which could change it.
  const superCtor = g.compute(Op.GetSuperConstructor, func);
  // 4-6. The ancestors make the object.
  emitConstruct(g, node, result, superCtor, newTarget);
  // 7-9. A second call fails only here.
  const binding = findHidden(g, HiddenName.this);
  if (binding === undefined) {
    g.emit(Op.BindEnclosingThis, result);
  } else {
    const deadZone = g.deadZone.get(binding);
    initializeBinding(g, binding, g.compute(Op.BindThis, peekHidden(g, HiddenName.this), result));
    // The call may be in a branch, so later uses of `this` still check.
    if (deadZone !== undefined) g.deadZone.set(binding, deadZone);
  }
  // 10-12. This class's fields come after the parent's constructor.
  g.emit(Op.InitializeInstance, result, func);
  // 13. The same as `this`.
  return result;
}
