import {
  builtinObject,
  type ByteList,
  GetValueFromBuffer,
  type IntrinsicDefinitions,
  IsBigIntElementType,
  IsSharedArrayBuffer,
  LITTLE_ENDIAN,
  method,
  type ModifyOp,
  NumericToRawBytes,
  RawBytesToNumeric,
  readBytes,
  SetValueInBuffer,
  ToIntegerOrInfinity,
  toStringTag,
  type TypedArray,
  TypedArrayElementType,
  type Value,
} from '../../../../abstract-ops/index.ts';
import {
  AtomicCompareExchangeInSharedBlock,
  AtomicReadModifyWrite,
  ByteListBitwiseOp,
  ByteListEqual,
  RevalidateAtomicAccess,
  toAtomicOperand,
  ValidateAtomicAccess,
  ValidateAtomicAccessOnIntegerTypedArray,
  ValidateIntegerTypedArray,
} from './25.4.3-atomic-access.ts';
import {
  DoWait,
  GetWaiterList,
  inCriticalSection,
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
  // 1. Called only once `ta` has been checked.
  const add: ModifyOp = (xBytes, yBytes) => {
    // 1.a-1.c. Carries depend on the width and the byte order.
    const type = TypedArrayElementType(ta as TypedArray);
    // 1.d-1.e. As BigInts, which serve for either content type.
    const x = BigInt(RawBytesToNumeric(type, xBytes, LITTLE_ENDIAN));
    const y = BigInt(RawBytesToNumeric(type, yBytes, LITTLE_ENDIAN));
    // 1.f-1.g.ii. Exact either way.
    const sum = IsBigIntElementType(type) ? x + y : Number(x + y);
    // 1.h-1.j. Overflow wraps around.
    return NumericToRawBytes(type, sum, LITTLE_ENDIAN);
  };
  // 2. In one indivisible step.
  return AtomicReadModifyWrite(ta, index, value, add);
}

/**
 * Clears bits of an element, and gives its old value.
 * @spec 25.4.5 https://tc39.es/ecma262/#sec-atomics.and
 */
function Atomics_and(_thisValue: Value, ta: Value, index: Value, value: Value): Value {
  // 1-1.a. Those that the operand lacks.
  const and: ModifyOp = (xBytes, yBytes) => ByteListBitwiseOp('&', xBytes, yBytes);
  // 2. In one indivisible step.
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
  // 1. Before the values are looked at.
  const [ta, byteIndexInBuffer] = ValidateAtomicAccessOnIntegerTypedArray(array, index);
  // 2-3. The block is fetched later, because a resize would replace it.
  const buffer = ta.data.viewedArrayBuffer;
  // 4-5.b. Either can resize or detach the buffer.
  const expected = toAtomicOperand(ta, expectedValue);
  const replacement = toAtomicOperand(ta, replacementValue);
  // 6. Hence the second check.
  RevalidateAtomicAccess(ta, byteIndexInBuffer);
  const block = buffer.data.block!;
  // 7-8. From 1 to 8 bytes.
  const { type, size } = ta.data.row;
  // 9-11. Compared after wrapping, so in a Uint8Array -1 matches 255.
  const expectedBytes = NumericToRawBytes(type, expected, LITTLE_ENDIAN);
  // 12. Wrapped likewise.
  const replacementBytes = NumericToRawBytes(type, replacement, LITTLE_ENDIAN);
  let rawBytesRead: ByteList;
  if (IsSharedArrayBuffer(buffer)) {
    // 13-13.a. In one indivisible step.
    rawBytesRead = AtomicCompareExchangeInSharedBlock(
      block,
      byteIndexInBuffer,
      size,
      expectedBytes,
      replacementBytes,
    );
  } else {
    // 14.a. Here nothing can get in between.
    rawBytesRead = readBytes(block, byteIndexInBuffer, size);
    // 14.b-14.b.i. So a plain write will do.
    if (ByteListEqual(rawBytesRead, expectedBytes))
      block.bytes.set(replacementBytes, byteIndexInBuffer);
  }
  // 15. The caller compares this to learn whether it worked.
  return RawBytesToNumeric(type, rawBytesRead, LITTLE_ENDIAN);
}

/**
 * Replaces an element, and gives its old value.
 * @spec 25.4.7 https://tc39.es/ecma262/#sec-atomics.exchange
 */
function Atomics_exchange(_thisValue: Value, ta: Value, index: Value, value: Value): Value {
  // 1-1.a. Whatever was there.
  const second: ModifyOp = (_oldBytes, newBytes) => newBytes;
  // 2. In one indivisible step.
  return AtomicReadModifyWrite(ta, index, value, second);
}

/**
 * Whether atomic operations on elements of this size are done without a lock.
 * @spec 25.4.8 https://tc39.es/ecma262/#sec-atomics.islockfree
 */
function Atomics_isLockFree(_thisValue: Value, size: Value): boolean {
  // 1. In bytes.
  const n = ToIntegerOrInfinity(size);
  // 2-7. They are the host's operations, and it answers by the same rules.
  return [1, 2, 4, 8].includes(n) && Atomics.isLockFree(n);
}

/**
 * Reads an element, in order with the other atomic operations.
 * @spec 25.4.9 https://tc39.es/ecma262/#sec-atomics.load
 */
function Atomics_load(_thisValue: Value, array: Value, index: Value): Value {
  // 1. Converting the index can resize or detach the buffer.
  const [ta, byteIndexInBuffer] = ValidateAtomicAccessOnIntegerTypedArray(array, index);
  // 2. Hence the second check.
  RevalidateAtomicAccess(ta, byteIndexInBuffer);
  // 3-5. Never torn.
  return GetValueFromBuffer(
    ta.data.viewedArrayBuffer,
    byteIndexInBuffer,
    TypedArrayElementType(ta),
    true,
    'seq-cst',
  );
}

/**
 * Wakes those who wait on an element, and tells how many there were.
 * @spec 25.4.10 https://tc39.es/ecma262/#sec-atomics.notify
 */
function Atomics_notify(_thisValue: Value, ta: Value, index: Value, count: Value): number {
  // 1. Int32Array or BigInt64Array.
  const taRecord = ValidateIntegerTypedArray(ta, true);
  // 2. Waiters are filed by offset, so different views can meet.
  const byteIndexInBuffer = ValidateAtomicAccess(taRecord, index);
  // 3-4.b. Left out, it means all of them.
  const limit = count === undefined ? Infinity : Math.max(ToIntegerOrInfinity(count), 0);
  // 5-7. Nobody can wait on memory that is not shared.
  const buffer = taRecord.object.data.viewedArrayBuffer;
  if (!IsSharedArrayBuffer(buffer)) return 0;
  // 8. The queue for this location.
  const waiterList = GetWaiterList(buffer.data.block!, byteIndexInBuffer);
  // 9. No waiter can join or time out meanwhile.
  return inCriticalSection(waiterList, () => {
    // 10. First come, first served.
    const waiters = RemoveWaiters(waiterList, limit);
    // 11-11.a. Whatever the element's value is.
    for (const waiterRecord of waiters) NotifyWaiter(waiterList, waiterRecord);
    // 12-14. May be fewer than asked for.
    return waiters.length;
  });
}

/**
 * Sets bits of an element, and gives its old value.
 * @spec 25.4.11 https://tc39.es/ecma262/#sec-atomics.or
 */
function Atomics_or(_thisValue: Value, ta: Value, index: Value, value: Value): Value {
  // 1-1.a. Those that the operand has.
  const or: ModifyOp = (xBytes, yBytes) => ByteListBitwiseOp('|', xBytes, yBytes);
  // 2. In one indivisible step.
  return AtomicReadModifyWrite(ta, index, value, or);
}

/**
 * A hint that the program is spinning on a value.
 * @spec 25.4.12 https://tc39.es/ecma262/#sec-atomics.pause
 */
function Atomics_pause(): undefined {
  // 1. Passed on, if the host takes such hints.
  (Atomics as { pause?(): void }).pause?.();
  // 2. Only timing could tell.
  return undefined;
}

/**
 * Writes an element, in order with the other atomic operations.
 * @spec 25.4.13 https://tc39.es/ecma262/#sec-atomics.store
 */
function Atomics_store(_thisValue: Value, array: Value, index: Value, value: Value): Value {
  // 1. Before the value is looked at.
  const [ta, byteIndexInBuffer] = ValidateAtomicAccessOnIntegerTypedArray(array, index);
  // 2-3. Can resize or detach the buffer.
  const coerced = toAtomicOperand(ta, value);
  // 4. Hence the second check.
  RevalidateAtomicAccess(ta, byteIndexInBuffer);
  // 5-7. Never torn.
  SetValueInBuffer(
    ta.data.viewedArrayBuffer,
    byteIndexInBuffer,
    TypedArrayElementType(ta),
    coerced,
    true,
    'seq-cst',
  );
  // 8. From before wrapping, so not always what was stored.
  return coerced;
}

/**
 * Subtracts from an element, and gives its old value.
 * @spec 25.4.14 https://tc39.es/ecma262/#sec-atomics.sub
 */
function Atomics_sub(_thisValue: Value, ta: Value, index: Value, value: Value): Value {
  // 1. Called only once `ta` has been checked.
  const subtract: ModifyOp = (xBytes, yBytes) => {
    // 1.a-1.c. Borrows depend on the width and the byte order.
    const type = TypedArrayElementType(ta as TypedArray);
    // 1.d-1.e. As BigInts, which serve for either content type.
    const x = BigInt(RawBytesToNumeric(type, xBytes, LITTLE_ENDIAN));
    const y = BigInt(RawBytesToNumeric(type, yBytes, LITTLE_ENDIAN));
    // 1.f-1.g.ii. Exact either way.
    const difference = IsBigIntElementType(type) ? x - y : Number(x - y);
    // 1.h-1.j. Overflow wraps around.
    return NumericToRawBytes(type, difference, LITTLE_ENDIAN);
  };
  // 2. In one indivisible step.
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
  // 1. Gives a string that says why it returned.
  return DoWait('sync', ta, index, value, timeout);
}

/**
 * The same without blocking.
 * @spec 25.4.16 https://tc39.es/ecma262/#sec-atomics.waitasync
 */
function Atomics_waitAsync(
  _thisValue: Value,
  ta: Value,
  index: Value,
  value: Value,
  timeout: Value,
): Value {
  // 1. Gives `{ async, value }`, where the value is that string or a promise of it.
  return DoWait('async', ta, index, value, timeout);
}

/**
 * Flips bits of an element, and gives its old value.
 * @spec 25.4.17 https://tc39.es/ecma262/#sec-atomics.xor
 */
function Atomics_xor(_thisValue: Value, ta: Value, index: Value, value: Value): Value {
  // 1-1.a. Those that the operand has.
  const xor: ModifyOp = (xBytes, yBytes) => ByteListBitwiseOp('^', xBytes, yBytes);
  // 2. In one indivisible step.
  return AtomicReadModifyWrite(ta, index, value, xor);
}
