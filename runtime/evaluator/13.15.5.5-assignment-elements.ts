import {
  ArrayCreate,
  CreateDataPropertyOrThrow,
  DONE,
  GetValue,
  type IteratorRecord,
  IteratorStep,
  IteratorStepValue,
  ToString,
  type Value,
} from '../../abstract-ops/index.ts';
import type { Expression, Identifier, Pattern, RestElement } from '../../compiler/parser/nodes.ts';
import { NamedEvaluation } from './8.4.5-named-evaluation.ts';
import { assignTo } from './13.15.2-assignment-operators.ts';
import { DestructuringAssignmentEvaluation } from './13.15.5-destructuring-assignment.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation, type Operand } from './evaluation.ts';
import {
  IsAnonymousFunctionDefinition,
  IsIdentifierRef,
} from './static-semantics/8.4-function-name-inference.ts';
import { type ElisionElement, isNestedPattern, partsOfElement } from './syntax.ts';

type Item = ElisionElement<Pattern>;

/** IteratorDestructuringAssignmentEvaluation of an AssignmentElementList. */
export function assignElements(
  list: readonly Item[],
  iteratorRecord: IteratorRecord,
): Evaluating<void> {
  if (list.length === 1) return IteratorDestructuring_OnlyElement(list[0], iteratorRecord);
  return IteratorDestructuring_ElementList(list, iteratorRecord);
}

function assignItem(item: Item, iteratorRecord: IteratorRecord): Evaluating<void> {
  if (item.elision === 0) return IteratorDestructuring_WithoutHoles(item, iteratorRecord);
  return IteratorDestructuring_AfterHoles(item, iteratorRecord);
}

/** IteratorDestructuringAssignmentEvaluation of an Elision of `count` commas. It never suspends. */
export function skipElision(count: number, iteratorRecord: IteratorRecord): void {
  if (count === 1) IteratorDestructuring_Hole(iteratorRecord);
  else IteratorDestructuring_Holes(count, iteratorRecord);
}

/**
 * `AssignmentElementList : AssignmentElisionElement`
 * @spec 13.15.5.5 https://tc39.es/ecma262/#sec-runtime-semantics-iteratordestructuringassignmentevaluation [1]
 */
function* IteratorDestructuring_OnlyElement(
  item: Item,
  iteratorRecord: IteratorRecord,
): Evaluating<void> {
  // 1. Assign to the only element.
  yield* assignItem(item, iteratorRecord);
}

/**
 * `AssignmentElementList : AssignmentElementList , AssignmentElisionElement`
 * @spec 13.15.5.5 https://tc39.es/ecma262/#sec-runtime-semantics-iteratordestructuringassignmentevaluation [2]
 */
function* IteratorDestructuring_ElementList(
  list: readonly Item[],
  iteratorRecord: IteratorRecord,
): Evaluating<void> {
  // 1. Assign to the earlier elements, from left to right.
  for (const item of list.slice(0, -1)) yield* assignItem(item, iteratorRecord);
  // 2. Assign to the last element.
  yield* assignItem(list.at(-1)!, iteratorRecord);
}

/**
 * `AssignmentElisionElement : AssignmentElement`
 * @spec 13.15.5.5 https://tc39.es/ecma262/#sec-runtime-semantics-iteratordestructuringassignmentevaluation [3]
 */
function* IteratorDestructuring_WithoutHoles(
  { element }: Item,
  iteratorRecord: IteratorRecord,
): Evaluating<void> {
  // 1. Assign the next value to the element.
  yield* IteratorDestructuring_Element(element, iteratorRecord);
}

/**
 * `AssignmentElisionElement : Elision AssignmentElement`
 * @spec 13.15.5.5 https://tc39.es/ecma262/#sec-runtime-semantics-iteratordestructuringassignmentevaluation [4]
 */
function* IteratorDestructuring_AfterHoles(
  { elision, element }: Item,
  iteratorRecord: IteratorRecord,
): Evaluating<void> {
  // 1. Skip one value for each hole before the element.
  skipElision(elision, iteratorRecord);
  // 2. Assign the next value to the element.
  yield* IteratorDestructuring_Element(element, iteratorRecord);
}

/**
 * `Elision : ,`
 * @spec 13.15.5.5 https://tc39.es/ecma262/#sec-runtime-semantics-iteratordestructuringassignmentevaluation [5]
 */
function IteratorDestructuring_Hole(iteratorRecord: IteratorRecord): void {
  // 1-1.a. The iterator may have more values: advance it, without reading the value.
  if (!iteratorRecord.done) IteratorStep(iteratorRecord);
}

/**
 * `Elision : Elision ,`
 * @spec 13.15.5.5 https://tc39.es/ecma262/#sec-runtime-semantics-iteratordestructuringassignmentevaluation [6]
 */
function IteratorDestructuring_Holes(count: number, iteratorRecord: IteratorRecord): void {
  // 1. Skip a value for each of the earlier holes.
  for (let hole = 1; hole < count; hole++) IteratorDestructuring_Hole(iteratorRecord);
  // 2-2.a. The iterator may have more values: advance it for the last hole.
  if (!iteratorRecord.done) IteratorStep(iteratorRecord);
}

/**
 * `AssignmentElement : DestructuringAssignmentTarget Initializer?`
 * @spec 13.15.5.5 https://tc39.es/ecma262/#sec-runtime-semantics-iteratordestructuringassignmentevaluation [7]
 */
function* IteratorDestructuring_Element(
  node: Pattern,
  iteratorRecord: IteratorRecord,
): Evaluating<void> {
  const { target, initializer } = partsOfElement(node);
  let leftRef: Operand;
  // 1-1.a. The target is a variable or a property: find it before the value is fetched.
  if (!isNestedPattern(target)) leftRef = yield* Evaluation(target as Expression);
  // 2. Start from undefined, in case the values have run out.
  let value: Value = undefined;
  // 3. The iterator may have more values.
  if (!iteratorRecord.done) {
    // 3.a. Ask for the next value.
    const next = IteratorStepValue(iteratorRecord);
    // 3.b-3.b.i. There was a value: take it.
    if (next !== DONE) value = next;
  }
  let v: Value;
  // 4. The value is undefined, so the default applies. It would not for null.
  if (initializer !== null && value === undefined) {
    // Probe: notable()
    // 4.a. The default is an anonymous function, and the target is a plain name.
    if (IsAnonymousFunctionDefinition(initializer) && IsIdentifierRef(target, node)) {
      // 4.a.i-4.a.ii. Make the function, with that name.
      v = yield* NamedEvaluation(initializer, (target as Identifier).name);
    } else {
      // 4.b.i-4.b.ii. Evaluate the default, only now that it is needed.
      v = GetValue(yield* Evaluation(initializer));
    }
  } else {
    // 5.a. Use the iterator's value.
    v = value;
  }
  // 6. The target is an inner pattern.
  if (isNestedPattern(target)) {
    // 6.a. Parser: read the target as a pattern.
    // 6.b. Take the value apart with the inner pattern.
    return yield* DestructuringAssignmentEvaluation(target, v);
  }
  // 7. Assign the value to the target.
  assignTo(target, leftRef, v);
}

/**
 * `AssignmentRestElement : ... DestructuringAssignmentTarget`
 * @spec 13.15.5.5 https://tc39.es/ecma262/#sec-runtime-semantics-iteratordestructuringassignmentevaluation [8]
 */
export function* IteratorDestructuring_RestElement(
  { argument: target }: RestElement,
  iteratorRecord: IteratorRecord,
): Evaluating<void> {
  let leftRef: Operand;
  // 1-1.a. The target is a variable or a property: find it before any value is fetched.
  if (!isNestedPattern(target)) leftRef = yield* Evaluation(target as Expression);
  // 2-3. Start an empty array.
  const array = ArrayCreate(0);
  let n = 0;
  // 4. Collect every remaining value.
  while (!iteratorRecord.done) {
    // 4.a. Ask for the next value.
    const next = IteratorStepValue(iteratorRecord);
    // 4.b. There was a value.
    if (next !== DONE) {
      // 4.b.i-4.b.ii. Add it to the array.
      CreateDataPropertyOrThrow(array, ToString(n), next);
      n++;
    }
  }
  // 5-5.a. The target is a variable or a property: assign the array to it.
  if (!isNestedPattern(target)) return assignTo(target, leftRef, array);
  // 6-7. Take the array apart with the inner pattern.
  yield* DestructuringAssignmentEvaluation(target, array);
}
