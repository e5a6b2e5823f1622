/** The parts of the pattern grammar that follow a backslash, and group names. */
import {
  CodePointsToString,
  isLeadingSurrogate,
  isTrailingSurrogate,
  UTF16SurrogatePairToCodePoint,
} from '../../intl/unicode/11.1-source-text.ts';
import { isIdContinue, isIdStart } from '../../intl/unicode/identifiers.ts';
import type { Rule } from '../early-errors.ts';
import { lookUpProperty, UnicodeMatchProperty } from './22.2.2.9-compile-to-char-set.ts';
import type { CharacterClassEscape, PropertyEscape } from './parse-nodes.ts';
import {
  isAsciiLetter,
  isDecimalDigit,
  isHexDigit,
  isOctalDigit,
  isOneOf,
  type PatternReader,
} from './pattern-reader.ts';

export const SYNTAX_CHARACTERS = '^$\\.*+?()[]{}|';

/** The letters of the control escapes, in the order of their values from U+0009 on. */
export const CONTROL_ESCAPES = 'tnvfr';
export const FIRST_CONTROL_ESCAPE = 0x09;

const BACKSLASH = 0x5c;
const DOLLAR_SIGN = 0x24;
const LOW_LINE = 0x5f;

/**
 * Reads a CharacterEscape, after its backslash, and gives the character it stands for.
 * @spec 22.2.1.7 https://tc39.es/ecma262/#sec-patterns-static-semantics-character-value
 * @spec B.1.2.4 https://tc39.es/ecma262/#sec-patterns-static-semantics-character-value-annexb
 * @compiled
 */
export function parseCharacterEscape(reader: PatternReader, inClass: boolean): number {
  if (reader.atEnd()) reader.fail('\\ at end of pattern');
  const letter = reader.peek();
  if (isOneOf(CONTROL_ESCAPES, letter)) {
    reader.position++;
    return FIRST_CONTROL_ESCAPE + CONTROL_ESCAPES.indexOf(letter);
  }
  if (letter === 'c') return parseControlLetter(reader, inClass);
  if (letter === '0' && !isDecimalDigit(reader.peek(1))) {
    reader.position++;
    return 0;
  }
  if (letter === 'x' || letter === 'u') {
    const start = reader.position++;
    const value =
      letter === 'x' ? parseHexDigits(reader, 2) : parseUnicodeEscape(reader, reader.unicodeMode);
    if (value !== undefined) return value;
    reader.position = start;
  }
  if (!reader.unicodeMode && isOctalDigit(letter)) {
    // A legacy octal escape takes as many digits as keep it below 256.
    return Number.parseInt(reader.readWhile(isOctalDigit, letter <= '3' ? 3 : 2), 8);
  }
  const isIdentityEscape = reader.unicodeMode
    ? isOneOf(SYNTAX_CHARACTERS, letter) || letter === '/'
    : letter !== 'k' || !reader.namedCaptureGroups;
  const character = reader.readCharacter();
  if (!isIdentityEscape) reader.fail(`invalid escape \\${CodePointsToString([character])}`);
  return character;
}

function parseControlLetter(reader: PatternReader, inClass: boolean): number {
  const letter = reader.peek(1);
  const isClassControlLetter = isDecimalDigit(letter) || letter === '_';
  if (isAsciiLetter(letter) || (inClass && !reader.unicodeMode && isClassControlLetter)) {
    reader.position += 2;
    return letter.charCodeAt(0) % 32;
  }
  if (reader.unicodeMode) reader.fail('\\c must be followed by a letter');
  // Annex B: the backslash stands for itself, and the `c` is left to be read next.
  return BACKSLASH;
}

function parseHexDigits(reader: PatternReader, count: number): number | undefined {
  const digits = reader.readWhile(isHexDigit, count);
  return digits.length === count ? Number.parseInt(digits, 16) : undefined;
}

/** Reads what follows `\u`. If that is malformed, the position is left anywhere within it. */
function parseUnicodeEscape(reader: PatternReader, unicodeMode: boolean): number | undefined {
  if (unicodeMode && reader.eat('{')) {
    const codePoint = Number.parseInt(reader.readWhile(isHexDigit), 16);
    return codePoint <= 0x10ffff && reader.eat('}') ? codePoint : undefined;
  }
  const lead = parseHexDigits(reader, 4);
  if (lead === undefined || !unicodeMode || !isLeadingSurrogate(lead)) return lead;
  const afterLead = reader.position;
  const trail = reader.eat('\\u') ? parseHexDigits(reader, 4) : undefined;
  if (trail !== undefined && isTrailingSurrogate(trail)) {
    return UTF16SurrogatePairToCodePoint(lead, trail);
  }
  reader.position = afterLead;
  return lead;
}

/** Reads `\d`, `\p{…}` or one of their kin, after the backslash, if that is what comes next. */
export function parseCharacterClassEscape(reader: PatternReader): CharacterClassEscape | undefined {
  const written = reader.peek();
  if (!isOneOf(reader.unicodeMode ? 'dswpDSWP' : 'dswDSW', written)) return undefined;
  reader.position++;
  const letter = written.toLowerCase() as 'd' | 's' | 'w' | 'p';
  const negated = letter !== written;
  if (letter === 'p') return parsePropertyEscape(reader, negated);
  return { type: 'ClassEscape', letter, negated };
}

function isPropertyCharacter(character: string): boolean {
  return isAsciiLetter(character) || isDecimalDigit(character) || character === '_';
}

function parsePropertyEscape(reader: PatternReader, negated: boolean): PropertyEscape {
  const malformed = 'a property escape is written \\p{Name} or \\p{Name=Value}';
  reader.expect('{', malformed);
  const first = reader.readWhile(isPropertyCharacter);
  const name = reader.eat('=') ? first : undefined;
  const value = name === undefined ? first : reader.readWhile(isPropertyCharacter);
  reader.expect('}', malformed);

  const written = name === undefined ? value : `${name}=${value}`;
  const charSet =
    lookUpProperty(name, value) ??
    reader.fail(`unknown property '${written}'`, unknownPropertyRule(name, value));
  if (charSet.strings.size > 0) {
    if (!reader.unicodeSetsMode)
      reader.fail(`the property of strings ${value} needs the v flag`, '22.2.1.1 rule 22');
    if (negated)
      reader.fail(`the property of strings ${value} cannot be negated`, '22.2.1.1 rule 23');
  }
  return { type: 'PropertyEscape', negated, name, value };
}

function unknownPropertyRule(name: string | undefined, value: string): Rule | undefined {
  // The grammar itself has no empty name or value, and no digit in a name.
  if (value === '') return undefined;
  if (name === undefined) return '22.2.1.1 rule 21';
  if (name === '' || [...name].some(isDecimalDigit)) return undefined;
  return UnicodeMatchProperty(name) === undefined ? '22.2.1.1 rule 19' : '22.2.1.1 rule 20';
}

/**
 * Reads a GroupName, after its `<`, and gives the name with its escapes resolved.
 * @spec 22.2.1.10 https://tc39.es/ecma262/#sec-static-semantics-capturinggroupname
 * @spec 22.2.1.11 https://tc39.es/ecma262/#sec-regexpidentifiercodepoints
 * @compiled
 */
export function parseGroupName(reader: PatternReader): string {
  const codePoints: number[] = [];
  do {
    if (reader.atEnd()) reader.fail('unterminated group name');
    const start = reader.position;
    const isFirst = codePoints.length === 0;
    const codePoint = parseIdentifierCodePoint(reader);
    const isAllowed =
      codePoint === DOLLAR_SIGN ||
      codePoint === LOW_LINE ||
      (isFirst ? isIdStart(codePoint) : isIdContinue(codePoint));
    if (!isAllowed)
      reader.fail('a group name must be an identifier', groupNameRule(reader, start, isFirst));
    codePoints.push(codePoint);
  } while (!reader.eat('>'));
  return CodePointsToString(codePoints);
}

/** The rule against the code point that was just read from `start`. One that is written plainly breaks the grammar. */
function groupNameRule(reader: PatternReader, start: number, isFirst: boolean): Rule | undefined {
  if (reader.text.startsWith('\\u', start))
    return isFirst ? '22.2.1.1 rule 15' : '22.2.1.1 rule 17';
  const isSurrogatePair = !reader.unicodeMode && reader.position === start + 2;
  if (isSurrogatePair) return isFirst ? '22.2.1.1 rule 16' : '22.2.1.1 rule 18';
  return undefined;
}

/**
 * Reads one code point of a group name. Names are read in Unicode mode whatever the flags.
 * @spec 22.2.1.12 https://tc39.es/ecma262/#sec-regexpidentifiercodepoint
 * @compiled
 */
function parseIdentifierCodePoint(reader: PatternReader): number {
  if (!reader.eat('\\u')) return reader.readCodePoint();
  return parseUnicodeEscape(reader, true) ?? reader.fail('invalid escape \\u in a group name');
}
