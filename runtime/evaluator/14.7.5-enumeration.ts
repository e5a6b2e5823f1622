import {
  Assert,
  chargeBytes,
  chargeSteps,
  CreateIteratorResultObject,
  currentRealm,
  defineProperties,
  hasKind,
  type JSObject,
  KeySet,
  method,
  ObjectKind,
  OrdinaryObjectCreate,
  type RealmRecord,
  type Reference,
  Size,
  type Value,
} from '../../abstract-ops/index.ts';
import type { Identifier } from '../../compiler/parser/nodes.ts';
import { ResolveBinding } from './9.4-execution-contexts.ts';
import { at } from './context.ts';
import type { Evaluating } from './driver.ts';

interface ForInIteratorSlots {
  object: JSObject | null;
  objectWasVisited: boolean;
  readonly visitedKeys: KeySet<string>;
  /** Last first, so that taking the next is cheap. */
  remainingKeys: string[];
}

const ForInIteratorKind = new ObjectKind<ForInIteratorSlots>('For-In Iterator');

/** %ForInIteratorPrototype%. Guest code never sees it. */
function createForInIteratorPrototype(realm: RealmRecord): JSObject {
  const proto = OrdinaryObjectCreate(realm.intrinsic('%Iterator.prototype%'));
  defineProperties(proto, [method('next', 0, ForInIteratorPrototype_next)], realm);
  return proto;
}

/**
 * `BindingIdentifier : Identifier`
 * `BindingIdentifier : yield`
 * `BindingIdentifier : await`
 * @spec 14.7.5.8 https://tc39.es/ecma262/#sec-for-in-and-for-of-statements-runtime-semantics-evaluation
 */
export function* Evaluation_BindingIdentifier(node: Identifier): Evaluating<Reference> {
  at(node.start);
  // 1-2. Find the loop's variable.
  return ResolveBinding(node.name);
}

/**
 * The keys for `for … in`. We follow the text's model even where it leaves the order open.
 * @spec 14.7.5.9 https://tc39.es/ecma262/#sec-enumerate-object-properties
 */
export function EnumerateObjectProperties(obj: JSObject): JSObject {
  // 1. Make an iterator over the object's own keys, and then each prototype's.
  return CreateForInIterator(obj);
}

/**
 * Starts an enumeration.
 * @spec 14.7.5.10.1 https://tc39.es/ecma262/#sec-createforiniterator
 */
function CreateForInIterator(obj: JSObject): JSObject {
  const proto = currentRealm().local(createForInIteratorPrototype);
  // 1-3. Make an iterator that will start with this object. No key is read yet.
  const start = { object: obj, objectWasVisited: false };
  // 4-6. It has seen no keys, and has none waiting.
  return OrdinaryObjectCreate(proto, ForInIteratorKind, {
    ...start,
    visitedKeys: new KeySet<string>(),
    remainingKeys: [],
  });
}

/**
 * The next enumerable key that nothing nearer has hidden.
 * @spec 14.7.5.10.2.1 https://tc39.es/ecma262/#sec-%foriniteratorprototype%.next
 */
function ForInIteratorPrototype_next(thisValue: Value): JSObject {
  Assert(hasKind(thisValue, ForInIteratorKind));
  // 1-4. Go on with the object that the last call reached.
  const iterator = thisValue.data;
  let obj = iterator.object!;
  // 5. Go up the prototype chain until a key is found.
  for (;;) {
    chargeSteps(1);
    // 5.a. This object's keys have not been listed yet.
    if (!iterator.objectWasVisited) {
      // 5.a.i. List them once, so that keys added later are not seen.
      const keys = obj.internal_own_property_keys();
      // 5.a.ii. Go through the keys.
      for (const key of keys) {
        // 5.a.ii.1-5.a.ii.1.a. Keep a string key. Symbols are left out.
        if (typeof key === 'string') iterator.remainingKeys.push(key);
      }
      iterator.remainingKeys.reverse();
      // 5.a.iii. Note that this object's keys are listed.
      iterator.objectWasVisited = true;
    }
    // 5.b. Try the keys that are waiting.
    while (iterator.remainingKeys.length > 0) {
      // 5.b.i-5.b.ii. Take the next key.
      const key = iterator.remainingKeys.pop()!;
      // 5.b.iii. No nearer object has hidden this key.
      if (!iterator.visitedKeys.has(key)) {
        // 5.b.iii.1. Look the property up only now, so that a deleted one is passed over.
        const propertyDesc = obj.internal_get_own_property(key);
        // 5.b.iii.2. The property still exists.
        if (propertyDesc !== undefined) {
          chargeBytes(Size.Entry);
          // 5.b.iii.2.a. It hides inherited properties with its key, even if it is not enumerable.
          iterator.visitedKeys.add(key);
          // 5.b.iii.2.b. It is enumerable, so give its key.
          if (propertyDesc.enumerable) return CreateIteratorResultObject(key, false);
        }
      }
    }
    // 5.c-5.e. This object has no more keys: go on to its prototype.
    const parent = obj.internal_get_prototype_of();
    iterator.object = parent;
    iterator.objectWasVisited = false;
    // 5.f. The chain has ended, and so have the keys.
    if (parent === null) return CreateIteratorResultObject(undefined, true);
    obj = parent;
  }
}
