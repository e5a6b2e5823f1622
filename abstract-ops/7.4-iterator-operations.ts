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
  // 1. Read once, and not checked until it is called.
  const nextMethod = Get(obj, 'next');
  // 2-3. Nothing has been asked of it yet.
  return { iterator: obj, nextMethod, done: false };
}

/**
 * Opens an iterator, given the method that makes it.
 * @spec 7.4.3 https://tc39.es/ecma262/#sec-getiteratorfrommethod
 */
export function GetIteratorFromMethod(obj: Value, method: Value): IteratorRecord {
  // 1. A primitive stays unwrapped.
  const iterator = Call(method, obj);
  // 2. The first rule of the protocol.
  if (!isObject(iterator)) throw notAnIteratorError(iterator);
  // 3. Fetch `next`.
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
  // 1. For `for await` and its kin.
  if (kind === 'async') {
    // 1.a. The first choice.
    method = GetMethod(obj, Symbols.asyncIterator);
    // 1.b. An ordinary iterable will do.
    if (method === undefined) {
      // 1.b.i. The second choice.
      const syncMethod = GetMethod(obj, Symbols.iterator);
      // 1.b.ii. Neither.
      if (syncMethod === undefined) throw errorFor(obj, kind);
      // 1.b.iii. Opened as usual.
      const syncIteratorRecord = GetIteratorFromMethod(obj, syncMethod);
      // 1.b.iv. The adapter needs promises, which live in the layer above.
      return currentRealm().library.createAsyncFromSyncIterator(syncIteratorRecord);
    }
  } else {
    // 2.a. There is no falling back the other way.
    method = GetMethod(obj, Symbols.iterator);
  }
  // 3. Having a `length` is not enough.
  if (method === undefined) throw errorFor(obj, kind);
  // 4. Open it.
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
  // 1-1.c. Taking a string apart is seldom meant, so the caller has to ask for it.
  if (!isObject(obj) && (primitiveHandling === 'reject-primitives' || typeof obj !== 'string')) {
    throw typeError(`Expected an iterator or an iterable object, but got ${describe(obj)}`);
  }
  // 2. It need not be there.
  const method = GetMethod(obj, Symbols.iterator);
  // 3-4. Without it, the object is taken to be the iterator.
  const iterator = method === undefined ? obj : Call(method, obj);
  // 5. Either way.
  if (!isObject(iterator)) throw notAnIteratorError(iterator);
  // 6. Fetch `next`.
  return GetIteratorDirect(iterator);
}

/**
 * Calls `next`, with or without an argument.
 * @spec 7.4.6 https://tc39.es/ecma262/#sec-iteratornext
 */
export function IteratorNext(iteratorRecord: IteratorRecord, ...value: [] | [Value]): JSObject {
  let result: Value;
  try {
    // 1-2. The method can tell a missing argument from undefined.
    result = Call(iteratorRecord.nextMethod, iteratorRecord.iterator, value);
  } catch (caught) {
    // 3-4. A broken iterator is not closed.
    iteratorRecord.done = true;
    throw caught;
  }
  // 5-5.b. Nor is one that breaks the protocol.
  if (!isObject(result)) {
    iteratorRecord.done = true;
    throw notAResultError('next', result);
  }
  // 6. Neither of its properties has been read.
  return result;
}

/**
 * Whether a result is the last.
 * @spec 7.4.7 https://tc39.es/ecma262/#sec-iteratorcomplete
 */
export function IteratorComplete(iteratorResult: JSObject): boolean {
  // 1. A missing `done` means there is more.
  return ToBoolean(Get(iteratorResult, 'done'));
}

/**
 * What a result carries.
 * @spec 7.4.8 https://tc39.es/ecma262/#sec-iteratorvalue
 */
export function IteratorValue(iteratorResult: JSObject): Value {
  // 1. It may be a getter.
  return Get(iteratorResult, 'value');
}

/**
 * Advances an iterator without reading the value.
 * @spec 7.4.9 https://tc39.es/ecma262/#sec-iteratorstep
 */
export function IteratorStep(iteratorRecord: IteratorRecord): JSObject | Done {
  // 1. No argument.
  const result = IteratorNext(iteratorRecord);
  let done: boolean;
  try {
    // 2. It may be a getter.
    done = IteratorComplete(result);
  } catch (caught) {
    // 3-4. That counts as the iterator's failure.
    iteratorRecord.done = true;
    throw caught;
  }
  // 5-5.b. The value of the last result is ignored.
  if (done) {
    iteratorRecord.done = true;
    return DONE;
  }
  // 6. An elision in a pattern stops here.
  return result;
}

/**
 * Takes the next value from an iterator.
 * @spec 7.4.10 https://tc39.es/ecma262/#sec-iteratorstepvalue
 */
export function IteratorStepValue(iteratorRecord: IteratorRecord): Value | Done {
  // 1. Advance.
  const result = IteratorStep(iteratorRecord);
  // 2-2.a. Nothing left.
  if (result === DONE) return DONE;
  let value: Value;
  try {
    // 3. It may be a getter.
    value = IteratorValue(result);
  } catch (caught) {
    // 4-4.a. That too counts as the iterator's failure.
    iteratorRecord.done = true;
    throw caught;
  }
  // 5. The next member.
  return value;
}

/**
 * Tells an iterator that it is being left early. `completion` is the exception, if that is why.
 * @spec 7.4.11 https://tc39.es/ecma262/#sec-iteratorclose
 */
export function IteratorClose(iteratorRecord: IteratorRecord, completion?: ThrowCompletion): void {
  // 2. Unlike `next`, its `return` is looked up only now.
  const { iterator } = iteratorRecord;
  let innerResult: Value = iterator;
  try {
    // 3. It is optional.
    const returnMethod = GetMethod(iterator, 'return');
    // 4-4.c. Without one there is nothing to find fault with below.
    if (returnMethod !== undefined) innerResult = Call(returnMethod, iterator);
  } catch (caught) {
    // 5-6. The first exception wins.
    const innerError = asThrowCompletion(caught);
    throw completion ?? innerError;
  }
  if (completion !== undefined) throw completion;
  // 7-8. The result is checked, but not used.
  if (!isObject(innerResult)) throw notAResultError('return', innerResult);
}

/**
 * Closes several iterators, all of them even if some throw.
 * @spec 7.4.12 https://tc39.es/ecma262/#sec-iteratorcloseall
 */
export function IteratorCloseAll(
  iterators: readonly IteratorRecord[],
  completion?: ThrowCompletion,
): void {
  // 1. Last opened, first closed.
  for (let index = iterators.length - 1; index >= 0; index--) {
    try {
      // 1.a. An exception from one is the reason for closing the rest.
      IteratorClose(iterators[index], completion);
    } catch (caught) {
      completion = asThrowCompletion(caught);
    }
  }
  // 2. The first exception, if there was any.
  if (completion !== undefined) throw completion;
}

/**
 * For a `catch` block: closes the iterator, and throws on what was caught.
 * @spec 7.4.13 https://tc39.es/ecma262/#sec-ifabruptcloseiterator [2]
 */
export function IfAbruptCloseIterator(caught: unknown, iteratorRecord: IteratorRecord): never {
  // 2-3. A normal completion never gets here.
  const completion = asThrowCompletion(caught);
  IteratorClose(iteratorRecord, completion);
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
  // 2-3. A normal completion never gets here.
  const completion = asThrowCompletion(caught);
  IteratorCloseAll(iteratorRecords, completion);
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
  // 2. As in IteratorClose, but for one step.
  const { iterator } = iteratorRecord;
  let innerResult: Value = iterator;
  try {
    // 3. It is optional.
    const returnMethod = GetMethod(iterator, 'return');
    // 4-4.d. The clean-up is waited for, even when an exception is pending.
    if (returnMethod !== undefined) innerResult = yield Call(returnMethod, iterator);
  } catch (caught) {
    // 5-6. The first exception wins.
    const innerError = asThrowCompletion(caught);
    throw completion ?? innerError;
  }
  if (completion !== undefined) throw completion;
  // 7-8. It is the awaited value that is checked.
  if (!isObject(innerResult)) throw notAResultError('return', innerResult);
}

/**
 * For a `catch` block, with `yield*`: closes an async iterator, and throws on what was caught.
 * @spec 7.4.16 https://tc39.es/ecma262/#sec-ifabruptcloseasynciterator [2]
 */
export function* IfAbruptCloseAsyncIterator(
  caught: unknown,
  iteratorRecord: IteratorRecord,
): Generator<Value, never, Value> {
  // 2-3. A normal completion never gets here.
  const completion = asThrowCompletion(caught);
  yield* AsyncIteratorClose(iteratorRecord, completion);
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
  // 1. A plain object.
  const obj = OrdinaryObjectCreate(objectPrototype);
  // 2-3. Programs can see the order.
  CreateDataPropertyOrThrow(obj, 'value', value);
  CreateDataPropertyOrThrow(obj, 'done', done);
  // 4. A new one for each step.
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
  // 1. The caller may keep it.
  const values: Value[] = [];
  // 2. Only the iterator can fail, so it never needs closing.
  for (;;) {
    // 2.a. Each step is charged, so an endless iterator can be stopped.
    const next = IteratorStepValue(iteratorRecord);
    // 2.b-2.b.i. That was all.
    if (next === DONE) return values;
    // 2.c. In order.
    chargeBytes(Size.AddedValue);
    values.push(next);
  }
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
