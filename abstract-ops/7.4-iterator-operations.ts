import { isNullish, isObject, type Value } from './6.1-language-types.ts';
import { Symbols } from './6.1.5.1-well-known-symbols.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import { ThrowCompletion } from './6.2.4-completion-record.ts';
import { ToBoolean } from './7.1-type-conversion.ts';
import { Call, CreateDataPropertyOrThrow, Get, GetMethod } from './7.3-operations-on-objects.ts';
import { currentRealm } from './9.4-execution-contexts.ts';
import { agent, chargeBytes } from './9.6-agents.ts';
import { OrdinaryObjectCreate } from './10.1-ordinary-objects.ts';
import { describe } from './describe.ts';
import { thrownValue, typeError } from './errors.ts';
import { hold, noteMade } from './holdings.ts';
import { OrdinaryKind } from './object-kind.ts';
import { ObjectTemplate } from './storage/object-template.ts';
import { Attribute } from './storage/shape.ts';
import { Size } from './sizes.ts';

export interface IteratorRecord {
  readonly iterator: JSObject;
  readonly nextMethod: Value;
  /** Whether the iterator has finished or failed, so that it must not be closed. */
  done: boolean;
}

/** What a step gives when the iterator has run out. No guest can get hold of it. */
export const DONE: unique symbol = Symbol('done');
export type Done = typeof DONE;

/**
 * Takes an object to be an iterator already.
 * @spec 7.4.2 https://tc39.es/ecma262/#sec-getiteratordirect
 */
export function GetIteratorDirect(obj: JSObject): IteratorRecord {
  // 1. Read the iterator's `next` method, once. It is not checked until it is called.
  const nextMethod = Get(obj, 'next');
  // 2. Record the iterator and its `next` method, as not yet done.
  const iteratorRecord = { iterator: obj, nextMethod, done: false };
  // 3. Return the record.
  return noteMade(iteratorRecord);
}

/**
 * Opens an iterator, given the method that makes it.
 * @spec 7.4.3 https://tc39.es/ecma262/#sec-getiteratorfrommethod
 */
export function GetIteratorFromMethod(obj: Value, method: Value): IteratorRecord {
  // 1. Call the method to get an iterator.
  const iterator = Call(method, obj);
  // 2. The iterator is a primitive, which is a TypeError.
  if (!isObject(iterator)) throw notAnIteratorError(iterator);
  // 3. Fetch the iterator's `next` method.
  return GetIteratorDirect(iterator);
}

/**
 * Opens an iterator on an iterable.
 * @spec 7.4.4 https://tc39.es/ecma262/#sec-getiterator
 */
export function GetIterator(
  obj: Value,
  kind: 'sync' | 'async',
  errorFor: (obj: Value, kind: 'sync' | 'async') => ThrowCompletion = notIterableError,
): IteratorRecord {
  // The lookups below would throw too, but say less.
  if (isNullish(obj)) throw errorFor(obj, kind);
  let method: JSObject | undefined;
  // 1. An async iterator is wanted, as for `for await`.
  if (kind === 'async') {
    // 1.a. Look for a Symbol.asyncIterator method.
    method = GetMethod(obj, Symbols.asyncIterator);
    // 1.b. There is none: fall back on an ordinary iterator.
    if (method === undefined) {
      // 1.b.i. Look for a Symbol.iterator method.
      const syncMethod = GetMethod(obj, Symbols.iterator);
      // 1.b.ii. The value has neither method: throw a TypeError.
      if (syncMethod === undefined) throw errorFor(obj, kind);
      // 1.b.iii. Get the ordinary iterator.
      const syncIteratorRecord = GetIteratorFromMethod(obj, syncMethod);
      // 1.b.iv. Wrap it, so that it acts as an async iterator.
      return currentRealm().library.createAsyncFromSyncIterator(syncIteratorRecord);
    }
  } else {
    // 2.a. Look for a Symbol.iterator method.
    method = GetMethod(obj, Symbols.iterator);
  }
  // 3. The value has no such method, so it is not iterable: throw a TypeError.
  if (method === undefined) throw errorFor(obj, kind);
  // 4. Call the method to get the iterator.
  return GetIteratorFromMethod(obj, method);
}

/**
 * Accepts an iterable or a bare iterator, as `flatMap` and `Iterator.from` do.
 * @spec 7.4.5 https://tc39.es/ecma262/#sec-getiteratorflattenable
 */
export function GetIteratorFlattenable(
  obj: Value,
  primitiveHandling: 'iterate-string-primitives' | 'reject-primitives',
): IteratorRecord {
  // 1. The value is a primitive.
  if (!isObject(obj)) {
    // 1.a. The caller accepts no primitives, not even strings: throw a TypeError.
    if (primitiveHandling === 'reject-primitives') throw notFlattenableError(obj);
    // 1.c. The primitive is not a String: throw a TypeError.
    if (typeof obj !== 'string') throw notFlattenableError(obj);
  }
  // 2. Look for a Symbol.iterator method.
  const method = GetMethod(obj, Symbols.iterator);
  let iterator: Value;
  // 3-3.a. There is none: take the value itself to be the iterator.
  if (method === undefined) iterator = obj;
  // 4.a. Call the method to get the iterator.
  else iterator = Call(method, obj);
  // 5. The iterator is a primitive, which is a TypeError.
  if (!isObject(iterator)) throw notAnIteratorError(iterator);
  // 6. Fetch the iterator's `next` method.
  return GetIteratorDirect(iterator);
}

/**
 * Calls `next`, with or without an argument.
 * @spec 7.4.6 https://tc39.es/ecma262/#sec-iteratornext
 */
export function IteratorNext(iteratorRecord: IteratorRecord, ...value: [] | [Value]): JSObject {
  const { nextMethod, iterator } = iteratorRecord;
  let result: Value;
  let failure: { caught: unknown } | undefined;
  try {
    // 1-1.a. There is no value to send: call `next` with no argument.
    if (value.length === 0) result = Call(nextMethod, iterator);
    // 2.a. Call `next` with the value to send.
    else result = Call(nextMethod, iterator, value);
  } catch (caught) {
    failure = { caught };
  }
  // 3. The call of `next` threw.
  if (failure !== undefined) {
    // 3.a. Mark the iterator as done, so that it is not closed.
    iteratorRecord.done = true;
    // 3.b. Pass the exception on.
    throw failure.caught;
  }
  // 4. Host: a call that did not throw gives its value, with no completion to unwrap.
  // 5. The result of `next` is not an object.
  if (!isObject(result)) {
    // 5.a. Mark the iterator as done, so that it is not closed.
    iteratorRecord.done = true;
    // 5.b. Throw a TypeError.
    throw notAResultError('next', result);
  }
  // 6. Return the result object, with `done` and `value` still unread.
  return result;
}

/**
 * Whether a result is the last.
 * @spec 7.4.7 https://tc39.es/ecma262/#sec-iteratorcomplete
 */
export function IteratorComplete(iteratorResult: JSObject): boolean {
  // 1. Read the result's `done` property as a Boolean.
  return ToBoolean(Get(iteratorResult, 'done'));
}

/**
 * What a result carries.
 * @spec 7.4.8 https://tc39.es/ecma262/#sec-iteratorvalue
 */
export function IteratorValue(iteratorResult: JSObject): Value {
  // 1. Read the result's `value` property.
  return Get(iteratorResult, 'value');
}

/**
 * Advances an iterator without reading the value.
 * @spec 7.4.9 https://tc39.es/ecma262/#sec-iteratorstep
 */
export function IteratorStep(iteratorRecord: IteratorRecord): JSObject | Done {
  // 1. Call the iterator's `next` method.
  const result = IteratorNext(iteratorRecord);
  let done = false;
  let failure: { caught: unknown } | undefined;
  try {
    // 2. Ask whether the result says that the iterator is done.
    done = IteratorComplete(result);
  } catch (caught) {
    failure = { caught };
  }
  // 3. Reading `done` threw.
  if (failure !== undefined) {
    // 3.a. Mark the iterator as done, so that it is not closed.
    iteratorRecord.done = true;
    // 3.b. Pass the exception on.
    throw failure.caught;
  }
  // 4. Host: a call that did not throw gives its value, with no completion to unwrap.
  // 5. The iterator has run out.
  if (done) {
    // 5.a. Mark the iterator as done.
    iteratorRecord.done = true;
    // 5.b. Report the end, ignoring the last result's value.
    return DONE;
  }
  // 6. Return the result object, with its `value` still unread.
  return result;
}

/**
 * Takes the next value from an iterator.
 * @spec 7.4.10 https://tc39.es/ecma262/#sec-iteratorstepvalue
 */
export function IteratorStepValue(iteratorRecord: IteratorRecord): Value | Done {
  // 1. Advance the iterator.
  const result = IteratorStep(iteratorRecord);
  // 2-2.a. The iterator has run out: report the end.
  if (result === DONE) return DONE;
  let value: Value;
  try {
    // 3. Read the result's value.
    value = IteratorValue(result);
  } catch (caught) {
    // 4-4.a. Reading the value threw: mark the iterator as done, so that it is not closed.
    iteratorRecord.done = true;
    throw caught;
  }
  // 5. Return the value.
  return value;
}

/**
 * Tells an iterator that it is being left early. `completion` is the exception, if that is why.
 * @spec 7.4.11 https://tc39.es/ecma262/#sec-iteratorclose
 */
export function IteratorClose(iteratorRecord: IteratorRecord, completion?: ThrowCompletion): void {
  // 2. Take the iterator object.
  const { iterator } = iteratorRecord;
  let returnMethod: JSObject | undefined;
  let innerResult: Value;
  let innerError: ThrowCompletion | undefined;
  try {
    // 3. Look for the iterator's `return` method.
    returnMethod = GetMethod(iterator, 'return');
  } catch (caught) {
    innerError = asThrowCompletion(caught);
  }
  // 4. The lookup did not throw.
  if (innerError === undefined) {
    // 4.a. Take the method that was found, if any.
    const method = returnMethod;
    // 4.b. There is no `return` method: go on as before, with any pending exception.
    if (method === undefined) return rethrow(completion);
    try {
      // 4.c. Call `return`, so that the iterator can clean up.
      innerResult = Call(method, iterator);
    } catch (caught) {
      innerError = asThrowCompletion(caught);
    }
  }
  // 5. An exception was pending already: it wins over anything that `return` did.
  if (completion !== undefined) throw completion;
  // 6. Looking up or calling `return` threw: pass that exception on.
  if (innerError !== undefined) throw innerError;
  // 7. The result of `return` is a primitive, which is a TypeError.
  if (!isObject(innerResult)) throw notAResultError('return', innerResult);
  // 8. The iterator is closed: the caller goes on as it was going to.
  return;
}

/**
 * Closes several iterators, all of them even if some throw.
 * @spec 7.4.12 https://tc39.es/ecma262/#sec-iteratorcloseall
 */
export function IteratorCloseAll(
  iterators: readonly IteratorRecord[],
  completion?: ThrowCompletion,
): void {
  // 1. Go through the iterators, from the last opened to the first.
  for (let index = iterators.length - 1; index >= 0; index--) {
    try {
      // 1.a. Close this iterator. An exception from it stays pending while the rest are closed.
      IteratorClose(iterators[index], completion);
    } catch (caught) {
      completion = asThrowCompletion(caught);
    }
  }
  // 2. Throw the first exception, if there was any.
  if (completion !== undefined) throw completion;
}

/**
 * For a `catch` block: closes the iterator, and throws on what was caught.
 * @spec 7.4.13 https://tc39.es/ecma262/#sec-ifabruptcloseiterator [2]
 */
export function IfAbruptCloseIterator(caught: unknown, iteratorRecord: IteratorRecord): never {
  const completion = asThrowCompletion(caught);
  // 2. A step threw: close the iterator, and pass the exception on.
  if (completion.type === 'throw') IteratorClose(iteratorRecord, completion);
  // 3. Never: this runs only in a `catch`, so there is no normal value to unwrap.
  throw completion;
}

/**
 * The same for several iterators.
 * @spec 7.4.14 https://tc39.es/ecma262/#sec-ifabruptcloseiterators [2]
 */
export function IfAbruptCloseIterators(
  caught: unknown,
  iteratorRecords: readonly IteratorRecord[],
): never {
  const completion = asThrowCompletion(caught);
  // 2. A step threw: close all the iterators, and pass the exception on.
  if (completion.type === 'throw') IteratorCloseAll(iteratorRecords, completion);
  // 3. Never: this runs only in a `catch`, so there is no normal value to unwrap.
  throw completion;
}

/**
 * Closes an async iterator from a built-in. Use it with `yield*`: what it yields is to be awaited.
 * @spec 7.4.15 https://tc39.es/ecma262/#sec-asynciteratorclose
 */
export function* AsyncIteratorClose(
  iteratorRecord: IteratorRecord,
  completion?: ThrowCompletion,
): Generator<Value, void, Value> {
  // 2. Take the iterator object.
  const { iterator } = iteratorRecord;
  let returnMethod: JSObject | undefined;
  let innerResult: Value;
  let innerError: ThrowCompletion | undefined;
  try {
    // 3. Look for the iterator's `return` method.
    returnMethod = GetMethod(iterator, 'return');
  } catch (caught) {
    innerError = asThrowCompletion(caught);
  }
  // 4. The lookup did not throw.
  if (innerError === undefined) {
    // 4.a. Take the method that was found, if any.
    const method = returnMethod;
    // 4.b. There is no `return` method: go on as before, with any pending exception.
    if (method === undefined) return rethrow(completion);
    try {
      // 4.c. Call `return`, so that the iterator can clean up.
      innerResult = Call(method, iterator);
    } catch (caught) {
      innerError = asThrowCompletion(caught);
    }
    try {
      // 4.d. The call did not throw: await its result, even when an exception is pending.
      if (innerError === undefined) innerResult = yield innerResult;
    } catch (caught) {
      innerError = asThrowCompletion(caught);
    }
  }
  // 5. An exception was pending already: it wins over anything that `return` did.
  if (completion !== undefined) throw completion;
  // 6. Looking up, calling or awaiting `return` threw: pass that exception on.
  if (innerError !== undefined) throw innerError;
  // 7. The awaited result is a primitive, which is a TypeError.
  if (!isObject(innerResult)) throw notAResultError('return', innerResult);
  // 8. The iterator is closed: the caller goes on as it was going to.
  return;
}

/**
 * For a `catch` block, with `yield*`: closes an async iterator, and throws on what was caught.
 * @spec 7.4.16 https://tc39.es/ecma262/#sec-ifabruptcloseasynciterator [2]
 */
export function* IfAbruptCloseAsyncIterator(
  caught: unknown,
  iteratorRecord: IteratorRecord,
): Generator<Value, never, Value> {
  const completion = asThrowCompletion(caught);
  // 2. A step threw: close the async iterator, and pass the exception on.
  if (completion.type === 'throw') yield* AsyncIteratorClose(iteratorRecord, completion);
  // 3. Never: this runs only in a `catch`, so there is no normal value to unwrap.
  throw completion;
}

let resultTemplate: ObjectTemplate<undefined> | undefined;

/**
 * Makes what `next` returns.
 * @spec 7.4.17 https://tc39.es/ecma262/#sec-createiterresultobject
 */
export function CreateIteratorResultObject(value: Value, done: boolean): JSObject {
  const { objectPrototype } = currentRealm();
  // Fast path: every result has the same shape, so it can be made in one piece.
  if (agent.fastPaths) return allocateIteratorResult(objectPrototype, value, done);
  // 1. Make a plain object.
  const obj = OrdinaryObjectCreate(objectPrototype);
  // 2. Give it a `value` property.
  CreateDataPropertyOrThrow(obj, 'value', value);
  // 3. Give it a `done` property.
  CreateDataPropertyOrThrow(obj, 'done', done);
  // 4. Return the result object.
  return obj;
}

function allocateIteratorResult(prototype: JSObject, value: Value, done: boolean): JSObject {
  resultTemplate ??= new ObjectTemplate(OrdinaryKind, [
    ['value', Attribute.Default],
    ['done', Attribute.Default],
  ]);
  return resultTemplate.create(prototype, [value, done], undefined);
}

/**
 * Drains an iterator into a new list.
 * @spec 7.4.19 https://tc39.es/ecma262/#sec-iteratortolist
 */
export function IteratorToList(iteratorRecord: IteratorRecord): Value[] {
  // 1. Start an empty list.
  const values: Value[] = hold([]);
  // 2. Take values until the iterator runs out.
  for (;;) {
    // 2.a. Ask the iterator for its next value.
    const next = IteratorStepValue(iteratorRecord);
    // 2.b-2.b.i. The iterator has run out: return the list.
    if (next === DONE) return values;
    // 2.c. Add the value to the list.
    chargeBytes(Size.AddedValue);
    values.push(next);
  }
}
/** Throws the pending exception, if there is one. */
function rethrow(completion: ThrowCompletion | undefined): void {
  if (completion !== undefined) throw completion;
}

function notFlattenableError(value: Value): ThrowCompletion {
  return typeError(`Expected an iterator or an iterable object, but got ${describe(value)}`);
}

function asThrowCompletion(caught: unknown): ThrowCompletion {
  return caught instanceof ThrowCompletion ? caught : new ThrowCompletion(thrownValue(caught));
}

function notIterableError(value: Value, kind: 'sync' | 'async'): ThrowCompletion {
  return typeError(`${describe(value)} is not ${kind === 'async' ? 'async iterable' : 'iterable'}`);
}

function notAnIteratorError(value: Value): ThrowCompletion {
  return typeError(`An iterator must be an object, but got ${describe(value)}`);
}

export function notAResultError(methodName: string, value: Value): ThrowCompletion {
  return typeError(
    `An iterator's ${methodName} method must return an object, but returned ${describe(value)}`,
  );
}
