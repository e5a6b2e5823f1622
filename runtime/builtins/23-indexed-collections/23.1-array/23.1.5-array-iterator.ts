import {
  CreateArrayFromList,
  CreateIteratorResultObject,
  hasKind,
  incompatibleReceiverError,
  intrinsic,
  isObject,
  IsTypedArrayOutOfBounds,
  type JSObject,
  LengthOfArrayLike,
  MakeTypedArrayWithBufferWitnessRecord,
  ObjectKind,
  OrdinaryObjectCreate,
  RequireInternalSlot,
  TypedArrayKind,
  TypedArrayLength,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { getIndex } from '../fast-indexed-access.ts';

export interface ArrayIteratorSlots {
  /** Undefined once the iterator has finished. */
  iteratedArrayLike: JSObject | undefined;
  nextIndex: number;
  readonly kind: 'key+value' | 'key' | 'value';
}

export const ArrayIteratorKind = new ObjectKind<ArrayIteratorSlots>('Array Iterator');

/**
 * Makes an iterator over an array, a typed array or any array-like object.
 * @spec 23.1.5.1 https://tc39.es/ecma262/#sec-createarrayiterator
 */
export function CreateArrayIterator(
  array: JSObject,
  kind: ArrayIteratorSlots['kind'],
): JSObject<ArrayIteratorSlots> {
  // 1-4. Make an iterator that holds the object itself, the kind of result to give, and index 0.
  const slots = { iteratedArrayLike: array, nextIndex: 0, kind };
  const iterator = OrdinaryObjectCreate<ArrayIteratorSlots>(
    intrinsic('%ArrayIteratorPrototype%'),
    ArrayIteratorKind,
    slots,
  );
  // 5. Return the iterator.
  return iterator;
}

/**
 * Advances an array iterator.
 * @spec 23.1.5.2.1 https://tc39.es/ecma262/#sec-%arrayiteratorprototype%.next
 */
export function ArrayIteratorPrototype_next(thisValue: Value): JSObject {
  // 1. The receiver is the iterator.
  const iteratorObj = thisValue;
  // 2. It is not an object: throw a TypeError.
  if (!isObject(iteratorObj)) throw incompatibleReceiverError(iteratorObj, ArrayIteratorKind.name);
  // 3. It is not an array iterator: throw a TypeError.
  RequireInternalSlot(iteratorObj, ArrayIteratorKind);
  // 4. Take the object that is being iterated.
  const slots = iteratorObj.data;
  const array = slots.iteratedArrayLike;
  // 5. The iterator has finished: it stays done, even if the array has grown since.
  if (array === undefined) return CreateIteratorResultObject(undefined, true);
  // 6. Take the index to visit.
  const index = slots.nextIndex;
  // 7. Take the kind of result: keys, values or pairs.
  const { kind } = slots;
  let length: number;
  // 8. The object is a typed array, whose `length` property is not consulted.
  if (hasKind(array, TypedArrayKind)) {
    // 8.a. Take a fresh look at the length of the buffer.
    const taRecord = MakeTypedArrayWithBufferWitnessRecord(array, 'seq-cst');
    // 8.b. The buffer is detached or has shrunk too far: throw a TypeError.
    if (IsTypedArrayOutOfBounds(taRecord)) {
      throw typeError('Cannot iterate over a typed array that is detached or out of bounds');
    }
    // 8.c. Count its elements as they are now.
    length = TypedArrayLength(taRecord);
  } else {
    // 9.a. Read the length afresh, so that appended elements are visited.
    length = LengthOfArrayLike(array);
  }
  // 10. The index has reached the length.
  if (index >= length) {
    // 10.a. Let go of the array, which marks the iterator as finished.
    slots.iteratedArrayLike = undefined;
    // 10.b. Report that iteration is done.
    return CreateIteratorResultObject(undefined, true);
  }
  // 11. Advance now, so that an element whose getter throws is not tried again.
  slots.nextIndex = index + 1;
  // 12. Take the index as a Number.
  const indexNumber = index;
  let result: Value;
  // 13. The iterator gives keys.
  if (kind === 'key') {
    // 13.a. The result is the index, and the element is not read.
    result = indexNumber;
  } else {
    // 14.a-14.b. Read the element. A hole reads as undefined.
    const elementValue = getIndex(array, indexNumber);
    // 14.c-14.c.i. The iterator gives values: the result is the element.
    if (kind === 'value') result = elementValue;
    // 14.d.ii. The result is a new `[index, element]` pair.
    else result = CreateArrayFromList([indexNumber, elementValue]);
  }
  // 15. Return the result in a new object that says iteration is not done.
  return CreateIteratorResultObject(result, false);
}
