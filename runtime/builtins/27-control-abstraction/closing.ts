// IteratorClose after an exception, which outlasts whatever the closing does.
import {
  IteratorClose,
  type IteratorRecord,
  ThrowCompletion,
  thrownValue,
} from '../../../abstract-ops/index.ts';

/** Closes the iterator, and throws the error. */
export function closeWithError(iterated: IteratorRecord, error: ThrowCompletion): never {
  IteratorClose(iterated, error);
  throw error;
}

/** Closes the iterator, and returns the error for the caller to reject a promise with. */
export function completionOfClosing(
  iterated: IteratorRecord,
  error: ThrowCompletion,
): ThrowCompletion {
  try {
    return closeWithError(iterated, error);
  } catch (caught) {
    return new ThrowCompletion(thrownValue(caught));
  }
}
