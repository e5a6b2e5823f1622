import type { PropertyKey, Value } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import { ToObject, ToPropertyKey } from './7.1-type-conversion.ts';
import { Set } from './7.3-operations-on-objects.ts';
import { PrivateGet, type PrivateName, PrivateSet } from './7.3-private-elements.ts';
import type { Environment } from './9.1-environment-records/9.1.1-environment.ts';
import { notDefinedError } from './9.1-environment-records/binding-errors.ts';
import { GetGlobalObject } from './9.4-execution-contexts.ts';
import { agent } from './9.6-agents.ts';
import { Assert } from './assert.ts';
import { nullishError } from './culprits.ts';
import { describe } from './describe.ts';
import { noteOperand } from './holdings.ts';
import { assignmentError } from './property-errors.ts';

export const UNRESOLVABLE: unique symbol = Symbol('unresolvable');

/** What an expression denotes before it is read or assigned to. */
export class Reference {
  readonly base: Value | Environment;
  referencedName: Value;
  readonly strict: boolean;
  /** Recorded, since a Private Name looks like a symbol, and a `this` of undefined like none. */
  readonly sort: 'binding' | 'property' | 'super' | 'private';
  readonly thisValue: Value;

  constructor(
    base: Value | Environment,
    referencedName: Value,
    strict: boolean,
    sort: Reference['sort'] = 'binding',
    thisValue?: Value,
  ) {
    this.base = base;
    this.referencedName = referencedName;
    this.strict = strict;
    this.sort = sort;
    this.thisValue = thisValue;
  }
}

/**
 * Whether it names a property rather than a variable.
 * @spec 6.2.5.1 https://tc39.es/ecma262/#sec-ispropertyreference
 */
export function IsPropertyReference(refRecord: Reference): boolean {
  // 1. A name that no scope has is not a property.
  if (refRecord.base === UNRESOLVABLE) return false;
  // 2. A name that was found in a scope is not a property.
  if (refRecord.sort === 'binding') return false;
  // 3. The reference names a property of a value.
  return true;
}

/**
 * Whether no scope had the name.
 * @spec 6.2.5.2 https://tc39.es/ecma262/#sec-isunresolvablereference
 */
export function IsUnresolvableReference(refRecord: Reference): boolean {
  // 1. No scope has the name.
  if (refRecord.base === UNRESOLVABLE) return true;
  // 2. The reference has a scope or a value to look in.
  return false;
}

/**
 * Whether it came from `super.x`.
 * @spec 6.2.5.3 https://tc39.es/ecma262/#sec-issuperreference
 */
export function IsSuperReference(refRecord: Reference): boolean {
  // 1. The reference carries no `this` of its own, so it did not come from `super`.
  if (refRecord.sort !== 'super') return false;
  // 2. The reference came from `super`.
  return true;
}

/**
 * Whether it came from `a.#x`.
 * @spec 6.2.5.4 https://tc39.es/ecma262/#sec-isprivatereference
 */
export function IsPrivateReference(refRecord: Reference): boolean {
  // 1. The reference names a private member.
  if (refRecord.sort === 'private') return true;
  // 2. The reference does not name a private member.
  return false;
}

/**
 * Reads through a reference.
 * @spec 6.2.5.5 https://tc39.es/ecma262/#sec-getvalue
 */
export function GetValue(refRecord: Reference | Value): Value {
  // 1. A plain value stands for itself.
  if (!(refRecord instanceof Reference)) return noteOperand(refRecord);
  // 2. No scope has the name: throw a ReferenceError.
  if (IsUnresolvableReference(refRecord)) throw notDefinedError(refRecord.referencedName as string);
  // 3. The reference names a property.
  if (IsPropertyReference(refRecord)) {
    // 3.a. Convert the base to an object. This throws for null and undefined.
    const baseObj = baseAsObject(refRecord, 'read');
    // 3.b-3.b.i. Read a private member, with no prototypes and no proxy traps.
    if (IsPrivateReference(refRecord)) {
      return noteOperand(PrivateGet(baseObj, refRecord.referencedName as PrivateName));
    }
    // 3.c-3.c.i. Convert the name to a key, and keep it, so that `a[k]++` converts once.
    if (!isPropertyKey(refRecord.referencedName)) {
      refRecord.referencedName = ToPropertyKey(refRecord.referencedName);
    }
    // 3.d. Read the property. A getter sees a primitive base unwrapped.
    return noteOperand(baseObj.internal_get(refRecord.referencedName, GetThisValue(refRecord)));
  }
  // 4-6. Read the variable from the scope that has it.
  const base = refRecord.base as Environment;
  return noteOperand(base.GetBindingValue(refRecord.referencedName as string, refRecord.strict));
}

/**
 * Assigns through a reference.
 * @spec 6.2.5.6 https://tc39.es/ecma262/#sec-putvalue
 */
export function PutValue(refRecord: Reference, value: Value): void {
  // 1. Parser: a target that gives no reference is refused before it gets here.
  const { strict } = refRecord;
  // 2. No scope has the name.
  if (IsUnresolvableReference(refRecord)) {
    // 2.a. Strict code may not assign to an undeclared name.
    if (strict) throw notDefinedError(refRecord.referencedName as string);
    // 2.b-2.c. Sloppy code creates a property of the global object.
    Set(GetGlobalObject(), refRecord.referencedName as string, value, false);
    // 2.d. The assignment is done.
    return;
  }
  // 3. The reference names a property.
  if (IsPropertyReference(refRecord)) {
    // 3.a. Convert the base to an object. This throws for null and undefined.
    const baseObj = baseAsObject(refRecord, 'set');
    // 3.b-3.b.i. Assign to a private member, with no prototypes and no proxy traps.
    if (IsPrivateReference(refRecord)) {
      return PrivateSet(baseObj, refRecord.referencedName as PrivateName, value);
    }
    // 3.c-3.c.i. Convert the name to a key only now, after the right-hand side has run.
    if (!isPropertyKey(refRecord.referencedName)) {
      refRecord.referencedName = ToPropertyKey(refRecord.referencedName);
    }
    const key = refRecord.referencedName;
    // 3.d. Assign to the property. A setter sees a primitive base unwrapped.
    const succeeded = baseObj.internal_set(key, value, GetThisValue(refRecord));
    // 3.e. A refused assignment throws in strict code, and is ignored in sloppy code.
    if (!succeeded && strict) throw assignmentError(GetThisValue(refRecord), key);
    // 3.f. The assignment is done.
    return;
  }
  // 4-6. Assign to the variable in the scope that has it.
  (refRecord.base as Environment).SetMutableBinding(
    refRecord.referencedName as string,
    value,
    strict,
  );
}

/**
 * The receiver for a property reference.
 * @spec 6.2.5.7 https://tc39.es/ecma262/#sec-getthisvalue
 */
export function GetThisValue(refRecord: Reference): Value {
  // 2. `super.x` looks in the parent, but acts on the current `this`.
  if (IsSuperReference(refRecord)) return refRecord.thisValue;
  // 3. The value before the dot is the receiver.
  return refRecord.base as Value;
}

/**
 * Runs the declaration of a binding.
 * @spec 6.2.5.8 https://tc39.es/ecma262/#sec-initializereferencedbinding
 */
export function InitializeReferencedBinding(refRecord: Reference, value: Value): void {
  Assert(refRecord.base !== UNRESOLVABLE);
  // 2-4. Give the binding its first value. Even a constant accepts this one.
  (refRecord.base as Environment).InitializeBinding(refRecord.referencedName as string, value);
}

export function isPropertyKey(value: Value): value is PropertyKey {
  return typeof value === 'string' || typeof value === 'symbol';
}

/** ToObject of the base, with an error that says what was attempted on which expression. */
export function baseAsObject({ base, referencedName, sort }: Reference, verb: string): JSObject {
  if (base === undefined || base === null) {
    const name = sort === 'private' ? (referencedName as PrivateName).description : referencedName;
    throw nullishError(agent.running!, `${verb} property ${describe(name)}`, base);
  }
  return ToObject(base as Value);
}
