// The handlers that fill the inline caches of named properties. An instruction that has met one
// shape keeps the entry in its own fields; once it meets another, it gets a table.
import {
  type Accessor,
  ALWAYS_VALID,
  Attribute,
  Call,
  ExoticKeys,
  guardChain,
  isNullish,
  isObject,
  isPlainWritable,
  type JSObject,
  MISS,
  NO_ELEMENTS,
  peekProperty,
  type PrivateName,
  prototypeOfPrimitive,
  storeNewSlot,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { Op } from '../../../../compiler/bytecode/opcodes.ts';
import { type Handlers, type Instruction, markUnpredictable, Shortcut } from '../instruction.ts';
import { call } from '../operations/calls.ts';
import { propertyOperations } from '../operations/properties.ts';
import {
  CacheEntry,
  entryForAdding,
  lookUpForReading,
  lookUpForWriting,
  PropertyCache,
} from './property-cache.ts';

function findEntry(i: Instruction, obj: JSObject): CacheEntry | undefined {
  return i.table?.find(obj.shape);
}

/** What the instruction's own fields say, if they speak of an object. */
export function inlineEntryOf(i: Instruction): CacheEntry | undefined {
  const { shape, guard, holder, slot } = i;
  if (shape === null || i.shortcut === Shortcut.GetOfString || !guard.valid) return undefined;
  const shapeAfter = i.shortcut === Shortcut.SetNew ? i.shapeAfter! : shape;
  return new CacheEntry(shape, guard, holder ?? undefined, slot, false, shapeAfter);
}

function addToTable(i: Instruction, entry: CacheEntry): void {
  if (i.table === undefined) {
    const first = inlineEntryOf(i);
    i.table = new PropertyCache();
    if (first !== undefined) addToTable(i, first);
  }
  i.table.add(entry);
}

/** Whether the instruction can go on with one entry: it has none yet, or only an outdated one. */
function staysMonomorphic(i: Instruction, entry: CacheEntry): boolean {
  if (entry.isAccessor || i.table !== undefined) return false;
  return i.shortcut === Shortcut.None || i.shape === entry.shape || !i.guard.valid;
}

function keepInline(i: Instruction, entry: CacheEntry, shortcut: Shortcut): void {
  i.shortcut = shortcut;
  i.shape = entry.shape;
  i.slot = entry.slot;
  i.guard = entry.guard;
  i.holder = entry.holder ?? null;
}

function rememberRead(i: Instruction, base: Value, start: JSObject, entry: CacheEntry): void {
  if (isObject(base) && staysMonomorphic(i, entry)) {
    keepInline(i, entry, entry.holder === undefined ? Shortcut.GetOwn : Shortcut.GetInherited);
  } else if (typeof base === 'string' && staysMonomorphic(i, entry)) {
    keepInline(i, entry, Shortcut.GetOfString);
    i.holder ??= start;
    i.guard = guardChain(start);
  } else {
    addToTable(i, entry);
    if (!isObject(base)) markUnpredictable(i);
    if (i.shortcut !== Shortcut.GetLength) i.shortcut = Shortcut.GetPolymorphic;
  }
}

function rememberWrite(i: Instruction, entry: CacheEntry): void {
  if (staysMonomorphic(i, entry)) {
    keepInline(i, entry, entry.shapeAfter === entry.shape ? Shortcut.SetOwn : Shortcut.SetNew);
    i.shapeAfter = entry.shapeAfter;
  } else {
    addToTable(i, entry);
    i.shortcut = Shortcut.SetPolymorphic;
  }
}

function store(obj: JSObject, entry: CacheEntry, value: Value): void {
  obj.shape = entry.shapeAfter;
  storeNewSlot(obj, entry.slot, value);
}

/** The slot of a private field or method, or -1. One entry is enough: a class has one shape or few. */
function privateSlot(i: Instruction, obj: Value, name: PrivateName, forWriting: boolean): number {
  if (!isObject(obj)) return -1;
  if (obj.shape === i.shape && name === i.learnt) return i.slot;
  const property = obj.shape.find(name);
  if (property === undefined || property.attributes & Attribute.Accessor) return -1;
  if (forWriting && !isPlainWritable(property)) return -1;
  i.shape = obj.shape;
  i.learnt = name;
  return (i.slot = property.slot);
}

/** Repeats the last addition of a private field, if the object and the name are as they were then. */
export function tryAddPrivateField(
  i: Instruction,
  obj: JSObject,
  name: Value,
  value: Value,
): boolean {
  if (obj.shape !== i.shape || name !== i.learnt) return false;
  obj.shape = i.shapeAfter!;
  storeNewSlot(obj, i.slot, value);
  return true;
}

export const cachedProperties = {
  [Op.DefinePrivate](r, i) {
    const obj = r[i.a] as JSObject;
    if (tryAddPrivateField(i, obj, r[i.b], r[i.c])) return;
    const { shape } = obj;
    propertyOperations[Op.DefinePrivate](r, i);
    if (obj.shape.isDictionary) return;
    i.shape = shape;
    i.slot = shape.slotCount;
    i.shapeAfter = obj.shape;
    i.learnt = r[i.b] as PrivateName;
  },

  [Op.GetProperty](r, i, frame) {
    const base = r[i.b];
    if (isNullish(base)) return propertyOperations[Op.GetProperty](r, i);
    const start = isObject(base) ? base : prototypeOfPrimitive(base);
    let entry = findEntry(i, start);
    if (entry === undefined) {
      entry = lookUpForReading(start, i.name);
      if (entry === undefined) markUnpredictable(i);
      if (entry === undefined) return propertyOperations[Op.GetProperty](r, i);
      rememberRead(i, base, start, entry);
    }
    const contents = (entry.holder ?? start).slots[entry.slot];
    const getter = entry.isAccessor ? (contents as Accessor).getter : undefined;
    if (getter !== undefined) return call(frame, getter, base, NO_ELEMENTS);
    r[i.a] = entry.isAccessor ? undefined : (contents as Value);
  },

  [Op.SetProperty](r, i) {
    const obj = r[i.a];
    if (!isObject(obj)) return propertyOperations[Op.SetProperty](r, i);
    let entry = findEntry(i, obj);
    if (entry === undefined) {
      entry = lookUpForWriting(obj, i.name);
      if (entry === undefined) markUnpredictable(i);
      if (entry === undefined) return propertyOperations[Op.SetProperty](r, i);
      rememberWrite(i, entry);
    }
    if (!entry.isAccessor) return store(obj, entry, r[i.b]);
    const { setter } = (entry.holder ?? obj).slots[entry.slot] as Accessor;
    if (setter === undefined) return propertyOperations[Op.SetProperty](r, i);
    Call(setter, obj, [r[i.b]]);
  },

  [Op.DefineProperty](r, i) {
    const obj = r[i.a] as JSObject;
    const isNew = obj.kind.exoticKeys === ExoticKeys.None && obj.shape.find(i.name) === undefined;
    const entry = isNew ? entryForAdding(obj, i.name, Attribute.Default, ALWAYS_VALID) : undefined;
    if (entry === undefined) markUnpredictable(i);
    if (entry === undefined) return propertyOperations[Op.DefineProperty](r, i);
    rememberWrite(i, entry);
    store(obj, entry, r[i.b]);
  },

  [Op.GetSuperProperty](r, i) {
    const base = r[i.b];
    const key = r[i.c];
    const value = isObject(base) && typeof key === 'string' ? peekProperty(base, key) : MISS;
    if (value === MISS) return propertyOperations[Op.GetSuperProperty](r, i);
    r[i.a] = value;
  },

  [Op.GetPrivate](r, i) {
    const slot = privateSlot(i, r[i.b], r[i.c] as PrivateName, false);
    if (slot < 0) return propertyOperations[Op.GetPrivate](r, i);
    r[i.a] = (r[i.b] as JSObject).slots[slot] as Value;
  },

  [Op.SetPrivate](r, i) {
    const slot = privateSlot(i, r[i.a], r[i.b] as PrivateName, true);
    if (slot < 0) return propertyOperations[Op.SetPrivate](r, i);
    (r[i.a] as JSObject).slots[slot] = r[i.c];
  },
} satisfies Handlers;
