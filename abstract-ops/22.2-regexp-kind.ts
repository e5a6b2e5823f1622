import type { RealmRecord } from './9.3-realms.ts';
import { ObjectKind } from './object-kind.ts';

/**
 * The start and end of a match, then of each group, in code units; -1 for a group that took no
 * part. The array is shared: the next match overwrites it, and it may be longer than needed.
 */
export type Captures = Int32Array;

/** A compiled pattern with its flags. It has no state, so any number of objects can share it. */
export interface RegExpMatcher {
  readonly global: boolean;
  readonly sticky: boolean;
  readonly hasIndices: boolean;
  readonly fullUnicode: boolean;
  readonly capturingGroupsCount: number;
  /** The name of each group, by its number, or undefined if no group has one. */
  readonly groupNames: readonly (string | undefined)[] | undefined;
  /** Matches at exactly this index, which is at most the string's length. */
  matchAt(string: string, index: number): Captures | null;
  /** Gives what trying `matchAt` from this index on would, but faster. */
  findFrom(string: string, index: number): Captures | null;
}

/** The internal slots of a RegExp. [[RegExpRecord]] is part of the matcher. */
export interface RegExpSlots {
  originalSource: string;
  originalFlags: string;
  regExpMatcher: RegExpMatcher;
  /** These two come from the proposal for legacy RegExp features. */
  readonly realm: RealmRecord;
  readonly legacyFeaturesEnabled: boolean;
}

export const RegExpKind = new ObjectKind<RegExpSlots>('RegExp');
