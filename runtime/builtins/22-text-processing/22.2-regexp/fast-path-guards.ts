/** What the RegExp fast paths know about a realm, and how they tell that nothing was modified. */
import {
  type Accessor,
  Attribute,
  BuiltinFunctionKind,
  hasKind,
  type JSObject,
  peekProperty,
  type RealmRecord,
  RegExpKind,
  rootShape,
  type Shape,
  type Slot,
  type Steps,
  Symbols,
  type PropertyKey,
  MISS,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { get_RegExp_species } from './22.2.5-constructor-properties.ts';
import { flagAccessors } from './22.2.6-prototype-accessors.ts';
import { RegExp_prototype_exec } from './22.2.6-prototype-methods.ts';
import { createLastMatch, type LastMatch } from './legacy-static-properties.ts';

/** `lastIndex` is a RegExp's first property and cannot be deleted. */
export const LAST_INDEX_SLOT = 0;

export class RegExpRealm {
  readonly realm: RealmRecord;
  readonly lastMatch: LastMatch;
  /** The shape of a RegExp that has nothing but a writable `lastIndex`. */
  readonly instanceShape: Shape;
  /** The shape of what `exec` returns. Its slots are `length`, `index`, `input` and `groups`. */
  readonly resultShape: Shape;
  private readonly prototype: JSObject;
  /** The shape of the prototype when it was last inspected, and what was found then. */
  private inspectedShape: Shape | null = null;
  private hasBuiltinAccessors = false;
  private execSlot = 0;
  private builtinExec: Slot = undefined;

  constructor(realm: RealmRecord) {
    this.realm = realm;
    this.lastMatch = realm.local(createLastMatch);
    this.prototype = realm.intrinsic('%RegExp.prototype%');
    const root = rootShape(this.prototype, RegExpKind);
    this.instanceShape = root.withProperty('lastIndex', Attribute.Writable);
    this.resultShape = ['index', 'input', 'groups'].reduce(
      (shape, key) => shape.withProperty(key, Attribute.Default),
      realm.arrayShape,
    );
  }

  /** Whether the prototype has its own `exec` and flag accessors still. */
  hasBuiltinPrototype(): boolean {
    const { prototype } = this;
    // A change of accessor changes the shape. Assigning to `exec` changes only its slot.
    if (prototype.shape !== this.inspectedShape) this.inspectPrototype();
    if (!this.hasBuiltinAccessors) return false;
    const exec = prototype.slots[this.execSlot];
    if (exec === this.builtinExec && exec !== undefined) return true;
    if (!this.isBuiltin(exec as Value, RegExp_prototype_exec)) return false;
    this.builtinExec = exec;
    return true;
  }

  /** Whether copying a plain RegExp through its species would call %RegExp% and no guest code. */
  hasBuiltinSpecies(): boolean {
    const constructor = this.realm.intrinsic('%RegExp%');
    return (
      peekProperty(this.prototype, 'constructor') === constructor &&
      peekProperty(this.prototype, Symbols.match) !== MISS &&
      this.hasBuiltinGetter(constructor, Symbols.species, get_RegExp_species)
    );
  }

  private inspectPrototype(): void {
    const { prototype } = this;
    const exec = prototype.shape.find('exec');
    this.inspectedShape = prototype.shape;
    this.execSlot = exec?.slot ?? 0;
    this.hasBuiltinAccessors =
      exec !== undefined &&
      !(exec.attributes & Attribute.Indirect) &&
      Object.entries(flagAccessors).every(([key, getter]) =>
        this.hasBuiltinGetter(prototype, key, getter),
      );
  }

  private hasBuiltinGetter(obj: JSObject, key: PropertyKey, steps: Steps): boolean {
    const property = obj.shape.find(key);
    if (property === undefined || !(property.attributes & Attribute.Accessor)) return false;
    return this.isBuiltin((obj.slots[property.slot] as Accessor).getter, steps);
  }

  private isBuiltin(value: Value, steps: Steps): boolean {
    if (!hasKind(value, BuiltinFunctionKind)) return false;
    return value.data.behaviour === steps && value.data.realm === this.realm;
  }
}

function createRegExpRealm(realm: RealmRecord): RegExpRealm {
  return new RegExpRealm(realm);
}

/** Saves a lookup while the realm stays the same. */
let latest: RegExpRealm | undefined;

export function regExpRealmOf(realm: RealmRecord): RegExpRealm {
  return latest !== undefined && latest.realm === realm ? latest : switchTo(realm);
}

function switchTo(realm: RealmRecord): RegExpRealm {
  // Forgotten when the engine next stands idle, or the last realm could never be collected.
  if (latest === undefined) queueMicrotask(() => (latest = undefined));
  return (latest = realm.local(createRegExpRealm));
}
