// Checks that the collections and the buffers share, each with its message.
import {
  describe,
  type FunctionObject,
  IsCallable,
  type ThrowCompletion,
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';

export function newRequiredError(constructorName: string): ThrowCompletion {
  return typeError(`${constructorName} must be called with 'new'`);
}

/** `role` opens the message: "The callback must be a function, but got 1". */
export function requireCallable(value: Value, role: string): asserts value is FunctionObject {
  if (!IsCallable(value)) throw typeError(`${role} must be a function, but got ${describe(value)}`);
}
