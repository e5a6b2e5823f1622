import {
  chargeBytes,
  chargeForScanning,
  isUnhashed,
  Size,
  watchClock,
} from '../../abstract-ops/index.ts';
import { isIdContinue, isIdStart } from '../../intl/unicode/identifiers.ts';
import { scanUnicodeEscape } from './12.9-literals.ts';
import { Char, isDecimalDigit, lowerLetter } from './characters.ts';
import { fail, type Lexer } from './lexer.ts';
import { Token, WORDS } from './tokens.ts';

const LONGEST_WORD = 'instanceof'.length;

/** The compiler's tables of names may compare a very long one with every other such name. */
function chargeForName(lexer: Lexer, name: string): void {
  if (isUnhashed(name)) chargeForScanning(name.length * lexer.unhashedNames++);
}

function isAsciiIdentifierStart(code: number): boolean {
  const letter = lowerLetter(code);
  return (
    (letter >= Char.LowerA && letter <= Char.LowerZ) ||
    code === Char.Underscore ||
    code === Char.Dollar
  );
}

export function isIdentifierStart(codePoint: number): boolean {
  return codePoint > Char.LastAscii ? isIdStart(codePoint) : isAsciiIdentifierStart(codePoint);
}

export function isIdentifierPart(codePoint: number): boolean {
  if (codePoint <= Char.LastAscii)
    return isAsciiIdentifierStart(codePoint) || isDecimalDigit(codePoint);
  return isIdContinue(codePoint);
}

/**
 * Scans a name, and tells keywords from identifiers.
 * @spec 12.7 https://tc39.es/ecma262/#sec-names-and-keywords
 * @spec 12.7.2 https://tc39.es/ecma262/#sec-keywords-and-reserved-words
 * @compiled
 */
export function scanName(lexer: Lexer): void {
  const { text, start } = lexer;
  let end = start;
  for (; end < text.length; end++) {
    watchClock(end);
    const code = text.charCodeAt(end);
    if (isAsciiIdentifierStart(code) || isDecimalDigit(code)) continue;
    if (code !== Char.Backslash && code <= Char.LastAscii) break;
    // Rare: start again, code point by code point.
    lexer.value = scanIdentifierName(lexer, start);
    const isEscaped = lexer.value.length !== lexer.end - start;
    lexer.token = isEscaped ? Token.EscapedName : kindOfName(lexer.value);
    return;
  }
  lexer.end = end;
  lexer.value = text.slice(start, end);
  chargeForName(lexer, lexer.value);
  lexer.token = kindOfName(lexer.value);
}

function kindOfName(name: string): Token {
  if (name.length === 1 || name.length > LONGEST_WORD) return Token.Identifier;
  return WORDS.get(name) ?? Token.Identifier;
}

/** Scans `#name`. The token's value leaves out the `#`. */
export function scanPrivateIdentifier(lexer: Lexer): void {
  lexer.token = Token.PrivateIdentifier;
  lexer.value = scanIdentifierName(lexer, lexer.start + 1);
  if (lexer.value === '') fail(lexer, lexer.start, "Expected a name after '#'");
}

/**
 * Decodes the name at `start`, which may be empty, and leaves the lexer at its end.
 * @spec 12.7.1 https://tc39.es/ecma262/#sec-identifier-names
 * @spec 12.7.1.1 https://tc39.es/ecma262/#sec-identifier-names-static-semantics-early-errors
 * @spec 12.7.1.2 https://tc39.es/ecma262/#sec-identifiercodepoints
 * @spec 12.7.1.3 https://tc39.es/ecma262/#sec-identifiercodepoint
 * @compiled
 */
function scanIdentifierName(lexer: Lexer, start: number): string {
  const { text } = lexer;
  let name = '';
  lexer.end = start;
  while (lexer.end < text.length) {
    chargeBytes(Size.String);
    const offset = lexer.end;
    const isAllowed = offset === start ? isIdentifierStart : isIdentifierPart;
    let codePoint = text.codePointAt(offset)!;
    if (codePoint === Char.Backslash) {
      codePoint =
        text.charCodeAt(offset + 1) === Char.LowerU ? scanUnicodeEscape(lexer, offset) : -1;
      if (codePoint < 0) fail(lexer, offset, 'Invalid Unicode escape sequence');
      if (!isAllowed(codePoint))
        fail(
          lexer,
          offset,
          'This escape stands for a character that is not allowed in a name',
          offset === start ? '12.7.1.1 rule 1' : '12.7.1.1 rule 2',
        );
    } else if (isAllowed(codePoint)) {
      lexer.end += codePoint > 0xffff ? 2 : 1;
    } else {
      break;
    }
    name += String.fromCodePoint(codePoint);
  }
  chargeForName(lexer, name);
  return name;
}
