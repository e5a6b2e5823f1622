/** The pattern grammar from the top down to atoms, with the extensions of Annex B. */
import { chargeForBigIntParsing, KeyMap } from '../../abstract-ops/index.ts';
import type { Rule } from '../early-errors.ts';
import { parseCharacterClass } from './22.2.1-character-classes.ts';
import {
  parseCharacterClassEscape,
  parseCharacterEscape,
  parseGroupName,
} from './22.2.1-escapes.ts';
import type {
  Alternative,
  Assertion,
  Atom,
  Backreference,
  Disjunction,
  Pattern,
  Quantifier,
  Term,
} from './parse-nodes.ts';
import { isDecimalDigit, isOneOf, type PatternReader } from './pattern-reader.ts';

const LOOKAROUNDS = [
  { opening: '(?=', behind: false, negated: false },
  { opening: '(?!', behind: false, negated: true },
  { opening: '(?<=', behind: true, negated: false },
  { opening: '(?<!', behind: true, negated: true },
];

/** A disjunction that is still being read, by how many groups had opened at two points. */
interface OpenDisjunction {
  readonly groupsBefore: number;
  groupsBeforeAlternative: number;
}

/** A recursive-descent parser for one pattern. It throws a PatternError at the first fault. */
export class PatternParser {
  private groupsSoFar = 0;
  private readonly groupsByName = new KeyMap<string, number[]>();
  private readonly namedReferences: { name: string; node: Backreference }[] = [];
  private readonly openDisjunctions: OpenDisjunction[] = [];

  /** The meaning of `\7` depends on groups that may come later, so their total is given. */
  constructor(
    private readonly reader: PatternReader,
    private readonly capturingGroupsCount: number,
  ) {}

  /**
   * Reads the whole pattern. Each early error is raised where its production is read.
   * @spec 22.2.1 https://tc39.es/ecma262/#sec-patterns
   * @spec 22.2.1.1 https://tc39.es/ecma262/#sec-patterns-static-semantics-early-errors
   * @spec B.1.2 https://tc39.es/ecma262/#sec-regular-expressions-patterns
   * @spec B.1.2.1 https://tc39.es/ecma262/#sec-patterns-static-semantics-early-errors-annexb
   * @compiled
   */
  parsePattern(): Pattern {
    const disjunction = this.parseDisjunction();
    if (!this.reader.atEnd()) this.reader.fail("unmatched ')'");
    for (const { name, node } of this.namedReferences) {
      node.groups = this.GroupSpecifiersThatMatch(name);
      if (node.groups.length === 0)
        this.reader.fail(`no group is named '${name}'`, '22.2.1.1 rule 9');
    }
    return { disjunction, capturingGroupsCount: this.groupsSoFar, groupsByName: this.groupsByName };
  }

  private parseDisjunction(): Disjunction {
    const open = { groupsBefore: this.groupsSoFar, groupsBeforeAlternative: this.groupsSoFar };
    this.openDisjunctions.push(open);
    const alternatives: Alternative[] = [];
    do {
      open.groupsBeforeAlternative = this.groupsSoFar;
      const terms: Term[] = [];
      while (!this.reader.atEnd() && !isOneOf('|)', this.reader.peek())) {
        terms.push(this.parseTerm());
      }
      alternatives.push(terms);
    } while (this.reader.eat('|'));
    this.openDisjunctions.pop();
    return alternatives;
  }

  /**
   * Reads an assertion or atom with its quantifier, and notes which groups that repeats.
   * @spec 22.2.1.3 https://tc39.es/ecma262/#sec-countleftcapturingparensbefore
   * @spec 22.2.1.2 https://tc39.es/ecma262/#sec-countleftcapturingparenswithin
   * @spec B.1.2.2 https://tc39.es/ecma262/#sec-countleftcapturingparens-annexb
   * @compiled
   */
  private parseTerm(): Term {
    const parenIndex = this.groupsSoFar;
    const assertion = this.parseAssertion();
    if (assertion !== undefined) {
      const isLookahead = assertion.type === 'Lookaround' && !assertion.behind;
      if (!isLookahead || this.reader.unicodeMode) return assertion;
    }
    const atom = assertion ?? this.parseAtom();
    const quantifier = this.parseQuantifier(true);
    if (quantifier === undefined) return atom;
    const parenCount = this.groupsSoFar - parenIndex;
    return { type: 'Quantified', atom, quantifier, parenIndex, parenCount };
  }

  private parseAssertion(): Assertion | undefined {
    const { reader } = this;
    if (!isOneOf('^$\\(', reader.peek())) return undefined;
    if (reader.eat('^')) return { type: 'Anchor', edge: 'start' };
    if (reader.eat('$')) return { type: 'Anchor', edge: 'end' };
    if (reader.eat('\\b')) return { type: 'WordBoundary', negated: false };
    if (reader.eat('\\B')) return { type: 'WordBoundary', negated: true };
    for (const { opening, behind, negated } of LOOKAROUNDS) {
      if (reader.eat(opening)) {
        return { type: 'Lookaround', behind, negated, body: this.parseGroupBody() };
      }
    }
    return undefined;
  }

  /**
   * Reads a quantifier, if one comes next, straight into its record.
   * @spec 22.2.1 https://tc39.es/ecma262/#sec-patterns
   * @spec 22.2.2.5 https://tc39.es/ecma262/#sec-compilequantifier
   * @spec 22.2.2.6 https://tc39.es/ecma262/#sec-compilequantifierprefix
   * @compiled
   */
  private parseQuantifier(hasAtom: boolean): Quantifier | undefined {
    const { reader } = this;
    const quantifier = (prefix: Quantifier['prefix'], min: number, max: number): Quantifier => ({
      prefix,
      min,
      max,
      greedy: !reader.eat('?'),
    });
    if (reader.eat('*')) return quantifier('*', 0, Infinity);
    if (reader.eat('+')) return quantifier('+', 1, Infinity);
    if (reader.eat('?')) return quantifier('?', 0, 1);

    const start = reader.position;
    if (!reader.eat('{')) return undefined;
    const min = reader.readWhile(isDecimalDigit);
    const hasComma = reader.eat(',');
    const max = hasComma ? reader.readWhile(isDecimalDigit) : min;
    if (min === '' || !reader.eat('}')) {
      if (reader.unicodeMode) reader.fail('incomplete quantifier');
      // Annex B: the brace is an ordinary character.
      reader.position = start;
      return undefined;
    }
    if (max === '') return quantifier('{n,}', Number(min), Infinity);
    chargeForBigIntParsing(min + max);
    if (BigInt(min) > BigInt(max)) {
      const rule = hasAtom ? '22.2.1.1 rule 3' : this.strayQuantifierRule('{');
      reader.fail('numbers out of order in {} quantifier', rule);
    }
    return quantifier(hasComma ? '{n,m}' : '{n}', Number(min), Number(max));
  }

  private parseAtom(): Atom {
    const { reader } = this;
    if (reader.eat('.')) return { type: 'Dot' };
    if (reader.eat('\\')) return this.parseAtomEscape();
    if (reader.eat('[')) return parseCharacterClass(reader);
    if (reader.eat('(')) return this.parseGroup();
    const next = reader.peek();
    if (isOneOf('*+?{', next) && this.parseQuantifier(false) !== undefined) {
      reader.fail('nothing to repeat', this.strayQuantifierRule(next));
    }
    if (reader.unicodeMode && isOneOf(']}', next)) reader.fail(`unmatched '${next}'`);
    return reader.characterSince(reader.position, reader.readCharacter());
  }

  /** The grammar has no place for a quantifier without an atom, except that Annex B reads `{1}` in order to refuse it. */
  private strayQuantifierRule(opening: string): Rule | undefined {
    return opening === '{' && !this.reader.unicodeMode ? 'B.1.2.1 rule 1' : undefined;
  }

  private parseGroup(): Atom {
    const { reader } = this;
    if (reader.eat('?<')) this.declareGroupName(parseGroupName(reader));
    else if (reader.eat('?')) return this.parseNonCapturingGroup();
    // No error names 22.2.1.1 rule 1: no string is long enough for 2 ** 32 - 1 groups.
    const number = ++this.groupsSoFar;
    return { type: 'CapturingGroup', number, body: this.parseGroupBody() };
  }

  private parseNonCapturingGroup(): Atom {
    const { reader } = this;
    const isModifier = (character: string): boolean => isOneOf('ims', character);
    const addModifiers = reader.readWhile(isModifier);
    const removeModifiers = reader.eat('-') ? reader.readWhile(isModifier) : undefined;
    reader.expect(':', 'invalid group');
    checkModifiers(reader, addModifiers, removeModifiers);
    return { type: 'Group', addModifiers, removeModifiers, body: this.parseGroupBody() };
  }

  private parseGroupBody(): Disjunction {
    this.reader.enterNesting();
    const body = this.parseDisjunction();
    this.reader.expect(')', 'unterminated group');
    this.reader.leaveNesting();
    return body;
  }

  private declareGroupName(name: string): void {
    const groups = this.GroupSpecifiersThatMatch(name);
    // The earlier namesakes exclude each other, so excluding the last of them excludes them all.
    if (groups.length > 0 && this.MightBothParticipate(groups[groups.length - 1])) {
      this.reader.fail(`duplicate group name '${name}'`, '22.2.1.1 rule 2');
    }
    groups.push(this.groupsSoFar + 1);
    this.groupsByName.set(name, groups);
  }

  /**
   * Whether an earlier group can take part in the same match as the group being read.
   * @spec 22.2.1.4 https://tc39.es/ecma262/#sec-mightbothparticipate
   */
  private MightBothParticipate(earlierGroup: number): boolean {
    const hasItInFinishedAlternative = (open: OpenDisjunction): boolean =>
      open.groupsBefore < earlierGroup && earlierGroup <= open.groupsBeforeAlternative;
    // 2. Groups in different alternatives of one disjunction exclude each other.
    if (this.openDisjunctions.some(hasItInFinishedAlternative)) return false;
    // 3. Any other two can both match.
    return true;
  }

  /**
   * Reads what follows a backslash outside a class.
   * @spec 22.2.1.5 https://tc39.es/ecma262/#sec-patterns-static-semantics-capturing-group-number
   * @compiled
   */
  private parseAtomEscape(): Atom {
    const { reader } = this;
    if (isDecimalDigit(reader.peek()) && !reader.at('0')) {
      const digits = reader.readWhile(isDecimalDigit);
      if (Number(digits) <= this.capturingGroupsCount) {
        return { type: 'Backreference', isNamed: false, groups: [Number(digits)] };
      }
      if (reader.unicodeMode)
        reader.fail(`there is no group ${digits} to refer to`, '22.2.1.1 rule 10');
      // Annex B: read the digits again, as an octal or identity escape.
      reader.position -= digits.length;
    }
    if (reader.namedCaptureGroups && reader.eat('k')) {
      reader.expect('<', '\\k must be followed by a group name in angle brackets');
      const node: Backreference = { type: 'Backreference', isNamed: true, groups: [] };
      this.namedReferences.push({ name: parseGroupName(reader), node });
      return node;
    }
    const backslash = reader.position - 1;
    const classEscape = parseCharacterClassEscape(reader);
    return classEscape ?? reader.characterSince(backslash, parseCharacterEscape(reader, false));
  }

  /**
   * The numbers of the groups read so far that bear a name.
   * @spec 22.2.1.9 https://tc39.es/ecma262/#sec-groupspecifiersthatmatch
   */
  private GroupSpecifiersThatMatch(name: string): number[] {
    // 1-4. Parser: each group was filed under its name as it was read.
    // 5. Give the groups filed under this name.
    return this.groupsByName.get(name) ?? [];
  }
}

/** Checks the letters of `(?add:…)` or `(?add-remove:…)`. */
function checkModifiers(reader: PatternReader, add: string, remove: string | undefined): void {
  const repeated = 'repeated modifier in a group';
  if (remove === undefined) {
    if (hasRepeat(add)) reader.fail(repeated, '22.2.1.1 rule 4');
    return;
  }
  if (add === '' && remove === '') reader.fail('(?-:…) names no modifier', '22.2.1.1 rule 5');
  if (hasRepeat(add)) reader.fail(repeated, '22.2.1.1 rule 6');
  if (hasRepeat(remove)) reader.fail(repeated, '22.2.1.1 rule 7');
  if (hasRepeat(add + remove)) reader.fail(repeated, '22.2.1.1 rule 8');
}

function hasRepeat(letters: string): boolean {
  return letters.length > 1 && new Set(letters).size < letters.length;
}
