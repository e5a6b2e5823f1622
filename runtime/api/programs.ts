// Compiled programs as the library hands them out, and the blame for faults in stored code.
import type { RealmRecord } from '../../abstract-ops/index.ts';
import { damaged } from '../../compiler/bytecode/file/error.ts';
import { StoredTemplate } from '../../compiler/bytecode/file/functions.ts';
import type { Unit } from '../../compiler/units.ts';

declare const compiledBrand: unique symbol;

/** What `compile` and `fromBytes` make. It belongs to no realm, and can be run in many. */
export interface CompiledProgram {
  readonly sourceType: 'script' | 'module';
  readonly filename: string;
  /** Exists in the type alone, so that no other object passes for a compiled program. */
  readonly [compiledBrand]: true;
}

const units = new WeakMap<object, Unit>();

export function programOf(unit: Unit): CompiledProgram {
  const { filename } = unit.code.body.source;
  const program = Object.freeze({ sourceType: unit.sourceType, filename }) as CompiledProgram;
  units.set(program, unit);
  return program;
}

/** `undefined` for anything but a compiled program. */
export function unitOf(program: unknown): Unit | undefined {
  return units.get(program as object);
}

const realmsWithStoredCode = new WeakSet<RealmRecord>();

/** To be called before a unit runs in a realm. */
export function admit(unit: Unit, realm: RealmRecord): void {
  if (unit.code.body instanceof StoredTemplate) realmsWithStoredCode.add(realm);
}

/**
 * Stored code can pass the validator and still give an instruction the wrong sort of thing. The
 * engine then trips, at once or much later, with one of the host's own errors.
 */
export function blameStoredCode(caught: unknown, realm: RealmRecord): unknown {
  if (!realmsWithStoredCode.has(realm) || !(caught instanceof Error)) return caught;
  if (!['Error', 'TypeError', 'SyntaxError', 'ReferenceError'].includes(caught.constructor.name)) {
    return caught;
  }
  return damaged(`its code could not be run (${caught.message})`, caught);
}
