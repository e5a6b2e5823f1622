/** The grammar of `[…]`: plain ranges, or set expressions under the `v` flag. */
import { parseCharacterClassEscape, parseCharacterEscape } from './22.2.1-escapes.ts';
import { lookUpProperty } from './22.2.2.9-compile-to-char-set.ts';
import type { Character, CharacterClass, ClassAtom, ClassOperand } from './parse-nodes.ts';
import { isOneOf, type PatternReader } from './pattern-reader.ts';

const CLASS_SET_SYNTAX_CHARACTERS = '()[]{}/-\\|';
const CLASS_SET_RESERVED_PUNCTUATORS = '&-!#%,:;<=>@`~';
/** Each of these is reserved when written twice in a row. */
const CLASS_SET_DOUBLE_PUNCTUATORS = '&!#$%*+,.:;<=>?@^`~';

const BACKSPACE = 0x08;
const UNTERMINATED = 'unterminated character class';
const OUT_OF_ORDER = 'range out of order in character class';

type ClassContents = Pick<CharacterClass, 'operation' | 'operands'>;

/** Reads a CharacterClass or NestedClass, after its `[`. */
export function parseCharacterClass(reader: PatternReader, isNested = false): CharacterClass {
  reader.enterNesting();
  const negated = reader.eat('^');
  const { operation, operands } = reader.unicodeSetsMode
    ? parseClassSetExpression(reader)
    : parseClassRanges(reader);
  reader.leaveNesting();
  if (
    negated &&
    MayContainStrings({ type: 'CharacterClass', negated: false, operation, operands })
  ) {
    reader.fail(
      'a negated class cannot contain strings',
      isNested ? '22.2.1.1 rule 25' : '22.2.1.1 rule 24',
    );
  }
  return { type: 'CharacterClass', negated, operation, operands };
}

function parseClassRanges(reader: PatternReader): ClassContents {
  const operands: ClassOperand[] = [];
  while (!reader.eat(']')) {
    const atom = parseClassAtom(reader);
    const isRange = !reader.at('-]') && reader.eat('-');
    operands.push(isRange ? parseRangeEnd(reader, atom, operands.at(-1)) : atom);
  }
  return { operation: 'union', operands };
}

function parseClassAtom(reader: PatternReader): ClassAtom {
  if (reader.atEnd()) reader.fail(UNTERMINATED);
  const start = reader.position;
  const character = (value: number): Character => reader.characterSince(start, value);
  if (reader.eat('\\b')) return character(BACKSPACE);
  if (!reader.eat('\\') || reader.at('-')) return character(reader.readCharacter());
  return parseCharacterClassEscape(reader) ?? character(parseCharacterEscape(reader, true));
}

/**
 * Reads a range from after its hyphen. The grammar has one production for a range that follows a lone atom and one for
 * any other, and each has its own rules.
 */
function parseRangeEnd(
  reader: PatternReader,
  from: ClassAtom,
  previous: ClassOperand | undefined,
): ClassOperand {
  const to = parseClassAtom(reader);
  const followsAtom = previous !== undefined && previous.type !== 'ClassRange';
  if (IsCharacterClass(from) || IsCharacterClass(to)) {
    // Annex B lets `[\d-x]` pass outside Unicode mode, as a class with a hyphen in it.
    // No error names B.1.2.1 rule 2 or B.1.2.1 rule 4: they only confine these two rules to Unicode mode.
    if (reader.unicodeMode)
      reader.fail(
        'a class escape cannot be the end of a range',
        followsAtom ? '22.2.1.1 rule 13' : '22.2.1.1 rule 11',
      );
  } else if (from.value > to.value) {
    if (reader.unicodeMode)
      reader.fail(OUT_OF_ORDER, followsAtom ? '22.2.1.1 rule 14' : '22.2.1.1 rule 12');
    // Any other pattern is read by the grammar of Annex B, which states the rules again.
    reader.fail(OUT_OF_ORDER, followsAtom ? 'B.1.2.1 rule 5' : 'B.1.2.1 rule 3');
  }
  return { type: 'ClassRange', from, to };
}

function parseClassSetExpression(reader: PatternReader): ClassContents {
  if (reader.eat(']')) return { operation: 'union', operands: [] };
  const operands = [parseClassSetRangeOrOperand(reader)];
  const operator = ['&&', '--'].find((text) => reader.at(text));
  if (operator === undefined) {
    while (!reader.eat(']')) operands.push(parseClassSetRangeOrOperand(reader));
    return { operation: 'union', operands };
  }
  const mixed = `an operand of ${operator} must be one character, escape or nested class`;
  if (operands[0].type === 'ClassRange') reader.fail(mixed);
  while (!reader.eat(']')) {
    reader.expect(operator, reader.atEnd() ? UNTERMINATED : mixed);
    if (operator === '&&' && reader.at('&')) reader.fail('&&& is reserved in a character class');
    operands.push(parseClassSetOperand(reader));
  }
  return { operation: operator === '&&' ? 'intersection' : 'subtraction', operands };
}

function parseClassSetRangeOrOperand(reader: PatternReader): ClassOperand {
  const operand = parseClassSetOperand(reader);
  if (operand.type !== 'Character' || reader.at('--') || !reader.eat('-')) return operand;
  const to = parseClassSetCharacter(reader);
  if (operand.value > to.value) reader.fail(OUT_OF_ORDER, '22.2.1.1 rule 26');
  return { type: 'ClassRange', from: operand, to };
}

function parseClassSetOperand(reader: PatternReader): ClassOperand {
  if (reader.eat('[')) return parseCharacterClass(reader, true);
  if (reader.eat('\\q{')) return parseClassStringDisjunction(reader);
  if (reader.eat('\\')) {
    const escape = parseCharacterClassEscape(reader);
    if (escape !== undefined) return escape;
    reader.position--;
  }
  return parseClassSetCharacter(reader);
}

function parseClassStringDisjunction(reader: PatternReader): ClassOperand {
  const strings: Character[][] = [[]];
  while (!reader.eat('}')) {
    if (reader.eat('|')) strings.push([]);
    else strings[strings.length - 1].push(parseClassSetCharacter(reader));
  }
  return { type: 'ClassStrings', strings };
}

function parseClassSetCharacter(reader: PatternReader): Character {
  return reader.characterSince(reader.position, parseClassSetCharacterValue(reader));
}

function parseClassSetCharacterValue(reader: PatternReader): number {
  if (reader.atEnd()) reader.fail(UNTERMINATED);
  if (reader.eat('\\b')) return BACKSPACE;
  if (reader.eat('\\')) {
    if (isOneOf(CLASS_SET_RESERVED_PUNCTUATORS, reader.peek())) return reader.readCharacter();
    return parseCharacterEscape(reader, true);
  }
  const next = reader.peek();
  if (isOneOf(CLASS_SET_SYNTAX_CHARACTERS, next)) {
    reader.fail(`${next} must be escaped here in a character class with the v flag`);
  }
  if (isOneOf(CLASS_SET_DOUBLE_PUNCTUATORS, next) && reader.peek(1) === next) {
    reader.fail(`${next}${next} is not allowed here in a character class with the v flag`);
  }
  return reader.readCharacter();
}

/**
 * Whether an atom of a class stands for a set, and not for one character.
 * @spec 22.2.1.6 https://tc39.es/ecma262/#sec-patterns-static-semantics-is-character-class
 * @spec B.1.2.3 https://tc39.es/ecma262/#sec-patterns-static-semantics-is-character-class-annexb
 * @compiled
 */
function IsCharacterClass(atom: ClassAtom): atom is Exclude<ClassAtom, Character> {
  return atom.type !== 'Character';
}

/**
 * Whether, going by its syntax alone, a class could hold something other than single characters.
 * @spec 22.2.1.8 https://tc39.es/ecma262/#sec-static-semantics-maycontainstrings
 * @compiled
 */
function MayContainStrings(node: ClassOperand): boolean {
  switch (node.type) {
    case 'PropertyEscape':
      return lookUpProperty(node.name, node.value)?.strings.size !== 0;
    case 'ClassStrings':
      return node.strings.some((string) => string.length !== 1);
    case 'CharacterClass':
      if (node.negated) return false;
      if (node.operation === 'union') return node.operands.some(MayContainStrings);
      if (node.operation === 'intersection') return node.operands.every(MayContainStrings);
      return MayContainStrings(node.operands[0]);
    default:
      return false;
  }
}
