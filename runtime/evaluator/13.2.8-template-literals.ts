// In these functions a TemplateMiddleList is given by `last`, the index of its last substitution.
import {
  ArrayCreate,
  currentRealm,
  DefinePropertyOrThrow,
  GetValue,
  joinStrings,
  type JSObject,
  SetIntegrityLevel,
  ToString,
  toStringUnread,
  type Value,
} from '../../abstract-ops/index.ts';
import type { Expression, TemplateLiteral } from '../../compiler/parser/nodes.ts';
import { at } from './context.ts';
import { type Evaluating, nestedList } from './driver.ts';
import { Evaluation } from './evaluation.ts';
import { TemplateStrings } from './static-semantics/index.ts';

function createTemplateMap(): WeakMap<TemplateLiteral, JSObject> {
  return new WeakMap();
}

/**
 * The array of strings that a tag receives: the same object every time one site is evaluated.
 * @spec 13.2.8.4 https://tc39.es/ecma262/#sec-gettemplateobject
 */
export function GetTemplateObject(templateLiteral: TemplateLiteral): JSObject {
  // 1-2. Take the realm's record of the templates that have been evaluated.
  const templateRegistry = currentRealm().local(createTemplateMap);
  // 3. Host: search that record, a Map, for this very place in the source.
  const existing = templateRegistry.get(templateLiteral);
  // 3.a-3.a.i. This template has been evaluated before: give the same array again.
  if (existing !== undefined) return existing;
  // 4-7. List its strings as written, and with their escapes replaced.
  const rawStrings = TemplateStrings(templateLiteral, true);
  const cookedStrings = TemplateStrings(templateLiteral, false);
  const count = cookedStrings.length;
  // 9-11. Make an array for each list.
  const template = ArrayCreate(count);
  const rawObj = ArrayCreate(count);
  let index = 0;
  // 12. Fill both arrays.
  while (index < count) {
    // 12.a-12.c. Store the string with its escapes replaced. A malformed escape makes it undefined.
    const propertyKey = ToString(index);
    const fixed = { writable: false, enumerable: true, configurable: false };
    DefinePropertyOrThrow(template, propertyKey, { value: cookedStrings[index], ...fixed });
    // 12.d-12.f. Store the string as it is written.
    DefinePropertyOrThrow(rawObj, propertyKey, { value: rawStrings[index], ...fixed });
    index++;
  }
  // 13-15. Attach the raw strings, and freeze both arrays, since they will be shared.
  SetIntegrityLevel(rawObj, 'frozen');
  DefinePropertyOrThrow(template, 'raw', {
    value: rawObj,
    writable: false,
    enumerable: false,
    configurable: false,
  });
  SetIntegrityLevel(template, 'frozen');
  // 16-17. Keep the array for the next time, and give it.
  templateRegistry.set(templateLiteral, template);
  return template;
}

/** SubstitutionEvaluation of a template's TemplateSpans: everything after its first substitution. */
export function SubstitutionEvaluation(node: TemplateLiteral): Evaluating<Value[]> {
  return node.expressions.length === 1
    ? SubstitutionEvaluation_Tail()
    : SubstitutionEvaluation_MiddleAndTail(node);
}

function substitutionsUpTo(node: TemplateLiteral, last: number): Evaluating<Value[]> {
  if (last === 1) return SubstitutionEvaluation_FirstMiddle(node);
  return nestedList(last, SubstitutionEvaluation_LaterMiddle(node, last));
}

/**
 * `TemplateSpans : TemplateTail`
 * @spec 13.2.8.5 https://tc39.es/ecma262/#sec-runtime-semantics-substitutionevaluation [1]
 */
function* SubstitutionEvaluation_Tail(): Evaluating<Value[]> {
  // 1. There are no more substitutions.
  return [];
}

/**
 * `TemplateSpans : TemplateMiddleList TemplateTail`
 * @spec 13.2.8.5 https://tc39.es/ecma262/#sec-runtime-semantics-substitutionevaluation [2]
 */
function* SubstitutionEvaluation_MiddleAndTail(node: TemplateLiteral): Evaluating<Value[]> {
  // 1. Evaluate the remaining substitutions.
  return yield* substitutionsUpTo(node, node.expressions.length - 1);
}

/**
 * `TemplateMiddleList : TemplateMiddle Expression`
 * @spec 13.2.8.5 https://tc39.es/ecma262/#sec-runtime-semantics-substitutionevaluation [3]
 */
function* SubstitutionEvaluation_FirstMiddle(node: TemplateLiteral): Evaluating<Value[]> {
  // 1-3. Evaluate the substitution. A tag gets it unconverted.
  return [GetValue(yield* Evaluation(node.expressions[1]))];
}

/**
 * `TemplateMiddleList : TemplateMiddleList TemplateMiddle Expression`
 * @spec 13.2.8.5 https://tc39.es/ecma262/#sec-runtime-semantics-substitutionevaluation [4]
 */
function* SubstitutionEvaluation_LaterMiddle(
  node: TemplateLiteral,
  last: number,
): Evaluating<Value[]> {
  // 1. Evaluate the earlier substitutions first.
  const preceding = yield* substitutionsUpTo(node, last - 1);
  // 2-4. Evaluate this substitution, and add it to the list.
  preceding.push(GetValue(yield* Evaluation(node.expressions[last])));
  return preceding;
}

export function evaluateTemplate(node: TemplateLiteral): Evaluating<string> {
  return node.expressions.length === 0
    ? Evaluation_NoSubstitutionTemplate(node)
    : Evaluation_SubstitutionTemplate(node);
}

function middleUpTo(node: TemplateLiteral, last: number): Evaluating<string> {
  if (last === 1) return Evaluation_FirstTemplateMiddle(node);
  return nestedList(last, Evaluation_LaterTemplateMiddle(node, last));
}

/** The text before a substitution, with its escapes replaced. */
function textAt({ quasis }: TemplateLiteral, index: number): string {
  return quasis[index].value.cooked!;
}

function substitutionToString(node: Expression, sub: Value): string {
  at(node.start);
  return toStringUnread(sub);
}

/**
 * `TemplateLiteral : NoSubstitutionTemplate`
 * @spec 13.2.8.6 https://tc39.es/ecma262/#sec-template-literals-runtime-semantics-evaluation [1]
 */
function* Evaluation_NoSubstitutionTemplate(node: TemplateLiteral): Evaluating<string> {
  // 1. Give the template's text, with its escapes replaced.
  return textAt(node, 0);
}

/**
 * `SubstitutionTemplate : TemplateHead Expression TemplateSpans`
 * @spec 13.2.8.6 https://tc39.es/ecma262/#sec-template-literals-runtime-semantics-evaluation [2]
 */
function* Evaluation_SubstitutionTemplate(node: TemplateLiteral): Evaluating<string> {
  const { expressions } = node;
  // 1. Take the text before the first substitution.
  const head = textAt(node, 0);
  // 2-3. Evaluate the first substitution.
  const sub = GetValue(yield* Evaluation(expressions[0]));
  // 4. Convert it to a string at once. Unlike `+`, this prefers `toString` to `valueOf`.
  const middle = substitutionToString(expressions[0], sub);
  // 5. Evaluate the rest of the template.
  const tail = yield* expressions.length === 1
    ? Evaluation_TemplateTail(node)
    : Evaluation_TemplateMiddleAndTail(node);
  // 6. Join the parts.
  return joinStrings(joinStrings(head, middle), tail);
}

/**
 * `TemplateSpans : TemplateTail`
 * @spec 13.2.8.6 https://tc39.es/ecma262/#sec-template-literals-runtime-semantics-evaluation [3]
 */
function* Evaluation_TemplateTail(node: TemplateLiteral): Evaluating<string> {
  // 1. Give the text after the last substitution.
  return textAt(node, 1);
}

/**
 * `TemplateSpans : TemplateMiddleList TemplateTail`
 * @spec 13.2.8.6 https://tc39.es/ecma262/#sec-template-literals-runtime-semantics-evaluation [4]
 */
function* Evaluation_TemplateMiddleAndTail(node: TemplateLiteral): Evaluating<string> {
  const count = node.expressions.length;
  // 1. Evaluate the remaining substitutions, with the text between them.
  const head = yield* middleUpTo(node, count - 1);
  // 2-3. Add the text after the last substitution.
  return joinStrings(head, textAt(node, count));
}

/**
 * `TemplateMiddleList : TemplateMiddle Expression`
 * @spec 13.2.8.6 https://tc39.es/ecma262/#sec-template-literals-runtime-semantics-evaluation [5]
 */
function* Evaluation_FirstTemplateMiddle(node: TemplateLiteral): Evaluating<string> {
  // 1-3. Take the text before the substitution, and evaluate the substitution.
  const head = textAt(node, 1);
  const sub = GetValue(yield* Evaluation(node.expressions[1]));
  // 4-5. Convert it to a string, and join the two.
  return joinStrings(head, substitutionToString(node.expressions[1], sub));
}

/**
 * `TemplateMiddleList : TemplateMiddleList TemplateMiddle Expression`
 * @spec 13.2.8.6 https://tc39.es/ecma262/#sec-template-literals-runtime-semantics-evaluation [6]
 */
function* Evaluation_LaterTemplateMiddle(node: TemplateLiteral, last: number): Evaluating<string> {
  // 1. Evaluate the earlier substitutions first.
  const rest = yield* middleUpTo(node, last - 1);
  // 2-4. Take the text before this substitution, and evaluate the substitution.
  const middle = textAt(node, last);
  const sub = GetValue(yield* Evaluation(node.expressions[last]));
  // 5-6. Convert it to a string, and join the three.
  return joinStrings(joinStrings(rest, middle), substitutionToString(node.expressions[last], sub));
}
