// Array methods done in one go on the host array behind a dense guest array. The host's methods
// treat holes as the spec's do when no prototype has elements, which `denseElementsOf` ensures.
// A function that does not apply returns `undefined`, `false` or `MISS`, having changed nothing.
import {
  activeFunction,
  agent,
  allocateArray,
  type Arguments,
  ArrayKind,
  chargeBytes,
  chargeForString,
  chargeSteps,
  denseElementsOf,
  endQueue,
  hold,
  intrinsic,
  isCostlyToCompare,
  isNullish,
  isObject,
  type JSObject,
  MIN_LENGTH_TO_START_QUEUE,
  MIN_LENGTH_TO_STAY_QUEUE,
  type Miss,
  MISS,
  peekProperty,
  queueOf,
  reserveBytes,
  Size,
  startQueue,
  Symbols,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { mergeSort } from './merge-sort.ts';
import { allocateHoles, hasPlainSpecies } from './fast-species.ts';
import { peekIteratedElements } from '../../27-control-abstraction/27.1-iteration/fast-iteration.ts';

/** How many values may be spread into the arguments of one host call. */
const MAX_SPREAD = 1024;

/** What writing a number as text is taken to cost. */
const STEPS_PER_NUMBER = 8;
const DIGITS_PER_NUMBER = 12;

/** The host copies or scans about sixteen elements in the time of one step. */
function chargeElements(count: number): void {
  chargeSteps(1 + (count >>> 3));
}

/** For a new array, which pays for its elements only once they have been copied. */
function chargeCopy(count: number): void {
  reserveBytes(Size.Value * count);
  chargeElements(count);
}

/** For a method that visits all the elements, and so can afford to make a queue dense first. */
function allElementsOf(value: Value): Value[] | undefined {
  if (isObject(value)) endQueue(value);
  return denseElementsOf(value);
}

/** The elements, unless converting an argument has resized the array since `length` was read. */
function elementsOfLength(obj: JSObject, length: number): Value[] | undefined {
  const elements = denseElementsOf(obj);
  return elements !== undefined && elements.length === length ? elements : undefined;
}

/** `Array(…)`, when it is not reached through a subclass. */
export function constructPlainArray(
  values: Arguments,
  newTarget: JSObject | undefined,
): JSObject | undefined {
  if (!agent.fastPaths || (newTarget !== undefined && newTarget !== activeFunction())) {
    return undefined;
  }
  if (values.length === 1 && typeof values[0] === 'number') {
    const length = values[0] >>> 0;
    return length === values[0] ? allocateHoles(length) : undefined;
  }
  chargeElements(values.length);
  return allocateArray(values.slice());
}

/** `Array.from(array)`, when the built-in iterator would do the reading. */
export function copyDenseArray(ctor: Value, items: Value, iterate: Value): JSObject | undefined {
  const elements = ctor === intrinsic('%Array%') ? peekIteratedElements(items, iterate) : undefined;
  if (elements === undefined) return undefined;
  chargeCopy(elements.length);
  const copy = elements.slice();
  // An iterator reads a hole as undefined.
  for (let index = 0; index < copy.length; index++) copy[index] = elements[index];
  return allocateArray(copy);
}

export function concatDenseArrays(obj: JSObject, items: Arguments): JSObject | undefined {
  if (items.length > MAX_SPREAD || !hasPlainSpecies(obj)) return undefined;
  const head = concatPartOf(obj);
  if (head === undefined) return undefined;
  let length = head.length;
  const parts: Value[][] = [];
  for (const item of items) {
    const part = concatPartOf(item);
    if (part === undefined) return undefined;
    length += part.length;
    parts.push(part);
  }
  if (length > MAX_CONCAT_LENGTH) return undefined;
  chargeCopy(length);
  return allocateArray(head.concat(...parts));
}

/** A longer result is mostly holes more often than not, and is left to become sparse. */
const MAX_CONCAT_LENGTH = 2 ** 25;

/** The values that `concat` takes from one item, if that can be told without running guest code. */
function concatPartOf(item: Value): Value[] | undefined {
  if (!isObject(item)) return [item];
  if (peekProperty(item, Symbols.isConcatSpreadable) !== undefined) return undefined;
  return item.kind === ArrayKind ? allElementsOf(item) : [item];
}

export function fillDenseArray(obj: JSObject, value: Value, start: number, end: number): boolean {
  const elements = denseElementsOf(obj);
  if (elements === undefined || end > elements.length) return false;
  chargeElements(Math.max(end - start, 0));
  for (let index = start; index < end; index++) elements[index] = value;
  return true;
}

export function includesInDenseArray(
  obj: JSObject,
  searchElement: Value,
  start: number,
  length: number,
): boolean | undefined {
  const elements = elementsOfLength(obj, length);
  if (elements === undefined || isCostlyToCompare(searchElement)) return undefined;
  chargeElements(length);
  return elements.includes(searchElement, start);
}

export function indexInDenseArray(
  obj: JSObject,
  searchElement: Value,
  start: number,
  length: number,
): number | undefined {
  const elements = elementsOfLength(obj, length);
  if (elements === undefined || isCostlyToCompare(searchElement)) return undefined;
  const index = elements.indexOf(searchElement, start);
  chargeElements(index < 0 ? length : index - start);
  return index;
}

/** `join`, when no element is an object, which could run code, or a symbol or a BigInt. */
export function joinDenseArray(obj: JSObject, length: number, sep: string): string | undefined {
  endQueue(obj);
  const elements = elementsOfLength(obj, length);
  if (elements === undefined) return undefined;
  let resultLength = sep.length * length;
  let numberCount = 0;
  chargeElements(length);
  for (let index = 0; index < length; index++) {
    const element = elements[index];
    if (typeof element === 'string') resultLength += element.length;
    else if (typeof element === 'number') numberCount++;
    else if (!isNullish(element) && typeof element !== 'boolean') return undefined;
  }
  chargeSteps(length + STEPS_PER_NUMBER * numberCount);
  chargeForString(resultLength + DIGITS_PER_NUMBER * numberCount);
  return elements.join(sep);
}

export function popFromDenseArray(array: Value): Value | Miss {
  const elements = denseElementsOf(array);
  if (elements !== undefined) return elements.pop();
  const queue = queueOf(array);
  return queue === undefined ? MISS : queue.pop();
}

/** Gives the new length. */
export function pushOntoDenseArray(array: Value, items: Arguments): number | undefined {
  const elements = denseElementsOf(array);
  if (elements === undefined) return pushOntoQueue(array, items);
  chargeBytes(Size.AddedValue * items.length);
  if (items.length === 1) return elements.push(items[0]);
  chargeElements(items.length);
  for (const item of items) elements.push(item);
  return elements.length;
}

function pushOntoQueue(array: Value, items: Arguments): number | undefined {
  const queue = queueOf(array);
  if (queue === undefined) return undefined;
  chargeBytes(Size.AddedValue * items.length);
  chargeElements(items.length);
  for (const item of items) queue.push(item);
  return queue.length;
}

export function reverseDenseArray(obj: JSObject): boolean {
  const elements = allElementsOf(obj);
  if (elements === undefined) return false;
  chargeElements(elements.length);
  elements.reverse();
  return true;
}

/** The host's `shift` moves every element of a long array, so such an array becomes a queue. */
export function shiftFromDenseArray(array: Value): Value | Miss {
  const elements = denseElementsOf(array);
  if (elements !== undefined) {
    chargeSteps(1);
    if (elements.length < MIN_LENGTH_TO_START_QUEUE) return elements.shift();
    return startQueue(array as JSObject).shift();
  }
  const queue = queueOf(array);
  if (queue === undefined) return MISS;
  chargeSteps(1);
  if (queue.length >= MIN_LENGTH_TO_STAY_QUEUE) return queue.shift();
  return allElementsOf(array)!.shift();
}

export function sliceDenseArray(obj: JSObject, start: number, end: number): JSObject | undefined {
  const elements = denseElementsOf(obj);
  if (elements === undefined || end > elements.length || !hasPlainSpecies(obj)) return undefined;
  chargeCopy(Math.max(end - start, 0));
  return allocateArray(elements.slice(start, end));
}

/** Gives the array of deleted elements. */
export function spliceDenseArray(
  obj: JSObject,
  length: number,
  start: number,
  deleteCount: number,
  items: Arguments,
): JSObject | undefined {
  // Moving much of a queue costs more than ending it.
  if (items.length !== deleteCount && length - start > length >>> 6) endQueue(obj);
  const elements = elementsOfLength(obj, length);
  if (elements === undefined || items.length > MAX_SPREAD || !hasPlainSpecies(obj)) {
    return undefined;
  }
  chargeElements(length - start + items.length);
  chargeBytes(Size.AddedValue * items.length);
  return allocateArray(elements.splice(start, deleteCount, ...items));
}

/** Gives the new length. */
export function unshiftOntoDenseArray(array: Value, items: Arguments): number | undefined {
  const queue = queueOf(array);
  if (queue !== undefined) {
    chargeElements(items.length);
    if (queue.unshift(items)) return queue.length;
  }
  const elements = allElementsOf(array);
  if (elements === undefined || items.length > MAX_SPREAD) return undefined;
  chargeElements(elements.length + items.length);
  chargeBytes(Size.AddedValue * items.length);
  return elements.unshift(...items);
}

/** `sort` with no comparator, for strings and numbers: each is converted once, not at every turn. */
export function sortDenseArrayAsText(obj: JSObject): boolean {
  const elements = allElementsOf(obj);
  if (elements === undefined) return false;
  const entries: { text: string; value: Value }[] = hold([]);
  for (const value of elements) {
    if (typeof value !== 'string' && typeof value !== 'number') return false;
    if (isCostlyToCompare(value)) return false;
    chargeBytes(Size.Entry);
    entries.push({ text: String(value), value });
  }
  mergeSort(entries, (x, y) => (x.text < y.text ? -1 : 0));
  for (let index = 0; index < entries.length; index++) elements[index] = entries[index].value;
  return true;
}
