// The methods that combine or compare two sets. The receiver must be a real Set and is read
// directly; the argument is reached only through its `size`, `has` and `keys`.
import {
  Call,
  chargeSteps,
  DONE,
  GetIteratorFromMethod,
  intrinsic,
  IteratorClose,
  type IteratorRecord,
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
  SetDataSize,
  SetKind,
  type SetRecord,
} from './24.2.1-set-operations.ts';
import { addMember } from '../entries.ts';
import { EntryList } from '../entry-list.ts';

/**
 * The members that the other set lacks.
 * @spec 24.2.4.5 https://tc39.es/ecma262/#sec-set.prototype.difference
 */
export function Set_prototype_difference(set: Value, other: Value): Value {
  // 1-2. Sets only.
  RequireInternalSlot(set, SetKind);
  // 3. Its getters can change the receiver.
  const otherRecord = GetSetRecord(other);
  // 4. From here on, such changes do not show.
  const resultSetData = copyOf(set.data);
  // 5. Walk the smaller side.
  if (SetDataSize(set.data) <= otherRecord.size) {
    // 5.a-5.c.iii. Ask the other about each of ours.
    for (const entry of resultSetData.keys()) {
      if (isMemberOf(otherRecord, entry)) resultSetData.delete(entry);
    }
  } else {
    // 6.a. The other is smaller.
    const keys = iterateKeys(otherRecord);
    // 6.b-6.c.ii.3.a. Strike out each of its members.
    for (let next = IteratorStepValue(keys); next !== DONE; next = IteratorStepValue(keys)) {
      resultSetData.delete(next);
    }
  }
  // 7-9. In the receiver's order either way.
  return createSet(resultSetData);
}

/**
 * The members that both sets have.
 * @spec 24.2.4.9 https://tc39.es/ecma262/#sec-set.prototype.intersection
 */
export function Set_prototype_intersection(set: Value, other: Value): Value {
  // 1-2. Sets only.
  RequireInternalSlot(set, SetKind);
  // 3. Its getters can change the receiver.
  const otherRecord = GetSetRecord(other);
  // 4. A value that comes up twice is added once.
  const resultSetData = new EntryList();
  // 5. Walk the smaller side.
  if (SetDataSize(set.data) <= otherRecord.size) {
    // 5.a-5.c.iii.4. A live walk, since `has` can change the receiver.
    for (const entry of set.data.keys()) {
      if (isMemberOf(otherRecord, entry)) addMember(resultSetData, entry);
    }
  } else {
    // 6.a. The other is smaller.
    const keys = iterateKeys(otherRecord);
    // 6.b-6.c.ii.3.b.i. Keep those of its members that we have.
    for (let next = IteratorStepValue(keys); next !== DONE; next = IteratorStepValue(keys)) {
      if (SetDataHas(set.data, next)) addMember(resultSetData, next);
    }
  }
  // 7-9. In the order of whichever side was walked.
  return createSet(resultSetData);
}

/**
 * Whether the sets have nothing in common.
 * @spec 24.2.4.10 https://tc39.es/ecma262/#sec-set.prototype.isdisjointfrom
 */
export function Set_prototype_isDisjointFrom(set: Value, other: Value): boolean {
  // 1-2. Sets only.
  RequireInternalSlot(set, SetKind);
  // 3. Its getters can change the receiver.
  const otherRecord = GetSetRecord(other);
  // 4. Walk the smaller side.
  if (SetDataSize(set.data) <= otherRecord.size) {
    // 4.a-4.c.iii.4. A live walk, since `has` can change the receiver.
    for (const entry of set.data.keys()) {
      if (isMemberOf(otherRecord, entry)) return false;
    }
  } else {
    // 5.a. The other is smaller.
    const keys = iterateKeys(otherRecord);
    // 5.b-5.c.ii.1.b. Leaving early closes its iterator.
    for (let next = IteratorStepValue(keys); next !== DONE; next = IteratorStepValue(keys)) {
      if (SetDataHas(set.data, next)) {
        IteratorClose(keys);
        return false;
      }
    }
  }
  // 6. No shared member came up.
  return true;
}

/**
 * Whether the other set has every member of this one.
 * @spec 24.2.4.11 https://tc39.es/ecma262/#sec-set.prototype.issubsetof
 */
export function Set_prototype_isSubsetOf(set: Value, other: Value): boolean {
  // 1-2. Sets only.
  RequireInternalSlot(set, SetKind);
  // 3. Its getters can change the receiver.
  const otherRecord = GetSetRecord(other);
  // 4. Too big to fit.
  if (SetDataSize(set.data) > otherRecord.size) return false;
  // 5-7.c.iv. A live walk, since `has` can change the receiver.
  for (const entry of set.data.keys()) {
    if (!isMemberOf(otherRecord, entry)) return false;
  }
  // 8. Equal sets count.
  return true;
}

/**
 * Whether this set has every member of the other.
 * @spec 24.2.4.12 https://tc39.es/ecma262/#sec-set.prototype.issupersetof
 */
export function Set_prototype_isSupersetOf(set: Value, other: Value): boolean {
  // 1-2. Sets only.
  RequireInternalSlot(set, SetKind);
  // 3. Its getters can change the receiver.
  const otherRecord = GetSetRecord(other);
  // 4. Too small to hold it.
  if (SetDataSize(set.data) < otherRecord.size) return false;
  // 5. Its `has` is never used.
  const keys = iterateKeys(otherRecord);
  // 6-7.b.i.2. Leaving early closes its iterator.
  for (let next = IteratorStepValue(keys); next !== DONE; next = IteratorStepValue(keys)) {
    if (!SetDataHas(set.data, next)) {
      IteratorClose(keys);
      return false;
    }
  }
  // 8. Equal sets count.
  return true;
}

/**
 * The members that just one of the sets has.
 * @spec 24.2.4.15 https://tc39.es/ecma262/#sec-set.prototype.symmetricdifference
 */
export function Set_prototype_symmetricDifference(set: Value, other: Value): Value {
  // 1-2. Sets only.
  RequireInternalSlot(set, SetKind);
  // 3-4. Both can change the receiver.
  const keys = iterateKeys(GetSetRecord(other));
  // 5. So the copy comes after them.
  const resultSetData = copyOf(set.data);
  // 6-7.b.v.1. The receiver decides, not the copy, so a repeated key does not toggle back.
  for (let next = IteratorStepValue(keys); next !== DONE; next = IteratorStepValue(keys)) {
    if (SetDataHas(set.data, next)) resultSetData.delete(next);
    else addMember(resultSetData, next);
  }
  // 8-10. Ours first, then the other's.
  return createSet(resultSetData);
}

/**
 * The members that either set has.
 * @spec 24.2.4.16 https://tc39.es/ecma262/#sec-set.prototype.union
 */
export function Set_prototype_union(set: Value, other: Value): Value {
  // 1-2. Sets only.
  RequireInternalSlot(set, SetKind);
  // 3-4. Both can change the receiver.
  const keys = iterateKeys(GetSetRecord(other));
  // 5. So the copy comes after them.
  const resultSetData = copyOf(set.data);
  // 6-7.b.ii.1. Adding what is there already changes nothing.
  for (let next = IteratorStepValue(keys); next !== DONE; next = IteratorStepValue(keys)) {
    addMember(resultSetData, next);
  }
  // 8-10. Ours first, then the other's.
  return createSet(resultSetData);
}

function isMemberOf({ setObject, has }: SetRecord, value: Value): boolean {
  return ToBoolean(Call(has, setObject, [value]));
}

function iterateKeys({ setObject, keys }: SetRecord): IteratorRecord {
  return GetIteratorFromMethod(setObject, keys);
}

function copyOf(setData: SetData): SetData {
  const copy = new EntryList();
  for (const member of setData.keys()) {
    chargeSteps(4);
    addMember(copy, member);
  }
  return copy;
}

/** A result is always a plain Set, whatever the receiver's class. */
function createSet(setData: SetData): Value {
  return OrdinaryObjectCreate(intrinsic('%Set.prototype%'), SetKind, setData);
}
