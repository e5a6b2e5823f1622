// The passes only remove instructions or rewrite them where they stand. So every cycle still passes
// a `Loop`, a loop's instructions stay together, and each instruction keeps its handler and its site.
import type { Bytecode } from '../code.ts';
import { isListOperand, Op, OPCODES } from '../opcodes.ts';
import { validateInTests } from '../validator.ts';
import { foldConstants } from './constant-folding.ts';
import { removeDeadCode } from './dead-code.ts';
import { removeDeadStores } from './dead-stores.ts';
import { threadJumps } from './jump-threading.ts';
import { Listing } from './listing.ts';
import { applyPeepholes } from './peepholes.ts';

/** In the order that they run. Each edits a listing, and returns how many changes it made. */
const PASSES = {
  constantFolding: foldConstants,
  jumpThreading: threadJumps,
  deadCode: removeDeadCode,
  deadStores: removeDeadStores,
  peepholes: applyPeepholes,
};

export type PassName = keyof typeof PASSES;

export const PASS_NAMES = Object.keys(PASSES) as readonly PassName[];

/** A pass runs unless it is set to false. */
export type PassSwitches = Readonly<Partial<Record<PassName, boolean>>>;

export interface Optimized {
  readonly code: Bytecode;
  readonly counts: Readonly<Record<PassName, number>>;
}

/** Optimizes one function, but not those inside it. */
export function optimize(original: Bytecode, switches: PassSwitches = {}): Optimized {
  const counts = { constantFolding: 0, jumpThreading: 0, deadCode: 0, deadStores: 0, peepholes: 0 };
  let code = original;
  let listing: Listing | undefined;
  for (const name of PASS_NAMES) {
    if (switches[name] === false) continue;
    listing ??= new Listing(code);
    listing.chargeForVisit();
    counts[name] = PASSES[name](listing);
    // A pass that found nothing to do hands its listing on.
    if (counts[name] === 0) continue;
    code = listing.finish();
    listing = undefined;
    validateInTests(code);
  }
  return { code, counts };
}

/**
 * Whether the code has a loop. Most code has none and runs only a few times, and the passes find too
 * little in it to win back their own cost.
 */
export function isWorthOptimizing({ instructions }: Bytecode): boolean {
  let cursor = 0;
  while (cursor < instructions.length) {
    const op: Op = instructions[cursor++];
    if (op === Op.Loop) return true;
    for (const operand of OPCODES[op].operands) {
      cursor += isListOperand(operand) ? 1 + instructions[cursor] : 1;
    }
  }
  return false;
}
