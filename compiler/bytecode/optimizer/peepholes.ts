// Rewrites of one instruction, or of two neighbours.
import { THIS_REGISTER } from '../code.ts';
import { Op, OPCODES, Operand } from '../opcodes.ts';
import { isPlainForwardJump } from './jump-threading.ts';
import type { Listing } from './listing.ts';
import { Liveness } from './liveness.ts';

export function applyPeepholes(listing: Listing): number {
  let applied = 0;
  const liveness = hasMoves(listing) ? Liveness.of(listing) : undefined;
  liveness?.walkBackward((index, block) => {
    if (index === block.start) return;
    if (writeDirectly(listing, index, liveness) || readDirectly(listing, index, liveness))
      applied++;
  });
  for (let index = 0; index < listing.count; index++) {
    if (listing.isRemoved(index)) continue;
    if (removeIfIdle(listing, index) || invertTest(listing, index)) applied++;
  }
  return applied;
}

function hasMoves(listing: Listing): boolean {
  for (let index = 0; index < listing.count; index++) {
    if (listing.op(index) === Op.Move) return true;
  }
  return false;
}

/** `Op t, …; Move x, t` becomes `Op x, …`, if that was the last use of t. */
function writeDirectly(listing: Listing, index: number, liveness: Liveness): boolean {
  if (listing.op(index) !== Op.Move) return false;
  const target = listing.operand(index, 0);
  const temporary = listing.operand(index, 1);
  if (temporary < 0 || listing.certainTarget(index - 1) !== temporary) return false;
  if (liveness.isLive(temporary) || target === THIS_REGISTER) return false;
  // An instruction may have written its target by the time that it throws.
  if (liveness.isLiveInHandler(target)) return false;
  listing.setOperand(index - 1, 0, target);
  listing.remove(index);
  return true;
}

/** `Move t, x; Op …, t` becomes `Op …, x`, if that was the last use of t. */
function readDirectly(listing: Listing, index: number, liveness: Liveness): boolean {
  if (listing.op(index - 1) !== Op.Move) return false;
  const temporary = listing.operand(index - 1, 0);
  const original = listing.operand(index - 1, 1);
  if (original < 0 || liveness.isLive(temporary)) return false;
  const { words, sources, firstSource } = listing;
  let isRead = false;
  for (let source = firstSource[index]; source < firstSource[index + 1]; source++) {
    if (words[sources[source]] !== temporary) continue;
    words[sources[source]] = original;
    isRead = true;
  }
  if (isRead) listing.remove(index - 1);
  return isRead;
}

/** `Move x, x`, and a jump to the next instruction. */
function removeIfIdle(listing: Listing, index: number): boolean {
  const op = listing.op(index);
  const isIdle =
    (op === Op.Move && listing.operand(index, 0) === listing.operand(index, 1)) ||
    (op === Op.Jump && listing.operand(index, 0) === listing.offsets[index + 1]);
  if (isIdle) listing.remove(index);
  return isIdle;
}

/** A test that only skips a jump becomes the opposite test, with that jump's label. */
function invertTest(listing: Listing, index: number): boolean {
  if (!listing.hasLabels(index)) return false;
  const { operands } = OPCODES[listing.op(index)];
  const label = operands.length - 1;
  const sense = label - 1;
  if (sense < 0 || operands[sense] !== Operand.Sense) return false;
  const jump = index + 1;
  if (listing.operand(index, label) !== listing.offsets[jump + 1]) return false;
  if (listing.isLanding(jump) || !isPlainForwardJump(listing, jump)) return false;
  listing.setOperand(index, sense, 1 - listing.operand(index, sense));
  listing.setOperand(index, label, listing.operand(jump, 0));
  listing.remove(jump);
  return true;
}
