/**
 * CompileToCharSet for classes with the `v` flag. Where the text recurses along a list of operands
 * or strings, a loop takes its place, so that a long class needs no deep stack.
 */
import {
  type CharSet,
  charSetOfSequences,
  intersectCharSets,
  subtractCharSets,
  unionOfCharSets,
} from '../../../compiler/regexp/char-set.ts';
import type { RegExpRecord } from '../../../compiler/regexp/index.ts';
import type {
  Character,
  CharacterClass,
  CharacterClassEscape,
  ClassOperand,
  ClassRange,
  ClassString,
  ClassStrings,
} from '../../../compiler/regexp/parse-nodes.ts';
import {
  CharacterComplement,
  CharacterRange,
  MaybeSimpleCaseFolding,
} from './22.2.2.9-char-set-operations.ts';
import { CompileToCharSet } from './22.2.2.9-compile-to-char-set.ts';
import { CompileClassSetString } from './22.2.2.10-compile-class-set-string.ts';
import { BACKSPACE, charSetWith } from './char-sets.ts';

type NestedClass = CharacterClass | CharacterClassEscape;

export function compileClassSetExpression(
  node: CharacterClass,
  regexpRecord: RegExpRecord,
): CharSet {
  switch (node.operation) {
    case 'union':
      return CompileToCharSet_ClassUnion(node.operands, regexpRecord);
    case 'intersection':
      return compileChain(CompileToCharSet_ClassIntersection, node.operands, regexpRecord);
    case 'subtraction':
      return compileChain(CompileToCharSet_ClassSubtraction, node.operands, regexpRecord);
  }
}

function compileOperand(node: ClassOperand, regexpRecord: RegExpRecord): CharSet {
  switch (node.type) {
    case 'ClassRange':
      return CompileToCharSet_ClassSetRange(node, regexpRecord);
    case 'Character':
      return CompileToCharSet_CharacterOperand(node, regexpRecord);
    case 'ClassStrings':
      return CompileToCharSet_StringsOperand(node, regexpRecord);
    default:
      return CompileToCharSet_NestedClassOperand(node, regexpRecord);
  }
}

function compileNestedClass(node: NestedClass, regexpRecord: RegExpRecord): CharSet {
  if (node.type !== 'CharacterClass') return CompileToCharSet_NestedEscape(node, regexpRecord);
  if (node.negated) return CompileToCharSet_NegatedNestedClass(node, regexpRecord);
  return CompileToCharSet_NestedClass(node, regexpRecord);
}

export function compileClassSetCharacter(node: Character): CharSet {
  return node.text === '\\b'
    ? CompileToCharSet_Backspace()
    : CompileToCharSet_ClassSetCharacter(node);
}

/**
 * `ClassUnion :: ClassSetRange ClassUnion?` and
 * `ClassUnion :: ClassSetOperand ClassUnion?`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [19]
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [20]
 */
function CompileToCharSet_ClassUnion(
  operands: readonly ClassOperand[],
  regexpRecord: RegExpRecord,
): CharSet {
  const [first, ...rest] = operands;
  // 1. Work out the set for the first item of the class.
  const charSet = compileOperand(first, regexpRecord);
  // 2. More items follow the first one in the class.
  if (rest.length > 0) {
    // 2.a. Work out the set for each of the other items.
    const otherSets = rest.map((operand) => compileOperand(operand, regexpRecord));
    // 2.b. Unite the sets of all the items.
    return unionOfCharSets([charSet, ...otherSets]);
  }
  // 3. The only item is the whole class.
  return charSet;
}

/**
 * `ClassIntersection :: ClassSetOperand && ClassSetOperand` and
 * `ClassIntersection :: ClassIntersection && ClassSetOperand`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [21]
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [22]
 */
function CompileToCharSet_ClassIntersection(
  earlier: CharSet,
  operand: ClassOperand,
  regexpRecord: RegExpRecord,
): CharSet {
  // 1. Take the set before the `&&`, which is worked out already.
  const charSet = earlier;
  // 2. Work out the set after the `&&`.
  const otherSet = compileOperand(operand, regexpRecord);
  // 3. Keep only what is in both sets.
  return intersectCharSets(charSet, otherSet);
}

/**
 * `ClassSubtraction :: ClassSetOperand -- ClassSetOperand` and
 * `ClassSubtraction :: ClassSubtraction -- ClassSetOperand`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [23]
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [24]
 */
function CompileToCharSet_ClassSubtraction(
  earlier: CharSet,
  operand: ClassOperand,
  regexpRecord: RegExpRecord,
): CharSet {
  // 1. Take the set before the `--`, which is worked out already.
  const charSet = earlier;
  // 2. Work out the set after the `--`.
  const otherSet = compileOperand(operand, regexpRecord);
  // 3. Take what is in the second set out of the first.
  return subtractCharSets(charSet, otherSet);
}

/** Goes through a chain of `&&` or of `--` from the left, since it may be of any length. */
function compileChain(
  compileLink: typeof CompileToCharSet_ClassSubtraction,
  [first, ...others]: readonly ClassOperand[],
  regexpRecord: RegExpRecord,
): CharSet {
  let charSet = compileOperand(first, regexpRecord);
  for (const operand of others) charSet = compileLink(charSet, operand, regexpRecord);
  return charSet;
}

/**
 * `ClassSetRange :: ClassSetCharacter - ClassSetCharacter`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [25]
 */
function CompileToCharSet_ClassSetRange(node: ClassRange, regexpRecord: RegExpRecord): CharSet {
  // 1-2. Make a set of each end of the range.
  const charSet = compileClassSetCharacter(node.from as Character);
  const otherSet = compileClassSetCharacter(node.to as Character);
  // 3. Take all the characters from one end to the other, and only then fold case under `i`.
  return MaybeSimpleCaseFolding(regexpRecord, CharacterRange(charSet, otherSet));
}

/**
 * `ClassSetOperand :: ClassSetCharacter`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [26]
 */
function CompileToCharSet_CharacterOperand(node: Character, regexpRecord: RegExpRecord): CharSet {
  // 1. Make a set of the one character.
  const charSet = compileClassSetCharacter(node);
  // 2. Fold its case, if there is an `i` flag.
  return MaybeSimpleCaseFolding(regexpRecord, charSet);
}

/**
 * `ClassSetOperand :: ClassStringDisjunction`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [27]
 */
function CompileToCharSet_StringsOperand(node: ClassStrings, regexpRecord: RegExpRecord): CharSet {
  // 1. Make a set of the strings in `\q{…}`.
  const charSet = CompileToCharSet_ClassStringDisjunction(node);
  // 2. Fold their case, if there is an `i` flag.
  return MaybeSimpleCaseFolding(regexpRecord, charSet);
}

/**
 * `ClassSetOperand :: NestedClass`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [28]
 */
function CompileToCharSet_NestedClassOperand(
  node: NestedClass,
  regexpRecord: RegExpRecord,
): CharSet {
  // 1. Work out the set for an inner class or escape, which folds its own case.
  return compileNestedClass(node, regexpRecord);
}

/**
 * `NestedClass :: [ ClassContents ]`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [29]
 */
function CompileToCharSet_NestedClass(node: CharacterClass, regexpRecord: RegExpRecord): CharSet {
  // 1. Work out the set that is written between the inner brackets.
  return CompileToCharSet(node, regexpRecord);
}

/**
 * `NestedClass :: [^ ClassContents ]`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [30]
 */
function CompileToCharSet_NegatedNestedClass(
  node: CharacterClass,
  regexpRecord: RegExpRecord,
): CharSet {
  // 1. Work out the set that is written after the `^`.
  const charSet = CompileToCharSet(node, regexpRecord);
  // 2. The inner class stands for every other character.
  return CharacterComplement(regexpRecord, charSet);
}

/**
 * `NestedClass :: \ CharacterClassEscape`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [31]
 */
function CompileToCharSet_NestedEscape(
  node: CharacterClassEscape,
  regexpRecord: RegExpRecord,
): CharSet {
  // 1. An escape such as `\d` stands for the same set as it does outside a class.
  return CompileToCharSet(node, regexpRecord);
}

/**
 * `ClassStringDisjunction :: \q{ ClassStringDisjunctionContents }`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [32]
 */
function CompileToCharSet_ClassStringDisjunction({ strings }: ClassStrings): CharSet {
  // 1. Make a set of the string or strings between the braces.
  return strings.length === 1
    ? CompileToCharSet_OneString(strings[0])
    : CompileToCharSet_SeveralStrings(strings);
}

/**
 * `ClassStringDisjunctionContents :: ClassString`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [33]
 */
function CompileToCharSet_OneString(string: ClassString): CharSet {
  // 1. List the characters of the string.
  const s = CompileClassSetString(string);
  // 2. Make a set of just that string.
  return charSetOfSequences([s]);
}

/**
 * `ClassStringDisjunctionContents :: ClassString | ClassStringDisjunctionContents`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [34]
 */
function CompileToCharSet_SeveralStrings(strings: readonly ClassString[]): CharSet {
  const charSets: CharSet[] = [];
  for (const string of strings.slice(0, -1)) {
    // 1-2. Make a set of just the string before a `|`.
    const s = CompileClassSetString(string);
    charSets.push(charSetOfSequences([s]));
  }
  // 3. Make a set of the string after the last `|`.
  const otherSet = CompileToCharSet_OneString(strings.at(-1)!);
  // 4. Unite the sets of all the strings.
  return unionOfCharSets([...charSets, otherSet]);
}

/**
 * `ClassSetCharacter :: SourceCharacter but not ClassSetSyntaxCharacter` and
 * `ClassSetCharacter :: \ CharacterEscape` and
 * `ClassSetCharacter :: \ ClassSetReservedPunctuator`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [35]
 */
function CompileToCharSet_ClassSetCharacter(node: Character): CharSet {
  // 1-3. Make a set of just the character that is written or escaped.
  return charSetWith(node.value);
}

/**
 * `ClassSetCharacter :: \b`
 * @spec 22.2.2.9 https://tc39.es/ecma262/#sec-compiletocharset [36]
 */
function CompileToCharSet_Backspace(): CharSet {
  // 1. Inside a class, `\b` is the backspace character and not the edge of a word.
  return charSetWith(BACKSPACE);
}
