import { chargeBytes, chargeSteps, type JSObject, Size } from '../../../abstract-ops/index.ts';
import { enumerateFromShape } from './fast-for-in.ts';

/** Gives keys until it gives `undefined`. Guest code never sees one, so it is no guest object. */
export interface KeyIterator {
  next(): string | undefined;
}

/** The keys for `for … in`. We follow the spec's model even where it leaves the order open. */
export function enumerateKeys(obj: JSObject): KeyIterator {
  // Fast path: when nothing enumerable is inherited, the shape has the whole list.
  const listed = enumerateFromShape(obj);
  if (listed !== undefined) return listed;
  return new ForInIterator(obj);
}

class ForInIterator implements KeyIterator {
  private object: JSObject | null;
  private readonly visitedKeys = new Set<string>();
  /** Last first. `undefined` until the object has been visited. */
  private remainingKeys: string[] | undefined;

  /** Starts an enumeration. */
  constructor(obj: JSObject) {
    this.object = obj;
  }

  /** The next enumerable key that nothing nearer has hidden. */
  next(): string | undefined {
    while (this.object !== null) {
      chargeSteps(1);
      const obj: JSObject = this.object;
      this.remainingKeys ??= obj
        .internal_own_property_keys()
        .filter((key) => typeof key === 'string')
        .reverse();
      while (this.remainingKeys.length > 0) {
        const key = this.remainingKeys.pop()!;
        if (this.visitedKeys.has(key)) continue;
        const propertyDesc = obj.internal_get_own_property(key);
        if (propertyDesc === undefined) continue;
        chargeBytes(Size.Entry);
        this.visitedKeys.add(key);
        if (propertyDesc.enumerable) return key;
      }
      this.object = obj.internal_get_prototype_of();
      this.remainingKeys = undefined;
    }
    return undefined;
  }
}
