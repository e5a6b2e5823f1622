import { FIRST_PARAMETER_REGISTER } from '../code.ts';
import { Op } from '../opcodes.ts';
import { type Listing, NONE } from './listing.ts';
import { Liveness } from './liveness.ts';

/** Removes the instructions that do nothing but write a register that nobody will read. */
export function removeDeadStores(listing: Listing): number {
  const liveness = Liveness.of(listing);
  if (liveness === undefined) return 0;
  const firstWrites = findFirstWrites(listing);
  let removed = 0;
  liveness.walkBackward((index) => {
    if (!onlyWrites(listing.op(index))) return;
    const target = listing.target(index);
    if (liveness.isLive(target)) return;
    // `big = null` is how a program lets go of an object, which a WeakRef or a memory limit can tell.
    if (firstWrites[target] < index && storesNullish(listing, index)) return;
    listing.remove(index);
    removed++;
  });
  return removed;
}

function onlyWrites(op: Op): boolean {
  switch (op) {
    case Op.Move:
    case Op.LoadConstant:
    case Op.LoadUninitialized:
    case Op.LoadFunction:
    case Op.LoadNewTarget:
    case Op.PeekVariable:
    case Op.TypeOf:
      return true;
    default:
      return false;
  }
}

function storesNullish(listing: Listing, index: number): boolean {
  const op = listing.op(index);
  if (op !== Op.LoadConstant && op !== Op.Move) return false;
  const constant = op === Op.Move ? ~listing.operand(index, 1) : listing.operand(index, 1);
  return constant >= 0 && (listing.constant(constant) ?? null) === null;
}

/** For each register, the first instruction that writes it; -1 if the caller or a handler does. */
function findFirstWrites(listing: Listing): Int32Array {
  const { registerCount, parameterCount, handlers } = listing.code;
  const firstWrites = new Int32Array(registerCount);
  for (let index = listing.count - 1; index >= 0; index--) {
    const target = listing.target(index);
    if (target !== NONE) firstWrites[target] = index;
  }
  for (const { register } of handlers) firstWrites[register] = -1;
  return firstWrites.fill(-1, 0, FIRST_PARAMETER_REGISTER + parameterCount);
}
