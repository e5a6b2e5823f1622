/**
 * States what the specification asserts. A failure is a fault in the engine, never in the guest.
 * The normal build removes each call with its argument, so that must have no effects.
 */
export function Assert(condition: boolean): asserts condition {
  if (!condition) throw new Error('An assertion of the specification does not hold');
}
