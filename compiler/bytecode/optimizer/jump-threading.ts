import { Op } from '../opcodes.ts';
import type { Listing } from './listing.ts';

/** Points a label that leads to a plain jump at that jump's destination. */
export function threadJumps(listing: Listing): number {
  const { labels, words } = listing;
  let threaded = 0;
  // From the end, so that the jump that a label leads to has been threaded already.
  for (let label = labels.length - 1; label >= 0; label--) {
    const destination = listing.destinationAt(labels[label]);
    if (!isPlainForwardJump(listing, destination)) continue;
    words[labels[label]] = listing.operand(destination, 0);
    threaded++;
  }
  return threaded;
}

/**
 * Whether it is a jump that plays no part in a loop's shape. A backward jump marks where the loop
 * ends, and a jump over a `Loop` is the one way in to the test at the bottom.
 */
export function isPlainForwardJump(listing: Listing, index: number): boolean {
  return (
    listing.op(index) === Op.Jump &&
    listing.operand(index, 0) > listing.offsets[index] &&
    listing.op(index + 1) !== Op.Loop
  );
}
