// Compiled code makes a reference only when a name must be looked up at run time, or when a cache
// misses. Otherwise its base and name stay in registers.
import type { Value } from './6.1-language-types.ts';
import { ToObject, ToPropertyKey } from './7.1-type-conversion.ts';
import { Set } from './7.3-operations-on-objects.ts';
import { PrivateGet, type PrivateName, PrivateSet } from './7.3-private-elements.ts';
import type { Environment } from './9.1-environment-records/9.1.1-environment.ts';
import { notDefinedError } from './9.1-environment-records/binding-errors.ts';
import { GetGlobalObject } from './9.4-execution-contexts.ts';
import { assignmentError } from './property-errors.ts';

export const UNRESOLVABLE: unique symbol = Symbol('unresolvable');

/** What an expression denotes before it is read or assigned to. */
export class Reference {
  readonly base: Value | Environment;
  referencedName: Value;
  readonly strict: boolean;
  /** Bases of all sorts can be objects, so the sort is recorded. */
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
  // 1-3. A name that was not found is a variable too.
  return refRecord.sort !== 'binding';
}

/**
 * Whether no scope had the name.
 * @spec 6.2.5.2 https://tc39.es/ecma262/#sec-isunresolvablereference
 */
export function IsUnresolvableReference(refRecord: Reference): boolean {
  // 1-2. A marker stands in for the base.
  return refRecord.base === UNRESOLVABLE;
}

/**
 * Whether it came from `super.x`.
 * @spec 6.2.5.3 https://tc39.es/ecma262/#sec-issuperreference
 */
export function IsSuperReference(refRecord: Reference): boolean {
  // 1-2. Only these carry a `this` of their own.
  return refRecord.sort === 'super';
}

/**
 * Whether it came from `a.#x`.
 * @spec 6.2.5.4 https://tc39.es/ecma262/#sec-isprivatereference
 */
export function IsPrivateReference(refRecord: Reference): boolean {
  // 1-2. The name alone would pass for a symbol.
  return refRecord.sort === 'private';
}

/**
 * Reads through a reference.
 * @spec 6.2.5.5 https://tc39.es/ecma262/#sec-getvalue
 */
export function GetValue(refRecord: Reference): Value {
  // 1-2. Plain values never get here; undeclared names do.
  if (IsUnresolvableReference(refRecord)) throw notDefinedError(refRecord.referencedName as string);
  // 3. A property.
  if (IsPropertyReference(refRecord)) {
    // 3.a. Fails before the key is converted.
    const baseObj = ToObject(refRecord.base as Value);
    // 3.b-3.b.i. No prototypes and no traps.
    if (IsPrivateReference(refRecord)) {
      return PrivateGet(baseObj, refRecord.referencedName as PrivateName);
    }
    // 3.c-3.c.i. Kept, so that `a[k]++` converts once.
    const key = (refRecord.referencedName = ToPropertyKey(refRecord.referencedName));
    // 3.d. A getter sees the primitive, not its wrapper.
    return baseObj.internal_get(key, GetThisValue(refRecord));
  }
  // 4-6. A variable.
  const base = refRecord.base as Environment;
  return base.GetBindingValue(refRecord.referencedName as string, refRecord.strict);
}

/**
 * Assigns through a reference.
 * @spec 6.2.5.6 https://tc39.es/ecma262/#sec-putvalue
 */
export function PutValue(refRecord: Reference, value: Value): void {
  // 1. The compiler deals with targets that are not references.
  const { referencedName, strict } = refRecord;
  // 2. Never declared.
  if (IsUnresolvableReference(refRecord)) {
    // 2.a. Probably a typing mistake.
    if (strict) throw notDefinedError(referencedName as string);
    // 2.b-2.d. Sloppy code gets a new global.
    return Set(GetGlobalObject(), referencedName as string, value, false);
  }
  // 3. A property.
  if (IsPropertyReference(refRecord)) {
    // 3.a. Fails before the key is converted.
    const baseObj = ToObject(refRecord.base as Value);
    // 3.b-3.b.i. No prototypes and no traps.
    if (IsPrivateReference(refRecord)) {
      return PrivateSet(baseObj, referencedName as PrivateName, value);
    }
    // 3.c-3.c.i. Only now, after the right-hand side.
    const key = (refRecord.referencedName = ToPropertyKey(referencedName));
    // 3.d. A setter sees the primitive, not its wrapper.
    const succeeded = baseObj.internal_set(key, value, GetThisValue(refRecord));
    // 3.e. Sloppy code is not told.
    if (!succeeded && strict) throw assignmentError(GetThisValue(refRecord), key);
    // 3.f. The caller has the value.
    return;
  }
  // 4-6. A variable.
  (refRecord.base as Environment).SetMutableBinding(referencedName as string, value, strict);
}

/**
 * The receiver for a property reference.
 * @spec 6.2.5.7 https://tc39.es/ecma262/#sec-getthisvalue
 */
export function GetThisValue(refRecord: Reference): Value {
  // 2. `super.x` looks in the parent but acts on `this`.
  if (IsSuperReference(refRecord)) return refRecord.thisValue;
  // 3. Otherwise they are the same.
  return refRecord.base as Value;
}

/**
 * Runs the declaration of a binding that was found by name.
 * @spec 6.2.5.8 https://tc39.es/ecma262/#sec-initializereferencedbinding
 */
export function InitializeReferencedBinding(refRecord: Reference, value: Value): void {
  // 2-4. Constants accept this one write.
  (refRecord.base as Environment).InitializeBinding(refRecord.referencedName as string, value);
}

/**
 * The reference for `base.#name`.
 * @spec 6.2.5.9 https://tc39.es/ecma262/#sec-makeprivatereference
 */
export function MakePrivateReference(baseValue: Value, privateName: PrivateName): Reference {
  // 1-4. Compiled code has resolved the identifier already.
  return new Reference(baseValue, privateName, true, 'private');
}
