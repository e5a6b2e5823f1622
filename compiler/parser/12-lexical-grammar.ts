import { chargeBytes, chargeSteps, Size, watchClock } from '../../abstract-ops/index.ts';
import { isSpaceSeparator } from '../../intl/unicode/identifiers.ts';
import { isIdentifierStart, scanName, scanPrivateIdentifier } from './12.7-names-and-keywords.ts';
import { scanNumber, scanString } from './12.9-literals.ts';
import { Char, isDecimalDigit, isLineTerminator } from './characters.ts';
import { fail, type Lexer } from './lexer.ts';
import { Token } from './tokens.ts';

/**
 * Moves to the next token.
 * @spec 12 https://tc39.es/ecma262/#sec-ecmascript-language-lexical-grammar
 * @spec 12.6 https://tc39.es/ecma262/#sec-tokens
 * @compiled
 */
export function nextToken(lexer: Lexer): void {
  chargeSteps(1);
  chargeBytes(Size.Token);
  const { text } = lexer;
  lexer.previousEnd = lexer.end;
  const start = skipTrivia(lexer);
  lexer.start = start;
  if (start >= text.length) return setToken(lexer, Token.EndOfInput, '');

  const code = text.charCodeAt(start);
  if (code >= Char.LowerA && code <= Char.LowerZ) return scanName(lexer);
  if (isDecimalDigit(code)) return scanNumber(lexer);
  switch (code) {
    case Char.LeftParen:
      return setToken(lexer, Token.LeftParen, '(');
    case Char.RightParen:
      return setToken(lexer, Token.RightParen, ')');
    case Char.LeftBrace:
      return setToken(lexer, Token.LeftBrace, '{');
    case Char.RightBrace:
      return setToken(lexer, Token.RightBrace, '}');
    case Char.LeftBracket:
      return setToken(lexer, Token.LeftBracket, '[');
    case Char.RightBracket:
      return setToken(lexer, Token.RightBracket, ']');
    case Char.Comma:
      return setToken(lexer, Token.Comma, ',');
    case Char.Semicolon:
      return setToken(lexer, Token.Semicolon, ';');
    case Char.Colon:
      return setToken(lexer, Token.Colon, ':');
    case Char.Backtick:
      return setToken(lexer, Token.Backtick, '`');
    case Char.Dot:
      if (isDecimalDigit(text.charCodeAt(start + 1))) return scanNumber(lexer);
      if (text.charCodeAt(start + 1) === Char.Dot && text.charCodeAt(start + 2) === Char.Dot) {
        return setToken(lexer, Token.Ellipsis, '...');
      }
      return setToken(lexer, Token.Dot, '.');
    case Char.DoubleQuote:
    case Char.SingleQuote:
      return scanString(lexer);
    case Char.Hash:
      return scanPrivateIdentifier(lexer);
    case Char.Backslash:
      return scanName(lexer);
    default:
      return isIdentifierStart(text.codePointAt(start)!) ? scanName(lexer) : scanOperator(lexer);
  }
}

function setToken(lexer: Lexer, token: Token, text: string): void {
  lexer.token = token;
  lexer.value = text;
  lexer.end = lexer.start + text.length;
}

/**
 * Finds where the next token starts, and notes whether a line ends on the way there.
 * @spec 12.2 https://tc39.es/ecma262/#sec-white-space
 * @spec 12.3 https://tc39.es/ecma262/#sec-line-terminators
 * @spec 12.4 https://tc39.es/ecma262/#sec-comments
 * @spec 12.5 https://tc39.es/ecma262/#sec-hashbang
 * @spec B.1.1 https://tc39.es/ecma262/#sec-html-like-comments
 * @compiled
 */
function skipTrivia(lexer: Lexer): number {
  const { text } = lexer;
  let offset = lexer.end;
  lexer.newlineBefore = false;
  while (offset < text.length) {
    const code = text.charCodeAt(offset);
    watchClock(offset);
    if (code === Char.Space) {
      offset++;
    } else if (isLineTerminator(code)) {
      lexer.newlineBefore = true;
      offset++;
    } else if (isOtherWhiteSpace(code)) {
      offset++;
    } else if (code === Char.Slash && text.charCodeAt(offset + 1) === Char.Asterisk) {
      offset = skipMultiLineComment(lexer, offset);
    } else if (opensSingleLineComment(lexer, code, offset)) {
      offset = endOfLine(text, offset, text.length);
    } else {
      break;
    }
  }
  return offset;
}

function isOtherWhiteSpace(code: number): boolean {
  if (code > Char.LastAscii) return code === Char.ByteOrderMark || isSpaceSeparator(code);
  return code === Char.Tab || code === Char.VerticalTab || code === Char.FormFeed;
}

function opensSingleLineComment(lexer: Lexer, code: number, offset: number): boolean {
  const { text } = lexer;
  switch (code) {
    case Char.Slash:
      return text.charCodeAt(offset + 1) === Char.Slash;
    case Char.Hash:
      return offset === 0 && text.startsWith('#!');
    case Char.LessThan:
      return !lexer.isModule && text.startsWith('<!--', offset);
    case Char.Minus: {
      const isFirstOnLine = lexer.newlineBefore || lexer.end === 0;
      return isFirstOnLine && !lexer.isModule && text.startsWith('-->', offset);
    }
    default:
      return false;
  }
}

function skipMultiLineComment(lexer: Lexer, start: number): number {
  const close = lexer.text.indexOf('*/', start + 2);
  if (close < 0) fail(lexer, start, 'Unterminated comment');
  lexer.newlineBefore ||= endOfLine(lexer.text, start, close) < close;
  return close + 2;
}

/** The offset of the next line terminator, or `limit` if that comes first. */
function endOfLine(text: string, offset: number, limit: number): number {
  while (offset < limit && !isLineTerminator(text.charCodeAt(offset))) watchClock(offset++);
  return offset;
}

/**
 * Scans the longest operator that starts here.
 * @spec 12.8 https://tc39.es/ecma262/#sec-punctuators
 * @compiled
 */
function scanOperator(lexer: Lexer): void {
  const { text, start } = lexer;
  const first = text.charCodeAt(start);
  const second = text.charCodeAt(start + 1);
  const third = text.charCodeAt(start + 2);
  const isDoubled = second === first;
  const secondIsEquals = second === Char.Equals;
  const thirdIsEquals = third === Char.Equals;
  switch (first) {
    case Char.Equals:
      if (isDoubled) return setToken(lexer, Token.Equality, thirdIsEquals ? '===' : '==');
      if (second === Char.GreaterThan) return setToken(lexer, Token.Arrow, '=>');
      return setToken(lexer, Token.Assign, '=');
    case Char.Exclamation:
      if (secondIsEquals) return setToken(lexer, Token.Equality, thirdIsEquals ? '!==' : '!=');
      return setToken(lexer, Token.Not, '!');
    case Char.Tilde:
      return setToken(lexer, Token.Not, '~');
    case Char.Plus:
      if (isDoubled) return setToken(lexer, Token.Update, '++');
      if (secondIsEquals) return setToken(lexer, Token.CompoundAssign, '+=');
      return setToken(lexer, Token.Additive, '+');
    case Char.Minus:
      if (isDoubled) return setToken(lexer, Token.Update, '--');
      if (secondIsEquals) return setToken(lexer, Token.CompoundAssign, '-=');
      return setToken(lexer, Token.Additive, '-');
    case Char.Asterisk:
      if (isDoubled && thirdIsEquals) return setToken(lexer, Token.CompoundAssign, '**=');
      if (isDoubled) return setToken(lexer, Token.Exponent, '**');
      if (secondIsEquals) return setToken(lexer, Token.CompoundAssign, '*=');
      return setToken(lexer, Token.Star, '*');
    case Char.Slash:
      if (secondIsEquals) return setToken(lexer, Token.SlashAssign, '/=');
      return setToken(lexer, Token.Slash, '/');
    case Char.Percent:
      if (secondIsEquals) return setToken(lexer, Token.CompoundAssign, '%=');
      return setToken(lexer, Token.Percent, '%');
    case Char.Ampersand:
      if (isDoubled && thirdIsEquals) return setToken(lexer, Token.LogicalAssign, '&&=');
      if (isDoubled) return setToken(lexer, Token.LogicalAnd, '&&');
      if (secondIsEquals) return setToken(lexer, Token.CompoundAssign, '&=');
      return setToken(lexer, Token.BitwiseAnd, '&');
    case Char.Bar:
      if (isDoubled && thirdIsEquals) return setToken(lexer, Token.LogicalAssign, '||=');
      if (isDoubled) return setToken(lexer, Token.LogicalOr, '||');
      if (secondIsEquals) return setToken(lexer, Token.CompoundAssign, '|=');
      return setToken(lexer, Token.BitwiseOr, '|');
    case Char.Caret:
      if (secondIsEquals) return setToken(lexer, Token.CompoundAssign, '^=');
      return setToken(lexer, Token.BitwiseXor, '^');
    case Char.Question:
      if (isDoubled && thirdIsEquals) return setToken(lexer, Token.LogicalAssign, '??=');
      if (isDoubled) return setToken(lexer, Token.Coalesce, '??');
      // In `a?.5:1` the dot belongs to the number.
      if (second === Char.Dot && !isDecimalDigit(third))
        return setToken(lexer, Token.QuestionDot, '?.');
      return setToken(lexer, Token.Question, '?');
    case Char.LessThan:
      if (isDoubled && thirdIsEquals) return setToken(lexer, Token.CompoundAssign, '<<=');
      if (isDoubled) return setToken(lexer, Token.Shift, '<<');
      return setToken(lexer, Token.Relational, secondIsEquals ? '<=' : '<');
    case Char.GreaterThan:
      if (!isDoubled) return setToken(lexer, Token.Relational, secondIsEquals ? '>=' : '>');
      if (thirdIsEquals) return setToken(lexer, Token.CompoundAssign, '>>=');
      if (text.startsWith('>>>=', start)) return setToken(lexer, Token.CompoundAssign, '>>>=');
      return setToken(lexer, Token.Shift, third === Char.GreaterThan ? '>>>' : '>>');
    default:
      fail(lexer, start, `Unexpected character ${describeCodePoint(text.codePointAt(start)!)}`);
  }
}

/** Shows a visible ASCII character as itself, and any other by its number. */
function describeCodePoint(codePoint: number): string {
  if (codePoint > Char.Space && codePoint < Char.LastAscii)
    return `'${String.fromCharCode(codePoint)}'`;
  return `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
}
