import { isObject, type PropertyKey, type Value } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import { ToPropertyKey } from './7.1-type-conversion.ts';
import { IsCallable, RequireObjectCoercible } from './7.2-testing-and-comparison.ts';
import { Call, CreateDataPropertyOrThrow, Set } from './7.3-operations-on-objects.ts';
import {
  DONE,
  GetIterator,
  IfAbruptCloseIterator,
  IteratorStepValue,
} from './7.4-iterator-operations.ts';
import { OrdinaryObjectCreate } from './10.1-ordinary-objects.ts';
import { describe } from './describe.ts';
import { typeError } from './errors.ts';
import { KeyMap } from './key-tables.ts';
import { hold } from './holdings.ts';
import { chargeForKey } from './string-costs.ts';
import { chargeBytes } from './9.6-agents.ts';
import { Size } from './sizes.ts';

export interface KeyedGroup<Key extends Value = Value> {
  readonly key: Key;
  readonly elements: Value[];
}

/**
 * Files a value under a key. The groups are in a host map, which keeps their order.
 * @spec 7.3.34 https://tc39.es/ecma262/#sec-add-value-to-keyed-group
 */
export function AddValueToKeyedGroup(
  groups: Map<Value, KeyedGroup>,
  key: Value,
  value: Value,
): void {
  chargeForKey(key);
  // 1-1. Host: search a Map for the group with this key, and add the value to it if there is one.
  const existing = groups.get(key);
  chargeBytes(existing === undefined ? Size.Entry + Size.Object : Size.AddedValue);
  if (existing !== undefined) {
    existing.elements.push(value);
    return;
  }
  // 2. No group has the key: start one with this value.
  const group = { key, elements: [value] };
  // 3. Put the new group after the others.
  groups.set(key, group);
}

/**
 * The work of `Object.groupBy` and `Map.groupBy`.
 * @spec 7.3.35 https://tc39.es/ecma262/#sec-groupby
 */
export function GroupBy(
  items: Value,
  callback: Value,
  keyCoercion: 'property',
): KeyedGroup<PropertyKey>[];
export function GroupBy(items: Value, callback: Value, keyCoercion: 'collection'): KeyedGroup[];
export function GroupBy(
  items: Value,
  callback: Value,
  keyCoercion: 'property' | 'collection',
): KeyedGroup[] {
  // 1. Throw a TypeError if the items are undefined or null.
  RequireObjectCoercible(items);
  // 2. The callback is not a function: throw a TypeError.
  if (!IsCallable(callback)) throw typeError(`${describe(callback)} is not a function`);
  // 3. Start with no groups.
  const groups = hold(new KeyMap<Value, KeyedGroup>());
  // 4. Get an iterator over the items.
  const iteratorRecord = GetIterator(items, 'sync');
  // 5. Count the items from zero.
  let k = 0;
  // 6. Take one item after another.
  for (;;) {
    // 6.a. The index has reached 2 ** 53 - 1, and would stop being exact.
    if (k >= Number.MAX_SAFE_INTEGER) {
      // 6.a.i. Make a TypeError.
      const error = typeError('Too many items to group');
      // 6.a.ii. Close the iterator, and throw that error.
      IfAbruptCloseIterator(error, iteratorRecord);
    }
    // 6.b. Ask the iterator for its next value.
    const next = IteratorStepValue(iteratorRecord);
    // 6.c-6.c.i. The iterator has run out: return the groups, in order of first appearance.
    if (next === DONE) return [...groups.values()];
    // 6.d. Take the value as the next item.
    const value = next;
    let key: Value;
    try {
      // 6.e. Call the callback with the item and its index, to get the group's key.
      key = Call(callback, undefined, [value, k]);
    } catch (caught) {
      // 6.f. The callback threw: close the iterator, and rethrow.
      IfAbruptCloseIterator(caught, iteratorRecord);
    }
    // 6.g. The groups are to be properties, as for Object.groupBy.
    if (keyCoercion === 'property') {
      try {
        // 6.g.i. Convert the key to a property key, so that 1 and "1" share a group.
        key = ToPropertyKey(key);
      } catch (caught) {
        // 6.g.ii. The conversion threw: close the iterator, and rethrow.
        IfAbruptCloseIterator(caught, iteratorRecord);
      }
    } else {
      // 6.h.ii. Keep the key as it is, except that -0 becomes 0, as in a Map.
      key = key === 0 ? 0 : key;
    }
    // 6.i. Add the item to the group with that key.
    AddValueToKeyedGroup(groups, key, value);
    // 6.j. Count the item.
    k++;
  }
}

/**
 * Checks an optional argument that holds options.
 * @spec 7.3.36 https://tc39.es/ecma262/#sec-getoptionsobject
 */
export function GetOptionsObject(options: Value): JSObject {
  // 1-1.a. No options were given: use an empty object with no prototype to inherit any from.
  if (options === undefined) return OrdinaryObjectCreate(null);
  // 2-2.a. The options are an object: use it as it is.
  if (isObject(options)) return options;
  // 3. Any other value is a TypeError.
  throw typeError(`Options must be an object, but got ${describe(options)}`);
}

/**
 * A setter that lets heirs assign as though the prototype had no such property.
 * @spec 7.3.37 https://tc39.es/ecma262/#sec-SetterThatIgnoresPrototypeProperties
 */
export function SetterThatIgnoresPrototypeProperties(
  thisValue: Value,
  home: JSObject,
  propertyKey: PropertyKey,
  value: Value,
): void {
  // 1-1.a. The receiver is not an object: throw a TypeError.
  if (!isObject(thisValue))
    throw typeError(`Cannot set property ${describe(propertyKey)} of ${describe(thisValue)}`);
  // 2-2.b. The receiver is the prototype itself, where the property acts as a constant: throw a TypeError.
  if (thisValue === home)
    throw typeError(
      `Cannot assign to read-only property ${describe(propertyKey)} of ${describe(home)}`,
    );
  // 3. Look for an own property of the receiver.
  const propertyDesc = thisValue.internal_get_own_property(propertyKey);
  // 4-4.a. The receiver has none: define it, since assigning would call this setter again.
  if (propertyDesc === undefined) CreateDataPropertyOrThrow(thisValue, propertyKey, value);
  // 5.a. The receiver has the property: assign to it.
  else Set(thisValue, propertyKey, value, true);
}
