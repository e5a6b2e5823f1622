import {
  type JSObject,
  nextOnChain,
  peekEnumerableKeys,
  type Shape,
} from '../../../abstract-ops/index.ts';
import type { KeyIterator } from './for-in-iterator.ts';

/** The keys of an ordinary object without elements whose prototypes have none to add. */
export function enumerateFromShape(obj: JSObject): KeyIterator | undefined {
  for (let link = obj.shape.prototype; link !== null; link = nextOnChain(link)) {
    if (peekEnumerableKeys(link)?.length !== 0) return undefined;
  }
  const keys = peekEnumerableKeys(obj);
  return keys && new ListedKeys(obj, keys);
}

class ListedKeys implements KeyIterator {
  private readonly obj: JSObject;
  private readonly shape: Shape;
  private readonly keys: readonly string[];
  private index = 0;

  constructor(obj: JSObject, keys: readonly string[]) {
    this.obj = obj;
    this.shape = obj.shape;
    this.keys = keys;
  }

  next(): string | undefined {
    while (this.index < this.keys.length) {
      const key = this.keys[this.index++];
      if (this.obj.shape === this.shape || this.obj.internal_get_own_property(key)?.enumerable)
        return key;
    }
    return undefined;
  }
}
