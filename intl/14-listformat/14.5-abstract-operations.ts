import {
  agent,
  ArrayCreate,
  chargeBytes,
  chargeSteps,
  CreateDataPropertyOrThrow,
  describe,
  DONE,
  GetIterator,
  hold,
  IfAbruptCloseIterator,
  intrinsic,
  IteratorStepValue,
  joinStringList,
  joinStrings,
  type JSObject,
  OrdinaryObjectCreate,
  Size,
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';
import { PartitionPattern } from '../9-negotiation/index.ts';
import type { ListFormat } from './14.4-instances.ts';
import { element, type ListPart, partsInOnePass } from './list-parts.ts';
import { templateIndex } from './templates.ts';

/**
 * Fills the placeholders of a pattern with parts.
 * @spec 14.5.1 https://tc39.es/ecma402/#sec-deconstructpattern
 */
function DeconstructPattern(
  pattern: string,
  placeables: Record<string, ListPart | ListPart[]>,
): ListPart[] {
  // 1. Split the pattern into text and placeholders.
  const patternParts = PartitionPattern(pattern);
  // 2. Start with no parts.
  const result: ListPart[] = [];
  // 3. Go through the pieces of the pattern.
  for (const patternPart of patternParts) {
    // 3.a. See what the piece stands for.
    const { type } = patternPart;
    // 3.b-3.b.i. It is the pattern's own text: copy it.
    if (type === 'literal') {
      result.push({ type, value: patternPart.value! });
    } else {
      // 3.c.ii. Take what fills the placeholder.
      const substitution = placeables[type];
      // 3.c.iii. That is the rest of the list, as parts.
      if (Array.isArray(substitution)) {
        chargeSteps(substitution.length);
        chargeBytes(Size.Value * substitution.length);
        // 3.c.iii.1. Go through those parts, which makes a list take time in the square of its length.
        for (const part of substitution) {
          // 3.c.iii.1.a. Copy the part.
          result.push(part);
        }
      } else {
        // 3.c.iv.1. Add the single item.
        result.push(substitution);
      }
    }
  }
  // 4. Return the parts.
  return result;
}

/**
 * Builds a list from its last item backwards, putting one more in front each time.
 * @spec 14.5.2 https://tc39.es/ecma402/#sec-createpartsfromlist
 */
export function CreatePartsFromList(listFormat: ListFormat, list: readonly string[]): ListPart[] {
  const { templates } = listFormat.data;
  // 1. Count the items.
  const size = list.length;
  // 2-2.a. The list is empty: there are no parts.
  if (size === 0) return [];
  // 3. There are two items, which have a pattern of their own: "a and b", without the comma.
  if (size === 2) {
    // 3.a. Choose the templates. The second item may change the conjunction.
    const n = templateIndex(templates, list[1]);
    // 3.b. Take their pattern for a pair.
    const pattern = templates[n].pair;
    // 3.c. Make a part of the first item.
    const first = element(list[0]);
    // 3.d. Make a part of the second item.
    const second = element(list[1]);
    // 3.e. Match the items to the placeholders.
    const placeables = { 0: first, 1: second };
    // 3.f. Fill in the pattern and return its parts.
    return DeconstructPattern(pattern, placeables);
  }
  // Fast path: the same parts, without copying the tail for each item. Nothing here is observable.
  if (agent.fastPaths) return partsInOnePass(templates, list);
  // 4. Make a part of the last item.
  const last = element(list[size - 1]);
  // 5. Start the list with that part alone.
  let parts = [last];
  // 6. Go to the last item but one.
  let i = size - 2;
  // 7. Go on while items remain in front.
  while (i >= 0) {
    // 7.a. Make a part of the item.
    const head = element(list[i]);
    // 7.b. Choose the templates. The item that follows may change the conjunction.
    const n = templateIndex(templates, list[i + 1]);
    let pattern: string;
    // 7.c-7.c.i. It is the first item: use the pattern that starts a list.
    if (i === 0) pattern = templates[n].start;
    // 7.d-7.d.i. Several items follow it: use the pattern for the middle.
    else if (i < size - 2) pattern = templates[n].middle;
    // 7.e.i. Use the pattern that ends a list, which has the conjunction.
    else pattern = templates[n].end;
    // 7.f. Match the item and the list so far to the placeholders.
    const placeables = { 0: head, 1: parts };
    // 7.g. Fill in the pattern, which puts the item in front.
    parts = DeconstructPattern(pattern, placeables);
    // 7.h. Move to the item before.
    i--;
  }
  // 8. Return the parts, one for each item and for each text between.
  return parts;
}

/**
 * A list as one string.
 * @spec 14.5.3 https://tc39.es/ecma402/#sec-formatlist
 */
export function FormatList(listFormat: ListFormat, list: readonly string[]): string {
  // 1. Write the list as parts.
  const parts = CreatePartsFromList(listFormat, list);
  // Fast path: one host join gives the same text, and nothing here is observable.
  if (agent.fastPaths)
    return joinStringList(
      parts.map((part) => part.value),
      '',
    );
  // 2. Start with an empty String.
  let result = '';
  // 3. Go through the parts.
  for (const part of parts) {
    // 3.a. Append the part's text.
    result = joinStrings(result, part.value);
  }
  // 4. Return the whole text.
  return result;
}

/**
 * A list as an array of `{ type, value }` objects.
 * @spec 14.5.4 https://tc39.es/ecma402/#sec-formatlisttoparts
 */
export function FormatListToParts(listFormat: ListFormat, list: readonly string[]): JSObject {
  // 1. Write the list as parts.
  const parts = CreatePartsFromList(listFormat, list);
  // 2. Create an empty array.
  const result = ArrayCreate(0);
  // 3. Start at index 0.
  let n = 0;
  // 4. Go through the parts.
  for (const part of parts) {
    // 4.a. Create a plain object for the part.
    const partObj = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
    // 4.b. Give it the part's type.
    CreateDataPropertyOrThrow(partObj, 'type', part.type);
    // 4.c. Give it the part's text.
    CreateDataPropertyOrThrow(partObj, 'value', part.value);
    // 4.d. Put the object in the array. No setter runs.
    CreateDataPropertyOrThrow(result, String(n), partObj);
    // 4.e. Move to the next index.
    n++;
  }
  // 5. Return the array of parts.
  return result;
}

/**
 * Collects the items of a list, which must be strings already.
 * @spec 14.5.5 https://tc39.es/ecma402/#sec-createstringlistfromiterable
 */
export function StringListFromIterable(iterable: Value): string[] {
  // 1-1.a. No list was given: treat it as empty.
  if (iterable === undefined) return [];
  // 2. Get an iterator. A String will do, and gives its code points.
  const iteratorRecord = GetIterator(iterable, 'sync');
  // 3. Start with no items.
  const list: string[] = hold([]);
  // 4. Go on until the iterator ends.
  for (;;) {
    // 4.a. Get the next item.
    const next = IteratorStepValue(iteratorRecord);
    // 4.b-4.b.i. The iterator has ended: return the items.
    if (next === DONE) return list;
    // 4.c. The item is not a String, and nothing is converted.
    if (typeof next !== 'string') {
      // 4.c.i. Make a TypeError.
      const error = typeError(`The items of a list must be strings, but got ${describe(next)}`);
      // 4.c.ii. Let the iterator clean up, then throw the error.
      IfAbruptCloseIterator(error, iteratorRecord);
    }
    // 4.d. Keep the item.
    chargeBytes(Size.AddedValue + Size.Object);
    list.push(next);
  }
}
