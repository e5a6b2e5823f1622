import { Assert } from '../../../abstract-ops/index.ts';
import { charSetOf, subtractCharSets } from '../../../compiler/regexp/char-set.ts';
import { HasEitherUnicodeFlag, type RegExpRecord } from '../../../compiler/regexp/index.ts';
import type {
  Atom,
  Backreference,
  CapturingGroup,
  Character,
  CharacterClass,
  CharacterClassEscape,
  Group,
} from '../../../compiler/regexp/parse-nodes.ts';
import {
  type CaptureRange,
  copyOf,
  type Direction,
  type Matcher,
  newContinuation,
} from './22.2.2.1-notation.ts';
import {
  CompileSubpattern,
  EmptyMatcher,
  MatchSequence,
  MatchTwoAlternatives,
} from './22.2.2.3-compile-subpattern.ts';
import { CharacterSetMatcher } from './22.2.2.7.1-character-set-matcher.ts';
import { BackreferenceMatcher } from './22.2.2.7.2-backreference-matcher.ts';
import { UpdateModifiers } from './22.2.2.7.4-update-modifiers.ts';
import { CompileCharacterClass } from './22.2.2.8-compile-character-class.ts';
import { AllCharacters } from './22.2.2.9-char-set-operations.ts';
import { CompileToCharSet } from './22.2.2.9-compile-to-char-set.ts';
import {
  CompileAtom_ExtendedPatternCharacter,
  CompileAtom_LoneBackslash,
} from './B.1.2-pattern-extensions.ts';
import {
  charSetWith,
  containsEmptyString,
  hasOnlySingleCharacters,
  LINE_TERMINATORS,
  stringsLongestFirst,
} from './char-sets.ts';
import { call } from './trampoline.ts';

export function CompileAtom(node: Atom, regexpRecord: RegExpRecord, direction: Direction): Matcher {
  switch (node.type) {
    case 'Character':
      if (node.text === '\\') return CompileAtom_LoneBackslash(regexpRecord, direction);
      if (node.text.startsWith('\\'))
        return CompileAtom_CharacterEscape(node, regexpRecord, direction);
      if (HasEitherUnicodeFlag(regexpRecord))
        return CompileAtom_PatternCharacter(node, regexpRecord, direction);
      return CompileAtom_ExtendedPatternCharacter(node, regexpRecord, direction);
    case 'Dot':
      return CompileAtom_Dot(regexpRecord, direction);
    case 'CharacterClass':
      return CompileAtom_CharacterClass(node, regexpRecord, direction);
    case 'CapturingGroup':
      return CompileAtom_CapturingGroup(node, regexpRecord, direction);
    case 'Group':
      if (node.removeModifiers === undefined)
        return CompileAtom_Group(node, regexpRecord, direction);
      return CompileAtom_GroupRemovingModifiers(node, regexpRecord, direction);
    case 'Backreference':
      if (node.isNamed) return CompileAtom_GroupName(node, regexpRecord, direction);
      return CompileAtom_DecimalEscape(node, regexpRecord, direction);
    case 'ClassEscape':
    case 'PropertyEscape':
      return CompileAtom_CharacterClassEscape(node, regexpRecord, direction);
  }
}

/**
 * `Atom :: PatternCharacter`
 * @spec 22.2.2.7 https://tc39.es/ecma262/#sec-compileatom [1]
 */
function CompileAtom_PatternCharacter(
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
 * `Atom :: .`
 * @spec 22.2.2.7 https://tc39.es/ecma262/#sec-compileatom [2]
 */
function CompileAtom_Dot(regexpRecord: RegExpRecord, direction: Direction): Matcher {
  // 1. Start from the set of all characters.
  let charSet = AllCharacters(regexpRecord);
  // 2. Without the `s` flag, a dot stays within its line.
  if (!regexpRecord.dotAll) {
    // 2.a. Take the four line terminators out of the set.
    charSet = subtractCharSets(charSet, LINE_TERMINATORS);
  }
  // 3. Make a Matcher for any one character of the set.
  return CharacterSetMatcher(regexpRecord, charSet, false, direction);
}

/**
 * `Atom :: CharacterClass`
 * @spec 22.2.2.7 https://tc39.es/ecma262/#sec-compileatom [3]
 */
function CompileAtom_CharacterClass(
  node: CharacterClass,
  regexpRecord: RegExpRecord,
  direction: Direction,
): Matcher {
  // 1-2. Work out the set that the class stands for.
  const cc = CompileCharacterClass(node, regexpRecord);
  const cs = cc.charSet;
  // 3. A class without strings, which only the `v` flag allows, matches one character.
  if (!regexpRecord.unicodeSets || hasOnlySingleCharacters(cs)) {
    return CharacterSetMatcher(regexpRecord, cs, cc.invert, direction);
  }
  Assert(!cc.invert);
  // 5. The set has strings in it, so it becomes a list of alternatives.
  const listOfMatchers: Matcher[] = [];
  // 6. Take its strings from the longest to the shortest, so that the longest match wins.
  for (const s of stringsLongestFirst(cs)) {
    // 6.a-6.b. Make a Matcher for the last character of the string.
    let m2 = CharacterSetMatcher(regexpRecord, charSetWith(s.at(-1)!), false, direction);
    // 6.c. Take the string's other characters from right to left.
    for (const c1 of s.slice(0, -1).reverse()) {
      // 6.c.i-6.c.iii. Put a Matcher for this character in front of those that follow it.
      const m1 = CharacterSetMatcher(regexpRecord, charSetWith(c1), false, direction);
      m2 = MatchSequence(m1, m2, direction);
    }
    // 6.d. The string is one alternative.
    listOfMatchers.push(m2);
  }
  // 7-8. The single characters together are the next alternative.
  const singles = charSetOf(cs.characters);
  listOfMatchers.push(CharacterSetMatcher(regexpRecord, singles, false, direction));
  // 9. If the set has the empty string, that is tried last.
  if (containsEmptyString(cs)) listOfMatchers.push(EmptyMatcher());
  // 10. Start from the last alternative.
  let m2 = listOfMatchers.at(-1)!;
  // 11. Take the other alternatives from last to first.
  for (const m1 of listOfMatchers.slice(0, -1).reverse()) {
    // 11.a. Have this alternative tried before those that follow it.
    m2 = MatchTwoAlternatives(m1, m2);
  }
  // 12. The joined alternatives match the class.
  return m2;
}

/**
 * `Atom :: ( GroupSpecifier? Disjunction )`
 * @spec 22.2.2.7 https://tc39.es/ecma262/#sec-compileatom [4]
 */
function CompileAtom_CapturingGroup(
  node: CapturingGroup,
  regexpRecord: RegExpRecord,
  direction: Direction,
): Matcher {
  // 1. Compile the body of the group.
  const m = CompileSubpattern(node.body, regexpRecord, direction);
  // 2. Parser: count the groups that open before this one.
  const parenIndex = node.number - 1;
  // 3. Make a Matcher that records what the body matches.
  return (x, c) => {
    // 3.c. Make the continuation for the end of the group.
    const d = newContinuation((y) => {
      // 3.c.ii. Copy the captures, since backtracking may need them as they are.
      const capability = copyOf(y.captures);
      // 3.c.iii-3.c.v. Take the positions at which the group was entered and left.
      const { input, endIndex: xe } = x;
      const ye = y.endIndex;
      let r: CaptureRange;
      // 3.c.vi. Going forward, the group was entered at its left end.
      if (direction === 'forward') {
        Assert(xe <= ye);
        // 3.c.vi.2. The capture runs from where the group was entered to where it was left.
        r = { startIndex: xe, endIndex: ye };
      } else {
        Assert(ye <= xe);
        // 3.c.vii.3. In a lookbehind, the capture starts where the group was left.
        r = { startIndex: ye, endIndex: xe };
      }
      // 3.c.viii-3.c.ix. Make a state that has the capture under the group's number.
      capability[parenIndex + 1] = r;
      const z = { input, endIndex: ye, captures: capability };
      // 3.c.x. Go on with what follows the group.
      return c(z);
    });
    // 3.d. Match the body of the group.
    return call(m, x, d);
  };
}

/**
 * `Atom :: (? RegularExpressionModifiers : Disjunction )`
 * @spec 22.2.2.7 https://tc39.es/ecma262/#sec-compileatom [5]
 */
function CompileAtom_Group(node: Group, regexpRecord: RegExpRecord, direction: Direction): Matcher {
  // 1-3. Turn on the flags that are written before the colon. A plain `(?:` has none.
  const modifiedRer = UpdateModifiers(regexpRecord, node.addModifiers, '');
  // 4. Compile the body of the group under those flags. It captures nothing.
  return CompileSubpattern(node.body, modifiedRer, direction);
}

/**
 * `Atom :: (? RegularExpressionModifiers - RegularExpressionModifiers : Disjunction )`
 * @spec 22.2.2.7 https://tc39.es/ecma262/#sec-compileatom [6]
 */
function CompileAtom_GroupRemovingModifiers(
  node: Group,
  regexpRecord: RegExpRecord,
  direction: Direction,
): Matcher {
  // 1-3. Turn on the flags that are written before the hyphen, and turn off those after it.
  const modifiedRer = UpdateModifiers(regexpRecord, node.addModifiers, node.removeModifiers!);
  // 4. Compile the body of the group under those flags. It captures nothing.
  return CompileSubpattern(node.body, modifiedRer, direction);
}

/**
 * `AtomEscape :: DecimalEscape`
 * @spec 22.2.2.7 https://tc39.es/ecma262/#sec-compileatom [7]
 */
function CompileAtom_DecimalEscape(
  node: Backreference,
  regexpRecord: RegExpRecord,
  direction: Direction,
): Matcher {
  // 1. Take the group number that follows the backslash.
  const [n] = node.groups;
  Assert(n <= regexpRecord.capturingGroupsCount);
  // 3. Make a Matcher for whatever that group will have captured.
  return BackreferenceMatcher(regexpRecord, [n], direction);
}

/**
 * `AtomEscape :: CharacterEscape`
 * @spec 22.2.2.7 https://tc39.es/ecma262/#sec-compileatom [8]
 */
function CompileAtom_CharacterEscape(
  node: Character,
  regexpRecord: RegExpRecord,
  direction: Direction,
): Matcher {
  // 1-3. Make a set of just the character that the escape stands for.
  const charSet = charSetWith(node.value);
  // 4. Make a Matcher for that character.
  return CharacterSetMatcher(regexpRecord, charSet, false, direction);
}

/**
 * `AtomEscape :: CharacterClassEscape`
 * @spec 22.2.2.7 https://tc39.es/ecma262/#sec-compileatom [9]
 */
function CompileAtom_CharacterClassEscape(
  node: CharacterClassEscape,
  regexpRecord: RegExpRecord,
  direction: Direction,
): Matcher {
  // 1. Work out the set that the escape stands for.
  const cs = CompileToCharSet(node, regexpRecord);
  // 2. Unless it names a property of strings, the escape matches one character.
  if (!regexpRecord.unicodeSets || hasOnlySingleCharacters(cs)) {
    return CharacterSetMatcher(regexpRecord, cs, false, direction);
  }
  // 3. The set has strings in it, so it becomes a list of alternatives.
  const listOfMatchers: Matcher[] = [];
  // 4. Take its strings from the longest to the shortest, so that the longest match wins.
  for (const s of stringsLongestFirst(cs)) {
    // 4.a-4.b. Make a Matcher for the last character of the string.
    let m2 = CharacterSetMatcher(regexpRecord, charSetWith(s.at(-1)!), false, direction);
    // 4.c. Take the string's other characters from right to left.
    for (const c1 of s.slice(0, -1).reverse()) {
      // 4.c.i-4.c.iii. Put a Matcher for this character in front of those that follow it.
      const m1 = CharacterSetMatcher(regexpRecord, charSetWith(c1), false, direction);
      m2 = MatchSequence(m1, m2, direction);
    }
    // 4.d. The string is one alternative.
    listOfMatchers.push(m2);
  }
  // 5-6. The single characters together are the next alternative.
  const singles = charSetOf(cs.characters);
  listOfMatchers.push(CharacterSetMatcher(regexpRecord, singles, false, direction));
  // 7. If the set has the empty string, that is tried last.
  if (containsEmptyString(cs)) listOfMatchers.push(EmptyMatcher());
  // 8. Start from the last alternative.
  let m2 = listOfMatchers.at(-1)!;
  // 9. Take the other alternatives from last to first.
  for (const m1 of listOfMatchers.slice(0, -1).reverse()) {
    // 9.a. Have this alternative tried before those that follow it.
    m2 = MatchTwoAlternatives(m1, m2);
  }
  // 10. The joined alternatives match the property.
  return m2;
}

/**
 * `AtomEscape :: k GroupName`
 * @spec 22.2.2.7 https://tc39.es/ecma262/#sec-compileatom [10]
 */
function CompileAtom_GroupName(
  node: Backreference,
  regexpRecord: RegExpRecord,
  direction: Direction,
): Matcher {
  // 1-3. Parser: list the numbers of the groups that have this name.
  const parenIndices = node.groups;
  // 4. Make a Matcher for whatever one of those groups will have captured.
  return BackreferenceMatcher(regexpRecord, parenIndices, direction);
}
