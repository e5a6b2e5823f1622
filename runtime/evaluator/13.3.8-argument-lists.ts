import {
  chargeBytes,
  DONE,
  GetValue,
  hold,
  IteratorStepValue,
  MAX_ARGUMENT_COUNT,
  rangeError,
  Size,
  type Value,
} from '../../abstract-ops/index.ts';
import type { Expression, SpreadElement, TemplateLiteral } from '../../compiler/parser/nodes.ts';
import { openIterator } from './8.6.2-binding-initialization.ts';
import { GetTemplateObject, SubstitutionEvaluation } from './13.2.8-template-literals.ts';
import { at } from './context.ts';
import { type Evaluating, nestedList } from './driver.ts';
import { Evaluation } from './evaluation.ts';

export type ArgumentList = readonly (Expression | SpreadElement)[];

export function ArgumentListEvaluation(node: ArgumentList | TemplateLiteral): Evaluating<Value[]> {
  if (!('quasis' in node))
    return node.length === 0 ? ArgumentListEvaluation_None() : firstArguments(node, node.length);
  return node.expressions.length === 0
    ? ArgumentListEvaluation_PlainTemplate(node)
    : ArgumentListEvaluation_Template(node);
}

/** ArgumentListEvaluation of the ArgumentList that is the first `count` items of a list. */
function firstArguments(list: ArgumentList, count: number): Evaluating<Value[]> {
  const last = list[count - 1];
  if (count === 1)
    return last.type === 'SpreadElement'
      ? ArgumentListEvaluation_FirstSpread(last)
      : ArgumentListEvaluation_First(last);
  const evaluate =
    last.type === 'SpreadElement'
      ? ArgumentListEvaluation_LaterSpread
      : ArgumentListEvaluation_Later;
  return nestedList(count, evaluate(list, count));
}

/** An endless iterator must not use up the host's memory. */
function appendSpread(list: Value[], value: Value): void {
  if (list.length === MAX_ARGUMENT_COUNT)
    throw rangeError(`A call can take at most ${MAX_ARGUMENT_COUNT} arguments`);
  chargeBytes(Size.AddedValue);
  list.push(value);
}

/**
 * `Arguments : ( )`
 * @spec 13.3.8.1 https://tc39.es/ecma262/#sec-runtime-semantics-argumentlistevaluation [1]
 */
function* ArgumentListEvaluation_None(): Evaluating<Value[]> {
  // 1. There are no arguments.
  return [];
}

/**
 * `ArgumentList : AssignmentExpression`
 * @spec 13.3.8.1 https://tc39.es/ecma262/#sec-runtime-semantics-argumentlistevaluation [2]
 */
function* ArgumentListEvaluation_First(node: Expression): Evaluating<Value[]> {
  // 1-3. Evaluate the first argument.
  return [GetValue(yield* Evaluation(node))];
}

/**
 * `ArgumentList : ... AssignmentExpression`
 * @spec 13.3.8.1 https://tc39.es/ecma262/#sec-runtime-semantics-argumentlistevaluation [3]
 */
function* ArgumentListEvaluation_FirstSpread({ argument }: SpreadElement): Evaluating<Value[]> {
  // 1-3. Start an empty list, and evaluate what is to be spread.
  const list: Value[] = hold([]);
  const spreadObj = GetValue(yield* Evaluation(argument));
  at(argument.start, argument);
  // 4. Get its iterator.
  const iteratorRecord = openIterator(spreadObj);
  // 5. Take every value that it gives.
  for (;;) {
    // 5.a. Ask for the next value.
    const next = IteratorStepValue(iteratorRecord);
    // 5.b. The values have run out.
    if (next === DONE) return list;
    // 5.c. The value becomes an argument.
    appendSpread(list, next);
  }
}

/**
 * `ArgumentList : ArgumentList , AssignmentExpression`
 * @spec 13.3.8.1 https://tc39.es/ecma262/#sec-runtime-semantics-argumentlistevaluation [4]
 */
function* ArgumentListEvaluation_Later(list: ArgumentList, count: number): Evaluating<Value[]> {
  // 1. Evaluate the earlier arguments first.
  const precedingArgs = yield* firstArguments(list, count - 1);
  // 2-4. Evaluate this argument, and add it to the list.
  precedingArgs.push(GetValue(yield* Evaluation(list[count - 1] as Expression)));
  return precedingArgs;
}

/**
 * `ArgumentList : ArgumentList , ... AssignmentExpression`
 * @spec 13.3.8.1 https://tc39.es/ecma262/#sec-runtime-semantics-argumentlistevaluation [5]
 */
function* ArgumentListEvaluation_LaterSpread(
  list: ArgumentList,
  count: number,
): Evaluating<Value[]> {
  const { argument } = list[count - 1] as SpreadElement;
  // 1. Evaluate the earlier arguments first.
  const precedingArgs = yield* firstArguments(list, count - 1);
  // 2-3. Evaluate what is to be spread, and get its iterator.
  const spreadObj = GetValue(yield* Evaluation(argument));
  at(argument.start, argument);
  const iteratorRecord = openIterator(spreadObj);
  // 4. Take every value that it gives.
  for (;;) {
    // 4.a. Ask for the next value.
    const next = IteratorStepValue(iteratorRecord);
    // 4.b. The values have run out.
    if (next === DONE) return precedingArgs;
    // 4.c. The value becomes an argument.
    appendSpread(precedingArgs, next);
  }
}

/**
 * `TemplateLiteral : NoSubstitutionTemplate`
 * @spec 13.3.8.1 https://tc39.es/ecma262/#sec-runtime-semantics-argumentlistevaluation [6]
 */
function* ArgumentListEvaluation_PlainTemplate(node: TemplateLiteral): Evaluating<Value[]> {
  // 1-3. The tag's only argument is the array of the template's strings.
  return [GetTemplateObject(node)];
}

/**
 * `TemplateLiteral : SubstitutionTemplate`
 * @spec 13.3.8.1 https://tc39.es/ecma262/#sec-runtime-semantics-argumentlistevaluation [7]
 */
function* ArgumentListEvaluation_Template(node: TemplateLiteral): Evaluating<Value[]> {
  // 1-2. The tag's first argument is the array of the template's strings.
  const siteObj = GetTemplateObject(node);
  // 3-4. Put the values of the substitutions after the array of strings.
  return [siteObj, ...(yield* ArgumentListEvaluation_Substitutions(node))];
}

/**
 * `SubstitutionTemplate : TemplateHead Expression TemplateSpans`
 * @spec 13.3.8.1 https://tc39.es/ecma262/#sec-runtime-semantics-argumentlistevaluation [8]
 */
function* ArgumentListEvaluation_Substitutions(node: TemplateLiteral): Evaluating<Value[]> {
  // 1-2. Evaluate the first substitution. A tag gets it unconverted.
  const firstSub = GetValue(yield* Evaluation(node.expressions[0]));
  // 3-5. Evaluate the other substitutions.
  return [firstSub, ...(yield* SubstitutionEvaluation(node))];
}
