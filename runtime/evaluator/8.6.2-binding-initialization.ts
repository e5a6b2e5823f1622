import {
  type Environment,
  GetIterator,
  type IteratorRecord,
  nullishError,
  PutValue,
  RequireObjectCoercible,
  thrownValue,
  type Value,
} from '../../abstract-ops/index.ts';
import type {
  ArrayPattern,
  AssignmentProperty,
  Identifier,
  ObjectPattern,
  Pattern,
  RestElement,
  Span,
} from '../../compiler/parser/nodes.ts';
import { Completion, unwrap } from './6.2.4-completion-records.ts';
import { bindArrayPattern } from './8.6.3-iterator-binding-initialization.ts';
import { ResolveBinding } from './9.4-execution-contexts.ts';
import {
  PropertyBindingInitialization,
  RestBindingInitialization,
} from './14.3.3-binding-patterns.ts';
import { closeIterator } from './cleanup.ts';
import { at, culpritError, running } from './context.ts';
import type { Evaluating } from './driver.ts';
import { partsOfObject } from './syntax.ts';

/** Where a pattern's names are to be initialized. With `undefined` they are assigned to, as for `var`. */
export type BindingScope = Environment | undefined;

/** @param origin The expression that gave the value, for an error to name. */
export function BindingInitialization(
  node: Pattern,
  value: Value,
  envRecord: BindingScope,
  origin?: Span,
): Evaluating<void> {
  at(node.start, origin);
  if (node.type === 'ObjectPattern')
    return BindingInitialization_ObjectPattern(node, value, envRecord);
  if (node.type === 'ArrayPattern')
    return BindingInitialization_ArrayPattern(node, value, envRecord);
  const { name } = node as Identifier;
  if (name === 'yield' || name === 'await')
    return BindingInitialization_Keyword(name, value, envRecord);
  return BindingInitialization_Identifier(node as Identifier, value, envRecord);
}

/** RequireObjectCoercible, with an error that names the expression. */
export function requireDestructurable(value: Value): void {
  try {
    RequireObjectCoercible(value);
  } catch (caught) {
    thrownValue(caught);
    throw nullishError(running(), 'destructure', value as null | undefined);
  }
}

/** GetIterator for synchronous iteration, with an error that names the expression. */
export function openIterator(value: Value): IteratorRecord {
  return GetIterator(value, 'sync', () => culpritError(value, 'iterable'));
}

/**
 * `BindingIdentifier : Identifier`
 * @spec 8.6.2 https://tc39.es/ecma262/#sec-runtime-semantics-bindinginitialization [1]
 */
function* BindingInitialization_Identifier(
  node: Identifier,
  value: Value,
  envRecord: BindingScope,
): Evaluating<void> {
  // 1-2. Give the name its value.
  InitializeBoundName(node.name, value, envRecord);
}

/**
 * `BindingIdentifier : yield`
 * `BindingIdentifier : await`
 * @spec 8.6.2 https://tc39.es/ecma262/#sec-runtime-semantics-bindinginitialization [2]
 * @spec 8.6.2 https://tc39.es/ecma262/#sec-runtime-semantics-bindinginitialization [3]
 */
function* BindingInitialization_Keyword(
  name: 'yield' | 'await',
  value: Value,
  envRecord: BindingScope,
): Evaluating<void> {
  // 1. Give the name its value. Here the word is no keyword.
  InitializeBoundName(name, value, envRecord);
}

/**
 * `BindingPattern : ObjectBindingPattern`
 * @spec 8.6.2 https://tc39.es/ecma262/#sec-runtime-semantics-bindinginitialization [4]
 */
function* BindingInitialization_ObjectPattern(
  node: ObjectPattern,
  value: Value,
  envRecord: BindingScope,
): Evaluating<void> {
  // 1. null and undefined cannot be taken apart, even by an empty pattern.
  requireDestructurable(value);
  // 2. Bind the pattern's names to the value's properties.
  yield* bindObjectPattern(node, value, envRecord);
}

/**
 * `BindingPattern : ArrayBindingPattern`
 * @spec 8.6.2 https://tc39.es/ecma262/#sec-runtime-semantics-bindinginitialization [5]
 */
function* BindingInitialization_ArrayPattern(
  node: ArrayPattern,
  value: Value,
  envRecord: BindingScope,
): Evaluating<void> {
  // 1. An array pattern iterates over the value. It does not index it.
  const iteratorRecord = openIterator(value);
  // 2. Bind the pattern's names to the iterator's values.
  const result = yield* Completion(bindArrayPattern(node, iteratorRecord, envRecord));
  // 3. The iterator has not finished, so close it.
  if (!iteratorRecord.done) return void unwrap(closeIterator(iteratorRecord, result));
  // 4. The iterator has finished by itself, and needs no closing.
  unwrap(result);
}

function bindObjectPattern(
  node: ObjectPattern,
  value: Value,
  envRecord: BindingScope,
): Evaluating<void> {
  const { list, rest } = partsOfObject(node);
  if (rest === undefined) {
    return list.length === 0
      ? BindingInitialization_NoProperties()
      : BindingInitialization_Properties(list, value, envRecord);
  }
  if (list.length === 0) return BindingInitialization_RestOnly(rest, value, envRecord);
  return BindingInitialization_PropertiesAndRest(list, rest, value, envRecord);
}

/**
 * `ObjectBindingPattern : { }`
 * @spec 8.6.2 https://tc39.es/ecma262/#sec-runtime-semantics-bindinginitialization [6]
 */
function* BindingInitialization_NoProperties(): Evaluating<void> {
  // 1. An empty pattern binds nothing.
  return;
}

/**
 * `ObjectBindingPattern : { BindingPropertyList }`
 * `ObjectBindingPattern : { BindingPropertyList , }`
 * @spec 8.6.2 https://tc39.es/ecma262/#sec-runtime-semantics-bindinginitialization [7]
 */
function* BindingInitialization_Properties(
  list: readonly AssignmentProperty[],
  value: Value,
  envRecord: BindingScope,
): Evaluating<void> {
  // 1. Bind each property that the pattern names.
  yield* PropertyBindingInitialization(list, value, envRecord);
}

/**
 * `ObjectBindingPattern : { BindingRestProperty }`
 * @spec 8.6.2 https://tc39.es/ecma262/#sec-runtime-semantics-bindinginitialization [8]
 */
function* BindingInitialization_RestOnly(
  rest: RestElement,
  value: Value,
  envRecord: BindingScope,
): Evaluating<void> {
  // 1-2. No property is named, so the rest takes them all.
  yield* RestBindingInitialization(rest, value, envRecord, []);
}

/**
 * `ObjectBindingPattern : { BindingPropertyList , BindingRestProperty }`
 * @spec 8.6.2 https://tc39.es/ecma262/#sec-runtime-semantics-bindinginitialization [9]
 */
function* BindingInitialization_PropertiesAndRest(
  list: readonly AssignmentProperty[],
  rest: RestElement,
  value: Value,
  envRecord: BindingScope,
): Evaluating<void> {
  // 1. Bind each property that the pattern names, and remember their keys.
  const excludedNames = yield* PropertyBindingInitialization(list, value, envRecord);
  // 2. The rest takes all the other properties.
  yield* RestBindingInitialization(rest, value, envRecord, excludedNames);
}

/**
 * Gives one declared name its value.
 * @spec 8.6.2.1 https://tc39.es/ecma262/#sec-initializeboundname
 */
export function InitializeBoundName(name: string, value: Value, envRecord: BindingScope): void {
  // 1. The binding is waiting for its first value.
  if (envRecord !== undefined) {
    // 1.a. Initialize the binding, which ends its dead zone.
    envRecord.InitializeBinding(name, value);
    // 1.b. The name has its value.
    return;
  }
  // 2-3. A `var` exists already, so look it up and assign to it.
  PutValue(ResolveBinding(name), value);
}
