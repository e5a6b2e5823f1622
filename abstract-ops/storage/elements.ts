import type { PropertyKey, Value } from '../6.1-language-types.ts';
import type { JSObject } from '../6.1.7-object-type.ts';
import { chargeBytes, chargeSteps } from '../9.6-agents.ts';
import { changeShape } from './prototypes.ts';
import { Attribute, type Shape } from './shape.ts';
import { NO_ELEMENTS, storeNewSlot } from './slots.ts';
import { Size } from '../sizes.ts';

export const MAX_ARRAY_LENGTH = 2 ** 32 - 1;

/** The longest array that is allocated in full just because its length was set. */
export const MAX_PREALLOCATED_LENGTH = 2 ** 24;

/** How far past twice the current length a new element may land and still be stored densely. */
const MAX_GAP = 1024;

/** Past this index, a gap is left only in elements of which one in `MAX_SPREAD` is present. */
const MAX_UNCOUNTED_INDEX = 2 ** 16;
const MAX_SPREAD = 16;

const STEPS_TO_MAKE_SPARSE = 24;

/** A smaller sparse table is not worth making dense again. */
const MIN_SIZE_TO_REVIEW = 64;

/** The key for an index, as one of a list that may be long. */
export function indexKey(index: number): string {
  chargeSteps(1);
  chargeBytes(Size.String + Size.AddedValue);
  return String(index);
}

/** The array index that a key spells, or -1. */
export function arrayIndexOf(key: PropertyKey): number {
  if (typeof key !== 'string' || key.length === 0 || key.length > 10) return -1;
  let index = key.charCodeAt(0) - 0x30;
  if (index < 0 || index > 9 || (index === 0 && key.length > 1)) return -1;
  for (let position = 1; position < key.length; position++) {
    const digit = key.charCodeAt(position) - 0x30;
    if (digit < 0 || digit > 9) return -1;
    index = index * 10 + digit;
  }
  return index < MAX_ARRAY_LENGTH ? index : -1;
}

export function hasElement(obj: JSObject, index: number): boolean {
  const { elements } = obj;
  return index < elements.length && (elements[index] !== undefined || index in elements);
}

/** Stores an element of an object that is not sparse. False if it lies too far out. */
export function storeElement(obj: JSObject, index: number, value: Value): boolean {
  const { length } = obj.elements;
  if (index >= length) {
    if (index > length && !mayLeaveGap(obj.elements, index)) return false;
    chargeBytes(Size.AddedValue + Size.Value * (index - length));
    if (obj.elements === NO_ELEMENTS) obj.elements = NO_ELEMENTS.slice();
    // Growing first keeps the host from turning its own array into a table.
    if (index > length) obj.elements.length = index + 1;
  }
  obj.elements[index] = value;
  return true;
}

/** Whether elements are worth keeping dense if they are stretched with holes to reach an index. */
function mayLeaveGap(elements: Value[], index: number): boolean {
  const { length } = elements;
  if (index > 2 * length + MAX_GAP) return false;
  if (index <= MAX_UNCOUNTED_INDEX) return true;
  // Counting is slow, so it waits for a big jump or for the length to pass a power of two.
  const isSmallStep = index - length < length / 8 && Math.clz32(index + 1) === Math.clz32(length);
  if (isSmallStep) return true;
  chargeSteps(length >>> 4);
  return countPresent(elements) * MAX_SPREAD >= index;
}

function countPresent(elements: Value[]): number {
  return elements.reduce<number>((count) => count + 1, 0);
}

/** Sets the length of an array that is not sparse. False if the holes would take too much room. */
export function resizeElements(array: JSObject, length: number): boolean {
  const growth = length - array.elements.length;
  if (growth > MAX_GAP && length > MAX_PREALLOCATED_LENGTH) return false;
  if (growth > 0) {
    chargeBytes(Size.Value * growth);
    chargeSteps(growth >>> 4);
  }
  if (growth !== 0) array.elements.length = length;
  return true;
}

/** Moves an object's elements into its shape's table, where any index and attributes fit. */
export function makeSparse(obj: JSObject): void {
  const { elements } = obj;
  // All is paid for first: a stop in the middle would lose elements.
  chargeSteps(elements.length);
  const count = countPresent(elements);
  chargeBytes((Size.Entry + Size.String) * count);
  chargeSteps(STEPS_TO_MAKE_SPARSE * count);
  const shape = obj.shape.toDictionary();
  shape.sparse = true;
  shape.sizeToReview = Math.max(2 * (shape.propertyCount + count), MIN_SIZE_TO_REVIEW);
  changeShape(obj, shape);
  obj.elements = NO_ELEMENTS;
  const length = shape.find('length');
  if (length !== undefined && length.attributes & Attribute.ArrayLength) {
    storeNewSlot(obj, length.slot, elements.length);
  }
  elements.forEach((value, index) => addToTable(obj, shape, String(index), value));
}

function addToTable(obj: JSObject, shape: Shape, key: string, value: Value): void {
  const slot = shape.slotCount++;
  shape.table.set(key, { key, slot, attributes: Attribute.Default });
  storeNewSlot(obj, slot, value);
}
