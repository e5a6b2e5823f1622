import type { JSObject } from '../6.1.7-object-type.ts';
import { ExoticKeys, type ObjectKind, OrdinaryKind } from '../object-kind.ts';
import { Shape } from './shape.ts';
import { chargeBytes, chargeSteps } from '../9.6-agents.ts';
import { Size } from '../sizes.ts';

/** Stays valid while no object on one prototype chain changes its shape. Globals use one too. */
export class ChainGuard {
  valid = true;
}

/** %Object.prototype% is on every chain, so its list is emptied now and then. */
const MAX_DEPENDENT_GUARDS = 20_000;

/** What is kept about an object that serves as a prototype. */
export class PrototypeRecord {
  /** The empty shapes that its heirs start from. */
  ordinaryRoot: Shape | null = null;
  otherRoots: Map<ObjectKind, Shape> | null = null;
  /** The guard of the chain that starts at this object. */
  guard: ChainGuard | null = null;
  /** The guards of all chains that pass through this object. */
  dependents: ChainGuard[] = [];

  invalidateGuards(): void {
    if (this.dependents.length === 0) return;
    for (const guard of this.dependents) guard.valid = false;
    this.dependents = [];
  }
}

/** Gives an object a new shape, and tells the caches that have looked through it. */
export function changeShape(obj: JSObject, shape: Shape): void {
  obj.shape = shape;
  shape.prototypeRecord?.invalidateGuards();
}

/** Marks an object as a prototype. Its shape becomes its own, so that changes can be watched. */
export function prototypeRecordOf(prototype: JSObject): PrototypeRecord {
  if (prototype.shape.prototypeRecord === null) {
    prototype.shape = prototype.shape.toDictionary();
    prototype.shape.prototypeRecord = new PrototypeRecord();
  }
  return prototype.shape.prototypeRecord;
}

/** The shape of a new object that has no properties yet. */
export function rootShape(prototype: JSObject | null, kind: ObjectKind): Shape {
  // Such an object is nearly always a map. A shared root would also outlive every realm.
  if (prototype === null) return createRoot(null, kind);
  const record = prototypeRecordOf(prototype);
  if (kind === OrdinaryKind) return (record.ordinaryRoot ??= createRoot(prototype, kind));
  record.otherRoots ??= new Map();
  let root = record.otherRoots.get(kind);
  if (root === undefined) {
    root = createRoot(prototype, kind);
    record.otherRoots.set(kind, root);
  }
  return root;
}

function createRoot(prototype: JSObject | null, kind: ObjectKind): Shape {
  chargeBytes(Size.Table);
  const shape = new Shape(prototype, new Map(), 0, prototype === null);
  // Elements are read without asking the kind, so a kind that intercepts indices must have none.
  shape.sparse = kind.exoticKeys !== ExoticKeys.None;
  return shape;
}

/** The stored prototype, for a loop over a chain, which may be of any length. */
export function nextOnChain(link: JSObject): JSObject | null {
  chargeSteps(1);
  return link.shape.prototype;
}

/** The guard of an empty chain. Nothing ever invalidates it. */
export const ALWAYS_VALID = new ChainGuard();

/** A guard on the chain that starts at `prototype`. */
export function guardChain(prototype: JSObject | null): ChainGuard {
  if (prototype === null) return ALWAYS_VALID;
  const record = prototypeRecordOf(prototype);
  if (record.guard !== null && record.guard.valid) return record.guard;
  const guard = new ChainGuard();
  for (let link: JSObject | null = prototype; link !== null; link = nextOnChain(link)) {
    const linkRecord = prototypeRecordOf(link);
    if (linkRecord.dependents.length >= MAX_DEPENDENT_GUARDS) linkRecord.invalidateGuards();
    chargeBytes(Size.Value);
    linkRecord.dependents.push(guard);
  }
  record.guard = guard;
  return guard;
}

/** A guard that holds while the object's plain properties stay where they are, though it may gain more. */
export function guardLayout(obj: JSObject): ChainGuard {
  if (!obj.shape.isDictionary) obj.shape = obj.shape.toDictionary();
  return (obj.shape.layoutGuard ??= new ChainGuard());
}

const FREE_LINKS = 8;

/** Whether no prototype of the object has, or could pretend to have, an array-index property. */
export function inheritsNoElements(obj: JSObject): boolean {
  let depth = 0;
  for (let link = obj.shape.prototype; link !== null; link = link.shape.prototype) {
    // This is on the way to most writes to an array, so the usual short chain is free.
    if (++depth > FREE_LINKS) chargeSteps(1);
    if (link.shape.sparse || link.elements.length > 0) return false;
  }
  return true;
}
