import type { Value } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import { Call } from './7.3-operations-on-objects.ts';
import { describe } from './describe.ts';
import { typeError } from './errors.ts';
import { appendProperty } from './storage/properties.ts';
import { Attribute, type Property } from './storage/shape.ts';
import { Accessor } from './storage/slots.ts';

/** A symbol that guest code never gets hold of. Its description includes the `#`. */
export type PrivateName = symbol;

/** A Private Name where it must be told from a symbol, as the name of a class element. */
export class PrivateNameRecord {
  readonly description: string;
  readonly key: PrivateName;

  constructor(description: string) {
    this.description = description;
    this.key = Symbol(description);
  }
}

/** A private method or accessor, as its class keeps it for each new instance. */
export interface PrivateMethod {
  readonly key: PrivateName;
  readonly contents: JSObject | Accessor;
}

/**
 * Finds a private element. It is stored like a property: writable if it is a field.
 * @spec 7.3.26 https://tc39.es/ecma262/#sec-privateelementfind
 */
export function PrivateElementFind(obj: JSObject, privateName: PrivateName): Property | undefined {
  // 1-2. On the object itself, even if it is a proxy.
  return obj.shape.find(privateName);
}

/**
 * Adds a private field.
 * @spec 7.3.27 https://tc39.es/ecma262/#sec-privatefieldadd
 */
export function PrivateFieldAdd(obj: JSObject, privateName: PrivateName, value: Value): void {
  // 1-3. We are no browser, so any object will do, but only once.
  requireAbsent(obj, privateName);
  // 4-5. Freezing the object does not prevent this.
  appendProperty(obj, privateName, value, Attribute.Private | Attribute.Writable);
}

/**
 * Adds a private method or accessor.
 * @spec 7.3.28 https://tc39.es/ecma262/#sec-privatemethodoraccessoradd
 */
export function PrivateMethodOrAccessorAdd(obj: JSObject, { key, contents }: PrivateMethod): void {
  // 2-4. A constructor that returns an old object can bring about a second try.
  requireAbsent(obj, key);
  // 5-6. Each instance holds it: private names are not inherited.
  const sort = contents instanceof Accessor ? Attribute.Accessor : Attribute.None;
  appendProperty(obj, key, contents, Attribute.Private | sort);
}

/**
 * Reads `obj.#name`.
 * @spec 7.3.30 https://tc39.es/ecma262/#sec-privateget
 */
export function PrivateGet(obj: JSObject, privateName: PrivateName): Value {
  // 1-2. Unlike a missing property, this is an error.
  const entry = requirePresent(obj, privateName);
  // 3-3.a. A field or a method.
  if (!(entry.attributes & Attribute.Accessor)) return obj.slots[entry.slot] as Value;
  const { getter } = obj.slots[entry.slot] as Accessor;
  // 5. So is this.
  if (getter === undefined) throw typeError(`${privateName.description} has no getter`);
  // 6-7. Run the getter.
  return Call(getter, obj);
}

/**
 * Assigns to `obj.#name`.
 * @spec 7.3.31 https://tc39.es/ecma262/#sec-privateset
 */
export function PrivateSet(obj: JSObject, privateName: PrivateName, value: Value): void {
  // 1-2. Assignment never adds one.
  const entry = requirePresent(obj, privateName);
  // 3. Methods are fixed.
  if (!(entry.attributes & (Attribute.Writable | Attribute.Accessor))) {
    throw typeError(`Cannot assign to the private method ${privateName.description}`);
  }
  // 4-4.a. A field.
  if (entry.attributes & Attribute.Writable) {
    obj.slots[entry.slot] = value;
    return;
  }
  const { setter } = obj.slots[entry.slot] as Accessor;
  // 5.b. Getter only.
  if (setter === undefined) throw typeError(`${privateName.description} has no setter`);
  // 5.c-6. Run the setter.
  Call(setter, obj, [value]);
}

function requireAbsent(obj: JSObject, privateName: PrivateName): void {
  if (PrivateElementFind(obj, privateName) !== undefined) {
    throw typeError(`${describe(obj)} already has ${privateName.description}`);
  }
}

function requirePresent(obj: JSObject, privateName: PrivateName): Property {
  const entry = PrivateElementFind(obj, privateName);
  if (entry !== undefined) return entry;
  throw typeError(`${describe(obj)} has no private member ${privateName.description}`);
}
