import {
  ArrayCreate,
  Assert,
  CreateDataPropertyOrThrow,
  DONE,
  type Done,
  GetValue,
  InitializeReferencedBinding,
  type IteratorRecord,
  IteratorStepValue,
  PutValue,
  ToString,
  type Value,
} from '../../abstract-ops/index.ts';
import type {
  ArrayPattern,
  Expression,
  Identifier,
  Pattern,
  RestElement,
} from '../../compiler/parser/nodes.ts';
import { NamedEvaluation } from './8.4.5-named-evaluation.ts';
import { BindingInitialization, type BindingScope } from './8.6.2-binding-initialization.ts';
import { ResolveBinding } from './9.4-execution-contexts.ts';
import { skipElision } from './13.15.5.5-assignment-elements.ts';
import { at } from './context.ts';
import type { Evaluating } from './driver.ts';
import { Evaluation } from './evaluation.ts';
import { IsAnonymousFunctionDefinition } from './static-semantics/8.4-function-name-inference.ts';
import { type ElisionElement, partsOfArray, partsOfElement } from './syntax.ts';

type BindingList = readonly ElisionElement<Pattern>[];

/** IteratorBindingInitialization of an ArrayBindingPattern. */
export function bindArrayPattern(
  node: ArrayPattern,
  iteratorRecord: IteratorRecord,
  envRecord: BindingScope,
): Evaluating<void> {
  const { list, elision, rest } = partsOfArray(node);
  if (list.length === 0) {
    if (rest)
      return IteratorBindingInitialization_RestOnly(elision, rest, iteratorRecord, envRecord);
    if (elision > 0) return IteratorBindingInitialization_HolesOnly(elision, iteratorRecord);
    return IteratorBindingInitialization_Nothing();
  }
  if (rest)
    return IteratorBindingInitialization_ListAndRest(
      list,
      elision,
      rest,
      iteratorRecord,
      envRecord,
    );
  if (elision > 0)
    return IteratorBindingInitialization_ListAndHoles(list, elision, iteratorRecord, envRecord);
  return bindList(list, iteratorRecord, envRecord);
}

/** IteratorBindingInitialization of a function's parameters. */
export function bindParameters(
  params: readonly Pattern[],
  isBare: boolean,
  iteratorRecord: IteratorRecord,
  envRecord: BindingScope,
): Evaluating<void> {
  if (params.length === 0) return IteratorBindingInitialization_Nothing();
  if (isBare)
    return IteratorBindingInitialization_BareParameter(params[0], iteratorRecord, envRecord);
  if (params.length === 1) return bindElement(params[0], iteratorRecord, envRecord);
  if (params.at(-1)!.type === 'RestElement')
    return IteratorBindingInitialization_ParametersAndRest(params, iteratorRecord, envRecord);
  return IteratorBindingInitialization_ParameterList(params, iteratorRecord, envRecord);
}

function bindList(
  list: BindingList,
  iteratorRecord: IteratorRecord,
  envRecord: BindingScope,
): Evaluating<void> {
  if (list.length === 1) return bindElisionElement(list[0], iteratorRecord, envRecord);
  return IteratorBindingInitialization_ElementList(list, iteratorRecord, envRecord);
}

function bindElisionElement(
  item: ElisionElement<Pattern>,
  iteratorRecord: IteratorRecord,
  envRecord: BindingScope,
): Evaluating<void> {
  if (item.elision === 0) return bindElement(item.element, iteratorRecord, envRecord);
  return IteratorBindingInitialization_AfterHoles(item, iteratorRecord, envRecord);
}

function bindElement(
  node: Pattern,
  iteratorRecord: IteratorRecord,
  envRecord: BindingScope,
): Evaluating<void> {
  if (node.type === 'RestElement') {
    const { argument } = node;
    if (argument.type === 'Identifier')
      return IteratorBindingInitialization_RestName(argument, iteratorRecord, envRecord);
    return IteratorBindingInitialization_RestPattern(argument, iteratorRecord, envRecord);
  }
  const { target, initializer } = partsOfElement(node);
  if (target.type === 'Identifier')
    return IteratorBindingInitialization_SingleName(target, initializer, iteratorRecord, envRecord);
  return IteratorBindingInitialization_Pattern(target, initializer, iteratorRecord, envRecord);
}

/**
 * `ArrayBindingPattern : [ ]`
 * `FormalParameters : [empty]`
 * @spec 8.6.3 https://tc39.es/ecma262/#sec-runtime-semantics-iteratorbindinginitialization [1]
 * @spec 8.6.3 https://tc39.es/ecma262/#sec-runtime-semantics-iteratorbindinginitialization [12]
 */
function* IteratorBindingInitialization_Nothing(): Evaluating<void> {
  // 1. There are no names to bind.
  return;
}

/**
 * `ArrayBindingPattern : [ Elision ]`
 * @spec 8.6.3 https://tc39.es/ecma262/#sec-runtime-semantics-iteratorbindinginitialization [2]
 */
function* IteratorBindingInitialization_HolesOnly(
  elision: number,
  iteratorRecord: IteratorRecord,
): Evaluating<void> {
  // 1. Skip one value for each hole.
  skipElision(elision, iteratorRecord);
}

/**
 * `ArrayBindingPattern : [ Elision? BindingRestElement ]`
 * @spec 8.6.3 https://tc39.es/ecma262/#sec-runtime-semantics-iteratorbindinginitialization [3]
 */
function* IteratorBindingInitialization_RestOnly(
  elision: number,
  rest: RestElement,
  iteratorRecord: IteratorRecord,
  envRecord: BindingScope,
): Evaluating<void> {
  // 1-1.a. Skip one value for each hole before the rest element.
  if (elision > 0) skipElision(elision, iteratorRecord);
  // 2. The rest element takes the remaining values.
  yield* bindElement(rest, iteratorRecord, envRecord);
}

/**
 * `ArrayBindingPattern : [ BindingElementList , Elision ]`
 * @spec 8.6.3 https://tc39.es/ecma262/#sec-runtime-semantics-iteratorbindinginitialization [4]
 */
function* IteratorBindingInitialization_ListAndHoles(
  list: BindingList,
  elision: number,
  iteratorRecord: IteratorRecord,
  envRecord: BindingScope,
): Evaluating<void> {
  // 1. Bind the elements.
  yield* bindList(list, iteratorRecord, envRecord);
  // 2. Skip one value for each hole at the end.
  skipElision(elision, iteratorRecord);
}

/**
 * `ArrayBindingPattern : [ BindingElementList , Elision? BindingRestElement ]`
 * @spec 8.6.3 https://tc39.es/ecma262/#sec-runtime-semantics-iteratorbindinginitialization [5]
 */
function* IteratorBindingInitialization_ListAndRest(
  list: BindingList,
  elision: number,
  rest: RestElement,
  iteratorRecord: IteratorRecord,
  envRecord: BindingScope,
): Evaluating<void> {
  // 1. Bind the elements.
  yield* bindList(list, iteratorRecord, envRecord);
  // 2-2.a. Skip one value for each hole before the rest element.
  if (elision > 0) skipElision(elision, iteratorRecord);
  // 3. The rest element takes the remaining values.
  yield* bindElement(rest, iteratorRecord, envRecord);
}

/**
 * `BindingElementList : BindingElementList , BindingElisionElement`
 * @spec 8.6.3 https://tc39.es/ecma262/#sec-runtime-semantics-iteratorbindinginitialization [6]
 */
function* IteratorBindingInitialization_ElementList(
  list: BindingList,
  iteratorRecord: IteratorRecord,
  envRecord: BindingScope,
): Evaluating<void> {
  // 1. Bind the earlier elements, from left to right.
  for (const item of list.slice(0, -1)) yield* bindElisionElement(item, iteratorRecord, envRecord);
  // 2. Bind the last element.
  yield* bindElisionElement(list.at(-1)!, iteratorRecord, envRecord);
}

/**
 * `BindingElisionElement : Elision BindingElement`
 * @spec 8.6.3 https://tc39.es/ecma262/#sec-runtime-semantics-iteratorbindinginitialization [7]
 */
function* IteratorBindingInitialization_AfterHoles(
  { elision, element }: ElisionElement<Pattern>,
  iteratorRecord: IteratorRecord,
  envRecord: BindingScope,
): Evaluating<void> {
  // 1. Skip one value for each hole before the element.
  skipElision(elision, iteratorRecord);
  // 2. Bind the element.
  yield* bindElement(element, iteratorRecord, envRecord);
}

/**
 * `SingleNameBinding : BindingIdentifier Initializer?`
 * @spec 8.6.3 https://tc39.es/ecma262/#sec-runtime-semantics-iteratorbindinginitialization [8]
 */
function* IteratorBindingInitialization_SingleName(
  target: Identifier,
  initializer: Expression | null,
  iteratorRecord: IteratorRecord,
  envRecord: BindingScope,
): Evaluating<void> {
  // 1-2. Find the binding before its value is fetched.
  const bindingId = target.name;
  const lhs = ResolveBinding(bindingId, envRecord);
  // 3. Start from undefined, in case the values have run out.
  let v: Value = undefined;
  // 4. The iterator may have more values.
  if (!iteratorRecord.done) {
    // 4.a. Ask for the next value.
    const next = IteratorStepValue(iteratorRecord);
    // 4.b-4.b.i. There was a value: take it.
    if (next !== DONE) v = next;
  }
  // 5. The value is undefined, so the default applies. It would not for null.
  if (initializer !== null && v === undefined) {
    // Probe: notable()
    // 5.a-5.a.i. The default is an anonymous function, which takes the binding's name.
    if (IsAnonymousFunctionDefinition(initializer)) {
      v = yield* NamedEvaluation(initializer, bindingId);
    } else {
      // 5.b.i-5.b.ii. Evaluate the default, only now that it is needed.
      v = GetValue(yield* Evaluation(initializer));
    }
  }
  at(target.start);
  // 6. The variable exists already, so assign to it.
  if (envRecord === undefined) return PutValue(lhs, v);
  // 7. Give the binding its first value.
  InitializeReferencedBinding(lhs, v);
}

/**
 * `BindingElement : BindingPattern Initializer?`
 * @spec 8.6.3 https://tc39.es/ecma262/#sec-runtime-semantics-iteratorbindinginitialization [9]
 */
function* IteratorBindingInitialization_Pattern(
  pattern: Pattern,
  initializer: Expression | null,
  iteratorRecord: IteratorRecord,
  envRecord: BindingScope,
): Evaluating<void> {
  // 1. Start from undefined, in case the values have run out.
  let v: Value = undefined;
  // 2. The iterator may have more values.
  if (!iteratorRecord.done) {
    // 2.a. Ask for the next value.
    const next = IteratorStepValue(iteratorRecord);
    // 2.b-2.b.i. There was a value: take it.
    if (next !== DONE) v = next;
  }
  // 3. The value is undefined, so the default applies. It would not for null.
  if (initializer !== null && v === undefined) {
    // Probe: notable()
    // 3.a-3.b. Evaluate the default, only now that it is needed.
    v = GetValue(yield* Evaluation(initializer));
  }
  // 4. Take the value apart with the inner pattern.
  yield* BindingInitialization(pattern, v, envRecord);
}

/**
 * `BindingRestElement : ... BindingIdentifier`
 * @spec 8.6.3 https://tc39.es/ecma262/#sec-runtime-semantics-iteratorbindinginitialization [10]
 */
function* IteratorBindingInitialization_RestName(
  target: Identifier,
  iteratorRecord: IteratorRecord,
  envRecord: BindingScope,
): Evaluating<void> {
  // 1. Find the binding before any value is fetched.
  const lhs = ResolveBinding(target.name, envRecord);
  // 2-3. Start an empty array.
  const array = ArrayCreate(0);
  let n = 0;
  // 4. Collect every remaining value.
  for (;;) {
    // 4.a. Assume that the values have run out.
    let next: Value | Done = DONE;
    // 4.b-4.b.i. The iterator may have more values: ask for the next.
    if (!iteratorRecord.done) next = IteratorStepValue(iteratorRecord);
    // 4.c. The values have run out.
    if (next === DONE) {
      // 4.c.i. The variable exists already, so assign the array to it.
      if (envRecord === undefined) return PutValue(lhs, array);
      // 4.c.ii. Give the binding the array as its first value.
      return InitializeReferencedBinding(lhs, array);
    }
    // 4.d-4.e. Add the value to the array.
    CreateDataPropertyOrThrow(array, ToString(n), next);
    n++;
  }
}

/**
 * `BindingRestElement : ... BindingPattern`
 * @spec 8.6.3 https://tc39.es/ecma262/#sec-runtime-semantics-iteratorbindinginitialization [11]
 */
function* IteratorBindingInitialization_RestPattern(
  pattern: Pattern,
  iteratorRecord: IteratorRecord,
  envRecord: BindingScope,
): Evaluating<void> {
  // 1-2. Start an empty array.
  const array = ArrayCreate(0);
  let n = 0;
  // 3. Collect every remaining value.
  for (;;) {
    // 3.a. Assume that the values have run out.
    let next: Value | Done = DONE;
    // 3.b-3.b.i. The iterator may have more values: ask for the next.
    if (!iteratorRecord.done) next = IteratorStepValue(iteratorRecord);
    // 3.c-3.c.i. The values have run out: take the array apart with the inner pattern.
    if (next === DONE) return yield* BindingInitialization(pattern, array, envRecord);
    // 3.d-3.e. Add the value to the array.
    CreateDataPropertyOrThrow(array, ToString(n), next);
    n++;
  }
}

/**
 * `FormalParameters : FormalParameterList , FunctionRestParameter`
 * @spec 8.6.3 https://tc39.es/ecma262/#sec-runtime-semantics-iteratorbindinginitialization [13]
 */
function* IteratorBindingInitialization_ParametersAndRest(
  params: readonly Pattern[],
  iteratorRecord: IteratorRecord,
  envRecord: BindingScope,
): Evaluating<void> {
  // 1. Bind the ordinary parameters.
  yield* bindParameters(params.slice(0, -1), false, iteratorRecord, envRecord);
  // 2. The rest parameter takes the remaining arguments.
  yield* bindElement(params.at(-1)!, iteratorRecord, envRecord);
}

/**
 * `FormalParameterList : FormalParameterList , FormalParameter`
 * @spec 8.6.3 https://tc39.es/ecma262/#sec-runtime-semantics-iteratorbindinginitialization [14]
 */
function* IteratorBindingInitialization_ParameterList(
  params: readonly Pattern[],
  iteratorRecord: IteratorRecord,
  envRecord: BindingScope,
): Evaluating<void> {
  const last = params.length - 1;
  // 1. Bind the earlier parameters, from left to right.
  for (let index = 0; index < last; index++)
    yield* bindElement(params[index], iteratorRecord, envRecord);
  // 2. Bind the last parameter. Its default could use the earlier ones.
  yield* bindElement(params[last], iteratorRecord, envRecord);
}

/**
 * `ArrowParameters : BindingIdentifier`
 * `AsyncArrowBindingIdentifier : BindingIdentifier`
 * @spec 8.6.3 https://tc39.es/ecma262/#sec-runtime-semantics-iteratorbindinginitialization [15]
 * @spec 8.6.3 https://tc39.es/ecma262/#sec-runtime-semantics-iteratorbindinginitialization [17]
 */
function* IteratorBindingInitialization_BareParameter(
  node: Pattern,
  iteratorRecord: IteratorRecord,
  envRecord: BindingScope,
): Evaluating<void> {
  // 1. Start from undefined, in case no argument was passed.
  let v: Value = undefined;
  Assert(!iteratorRecord.done);
  // 3. Ask for the first argument.
  const next = IteratorStepValue(iteratorRecord);
  // 4-4.a. An argument was passed: take it.
  if (next !== DONE) v = next;
  // 5. Give the parameter its value.
  yield* BindingInitialization(node, v, envRecord);
}
