// A call starts with a copy of its routine's registers. The host's optimized code makes an array
// literal in line, which is several times quicker than a call of `slice`, so the usual sizes are written out.
import type { Value } from '../../../abstract-ops/index.ts';

const SMALL = 8;
const MEDIUM = 16;

/** Lengthens a routine's first registers to a size that is quick to copy. */
export function padRegisters(registers: Value[]): void {
  const size = registers.length <= SMALL ? SMALL : MEDIUM;
  while (registers.length < size) registers.push(undefined);
}

/** The first register is for `this`, and never holds a constant. */
export function copyRegisters(r: readonly Value[]): Value[] {
  if (r.length > MEDIUM) return r.slice();
  if (r.length === SMALL) return [undefined, r[1], r[2], r[3], r[4], r[5], r[6], r[7]];
  // prettier-ignore
  return [
    undefined, r[1], r[2], r[3], r[4], r[5], r[6], r[7],
    r[8], r[9], r[10], r[11], r[12], r[13], r[14], r[15],
  ];
}
