import { buildFlowGraph } from './flow-graph.ts';
import { type Listing, NONE } from './listing.ts';

/** Removes the instructions that no path from the entry reaches. */
export function removeDeadCode(listing: Listing): number {
  const blocks = buildFlowGraph(listing);
  const reached = new Uint8Array(blocks.length);
  const pending = [0];
  while (pending.length > 0) {
    const block = pending.pop()!;
    if (reached[block] === 1) continue;
    reached[block] = 1;
    const { successors, catcher } = blocks[block];
    for (const successor of successors) pending.push(successor);
    if (catcher !== NONE) pending.push(catcher);
  }
  let removed = 0;
  blocks.forEach(({ start, end }, block) => {
    if (reached[block] === 1) return;
    for (let index = start; index < end; index++) listing.remove(index);
    removed += end - start;
  });
  return removed;
}
