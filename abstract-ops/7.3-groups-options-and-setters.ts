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
  // 1-1.a.iii. No key is -0, so the map's comparison is the right one.
  const group = groups.get(key);
  chargeBytes(group === undefined ? Size.Entry + Size.Object : Size.AddedValue);
  if (group !== undefined) group.elements.push(value);
  // 2-4. The first of its group.
  else groups.set(key, { key, elements: [value] });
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
  // 1. A string is fine.
  RequireObjectCoercible(items);
  // 2. Before the iterator is opened.
  if (!IsCallable(callback)) throw typeError(`${describe(callback)} is not a function`);
  // 3. In order of first appearance.
  const groups = new Map<Value, KeyedGroup>();
  // 4. Any iterable, but no mere array-like.
  const iteratorRecord = GetIterator(items, 'sync');
  // 5. The callback is told the position.
  let k = 0;
  // 6. Until it is done.
  for (;;) {
    // 6.a-6.a.ii. The index would stop being exact.
    if (k >= Number.MAX_SAFE_INTEGER)
      IfAbruptCloseIterator(typeError('Too many items to group'), iteratorRecord);
    // 6.b. If this throws, the iterator is not closed.
    const value = IteratorStepValue(iteratorRecord);
    // 6.c-6.d. No group is empty.
    if (value === DONE) return [...groups.values()];
    let key: Value;
    try {
      // 6.e-6.f. No third argument, unlike with array methods.
      key = Call(callback, undefined, [value, k]);
      // 6.g-6.g.ii. So 1 and '1' share a group.
      if (keyCoercion === 'property') key = ToPropertyKey(key);
      // 6.h-6.h.ii. As in a Map, -0 is filed as +0.
      else if (key === 0) key = 0;
    } catch (caught) {
      IfAbruptCloseIterator(caught, iteratorRecord);
    }
    // 6.i-6.j. On to the next.
    AddValueToKeyedGroup(groups, key, value);
    k++;
  }
}

/**
 * Checks an optional argument that holds options.
 * @spec 7.3.36 https://tc39.es/ecma262/#sec-getoptionsobject
 */
export function GetOptionsObject(options: Value): JSObject {
  // 1-1.a. With no prototype, so that Object.prototype cannot supply options.
  if (options === undefined) return OrdinaryObjectCreate(null);
  // 2-2.a. Not copied.
  if (isObject(options)) return options;
  // 3. Primitives are not wrapped.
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
  // 1-1.a. A primitive has nowhere to keep it.
  if (!isObject(thisValue))
    throw typeError(`Cannot set property ${describe(propertyKey)} of ${describe(thisValue)}`);
  // 2-2.b. On the prototype itself it acts as a constant.
  if (thisValue === home)
    throw typeError(
      `Cannot assign to read-only property ${describe(propertyKey)} of ${describe(home)}`,
    );
  // 3. Own properties only.
  const propertyDesc = thisValue.internal_get_own_property(propertyKey);
  // 4-4.a. Assigning would come straight back here.
  if (propertyDesc === undefined) CreateDataPropertyOrThrow(thisValue, propertyKey, value);
  // 5-6. Its own attributes apply.
  else Set(thisValue, propertyKey, value, true);
}
