import {
  type ByteList,
  type DataBlock,
  describe,
  GetModifySetValueInBuffer,
  incompatibleReceiverError,
  IsBigIntElementType,
  IsTypedArrayOutOfBounds,
  IsUnclampedIntegerElementType,
  MakeTypedArrayWithBufferWitnessRecord,
  modifyCell,
  type ModifyOp,
  outOfBoundsError,
  rangeError,
  ToBigInt,
  ToIndex,
  ToIntegerOrInfinity,
  type TypedArray,
  TypedArrayElementSize,
  TypedArrayElementType,
  TypedArrayLength,
  ValidateTypedArray,
  type Value,
  type WitnessRecord,
} from '../../../../abstract-ops/index.ts';

/**
 * Checks that Atomics can work on an array. Its buffer need not be shared.
 * @spec 25.4.3.1 https://tc39.es/ecma262/#sec-validateintegertypedarray
 */
export function ValidateIntegerTypedArray(ta: Value, waitable: boolean): WitnessRecord<TypedArray> {
  // 1. In bounds.
  const taRecord = ValidateTypedArray(ta, 'unordered');
  const type = TypedArrayElementType(taRecord.object);
  if (waitable) {
    // 3-3.a. Waiting and notifying are for two types only.
    if (type !== 'int32' && type !== 'bigint64')
      throw incompatibleReceiverError(ta, 'Int32Array or a BigInt64Array');
  } else if (!IsUnclampedIntegerElementType(type) && !IsBigIntElementType(type)) {
    // 4-4.b. Processors have no atomic floating-point or clamping instructions.
    throw incompatibleReceiverError(ta, 'typed array of integers that wrap around');
  }
  // 5. For the length.
  return taRecord;
}

/**
 * Turns an element's index into an offset in the buffer.
 * @spec 25.4.3.2 https://tc39.es/ecma262/#sec-validateatomicaccess
 */
export function ValidateAtomicAccess(
  taRecord: WitnessRecord<TypedArray>,
  requestIndex: Value,
): number {
  // 1. As it is before the conversion.
  const length = TypedArrayLength(taRecord);
  // 2. Can resize or detach the buffer.
  const accessIndex = ToIndex(requestIndex);
  // 4. Unlike plain indexing, this reports a bad index.
  if (accessIndex >= length)
    throw rangeError(`Index ${accessIndex} is outside an array of ${length} elements`);
  // 5-8. Always aligned.
  const ta = taRecord.object;
  return accessIndex * TypedArrayElementSize(ta) + ta.data.byteOffset;
}

/**
 * Both checks together. The array comes back too, now that its type is known.
 * @spec 25.4.3.3 https://tc39.es/ecma262/#sec-validateatomicaccessonintegertypedarray
 */
export function ValidateAtomicAccessOnIntegerTypedArray(
  ta: Value,
  requestIndex: Value,
): [ta: TypedArray, byteIndexInBuffer: number] {
  // 1. The array first.
  const taRecord = ValidateIntegerTypedArray(ta, false);
  // 2. Then the index.
  return [taRecord.object, ValidateAtomicAccess(taRecord, requestIndex)];
}

/**
 * Checks the bounds again, after the arguments' conversions have had their chance.
 * @spec 25.4.3.4 https://tc39.es/ecma262/#sec-revalidateatomicaccess
 */
export function RevalidateAtomicAccess(ta: TypedArray, byteIndexInBuffer: number): void {
  // 1. A fresh look at the buffer.
  const taRecord = MakeTypedArrayWithBufferWitnessRecord(ta, 'unordered');
  // 3. The whole array is gone.
  if (IsTypedArrayOutOfBounds(taRecord)) throw outOfBoundsError(ta);
  // 5-6. Or this element is. The spec tests only its first byte, but we go on to touch them all.
  if (byteIndexInBuffer + TypedArrayElementSize(ta) > taRecord.cachedBufferByteLength) {
    throw rangeError(`The buffer of ${describe(ta)} has shrunk past the element`);
  }
}

/**
 * Replaces an element of shared memory if it is as expected, and gives what it was.
 * @spec 25.4.3.16 https://tc39.es/ecma262/#sec-atomiccompareexchangeinsharedblock
 */
export function AtomicCompareExchangeInSharedBlock(
  block: DataBlock,
  byteIndexInBuffer: number,
  elementSize: number,
  expectedBytes: ByteList,
  replacementBytes: ByteList,
): ByteList {
  // 1-11. Writing back the same bytes is as good as only reading them.
  return modifyCell(block, byteIndexInBuffer, elementSize, (rawBytesRead) =>
    ByteListEqual(rawBytesRead, expectedBytes) ? replacementBytes : rawBytesRead,
  );
}

/**
 * The steps that the arithmetic and bitwise functions share.
 * @spec 25.4.3.17 https://tc39.es/ecma262/#sec-atomicreadmodifywrite
 */
export function AtomicReadModifyWrite(
  array: Value,
  index: Value,
  value: Value,
  op: ModifyOp,
): number | bigint {
  // 1. Before the value is looked at.
  const [ta, byteIndexInBuffer] = ValidateAtomicAccessOnIntegerTypedArray(array, index);
  // 2-3. Can resize or detach the buffer.
  const coerced = toAtomicOperand(ta, value);
  // 4. Hence the second check.
  RevalidateAtomicAccess(ta, byteIndexInBuffer);
  // 5-7. The result is the old value.
  return GetModifySetValueInBuffer(
    ta.data.viewedArrayBuffer,
    byteIndexInBuffer,
    TypedArrayElementType(ta),
    coerced,
    op,
  );
}

/** An integer of the array's content type, not yet wrapped to the element's width. */
export function toAtomicOperand(ta: TypedArray, value: Value): number | bigint {
  return ta.data.contentType === 'bigint' ? ToBigInt(value) : ToIntegerOrInfinity(value);
}

/**
 * A bitwise operation on two elements, which needs neither their type nor their byte order.
 * @spec 25.4.3.18 https://tc39.es/ecma262/#sec-bytelistbitwiseop
 */
export function ByteListBitwiseOp(
  op: '&' | '^' | '|',
  xBytes: ByteList,
  yBytes: ByteList,
): ByteList {
  // 2-5. Each byte on its own.
  return xBytes.map((xByte, i) => {
    if (op === '&') return xByte & yBytes[i];
    if (op === '^') return xByte ^ yBytes[i];
    return xByte | yBytes[i];
  });
}

/**
 * Compares two elements bit for bit.
 * @spec 25.4.3.19 https://tc39.es/ecma262/#sec-bytelistequal
 */
export function ByteListEqual(xBytes: ByteList, yBytes: ByteList): boolean {
  // 1-4. The same length, and the same at each place.
  return xBytes.length === yBytes.length && xBytes.every((xByte, i) => xByte === yBytes[i]);
}
