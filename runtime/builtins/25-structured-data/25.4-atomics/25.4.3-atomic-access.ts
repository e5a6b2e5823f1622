import {
  Assert,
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
  // 1. Throw a TypeError unless the value is a typed array that is within its buffer.
  const taRecord = ValidateTypedArray(ta, 'unordered');
  // 3. The array is to be waited on or notified.
  if (waitable) {
    const { type } = taRecord.object.data.row;
    // 3.a. It is neither an Int32Array nor a BigInt64Array: throw a TypeError.
    if (type !== 'int32' && type !== 'bigint64')
      throw incompatibleReceiverError(ta, 'Int32Array or a BigInt64Array');
  } else {
    // 4.a. Look up the type of the array's elements.
    const type = TypedArrayElementType(taRecord.object);
    // 4.b. The elements are floats or clamped, for which processors have no atomic operations: throw a TypeError.
    if (!IsUnclampedIntegerElementType(type) && !IsBigIntElementType(type)) {
      throw incompatibleReceiverError(ta, 'typed array of integers that wrap around');
    }
  }
  // 5. Return the array with the length that its buffer had.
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
  // 1. Take the array's length, before converting the index can change it.
  const length = TypedArrayLength(taRecord);
  // 2. Convert the index to a whole number.
  const accessIndex = ToIndex(requestIndex);
  Assert(accessIndex >= 0);
  // 4. The index is past the end of the array: throw a RangeError.
  if (accessIndex >= length)
    throw rangeError(`Index ${accessIndex} is outside an array of ${length} elements`);
  // 5. Take the array from the record.
  const ta = taRecord.object;
  // 6. Look up how many bytes an element takes.
  const elementSize = TypedArrayElementSize(ta);
  // 7. Take the offset at which the array starts in its buffer.
  const offset = ta.data.byteOffset;
  // 8. Return the element's offset in the buffer.
  return accessIndex * elementSize + offset;
}

/**
 * Both checks together. The array comes back too, now that its type is known.
 * @spec 25.4.3.3 https://tc39.es/ecma262/#sec-validateatomicaccessonintegertypedarray
 */
export function ValidateAtomicAccessOnIntegerTypedArray(
  ta: Value,
  requestIndex: Value,
): [ta: TypedArray, byteIndexInBuffer: number] {
  // 1. Throw a TypeError unless the value is a usable typed array of integers.
  const taRecord = ValidateIntegerTypedArray(ta, false);
  // 2. Check the index, and return the element's offset in the buffer.
  return [taRecord.object, ValidateAtomicAccess(taRecord, requestIndex)];
}

/**
 * Checks the bounds again, after the arguments' conversions have had their chance.
 * @spec 25.4.3.4 https://tc39.es/ecma262/#sec-revalidateatomicaccess
 */
export function RevalidateAtomicAccess(ta: TypedArray, byteIndexInBuffer: number): void {
  // 1. Read the buffer's length afresh.
  const taRecord = MakeTypedArrayWithBufferWitnessRecord(ta, 'unordered');
  // 3. The buffer is detached or has shrunk from under the array: throw a TypeError.
  if (IsTypedArrayOutOfBounds(taRecord)) throw outOfBoundsError(ta);
  // 5. The buffer has shrunk past the element: throw a RangeError. The spec tests only its first byte, and we test all.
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
  // 1-3. Host: its memory orders the accesses of agents, so no record of events is kept.
  // 4. Read the element's bytes and update them atomically, trying again if another agent gets in between.
  const rawBytesRead = modifyCell(block, byteIndexInBuffer, elementSize, (bytesRead) => {
    // 7. The bytes are the expected ones.
    if (ByteListEqual(bytesRead, expectedBytes)) {
      // 7.a. Define an update that replaces the old bytes.
      const second: ModifyOp = (_oldBytes, newBytes) => {
        // 7.a.i. Give the new bytes to be stored.
        return newBytes;
      };
      // 7.b. Write the replacement.
      return second(bytesRead, replacementBytes);
    }
    // 8.a. Leave the element as it is, by writing back the same bytes.
    return bytesRead;
  });
  // 9-10. Host: its memory places the update among the accesses of other agents.
  // 11. Return the bytes that the element had.
  return rawBytesRead;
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
  // 1. Check the array and the index, and find the element's offset in the buffer.
  const [ta, byteIndexInBuffer] = ValidateAtomicAccessOnIntegerTypedArray(array, index);
  const coerced = toAtomicOperand(ta, value);
  // 4. Check the bounds again, since converting an argument can resize or detach the buffer.
  RevalidateAtomicAccess(ta, byteIndexInBuffer);
  // 5. Take the array's buffer.
  const buffer = ta.data.viewedArrayBuffer;
  // 6. Look up the type of the array's elements.
  const elementType = TypedArrayElementType(ta);
  // 7. Update the element in one indivisible step, and return its old value.
  return GetModifySetValueInBuffer(buffer, byteIndexInBuffer, elementType, coerced, op);
}

/**
 * An integer of the array's content type, not yet wrapped to the element's width.
 * @spec 25.4.3.17 https://tc39.es/ecma262/#sec-atomicreadmodifywrite
 * @continues
 */
export function toAtomicOperand(ta: TypedArray, value: Value): number | bigint {
  // 2. The array holds BigInts: convert the operand to one.
  if (ta.data.contentType === 'bigint') return ToBigInt(value);
  // 3. The array holds Numbers: convert the operand to an integer.
  else return ToIntegerOrInfinity(value);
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
  Assert(xBytes.length === yBytes.length);
  // 2. Start with no result bytes.
  const result: ByteList = [];
  // 3. Start at the first byte.
  let i = 0;
  // 4. Go through the bytes of the first operand.
  for (const xByte of xBytes) {
    // 4.a. Take the matching byte of the second operand.
    const yByte = yBytes[i];
    let resultByte: number;
    // 4.b-4.b.i. The operation is AND: keep the bits that both have.
    if (op === '&') resultByte = xByte & yByte;
    // 4.c-4.c.i. The operation is XOR: keep the bits that just one has.
    else if (op === '^') resultByte = xByte ^ yByte;
    // 4.d.ii. The operation is OR: keep the bits that either has.
    else resultByte = xByte | yByte;
    // 4.e. Move to the next byte.
    i++;
    // 4.f. Add the combined byte to the result.
    result.push(resultByte);
  }
  // 5. Return the combined bytes.
  return result;
}

/**
 * Compares two elements bit for bit.
 * @spec 25.4.3.19 https://tc39.es/ecma262/#sec-bytelistequal
 */
export function ByteListEqual(xBytes: ByteList, yBytes: ByteList): boolean {
  // 1. The lists differ in length: return false.
  if (xBytes.length !== yBytes.length) return false;
  // 2. Start at the first byte.
  let i = 0;
  // 3. Go through the bytes of the first list.
  for (const xByte of xBytes) {
    // 3.a. Take the matching byte of the second list.
    const yByte = yBytes[i];
    // 3.b. The two bytes differ: return false.
    if (xByte !== yByte) return false;
    // 3.c. Move to the next byte.
    i++;
  }
  // 4. Every byte matched: return true.
  return true;
}
