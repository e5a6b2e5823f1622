/**
 * Runs Matchers without the host's stack.
 *
 * In the specification no Matcher returns until the whole match is decided, so calls nest several
 * deep for every character. Here a Matcher hands the call that it wants to `runToEnd`:
 *
 * - where the text returns `m(x, c)`, the code returns `call(m, x, c)`;
 * - where the text goes on to look at the result, the steps that follow go in `withResult`.
 *
 * Continuations are called directly. A chain of them is no longer than the pattern's nesting.
 */
import { chargeBytes, chargeSteps, rangeError } from '../../../abstract-ops/index.ts';
import type { Matcher, MatcherContinuation, MatchResult, MatchState } from './22.2.2.1-notation.ts';

/** A result, or what remains to be done to get one. */
export type Outcome = MatchResult | PendingCall | Choice;

type LaterSteps = (result: MatchResult) => Outcome;

class PendingCall {
  constructor(
    readonly matcher: Matcher,
    readonly matchState: MatchState,
    readonly continuation: MatcherContinuation,
  ) {}
}

/** A point that the match can come back to. */
class Choice {
  constructor(
    readonly attempt: Outcome,
    readonly laterSteps: LaterSteps,
  ) {}
}

export function call(
  matcher: Matcher,
  matchState: MatchState,
  continuation: MatcherContinuation,
): Outcome {
  return new PendingCall(matcher, matchState, continuation);
}

/** Takes some steps once an attempt has its result. */
export function withResult(attempt: Outcome, laterSteps: LaterSteps): Outcome {
  return new Choice(attempt, laterSteps);
}

/** Estimates, in bytes, of what backtracking keeps. */
export const enum Kept {
  Choice = 112,
  Continuation = 128,
  /** Apart from its entries. */
  CaptureList = 64,
  /** This much is not charged: like the frames of ordinary calls, it is soon given back. */
  FreeOfCharge = 2 ** 16,
  /** With more than this, the host's heap would be in danger. */
  Limit = 1.25 * 2 ** 30,
}

/**
 * The size of all that was made on the way to the current state, which is the most that the open
 * choices can keep. No guest code runs during a match, so one counter serves them all.
 */
let keptBytes = 0;

export function countAsKept(bytes: number): void {
  keptBytes += bytes;
}

/** Makes the pending calls, and comes back to the latest choice whenever there is a result. */
export function runToEnd(start: Outcome): MatchResult {
  const waitingSteps: LaterSteps[] = [];
  const keptBeforeChoice: number[] = [];
  let paidBytes: number = Kept.FreeOfCharge;
  keptBytes = 0;

  for (let outcome = start; ;) {
    chargeSteps(1);
    if (outcome instanceof PendingCall) {
      outcome = outcome.matcher(outcome.matchState, outcome.continuation);
    } else if (outcome instanceof Choice) {
      waitingSteps.push(outcome.laterSteps);
      keptBeforeChoice.push(keptBytes);
      countAsKept(Kept.Choice);
      if (keptBytes > paidBytes) paidBytes = payForGrowth(paidBytes);
      outcome = outcome.attempt;
    } else {
      const laterSteps = waitingSteps.pop();
      if (laterSteps === undefined) return outcome;
      keptBytes = keptBeforeChoice.pop()!;
      outcome = laterSteps(outcome);
    }
  }
}

/** A match pays for the most that it has kept at one time. Gives the new total. */
function payForGrowth(paidBytes: number): number {
  if (keptBytes > Kept.Limit) {
    throw rangeError('Regular expression has too many choices to backtrack to');
  }
  chargeBytes(keptBytes - paidBytes);
  return keptBytes;
}
