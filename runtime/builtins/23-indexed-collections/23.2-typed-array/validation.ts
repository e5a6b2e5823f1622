import {
  type TypedArray,
  TypedArrayLength,
  ValidateTypedArray,
  type Value,
} from '../../../../abstract-ops/index.ts';

/** How most methods begin: the receiver, which must be in bounds, and its length at that moment. */
export function validateWithLength(thisValue: Value): { obj: TypedArray; length: number } {
  const taRecord = ValidateTypedArray(thisValue, 'seq-cst');
  return { obj: taRecord.object, length: TypedArrayLength(taRecord) };
}

/** The length after a fresh look at the buffer. It throws if the array is out of bounds by now. */
export function lengthInBounds(obj: TypedArray): number {
  return TypedArrayLength(ValidateTypedArray(obj, 'seq-cst'));
}
