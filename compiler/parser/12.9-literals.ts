import {
  chargeForBigIntParsing,
  chargeSteps,
  joinStrings,
  watchClock,
} from '../../abstract-ops/index.ts';
import type { Rule } from '../early-errors.ts';
import { isIdentifierPart, isIdentifierStart } from './12.7-names-and-keywords.ts';
import {
  Char,
  digitValue,
  isDecimalDigit,
  isLineTerminator,
  isOctalDigit,
  lowerLetter,
} from './characters.ts';
import { fail, type Lexer } from './lexer.ts';
import { Token } from './tokens.ts';

const LAST_CODE_POINT = 0x10ffff;

const SINGLE_ESCAPES: ReadonlyMap<string, string> = new Map([
  ['b', '\b'],
  ['t', '\t'],
  ['n', '\n'],
  ['v', '\v'],
  ['f', '\f'],
  ['r', '\r'],
]);

/**
 * Scans a Number or BigInt literal. Once its form is known to be right, the host converts the digits.
 * @spec 12.9.3 https://tc39.es/ecma262/#sec-literals-numeric-literals
 * @spec 12.9.3.2 https://tc39.es/ecma262/#sec-static-semantics-mv
 * @spec 12.9.3.3 https://tc39.es/ecma262/#sec-numericvalue
 * @compiled
 */
export function scanNumber(lexer: Lexer): void {
  const { text, start } = lexer;
  lexer.token = Token.Number;
  lexer.legacyOctalAt = -1;
  const second = text.charCodeAt(start + 1);
  const startsWithZero = text.charCodeAt(start) === Char.Zero;
  const radix = startsWithZero ? radixOfPrefix(second) : 10;

  if (radix !== 10) {
    finishInteger(lexer, skipRequiredDigits(lexer, start + 2, radix));
  } else if (startsWithZero && (isDecimalDigit(second) || second === Char.Underscore)) {
    scanNumberWithLeadingZero(lexer);
  } else {
    const integerEnd = skipDigits(lexer, start, 10);
    const end = skipFractionAndExponent(lexer, integerEnd);
    if (end === integerEnd) finishInteger(lexer, end);
    else finishNumber(lexer, end);
  }

  const following = text.codePointAt(lexer.end) ?? Char.Space;
  if (isDecimalDigit(following))
    fail(lexer, lexer.end, `Unexpected digit '${text[lexer.end]}' in this number`);
  if (isIdentifierStart(following) || following === Char.Backslash) {
    fail(lexer, lexer.end, 'A name cannot start directly after a number');
  }
}

function radixOfPrefix(code: number): number {
  switch (lowerLetter(code)) {
    case Char.LowerX:
      return 16;
    case Char.LowerO:
      return 8;
    case Char.LowerB:
      return 2;
    default:
      return 10;
  }
}

/** `017` is octal, but `019` is decimal. Neither takes separators or the `n` suffix. */
function scanNumberWithLeadingZero(lexer: Lexer): void {
  const { text, start } = lexer;
  let end = start;
  let isOctal = true;
  for (; isDecimalDigit(text.charCodeAt(end)); end++)
    isOctal &&= isOctalDigit(text.charCodeAt(end));
  if (text.charCodeAt(end) === Char.Underscore)
    fail(lexer, end, 'A number with a leading zero cannot have separators');
  if (text.charCodeAt(end) === Char.LowerN)
    fail(lexer, start, 'A BigInt cannot have a leading zero');
  lexer.legacyOctalAt = start;
  if (!isOctal) return finishNumber(lexer, skipFractionAndExponent(lexer, end));
  lexer.numericValue = Number(`0o${text.slice(start, end)}`);
  lexer.end = end;
}

function skipDigits(lexer: Lexer, start: number, radix: number): number {
  const { text } = lexer;
  for (let offset = start; ; offset++) {
    watchClock(offset);
    const code = text.charCodeAt(offset);
    if (code === Char.Underscore) {
      if (offset === start || digitValue(text.charCodeAt(offset + 1)) >= radix) {
        fail(lexer, offset, 'A numeric separator must stand between two digits');
      }
    } else if (digitValue(code) >= radix) {
      return offset;
    }
  }
}

function skipRequiredDigits(lexer: Lexer, start: number, radix: number): number {
  const end = skipDigits(lexer, start, radix);
  if (end === start)
    fail(
      lexer,
      start,
      `Expected a base-${radix} digit after '${lexer.text.slice(lexer.start, start)}'`,
    );
  return end;
}

function skipFractionAndExponent(lexer: Lexer, offset: number): number {
  const { text } = lexer;
  if (text.charCodeAt(offset) === Char.Dot) offset = skipDigits(lexer, offset + 1, 10);
  if (lowerLetter(text.charCodeAt(offset)) !== Char.LowerE) return offset;
  const sign = text.charCodeAt(offset + 1);
  return skipRequiredDigits(
    lexer,
    offset + (sign === Char.Plus || sign === Char.Minus ? 2 : 1),
    10,
  );
}

function finishInteger(lexer: Lexer, end: number): void {
  if (lexer.text.charCodeAt(end) !== Char.LowerN) return finishNumber(lexer, end);
  const digits = withoutSeparators(lexer.text.slice(lexer.start, end));
  chargeForBigIntParsing(digits);
  lexer.numericValue = BigInt(digits);
  lexer.end = end + 1;
}

function finishNumber(lexer: Lexer, end: number): void {
  lexer.numericValue = Number(withoutSeparators(lexer.text.slice(lexer.start, end)));
  lexer.end = end;
}

function withoutSeparators(digits: string): string {
  return digits.includes('_') ? digits.replaceAll('_', '') : digits;
}

/**
 * Scans a string literal. Legacy escapes are only noted: a later directive may yet make the code strict.
 * @spec 12.9.4 https://tc39.es/ecma262/#sec-literals-string-literals
 * @spec 12.9.4.2 https://tc39.es/ecma262/#sec-static-semantics-sv
 * @spec 12.9.4.3 https://tc39.es/ecma262/#sec-string-literals-static-semantics-mv
 * @compiled
 */
export function scanString(lexer: Lexer): void {
  const { text, start } = lexer;
  const quote = text.charCodeAt(start);
  let value = '';
  let offset = start + 1;
  let runStart = offset;
  lexer.legacyOctalAt = -1;
  for (;;) {
    watchClock(offset);
    const code = text.charCodeAt(offset);
    if (code === quote) break;
    if (offset >= text.length || code === Char.LineFeed || code === Char.CarriageReturn) {
      fail(lexer, start, 'Unterminated string');
    }
    if (code === Char.Backslash) {
      const decoded = scanEscape(lexer, offset) ?? scanLegacyEscape(lexer, offset);
      value = joinStrings(value, text.slice(runStart, offset) + decoded);
      offset = runStart = lexer.end;
    } else {
      offset++;
    }
  }
  lexer.token = Token.String;
  lexer.value = value + text.slice(runStart, offset);
  lexer.end = offset + 1;
}

/** Decodes an escape that strings and templates share, and leaves the lexer after it. Gives null for any other. */
function scanEscape(lexer: Lexer, backslash: number): string | null {
  const { text } = lexer;
  const code = text.charCodeAt(backslash + 1);
  lexer.end = backslash + 2;
  if (isLineTerminator(code)) {
    if (text.startsWith('\r\n', backslash + 1)) lexer.end++;
    return '';
  }
  if (code === Char.LowerX || code === Char.LowerU) {
    const codePoint =
      code === Char.LowerX
        ? scanHexDigits(lexer, backslash + 2, 2)
        : scanUnicodeEscape(lexer, backslash);
    return codePoint < 0 ? null : String.fromCodePoint(codePoint);
  }
  if (isDecimalDigit(code)) {
    return code === Char.Zero && !isDecimalDigit(text.charCodeAt(backslash + 2)) ? '\0' : null;
  }
  const character = text.charAt(backslash + 1);
  return SINGLE_ESCAPES.get(character) ?? character;
}

/** Decodes `\1` to `\377`, `\8` and `\9`. */
function scanLegacyEscape(lexer: Lexer, backslash: number): string {
  const { text } = lexer;
  const first = text.charCodeAt(backslash + 1);
  if (!isDecimalDigit(first)) failAtEscape(lexer, backslash);
  if (lexer.legacyOctalAt < 0) lexer.legacyOctalAt = backslash;
  if (!isOctalDigit(first)) return text[backslash + 1];
  const limit = backslash + (first <= Char.Three ? 4 : 3);
  while (lexer.end < limit && isOctalDigit(text.charCodeAt(lexer.end))) lexer.end++;
  return String.fromCharCode(parseInt(text.slice(backslash + 1, lexer.end), 8));
}

/** Decodes `\uXXXX` or `\u{X}` and leaves the lexer after it. Gives -1 if it is malformed. */
export function scanUnicodeEscape(lexer: Lexer, backslash: number): number {
  const { text } = lexer;
  if (text.charCodeAt(backslash + 2) !== Char.LeftBrace)
    return scanHexDigits(lexer, backslash + 2, 4);
  const first = backslash + 3;
  let close = first;
  while (digitValue(text.charCodeAt(close)) < 16) watchClock(close++);
  if (close === first || text.charCodeAt(close) !== Char.RightBrace) return -1;
  const codePoint = scanHexDigits(lexer, first, close - first);
  lexer.end = close + 1;
  return codePoint > LAST_CODE_POINT ? -1 : codePoint;
}

function scanHexDigits(lexer: Lexer, start: number, count: number): number {
  let value = 0;
  for (let offset = start; offset < start + count; offset++) {
    const digit = digitValue(lexer.text.charCodeAt(offset));
    if (digit >= 16) return -1;
    value = value * 16 + digit;
  }
  lexer.end = start + count;
  return value;
}

function failAtEscape(lexer: Lexer, backslash: number, rule?: Rule): never {
  const code = lexer.text.charCodeAt(backslash + 1);
  if (code === Char.LowerX)
    fail(lexer, backslash, "Expected two hexadecimal digits after '\\x'", rule);
  if (code === Char.LowerU) fail(lexer, backslash, 'Invalid Unicode escape sequence', rule);
  fail(lexer, backslash, 'Octal escapes, \\8 and \\9 are not allowed in a template', rule);
}

/**
 * Scans again from a `/` or `/=` token, this time as a regular expression.
 * @spec 12.9.5 https://tc39.es/ecma262/#sec-literals-regular-expression-literals
 * @spec 12.9.5.1 https://tc39.es/ecma262/#sec-static-semantics-bodytext
 * @spec 12.9.5.2 https://tc39.es/ecma262/#sec-static-semantics-flagtext
 * @compiled
 */
export function scanRegularExpression(lexer: Lexer): { pattern: string; flags: string } {
  const { text, start } = lexer;
  let close = start + 1;
  let inClass = false;
  let isEscaped = false;
  for (; ; close++) {
    watchClock(close);
    const code = text.charCodeAt(close);
    if (close >= text.length || isLineTerminator(code))
      fail(lexer, start, 'Unterminated regular expression');
    if (isEscaped) isEscaped = false;
    else if (code === Char.Backslash) isEscaped = true;
    else if (code === Char.LeftBracket) inClass = true;
    else if (code === Char.RightBracket) inClass = false;
    else if (code === Char.Slash && !inClass) break;
  }
  let end = close + 1;
  while (end < text.length && isIdentifierPart(text.codePointAt(end)!)) {
    end += text.codePointAt(end)! > 0xffff ? 2 : 1;
  }
  lexer.token = Token.RegularExpression;
  lexer.end = end;
  return { pattern: text.slice(start + 1, close), flags: text.slice(close + 1, end) };
}

/** The text between two delimiters of a template. */
export interface TemplateCharacters {
  readonly start: number;
  readonly end: number;
  readonly raw: string;
  readonly cooked: string | null;
  /** Whether a backtick follows, and not `${`. */
  readonly tail: boolean;
}

/**
 * Scans on from a backtick or a substitution's `}`, through the next delimiter. Only a tag excuses a malformed escape.
 * @spec 12.9.6 https://tc39.es/ecma262/#sec-template-literal-lexical-components
 * @spec 12.9.6.1 https://tc39.es/ecma262/#sec-static-semantics-tv
 * @spec 12.9.6.2 https://tc39.es/ecma262/#sec-static-semantics-trv
 * @spec 13.2.8.1 https://tc39.es/ecma262/#sec-static-semantics-template-early-errors
 * @compiled
 */
export function scanTemplateCharacters(lexer: Lexer, isTagged: boolean): TemplateCharacters {
  const { text, end: start } = lexer;
  let cooked = '';
  let malformedAt = -1;
  let offset = start;
  let runStart = start;
  while (offset < text.length) {
    watchClock(offset);
    const code = text.charCodeAt(offset);
    if (code === Char.Backtick) break;
    if (code === Char.Dollar && text.charCodeAt(offset + 1) === Char.LeftBrace) break;
    if (code === Char.Backslash) {
      const decoded = scanEscape(lexer, offset);
      if (decoded !== null)
        cooked = joinStrings(cooked, withLineFeeds(text.slice(runStart, offset)) + decoded);
      else if (malformedAt < 0) malformedAt = offset;
      offset = runStart = lexer.end;
    } else {
      offset++;
    }
  }
  if (malformedAt >= 0 && !isTagged)
    failAtEscape(lexer, malformedAt, templateEscapeRule(text, start, offset));
  if (offset >= text.length) fail(lexer, lexer.start, 'Unterminated template');
  const tail = text.charCodeAt(offset) === Char.Backtick;
  lexer.token = Token.TemplateCharacters;
  lexer.end = offset + (tail ? 1 : 2);
  return {
    start,
    end: offset,
    raw: withLineFeeds(text.slice(start, offset)),
    cooked: malformedAt < 0 ? cooked + withLineFeeds(text.slice(runStart, offset)) : null,
    tail,
  };
}

/** A malformed escape has a rule for each pair of delimiters that the characters from `start` to `end` can have. */
function templateEscapeRule(text: string, start: number, end: number): Rule | undefined {
  if (end >= text.length) return undefined;
  const isLast = text[end] === '`';
  if (text[start - 1] === '`') return isLast ? '13.2.8.1 rule 1' : '13.2.8.1 rule 3';
  return isLast ? '13.2.8.1 rule 4' : '13.2.8.1 rule 5';
}

/** A template's value does not depend on the file's line endings. */
function withLineFeeds(text: string): string {
  if (!text.includes('\r')) return text;
  chargeSteps(4 * text.length);
  return text.replaceAll('\r\n', '\n').replaceAll('\r', '\n');
}
