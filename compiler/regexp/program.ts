/**
 * The format of a compiled pattern: a graph of instructions for a backtracking machine.
 *
 * The machine has a position in the subject, integer registers and a stack of choices to return
 * to. An instruction either goes on to `next` or fails; failing resumes the latest choice with the
 * position and registers it had. Registers 2n and 2n + 1 hold the start and end of group n, the
 * whole match being group 0, or -1 if it has none. Loops and lookarounds use those that follow.
 */
import type { CodePointSet } from '../../intl/unicode/code-point-set.ts';

export const enum Op {
  /** Consumes the code units of `text`. */
  Text,
  /** Consumes a code unit that is in `set`. */
  Unit,
  /** Consumes a code point that is in `set`. */
  CodePoint,
  /** Steps back over a character that is in `set`. */
  CharacterBefore,
  /**
   * Consumes `min` to `max` code units in `set`, as many as it can. If `givesBack`, then each
   * time what follows fails, it retreats to the next position that passes `guard`.
   */
  UnitRun,
  /** As UnitRun, counting code points. */
  CodePointRun,
  /** Tries `next`, then `alternative`, leaving out one whose guard shows that it would fail. */
  Fork,
  /** Sets `register` to the position. */
  SavePosition,
  /** Sets the registers from `register` up to but excluding `max` to -1. */
  ClearCaptures,
  /** Fails if the position is still the one in `register`. */
  RequireProgress,
  /** Sets `register` to 0. */
  ResetCounter,
  /** Adds 1 to `register`. */
  IncrementCounter,
  /** Goes to `next` if `register` is below `max`, and otherwise to `alternative`. */
  BranchOnCounter,
  AssertInputStart,
  AssertInputEnd,
  AssertLineStart,
  AssertLineEnd,
  /** Fails unless exactly one neighbour of the position is in `set`; the reverse if `negated`. */
  AssertWordBoundary,
  /** Consumes the text of the capture at `register`, if any; see `ignoreCase` and `backward`. */
  Backreference,
  /** Records the choice of `alternative`, and keeps its place on the stack in `register`. */
  BeginLookaround,
  /** Drops the choices from the one at `register` on, and returns to that one's position. */
  AcceptLookaround,
  /** Fails past all the choices from the one at `register` on. */
  RejectLookaround,
  Fail,
  Match,
}

/**
 * The layout of a lookup table in `Program.tables`. It has an entry for each Latin-1 code unit,
 * which is 1 for a member and 0 otherwise, and then two more.
 */
export const enum Table {
  /** Whether any character beyond Latin-1 is a member. */
  Wide = 0x100,
  /** In a guard: whether the end of the subject passes. */
  End = 0x101,
  Size = 0x102,
}

/**
 * A frame on the stack is three integers, of one of three kinds:
 *
 * - a choice: the id of the instruction to resume, the position, and `NoFloor`;
 * - a run that can give characters back: its id, where it now ends, and the least it may end at;
 * - a register to restore: `Restore`, its number, and its former value.
 */
export const enum Frame {
  Size = 3,
  Restore = -1,
  NoFloor = -2,
}

/** Work is charged in batches of this size, which is how a runaway pattern gets stopped. */
export const UNCHARGED_STEPS = 4096;

/** Stands for any count that no subject is long enough to reach. */
export const UNBOUNDED = 2 ** 30 - 1;

const NO_CHARACTERS: CodePointSet = [];

/** Every operation has the same fields, so that the host sees one shape. `Op` says which count. */
export class Instruction {
  next: Instruction = this;
  alternative: Instruction = this;
  text = '';
  set = NO_CHARACTERS;
  /** Where the lookup table for `set` starts. */
  table = 0;
  /** Where the table starts of the code units at which `next` could succeed. */
  guard = 0;
  /** The same for `alternative`. */
  alternativeGuard = 0;
  register = 0;
  min = 0;
  max = 0;
  givesBack = false;
  negated = false;
  ignoreCase = false;
  backward = false;

  constructor(
    readonly op: Op,
    /** Its index in `Program.instructions`. */
    readonly id: number,
  ) {}
}

export interface Program {
  readonly instructions: readonly Instruction[];
  readonly entry: Instruction;
  readonly tables: Uint8Array;
  /** Whether a surrogate pair is one character. */
  readonly unicode: boolean;
  /** How many groups there are, counting the whole match. */
  readonly captureCount: number;
  readonly registerCount: number;

  // The remaining fields let a search pass over positions where no match can start.

  /** Whether a match can start only at the start of the subject. */
  readonly anchored: boolean;
  /** The fewest code units that a match takes. */
  readonly minLength: number;
  /** Text that every match starts with. It may be empty. */
  readonly prefix: string;
  /** Text that every match contains, if that says more than the prefix does. It may be empty. */
  readonly requiredText: string;
  /** Where the table starts of the code units at which a match could start. */
  readonly guard: number;
  /** An opening run, such that a match failing at its start would fail anywhere within it. */
  readonly leadingRun: Instruction | undefined;
}
