/**
 * Matchers as data. Where the specification builds a closure, the compiler builds one of these,
 * with flags, case and direction already resolved. `assemble.ts` turns the tree into a program.
 */
import type { CodePointSet } from '../../intl/unicode/code-point-set.ts';

export type Direction = 'forward' | 'backward';

export type Matcher =
  | CharacterMatcher
  /** Its matchers are in the order they run, which in a lookbehind is right to left. */
  | { readonly type: 'sequence'; readonly matchers: readonly Matcher[] }
  | { readonly type: 'alternatives'; readonly matchers: readonly Matcher[] }
  | RepeatingMatcher
  | {
      readonly type: 'capture';
      readonly group: number;
      readonly direction: Direction;
      readonly body: Matcher;
    }
  | {
      readonly type: 'backreference';
      readonly groups: readonly number[];
      readonly ignoreCase: boolean;
      readonly direction: Direction;
    }
  | { readonly type: 'anchor'; readonly edge: 'start' | 'end'; readonly multiline: boolean }
  | {
      readonly type: 'word-boundary';
      readonly negated: boolean;
      readonly wordCharacters: CodePointSet;
    }
  | LookaroundMatcher;

export interface CharacterMatcher {
  readonly type: 'character';
  /** Exactly the characters that match: every case of each is in it. */
  readonly set: CodePointSet;
  readonly direction: Direction;
}

export interface RepeatingMatcher {
  readonly type: 'repeat';
  readonly body: Matcher;
  readonly min: number;
  readonly max: number;
  readonly greedy: boolean;
  readonly parenIndex: number;
  readonly parenCount: number;
}

export interface LookaroundMatcher {
  readonly type: 'lookaround';
  readonly negated: boolean;
  readonly body: Matcher;
}
