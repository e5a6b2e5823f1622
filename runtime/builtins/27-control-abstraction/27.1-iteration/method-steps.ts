// Runs of steps that recur in the methods of Iterator.prototype.
import {
  type Arguments,
  Call,
  describe,
  type Done,
  type FunctionObject,
  IfAbruptCloseIterator,
  incompatibleReceiverError,
  IsCallable,
  isObject,
  type IteratorRecord,
  IteratorStepValue,
  MISS,
  rangeError,
  ToNumber,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { tryStepGenerator } from '../fast-generators.ts';

/** A record that is good only for closing: `next` is not read until the arguments have passed. */
export function receiverToClose(thisValue: Value): IteratorRecord {
  if (!isObject(thisValue)) throw incompatibleReceiverError(thisValue, 'Iterator');
  return { iterator: thisValue, nextMethod: undefined, done: false };
}

/** A method owns its iterator from the start, so it closes it even over a bad argument. */
export function requireCallback(
  callback: Value,
  iterated: IteratorRecord,
): asserts callback is FunctionObject {
  if (IsCallable(callback)) return;
  IfAbruptCloseIterator(typeError(`${describe(callback)} is not a function`), iterated);
}

/** IteratorStepValue. The source is often a generator, or the helper before this one in a chain. */
export function stepValue(iterated: IteratorRecord): Value | Done {
  // Fast path: the built-in `next` of those makes a result object only for us to take it apart.
  const value = tryStepGenerator(iterated);
  return value === MISS ? IteratorStepValue(iterated) : value;
}

/** Calls a method's callback, and closes the iterator if that throws. */
export function callOrClose(callback: Value, args: Arguments, iterated: IteratorRecord): Value {
  try {
    return Call(callback, undefined, args);
  } catch (caught) {
    return IfAbruptCloseIterator(caught, iterated);
  }
}

export function toNumberOrClose(value: Value, iterated: IteratorRecord): number {
  try {
    return ToNumber(value);
  } catch (caught) {
    return IfAbruptCloseIterator(caught, iterated);
  }
}

export function failWithBadCount(count: number, iterated: IteratorRecord): never {
  const error = rangeError(`The number of values must be 0 or more, but got ${count}`);
  return IfAbruptCloseIterator(error, iterated);
}

/** Past the safe integers a counter would get stuck. Infinity needs no counting. */
export function requireCountable(count: number, iterated: IteratorRecord): void {
  if (count === Infinity || count <= Number.MAX_SAFE_INTEGER) return;
  IfAbruptCloseIterator(rangeError(`${count} is too many values to count`), iterated);
}

const MAX_ARRAY_LENGTH = 2 ** 32 - 1;

/** Checks, without converting it, the size of a chunk or a window. */
export function requireSize(size: Value, iterated: IteratorRecord): asserts size is number {
  if (typeof size !== 'number' || !Number.isInteger(size)) {
    const error = typeError(`The size must be an integer, but got ${describe(size)}`);
    return IfAbruptCloseIterator(error, iterated);
  }
  if (size < 1 || size > MAX_ARRAY_LENGTH) {
    const error = rangeError(`The size must be from 1 to ${MAX_ARRAY_LENGTH}, but got ${size}`);
    return IfAbruptCloseIterator(error, iterated);
  }
}
