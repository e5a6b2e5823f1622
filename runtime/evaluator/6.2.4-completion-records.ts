// How a statement ends. A throw is a host throw until `Completion` turns it into a record, so the
// text's `?` needs no code for it. So is the return that a generator's `yield` can complete with,
// since an expression gives a value and not a record.
import { ThrowCompletion, thrownValue, type Value } from '../../abstract-ops/index.ts';
import type { Evaluating } from './driver.ts';

export const EMPTY: unique symbol = Symbol('empty');
export type Empty = typeof EMPTY;

/** Any completion but a throw, which is a `ThrowCompletion`. */
export class CompletionRecord {
  readonly type: 'normal' | 'break' | 'continue' | 'return';
  readonly value: Value | Empty;
  readonly target: string | Empty;

  constructor(type: CompletionRecord['type'], value: Value | Empty, target: string | Empty) {
    this.type = type;
    this.value = value;
    this.target = target;
  }
}

export type Completion = CompletionRecord | ThrowCompletion;

/** How a statement that has no value ends. */
export const EMPTY_COMPLETION = new CompletionRecord('normal', EMPTY, EMPTY);

/**
 * Says that evaluation goes on with whatever comes next.
 * @spec 6.2.4.1 https://tc39.es/ecma262/#sec-normalcompletion
 */
export function NormalCompletion(value: Value | Empty): CompletionRecord {
  // 1. Record a normal ending with this value.
  return new CompletionRecord('normal', value, EMPTY);
}

/**
 * Says that the function is to be left.
 * @spec 6.2.4.3 https://tc39.es/ecma262/#sec-returncompletion
 */
export function ReturnCompletion(value: Value): CompletionRecord {
  // 1. Record that the function returns this value.
  return new CompletionRecord('return', value, EMPTY);
}

/**
 * Gives a completion a value, unless it has one.
 * @spec 6.2.4.4 https://tc39.es/ecma262/#sec-updateempty
 */
export function UpdateEmpty(completionRecord: Completion, value: Value | Empty): CompletionRecord {
  // 2. The completion has a value, and keeps it.
  if (completionRecord.value !== EMPTY) return propagate(completionRecord);
  // 3. The completion has no value, so it takes the one offered.
  const { type, target } = completionRecord as CompletionRecord;
  return new CompletionRecord(type, value, target);
}

/** The text's `Completion(…)`: runs steps, and gives a record however they end. */
export function* Completion(steps: Evaluating<CompletionRecord | void>): Evaluating<Completion> {
  try {
    return (yield* steps) ?? EMPTY_COMPLETION;
  } catch (caught) {
    return caughtCompletion(caught);
  }
}

/** The same for an abstract operation, which cannot be suspended. */
export function completionOf(steps: () => void): Completion {
  try {
    steps();
    return EMPTY_COMPLETION;
  } catch (caught) {
    return caughtCompletion(caught);
  }
}

/** The record for what a host `catch` caught. A limit that stops the program is thrown on. */
export function caughtCompletion(caught: unknown): Completion {
  return caught instanceof CompletionRecord ? caught : new ThrowCompletion(thrownValue(caught));
}

/** The text's `Return ? completion` in a statement. */
export function propagate(completion: Completion): CompletionRecord {
  if (completion.type === 'throw') throw completion;
  return completion;
}

/** The text's `? completion` in an expression. */
export function unwrap(completion: Completion): Value {
  if (completion.type !== 'normal') throw completion;
  return completion.value;
}
