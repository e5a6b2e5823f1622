import {
  CreateArrayFromList,
  CreateIteratorResultObject,
  hasKind,
  intrinsic,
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
  // 1-5. It holds on to the object, not to a copy of its elements.
  const slots = { iteratedArrayLike: array, nextIndex: 0, kind };
  return OrdinaryObjectCreate(intrinsic('%ArrayIteratorPrototype%'), ArrayIteratorKind, slots);
}

/**
 * Advances an array iterator.
 * @spec 23.1.5.2.1 https://tc39.es/ecma262/#sec-%arrayiteratorprototype%.next
 */
export function ArrayIteratorPrototype_next(iteratorObj: Value): JSObject {
  // 1-3. An iterator from any realm will do.
  RequireInternalSlot(iteratorObj, ArrayIteratorKind);
  const slots = iteratorObj.data;
  // 4. What is being iterated.
  const array = slots.iteratedArrayLike;
  // 5. Finished for good, even if the array has grown since.
  if (array === undefined) return CreateIteratorResultObject(undefined, true);
  // 6-7. Read before a `length` getter can re-enter.
  const { nextIndex: index, kind } = slots;
  let length: number;
  // 8. A typed array's `length` property is not consulted.
  if (hasKind(array, TypedArrayKind)) {
    // 8.a. Its buffer may have been resized.
    const taRecord = MakeTypedArrayWithBufferWitnessRecord(array, 'seq-cst');
    // 8.b. An error, not a quiet end.
    if (IsTypedArrayOutOfBounds(taRecord)) {
      throw typeError('Cannot iterate over a typed array that is detached or out of bounds');
    }
    // 8.c. In elements.
    length = TypedArrayLength(taRecord);
  } else {
    // 9.a. Read each time, so appended elements are visited.
    length = LengthOfArrayLike(array);
  }
  // 10. The end.
  if (index >= length) {
    // 10.a. This also lets the array be collected.
    slots.iteratedArrayLike = undefined;
    // 10.b. No final value.
    return CreateIteratorResultObject(undefined, true);
  }
  // 11. First, so that an element whose getter throws is not tried again.
  slots.nextIndex = index + 1;
  let result: Value;
  if (kind === 'key') {
    // 12-13. The element is not read.
    result = index;
  } else {
    // 14.a-14.b. A hole reads as undefined.
    const elementValue = getIndex(array, index);
    // 14.c-14.d. Alone, or in a pair.
    result = kind === 'value' ? elementValue : CreateArrayFromList([index, elementValue]);
  }
  // 15. A new result object each time.
  return CreateIteratorResultObject(result, false);
}
