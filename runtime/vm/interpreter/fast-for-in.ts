import {
  Attribute,
  chargeBytes,
  type JSObject,
  nextOnChain,
  peekEnumerableKeys,
  type Shape,
  Size,
  storage_named_keys,
} from '../../../abstract-ops/index.ts';
import { ForInIterator, type KeyIterator } from './for-in-iterator.ts';

/** The keys of an ordinary object without elements. They are those that `ForInIterator` gives. */
export function enumerateFromShape(obj: JSObject): KeyIterator | undefined {
  const enumerable = peekEnumerableKeys(obj);
  if (enumerable === undefined) return undefined;
  if (enumerable.length === obj.shape.propertyCount) return new ListedKeys(obj, enumerable, true);
  // A key that is not enumerable may be by the time that its turn comes, and it hides inherited ones.
  const keys = storage_named_keys(obj, 'string') as string[];
  return new ListedKeys(obj, keys, keys.length === enumerable.length);
}

class ListedKeys implements KeyIterator {
  private readonly obj: JSObject;
  /** While the object has this shape, every key is there and is enumerable. */
  private readonly shape: Shape | null;
  private readonly keys: readonly string[];
  private index = 0;
  /** The places of the keys that had been deleted when their turn came, and so hide nothing. */
  private missed: number[] | undefined = undefined;
  private inherited: KeyIterator | undefined = undefined;

  constructor(obj: JSObject, keys: readonly string[], areAllEnumerable: boolean) {
    this.obj = obj;
    this.shape = areAllEnumerable ? obj.shape : null;
    this.keys = keys;
  }

  next(): string | undefined {
    while (this.index < this.keys.length) {
      const key = this.keys[this.index++];
      if (this.obj.shape === this.shape) return key;
      const property = this.obj.shape.find(key);
      if (property === undefined) (this.missed ??= []).push(this.index - 1);
      else if (property.attributes & Attribute.Enumerable) return key;
    }
    // The prototypes are looked at only now, since the loop's body may have changed them.
    if (this.inherited === undefined && inheritsNoKeys(this.obj)) return undefined;
    this.inherited ??= new ForInIterator(this.obj.shape.prototype, this.visitedKeys());
    return this.inherited.next();
  }

  private visitedKeys(): string[] {
    chargeBytes(Size.Entry * this.keys.length);
    const missed = new Set(this.missed);
    return this.keys.filter((_, index) => !missed.has(index));
  }
}

function inheritsNoKeys(obj: JSObject): boolean {
  for (let link = obj.shape.prototype; link !== null; link = nextOnChain(link)) {
    if (peekEnumerableKeys(link)?.length !== 0) return false;
  }
  return true;
}
