import type { Value } from '../6.1-language-types.ts';
import type { JSObject } from '../6.1.7-object-type.ts';
import { agent } from '../9.6-agents.ts';
import { Size } from '../sizes.ts';

/** The two halves of an accessor property. */
export class Accessor {
  readonly getter: JSObject | undefined;
  readonly setter: JSObject | undefined;

  constructor(getter: JSObject | undefined, setter: JSObject | undefined) {
    this.getter = getter;
    this.setter = setter;
  }
}

/** Makes a data property's value when it is first needed. It must not run guest code. */
export type LazyValue = (owner: JSObject) => Value;

/** What a slot holds; the property's attributes say which. */
export type Slot = Value | Accessor | LazyValue;

// The host specializes an array that holds only numbers. If it did that to ours, each place that
// reads a slot or an element would meet six layouts and give up on all of them. So every array
// made here has held something that is not a number.

/** The slots of every object that has none yet. Never written. */
export const NO_SLOTS: Slot[] = [undefined].slice(1);

/** The elements of every object, other than an array, that has none yet. Never written. */
export const NO_ELEMENTS: Value[] = [undefined].slice(1);

/** Room for at least `count` slots. The host allocates a literal much faster than a sized array. */
export function allocateSlots(count: number): Slot[] {
  const _ = undefined;
  if (count <= 2) return count === 0 ? NO_SLOTS : [_, _];
  if (count <= 4) return [_, _, _, _];
  if (count <= 6) return [_, _, _, _, _, _];
  if (count <= 8) return [_, _, _, _, _, _, _, _];
  if (count <= 12) return [_, _, _, _, _, _, _, _, _, _, _, _];
  const slots: Slot[] = [_, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _];
  while (slots.length < count) slots.push(_);
  return slots;
}

/** Exactly `count` values, all `undefined`. */
export function allocateValues(count: number): Value[] {
  const _ = undefined;
  if (count === 0) return NO_ELEMENTS.slice();
  if (count === 1) return [_];
  if (count === 2) return [_, _];
  if (count === 3) return [_, _, _];
  const values: Value[] = [_, _, _, _];
  while (values.length < count) values.push(_);
  return values;
}

/**
 * Fills a slot that was just added to the object's shape, making room if there is none. Stopping
 * here would break the object, so the room is owed until the next charge.
 */
export function storeNewSlot(obj: JSObject, slot: number, value: Slot): void {
  if (slot < obj.slots.length) {
    obj.slots[slot] = value;
  } else if (obj.slots === NO_SLOTS) {
    agent.bytesLeft -= Size.Value * (slot + 4);
    obj.slots = allocateSlots(slot + 4);
    obj.slots[slot] = value;
  } else {
    agent.bytesLeft -= Size.AddedValue;
    obj.slots.push(value);
  }
}

/** Makes a host array fit to serve as an object's elements. The result may be the same array. */
export function asElements(values: Value[]): Value[] {
  if (values.length === 0) return NO_ELEMENTS.slice();
  const first = values[0];
  if (typeof first === 'number') {
    values[0] = undefined;
    values[0] = first;
  } else if (first === undefined && !(0 in values)) {
    values[0] = undefined;
    delete values[0];
  }
  return values;
}
