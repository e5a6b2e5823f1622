import { type Listing, NONE } from './listing.ts';

/** Instructions that run one after another, under one handler. */
export interface Block {
  /** Indices of instructions: the first, and the one after the last. */
  readonly start: number;
  readonly end: number;
  /** The indices of the blocks that it may go on to, exceptions aside. */
  readonly successors: readonly number[];
  /** The block that an exception leads to and the register that receives it, or `NONE`. */
  readonly catcher: number;
  readonly exceptionRegister: number;
}

/** The basic blocks, in the order of the code. The first is the entry. */
export function buildFlowGraph(listing: Listing): Block[] {
  const starts: number[] = [];
  const blockOf = new Int32Array(listing.count);
  for (let index = 0; index < listing.count; index++) {
    if (startsBlock(listing, index)) starts.push(index);
    blockOf[index] = starts.length - 1;
  }
  return starts.map((start, block) => {
    const end = block + 1 < starts.length ? starts[block + 1] : listing.count;
    const last = end - 1;
    const successors = listing.fallsThrough(last) && end < listing.count ? [block + 1] : [];
    for (let label = listing.firstLabel[last]; label < listing.firstLabel[end]; label++) {
      successors.push(blockOf[listing.destinationAt(listing.labels[label])]);
    }
    const handler = listing.handlerOf(start);
    if (handler === NONE) return { start, end, successors, catcher: NONE, exceptionRegister: NONE };
    const { target, register } = listing.code.handlers[handler];
    const catcher = blockOf[listing.indexAt(target)];
    return { start, end, successors, catcher, exceptionRegister: register };
  });
}

function startsBlock(listing: Listing, index: number): boolean {
  return (
    index === 0 ||
    listing.isLanding(index) ||
    listing.hasLabels(index - 1) ||
    !listing.fallsThrough(index - 1) ||
    listing.handlerOf(index) !== listing.handlerOf(index - 1)
  );
}
