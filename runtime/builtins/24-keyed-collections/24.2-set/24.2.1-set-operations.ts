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
import type { EntryList } from '../entry-list.ts';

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
  // 1. Being iterable, as a string is, does not help.
  if (!isObject(obj)) throw typeError(`${describe(obj)} is not a set-like object`);
  // 2-3. Taken on trust. It only decides which side gets iterated.
  const numberSize = ToNumber(Get(obj, 'size'));
  // 5. This is where an array is turned away.
  if (Number.isNaN(numberSize)) {
    throw typeError(`${describe(obj)} is not set-like: its size is not a number`);
  }
  // 6. An infinite set is allowed.
  const size = ToIntegerOrInfinity(numberSize);
  // 7. After truncation, so -0.5 passes.
  if (size < 0) throw rangeError(`A set cannot have the size ${size}`);
  // 8-9. Required even by the methods that never call it.
  const has = Get(obj, 'has');
  requireCallable(has, "The 'has' property of a set-like object");
  // 10-11. Not `values`, so a Map acts as the set of its keys.
  const keys = Get(obj, 'keys');
  requireCallable(keys, "The 'keys' property of a set-like object");
  // 12. Later changes to the properties go unseen.
  return { setObject: obj, size, has, keys };
}

/**
 * Tests for a member. It stands for SetDataIndex too: a hash table finds and removes by value,
 * so all that callers need of an index is whether there is one.
 * @spec 24.2.1.3 https://tc39.es/ecma262/#sec-setdatahas
 * @spec 24.2.1.4 https://tc39.es/ecma262/#sec-setdataindex
 */
export function SetDataHas(setData: SetData, value: Value): boolean {
  chargeSteps(1);
  chargeForKey(value);
  // 1-2. The host's lookup takes -0 for 0.
  return setData.has(value);
}

/**
 * Counts the members.
 * @spec 24.2.1.5 https://tc39.es/ecma262/#sec-setdatasize
 */
export function SetDataSize(setData: SetData): number {
  // 1-3. The list keeps count.
  return setData.size;
}
