import { Assert } from '../../../abstract-ops/index.ts';
import type { CharSet } from '../../../compiler/regexp/char-set.ts';
import { Canonicalize, type RegExpRecord } from '../../../compiler/regexp/index.ts';
import { type Direction, FAILURE, type Matcher } from './22.2.2.1-notation.ts';
import { charactersMappedTo, contains, hasOnlySingleCharacters } from './char-sets.ts';

/**
 * Matches one character against a set. Every character that a pattern names is consumed here.
 * @spec 22.2.2.7.1 https://tc39.es/ecma262/#sec-runtime-semantics-charactersetmatcher-abstract-operation
 */
export function CharacterSetMatcher(
  regexpRecord: RegExpRecord,
  charSet: CharSet,
  invert: boolean,
  direction: Direction,
): Matcher {
  // 1. With the `v` flag, negation and strings have been dealt with before this.
  if (regexpRecord.unicodeSets) {
    Assert(!invert);
    Assert(hasOnlySingleCharacters(charSet));
  }
  // 2. Make a Matcher that consumes one character.
  return (x, c) => {
    // 2.c-2.d. Take the input and the current position.
    const { input, endIndex } = x;
    let f: number;
    // 2.e. Going forward, the new position is one character on.
    if (direction === 'forward') f = endIndex + 1;
    // 2.f. In a lookbehind, the new position is one character back.
    else f = endIndex - 1;
    // 2.g. Take the input's length in characters.
    const inputLength = input.length;
    // 2.h. Fail if the input has no character left on that side.
    if (f < 0 || f > inputLength) return FAILURE;
    // 2.i-2.j. Read the character between the two positions.
    const char = input.at(Math.min(endIndex, f));
    // 2.k. Put it in the form in which characters are compared, which matters under `i`.
    const cc = Canonicalize(regexpRecord, char);
    let found = false;
    // 2.l. The set has a character of the same form.
    if (hasMemberWithForm(regexpRecord, charSet, cc)) found = true;
    // 2.m. Fail if the character has to be in the set and is not.
    if (!invert && !found) return FAILURE;
    // 2.n. Fail if the class is negated and the character is in its set.
    if (invert && found) return FAILURE;
    // 2.o-2.p. The character matches: move past it.
    const y = { input, endIndex: f, captures: x.captures };
    // 2.q. Go on with the rest of the pattern.
    return c(y);
  };
}

/** A set may have a million members. Only `cc` and its other cases can have the form `cc`. */
function hasMemberWithForm(regexpRecord: RegExpRecord, charSet: CharSet, cc: number): boolean {
  const candidates = regexpRecord.ignoreCase ? [cc, ...charactersMappedTo(cc)] : [cc];
  return candidates.some((a) => contains(charSet, a) && Canonicalize(regexpRecord, a) === cc);
}
