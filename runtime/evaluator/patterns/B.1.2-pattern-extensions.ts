/** What the web's older syntax means. It applies only to patterns that have neither `u` nor `v`. */
import { type CharSet, unionOfCharSets } from '../../../compiler/regexp/char-set.ts';
import {
  HasEitherUnicodeFlag,
  isAsciiLetter,
  type RegExpRecord,
} from '../../../compiler/regexp/index.ts';
import type {
  Assertion,
  Character,
  ClassOperand,
  ClassRange,
} from '../../../compiler/regexp/parse-nodes.ts';
import type { Direction, Matcher } from './22.2.2.1-notation.ts';
import { CompileAssertion } from './22.2.2.4-compile-assertion.ts';
import { CharacterSetMatcher } from './22.2.2.7.1-character-set-matcher.ts';
import { CharacterRange } from './22.2.2.9-char-set-operations.ts';
import { compileClassAtom, compileClassRanges } from './22.2.2.9-compile-to-char-set.ts';
import { charSetWith, HYPHEN_MINUS, REVERSE_SOLIDUS, soleCharacterOf } from './char-sets.ts';

/**
 * `Term :: QuantifiableAssertion Quantifier`
 * A lookahead may be repeated as if it were an atom, and is compiled like any other lookahead.
 * @spec B.1.2.5 https://tc39.es/ecma262/#sec-compilesubpattern-annexb
 * @spec B.1.2.6 https://tc39.es/ecma262/#sec-compileassertion-annexb
 */
export function CompileAtom_QuantifiableAssertion(
  node: Assertion,
  regexpRecord: RegExpRecord,
): Matcher {
  return CompileAssertion(node, regexpRecord);
}

/**
 * `ExtendedAtom :: \ [lookahead = c]`
 * @spec B.1.2.7 https://tc39.es/ecma262/#sec-compileatom-annexb [1]
 */
export function CompileAtom_LoneBackslash(
  regexpRecord: RegExpRecord,
  direction: Direction,
): Matcher {
  // 1. When no letter follows `\c`, the backslash stands for itself.
  const charSet = charSetWith(REVERSE_SOLIDUS);
  // 2. Make a Matcher for a backslash.
  return CharacterSetMatcher(regexpRecord, charSet, false, direction);
}

/**
 * `ExtendedAtom :: ExtendedPatternCharacter`
 * @spec B.1.2.7 https://tc39.es/ecma262/#sec-compileatom-annexb [2]
 */
export function CompileAtom_ExtendedPatternCharacter(
  node: Character,
  regexpRecord: RegExpRecord,
  direction: Direction,
): Matcher {
  // 1-2. Make a set of just the character that is written.
  const charSet = charSetWith(node.value);
  // 3. Make a Matcher for that character.
  return CharacterSetMatcher(regexpRecord, charSet, false, direction);
}

/**
 * `NonemptyClassRanges :: ClassAtom - ClassAtom ClassContents` and
 * `NonemptyClassRangesNoDash :: ClassAtomNoDash - ClassAtom ClassContents`
 * @spec B.1.2.8 https://tc39.es/ecma262/#sec-compiletocharset-annexb [1]
 * @spec B.1.2.8 https://tc39.es/ecma262/#sec-compiletocharset-annexb [2]
 */
export function CompileToCharSet_ExtendedRange(
  range: ClassRange,
  rest: readonly ClassOperand[],
  regexpRecord: RegExpRecord,
): CharSet {
  // 1-2. Make a set of each end of the range.
  const charSet = compileClassAtom(range.from, regexpRecord);
  const otherSet = compileClassAtom(range.to, regexpRecord);
  // 3. Work out the set for the rest of the class.
  const remainingSet = compileClassRanges(rest, regexpRecord);
  // 4. Take the characters from one end to the other, unless an end is an escape such as `\d`.
  const rangeSet = CharacterRangeOrUnion(regexpRecord, charSet, otherSet);
  // 5. Unite the range with the rest of the class.
  return unionOfCharSets([rangeSet, remainingSet]);
}

/** Whether a character of a class is written as `\c` with a digit or `_`. */
export function isClassControlEscape({ text }: Character): boolean {
  return text.startsWith('\\c') && !isAsciiLetter(text[2]);
}

/**
 * `ClassEscape :: c ClassControlLetter`
 * @spec B.1.2.8 https://tc39.es/ecma262/#sec-compiletocharset-annexb [3]
 */
export function CompileToCharSet_ClassControlLetter(node: Character): CharSet {
  // 1-3. Inside a class, `\c` with a digit or `_` stands for a control character too.
  return charSetWith(node.value);
}

/**
 * `ClassAtomNoDash :: \ [lookahead = c]`
 * @spec B.1.2.8 https://tc39.es/ecma262/#sec-compiletocharset-annexb [4]
 */
export function CompileToCharSet_LoneBackslash(): CharSet {
  // 1. When `\c` starts no control escape, the backslash stands for itself.
  return charSetWith(REVERSE_SOLIDUS);
}

/**
 * Evaluates `a-z`, and gives a meaning to the likes of `\d-z`.
 * @spec B.1.2.8.1 https://tc39.es/ecma262/#sec-runtime-semantics-characterrangeorunion-abstract-operation
 */
function CharacterRangeOrUnion(
  regexpRecord: RegExpRecord,
  charSet: CharSet,
  otherSet: CharSet,
): CharSet {
  // 1. Only without `u` and `v` can an end of a range be more than one character.
  if (!HasEitherUnicodeFlag(regexpRecord)) {
    // 1.a. If an end is an escape such as `\d`, this is no range.
    if (soleCharacterOf(charSet) === undefined || soleCharacterOf(otherSet) === undefined) {
      // 1.a.i. The hyphen is then an ordinary character.
      const remainingSet = charSetWith(HYPHEN_MINUS);
      // 1.a.ii. Unite what stands on either side with the hyphen itself.
      return unionOfCharSets([charSet, otherSet, remainingSet]);
    }
  }
  // 2. Both ends are single characters, so this is a true range.
  return CharacterRange(charSet, otherSet);
}
