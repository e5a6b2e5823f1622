import {
  agent,
  allocateArray,
  ArrayKind,
  BuiltinFunctionKind,
  currentRealm,
  hasKind,
  type JSObject,
  noteMade,
  type RealmRecord,
  resizeElements,
  type Shape,
  storage_get,
  Symbols,
} from '../../../../abstract-ops/index.ts';

/** Remembers where a realm's arrays find their species, to see at a glance that nothing changed. */
class SpeciesWatch {
  private readonly prototype: JSObject;
  private readonly arrayConstructor: JSObject;
  private prototypeShape: Shape | null = null;
  private constructorShape: Shape | null = null;
  private constructorSlot = 0;

  constructor(realm: RealmRecord) {
    this.prototype = realm.intrinsic('%Array.prototype%');
    this.arrayConstructor = realm.intrinsic('%Array%');
  }

  /** Whether `Array.prototype.constructor[Symbol.species]` is `Array`, with no guest code to run. */
  isIntact(): boolean {
    const { prototype, arrayConstructor } = this;
    // Assignment changes a slot but not the shape. Replacing a getter does change it.
    const isUnchanged =
      prototype.shape === this.prototypeShape &&
      arrayConstructor.shape === this.constructorShape &&
      prototype.slots[this.constructorSlot] === arrayConstructor;
    return isUnchanged || this.lookAgain();
  }

  private lookAgain(): boolean {
    const { prototype, arrayConstructor } = this;
    if (storage_get(prototype, 'constructor')?.value !== arrayConstructor) return false;
    const getter = storage_get(arrayConstructor, Symbols.species)?.get;
    // Every built-in getter of this name returns its receiver.
    if (!hasKind(getter, BuiltinFunctionKind)) return false;
    if (getter.data.initialName !== 'get [Symbol.species]') return false;
    this.prototypeShape = prototype.shape;
    this.constructorShape = arrayConstructor.shape;
    this.constructorSlot = prototype.shape.find('constructor')!.slot;
    return true;
  }
}

function createSpeciesWatch(realm: RealmRecord): SpeciesWatch {
  return new SpeciesWatch(realm);
}

/** Whether ArraySpeciesCreate would make a plain array of this realm, and run no guest code. */
export function hasPlainSpecies(obj: JSObject): boolean {
  if (!agent.fastPaths) return false;
  const realm = currentRealm();
  const { shape } = obj;
  if (shape !== realm.arrayShape) {
    // It may still be an array with a few more properties, such as a match result.
    if (obj.kind !== ArrayKind || shape.prototype !== realm.arrayShape.prototype) return false;
    if (shape.find('constructor') !== undefined) return false;
  }
  return realm.local(createSpeciesWatch).isIntact();
}

/** An array of nothing but holes, unless it is too long to be dense. */
export function allocateHoles(length: number): JSObject | undefined {
  const array = allocateArray([]);
  return resizeElements(array, length) ? array : undefined;
}

/** The result of ArraySpeciesCreate, if the species is the plain one. */
export function createPlainSpecies(original: JSObject, length: number): JSObject | undefined {
  return hasPlainSpecies(original) ? noteMade(allocateHoles(length)) : undefined;
}
