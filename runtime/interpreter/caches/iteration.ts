// Iterating an array whose iterator nobody has tampered with, without making result objects.
import {
  chargeSteps,
  denseElementsOf,
  DONE,
  type Done,
  hasKind,
  type IteratorRecord,
  type JSObject,
  peekProperty,
  type RealmRecord,
  Symbols,
  type Value,
} from '../../../abstract-ops/index.ts';
import { Op } from '../../../compiler/bytecode/opcodes.ts';
import {
  ArrayIteratorKind,
  CreateArrayIterator,
} from '../../23-indexed-collections/23.1-array/index.ts';
import type { Frame } from '../frame.ts';
import { type Handlers, stash, unstash } from '../instruction.ts';
import { iterationOperations } from '../operations/iteration.ts';
import { literalOperations } from '../operations/literals.ts';

interface ArrayIteration {
  readonly values: JSObject;
  readonly iteratorPrototype: JSObject;
  readonly next: JSObject;
}

function arrayIterationOf(realm: RealmRecord): ArrayIteration {
  return {
    values: realm.intrinsic('%Array.prototype.values%'),
    iteratorPrototype: realm.intrinsic('%ArrayIteratorPrototype%'),
    next: realm.intrinsic('%ArrayIteratorPrototype.next%'),
  };
}

/** Whether the value is a dense array that would be iterated by the original methods. */
function iteratesPlainly(frame: Frame, value: Value): value is JSObject {
  if (denseElementsOf(value) === undefined) return false;
  const { values, iteratorPrototype, next } = frame.realm.local(arrayIterationOf);
  return (
    peekProperty(value as JSObject, Symbols.iterator) === values &&
    peekProperty(iteratorPrototype, 'next') === next
  );
}

class ArrayIteratorRecord implements IteratorRecord {
  readonly iterator: JSObject;
  readonly nextMethod: JSObject;
  done = false;

  constructor(array: JSObject, nextMethod: JSObject) {
    this.iterator = CreateArrayIterator(array, 'value');
    this.nextMethod = nextMethod;
  }

  /** The next element, or `undefined` if it takes the iterator's own steps to say. */
  tryStep(): Value | Done {
    if (this.done || !hasKind(this.iterator, ArrayIteratorKind)) return undefined;
    const slots = this.iterator.data;
    const array = slots.iteratedArrayLike;
    if (array === undefined || array.shape.sparse) return undefined;
    if (slots.nextIndex >= array.elements.length) {
      slots.iteratedArrayLike = undefined;
      this.done = true;
      return DONE;
    }
    const value = array.elements[slots.nextIndex];
    if (value !== undefined) slots.nextIndex++;
    return value;
  }
}

export const cachedIteration = {
  [Op.GetIterator](r, i, frame) {
    const iterable = r[i.b];
    if (!iteratesPlainly(frame, iterable)) return iterationOperations[Op.GetIterator](r, i, frame);
    r[i.a] = stash(new ArrayIteratorRecord(iterable, frame.realm.local(arrayIterationOf).next));
  },
  [Op.IteratorNext](r, i) {
    const record = unstash<IteratorRecord>(r[i.b]);
    const value = record instanceof ArrayIteratorRecord ? record.tryStep() : undefined;
    if (value === undefined) return iterationOperations[Op.IteratorNext](r, i);
    if (value === DONE) return i.next;
    r[i.a] = value;
    return i.target;
  },
  [Op.AppendSpread](r, i, frame) {
    const iterable = r[i.b];
    const target = denseElementsOf(r[i.a]);
    if (target === undefined || !iteratesPlainly(frame, iterable)) {
      return literalOperations[Op.AppendSpread](r, i, frame);
    }
    const { elements } = iterable;
    chargeSteps(elements.length);
    for (let index = 0; index < elements.length; index++) target.push(elements[index]);
  },
} satisfies Handlers;
