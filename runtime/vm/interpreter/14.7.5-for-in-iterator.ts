import { chargeBytes, chargeSteps, type JSObject, Size } from '../../../abstract-ops/index.ts';
import { enumerateFromShape } from './fast-for-in.ts';

/** Gives keys until it gives `undefined`. Guest code never sees one, so it is no guest object. */
export interface KeyIterator {
  next(): string | undefined;
}

/**
 * The keys for `for … in`. We follow the spec's model even where it leaves the order open.
 * @spec 14.7.5.9 https://tc39.es/ecma262/#sec-enumerate-object-properties
 */
export function EnumerateObjectProperties(obj: JSObject): KeyIterator {
  // Fast path: when nothing enumerable is inherited, the shape has the whole list.
  const listed = enumerateFromShape(obj);
  if (listed !== undefined) return listed;
  // 1. Own keys, then each prototype's.
  return new ForInIterator(obj);
}

class ForInIterator implements KeyIterator {
  private object: JSObject | null;
  private readonly visitedKeys = new Set<string>();
  /** Last first. `undefined` until the object has been visited. */
  private remainingKeys: string[] | undefined;

  /**
   * Starts an enumeration.
   * @spec 14.7.5.10.1 https://tc39.es/ecma262/#sec-createforiniterator
   */
  constructor(obj: JSObject) {
    // 1-6. No key is read yet.
    this.object = obj;
  }

  /**
   * The next enumerable key that nothing nearer has hidden.
   * @spec 14.7.5.10.2.1 https://tc39.es/ecma262/#sec-%foriniteratorprototype%.next
   */
  next(): string | undefined {
    // 1-4. The state is in the fields.
    // 5. Up the chain.
    while (this.object !== null) {
      chargeSteps(1);
      const obj: JSObject = this.object;
      // 5.a-5.a.iii. The list is taken once, so keys added later are not seen.
      this.remainingKeys ??= obj
        .internal_own_property_keys()
        .filter((key) => typeof key === 'string')
        .reverse();
      // 5.b. Go on where the last call stopped.
      while (this.remainingKeys.length > 0) {
        // 5.b.i-5.b.ii. The oldest.
        const key = this.remainingKeys.pop()!;
        // 5.b.iii. Hidden by a nearer one.
        if (this.visitedKeys.has(key)) continue;
        // 5.b.iii.1. Asked only now, so a deleted key is passed over.
        const propertyDesc = obj.internal_get_own_property(key);
        // 5.b.iii.2-5.b.iii.2.b. A key that is not enumerable still hides others.
        if (propertyDesc === undefined) continue;
        chargeBytes(Size.Entry);
        this.visitedKeys.add(key);
        if (propertyDesc.enumerable) return key;
      }
      // 5.c-5.e. On to the prototype.
      this.object = obj.internal_get_prototype_of();
      this.remainingKeys = undefined;
    }
    // 5.f. End of the chain.
    return undefined;
  }
}
