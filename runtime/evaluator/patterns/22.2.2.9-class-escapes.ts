/** CompileToCharSet for `\d`, `\s`, `\w`, `\p{…}` and their opposites. */
import { Assert } from '../../../abstract-ops/index.ts';
import { type CharSet, charSetOf, unionOfCharSets } from '../../../compiler/regexp/char-set.ts';
import type { RegExpRecord } from '../../../compiler/regexp/index.ts';
import type { CharacterClassEscape, PropertyEscape } from '../../../compiler/regexp/parse-nodes.ts';
import { codePointsWithValue, isEnumeratedProperty } from '../../../intl/unicode/properties.ts';
import {
  CharacterComplement,
  MaybeSimpleCaseFolding,
  UnicodeMatchProperty,
  UnicodeMatchPropertyValue,
  WordCharacters,
} from './22.2.2.9-char-set-operations.ts';
import {
  DIGITS,
  elementsWithProperty,
  hasOnlySingleCharacters,
  LINE_TERMINATORS,
  whiteSpace,
} from './char-sets.ts';

export function compileCharacterClassEscape(
  node: CharacterClassEscape,
  regexpRecord: RegExpRecord,
): CharSet {
  if (node.type === 'PropertyEscape') {
    if (node.negated) return CompileToCharSet_NotProperty(node, regexpRecord);
    return CompileToCharSet_Property(node, regexpRecord);
  }
  switch (node.letter) {
    case 'd':
      return node.negated ? CompileToCharSet_NotDigit(regexpRecord) : CompileToCharSet_Digit();
    case 's':
      return node.negated ? CompileToCharSet_NotSpace(regexpRecord) : CompileToCharSet_Space();
    case 'w':
      return node.negated
        ? CompileToCharSet_NotWord(regexpRecord)
        : CompileToCharSet_Word(regexpRecord);
  }
}

function compilePropertyExpression(
  { name, value }: PropertyEscape,
  regexpRecord: RegExpRecord,
): CharSet {
  if (name === undefined) return CompileToCharSet_LoneNameOrValue(value, regexpRecord);
  return CompileToCharSet_NameAndValue(name, value, regexpRecord);
}

/**
 * `CharacterClassEscape :: d`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [9]
 */
function CompileToCharSet_Digit(): CharSet {
  // 1. `\d` stands for the ASCII digits, and those of no other script.
  return DIGITS;
}

/**
 * `CharacterClassEscape :: D`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [10]
 */
function CompileToCharSet_NotDigit(regexpRecord: RegExpRecord): CharSet {
  // 1. Take the set of the ten digits.
  const charSet = CompileToCharSet_Digit();
  // 2. `\D` stands for every other character.
  return CharacterComplement(regexpRecord, charSet);
}

/**
 * `CharacterClassEscape :: s`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [11]
 */
function CompileToCharSet_Space(): CharSet {
  // 1. `\s` stands for what is white space or a line break in source text.
  return unionOfCharSets([whiteSpace(), LINE_TERMINATORS]);
}

/**
 * `CharacterClassEscape :: S`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [12]
 */
function CompileToCharSet_NotSpace(regexpRecord: RegExpRecord): CharSet {
  // 1. Take the set of white space and line breaks.
  const charSet = CompileToCharSet_Space();
  // 2. `\S` stands for every other character.
  return CharacterComplement(regexpRecord, charSet);
}

/**
 * `CharacterClassEscape :: w`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [13]
 */
function CompileToCharSet_Word(regexpRecord: RegExpRecord): CharSet {
  // 1. `\w` stands for the word characters, with their case folded under `v` and `i`.
  return MaybeSimpleCaseFolding(regexpRecord, WordCharacters(regexpRecord));
}

/**
 * `CharacterClassEscape :: W`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [14]
 */
function CompileToCharSet_NotWord(regexpRecord: RegExpRecord): CharSet {
  // 1. Take the set of word characters.
  const charSet = CompileToCharSet_Word(regexpRecord);
  // 2. `\W` stands for every other character.
  return CharacterComplement(regexpRecord, charSet);
}

/**
 * `CharacterClassEscape :: p{ UnicodePropertyValueExpression }`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [15]
 */
function CompileToCharSet_Property(node: PropertyEscape, regexpRecord: RegExpRecord): CharSet {
  // 1. `\p` stands for whatever has the property in the braces.
  return compilePropertyExpression(node, regexpRecord);
}

/**
 * `CharacterClassEscape :: P{ UnicodePropertyValueExpression }`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [16]
 */
function CompileToCharSet_NotProperty(node: PropertyEscape, regexpRecord: RegExpRecord): CharSet {
  // 1. Take the set of characters that have the property in the braces.
  const charSet = compilePropertyExpression(node, regexpRecord);
  Assert(hasOnlySingleCharacters(charSet));
  // 3. `\P` stands for every other character.
  return CharacterComplement(regexpRecord, charSet);
}

/**
 * `UnicodePropertyValueExpression :: UnicodePropertyName = UnicodePropertyValue`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [17]
 */
function CompileToCharSet_NameAndValue(
  ps: string,
  vs: string,
  regexpRecord: RegExpRecord,
): CharSet {
  // 1-2. Find the full name of the property before the `=`.
  const p = UnicodeMatchProperty(regexpRecord, ps);
  Assert(isEnumeratedProperty(p));
  // 4-5. Find the full name of the value after the `=`.
  const v = UnicodeMatchPropertyValue(p, vs)!;
  // 6. Look up the code points for which the property has that value.
  const charSet = charSetOf(codePointsWithValue(p, v)!);
  // 7. Fold their case, if the flags are `v` and `i`.
  return MaybeSimpleCaseFolding(regexpRecord, charSet);
}

/**
 * `UnicodePropertyValueExpression :: LoneUnicodePropertyNameOrValue`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [18]
 */
function CompileToCharSet_LoneNameOrValue(s: string, regexpRecord: RegExpRecord): CharSet {
  // 1. Take the name in the braces, and see if a general category has it.
  const category = UnicodeMatchPropertyValue('General_Category', s);
  // 2. A general category, such as `Lu`, needs no `gc=` before it.
  if (category !== undefined) {
    // 2.a. Look up the category. Like browsers, and unlike the text, fold it under `v` and `i`.
    const charSet = charSetOf(codePointsWithValue('General_Category', category)!);
    return MaybeSimpleCaseFolding(regexpRecord, charSet);
  }
  // 3. Any other name is of a property that is true or false: find its full name.
  const p = UnicodeMatchProperty(regexpRecord, s);
  // 5. Look up the characters, or the strings, that have the property.
  const charSet = elementsWithProperty(p);
  // 6. Fold their case, if the flags are `v` and `i`.
  return MaybeSimpleCaseFolding(regexpRecord, charSet);
}
