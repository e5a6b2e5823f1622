import type { ThrowCompletion } from '../6.2.4-completion-record.ts';
import { referenceError, typeError } from '../errors.ts';
import { HiddenName } from '../compiled-code/scope-layout.ts';

export function notDefinedError(name: string): ThrowCompletion {
  return referenceError(`${name} is not defined`);
}

export function uninitializedError(name: string): ThrowCompletion {
  if (name === HiddenName.this)
    return referenceError("super() must be called before 'this' exists");
  return referenceError(`Cannot access '${name}' before initialization`);
}

export function constantAssignmentError(name: string): ThrowCompletion {
  return typeError(`Cannot assign to the constant '${name}'`);
}

export function repeatedSuperCallError(): ThrowCompletion {
  return referenceError('super() has already been called');
}
