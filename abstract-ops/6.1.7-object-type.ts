import type { Arguments, PropertyKey, Value } from './6.1-language-types.ts';
import type { PropertyDescriptor } from './6.2.6-property-descriptor.ts';
import * as ordinary from './10.1-ordinary-objects.ts';
import type { ObjectKind } from './object-kind.ts';
import type { Shape } from './storage/shape.ts';
import type { Slot } from './storage/slots.ts';
import { chargeBytes, chargeSteps } from './9.6-agents.ts';
import { Size } from './sizes.ts';

/** The internal slots that every callable kind has. */
export interface FunctionSlots {
  /** Whether this function also has a [[Construct]] method. */
  isConstructor: boolean;
  /**
   * These three belong to functions and classes that guest code defined, however they are run.
   * @internal
   */
  sourceText?(): string;
  /** @internal */
  readonly isClassConstructor?: boolean;
  /**
   * The same object for all the closures of one function.
   * @internal
   */
  readonly code?: object;
}

export type FunctionObject = JSObject<FunctionSlots>;

/**
 * Every guest object, ordinary or exotic. One host class for all of them keeps the interpreter's
 * field accesses monomorphic; the differences are in `kind`.
 */
export class JSObject<Data = unknown> {
  /**
   * The prototype, the extensible flag, and which property lives in which slot.
   * @internal
   */
  shape: Shape;
  /**
   * The values of the properties that `shape` lists.
   * @internal
   */
  slots: Slot[];
  /**
   * Array-index properties with default attributes, while they are dense. A hole is absent.
   * @internal
   */
  elements: Value[];
  readonly kind: ObjectKind;
  /** The internal slots. */
  data: Data;

  /** @internal */
  constructor(shape: Shape, slots: Slot[], elements: Value[], kind: ObjectKind<Data>, data: Data) {
    const fixedSize = data === undefined ? Size.Object : Size.Object + Size.InternalSlots;
    chargeBytes(fixedSize + Size.Value * (slots.length + elements.length));
    this.shape = shape;
    this.slots = slots;
    this.elements = elements;
    this.kind = kind;
    this.data = data;
  }

  internal_get_prototype_of(): JSObject | null {
    return (this.kind.methods.getPrototypeOf ?? ordinary.ordinary_get_prototype_of)(this);
  }

  internal_set_prototype_of(proto: JSObject | null): boolean {
    return (this.kind.methods.setPrototypeOf ?? ordinary.ordinary_set_prototype_of)(this, proto);
  }

  internal_is_extensible(): boolean {
    return (this.kind.methods.isExtensible ?? ordinary.ordinary_is_extensible)(this);
  }

  internal_prevent_extensions(): boolean {
    return (this.kind.methods.preventExtensions ?? ordinary.ordinary_prevent_extensions)(this);
  }

  internal_get_own_property(key: PropertyKey): PropertyDescriptor | undefined {
    chargeSteps(1);
    return (this.kind.methods.getOwnProperty ?? ordinary.ordinary_get_own_property)(this, key);
  }

  internal_define_own_property(key: PropertyKey, desc: PropertyDescriptor): boolean {
    chargeSteps(1);
    const method = this.kind.methods.defineOwnProperty ?? ordinary.ordinary_define_own_property;
    return method(this, key, desc);
  }

  internal_has_property(key: PropertyKey): boolean {
    return (this.kind.methods.hasProperty ?? ordinary.ordinary_has_property)(this, key);
  }

  internal_get(key: PropertyKey, receiver: Value): Value {
    return (this.kind.methods.get ?? ordinary.ordinary_get)(this, key, receiver);
  }

  internal_set(key: PropertyKey, value: Value, receiver: Value): boolean {
    return (this.kind.methods.set ?? ordinary.ordinary_set)(this, key, value, receiver);
  }

  internal_delete(key: PropertyKey): boolean {
    return (this.kind.methods.delete ?? ordinary.ordinary_delete)(this, key);
  }

  internal_own_property_keys(): PropertyKey[] {
    return (this.kind.methods.ownPropertyKeys ?? ordinary.ordinary_own_property_keys)(this);
  }

  /** Only for an object that passed IsCallable. */
  internal_call(thisArg: Value, argList: Arguments): Value {
    return this.kind.methods.call!(this, thisArg, argList);
  }

  /** Only for an object that passed IsConstructor. */
  internal_construct(argList: Arguments, newTarget: JSObject): JSObject {
    return this.kind.methods.construct!(this, argList, newTarget);
  }
}
