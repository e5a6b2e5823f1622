// Computed keys, beyond the dense elements that the loop reads and writes itself.
import {
  chargeForKey,
  hasKind,
  inheritsNoElements,
  isObject,
  MISS,
  type Miss,
  peekProperty,
  readCharacter,
  readTypedElement,
  SlotArgumentsKind,
  tryAssignElement,
  tryAssignProperty,
  tryWriteTypedElement,
  TypedArrayKind,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { Op } from '../../../../compiler/bytecode/opcodes.ts';
import type { ElementFact } from '../../../../compiler/host-code/unit.ts';
import { type Handlers, type Instruction, Shortcut } from '../instruction.ts';
import { propertyOperations } from '../operations/properties.ts';

function isSmallIndex(key: number): boolean {
  return (key | 0) === key && key >= 0;
}

export function peekElement(base: Value, key: Value): Value | Miss {
  if (typeof key === 'string' || typeof key === 'symbol') {
    chargeForKey(key);
    return isObject(base) ? peekProperty(base, key) : MISS;
  }
  if (typeof key !== 'number') return MISS;
  if (hasKind(base, TypedArrayKind)) return readTypedElement(base, key);
  if (!isSmallIndex(key)) return MISS;
  const index = key | 0;
  if (typeof base === 'string') return index < base.length ? readCharacter(base, index) : MISS;
  if (!isObject(base)) return MISS;
  const element = index < base.elements.length ? base.elements[index] : undefined;
  if (element !== undefined) return element;
  if (!base.shape.sparse && inheritsNoElements(base)) return undefined;
  if (hasKind(base, SlotArgumentsKind) && index < base.data.slots.length) {
    const slot = base.data.slots[index];
    if (slot !== undefined) return base.data.variables[slot];
  }
  return MISS;
}

export function tryAssign(base: Value, key: Value, value: Value): boolean {
  if (!isObject(base)) return false;
  if (typeof key === 'string' || typeof key === 'symbol') {
    chargeForKey(key);
    return tryAssignProperty(base, key, value);
  }
  if (typeof key !== 'number') return false;
  if (hasKind(base, TypedArrayKind)) {
    return typeof value === 'number' && tryWriteTypedElement(base, key, value);
  }
  return isSmallIndex(key) && tryAssignElement(base, key | 0, value);
}

/** Tells host code that a site is not about the dense elements that it expects. */
function factAbout(base: Value, key: Value): ElementFact | undefined {
  if (typeof key !== 'number' || typeof base === 'string') return { sort: 'other' };
  if (!hasKind(base, TypedArrayKind)) return undefined;
  const { row } = base.data;
  const holdsHostNumbers = row.type !== 'float16' && !row.type.startsWith('big');
  return holdsHostNumbers ? { sort: 'typed', row } : { sort: 'other' };
}

function learn(i: Instruction, fact: ElementFact | undefined, typedShortcut: Shortcut): void {
  i.learnt = fact;
  if (fact?.sort === 'typed') i.shortcut = typedShortcut;
}

export const cachedElements = {
  [Op.GetElement](r, i) {
    if (i.learnt === undefined) learn(i, factAbout(r[i.b], r[i.c]), Shortcut.GetTypedElement);
    const value = peekElement(r[i.b], r[i.c]);
    if (value === MISS) return propertyOperations[Op.GetElement](r, i);
    r[i.a] = value;
  },
  [Op.SetElement](r, i) {
    if (i.learnt === undefined) learn(i, factAbout(r[i.a], r[i.b]), Shortcut.SetTypedElement);
    if (!tryAssign(r[i.a], r[i.b], r[i.c])) propertyOperations[Op.SetElement](r, i);
  },
} satisfies Handlers;
