// The host needs about as long to optimize one of our instructions as the interpreter does to make
// several hundred calls, and until it has, host code is slower than the interpreter. If a large
// program were translated as fast as it grew hot, the host would fall seconds behind. So each
// translation has to be earned by interpreted work, and the hottest code is the likeliest to get it.
import type { RealmRecord } from '../../../abstract-ops/index.ts';

/** In instructions. A small program is translated without waiting. */
const MOST_SAVED = 2000;

const CALLS_PER_INSTRUCTION = 600;

/** What the host spends on a piece of code however short it is, in instructions. */
const COST_OF_PIECE = 20;

export class Allowance {
  private instructions = MOST_SAVED;

  /** Credits the work of this many interpreted calls. True if something may now be translated. */
  earn(calls: number): boolean {
    this.instructions = Math.min(this.instructions + calls / CALLS_PER_INSTRUCTION, MOST_SAVED);
    return this.instructions > 0;
  }

  spend(instructions: number): void {
    this.instructions -= instructions + COST_OF_PIECE;
  }
}

function createAllowance(): Allowance {
  return new Allowance();
}

export function allowanceOf(realm: RealmRecord): Allowance {
  return realm.local(createAllowance);
}
