import {
  agent,
  ArrayCreate,
  chargeBytes,
  chargeSteps,
  CreateDataPropertyOrThrow,
  describe,
  DONE,
  GetIterator,
  IfAbruptCloseIterator,
  intrinsic,
  IteratorStepValue,
  joinStringList,
  type JSObject,
  OrdinaryObjectCreate,
  Size,
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';
import { PartitionPattern } from '../9-negotiation/index.ts';
import type { ListFormat } from './14.4-instances.ts';
import { element, type ListPart, partsInOnePass, patternAfter } from './list-parts.ts';
import { templateIndex } from './templates.ts';

/**
 * Fills the placeholders of a pattern with parts.
 * @spec 14.5.1 https://tc39.es/ecma402/#sec-deconstructpattern
 */
function DeconstructPattern(
  pattern: string,
  placeables: Record<string, ListPart | ListPart[]>,
): ListPart[] {
  // 1. Text and placeholders.
  const patternParts = PartitionPattern(pattern);
  // 2. Stays flat.
  const result: ListPart[] = [];
  // 3-3.a. A placeholder's type is its name.
  for (const { type, value } of patternParts) {
    // 3.b-3.b.i. The pattern's own words.
    if (type === 'literal') {
      result.push({ type, value: value! });
      continue;
    }
    // 3.c.ii. An item, or the rest of the list.
    const substitution = placeables[type];
    if (Array.isArray(substitution)) {
      // 3.c.iii-3.c.iii.1.a. Copied, so a list takes time in the square of its length.
      chargeSteps(substitution.length);
      for (const part of substitution) result.push(part);
    } else {
      // 3.c.iv.1. A single part.
      result.push(substitution);
    }
  }
  // 4. In the pattern's order.
  return result;
}

/**
 * Builds a list from its last item backwards, putting one more in front each time.
 * @spec 14.5.2 https://tc39.es/ecma402/#sec-createpartsfromlist
 */
export function CreatePartsFromList(listFormat: ListFormat, list: readonly string[]): ListPart[] {
  const { templates } = listFormat.data;
  // 1-2.a. Nothing to join.
  const size = list.length;
  if (size === 0) return [];
  // 3. Two items have a pattern of their own: "a and b", without the comma.
  if (size === 2) {
    // 3.a-3.b. The second item may change the conjunction.
    const pattern = templates[templateIndex(templates, list[1])].pair;
    // 3.c-3.f. Both at once.
    return DeconstructPattern(pattern, { 0: element(list[0]), 1: element(list[1]) });
  }
  // Fast path: the same parts, without copying the tail for each item. Nothing here is observable.
  if (agent.fastPaths) return partsInOnePass(templates, list);
  // 4-5. A single item gets no pattern at all.
  let parts = [element(list[size - 1])];
  // 6. From the last item but one.
  // 7. Towards the front.
  for (let i = size - 2; i >= 0; i--) {
    // 7.a. The next to be put in front.
    const head = element(list[i]);
    // 7.b-7.e.i. By position, and by the item that follows.
    const pattern = patternAfter(templates, list, i);
    // 7.f-7.h. What has been built becomes the tail.
    parts = DeconstructPattern(pattern, { 0: head, 1: parts });
  }
  // 8. Every item is a part, even an empty one.
  return parts;
}

/**
 * A list as one string.
 * @spec 14.5.3 https://tc39.es/ecma402/#sec-formatlist
 */
export function FormatList(listFormat: ListFormat, list: readonly string[]): string {
  // 1. Items and what joins them.
  const parts = CreatePartsFromList(listFormat, list);
  // 2-4. The types are dropped.
  return joinStringList(
    parts.map((part) => part.value),
    '',
  );
}

/**
 * A list as an array of `{ type, value }` objects.
 * @spec 14.5.4 https://tc39.es/ecma402/#sec-formatlisttoparts
 */
export function FormatListToParts(listFormat: ListFormat, list: readonly string[]): JSObject {
  // 1. Items and what joins them.
  const parts = CreatePartsFromList(listFormat, list);
  // 2. Of the current realm.
  const result = ArrayCreate(0);
  // 3. The loop does the counting.
  // 4. An object for each.
  for (const [n, part] of parts.entries()) {
    // 4.a-4.c. Plain data.
    const obj = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
    CreateDataPropertyOrThrow(obj, 'type', part.type);
    CreateDataPropertyOrThrow(obj, 'value', part.value);
    // 4.d-4.e. Defined, so no setter runs.
    CreateDataPropertyOrThrow(result, String(n), obj);
  }
  // 5. It has no holes.
  return result;
}

/**
 * Collects the items of a list, which must be strings already.
 * @spec 14.5.5 https://tc39.es/ecma402/#sec-createstringlistfromiterable
 */
export function StringListFromIterable(iterable: Value): string[] {
  // 1-1.a. A missing list is an empty one.
  if (iterable === undefined) return [];
  // 2. A string will do, and gives its code points.
  const iteratorRecord = GetIterator(iterable, 'sync');
  // 3. A host list.
  const list: string[] = [];
  // 4. Until the iterator ends.
  for (;;) {
    // 4.a-4.b.i. Guest code runs here.
    const next = IteratorStepValue(iteratorRecord);
    if (next === DONE) return list;
    // 4.c. Nothing is converted.
    if (typeof next !== 'string') {
      // 4.c.i-4.c.ii. The iterator may clean up first.
      const error = typeError(`The items of a list must be strings, but got ${describe(next)}`);
      IfAbruptCloseIterator(error, iteratorRecord);
    }
    // 4.d. The charge covers the parts that will be made of it.
    chargeBytes(Size.AddedValue + Size.Object);
    list.push(next);
  }
}
