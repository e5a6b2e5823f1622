// A third way to store an array's elements, for a long array that is being shifted. The host's
// `shift` would move every element each time; a queue moves its start instead.
//
// The array's `elements` are empty and its shape says `sparse`, so every dense fast path declines.
// Becoming a queue takes constant time. Going back copies the elements, so it happens only when
// work of that order has been done already or is about to be. Switching cannot be quadratic.
import type { Value } from '../6.1-language-types.ts';
import type { JSObject } from '../6.1.7-object-type.ts';
import { chargeBytes, chargeSteps } from '../9.6-agents.ts';
import { Size } from '../sizes.ts';
import { changeShape } from './prototypes.ts';
import type { Shape } from './shape.ts';
import { NO_ELEMENTS } from './slots.ts';

/** The host shifts a shorter array cheaply. */
export const MIN_LENGTH_TO_START_QUEUE = 4096;
export const MIN_LENGTH_TO_STAY_QUEUE = 1024;

/** About this many elements can be copied in the time that one access by key takes. */
const COPIES_PER_ACCESS = 32;

/** The most holes that one write may add to a queue. */
const MAX_GAP = 1024;

/** As with dense elements, all have default attributes, and the length is writable. */
export class Queue {
  /** The elements, holes included, from `head` on. */
  private values: Value[];
  private head = 0;
  /** Accesses by key since the last shift. */
  accesses = 0;
  readonly shapeBefore: Shape;
  readonly firstShape: Shape;

  constructor(values: Value[], shapeBefore: Shape, firstShape: Shape) {
    this.values = values;
    this.shapeBefore = shapeBefore;
    this.firstShape = firstShape;
  }

  get length(): number {
    return this.values.length - this.head;
  }

  has(index: number): boolean {
    return this.head + index in this.values;
  }

  get(index: number): Value {
    return this.values[this.head + index];
  }

  /** False if the index lies too far out. */
  set(index: number, value: Value): boolean {
    if (index >= this.length && !this.resize(index + 1)) return false;
    this.values[this.head + index] = value;
    return true;
  }

  delete(index: number): void {
    delete this.values[this.head + index];
  }

  /** False if that would add too many holes. */
  resize(length: number): boolean {
    const growth = length - this.length;
    if (growth > MAX_GAP) return false;
    if (growth > 0) chargeBytes(Size.AddedValue * growth);
    this.values.length = this.head + length;
    return true;
  }

  push(value: Value): void {
    this.values.push(value);
  }

  pop(): Value {
    return this.length === 0 ? undefined : this.values.pop();
  }

  shift(): Value {
    if (this.length === 0) return undefined;
    const first = this.values[this.head];
    this.values[this.head++] = undefined;
    this.accesses = 0;
    if (this.head > this.length) this.compact();
    return first;
  }

  /** False unless earlier shifts have left room. */
  unshift(items: readonly Value[]): boolean {
    if (items.length > this.head) return false;
    this.head -= items.length;
    items.forEach((item, index) => (this.values[this.head + index] = item));
    return true;
  }

  /** Drops the room that shifts have left, and gives the elements. */
  compact(): Value[] {
    if (this.head > 0) this.values = this.values.slice(this.head);
    this.head = 0;
    return this.values;
  }
}

/** Turns a dense array into a queue. */
export function startQueue(array: JSObject): Queue {
  const shape = array.shape.toDictionary();
  shape.sparse = true;
  shape.queue = new Queue(array.elements, array.shape, shape);
  array.elements = NO_ELEMENTS;
  changeShape(array, shape);
  return shape.queue;
}

/** Makes a queue dense again. Any other object is left alone. */
export function endQueue(obj: JSObject): void {
  const { queue } = obj.shape;
  if (queue === null) return;
  chargeSteps(queue.length >>> 4);
  let shape = queue.shapeBefore;
  // Only a shared shape can be used again, and only if it still tells the truth.
  if (shape.isDictionary || obj.shape !== queue.firstShape) {
    shape = obj.shape.toDictionary();
    shape.sparse = false;
    shape.queue = null;
  }
  obj.elements = queue.compact();
  changeShape(obj, shape);
}

/**
 * The object's queue, for one access by key. Those are slower than on a dense array, so once they
 * have cost as much as going back would, the queue ends and there is none to give.
 */
export function queueForAccess(obj: JSObject): Queue | null {
  const { queue } = obj.shape;
  if (queue === null || ++queue.accesses * COPIES_PER_ACCESS < queue.length) return queue;
  endQueue(obj);
  return null;
}
