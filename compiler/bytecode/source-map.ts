// A source map is a run of entries, each of four integers: a bytecode offset, and the three fields
// of a `Site`. An entry holds until the next one.
import type { Bytecode } from './code.ts';

export const SOURCE_MAP_ENTRY_SIZE = 4;

/** Where an instruction came from, as offsets into the source text. */
export interface Site {
  /** The place that a stack trace shows; negative for code that no trace should show. */
  readonly position: number;
  /** The expression to name if the instruction finds its value unfit. May be empty. */
  readonly culpritStart: number;
  readonly culpritEnd: number;
}

export function siteOf({ sourceMap }: Bytecode, offset: number): Site {
  let low = 0;
  let high = sourceMap.length / SOURCE_MAP_ENTRY_SIZE - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (sourceMap[middle * SOURCE_MAP_ENTRY_SIZE] <= offset) low = middle;
    else high = middle - 1;
  }
  const entry = low * SOURCE_MAP_ENTRY_SIZE;
  return {
    position: sourceMap[entry + 1],
    culpritStart: sourceMap[entry + 2],
    culpritEnd: sourceMap[entry + 3],
  };
}
