import type { PropertyKey } from '../6.1-language-types.ts';
import type { JSObject } from '../6.1.7-object-type.ts';
import { isUnhashed, KeyMap } from '../key-tables.ts';
import type { ChainGuard, PrototypeRecord } from './prototypes.ts';
import type { Queue } from './queue.ts';
import { chargeBytes, chargeSteps } from '../9.6-agents.ts';
import { Size } from '../sizes.ts';

/** A property's attributes, and how its slot is to be read. */
export const enum Attribute {
  None = 0,
  Writable = 1,
  Enumerable = 2,
  Configurable = 4,
  /** The slot holds an `Accessor`. */
  Accessor = 8,
  /** The slot holds a `LazyValue`. */
  Lazy = 16,
  /** An array's `length`: the length of its elements while they are dense, else in the slot. */
  ArrayLength = 32,
  /** A private element. It shares the table so that it shares the caches, but is never listed. */
  Private = 64,
  /** What assignment creates. */
  Default = Writable | Enumerable | Configurable,
  /** What built-in methods have. */
  Hidden = Writable | Configurable,
  /** Any of these means that the slot is not simply the value. */
  Indirect = Accessor | Lazy | ArrayLength,
}

export interface Property {
  readonly key: PropertyKey;
  readonly slot: number;
  readonly attributes: Attribute;
}

/** Past these sizes an object is being used as a map, and it leaves the tree. */
const MAX_SHARED_PROPERTIES = 64;
const MAX_TRANSITIONS = 256;

/**
 * Takes the place of a property that is deleted from a large table. The host is slow to add a key
 * that it has deleted many times, so the key stays until the object's slots are next compacted.
 */
const DELETED: Property = { key: '', slot: 2 ** 30 - 1, attributes: Attribute.None };

/** The table, or a copy that is to replace it. Only one with a very long key pays for being a `KeyMap`. */
function tableFitFor<Item>(
  key: PropertyKey,
  table: Map<PropertyKey, Item>,
): Map<PropertyKey, Item> {
  return isUnhashed(key) && !(table instanceof KeyMap) ? KeyMap.from(table) : table;
}

let nextHash = 0;

/**
 * The layout of an object. Two objects with the same shape have the same kind and prototype and
 * the same properties in the same slots, which is all that an inline cache needs to check.
 *
 * Shared shapes form a tree: objects that gain the same properties in the same order arrive at the
 * same node. A dictionary shape belongs to one object. It edits its table in place, and is then
 * replaced by a new `Shape` around that table, so that caches notice.
 */
export class Shape {
  /** Picks the shape's entry in a cache that holds several. Not unique. */
  readonly hash = (nextHash = (nextHash + 1) & 0xffff);
  readonly prototype: JSObject | null;
  /**
   * The properties in order of creation. A shared shape lends its table to its first child, so
   * entries from `slotCount` on belong to descendants.
   */
  table: Map<PropertyKey, Property>;
  slotCount: number;
  /** How many of a dictionary's slots have been given up. If any, its table may be out of order. */
  unusedSlots = 0;
  readonly isDictionary: boolean;
  extensible = true;
  /** Whether array-index properties are in the table or a queue, and not in the object's elements. */
  sparse = false;
  /** Holds the elements of a long array that is being shifted. Only a dictionary has one. */
  queue: Queue | null = null;
  /** The size of a sparse table at which to see whether the elements could be dense again. */
  sizeToReview = 0;
  /** Set once the object has become another's prototype. Only a dictionary has one. */
  prototypeRecord: PrototypeRecord | null = null;
  /** Passed on when a dictionary only gains a property, or makes a lazy one. Otherwise it is broken. */
  layoutGuard: ChainGuard | null = null;
  /** The enumerable string keys, kept by the first loop that lists them. */
  enumerableKeys: string[] | null = null;
  /** On a root, the most slots that a descendant has: a guess at what the next object will need. */
  mostSlots = 0;
  private parent: Shape | null = null;
  private newest: Property | null = null;
  private transitions: Map<PropertyKey, Shape> | null = null;
  /** Another child of the parent, with the same key but other attributes. */
  private sibling: Shape | null = null;

  constructor(
    prototype: JSObject | null,
    table: Map<PropertyKey, Property>,
    slotCount: number,
    isDictionary: boolean,
  ) {
    this.prototype = prototype;
    this.table = table;
    this.slotCount = slotCount;
    this.isDictionary = isDictionary;
  }

  find(key: PropertyKey): Property | undefined {
    const property = this.table.get(key);
    return property !== undefined && property.slot < this.slotCount ? property : undefined;
  }

  get propertyCount(): number {
    return this.slotCount - this.unusedSlots;
  }

  /** The properties in order of creation. */
  properties(): Property[] {
    chargeSteps(this.slotCount);
    return this.propertiesWithoutCharge();
  }

  propertiesWithoutCharge(): Property[] {
    const properties: Property[] = [];
    for (const property of this.table.values()) {
      if (property.slot < this.slotCount) properties.push(property);
      else if (property !== DELETED) break;
    }
    return this.unusedSlots > 0 ? properties.sort((a, b) => a.slot - b.slot) : properties;
  }

  /** Some of the properties, found by looking at no more than this many entries. */
  firstProperties(count: number): Property[] {
    const entries: Property[] = [];
    for (const property of this.table.values()) if (entries.push(property) === count) break;
    return entries.filter(({ slot }) => slot < this.slotCount).sort((a, b) => a.slot - b.slot);
  }

  /** The shape after adding a property, whose slot is this shape's `slotCount`. */
  withProperty(key: PropertyKey, attributes: Attribute): Shape {
    if (!this.isDictionary) {
      const child = this.findChild(key, attributes);
      if (child !== undefined) return child;
      const isCrowded = this.transitions !== null && this.transitions.size >= MAX_TRANSITIONS;
      if (!isCrowded && this.slotCount < MAX_SHARED_PROPERTIES && !isUnhashed(key))
        return this.createChild(key, attributes);
    }
    chargeBytes(Size.Entry);
    const shape = this.toGrownDictionary();
    shape.table = tableFitFor(key, shape.table);
    shape.table.set(key, { key, slot: shape.slotCount++, attributes });
    return shape;
  }

  /** The same for a shared shape, but never giving up on the tree: for keys written in the source. */
  withSharedProperty(key: PropertyKey, attributes: Attribute): Shape {
    return this.findChild(key, attributes) ?? this.createChild(key, attributes);
  }

  /** The shape after changing a property's attributes. Its slot and its place stay. */
  withAttributes(property: Property, attributes: Attribute): Shape {
    const wasLazy = (property.attributes & Attribute.Lazy) !== 0;
    const shape = wasLazy ? this.toGrownDictionary() : this.toDictionary();
    shape.table.set(property.key, { key: property.key, slot: property.slot, attributes });
    return shape;
  }

  withoutProperty(property: Property): Shape {
    if (property === this.newest && this.parent !== null) return this.parent;
    const shape = this.toDictionary();
    if (shape.table.size > MAX_SHARED_PROPERTIES) shape.table.set(property.key, DELETED);
    else shape.table.delete(property.key);
    shape.unusedSlots++;
    return shape;
  }

  /** A new dictionary shape with the same properties, for the caller to adjust and install. */
  toDictionary(prototype: JSObject | null = this.prototype): Shape {
    const table = this.isDictionary ? this.table : this.copyTable();
    const shape = new Shape(prototype, table, this.slotCount, true);
    shape.unusedSlots = this.unusedSlots;
    shape.extensible = this.extensible;
    shape.sparse = this.sparse;
    shape.queue = this.queue;
    shape.sizeToReview = this.sizeToReview;
    shape.prototypeRecord = this.prototypeRecord;
    if (this.layoutGuard !== null) this.layoutGuard.valid = false;
    return shape;
  }

  private toGrownDictionary(): Shape {
    const { layoutGuard } = this;
    this.layoutGuard = null;
    const shape = this.toDictionary();
    shape.layoutGuard = layoutGuard;
    return shape;
  }

  private findChild(key: PropertyKey, attributes: Attribute): Shape | undefined {
    let child = this.transitions?.get(key) ?? null;
    while (child !== null && child.newest!.attributes !== attributes) child = child.sibling;
    return child ?? undefined;
  }

  private createChild(key: PropertyKey, attributes: Attribute): Shape {
    chargeBytes(Size.Table);
    this.transitions = tableFitFor(key, this.transitions ?? new Map<PropertyKey, Shape>());
    const table = this.table.size === this.slotCount ? this.table : this.copyTable();
    const child = new Shape(this.prototype, table, this.slotCount + 1, false);
    child.sparse = this.sparse;
    child.parent = this;
    child.newest = { key, slot: this.slotCount, attributes };
    child.sibling = this.transitions.get(key) ?? null;
    table.set(key, child.newest);
    this.transitions.set(key, child);
    let root: Shape = child;
    while (root.parent !== null) root = root.parent;
    root.mostSlots = Math.max(root.mostSlots, child.slotCount);
    return child;
  }

  private copyTable(): Map<PropertyKey, Property> {
    chargeBytes(Size.Table + Size.Entry * this.slotCount);
    const table = new Map<PropertyKey, Property>();
    for (const property of this.properties()) table.set(property.key, property);
    return table;
  }
}
