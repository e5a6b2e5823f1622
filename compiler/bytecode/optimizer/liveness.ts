// Which registers hold a value that may yet be read. A call cannot see its caller's registers, so it
// reads only its operands. A coroutine takes over its starter's, along the label of StartCoroutine.
import { THIS_REGISTER } from '../code.ts';
import { type Block, buildFlowGraph } from './flow-graph.ts';
import { type Listing, NONE } from './listing.ts';

/** The sets take blocks × registers bits. Code that needs more words than this is not analysed. */
const MAX_TABLE_WORDS = 1 << 18;

/** Sees an instruction while `isLive` describes the point after it. It may edit or remove it. */
export type Visitor = (index: number, block: Block) => void;

export class Liveness {
  private readonly listing: Listing;
  private readonly blocks: readonly Block[];
  /** The words in one set of registers. */
  private readonly width: number;
  /** For each block, the set that is live on entry. */
  private readonly table: Int32Array;
  /** What is live at the point that a walk has reached, and what the handler there needs. */
  private readonly live: Int32Array;
  private readonly liveInHandler: Int32Array;

  /** Gives nothing for code that is too large. */
  static of(listing: Listing): Liveness | undefined {
    const blocks = buildFlowGraph(listing);
    const width = Math.ceil(listing.code.registerCount / 32);
    if (blocks.length * width > MAX_TABLE_WORDS) return undefined;
    return new Liveness(listing, blocks, width);
  }

  private constructor(listing: Listing, blocks: readonly Block[], width: number) {
    this.listing = listing;
    this.blocks = blocks;
    this.width = width;
    this.table = new Int32Array(blocks.length * width);
    this.live = new Int32Array(width);
    this.liveInHandler = new Int32Array(width);
    this.solve();
  }

  /** `this` always is: a constructor's Return reads it without naming it. */
  isLive(register: number): boolean {
    return register === THIS_REGISTER || has(this.live, register) || this.isLiveInHandler(register);
  }

  /** Whether the register may be read if the visited instruction throws. */
  isLiveInHandler(register: number): boolean {
    return has(this.liveInHandler, register);
  }

  /** Visits every instruction that is not removed, from the last to the first. */
  walkBackward(visit: Visitor): void {
    for (let block = this.blocks.length - 1; block >= 0; block--) {
      this.walkBlock(this.blocks[block], visit);
      this.record(block);
    }
  }

  /** A backward walk settles forward edges as it goes, so only backward edges need rounds. */
  private solve(): void {
    const { blocks } = this;
    const backwardTargets = new Set<number>();
    blocks.forEach(({ successors, catcher }, block) => {
      for (const successor of successors) if (successor <= block) backwardTargets.add(successor);
      if (catcher !== NONE && catcher <= block) backwardTargets.add(catcher);
    });
    let settled = backwardTargets.size === 0;
    while (!settled) {
      settled = true;
      this.listing.chargeForVisit();
      for (let block = blocks.length - 1; block >= 0; block--) {
        this.walkBlock(blocks[block], undefined);
        if (this.record(block) && backwardTargets.has(block)) settled = false;
      }
    }
  }

  private walkBlock(block: Block, visit: Visitor | undefined): void {
    const { listing, live } = this;
    const { words, sources, firstSource } = listing;
    this.startAtEndOf(block);
    for (let index = block.end - 1; index >= block.start; index--) {
      if (visit !== undefined && !listing.isRemoved(index)) visit(index, block);
      if (listing.isRemoved(index)) continue;
      const target = listing.certainTarget(index);
      if (target !== NONE) drop(live, target);
      for (let source = firstSource[index]; source < firstSource[index + 1]; source++) {
        const register = words[sources[source]];
        if (register >= 0) add(live, register);
      }
    }
  }

  private startAtEndOf({ successors, catcher, exceptionRegister }: Block): void {
    const { table, width } = this;
    for (let word = 0; word < width; word++) {
      let bits = 0;
      for (const successor of successors) bits |= table[successor * width + word];
      this.live[word] = bits;
      this.liveInHandler[word] = catcher === NONE ? 0 : table[catcher * width + word];
    }
    if (catcher !== NONE) drop(this.liveInHandler, exceptionRegister);
  }

  /** Stores what is live at the start of the block just walked, and says whether that is news. */
  private record(block: number): boolean {
    const { table, width } = this;
    let changed = false;
    for (let word = 0; word < width; word++) {
      const bits = this.live[word] | this.liveInHandler[word];
      if (table[block * width + word] !== bits) changed = true;
      table[block * width + word] = bits;
    }
    return changed;
  }
}

function has(set: Int32Array, register: number): boolean {
  return (set[register >> 5] & (1 << (register & 31))) !== 0;
}

function add(set: Int32Array, register: number): void {
  set[register >> 5] |= 1 << (register & 31);
}

function drop(set: Int32Array, register: number): void {
  set[register >> 5] &= ~(1 << (register & 31));
}
