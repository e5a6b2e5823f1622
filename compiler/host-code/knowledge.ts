// What is certain at one point of host code, because of the checks on every path to it.
import type { Shape, Value } from '../../abstract-ops/index.ts';

/** Each sort includes those after it. */
export const enum Sort {
  Any,
  /** `undefined`, `null`, a Boolean or a Number. The host's operators treat these as ours do. */
  Plain,
  Number,
}

export function sortOf(value: Value): Sort {
  if (typeof value === 'number') return Sort.Number;
  return value === undefined || value === null || typeof value === 'boolean'
    ? Sort.Plain
    : Sort.Any;
}

export class Knowledge {
  /** These three are by register. */
  readonly sorts: Map<number, Sort>;
  readonly shapes: Map<number, Shape>;
  /** What was in the place that the register was read from, at translation. It is only a guess. */
  readonly guesses: Map<number, Value>;
  /** The guards that have been found to hold since anything last had a chance to break them. */
  readonly guards: Set<object>;
  /** The registers that have not changed since they were shown to the limit on memory. */
  readonly shown: Set<number>;
  /** How many environments the frame has pushed. NaN if that depends on the path. */
  scopeDepth: number;

  constructor(scopeDepth: number, original?: Knowledge) {
    this.scopeDepth = scopeDepth;
    this.sorts = new Map(original?.sorts);
    this.shapes = new Map(original?.shapes);
    this.guesses = new Map(original?.guesses);
    this.guards = new Set(original?.guards);
    this.shown = new Set(original?.shown);
  }

  copy(): Knowledge {
    return new Knowledge(this.scopeDepth, this);
  }

  forgetRegister(register: number): void {
    this.sorts.delete(register);
    this.shapes.delete(register);
    this.guesses.delete(register);
    this.shown.delete(register);
  }

  /** For after anything that may have changed an object. */
  forgetObjects(): void {
    if (this.shapes.size > 0) this.shapes.clear();
    if (this.guards.size > 0) this.guards.clear();
  }

  /** An object is leaving this shape, and any register that has it may hold that object. */
  forgetShape(shape: Shape): void {
    for (const [register, known] of this.shapes) if (known === shape) this.shapes.delete(register);
  }

  /** Keeps what also holds on another path. True if anything was lost. */
  narrowTo(other: Knowledge): boolean {
    let hasLost = false;
    for (const [register, sort] of this.sorts) {
      const theirs = other.sorts.get(register) ?? Sort.Any;
      if (theirs >= sort) continue;
      this.sorts.set(register, theirs);
      hasLost = true;
    }
    for (const guard of this.guards) {
      if (!other.guards.has(guard)) hasLost = this.guards.delete(guard);
    }
    for (const register of this.shown) {
      if (!other.shown.has(register)) hasLost = this.shown.delete(register);
    }
    if (dropDifferences(this.shapes, other.shapes)) hasLost = true;
    if (dropDifferences(this.guesses, other.guesses)) hasLost = true;
    if (this.scopeDepth !== other.scopeDepth && !Number.isNaN(this.scopeDepth)) {
      this.scopeDepth = NaN;
      hasLost = true;
    }
    return hasLost;
  }
}

function dropDifferences(ours: Map<number, unknown>, theirs: Map<number, unknown>): boolean {
  const { size } = ours;
  for (const [register, value] of ours) if (theirs.get(register) !== value) ours.delete(register);
  return ours.size < size;
}
