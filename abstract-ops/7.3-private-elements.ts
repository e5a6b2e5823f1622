import type { Value } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import type { ThrowCompletion } from './6.2.4-completion-record.ts';
import { Call } from './7.3-operations-on-objects.ts';
import { chargeSteps } from './9.6-agents.ts';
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
  const entry = obj.shape.find(privateName);
  // 1-1.a. The object itself has a member with this private name: return it.
  if (entry !== undefined) return entry;
  // 2. The object has no such member. Prototypes and proxy targets are not searched.
  return undefined;
}

/**
 * Adds a private field.
 * @spec 7.3.27 https://tc39.es/ecma262/#sec-privatefieldadd
 */
export function PrivateFieldAdd(obj: JSObject, privateName: PrivateName, value: Value): void {
  // 1-1.a. Never: this host is not a web browser, so any object may gain private members.
  // 2. Look for a member with this private name.
  const entry = PrivateElementFind(obj, privateName);
  // 3. The object has it already: throw a TypeError.
  if (entry !== undefined) throw duplicateError(obj, privateName);
  // 4. Add the field, even if the object is frozen.
  appendProperty(obj, privateName, value, Attribute.Private | Attribute.Writable);
}

/**
 * Adds a private method or accessor.
 * @spec 7.3.28 https://tc39.es/ecma262/#sec-privatemethodoraccessoradd
 */
export function PrivateMethodOrAccessorAdd(obj: JSObject, { key, contents }: PrivateMethod): void {
  chargeSteps(1);
  // 2-2.a. Never: this host is not a web browser, so any object may gain private members.
  // 3. Look for a member with this private name.
  const entry = PrivateElementFind(obj, key);
  // 4. The object has it already, as when a constructor returns an old object: throw a TypeError.
  if (entry !== undefined) throw duplicateError(obj, key);
  // 5. Add the method or accessor to the instance, since private members are not inherited.
  const sort = contents instanceof Accessor ? Attribute.Accessor : Attribute.None;
  appendProperty(obj, key, contents, Attribute.Private | sort);
}

/**
 * Reads `obj.#name`.
 * @spec 7.3.30 https://tc39.es/ecma262/#sec-privateget
 */
export function PrivateGet(obj: JSObject, privateName: PrivateName): Value {
  // 1. Look for the member with this private name.
  const entry = PrivateElementFind(obj, privateName);
  // 2. The object has no such private member: throw a TypeError.
  if (entry === undefined) throw missingError(obj, privateName);
  // 3-3.a. The member is a field or a method: return its value.
  if (!(entry.attributes & Attribute.Accessor)) return obj.slots[entry.slot] as Value;
  const accessor = obj.slots[entry.slot] as Accessor;
  // 5. The accessor has no getter: throw a TypeError.
  if (accessor.getter === undefined) throw typeError(`${privateName.description} has no getter`);
  // 6. Take the getter.
  const { getter } = accessor;
  // 7. Call the getter on the object.
  return Call(getter, obj);
}

/**
 * Assigns to `obj.#name`.
 * @spec 7.3.31 https://tc39.es/ecma262/#sec-privateset
 */
export function PrivateSet(obj: JSObject, privateName: PrivateName, value: Value): void {
  // 1. Look for the member with this private name.
  const entry = PrivateElementFind(obj, privateName);
  // 2. The object has no such private member: throw a TypeError, as assignment never adds one.
  if (entry === undefined) throw missingError(obj, privateName);
  // 3. The member is a method, which cannot be replaced: throw a TypeError.
  if (!(entry.attributes & (Attribute.Writable | Attribute.Accessor))) {
    throw typeError(`Cannot assign to the private method ${privateName.description}`);
  }
  // 4-4.a. The member is a field: store the value.
  if (entry.attributes & Attribute.Writable) {
    obj.slots[entry.slot] = value;
    return;
  }
  const accessor = obj.slots[entry.slot] as Accessor;
  // 5.b. The accessor has no setter: throw a TypeError.
  if (accessor.setter === undefined) throw typeError(`${privateName.description} has no setter`);
  // 5.c. Take the setter.
  const { setter } = accessor;
  // 5.d. Call the setter on the object, with the value.
  Call(setter, obj, [value]);
}

function duplicateError(obj: JSObject, privateName: PrivateName): ThrowCompletion {
  return typeError(`${describe(obj)} already has ${privateName.description}`);
}

function missingError(obj: JSObject, privateName: PrivateName): ThrowCompletion {
  return typeError(`${describe(obj)} has no private member ${privateName.description}`);
}
