// What the methods of Iterator.prototype share.
import {
  describe,
  type Done,
  type IteratorRecord,
  IteratorStepValue,
  MISS,
  rangeError,
  type ThrowCompletion,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { tryStepGenerator } from '../fast-generators.ts';

/** IteratorStepValue. The source is often a generator, or the helper before this one in a chain. */
export function stepValue(iterated: IteratorRecord): Value | Done {
  // Fast path: the built-in `next` of those makes a result object only for us to take it apart.
  const value = tryStepGenerator(iterated);
  return value === MISS ? IteratorStepValue(iterated) : value;
}

export function notAFunctionError(callback: Value): ThrowCompletion {
  return typeError(`${describe(callback)} is not a function`);
}

export function badCountError(count: number): ThrowCompletion {
  return rangeError(`The number of values must be 0 or more, but got ${count}`);
}

/** Past the safe integers a counter would get stuck. Infinity needs no counting. */
export function isUncountable(count: number): boolean {
  return count !== Infinity && count > Number.MAX_SAFE_INTEGER;
}

export function uncountableError(count: number): ThrowCompletion {
  return rangeError(`${count} is too many values to count`);
}

const MAX_ARRAY_LENGTH = 2 ** 32 - 1;

/** Whether a value, without conversion, can be the size of a chunk or a window. */
export function isSize(size: Value): size is number {
  return (
    typeof size === 'number' && Number.isInteger(size) && size >= 1 && size <= MAX_ARRAY_LENGTH
  );
}

/** We follow test262, which is newer than the text: a size that is no integer is a TypeError. */
export function badSizeError(size: Value): ThrowCompletion {
  if (typeof size !== 'number' || !Number.isInteger(size)) {
    return typeError(`The size must be an integer, but got ${describe(size)}`);
  }
  return rangeError(`The size must be from 1 to ${MAX_ARRAY_LENGTH}, but got ${size}`);
}
