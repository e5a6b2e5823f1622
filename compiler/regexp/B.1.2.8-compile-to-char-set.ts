import { soleMember } from '../../intl/unicode/code-point-set.ts';
import type { RegExpRecord } from './22.2.2-pattern-semantics.ts';
import { CharacterRange, HasEitherUnicodeFlag } from './22.2.2.9-compile-to-char-set.ts';
import { charSetOfSequences, unionOfCharSets, type CharSet } from './char-set.ts';

const HYPHEN_MINUS = 0x2d;

/**
 * Evaluates `a-z`, and gives a meaning to the likes of `\d-z`.
 * @spec B.1.2.8.1 https://tc39.es/ecma262/#sec-runtime-semantics-characterrangeorunion-abstract-operation
 * @compiled
 */
export function CharacterRangeOrUnion(
  regexpRecord: RegExpRecord,
  charSet: CharSet,
  otherSet: CharSet,
): CharSet {
  // Unicode patterns have rejected such a range already.
  if (!HasEitherUnicodeFlag(regexpRecord)) {
    // One end is a class escape.
    if ([charSet, otherSet].some(({ characters }) => soleMember(characters) === undefined)) {
      // The hyphen is then just a character.
      return unionOfCharSets([charSet, otherSet, charSetOfSequences([[HYPHEN_MINUS]])]);
    }
  }
  return CharacterRange(charSet, otherSet);
}
