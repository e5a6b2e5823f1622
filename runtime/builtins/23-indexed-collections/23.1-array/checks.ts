// The checks that many array methods share, each with its message.
import {
  describe,
  type FunctionObject,
  IsCallable,
  type ThrowCompletion,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';

export function requireCallback(callback: Value): asserts callback is FunctionObject {
  if (!IsCallable(callback)) throw typeError(`${describe(callback)} is not a function`);
}

export function requireComparator(
  comparator: Value,
): asserts comparator is FunctionObject | undefined {
  if (comparator !== undefined && !IsCallable(comparator)) {
    throw typeError(
      `A comparator must be a function or undefined, but got ${describe(comparator)}`,
    );
  }
}

/** Past 2 ** 53 - 1, neighbouring indices would be the same Number. */
export function requireSafeLength(length: number): void {
  if (length > Number.MAX_SAFE_INTEGER) throw tooLongError();
}

export function tooLongError(): ThrowCompletion {
  return typeError('An array-like object cannot have more than 2 ** 53 - 1 elements');
}
