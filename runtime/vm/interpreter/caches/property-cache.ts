// What one instruction has learnt about where its property is, for each shape that it has met.
import {
  allocateSlots,
  ALWAYS_VALID,
  Attribute,
  type ChainGuard,
  guardChain,
  isOrdinaryKey,
  isPlainWritable,
  JSObject,
  nextOnChain,
  NO_ELEMENTS,
  OrdinaryKind,
  type PropertyKey,
  readSlot,
  rootShape,
  type Shape,
} from '../../../../abstract-ops/index.ts';

export class CacheEntry {
  readonly shape: Shape;
  /** Vouches for the prototypes, if the search went past the object itself. */
  readonly guard: ChainGuard;
  /** The prototype that has the property; `undefined` if the object itself has. */
  readonly holder: JSObject | undefined;
  readonly slot: number;
  readonly isAccessor: boolean;
  /** The object's shape after a store, which differs if the store adds the property. */
  readonly shapeAfter: Shape;

  constructor(
    shape: Shape,
    guard: ChainGuard,
    holder: JSObject | undefined,
    slot: number,
    isAccessor: boolean,
    shapeAfter: Shape,
  ) {
    this.shape = shape;
    this.guard = guard;
    this.holder = holder;
    this.slot = slot;
    this.isAccessor = isAccessor;
    this.shapeAfter = shapeAfter;
  }
}

/** Properties whose names are written in the source are no sign of a map, so more of them share a shape. */
const MAX_NAMED_PROPERTIES = 1024;

const FIRST_TABLE_SIZE = 8;
const MAX_TABLE_SIZE = 512;

/** A hash table in which a newcomer replaces whatever is in its place. It grows when that happens. */
export class PropertyCache {
  private entries = emptyTable(FIRST_TABLE_SIZE);

  find(shape: Shape): CacheEntry | undefined {
    const { entries } = this;
    const entry = entries[shape.hash & (entries.length - 1)];
    return entry !== undefined && entry.shape === shape && entry.guard.valid === true
      ? entry
      : undefined;
  }

  validEntries(): CacheEntry[] {
    return this.entries.filter(
      (entry): entry is CacheEntry => entry !== undefined && entry.guard.valid,
    );
  }

  add(entry: CacheEntry): void {
    const old = this.entries;
    const occupant = old[entry.shape.hash & (old.length - 1)];
    if (occupant?.guard.valid && old.length < MAX_TABLE_SIZE) {
      this.entries = emptyTable(old.length * 2);
      for (const kept of old) if (kept !== undefined) this.put(kept);
    }
    this.put(entry);
  }

  private put(entry: CacheEntry): void {
    this.entries[entry.shape.hash & (this.entries.length - 1)] = entry;
  }
}

function emptyTable(size: number): (CacheEntry | undefined)[] {
  const table: (CacheEntry | undefined)[] = [undefined];
  while (table.length < size) table.push(undefined);
  return table;
}

/** Stands in as the holder of a property that no object on the chain has. */
let holderOfNothing: JSObject | undefined;

/** Where reading a property of an object with this shape leads, if that can be remembered. */
export function lookUpForReading(obj: JSObject, key: PropertyKey): CacheEntry | undefined {
  for (let link: JSObject | null = obj; link !== null; link = nextOnChain(link)) {
    if (!isOrdinaryKey(link, key)) return undefined;
    const property = link.shape.find(key);
    if (property === undefined) continue;
    if (property.attributes & Attribute.ArrayLength) return undefined;
    // Making a lazy value changes the holder's shape, so it must come before the guard.
    if (property.attributes & Attribute.Lazy) readSlot(link, property);
    return entryFor(obj, link, property.slot, (property.attributes & Attribute.Accessor) !== 0);
  }
  holderOfNothing ??= new JSObject(
    rootShape(null, OrdinaryKind),
    allocateSlots(1),
    NO_ELEMENTS,
    OrdinaryKind,
    undefined,
  );
  return entryFor(obj, holderOfNothing, 0, false);
}

/** The same for assigning: to an own property, through a setter, or by adding one. */
export function lookUpForWriting(obj: JSObject, key: PropertyKey): CacheEntry | undefined {
  for (let link: JSObject | null = obj; link !== null; link = nextOnChain(link)) {
    if (!isOrdinaryKey(link, key)) return undefined;
    const property = link.shape.find(key);
    if (property === undefined) continue;
    if (property.attributes & Attribute.Accessor) return entryFor(obj, link, property.slot, true);
    if (link === obj)
      return isPlainWritable(property) ? entryFor(obj, obj, property.slot, false) : undefined;
    if (!(property.attributes & Attribute.Writable)) return undefined;
    break;
  }
  return entryForAdding(obj, key, Attribute.Default, guardChain(obj.shape.prototype));
}

/** For a property that the object does not have yet. */
export function entryForAdding(
  { shape }: JSObject,
  key: PropertyKey,
  attributes: Attribute,
  guard: ChainGuard,
): CacheEntry | undefined {
  // A dictionary is changed in place, so its additions cannot be replayed.
  if (shape.isDictionary || shape.slotCount >= MAX_NAMED_PROPERTIES) return undefined;
  const shapeAfter = shape.withSharedProperty(key, attributes);
  return new CacheEntry(shape, guard, undefined, shape.slotCount, false, shapeAfter);
}

function entryFor(obj: JSObject, holder: JSObject, slot: number, isAccessor: boolean): CacheEntry {
  const { shape } = obj;
  if (holder === obj)
    return new CacheEntry(shape, ALWAYS_VALID, undefined, slot, isAccessor, shape);
  return new CacheEntry(shape, guardChain(shape.prototype), holder, slot, isAccessor, shape);
}
