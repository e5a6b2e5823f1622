/** The values that the pattern algorithms pass around. A character is its number. */
import { chargeSteps, Size } from '../../../abstract-ops/index.ts';
import type { Input } from './22.2.7-input.ts';
import { countAsKept, Kept, type Outcome } from './trampoline.ts';

/** Matching goes backward inside a lookbehind. */
export type Direction = 'forward' | 'backward';

/** What a group has matched, in characters. The end is excluded. */
export interface CaptureRange {
  readonly startIndex: number;
  readonly endIndex: number;
}

/** Each group's capture under the group's number. Groups count from 1, so the first place is unused. */
export type CaptureList = (CaptureRange | undefined)[];

/** How far a match has come. A state never changes, so backtracking is just using an older one. */
export interface MatchState {
  readonly input: Input;
  readonly endIndex: number;
  readonly captures: CaptureList;
}

export const FAILURE = 'failure';

export type MatchResult = MatchState | typeof FAILURE;

/** Matches all the rest of the pattern. */
export type MatcherContinuation = (matchState: MatchState) => Outcome;

/** Matches one part of the pattern, and hands each way of doing so to the continuation in turn. */
export type Matcher = (matchState: MatchState, continuation: MatcherContinuation) => Outcome;

/** Marks the making of a continuation, which takes memory for as long as a choice can lead to it. */
export function newContinuation(steps: MatcherContinuation): MatcherContinuation {
  countAsKept(Kept.Continuation);
  return steps;
}

/** A list that can be changed without touching any state. A list of no groups is its own copy. */
export function copyOf(captures: CaptureList): CaptureList {
  if (captures.length === 1) return captures;
  chargeSteps(captures.length >>> 2);
  countAsKept(Kept.CaptureList + Size.Value * captures.length);
  return captures.slice();
}
