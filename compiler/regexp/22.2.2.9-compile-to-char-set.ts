import { simpleCaseFold, simpleCaseFoldings } from '../../intl/unicode/case-mapping.ts';
import {
  difference,
  rangeSet,
  setOf,
  union,
  type CodePointSet,
} from '../../intl/unicode/code-point-set.ts';
import { spaceSeparators } from '../../intl/unicode/identifiers.ts';
import {
  codePointsWithProperty,
  codePointsWithValue,
  sequencesWithProperty,
  type EnumeratedProperty,
} from '../../intl/unicode/properties.ts';
import { lazily } from '../../intl/unicode/table-format.ts';
import type { RegExpRecord } from './22.2.2-pattern-semantics.ts';
import { CharacterRangeOrUnion } from './B.1.2.8-compile-to-char-set.ts';
import { closeOverCase } from './case-closure.ts';
import {
  charSetOf,
  charSetOfSequences,
  intersectCharSets,
  subtractCharSets,
  unionOfCharSets,
  type CharSet,
} from './char-set.ts';
import type { ClassOperand } from './parse-nodes.ts';

export const LINE_TERMINATORS: CodePointSet = [0x0a, 0x0b, 0x0d, 0x0e, 0x2028, 0x202a];
const DIGITS: CodePointSet = [0x30, 0x3a];
const ASCII_WORD_CHARACTERS: CodePointSet = [0x30, 0x3a, 0x41, 0x5b, 0x5f, 0x60, 0x61, 0x7b];

/** What `\s` matches: the language's white space and line terminators. */
export const whiteSpace = lazily(() =>
  union(union(setOf([0x09, 0x0b, 0x0c, 0xfeff]), spaceSeparators()), LINE_TERMINATORS),
);

const changedByFolding = lazily(() => setOf(simpleCaseFoldings().keys()));

/**
 * Evaluates a class, or a part of one, to the set it stands for.
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset
 * @spec 22.2.2.10 https://tc39.es/ecma262/#sec-compileclasssetstring
 * @spec B.1.2.8 https://tc39.es/ecma262/#sec-compiletocharset-annexb
 * @compiled
 */
export function CompileToCharSet(node: ClassOperand, regexpRecord: RegExpRecord): CharSet {
  const fold = (charSet: CharSet): CharSet => MaybeSimpleCaseFolding(regexpRecord, charSet);
  const negateIf = (negated: boolean, charSet: CharSet): CharSet =>
    negated ? CharacterComplement(regexpRecord, charSet) : charSet;

  switch (node.type) {
    case 'Character':
      return fold(charSetOf(rangeSet(node.value, node.value)));
    case 'ClassRange': {
      // Only the finished range is folded, not its ends.
      const exact = { ...regexpRecord, ignoreCase: false };
      const from = CompileToCharSet(node.from, exact);
      const to = CompileToCharSet(node.to, exact);
      return fold(CharacterRangeOrUnion(regexpRecord, from, to));
    }
    case 'ClassStrings':
      return fold(
        charSetOfSequences(node.strings.map((string) => string.map(({ value }) => value))),
      );
    case 'ClassEscape':
      if (node.letter === 'w') return negateIf(node.negated, fold(WordCharacters(regexpRecord)));
      return negateIf(node.negated, charSetOf(node.letter === 'd' ? DIGITS : whiteSpace()));
    case 'PropertyEscape':
      // The specification omits the folding for a lone category, which would make `\P{Lu}` differ
      // from `\P{gc=Lu}` under `vi`. Like browsers, we fold both.
      return negateIf(node.negated, fold(lookUpProperty(node.name, node.value) as CharSet));
    case 'CharacterClass': {
      const operands = node.operands.map((operand) => CompileToCharSet(operand, regexpRecord));
      if (node.operation === 'union') return negateIf(node.negated, unionOfCharSets(operands));
      const operation = node.operation === 'intersection' ? intersectCharSets : subtractCharSets;
      return negateIf(node.negated, operands.reduce(operation));
    }
  }
}

/** What `\p{name=value}` or `\p{value}` stands for, or undefined if there is no such property. */
export function lookUpProperty(name: string | undefined, value: string): CharSet | undefined {
  const property = UnicodeMatchProperty(name ?? 'General_Category');
  if (property === undefined) return undefined;
  const withValue = UnicodeMatchPropertyValue(property, value);
  if (withValue !== undefined) return charSetOf(withValue);
  if (name !== undefined) return undefined;
  const withProperty = codePointsWithProperty(value);
  if (withProperty !== undefined) return charSetOf(withProperty);
  const sequences = sequencesWithProperty(value);
  return sequences && charSetOfSequences(sequences);
}

/**
 * The characters from one to another.
 * @spec 22.2.2.9.1 https://tc39.es/ecma262/#sec-runtime-semantics-characterrange-abstract-operation
 * @compiled
 */
export function CharacterRange(charSet: CharSet, otherSet: CharSet): CharSet {
  // Each set has one member.
  const [i] = charSet.characters;
  const [j] = otherSet.characters;
  return charSetOf(rangeSet(i, j));
}

/**
 * Whether the pattern works on code points and not on code units. Every tier uses this.
 * @spec 22.2.2.9.2 https://tc39.es/ecma262/#sec-runtime-semantics-haseitherunicodeflag-abstract-operation
 */
export function HasEitherUnicodeFlag(
  regexpRecord: Pick<RegExpRecord, 'unicode' | 'unicodeSets'>,
): boolean {
  // 1. Either `u` or `v` makes the pattern work on code points.
  if (regexpRecord.unicode || regexpRecord.unicodeSets) return true;
  // 2. With neither flag, it works on code units.
  return false;
}

/**
 * The characters that `\w` matches and that `\b` looks for.
 * @spec 22.2.2.9.3 https://tc39.es/ecma262/#sec-wordcharacters
 * @compiled
 */
export function WordCharacters(regexpRecord: RegExpRecord): CharSet {
  const basicWordChars = ASCII_WORD_CHARACTERS;
  // Case folding brings in two more: the long s and the Kelvin sign.
  const folds = regexpRecord.ignoreCase && HasEitherUnicodeFlag(regexpRecord);
  return charSetOf(folds ? closeOverCase(basicWordChars, true) : basicWordChars);
}

/**
 * The set that complements are taken in.
 * @spec 22.2.2.9.4 https://tc39.es/ecma262/#sec-allcharacters
 * @compiled
 */
export function AllCharacters(regexpRecord: RegExpRecord): CharSet {
  // With `vi`, every set holds folded characters only.
  if (regexpRecord.unicodeSets && regexpRecord.ignoreCase) {
    return charSetOf(difference(rangeSet(0, 0x10ffff), changedByFolding()));
  }
  if (HasEitherUnicodeFlag(regexpRecord)) return charSetOf(rangeSet(0, 0x10ffff));
  return charSetOf(rangeSet(0, 0xffff));
}

/**
 * Folds the case of a set under `vi`, so that set operations see all cases of a letter as one.
 * @spec 22.2.2.9.5 https://tc39.es/ecma262/#sec-maybesimplecasefolding
 * @compiled
 */
function MaybeSimpleCaseFolding(regexpRecord: RegExpRecord, charSet: CharSet): CharSet {
  if (!regexpRecord.unicodeSets || !regexpRecord.ignoreCase) return charSet;
  // Strings are folded one by one. Of all the cases of a character, one is its folding.
  const strings = [...charSet.strings.values()].map((string) => string.map(simpleCaseFold));
  const characters = difference(closeOverCase(charSet.characters, true), changedByFolding());
  return { characters, strings: charSetOfSequences(strings).strings };
}

/**
 * The characters that a set lacks.
 * @spec 22.2.2.9.6 https://tc39.es/ecma262/#sec-charactercomplement
 * @compiled
 */
export function CharacterComplement(regexpRecord: RegExpRecord, complement: CharSet): CharSet {
  const charSet = AllCharacters(regexpRecord);
  // Early errors have ruled out strings.
  return subtractCharSets(charSet, complement);
}

/**
 * Resolves the name before the `=` of a property escape. The tables hold the aliases of the rest.
 * @spec 22.2.2.9.7 https://tc39.es/ecma262/#sec-runtime-semantics-unicodematchproperty-p
 * @compiled
 */
export function UnicodeMatchProperty(p: string): EnumeratedProperty | undefined {
  if (p === 'General_Category' || p === 'gc') return 'General_Category';
  if (p === 'Script' || p === 'sc') return 'Script';
  if (p === 'Script_Extensions' || p === 'scx') return 'Script_Extensions';
  return undefined;
}

/**
 * Resolves a value or its alias, straight to the code points that have it.
 * @spec 22.2.2.9.8 https://tc39.es/ecma262/#sec-runtime-semantics-unicodematchpropertyvalue-p-v
 * @compiled
 */
function UnicodeMatchPropertyValue(p: EnumeratedProperty, v: string): CodePointSet | undefined {
  return codePointsWithValue(p, v);
}
