/**
 * CompileToCharSet for classes without the `v` flag. Its rules for escapes such as `\d`, and for
 * classes with that flag, are in the files beside this one.
 */
import { type CharSet, unionOfCharSets } from '../../../compiler/regexp/char-set.ts';
import { HasEitherUnicodeFlag, type RegExpRecord } from '../../../compiler/regexp/index.ts';
import type {
  Character,
  CharacterClass,
  CharacterClassEscape,
  ClassAtom,
  ClassOperand,
  ClassRange,
} from '../../../compiler/regexp/parse-nodes.ts';
import { CharacterRange } from './22.2.2.9-char-set-operations.ts';
import { compileCharacterClassEscape } from './22.2.2.9-class-escapes.ts';
import { compileClassSetExpression } from './22.2.2.9-class-set-expressions.ts';
import {
  CompileToCharSet_ClassControlLetter,
  CompileToCharSet_ExtendedRange,
  CompileToCharSet_LoneBackslash,
  isClassControlEscape,
} from './B.1.2-pattern-extensions.ts';
import { charSetWith, EMPTY_CHAR_SET, HYPHEN_MINUS } from './char-sets.ts';

/** The rules recurse once for each item of a class, so a class with more is taken in halves. */
const MOST_ITEMS_AT_ONCE = 32;

/** Of a class this takes only the ClassContents. A `^` is left to the caller. */
export function CompileToCharSet(
  node: CharacterClass | CharacterClassEscape,
  regexpRecord: RegExpRecord,
): CharSet {
  if (node.type !== 'CharacterClass') return compileCharacterClassEscape(node, regexpRecord);
  if (node.operands.length === 0) return CompileToCharSet_EmptyClassContents();
  if (regexpRecord.unicodeSets) return compileClassSetExpression(node, regexpRecord);
  return compileClassRanges(node.operands, regexpRecord);
}

export function compileClassRanges(
  items: readonly ClassOperand[],
  regexpRecord: RegExpRecord,
): CharSet {
  if (items.length === 0) return CompileToCharSet_EmptyClassContents();
  if (items.length > MOST_ITEMS_AT_ONCE) {
    const middle = items.length >>> 1;
    const halves = [items.slice(0, middle), items.slice(middle)];
    return unionOfCharSets(halves.map((half) => compileClassRanges(half, regexpRecord)));
  }
  const [first, ...rest] = items as readonly (ClassAtom | ClassRange)[];
  if (first.type === 'ClassRange') {
    if (HasEitherUnicodeFlag(regexpRecord))
      return CompileToCharSet_Range(first, rest, regexpRecord);
    return CompileToCharSet_ExtendedRange(first, rest, regexpRecord);
  }
  if (rest.length === 0) return compileClassAtom(first, regexpRecord);
  return CompileToCharSet_AtomAndRest(first, rest, regexpRecord);
}

export function compileClassAtom(node: ClassAtom, regexpRecord: RegExpRecord): CharSet {
  if (node.type !== 'Character') return compileCharacterClassEscape(node, regexpRecord);
  if (node.text === '-') return CompileToCharSet_Hyphen();
  if (node.text === '\\') return CompileToCharSet_LoneBackslash();
  if (isClassControlEscape(node)) return CompileToCharSet_ClassControlLetter(node);
  if (node.text.startsWith('\\')) return CompileToCharSet_ClassEscape(node);
  return CompileToCharSet_SourceCharacter(node);
}

/**
 * `ClassContents :: [empty]`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [1]
 */
function CompileToCharSet_EmptyClassContents(): CharSet {
  // 1. Where nothing is written, the set is empty.
  return EMPTY_CHAR_SET;
}

/**
 * `NonemptyClassRanges :: ClassAtom NonemptyClassRangesNoDash` and
 * `NonemptyClassRangesNoDash :: ClassAtomNoDash NonemptyClassRangesNoDash`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [2]
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [4]
 */
function CompileToCharSet_AtomAndRest(
  atom: ClassAtom,
  rest: readonly ClassOperand[],
  regexpRecord: RegExpRecord,
): CharSet {
  // 1. Make a set of the next character or escape in the class.
  const charSet = compileClassAtom(atom, regexpRecord);
  // 2. Work out the set for the rest of the class.
  const otherSet = compileClassRanges(rest, regexpRecord);
  // 3. Unite the two sets.
  return unionOfCharSets([charSet, otherSet]);
}

/**
 * `NonemptyClassRanges :: ClassAtom - ClassAtom ClassContents` and
 * `NonemptyClassRangesNoDash :: ClassAtomNoDash - ClassAtom ClassContents`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [3]
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [5]
 */
function CompileToCharSet_Range(
  range: ClassRange,
  rest: readonly ClassOperand[],
  regexpRecord: RegExpRecord,
): CharSet {
  // 1-2. Make a set of each end of the range.
  const charSet = compileClassAtom(range.from, regexpRecord);
  const otherSet = compileClassAtom(range.to, regexpRecord);
  // 3. Work out the set for the rest of the class.
  const remainingSet = compileClassRanges(rest, regexpRecord);
  // 4. Take all the characters from one end of the range to the other.
  const rangeSet = CharacterRange(charSet, otherSet);
  // 5. Unite the range with the rest of the class.
  return unionOfCharSets([rangeSet, remainingSet]);
}

/**
 * `ClassAtom :: -`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [6]
 */
function CompileToCharSet_Hyphen(): CharSet {
  // 1. A hyphen that joins no range stands for itself.
  return charSetWith(HYPHEN_MINUS);
}

/**
 * `ClassAtomNoDash :: SourceCharacter but not one of \ or ] or -`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [7]
 */
function CompileToCharSet_SourceCharacter(node: Character): CharSet {
  // 1. Make a set of just the character that is written.
  return charSetWith(node.value);
}

/**
 * `ClassEscape :: b` and
 * `ClassEscape :: -` and
 * `ClassEscape :: CharacterEscape`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [8]
 */
function CompileToCharSet_ClassEscape(node: Character): CharSet {
  // 1-3. Make a set of just the character that the escape stands for.
  return charSetWith(node.value);
}
