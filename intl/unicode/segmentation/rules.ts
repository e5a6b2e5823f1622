// What the three kinds of boundary in UAX #29 have in common. Positions count code units.
import { chargeSteps } from '../../../abstract-ops/index.ts';

export interface BreakRules {
  /** The end of the segment that begins at `start`, which must be a boundary. */
  segmentEnd(text: string, start: number): number;
  /**
   * Whether the characters near a position prove it a boundary. It may miss some: it only finds a
   * place from which to read forwards.
   */
  isEvidentBoundary(text: string, position: number): boolean;
}

const LAST_SINGLE_UNIT = 0xffff;

/** The position after the code point at `position`. */
export function after(text: string, position: number): number {
  chargeSteps(1);
  return position + (text.codePointAt(position)! > LAST_SINGLE_UNIT ? 2 : 1);
}

/** The position of the code point that ends at `position`, which is -1 at the start of the text. */
export function before(text: string, position: number): number {
  chargeSteps(1);
  return position - (splitsPair(text, position - 1) ? 2 : 1);
}

/** Whether a position is between the halves of a surrogate pair. */
export function splitsPair(text: string, position: number): boolean {
  return position > 0 && text.codePointAt(position - 1)! > LAST_SINGLE_UNIT;
}
