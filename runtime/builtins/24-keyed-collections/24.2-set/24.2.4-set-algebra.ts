// The methods that combine or compare two sets. The receiver must be a real Set and is read
// directly; the argument is reached only through its `size`, `has` and `keys`.
import {
  Call,
  chargeSteps,
  DONE,
  type Done,
  GetIteratorFromMethod,
  intrinsic,
  IteratorClose,
  IteratorStepValue,
  OrdinaryObjectCreate,
  RequireInternalSlot,
  ToBoolean,
  type Value,
} from '../../../../abstract-ops/index.ts';
import {
  GetSetRecord,
  type SetData,
  SetDataHas,
  SetDataIndex,
  SetDataSize,
  SetKind,
} from './24.2.1-set-operations.ts';
import { CanonicalizeKeyedCollectionKey } from '../24.5-collection-keys.ts';
import { addMember, appendEntry } from '../entries.ts';
import { EntryList } from '../entry-list.ts';

/**
 * The members that the other set lacks.
 * @spec 24.2.4.5 https://tc39.es/ecma262/#sec-set.prototype.difference
 */
export function Set_prototype_difference(thisValue: Value, other: Value): Value {
  // 1. Take the value that the method was called on.
  const set = thisValue;
  // 2. Throw a TypeError unless it is a Set.
  RequireInternalSlot(set, SetKind);
  // 3. Read the argument's `size`, `has` and `keys`. Its getters can change this set.
  const otherRecord = GetSetRecord(other);
  // 4. Start the result as a copy of this set's members.
  const resultSetData = copyOf(set.data);
  // 5. This set is no larger than the other: walk this one.
  if (SetDataSize(set.data) <= otherRecord.size) {
    // 5.a-5.b. Put a cursor before the copy's first member. It stands for both the index and the count.
    const cursor = resultSetData.cursor();
    let hasMore = cursor.advance();
    // 5.c. Go on while the copy has another member.
    while (hasMore) {
      // 5.c.i. Take the member at the cursor.
      const entry = cursor.current.key;
      // 5.c.ii. Never: a deleted member is unlinked from the list, so there is no empty place to skip.
      // 5.c.ii.1. Ask the other set's `has` method about the member.
      const inOther = ToBoolean(Call(otherRecord.has, otherRecord.setObject, [entry]));
      // 5.c.ii.2-5.c.ii.2.a. The other set has it: remove it from the result.
      if (inOther) resultSetData.remove(cursor.current);
      // 5.c.iii. Move to the next member.
      hasMore = cursor.advance();
    }
  } else {
    // 6.a. Call the other set's `keys` method to get an iterator.
    const keysIterator = GetIteratorFromMethod(otherRecord.setObject, otherRecord.keys);
    // 6.b. No value has been read from the iterator yet.
    let next: Value | Done = undefined;
    // 6.c. Go on until the iterator is finished.
    while (next !== DONE) {
      // 6.c.i. Take the other set's next member.
      next = IteratorStepValue(keysIterator);
      // 6.c.ii. The iterator gave a member.
      if (next !== DONE) {
        // 6.c.ii.1. Turn -0 into 0, so that the two zeros are one key.
        next = CanonicalizeKeyedCollectionKey(next);
        // 6.c.ii.2. Look for the member in the result.
        const place = SetDataIndex(resultSetData, next);
        // 6.c.ii.3-6.c.ii.3.a. The result has it: remove it.
        if (place !== undefined) resultSetData.remove(place);
      }
    }
  }
  // 7-8. Make a plain Set of the members, whatever this set's class is.
  const result = OrdinaryObjectCreate(intrinsic('%Set.prototype%'), SetKind, resultSetData);
  // 9. Return the new set.
  return result;
}

/**
 * The members that both sets have.
 * @spec 24.2.4.9 https://tc39.es/ecma262/#sec-set.prototype.intersection
 */
export function Set_prototype_intersection(thisValue: Value, other: Value): Value {
  // 1. Take the value that the method was called on.
  const set = thisValue;
  // 2. Throw a TypeError unless it is a Set.
  RequireInternalSlot(set, SetKind);
  // 3. Read the argument's `size`, `has` and `keys`. Its getters can change this set.
  const otherRecord = GetSetRecord(other);
  // 4. Start the result with no members.
  const resultSetData = new EntryList();
  // 5. This set is no larger than the other: walk this one.
  if (SetDataSize(set.data) <= otherRecord.size) {
    // 5.a-5.b. Put a cursor before the first member. It stands for both the index and the count.
    const cursor = set.data.cursor();
    // 5.c. Go on while there is another member, even one added since the walk began.
    while (cursor.advance()) {
      // 5.c.i-5.c.ii. Take the member that the cursor has moved to.
      const entry = cursor.current.key;
      // 5.c.iii. Never: a deleted member is unlinked from the list, so there is no empty place to skip.
      // 5.c.iii.1. Ask the other set's `has` method about the member.
      const inOther = ToBoolean(Call(otherRecord.has, otherRecord.setObject, [entry]));
      // 5.c.iii.2. The other set has the member too.
      if (inOther) {
        // 5.c.iii.2.b-5.c.iii.2.b.i. The result lacks it so far: add it.
        if (!SetDataHas(resultSetData, entry)) appendEntry(resultSetData, entry);
      }
      // 5.c.iii.4. Never: the cursor finds the end of the list by itself, so no count goes stale.
    }
  } else {
    // 6.a. Call the other set's `keys` method to get an iterator.
    const keysIterator = GetIteratorFromMethod(otherRecord.setObject, otherRecord.keys);
    // 6.b. No value has been read from the iterator yet.
    let next: Value | Done = undefined;
    // 6.c. Go on until the iterator is finished.
    while (next !== DONE) {
      // 6.c.i. Take the other set's next member.
      next = IteratorStepValue(keysIterator);
      // 6.c.ii. The iterator gave a member.
      if (next !== DONE) {
        // 6.c.ii.1. Turn -0 into 0, so that the two zeros are one key.
        next = CanonicalizeKeyedCollectionKey(next);
        // 6.c.ii.2. Look for the member in this set.
        const inThis = SetDataHas(set.data, next);
        // 6.c.ii.3. This set has the member too.
        if (inThis) {
          // 6.c.ii.3.b-6.c.ii.3.b.i. The result lacks it so far: add it.
          if (!SetDataHas(resultSetData, next)) appendEntry(resultSetData, next);
        }
      }
    }
  }
  // 7-8. Make a plain Set of the members, whatever this set's class is.
  const result = OrdinaryObjectCreate(intrinsic('%Set.prototype%'), SetKind, resultSetData);
  // 9. Return the new set.
  return result;
}

/**
 * Whether the sets have nothing in common.
 * @spec 24.2.4.10 https://tc39.es/ecma262/#sec-set.prototype.isdisjointfrom
 */
export function Set_prototype_isDisjointFrom(thisValue: Value, other: Value): boolean {
  // 1. Take the value that the method was called on.
  const set = thisValue;
  // 2. Throw a TypeError unless it is a Set.
  RequireInternalSlot(set, SetKind);
  // 3. Read the argument's `size`, `has` and `keys`. Its getters can change this set.
  const otherRecord = GetSetRecord(other);
  // 4. This set is no larger than the other: walk this one.
  if (SetDataSize(set.data) <= otherRecord.size) {
    // 4.a-4.b. Put a cursor before the first member. It stands for both the index and the count.
    const cursor = set.data.cursor();
    // 4.c. Go on while there is another member, even one added since the walk began.
    while (cursor.advance()) {
      // 4.c.i-4.c.ii. Take the member that the cursor has moved to.
      const entry = cursor.current.key;
      // 4.c.iii. Never: a deleted member is unlinked from the list, so there is no empty place to skip.
      // 4.c.iii.1. Ask the other set's `has` method about the member.
      const inOther = ToBoolean(Call(otherRecord.has, otherRecord.setObject, [entry]));
      // 4.c.iii.2. The other set has the member too: return false.
      if (inOther) return false;
      // 4.c.iii.4. Never: the cursor finds the end of the list by itself, so no count goes stale.
    }
  } else {
    // 5.a. Call the other set's `keys` method to get an iterator.
    const keysIterator = GetIteratorFromMethod(otherRecord.setObject, otherRecord.keys);
    // 5.b. No value has been read from the iterator yet.
    let next: Value | Done = undefined;
    // 5.c. Go on until the iterator is finished.
    while (next !== DONE) {
      // 5.c.i. Take the other set's next member.
      next = IteratorStepValue(keysIterator);
      // 5.c.ii. The iterator gave a member.
      if (next !== DONE) {
        // 5.c.ii.1. This set has the member too.
        if (SetDataHas(set.data, next)) {
          // 5.c.ii.1.a. Close the iterator, which is being left early.
          IteratorClose(keysIterator);
          // 5.c.ii.1.b. The sets overlap: return false.
          return false;
        }
      }
    }
  }
  // 6. No shared member came up: return true.
  return true;
}

/**
 * Whether the other set has every member of this one.
 * @spec 24.2.4.11 https://tc39.es/ecma262/#sec-set.prototype.issubsetof
 */
export function Set_prototype_isSubsetOf(thisValue: Value, other: Value): boolean {
  // 1. Take the value that the method was called on.
  const set = thisValue;
  // 2. Throw a TypeError unless it is a Set.
  RequireInternalSlot(set, SetKind);
  // 3. Read the argument's `size`, `has` and `keys`. Its getters can change this set.
  const otherRecord = GetSetRecord(other);
  // 4. This set is larger than the other, so it cannot fit: return false.
  if (SetDataSize(set.data) > otherRecord.size) return false;
  // 5-6. Put a cursor before the first member. It stands for both the index and the count.
  const cursor = set.data.cursor();
  // 7. Go on while there is another member, even one added since the walk began.
  while (cursor.advance()) {
    // 7.a-7.b. Take the member that the cursor has moved to.
    const entry = cursor.current.key;
    // 7.c. Never: a deleted member is unlinked from the list, so there is no empty place to skip.
    // 7.c.i. Ask the other set's `has` method about the member.
    const inOther = ToBoolean(Call(otherRecord.has, otherRecord.setObject, [entry]));
    // 7.c.ii. The other set lacks the member: return false.
    if (!inOther) return false;
    // 7.c.iv. Never: the cursor finds the end of the list by itself, so no count goes stale.
  }
  // 8. The other set has every member: return true.
  return true;
}

/**
 * Whether this set has every member of the other.
 * @spec 24.2.4.12 https://tc39.es/ecma262/#sec-set.prototype.issupersetof
 */
export function Set_prototype_isSupersetOf(thisValue: Value, other: Value): boolean {
  // 1. Take the value that the method was called on.
  const set = thisValue;
  // 2. Throw a TypeError unless it is a Set.
  RequireInternalSlot(set, SetKind);
  // 3. Read the argument's `size`, `has` and `keys`. Its getters can change this set.
  const otherRecord = GetSetRecord(other);
  // 4. This set is smaller than the other, so it cannot hold it: return false.
  if (SetDataSize(set.data) < otherRecord.size) return false;
  // 5. Call the other set's `keys` method to get an iterator.
  const keysIterator = GetIteratorFromMethod(otherRecord.setObject, otherRecord.keys);
  // 6. No value has been read from the iterator yet.
  let next: Value | Done = undefined;
  // 7. Go on until the iterator is finished.
  while (next !== DONE) {
    // 7.a. Take the other set's next member.
    next = IteratorStepValue(keysIterator);
    // 7.b. The iterator gave a member.
    if (next !== DONE) {
      // 7.b.i. This set lacks the member.
      if (!SetDataHas(set.data, next)) {
        // 7.b.i.1. Close the iterator, which is being left early.
        IteratorClose(keysIterator);
        // 7.b.i.2. This set is no superset: return false.
        return false;
      }
    }
  }
  // 8. This set has every member of the other: return true.
  return true;
}

/**
 * The members that just one of the sets has.
 * @spec 24.2.4.15 https://tc39.es/ecma262/#sec-set.prototype.symmetricdifference
 */
export function Set_prototype_symmetricDifference(thisValue: Value, other: Value): Value {
  // 1. Take the value that the method was called on.
  const set = thisValue;
  // 2. Throw a TypeError unless it is a Set.
  RequireInternalSlot(set, SetKind);
  // 3. Read the argument's `size`, `has` and `keys`. Its getters can change this set.
  const otherRecord = GetSetRecord(other);
  // 4. Call the other set's `keys` method to get an iterator.
  const keysIterator = GetIteratorFromMethod(otherRecord.setObject, otherRecord.keys);
  // 5. Start the result as a copy of this set's members.
  const resultSetData = copyOf(set.data);
  // 6. No value has been read from the iterator yet.
  let next: Value | Done = undefined;
  // 7. Go on until the iterator is finished.
  while (next !== DONE) {
    // 7.a. Take the other set's next member.
    next = IteratorStepValue(keysIterator);
    // 7.b. The iterator gave a member.
    if (next !== DONE) {
      // 7.b.i. Turn -0 into 0, so that the two zeros are one key.
      next = CanonicalizeKeyedCollectionKey(next);
      // 7.b.ii. Look for the member in the result.
      const place = SetDataIndex(resultSetData, next);
      let alreadyInResult = true;
      // 7.b.iii. It was not found: note that the result lacks it.
      if (place === undefined) alreadyInResult = false;
      // 7.b.iv. This set has the member too. Asking it, not the result, keeps a repeated member from toggling.
      if (SetDataHas(set.data, next)) {
        // 7.b.iv.1. The result still has it: remove it.
        if (alreadyInResult) resultSetData.remove(place!);
      } else {
        // 7.b.v.1. The result lacks it so far: add it.
        if (!alreadyInResult) appendEntry(resultSetData, next);
      }
    }
  }
  // 8-9. Make a plain Set of the members, whatever this set's class is.
  const result = OrdinaryObjectCreate(intrinsic('%Set.prototype%'), SetKind, resultSetData);
  // 10. Return the new set.
  return result;
}

/**
 * The members that either set has.
 * @spec 24.2.4.16 https://tc39.es/ecma262/#sec-set.prototype.union
 */
export function Set_prototype_union(thisValue: Value, other: Value): Value {
  // 1. Take the value that the method was called on.
  const set = thisValue;
  // 2. Throw a TypeError unless it is a Set.
  RequireInternalSlot(set, SetKind);
  // 3. Read the argument's `size`, `has` and `keys`. Its getters can change this set.
  const otherRecord = GetSetRecord(other);
  // 4. Call the other set's `keys` method to get an iterator.
  const keysIterator = GetIteratorFromMethod(otherRecord.setObject, otherRecord.keys);
  // 5. Start the result as a copy of this set's members.
  const resultSetData = copyOf(set.data);
  // 6. No value has been read from the iterator yet.
  let next: Value | Done = undefined;
  // 7. Go on until the iterator is finished.
  while (next !== DONE) {
    // 7.a. Take the other set's next member.
    next = IteratorStepValue(keysIterator);
    // 7.b. The iterator gave a member.
    if (next !== DONE) {
      // 7.b.i. Turn -0 into 0, so that the two zeros are one key.
      next = CanonicalizeKeyedCollectionKey(next);
      // 7.b.ii-7.b.ii.1. The result lacks the member so far: add it.
      if (!SetDataHas(resultSetData, next)) appendEntry(resultSetData, next);
    }
  }
  // 8-9. Make a plain Set of the members, whatever this set's class is.
  const result = OrdinaryObjectCreate(intrinsic('%Set.prototype%'), SetKind, resultSetData);
  // 10. Return the new set.
  return result;
}

function copyOf(setData: SetData): SetData {
  const copy = new EntryList();
  for (const member of setData.keys()) {
    chargeSteps(4);
    addMember(copy, member);
  }
  return copy;
}
