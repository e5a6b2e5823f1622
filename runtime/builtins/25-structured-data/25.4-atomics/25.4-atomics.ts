import {
  builtinObject,
  type ByteList,
  GetValueFromBuffer,
  type IntrinsicDefinitions,
  IsSharedArrayBuffer,
  LITTLE_ENDIAN,
  method,
  type ModifyOp,
  NumericToRawBytes,
  RawBytesToNumeric,
  readBytes,
  SetValueInBuffer,
  ToBigInt,
  ToIntegerOrInfinity,
  toStringTag,
  type TypedArray,
  TypedArrayElementSize,
  TypedArrayElementType,
  type Value,
} from '../../../../abstract-ops/index.ts';
import {
  AtomicCompareExchangeInSharedBlock,
  AtomicReadModifyWrite,
  ByteListBitwiseOp,
  ByteListEqual,
  RevalidateAtomicAccess,
  ValidateAtomicAccess,
  ValidateAtomicAccessOnIntegerTypedArray,
  ValidateIntegerTypedArray,
} from './25.4.3-atomic-access.ts';
import {
  DoWait,
  EnterCriticalSection,
  GetWaiterList,
  inCriticalSection,
  LeaveCriticalSection,
  NotifyWaiter,
  RemoveWaiters,
} from './25.4.3-waiting.ts';

export const atomicsIntrinsics: IntrinsicDefinitions = {
  '%Atomics%': builtinObject({
    properties: () => [
      method('add', 3, Atomics_add),
      method('and', 3, Atomics_and),
      method('compareExchange', 4, Atomics_compareExchange),
      method('exchange', 3, Atomics_exchange),
      method('isLockFree', 1, Atomics_isLockFree),
      method('load', 2, Atomics_load),
      method('notify', 3, Atomics_notify),
      method('or', 3, Atomics_or),
      method('pause', 0, Atomics_pause),
      method('store', 3, Atomics_store),
      method('sub', 3, Atomics_sub),
      method('wait', 4, Atomics_wait),
      method('waitAsync', 4, Atomics_waitAsync),
      method('xor', 3, Atomics_xor),
      toStringTag('Atomics'),
    ],
  }),
};

/**
 * Adds to an element, and gives its old value.
 * @spec 25.4.4 https://tc39.es/ecma262/#sec-atomics.add
 */
function Atomics_add(_thisValue: Value, ta: Value, index: Value, value: Value): Value {
  // 1. Define how to add the operand to the element, given the bytes of both.
  const add: ModifyOp = (xBytes, yBytes) => {
    // 1.a. Look up the type of the array's elements.
    const type = TypedArrayElementType(ta as TypedArray);
    // 1.b-1.c. Use this machine's byte order.
    const isLittleEndian = LITTLE_ENDIAN;
    // 1.d. Decode the element's old value.
    const x = RawBytesToNumeric(type, xBytes, isLittleEndian);
    // 1.e. Decode the operand.
    const y = RawBytesToNumeric(type, yBytes, isLittleEndian);
    let sum: number | bigint;
    // 1.f-1.f.i. The values are Numbers: take their sum.
    if (typeof x === 'number') sum = x + (y as number);
    // 1.g.ii. Take the sum of the two BigInts.
    else sum = x + (y as bigint);
    // 1.h. Encode the sum as bytes. An overflow wraps around.
    const sumBytes = NumericToRawBytes(type, sum, isLittleEndian);
    // 1.j. Give those bytes to be stored.
    return sumBytes;
  };
  // 2. Apply that to the element in one indivisible step, and return its old value.
  return AtomicReadModifyWrite(ta, index, value, add);
}

/**
 * Clears bits of an element, and gives its old value.
 * @spec 25.4.5 https://tc39.es/ecma262/#sec-atomics.and
 */
function Atomics_and(_thisValue: Value, ta: Value, index: Value, value: Value): Value {
  // 1. Define a bitwise AND of the element and the operand.
  const and: ModifyOp = (xBytes, yBytes) => {
    // 1.a. Keep the bits that both have.
    return ByteListBitwiseOp('&', xBytes, yBytes);
  };
  // 2. Apply that to the element in one indivisible step, and return its old value.
  return AtomicReadModifyWrite(ta, index, value, and);
}

/**
 * Replaces an element if it has the expected value, and gives the value that it had.
 * @spec 25.4.6 https://tc39.es/ecma262/#sec-atomics.compareexchange
 */
function Atomics_compareExchange(
  _thisValue: Value,
  array: Value,
  index: Value,
  expectedValue: Value,
  replacementValue: Value,
): Value {
  // 1. Check the array and the index, and find the element's offset in the buffer.
  const [ta, byteIndexInBuffer] = ValidateAtomicAccessOnIntegerTypedArray(array, index);
  // 2. Take the array's buffer.
  const buffer = ta.data.viewedArrayBuffer;
  // 3. Never: a resize would replace the buffer's memory, so it is taken after the conversions.
  let expected: number | bigint;
  let replacement: number | bigint;
  // 4. The array holds BigInts.
  if (ta.data.contentType === 'bigint') {
    // 4.a. Convert the expected value to a BigInt.
    expected = ToBigInt(expectedValue);
    // 4.b. Convert the replacement to a BigInt.
    replacement = ToBigInt(replacementValue);
  } else {
    // 5.a. Convert the expected value to an integer.
    expected = ToIntegerOrInfinity(expectedValue);
    // 5.b. Convert the replacement to an integer.
    replacement = ToIntegerOrInfinity(replacementValue);
  }
  // 6. Check the bounds again, since converting an argument can resize or detach the buffer.
  RevalidateAtomicAccess(ta, byteIndexInBuffer);
  const block = buffer.data.block!;
  // 7. Look up the type of the array's elements.
  const elementType = TypedArrayElementType(ta);
  // 8. Look up how many bytes an element takes.
  const elementSize = TypedArrayElementSize(ta);
  // 9-10. Use this machine's byte order.
  const isLittleEndian = LITTLE_ENDIAN;
  // 11. Encode the expected value as bytes. It wraps, so in a Uint8Array -1 matches 255.
  const expectedBytes = NumericToRawBytes(elementType, expected, isLittleEndian);
  // 12. Encode the replacement as bytes.
  const replacementBytes = NumericToRawBytes(elementType, replacement, isLittleEndian);
  let rawBytesRead: ByteList;
  // 13-13.a. The buffer is shared: compare and replace in one indivisible step.
  if (IsSharedArrayBuffer(buffer)) {
    rawBytesRead = AtomicCompareExchangeInSharedBlock(
      block,
      byteIndexInBuffer,
      elementSize,
      expectedBytes,
      replacementBytes,
    );
  } else {
    // 14.a. Read the element's bytes. No other agent can get in between.
    rawBytesRead = readBytes(block, byteIndexInBuffer, elementSize);
    // 14.b-14.b.i. They are the expected bytes: write the replacement.
    if (ByteListEqual(rawBytesRead, expectedBytes))
      block.bytes.set(replacementBytes, byteIndexInBuffer);
  }
  // 15. Return the old value, from which the caller can tell whether it was replaced.
  return RawBytesToNumeric(elementType, rawBytesRead, isLittleEndian);
}

/**
 * Replaces an element, and gives its old value.
 * @spec 25.4.7 https://tc39.es/ecma262/#sec-atomics.exchange
 */
function Atomics_exchange(_thisValue: Value, ta: Value, index: Value, value: Value): Value {
  // 1. Define an update that replaces the element with the operand.
  const second: ModifyOp = (_oldBytes, newBytes) => {
    // 1.a. Give the operand's bytes to be stored, whatever was there.
    return newBytes;
  };
  // 2. Apply that to the element in one indivisible step, and return its old value.
  return AtomicReadModifyWrite(ta, index, value, second);
}

/**
 * Whether atomic operations on elements of this size are done without a lock.
 * @spec 25.4.8 https://tc39.es/ecma262/#sec-atomics.islockfree
 */
function Atomics_isLockFree(_thisValue: Value, size: Value): boolean {
  // 1. Convert the size in bytes to an integer.
  const n = ToIntegerOrInfinity(size);
  // 2. Host: the atomic operations are its own, so it knows which need a lock.
  // 3. The size is 1: return whether the host needs no lock for it.
  if (n === 1) return Atomics.isLockFree(1);
  // 4. The size is 2: return whether the host needs no lock for it.
  if (n === 2) return Atomics.isLockFree(2);
  // 5. The size is 4, which never needs a lock: return true.
  if (n === 4) return true;
  // 6. The size is 8: return whether the host needs no lock for it.
  if (n === 8) return Atomics.isLockFree(8);
  // 7. No element has this size: return false.
  return false;
}

/**
 * Reads an element, in order with the other atomic operations.
 * @spec 25.4.9 https://tc39.es/ecma262/#sec-atomics.load
 */
function Atomics_load(_thisValue: Value, array: Value, index: Value): Value {
  // 1. Check the array and the index, and find the element's offset in the buffer.
  const [ta, byteIndexInBuffer] = ValidateAtomicAccessOnIntegerTypedArray(array, index);
  // 2. Check the bounds again, since converting an argument can resize or detach the buffer.
  RevalidateAtomicAccess(ta, byteIndexInBuffer);
  // 3. Take the array's buffer.
  const buffer = ta.data.viewedArrayBuffer;
  // 4. Look up the type of the array's elements.
  const elementType = TypedArrayElementType(ta);
  // 5. Read the element atomically.
  return GetValueFromBuffer(buffer, byteIndexInBuffer, elementType, true, 'seq-cst');
}

/**
 * Wakes those who wait on an element, and tells how many there were.
 * @spec 25.4.10 https://tc39.es/ecma262/#sec-atomics.notify
 */
function Atomics_notify(_thisValue: Value, array: Value, index: Value, count: Value): number {
  // 1. Throw a TypeError unless the array is a usable Int32Array or BigInt64Array.
  const taRecord = ValidateIntegerTypedArray(array, true);
  const ta = taRecord.object;
  // 2. Check the index and find its offset in the buffer, which is what waiters are filed by.
  const byteIndexInBuffer = ValidateAtomicAccess(taRecord, index);
  let limit: number;
  // 3-3.a. No count was given: wake every waiter.
  if (count === undefined) {
    limit = Infinity;
  } else {
    // 4.a. Convert the count to an integer.
    const intCount = ToIntegerOrInfinity(count);
    // 4.b. Treat a negative count as 0.
    limit = Math.max(intCount, 0);
  }
  // 5. Take the array's buffer.
  const buffer = ta.data.viewedArrayBuffer;
  // 6. Take the buffer's memory.
  const { block } = buffer.data;
  // 7. The buffer is not shared, so nobody can be waiting on it: return 0.
  if (!IsSharedArrayBuffer(buffer)) return 0;
  // 8. Find the queue of waiters on this location.
  const waiterList = GetWaiterList(block!, byteIndexInBuffer);
  // 9. Lock the queue, so that no other agent can join it, notify it or time out meanwhile.
  EnterCriticalSection(waiterList);
  return inCriticalSection(waiterList, () => {
    // 10. Take up to that many waiters from the front of the queue.
    const waiters = RemoveWaiters(waiterList, limit);
    // 11. Go through them in the order in which they began to wait.
    for (const waiterRecord of waiters) {
      // 11.a. Wake the waiter, whatever the element's value is.
      NotifyWaiter(waiterList, waiterRecord);
    }
    // 12. Unlock the queue.
    LeaveCriticalSection(waiterList);
    // 13. Count the waiters that were woken.
    const waitersCount = waiters.length;
    // 14. Return that count, which may be less than was asked for.
    return waitersCount;
  });
}

/**
 * Sets bits of an element, and gives its old value.
 * @spec 25.4.11 https://tc39.es/ecma262/#sec-atomics.or
 */
function Atomics_or(_thisValue: Value, ta: Value, index: Value, value: Value): Value {
  // 1. Define a bitwise OR of the element and the operand.
  const or: ModifyOp = (xBytes, yBytes) => {
    // 1.a. Keep the bits that either has.
    return ByteListBitwiseOp('|', xBytes, yBytes);
  };
  // 2. Apply that to the element in one indivisible step, and return its old value.
  return AtomicReadModifyWrite(ta, index, value, or);
}

/**
 * A hint that the program is spinning on a value.
 * @spec 25.4.12 https://tc39.es/ecma262/#sec-atomics.pause
 */
function Atomics_pause(): undefined {
  const hostAtomics = Atomics as { pause?(): void };
  // 1. The host takes hints that a program is spinning: pass this one on.
  if (hostAtomics.pause !== undefined) hostAtomics.pause();
  // 2. Return undefined.
  return undefined;
}

/**
 * Writes an element, in order with the other atomic operations.
 * @spec 25.4.13 https://tc39.es/ecma262/#sec-atomics.store
 */
function Atomics_store(_thisValue: Value, array: Value, index: Value, value: Value): Value {
  // 1. Check the array and the index, and find the element's offset in the buffer.
  const [ta, byteIndexInBuffer] = ValidateAtomicAccessOnIntegerTypedArray(array, index);
  let coerced: number | bigint;
  // 2. The array holds BigInts: convert the value to one.
  if (ta.data.contentType === 'bigint') coerced = ToBigInt(value);
  // 3. The array holds Numbers: convert the value to an integer.
  else coerced = ToIntegerOrInfinity(value);
  // 4. Check the bounds again, since converting an argument can resize or detach the buffer.
  RevalidateAtomicAccess(ta, byteIndexInBuffer);
  // 5. Take the array's buffer.
  const buffer = ta.data.viewedArrayBuffer;
  // 6. Look up the type of the array's elements.
  const elementType = TypedArrayElementType(ta);
  // 7. Write the element atomically.
  SetValueInBuffer(buffer, byteIndexInBuffer, elementType, coerced, true, 'seq-cst');
  // 8. Return the converted value, as it was before wrapping to the element's width.
  return coerced;
}

/**
 * Subtracts from an element, and gives its old value.
 * @spec 25.4.14 https://tc39.es/ecma262/#sec-atomics.sub
 */
function Atomics_sub(_thisValue: Value, ta: Value, index: Value, value: Value): Value {
  // 1. Define how to subtract the operand from the element, given the bytes of both.
  const subtract: ModifyOp = (xBytes, yBytes) => {
    // 1.a. Look up the type of the array's elements.
    const type = TypedArrayElementType(ta as TypedArray);
    // 1.b-1.c. Use this machine's byte order.
    const isLittleEndian = LITTLE_ENDIAN;
    // 1.d. Decode the element's old value.
    const x = RawBytesToNumeric(type, xBytes, isLittleEndian);
    // 1.e. Decode the operand.
    const y = RawBytesToNumeric(type, yBytes, isLittleEndian);
    let difference: number | bigint;
    // 1.f-1.f.i. The values are Numbers: take their difference.
    if (typeof x === 'number') difference = x - (y as number);
    // 1.g.ii. Take the difference of the two BigInts.
    else difference = x - (y as bigint);
    // 1.h. Encode the difference as bytes. An overflow wraps around.
    const differenceBytes = NumericToRawBytes(type, difference, isLittleEndian);
    // 1.j. Give those bytes to be stored.
    return differenceBytes;
  };
  // 2. Apply that to the element in one indivisible step, and return its old value.
  return AtomicReadModifyWrite(ta, index, value, subtract);
}

/**
 * Blocks while an element has a given value, until notified or out of time.
 * @spec 25.4.15 https://tc39.es/ecma262/#sec-atomics.wait
 */
function Atomics_wait(
  _thisValue: Value,
  ta: Value,
  index: Value,
  value: Value,
  timeout: Value,
): Value {
  // 1. Block until notified or out of time, and return a string that says why the wait ended.
  return DoWait('sync', ta, index, value, timeout);
}

/**
 * Waits while an element has a given value, without blocking.
 * @spec 25.4.16 https://tc39.es/ecma262/#sec-atomics.waitasync
 */
function Atomics_waitAsync(
  _thisValue: Value,
  ta: Value,
  index: Value,
  value: Value,
  timeout: Value,
): Value {
  // 1. Begin to wait, and return `{ async, value }`, whose value is the outcome or a promise of it.
  return DoWait('async', ta, index, value, timeout);
}

/**
 * Flips bits of an element, and gives its old value.
 * @spec 25.4.17 https://tc39.es/ecma262/#sec-atomics.xor
 */
function Atomics_xor(_thisValue: Value, ta: Value, index: Value, value: Value): Value {
  // 1. Define a bitwise XOR of the element and the operand.
  const xor: ModifyOp = (xBytes, yBytes) => {
    // 1.a. Keep the bits that just one of them has.
    return ByteListBitwiseOp('^', xBytes, yBytes);
  };
  // 2. Apply that to the element in one indivisible step, and return its old value.
  return AtomicReadModifyWrite(ta, index, value, xor);
}
