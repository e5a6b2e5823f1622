// The errors that the engine itself throws. Write `throw typeError('…')` where the spec throws a
// TypeError.
import type { Value } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import { ThrowCompletion } from './6.2.4-completion-record.ts';
import { intrinsic } from './9.4-execution-contexts.ts';
import { agent } from './9.6-agents.ts';
import { OrdinaryObjectCreate } from './10.1-ordinary-objects.ts';
import { describe, peekString } from './describe.ts';
import type { EarlyError } from './early-error.ts';
import { ObjectKind } from './object-kind.ts';
import { installStack, type StackFrame } from './stack-trace.ts';
import { storage_put } from './storage/properties.ts';
import { Attribute } from './storage/shape.ts';
import { chargeForString } from './string-costs.ts';

/** [[ErrorData]]: where the error was made, innermost call first. */
export interface ErrorSlots {
  frames: readonly StackFrame[];
  /** For a syntax error, the source line with a caret under the fault. */
  excerpt?: string;
  /** For a syntax error, the rule that was broken. */
  earlyError?: EarlyError;
}

export const ErrorKind = new ObjectKind<ErrorSlots>('Error');

export type ErrorName =
  | 'Error'
  | 'AggregateError'
  | 'EvalError'
  | 'RangeError'
  | 'ReferenceError'
  | 'SuppressedError'
  | 'SyntaxError'
  | 'TypeError'
  | 'URIError';

/** A new error object of the current realm. */
export function createError(name: ErrorName, message?: string): JSObject<ErrorSlots> {
  // Probe around: unseen()
  const error = OrdinaryObjectCreate(intrinsic(`%${name}.prototype%`), ErrorKind, { frames: [] });
  if (message !== undefined) {
    chargeForString(message.length);
    storage_put(error, 'message', message, Attribute.Hidden);
  }
  error.data.frames = installStack(error);
  return error;
}

export function typeError(message: string): ThrowCompletion {
  return new ThrowCompletion(createError('TypeError', message));
}

export function rangeError(message: string): ThrowCompletion {
  return new ThrowCompletion(createError('RangeError', message));
}

export function referenceError(message: string): ThrowCompletion {
  return new ThrowCompletion(createError('ReferenceError', message));
}

export function syntaxError(message: string): ThrowCompletion {
  return new ThrowCompletion(createError('SyntaxError', message));
}

export function uriError(message: string): ThrowCompletion {
  return new ThrowCompletion(createError('URIError', message));
}

/** For a built-in that was handed the wrong sort of object: "has needs a Map, but got 1". */
export function incompatibleReceiverError(value: Value, expected: string): ThrowCompletion {
  const func = agent.running!.func;
  const name = (func && peekString(func, 'name')) || 'This operation';
  const article = 'AEIO'.includes(expected[0]) ? 'an' : 'a';
  return typeError(`${name} needs ${article} ${expected}, but got ${describe(value)}`);
}

export function stackOverflowError(): ThrowCompletion {
  return rangeError('Maximum call stack size exceeded');
}

/**
 * What to throw on from a `catch` that is about to leave a context. An error of the host becomes
 * the guest's here, while its stack still shows where it happened.
 */
export function withGuestStack(caught: unknown): unknown {
  return caught instanceof RangeError ? new ThrowCompletion(thrownValue(caught)) : caught;
}

/**
 * The guest value of something caught by a host `catch`; every `catch` in the engine goes through
 * here. The host running out of stack, or refusing a huge string or BigInt, becomes a guest
 * RangeError. Anything else, such as the embedder stopping the program, is thrown on.
 */
export function thrownValue(caught: unknown): Value {
  // A stop may look like anything, and a host function on the way may have swallowed it.
  agent.meter?.checkStopped();
  if (caught instanceof ThrowCompletion) return caught.value;
  if (caught instanceof RangeError) return createError('RangeError', caught.message);
  // Firefox reports a full stack with an error class of its own.
  if (caught instanceof Error && caught.name === 'InternalError') return stackOverflowError().value;
  throw caught;
}
