// What the declaration instantiations of functions, scripts and `eval` have in common.
import { chargeBytes, Size } from '../../abstract-ops/index.ts';
import { running } from './context.ts';
import type { HoistableDeclaration } from './static-semantics/productions.ts';

/** The functions to make, from a map that was filled from the last declaration to the first. */
export function inSourceOrder(
  funcsToInitialize: ReadonlyMap<string, HoistableDeclaration>,
): [string, HoistableDeclaration][] {
  return funcsToInitialize.size === 0 ? [] : [...funcsToInitialize].reverse();
}

/** Gives a function declaration in the running code steps to take, in place of none, when it is reached. */
export function whenEvaluated(funcDecl: HoistableDeclaration, steps: () => void): void {
  chargeBytes(Size.Entry);
  (running().blockFunctionSteps ??= new Map()).set(funcDecl, steps);
}
