/** The abstract operations under CompileToCharSet. The pattern compiler has versions of its own. */
import { Assert } from '../../../abstract-ops/index.ts';
import {
  type CharSet,
  charSetOf,
  charSetOfSequences,
  subtractCharSets,
  unionOfCharSets,
} from '../../../compiler/regexp/char-set.ts';
import {
  Canonicalize,
  HasEitherUnicodeFlag,
  type RegExpRecord,
} from '../../../compiler/regexp/index.ts';
import { simpleCaseFold } from '../../../intl/unicode/case-mapping.ts';
import { rangeSet, setOf } from '../../../intl/unicode/code-point-set.ts';
import {
  canonicalPropertyName,
  canonicalPropertyValue,
  type EnumeratedProperty,
  isPropertyOfStrings,
} from '../../../intl/unicode/properties.ts';
import {
  ALL_CODE_POINTS,
  ALL_CODE_UNITS,
  ASCII_WORD_CHARACTERS,
  changedByFolding,
  contains,
  elementsOf,
  mappedToWordCharacters,
  soleCharacterOf,
} from './char-sets.ts';

/**
 * The characters from one to another.
 * @spec 22.2.2.9.1 https://tc39.es/ecma262/#sec-runtime-semantics-characterrange-abstract-operation
 */
export function CharacterRange(charSet: CharSet, otherSet: CharSet): CharSet {
  // 2-5. Take the numbers of the characters at the two ends.
  const i = soleCharacterOf(charSet);
  const j = soleCharacterOf(otherSet);
  Assert(i !== undefined && j !== undefined && i <= j);
  // 7. The range has both ends, and every character whose number lies between them.
  return charSetOf(rangeSet(i, j));
}

/**
 * The characters that `\w` matches and that `\b` looks for.
 * @spec 22.2.2.9.3 https://tc39.es/ecma262/#sec-wordcharacters
 */
export function WordCharacters(regexpRecord: RegExpRecord): CharSet {
  // 1. Start from the ASCII letters, the digits and `_`.
  const basicWordChars = ASCII_WORD_CHARACTERS;
  // 2. Find others that compare equal to one of them, as `ſ` and the Kelvin sign do under `ui`.
  const extraWordChars = mappedToWordCharacters().filter((c) =>
    contains(basicWordChars, Canonicalize(regexpRecord, c)),
  );
  Assert(
    extraWordChars.length === 0 || (HasEitherUnicodeFlag(regexpRecord) && regexpRecord.ignoreCase),
  );
  // 4. Both kinds are word characters.
  return unionOfCharSets([basicWordChars, charSetOf(setOf(extraWordChars))]);
}

/**
 * The set that complements are taken in.
 * @spec 22.2.2.9.4 https://tc39.es/ecma262/#sec-allcharacters
 */
export function AllCharacters(regexpRecord: RegExpRecord): CharSet {
  // 1. Under `v` and `i`, sets hold only characters whose case has been folded.
  if (regexpRecord.unicodeSets && regexpRecord.ignoreCase) {
    // 1.a. Take every code point that case folding leaves as it is.
    return subtractCharSets(ALL_CODE_POINTS, changedByFolding());
  }
  // 2. With `u` or `v`, a character is a code point.
  if (HasEitherUnicodeFlag(regexpRecord)) {
    // 2.a. Take every code point, up to U+10FFFF.
    return ALL_CODE_POINTS;
  }
  // 3. Without `u` or `v`, a character is a code unit: take all 65,536.
  return ALL_CODE_UNITS;
}

/**
 * Folds the case of a set under `v` and `i`, so that set operations see all cases of a letter as one.
 * @spec 22.2.2.9.5 https://tc39.es/ecma262/#sec-maybesimplecasefolding
 */
export function MaybeSimpleCaseFolding(regexpRecord: RegExpRecord, charSet: CharSet): CharSet {
  // 1. Unless the flags have both `v` and `i`, the set stays as it is.
  if (!regexpRecord.unicodeSets || !regexpRecord.ignoreCase) return charSet;
  // 2. Start a new set. The characters that folding does not change go into it all at once.
  const unchanged = subtractCharSets(charSetOf(charSet.characters), changedByFolding());
  const folded: number[][] = [];
  // 3. Take each string of the set, and each character that folding changes.
  for (const s of elementsOf(subtractCharSets(charSet, unchanged))) {
    // 3.a. Start its folded form.
    const t: number[] = [];
    // 3.b. Take its code points in order.
    for (const codePoint of s) {
      // 3.b.i. Replace the code point by the one that stands for all its cases.
      t.push(simpleCaseFold(codePoint));
    }
    // 3.c. Add the folded form to the new set.
    folded.push(t);
  }
  // 4. Elements that differed only in case are now one element.
  return unionOfCharSets([unchanged, charSetOfSequences(folded)]);
}

/**
 * The characters that a set lacks.
 * @spec 22.2.2.9.6 https://tc39.es/ecma262/#sec-charactercomplement
 */
export function CharacterComplement(regexpRecord: RegExpRecord, complement: CharSet): CharSet {
  // 1. Start from all the characters that there are under these flags.
  const charSet = AllCharacters(regexpRecord);
  // 2. Take out those of the given set.
  return subtractCharSets(charSet, complement);
}

/**
 * The full name of a Unicode property. The parser has refused names that are not known.
 * @spec 22.2.2.9.7 https://tc39.es/ecma262/#sec-runtime-semantics-unicodematchproperty-p
 */
export function UnicodeMatchProperty(regexpRecord: RegExpRecord, p: string): string {
  // 1. With the `v` flag, the name may be that of a property of strings, such as `RGI_Emoji`.
  if (regexpRecord.unicodeSets && isPropertyOfStrings(p)) {
    // 1.a. A property of strings has no other name.
    return p;
  }
  // 3-4. Replace a short name by the full one, as `sc` by `Script`.
  return canonicalPropertyName(p)!;
}

/**
 * The full name of a property's value. The text asserts that there is such a value, yet also asks
 * this whether a lone name is a general category. The answer for one that is not is undefined.
 * @spec 22.2.2.9.8 https://tc39.es/ecma262/#sec-runtime-semantics-unicodematchpropertyvalue-p-v
 */
export function UnicodeMatchPropertyValue(p: EnumeratedProperty, v: string): string | undefined {
  // 3-4. Replace a short name by the full one, as `Lu` by `Uppercase_Letter`.
  return canonicalPropertyValue(p, v);
}
