import {
  ArrayCreate,
  CreateDataPropertyOrThrow,
  DONE,
  GetValue,
  IteratorStepValue,
  type JSObject,
  Set,
  ToString,
} from '../../abstract-ops/index.ts';
import type { ArrayExpression, Expression, SpreadElement } from '../../compiler/parser/nodes.ts';
import { openIterator } from './8.6.2-binding-initialization.ts';
import { at } from './context.ts';
import { type Evaluating, nestedList } from './driver.ts';
import { Evaluation } from './evaluation.ts';
import { type ElisionElement, partsOfArray } from './syntax.ts';

type ElementList = readonly ElisionElement<Expression | SpreadElement>[];

/** ArrayAccumulation of an Elision of `count` commas. */
function accumulateElision(count: number, array: JSObject, nextIndex: number): Evaluating<number> {
  if (count === 1) return ArrayAccumulation_Hole(array, nextIndex);
  return nestedList(count, ArrayAccumulation_Holes(count, array, nextIndex));
}

/** ArrayAccumulation of the ElementList that is the first `count` items of a list. */
function accumulateList(
  list: ElementList,
  count: number,
  array: JSObject,
  nextIndex: number,
): Evaluating<number> {
  const { elision, element } = list[count - 1];
  if (count === 1) {
    return element.type === 'SpreadElement'
      ? ArrayAccumulation_FirstSpread(elision, element, array, nextIndex)
      : ArrayAccumulation_FirstElement(elision, element, array, nextIndex);
  }
  const accumulate =
    element.type === 'SpreadElement'
      ? ArrayAccumulation_LaterSpread
      : ArrayAccumulation_LaterElement;
  return nestedList(count, accumulate(list, count, array, nextIndex));
}

/**
 * `Elision : ,`
 * @spec 13.2.4.1 https://tc39.es/ecma262/#sec-runtime-semantics-arrayaccumulation [1]
 */
function* ArrayAccumulation_Hole(array: JSObject, nextIndex: number): Evaluating<number> {
  // 1-2. Leave a hole: lengthen the array without adding an element.
  const length = nextIndex + 1;
  Set(array, 'length', length, true);
  // 4. Give the index after the hole.
  return length;
}

/**
 * `Elision : Elision ,`
 * @spec 13.2.4.1 https://tc39.es/ecma262/#sec-runtime-semantics-arrayaccumulation [2]
 */
function* ArrayAccumulation_Holes(
  count: number,
  array: JSObject,
  nextIndex: number,
): Evaluating<number> {
  // 1. Pass over one index, and go on with the other holes.
  return yield* accumulateElision(count - 1, array, nextIndex + 1);
}

/**
 * `ElementList : Elision? AssignmentExpression`
 * @spec 13.2.4.1 https://tc39.es/ecma262/#sec-runtime-semantics-arrayaccumulation [3]
 */
function* ArrayAccumulation_FirstElement(
  elision: number,
  element: Expression,
  array: JSObject,
  nextIndex: number,
): Evaluating<number> {
  // 1-1.a. Leave the holes that come before the element.
  if (elision > 0) nextIndex = yield* accumulateElision(elision, array, nextIndex);
  // 2-3. Evaluate the element.
  const initValue = GetValue(yield* Evaluation(element));
  // 4-5. Store it in the array, and give the next index.
  CreateDataPropertyOrThrow(array, ToString(nextIndex), initValue);
  return nextIndex + 1;
}

/**
 * `ElementList : Elision? SpreadElement`
 * @spec 13.2.4.1 https://tc39.es/ecma262/#sec-runtime-semantics-arrayaccumulation [4]
 */
function* ArrayAccumulation_FirstSpread(
  elision: number,
  spread: SpreadElement,
  array: JSObject,
  nextIndex: number,
): Evaluating<number> {
  // 1-1.a. Leave the holes that come before the spread.
  if (elision > 0) nextIndex = yield* accumulateElision(elision, array, nextIndex);
  // 2. Add the values of the spread.
  return yield* ArrayAccumulation_Spread(spread, array, nextIndex);
}

/**
 * `ElementList : ElementList , Elision? AssignmentExpression`
 * @spec 13.2.4.1 https://tc39.es/ecma262/#sec-runtime-semantics-arrayaccumulation [5]
 */
function* ArrayAccumulation_LaterElement(
  list: ElementList,
  count: number,
  array: JSObject,
  nextIndex: number,
): Evaluating<number> {
  const { elision, element } = list[count - 1];
  // 1. Add the earlier elements first.
  nextIndex = yield* accumulateList(list, count - 1, array, nextIndex);
  // 2-2.a. Leave the holes that come before this element.
  if (elision > 0) nextIndex = yield* accumulateElision(elision, array, nextIndex);
  // 3-4. Evaluate this element.
  const initValue = GetValue(yield* Evaluation(element as Expression));
  // 5-6. Store it in the array, and give the next index.
  CreateDataPropertyOrThrow(array, ToString(nextIndex), initValue);
  return nextIndex + 1;
}

/**
 * `ElementList : ElementList , Elision? SpreadElement`
 * @spec 13.2.4.1 https://tc39.es/ecma262/#sec-runtime-semantics-arrayaccumulation [6]
 */
function* ArrayAccumulation_LaterSpread(
  list: ElementList,
  count: number,
  array: JSObject,
  nextIndex: number,
): Evaluating<number> {
  const { elision, element } = list[count - 1];
  // 1. Add the earlier elements first.
  nextIndex = yield* accumulateList(list, count - 1, array, nextIndex);
  // 2-2.a. Leave the holes that come before this spread.
  if (elision > 0) nextIndex = yield* accumulateElision(elision, array, nextIndex);
  // 3. Add the values of this spread.
  return yield* ArrayAccumulation_Spread(element as SpreadElement, array, nextIndex);
}

/**
 * `SpreadElement : ... AssignmentExpression`
 * @spec 13.2.4.1 https://tc39.es/ecma262/#sec-runtime-semantics-arrayaccumulation [7]
 */
function* ArrayAccumulation_Spread(
  { argument }: SpreadElement,
  array: JSObject,
  nextIndex: number,
): Evaluating<number> {
  // 1-2. Evaluate what is to be spread.
  const spreadObj = GetValue(yield* Evaluation(argument));
  at(argument.start, argument);
  // 3. Get its iterator.
  const iteratorRecord = openIterator(spreadObj);
  // 4. Take every value that it gives.
  for (;;) {
    // 4.a. Ask for the next value.
    const next = IteratorStepValue(iteratorRecord);
    // 4.b. The values have run out.
    if (next === DONE) return nextIndex;
    // 4.c-4.d. Add the value to the array.
    CreateDataPropertyOrThrow(array, ToString(nextIndex), next);
    nextIndex++;
  }
}

export function evaluateArrayLiteral(node: ArrayExpression): Evaluating<JSObject> {
  const { list, elision, hasComma } = partsOfArray(node);
  if (list.length === 0) return Evaluation_EmptyArray(elision);
  return hasComma ? Evaluation_ArrayWithTrailingComma(list, elision) : Evaluation_Array(list);
}

/**
 * `ArrayLiteral : [ Elision? ]`
 * @spec 13.2.4.2 https://tc39.es/ecma262/#sec-array-initializer-runtime-semantics-evaluation [1]
 */
function* Evaluation_EmptyArray(elision: number): Evaluating<JSObject> {
  // 1. Make an empty array.
  const array = ArrayCreate(0);
  // 2-2.a. Leave one hole for each comma.
  if (elision > 0) yield* accumulateElision(elision, array, 0);
  // 3. Give the array.
  return array;
}

/**
 * `ArrayLiteral : [ ElementList ]`
 * @spec 13.2.4.2 https://tc39.es/ecma262/#sec-array-initializer-runtime-semantics-evaluation [2]
 */
function* Evaluation_Array(list: ElementList): Evaluating<JSObject> {
  // 1-2. Make an array, and add the elements from left to right.
  const array = ArrayCreate(0);
  yield* accumulateList(list, list.length, array, 0);
  // 3. Give the array.
  return array;
}

/**
 * `ArrayLiteral : [ ElementList , Elision? ]`
 * @spec 13.2.4.2 https://tc39.es/ecma262/#sec-array-initializer-runtime-semantics-evaluation [3]
 */
function* Evaluation_ArrayWithTrailingComma(
  list: ElementList,
  elision: number,
): Evaluating<JSObject> {
  // 1-2. Make an array, and add the elements from left to right.
  const array = ArrayCreate(0);
  const nextIndex = yield* accumulateList(list, list.length, array, 0);
  // 3-3.a. Each comma after the first trailing one leaves a hole.
  if (elision > 0) yield* accumulateElision(elision, array, nextIndex);
  // 4. Give the array.
  return array;
}
