import { simpleCaseFold, toUppercase } from '../../intl/unicode/case-mapping.ts';
import { difference, rangeSet, type CodePointSet } from '../../intl/unicode/code-point-set.ts';
import {
  CompileSubpattern,
  EmptyMatcher,
  MatchSequence,
  MatchTwoAlternatives,
  type RegExpRecord,
} from './22.2.2-pattern-semantics.ts';
import { CompileCharacterClass } from './22.2.2.8-compile-character-class.ts';
import {
  AllCharacters,
  CompileToCharSet,
  HasEitherUnicodeFlag,
  LINE_TERMINATORS,
} from './22.2.2.9-compile-to-char-set.ts';
import { closeOverCase } from './case-closure.ts';
import type { CharSet } from './char-set.ts';
import type { Direction, Matcher } from './matchers.ts';
import type { Atom } from './parse-nodes.ts';

/**
 * Compiles a character, class, group or backreference.
 * @spec 22.2.2.7 https://tc39.es/ecma262/#sec-compileatom
 * @spec B.1.2.7 https://tc39.es/ecma262/#sec-compileatom-annexb
 * @compiled
 */
export function CompileAtom(atom: Atom, regexpRecord: RegExpRecord, direction: Direction): Matcher {
  switch (atom.type) {
    case 'Character':
      return CharacterSetMatcher(regexpRecord, rangeSet(atom.value, atom.value), false, direction);
    case 'Dot': {
      const all = AllCharacters(regexpRecord).characters;
      const characters = regexpRecord.dotAll ? all : difference(all, LINE_TERMINATORS);
      return CharacterSetMatcher(regexpRecord, characters, false, direction);
    }
    case 'CharacterClass': {
      const { charSet, invert } = CompileCharacterClass(atom, regexpRecord);
      return matchLongestElement(regexpRecord, charSet, invert, direction);
    }
    case 'CapturingGroup': {
      const body = CompileSubpattern(atom.body, regexpRecord, direction);
      return { type: 'capture', group: atom.number, direction, body };
    }
    case 'Group': {
      const modified = UpdateModifiers(regexpRecord, atom.addModifiers, atom.removeModifiers ?? '');
      return CompileSubpattern(atom.body, modified, direction);
    }
    case 'Backreference':
      return BackreferenceMatcher(regexpRecord, atom.groups, direction);
    case 'ClassEscape':
    case 'PropertyEscape': {
      const charSet = CompileToCharSet(atom, regexpRecord);
      return matchLongestElement(regexpRecord, charSet, false, direction);
    }
  }
}

/** Tries the strings of a set from the longest down, then its characters, then the empty string. */
function matchLongestElement(
  regexpRecord: RegExpRecord,
  charSet: CharSet,
  invert: boolean,
  direction: Direction,
): Matcher {
  const matchCharacter = (character: number): Matcher =>
    CharacterSetMatcher(regexpRecord, rangeSet(character, character), false, direction);
  const listOfMatchers = [...charSet.strings.values()]
    .filter((string) => string.length > 1)
    .sort((a, b) => b.length - a.length)
    .map((string) => MatchSequence(string.map(matchCharacter), direction));
  listOfMatchers.push(CharacterSetMatcher(regexpRecord, charSet.characters, invert, direction));
  if (charSet.strings.has('')) listOfMatchers.push(EmptyMatcher());
  return MatchTwoAlternatives(listOfMatchers);
}

/**
 * Matches one character. Case and inversion are settled now, leaving a test of membership.
 * @spec 22.2.2.7.1 https://tc39.es/ecma262/#sec-runtime-semantics-charactersetmatcher-abstract-operation
 * @compiled
 */
function CharacterSetMatcher(
  regexpRecord: RegExpRecord,
  characters: CodePointSet,
  invert: boolean,
  direction: Direction,
): Matcher {
  const unicode = HasEitherUnicodeFlag(regexpRecord);
  // Every character that would be found.
  const found = regexpRecord.ignoreCase ? closeOverCase(characters, unicode) : characters;
  // Inverting comes after, so `/[^a]/i` rejects `A` too.
  const set = invert ? difference(AllCharacters(regexpRecord).characters, found) : found;
  return { type: 'character', set, direction };
}

/**
 * Matches again what one of the groups has captured.
 * @spec 22.2.2.7.2 https://tc39.es/ecma262/#sec-backreference-matcher
 * @compiled
 */
function BackreferenceMatcher(
  regexpRecord: RegExpRecord,
  ns: readonly number[],
  direction: Direction,
): Matcher {
  return { type: 'backreference', groups: ns, ignoreCase: regexpRecord.ignoreCase, direction };
}

/**
 * The form in which a character is compared. Every tier uses this.
 * @spec 22.2.2.7.3 https://tc39.es/ecma262/#sec-runtime-semantics-canonicalize-ch
 */
export function Canonicalize(
  regexpRecord: Pick<RegExpRecord, 'ignoreCase' | 'unicode' | 'unicodeSets'>,
  char: number,
): number {
  // 1. Under `i` with `u` or `v`, characters are compared by Unicode's case folding.
  if (HasEitherUnicodeFlag(regexpRecord) && regexpRecord.ignoreCase) {
    // 1.a-1.b. Tables: case folding gives the one code point that stands for all the cases of this character.
    return simpleCaseFold(char);
  }
  // 2. Without the `i` flag, a character is compared as it is.
  if (!regexpRecord.ignoreCase) return char;
  // 4-6. Under `i` without `u` or `v`, convert the character to upper case.
  const uString = toUppercase(String.fromCharCode(char));
  // 7. Keep a character whose upper case is longer, so that `ß` does not become `SS`.
  if (uString.length !== 1) return char;
  // 8. Take the one code unit of the upper case.
  const codeUnit = uString.charCodeAt(0);
  // 9. Keep a character that would turn into ASCII, so that `ſ` does not match `s`.
  if (char >= 128 && codeUnit < 128) return char;
  // 10. The character is compared in upper case.
  return codeUnit;
}

/**
 * The flags in force inside `(?add-remove:…)`.
 * @spec 22.2.2.7.4 https://tc39.es/ecma262/#sec-updatemodifiers
 * @compiled
 */
function UpdateModifiers(regexpRecord: RegExpRecord, add: string, remove: string): RegExpRecord {
  const modified = { ...regexpRecord };
  if (remove.includes('i')) modified.ignoreCase = false;
  else if (add.includes('i')) modified.ignoreCase = true;
  if (remove.includes('m')) modified.multiline = false;
  else if (add.includes('m')) modified.multiline = true;
  if (remove.includes('s')) modified.dotAll = false;
  else if (add.includes('s')) modified.dotAll = true;
  return modified;
}
