// Reads the interpreter's inline caches for the translator.
import {
  type Accessor,
  ALWAYS_VALID,
  BuiltinFunctionKind,
  ECMAScriptFunctionKind,
  hasKind,
  type JSObject,
  type RealmRecord,
  type Shape,
  type Value,
} from '../../abstract-ops/index.ts';
import { Op } from '../../compiler/bytecode/opcodes.ts';
import type {
  CalleeFact,
  ElementFact,
  Feedback,
  GlobalFact,
  InstanceFact,
  PropertyFact,
} from '../../compiler/host-code/unit.ts';
import { leafFor } from '../fast-paths/leaves.ts';
import { literalShape } from '../interpreter/caches/allocations.ts';
import { type CacheEntry, PropertyCache } from '../interpreter/caches/property-cache.ts';
import { type Instruction, Shortcut } from '../interpreter/instruction.ts';

const MAX_SHAPES_IN_LINE = 5;

export function feedbackFor(realm: RealmRecord): Feedback {
  return {
    properties,
    stringProperty: (i: Instruction) =>
      i.shortcut === Shortcut.GetOfString ? inlineFact(i) : undefined,
    global,
    element: (i: Instruction) => (i.cache as ElementFact | undefined) ?? { sort: 'index' },
    callee: (i: Instruction) => callee(i, realm),
    instance,
    literalShape: (i: Instruction) => literalShape(i, realm),
  };
}

function properties(i: Instruction): PropertyFact[] | 'many' {
  if (i.cache instanceof PropertyCache) {
    const entries = i.cache.validEntries();
    return entries.length > MAX_SHAPES_IN_LINE
      ? 'many'
      : entries.flatMap((entry) => factOf(i, entry) ?? []);
  }
  return i.shape === null || i.shortcut === Shortcut.GetOfString ? [] : [inlineFact(i)];
}

function inlineFact(i: Instruction): PropertyFact {
  return {
    shape: i.shape!,
    guard: i.guard === ALWAYS_VALID ? undefined : i.guard,
    holder: i.holder ?? undefined,
    slot: i.slot,
    shapeAfter: i.shortcut === Shortcut.SetNew ? (i.cache as Shape) : undefined,
  };
}

function factOf(i: Instruction, entry: CacheEntry): PropertyFact | undefined {
  const { shape, holder, slot } = entry;
  const guard = entry.guard === ALWAYS_VALID ? undefined : entry.guard;
  if (!entry.isAccessor) {
    return {
      shape,
      guard,
      holder,
      slot,
      shapeAfter: entry.shapeAfter === shape ? undefined : entry.shapeAfter,
    };
  }
  // Only a prototype's getter is known from the shapes: objects of one shape can each have their own.
  if (i.op !== Op.GetProperty || holder === undefined) return undefined;
  const { getter } = holder.slots[slot] as Accessor;
  return hasKind(getter, ECMAScriptFunctionKind) ? { shape, guard, slot, getter } : undefined;
}

function global(i: Instruction): GlobalFact | undefined {
  if (i.shortcut === Shortcut.GetCell || i.shortcut === Shortcut.SetCell) {
    return { sort: 'cell', values: i.cache as Value[], slot: i.slot };
  }
  if (i.holder === null) return undefined;
  // The global object changes shape whenever it gains a property, so the site may be out of date.
  const { shape } = i.holder;
  return shape === i.shape
    ? { sort: 'property', global: i.holder, shape, slot: i.slot }
    : undefined;
}

function callee(i: Instruction, realm: RealmRecord): CalleeFact | undefined {
  const func = i.holder;
  if (!hasKind(func, BuiltinFunctionKind)) return undefined;
  const { behaviour } = func.data;
  const leaf = leafFor(behaviour, i.list.length);
  const steps = typeof behaviour === 'function' ? behaviour : behaviour.withArgumentList;
  let sort: CalleeFact['sort'] = typeof behaviour === 'function' ? 'positional' : 'list';
  if (func === realm.intrinsic('%Function.prototype.call%')) sort = 'call';
  if (func === realm.intrinsic('%Function.prototype.apply%')) sort = 'apply';
  return { callee: func, sort, steps, leaf };
}

function instance(i: Instruction): InstanceFact | undefined {
  const newTarget: JSObject | null = i.holder;
  if (!hasKind(newTarget, ECMAScriptFunctionKind)) return undefined;
  const { instanceCache, code } = newTarget.data;
  return instanceCache && code.kind !== 'derived-constructor'
    ? { newTarget, ...instanceCache }
    : undefined;
}
