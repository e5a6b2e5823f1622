import {
  chargeForKey,
  chargeSteps,
  describe,
  Get,
  isObject,
  type JSObject,
  ObjectKind,
  rangeError,
  ToIntegerOrInfinity,
  ToNumber,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { requireCallable } from '../../argument-checks.ts';
import { CanonicalizeKeyedCollectionKey } from '../24.5-collection-keys.ts';
import type { Entry, EntryList } from '../entry-list.ts';

/** [[SetData]] is the list that a map has, with its keys for members. */
export type SetData = EntryList;

export const SetKind = new ObjectKind<SetData>('Set');

/** What the set methods need from their argument, which need only look like a set. */
export interface SetRecord {
  readonly setObject: JSObject;
  readonly size: number;
  readonly has: JSObject;
  readonly keys: JSObject;
}

/**
 * Reads the three properties that make an object set-like, once each.
 * @spec 24.2.1.2 https://tc39.es/ecma262/#sec-getsetrecord
 */
export function GetSetRecord(obj: Value): SetRecord {
  // 1. The argument is not an object: throw a TypeError. Being iterable, as a string is, does not help.
  if (!isObject(obj)) throw typeError(`${describe(obj)} is not a set-like object`);
  // 2. Read its `size` property, which is taken on trust.
  const rawSize = Get(obj, 'size');
  // 3. Convert the size to a Number.
  const numberSize = ToNumber(rawSize);
  // 5. The size is NaN, as it is for an array, which has none: throw a TypeError.
  if (Number.isNaN(numberSize)) {
    throw typeError(`${describe(obj)} is not set-like: its size is not a number`);
  }
  // 6. Drop any fraction from the size. Infinity is allowed.
  const size = ToIntegerOrInfinity(numberSize);
  // 7. The size is negative: throw a RangeError.
  if (size < 0) throw rangeError(`A set cannot have the size ${size}`);
  // 8. Read its `has` property.
  const has = Get(obj, 'has');
  // 9. `has` is not a function: throw a TypeError, even if it would never be called.
  requireCallable(has, "The 'has' property of a set-like object");
  // 10. Read its `keys` property, by which a Map acts as the set of its keys.
  const keys = Get(obj, 'keys');
  // 11. `keys` is not a function: throw a TypeError.
  requireCallable(keys, "The 'keys' property of a set-like object");
  // 12. Return what was read. Later changes to the properties go unseen.
  return { setObject: obj, size, has, keys };
}

/**
 * Tests for a member.
 * @spec 24.2.1.3 https://tc39.es/ecma262/#sec-setdatahas
 */
export function SetDataHas(setData: SetData, value: Value): boolean {
  // 1. The value is not among the members: return false.
  if (SetDataIndex(setData, value) === undefined) return false;
  // 2. The value is a member: return true.
  return true;
}

/**
 * Finds a member's place. The list is linked, so a place is an entry rather than a number.
 * @spec 24.2.1.4 https://tc39.es/ecma262/#sec-setdataindex
 */
export function SetDataIndex(setData: SetData, value: Value): Entry | undefined {
  // 1. Turn -0 into 0, so that the two zeros are one key.
  value = CanonicalizeKeyedCollectionKey(value);
  // 2-4.a. Host: a hash table finds the entry, so the list is not searched.
  chargeSteps(1);
  chargeForKey(value);
  const entry = setData.find(value);
  // 4.b-4.b.i. The value is a member: return its place.
  if (entry !== undefined) return entry;
  // 4.c. Host: the hash table has no next place to try.
  // 5. Report that the value was not found.
  return undefined;
}

/**
 * Counts the members.
 * @spec 24.2.1.5 https://tc39.es/ecma262/#sec-setdatasize
 */
export function SetDataSize(setData: SetData): number {
  // 1-2. Never: the list keeps a count as it changes, so the members are not counted here.
  // 3. Return the number of members.
  return setData.size;
}
