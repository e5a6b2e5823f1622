// Shortcuts for plain promises: those of the current realm, with no properties of their own, while
// the built-ins that they lead to are untouched. None of them changes the order of jobs.
import {
  Accessor,
  agent,
  Attribute,
  type Behaviour,
  BuiltinFunctionKind,
  currentRealm,
  type FunctionObject,
  hasKind,
  HostEnqueuePromiseJob,
  HostMakeJobCallback,
  IsCallable,
  isObject,
  JSObject,
  MISS,
  NO_ELEMENTS,
  NO_SLOTS,
  peekProperty,
  type PropertyKey,
  readSlot,
  type RealmRecord,
  rootShape,
  runInRealm,
  type Shape,
  type Slot,
  Symbols,
  type Value,
} from '../../../../abstract-ops/index.ts';
import {
  CreateResolvingFunctions,
  FulfillPromise,
  pendingPromiseSlots,
  type PromiseCapability,
  PromiseKind,
  type PromiseObject,
  RejectPromise,
  type ResolvingFunctions,
} from './27.5.1-promise-operations.ts';
import { NewPromiseResolveThenableJob } from './27.5.2-promise-jobs.ts';
import { get_Promise_species } from './27.5.4-promise-factories.ts';
import { PerformPromiseThen, Promise_prototype_then } from './27.5.5-promise-prototype.ts';

/** An own property of a built-in, and a quick way to tell that it is still the original. */
class WatchedProperty {
  private readonly holder: JSObject;
  private readonly key: PropertyKey;
  private readonly isOriginal: (content: Slot) => boolean;
  private shape: Shape | null = null;
  private slot = 0;
  private content: Slot = undefined;

  constructor(holder: JSObject, key: PropertyKey, isOriginal: (content: Slot) => boolean) {
    this.holder = holder;
    this.key = key;
    this.isOriginal = isOriginal;
  }

  isIntact(): boolean {
    const { shape, slots } = this.holder;
    return (shape === this.shape && slots[this.slot] === this.content) || this.lookAgain();
  }

  private lookAgain(): boolean {
    const { holder } = this;
    const property = holder.shape.find(this.key);
    if (property === undefined) return false;
    const content =
      property.attributes & Attribute.Accessor
        ? holder.slots[property.slot]
        : readSlot(holder, property);
    if (!this.isOriginal(content)) return false;
    this.shape = holder.shape;
    this.slot = property.slot;
    this.content = content;
    return true;
  }
}

/** What makes a promise plain in one realm. */
interface PlainPromises {
  readonly ctor: JSObject;
  readonly shape: Shape;
  readonly constructorProperty: WatchedProperty;
  readonly thenProperty: WatchedProperty;
  readonly speciesProperty: WatchedProperty;
}

function findPlainPromises(realm: RealmRecord): PlainPromises {
  const ctor = realm.intrinsic('%Promise%');
  const prototype = realm.intrinsic('%Promise.prototype%');
  return {
    ctor,
    shape: rootShape(prototype, PromiseKind),
    constructorProperty: new WatchedProperty(prototype, 'constructor', (value) => value === ctor),
    thenProperty: new WatchedProperty(prototype, 'then', (value) =>
      isBuiltin(value, Promise_prototype_then, realm),
    ),
    speciesProperty: new WatchedProperty(
      ctor,
      Symbols.species,
      (pair) => pair instanceof Accessor && isBuiltin(pair.getter, get_Promise_species, realm),
    ),
  };
}

function isBuiltin(value: Slot, steps: Behaviour, realm: RealmRecord): boolean {
  if (!(value instanceof JSObject) || !hasKind(value, BuiltinFunctionKind)) return false;
  return value.data.behaviour === steps && value.data.realm === realm;
}

function hasPlainSpecies(value: Value, plain: PlainPromises): value is PromiseObject {
  return (
    isObject(value) &&
    value.shape === plain.shape &&
    plain.constructorProperty.isIntact() &&
    plain.speciesProperty.isIntact()
  );
}

/** A capability of %Promise% that makes its resolving functions only if somebody asks for them. */
export class LazyCapability implements PromiseCapability {
  readonly promise: PromiseObject;
  private readonly realm: RealmRecord;
  /** Once they exist, they alone know whether the promise is resolved. */
  private functions: ResolvingFunctions | undefined = undefined;
  private isResolved = false;

  constructor(promise: PromiseObject, realm: RealmRecord) {
    this.promise = promise;
    this.realm = realm;
  }

  get resolve(): FunctionObject {
    return (this.functions ??= this.createFunctions()).resolve;
  }

  get reject(): FunctionObject {
    return (this.functions ??= this.createFunctions()).reject;
  }

  /** Does what calling `resolve` would, unless that could run guest code or make an error. */
  tryResolve(resolution: Value): boolean {
    if (this.functions !== undefined || this.isResolved) return false;
    if (isObject(resolution)) return this.tryResolveWithObject(resolution);
    this.isResolved = true;
    FulfillPromise(this.promise, resolution);
    return true;
  }

  tryReject(reason: Value): boolean {
    if (this.functions !== undefined || this.isResolved) return false;
    this.isResolved = true;
    RejectPromise(this.promise, reason);
    return true;
  }

  private tryResolveWithObject(resolution: JSObject): boolean {
    const { promise } = this;
    if (resolution === promise || this.realm !== currentRealm()) return false;
    const then = peekProperty(resolution, 'then');
    if (then === MISS) return false;
    this.isResolved = true;
    if (IsCallable(then)) {
      const job = NewPromiseResolveThenableJob(promise, resolution, HostMakeJobCallback(then));
      HostEnqueuePromiseJob(job.job, job.realm);
    } else {
      FulfillPromise(promise, resolution);
    }
    return true;
  }

  private createFunctions(): ResolvingFunctions {
    const toResolve = this.isResolved ? undefined : this.promise;
    return runInRealm(this.realm, () => CreateResolvingFunctions(toResolve));
  }
}

function createCapability(plain: PlainPromises, realm: RealmRecord): LazyCapability {
  const slots = pendingPromiseSlots();
  const promise = new JSObject(plain.shape, NO_SLOTS, NO_ELEMENTS, PromiseKind, slots);
  return new LazyCapability(promise, realm);
}

/** NewPromiseCapability, if the constructor is the current realm's %Promise%. */
export function tryLazyCapability(ctor: Value): LazyCapability | undefined {
  if (!agent.fastPaths) return undefined;
  const realm = currentRealm();
  const plain = realm.local(findPlainPromises);
  return ctor === plain.ctor ? createCapability(plain, realm) : undefined;
}

/** The capability that `then` makes for a plain promise. */
export function tryDeriveCapability(promise: PromiseObject): LazyCapability | undefined {
  if (!agent.fastPaths) return undefined;
  const realm = currentRealm();
  const plain = realm.local(findPlainPromises);
  return hasPlainSpecies(promise, plain) ? createCapability(plain, realm) : undefined;
}

/** Whether reading the promise's `constructor` would certainly give `ctor`. */
export function isPlainPromiseOf(ctor: JSObject, promise: PromiseObject): boolean {
  if (!agent.fastPaths) return false;
  const plain = currentRealm().local(findPlainPromises);
  return (
    ctor === plain.ctor && promise.shape === plain.shape && plain.constructorProperty.isIntact()
  );
}

/** Makes a promise follow a plain one. A reaction without handlers passes the outcome on. */
export function tryFollowPromise(
  follower: PromiseObject,
  thenable: JSObject,
  then: JSObject,
): boolean {
  const realm = currentRealm();
  if (!agent.fastPaths || !isBuiltin(then, Promise_prototype_then, realm)) return false;
  if (!hasPlainSpecies(thenable, realm.local(findPlainPromises))) return false;
  PerformPromiseThen(thenable, undefined, undefined, new LazyCapability(follower, realm));
  return true;
}

/**
 * Subscribes a combinator's handlers to a plain promise. They return `undefined` and cannot throw
 * so long as the result is a promise of %Promise% too.
 */
export function trySubscribe(
  promise: Value,
  onFulfilled: FunctionObject,
  onRejected: FunctionObject,
  resultCapability: PromiseCapability,
): boolean {
  if (!(resultCapability instanceof LazyCapability)) return false;
  const plain = currentRealm().local(findPlainPromises);
  if (!hasPlainSpecies(promise, plain) || !plain.thenProperty.isIntact()) return false;
  PerformPromiseThen(promise, onFulfilled, onRejected);
  return true;
}
