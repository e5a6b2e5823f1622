// Reads the interpreter's inline caches for the translator.
import {
  type Accessor,
  ALWAYS_VALID,
  BuiltinFunctionKind,
  CompiledFunctionKind,
  hasKind,
  type JSObject,
  type RealmRecord,
} from '../../../abstract-ops/index.ts';
import { Op } from '../../../compiler/bytecode/opcodes.ts';
import type {
  CalleeFact,
  Feedback,
  GlobalFact,
  InstanceFact,
  PropertyFact,
  PropertyFacts,
} from '../../../compiler/host-code/unit.ts';
import { leafFor } from '../interpreter/caches/leaves.ts';
import { literalShape } from '../interpreter/caches/allocations.ts';
import { rememberGlobal } from '../interpreter/caches/globals.ts';
import { inlineEntryOf } from '../interpreter/caches/properties.ts';
import type { CacheEntry } from '../interpreter/caches/property-cache.ts';
import { type Instruction, Shortcut } from '../interpreter/instruction.ts';

const MAX_SHAPES_IN_LINE = 5;

export function feedbackFor(realm: RealmRecord): Feedback {
  return {
    properties,
    stringProperty,
    global: (i: Instruction) => global(i, realm),
    element: (i: Instruction) => (typeof i.learnt === 'object' ? i.learnt : { sort: 'index' }),
    callee: (i: Instruction) => callee(i, realm),
    instance,
    literalShape: (i: Instruction) => literalShape(i, realm),
  };
}

/** Whether an instruction has never run, or not since what its cache holds went out of date. */
export function isUnexplored(i: Instruction): boolean {
  if (i.shortcut === Shortcut.None) return !i.wasUnusual;
  const isNamed = i.op === Op.GetProperty || i.op === Op.SetProperty;
  return isNamed && i.table === undefined && !i.guard.valid;
}

function properties(i: Instruction): PropertyFacts {
  const entries = i.table?.validEntries() ?? [inlineEntryOf(i) ?? []].flat();
  if (entries.length > MAX_SHAPES_IN_LINE) return { facts: [], coverage: 'too many' };
  const facts = entries.flatMap((entry) => factOf(i, entry) ?? []);
  const needsNoShape = i.shortcut === Shortcut.GetLength || stringProperty(i) !== undefined;
  const coversAll = facts.length === entries.length && (facts.length > 0 || needsNoShape);
  return { facts, coverage: coversAll ? 'all' : 'some' };
}

function stringProperty(i: Instruction): PropertyFact | undefined {
  if (i.shortcut !== Shortcut.GetOfString || !i.guard.valid) return undefined;
  return { shape: i.shape!, guard: i.guard, holder: i.holder!, slot: i.slot };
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
  const leaf = hasKind(getter, BuiltinFunctionKind) ? leafFor(getter.data.behaviour, 0) : undefined;
  return getter && { shape, guard, slot, getter, leaf: leaf?.steps };
}

function global(i: Instruction, realm: RealmRecord): GlobalFact | undefined {
  if (i.op !== Op.GetImport && (i.cells === undefined || !i.guard.valid)) rememberGlobal(i, realm);
  if (i.cells === undefined || !i.guard.valid) return undefined;
  const guard = i.guard === ALWAYS_VALID ? undefined : i.guard;
  return { values: i.cells, slot: i.slot, guard };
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
  if (!hasKind(newTarget, CompiledFunctionKind)) return undefined;
  const { instanceCache, code } = newTarget.data;
  return instanceCache && code.kind !== 'derived-constructor'
    ? { newTarget, ...instanceCache }
    : undefined;
}
