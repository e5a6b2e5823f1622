import { IteratorClose, type Value } from '../../abstract-ops/index.ts';
import type {
  ArrayPattern,
  AssignmentProperty,
  ObjectPattern,
  Pattern,
  RestElement,
  Span,
} from '../../compiler/parser/nodes.ts';
import { Completion, completionOf, unwrap } from './6.2.4-completion-records.ts';
import { openIterator, requireDestructurable } from './8.6.2-binding-initialization.ts';
import {
  PropertyDestructuringAssignmentEvaluation,
  RestDestructuringAssignmentEvaluation,
} from './13.15.5-assignment-properties.ts';
import {
  assignElements,
  IteratorDestructuring_RestElement,
  skipElision,
} from './13.15.5.5-assignment-elements.ts';
import { closeIterator } from './cleanup.ts';
import { at } from './context.ts';
import type { Evaluating } from './driver.ts';
import { type ArrayParts, type ElisionElement, partsOfArray, partsOfObject } from './syntax.ts';

type Properties = readonly AssignmentProperty[];
type Elements = readonly ElisionElement<Pattern>[];

/** @param origin The expression that gave the value, for an error to name. */
export function DestructuringAssignmentEvaluation(
  node: ObjectPattern | ArrayPattern,
  value: Value,
  origin?: Span,
): Evaluating<void> {
  at(node.start, origin);
  if (node.type === 'ObjectPattern') {
    const { list, rest } = partsOfObject(node);
    if (rest)
      return list.length === 0
        ? Destructuring_RestOnly(rest, value)
        : Destructuring_PropertiesAndRest(list, rest, value);
    return list.length === 0
      ? Destructuring_NoProperties(value)
      : Destructuring_Properties(list, value);
  }
  const parts = partsOfArray(node);
  const { list, elision, rest } = parts;
  if (list.length > 0)
    return parts.hasComma
      ? Destructuring_ElementsAndMore(parts, value)
      : Destructuring_Elements(list, value);
  if (rest) return Destructuring_RestElementOnly(elision, rest, value);
  return elision > 0 ? Destructuring_HolesOnly(elision, value) : Destructuring_NoElements(value);
}

/**
 * `ObjectAssignmentPattern : { }`
 * @spec 13.15.5.2 https://tc39.es/ecma262/#sec-runtime-semantics-destructuringassignmentevaluation [1]
 */
function* Destructuring_NoProperties(value: Value): Evaluating<void> {
  // 1. null and undefined cannot be taken apart, even by an empty pattern.
  requireDestructurable(value);
}

/**
 * `ObjectAssignmentPattern : { AssignmentPropertyList }`
 * `ObjectAssignmentPattern : { AssignmentPropertyList , }`
 * @spec 13.15.5.2 https://tc39.es/ecma262/#sec-runtime-semantics-destructuringassignmentevaluation [2]
 */
function* Destructuring_Properties(list: Properties, value: Value): Evaluating<void> {
  // 1. null and undefined cannot be taken apart.
  requireDestructurable(value);
  // 2. Assign each property that the pattern names.
  yield* PropertyDestructuringAssignmentEvaluation(list, value);
}

/**
 * `ObjectAssignmentPattern : { AssignmentRestProperty }`
 * @spec 13.15.5.2 https://tc39.es/ecma262/#sec-runtime-semantics-destructuringassignmentevaluation [3]
 */
function* Destructuring_RestOnly(rest: RestElement, value: Value): Evaluating<void> {
  // 1. null and undefined cannot be taken apart.
  requireDestructurable(value);
  // 2-3. No property is named, so the rest takes them all.
  yield* RestDestructuringAssignmentEvaluation(rest, value, []);
}

/**
 * `ObjectAssignmentPattern : { AssignmentPropertyList , AssignmentRestProperty }`
 * @spec 13.15.5.2 https://tc39.es/ecma262/#sec-runtime-semantics-destructuringassignmentevaluation [4]
 */
function* Destructuring_PropertiesAndRest(
  list: Properties,
  rest: RestElement,
  value: Value,
): Evaluating<void> {
  // 1. null and undefined cannot be taken apart.
  requireDestructurable(value);
  // 2. Assign each property that the pattern names, and remember their keys.
  const excludedNames = yield* PropertyDestructuringAssignmentEvaluation(list, value);
  // 3. The rest takes all the other properties.
  yield* RestDestructuringAssignmentEvaluation(rest, value, excludedNames);
}

/**
 * `ArrayAssignmentPattern : [ ]`
 * @spec 13.15.5.2 https://tc39.es/ecma262/#sec-runtime-semantics-destructuringassignmentevaluation [5]
 */
function* Destructuring_NoElements(value: Value): Evaluating<void> {
  // 1. Even an empty array pattern asks for an iterator.
  const iteratorRecord = openIterator(value);
  // 2. Close the iterator without taking a value.
  IteratorClose(iteratorRecord);
}

/**
 * `ArrayAssignmentPattern : [ Elision ]`
 * @spec 13.15.5.2 https://tc39.es/ecma262/#sec-runtime-semantics-destructuringassignmentevaluation [6]
 */
function* Destructuring_HolesOnly(elision: number, value: Value): Evaluating<void> {
  // 1. Get the value's iterator.
  const iteratorRecord = openIterator(value);
  // 2. Skip one value for each hole.
  const result = completionOf(() => skipElision(elision, iteratorRecord));
  // 3. The iterator has not finished, so close it.
  if (!iteratorRecord.done) return void unwrap(closeIterator(iteratorRecord, result));
  // 4. The iterator has finished by itself, and needs no closing.
  unwrap(result);
}

/**
 * `ArrayAssignmentPattern : [ Elision? AssignmentRestElement ]`
 * @spec 13.15.5.2 https://tc39.es/ecma262/#sec-runtime-semantics-destructuringassignmentevaluation [7]
 */
function* Destructuring_RestElementOnly(
  elision: number,
  rest: RestElement,
  value: Value,
): Evaluating<void> {
  // 1. Get the value's iterator.
  const iteratorRecord = openIterator(value);
  // 2. There are holes before the rest element.
  if (elision > 0) {
    // 2.a. Skip one value for each hole.
    const status = completionOf(() => skipElision(elision, iteratorRecord));
    // 2.b-2.b.ii. The iterator itself threw, so it is not closed.
    if (status.type !== 'normal') throw status;
  }
  // 3. The rest element takes the remaining values.
  const result = yield* Completion(IteratorDestructuring_RestElement(rest, iteratorRecord));
  // 4. The iterator has not finished, so close it.
  if (!iteratorRecord.done) return void unwrap(closeIterator(iteratorRecord, result));
  // 5. The iterator has finished by itself, and needs no closing.
  unwrap(result);
}

/**
 * `ArrayAssignmentPattern : [ AssignmentElementList ]`
 * @spec 13.15.5.2 https://tc39.es/ecma262/#sec-runtime-semantics-destructuringassignmentevaluation [8]
 */
function* Destructuring_Elements(list: Elements, value: Value): Evaluating<void> {
  // 1. An array pattern iterates over the value. It does not index it.
  const iteratorRecord = openIterator(value);
  // 2. Assign the iterator's values to the elements.
  const result = yield* Completion(assignElements(list, iteratorRecord));
  // 3. The iterator has not finished, so close it.
  if (!iteratorRecord.done) return void unwrap(closeIterator(iteratorRecord, result));
  // 4. The iterator has finished by itself, and needs no closing.
  unwrap(result);
}

/**
 * `ArrayAssignmentPattern : [ AssignmentElementList , Elision? AssignmentRestElement? ]`
 * @spec 13.15.5.2 https://tc39.es/ecma262/#sec-runtime-semantics-destructuringassignmentevaluation [9]
 */
function* Destructuring_ElementsAndMore(
  { list, elision, rest }: ArrayParts<Pattern>,
  value: Value,
): Evaluating<void> {
  // 1. An array pattern iterates over the value. It does not index it.
  const iteratorRecord = openIterator(value);
  // 2. Assign the iterator's values to the elements.
  let status = yield* Completion(assignElements(list, iteratorRecord));
  // 3. Assigning to the elements was cut short.
  if (status.type !== 'normal') {
    // 3.a. The iterator has not finished, so close it.
    if (!iteratorRecord.done) return void unwrap(closeIterator(iteratorRecord, status));
    // 3.b. The iterator has finished, and needs no closing.
    throw status;
  }
  // 4. There are holes after the elements.
  if (elision > 0) {
    // 4.a. Skip one value for each hole.
    status = completionOf(() => skipElision(elision, iteratorRecord));
    // 4.b-4.b.ii. The iterator itself threw, so it is not closed.
    if (status.type !== 'normal') throw status;
  }
  // 5-5.a. The rest element takes the remaining values.
  if (rest !== undefined)
    status = yield* Completion(IteratorDestructuring_RestElement(rest, iteratorRecord));
  // 6. The iterator has not finished, so close it.
  if (!iteratorRecord.done) return void unwrap(closeIterator(iteratorRecord, status));
  // 7. The iterator has finished by itself, and needs no closing.
  unwrap(status);
}
