// The host's string search, in pieces. It cannot be interrupted, and at worst it compares the whole
// pattern at every position.
import { agent, chargeSteps } from './9.6-agents.ts';
import { chargeForScanning } from './string-costs.ts';

const MAX_COMPARISONS_PER_PIECE = 2 ** 21;

/** What a piece costs however few positions it covers. */
const STEPS_PER_PIECE = 1024;

function positionsPerPiece(pattern: string): number {
  return Math.ceil(MAX_COMPARISONS_PER_PIECE / (pattern.length + 1));
}

/** `string.indexOf(pattern, from)`, paid for. */
export function searchForward(string: string, pattern: string, from: number): number {
  let start = from;
  if (agent.meter !== null) {
    const positions = positionsPerPiece(pattern);
    for (; string.length - pattern.length - start > positions; start += positions) {
      const index = string.slice(start, start + positions + pattern.length).indexOf(pattern);
      chargeForScanning(index < 0 ? positions : index + pattern.length);
      if (index >= 0) return start + index;
      chargeSteps(STEPS_PER_PIECE);
    }
  }
  const index = string.indexOf(pattern, start);
  chargeForScanning(Math.max(0, (index < 0 ? string.length : index + pattern.length) - start));
  return index;
}

/** `string.lastIndexOf(pattern, from)`, paid for. */
export function searchBackward(string: string, pattern: string, from: number): number {
  let start = from;
  if (agent.meter !== null) {
    const positions = positionsPerPiece(pattern);
    for (; start > positions; start -= positions) {
      const index = string.slice(start - positions, start + pattern.length).lastIndexOf(pattern);
      chargeForScanning(index < 0 ? positions : positions - index + pattern.length);
      if (index >= 0) return start - positions + index;
      chargeSteps(STEPS_PER_PIECE);
    }
  }
  const index = string.lastIndexOf(pattern, start);
  chargeForScanning(start - Math.max(index, 0) + pattern.length);
  return index;
}
