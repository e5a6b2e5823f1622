import {
  chargeBytes,
  chargeSteps,
  type JSObject,
  KeySet,
  Size,
} from '../../../abstract-ops/index.ts';

/** Gives keys until it gives `undefined`. Guest code never sees one, so it is no guest object. */
export interface KeyIterator {
  next(): string | undefined;
}

/** The keys for `for … in`. We follow the spec's model even where it leaves the order open. */
export class ForInIterator implements KeyIterator {
  private object: JSObject | null;
  private readonly visitedKeys: KeySet<string>;
  /** Last first. `undefined` until the object has been visited. */
  private remainingKeys: string[] | undefined;

  /** Starts an enumeration, or goes on with one that has visited some keys of nearer objects. */
  constructor(obj: JSObject | null, visitedKeys?: readonly string[]) {
    this.object = obj;
    this.visitedKeys = new KeySet(visitedKeys);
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
