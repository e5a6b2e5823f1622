import type { PropertyKey } from '../6.1-language-types.ts';
import { JSObject } from '../6.1.7-object-type.ts';
import type { ObjectKind } from '../object-kind.ts';
import { rootShape } from './prototypes.ts';
import type { Attribute, Shape } from './shape.ts';
import { NO_ELEMENTS, type Slot } from './slots.ts';

/**
 * A fixed list of named properties, for objects that the engine makes often. It is shared by all
 * realms, and remembers the shape for the prototype that it was last asked about.
 */
export class ObjectTemplate<Data> {
  private readonly kind: ObjectKind<Data>;
  private readonly properties: readonly (readonly [PropertyKey, Attribute])[];
  private lastShape: Shape | null = null;

  constructor(kind: ObjectKind<Data>, properties: readonly (readonly [PropertyKey, Attribute])[]) {
    this.kind = kind;
    this.properties = properties;
  }

  shapeFor(prototype: JSObject): Shape {
    if (this.lastShape !== null && this.lastShape.prototype === prototype) return this.lastShape;
    let shape = rootShape(prototype, this.kind);
    for (const [key, attributes] of this.properties)
      shape = shape.withSharedProperty(key, attributes);
    // The shape keeps its whole realm alive, so it is forgotten when the engine next stands idle.
    if (this.lastShape === null) queueMicrotask(() => (this.lastShape = null));
    this.lastShape = shape;
    return shape;
  }

  /** Takes over `slots`: one entry for each property, not all of them numbers. */
  create(prototype: JSObject, slots: Slot[], data: Data): JSObject<Data> {
    return new JSObject(this.shapeFor(prototype), slots, NO_ELEMENTS, this.kind, data);
  }
}
