import {
  chargeBytes,
  chargeSteps,
  joinStrings,
  Size,
  syntaxError,
  type ThrowCompletion,
} from '../../../../abstract-ops/index.ts';
import { ESCAPED_CHARACTERS } from './escapes.ts';
import { requireJSONDepth } from './nesting.ts';

export const enum Char {
  Tab = 0x09,
  LineFeed = 0x0a,
  CarriageReturn = 0x0d,
  Space = 0x20,
  Quote = 0x22,
  Plus = 0x2b,
  Comma = 0x2c,
  Minus = 0x2d,
  Dot = 0x2e,
  Zero = 0x30,
  Nine = 0x39,
  Colon = 0x3a,
  UpperE = 0x45,
  OpenBracket = 0x5b,
  Backslash = 0x5c,
  CloseBracket = 0x5d,
  LowerE = 0x65,
  LowerF = 0x66,
  LowerN = 0x6e,
  LowerT = 0x74,
  OpenBrace = 0x7b,
  CloseBrace = 0x7d,
  End = -1,
}

type Closer = Char.CloseBracket | Char.CloseBrace;

export type JSONPrimitive = string | number | boolean | null;

/** An integer of up to this many digits is below 2 ** 53, so summing its digits is exact. */
const MAX_EXACT_DIGITS = 15;

function isDigit(code: Char): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

/** The grammar of ECMA-404, piece by piece. Its callers decide what to build from the pieces. */
export class JSONScanner {
  readonly text: string;
  position = 0;
  private depth = 0;

  constructor(text: string) {
    this.text = text;
    chargeSteps(text.length >>> 2);
  }

  /** Skips white space, and gives the first code unit of the next token. */
  peek(): Char {
    for (;;) {
      const code = this.current();
      if (
        code !== Char.Space &&
        code !== Char.LineFeed &&
        code !== Char.CarriageReturn &&
        code !== Char.Tab
      )
        return code;
      this.position++;
    }
  }

  /** Passes the bracket or brace that `peek` found. False if the structure is empty, and over. */
  open(closer: Closer): boolean {
    requireJSONDepth(++this.depth);
    this.position++;
    return !this.close(closer);
  }

  /** Passes what follows an element or a member. False if that was the end of the structure. */
  next(closer: Closer): boolean {
    chargeSteps(1);
    chargeBytes(Size.AddedValue + Size.String);
    if (this.close(closer)) return false;
    if (!this.accept(Char.Comma)) throw this.expected(`',' or '${String.fromCharCode(closer)}'`);
    return true;
  }

  /** Reads a member's name and its colon. */
  readName(): string {
    if (this.peek() !== Char.Quote) throw this.expected('a property name in double quotes');
    const name = this.readString();
    if (this.peek() !== Char.Colon) throw this.expected("':'");
    this.position++;
    return name;
  }

  /** Reads a value that is neither an array nor an object. */
  readPrimitive(): JSONPrimitive {
    const code = this.peek();
    if (code === Char.Quote) return this.readString();
    if (code === Char.Minus || isDigit(code)) return this.readNumber();
    if (code === Char.LowerT) return this.readWord('true', true);
    if (code === Char.LowerF) return this.readWord('false', false);
    if (code === Char.LowerN) return this.readWord('null', null);
    throw this.expected('a value');
  }

  /** Checks that only white space is left. */
  finish(): void {
    if (this.peek() !== Char.End) throw this.expected('the end of the text');
  }

  private current(): Char {
    return this.position < this.text.length ? this.text.charCodeAt(this.position) : Char.End;
  }

  private accept(code: Char): boolean {
    if (this.current() !== code) return false;
    this.position++;
    return true;
  }

  private close(closer: Closer): boolean {
    if (this.peek() !== closer) return false;
    this.position++;
    this.depth--;
    return true;
  }

  private readWord(word: string, value: JSONPrimitive): JSONPrimitive {
    for (let index = 0; index < word.length; index++) {
      if (!this.accept(word.charCodeAt(index))) throw this.expected(`the rest of '${word}'`);
    }
    return value;
  }

  private readNumber(): number {
    const start = this.position;
    const isNegative = this.accept(Char.Minus);
    const integer = this.accept(Char.Zero) ? 0 : this.readDigits();
    const integerEnd = this.position;
    if (this.accept(Char.Dot)) this.readDigits();
    if (this.accept(Char.LowerE) || this.accept(Char.UpperE)) {
      if (!this.accept(Char.Plus)) this.accept(Char.Minus);
      this.readDigits();
    }
    if (this.position === integerEnd && integerEnd - start <= MAX_EXACT_DIGITS) {
      return isNegative ? -integer : integer;
    }
    return Number(this.text.slice(start, this.position));
  }

  /** Reads one or more digits. Their value is exact only if they are few. */
  private readDigits(): number {
    if (!isDigit(this.current())) throw this.expected('a digit');
    let value = 0;
    for (let code = this.current(); isDigit(code); code = this.current()) {
      value = value * 10 + (code - Char.Zero);
      this.position++;
    }
    return value;
  }

  private readString(): string {
    this.position++;
    let value = this.readUnescaped();
    while (this.accept(Char.Backslash))
      value = joinStrings(value, this.readEscape() + this.readUnescaped());
    if (this.accept(Char.Quote)) return value;
    throw this.expected(this.current() === Char.End ? `a closing '"'` : 'an escape sequence');
  }

  /** Reads the characters of a string that stand for themselves. */
  private readUnescaped(): string {
    const { text, position: start } = this;
    let end = start;
    for (; end < text.length; end++) {
      const code: Char = text.charCodeAt(end);
      if (code === Char.Quote || code === Char.Backslash || code < Char.Space) break;
    }
    this.position = end;
    return text.slice(start, end);
  }

  /** Reads what follows a backslash. */
  private readEscape(): string {
    const letter = this.text.charAt(this.position);
    const character = ESCAPED_CHARACTERS.get(letter);
    if (character === undefined && letter !== 'u') throw this.expected('one of " \\ / b f n r t u');
    this.position++;
    if (character !== undefined) return character;
    let codeUnit = 0;
    for (let count = 0; count < 4; count++) {
      const digit = parseInt(this.text.charAt(this.position), 16);
      if (Number.isNaN(digit)) throw this.expected('a hexadecimal digit');
      codeUnit = codeUnit * 16 + digit;
      this.position++;
    }
    return String.fromCharCode(codeUnit);
  }

  private expected(what: string): ThrowCompletion {
    const { text, position } = this;
    let line = 1;
    let lineStart = 0;
    for (let index = 0; index < position; index++) {
      if (text.charCodeAt(index) !== Char.LineFeed) continue;
      line++;
      lineStart = index + 1;
    }
    const place = `position ${position} (line ${line} column ${position - lineStart + 1})`;
    const found = describeCharacter(text.codePointAt(position));
    return syntaxError(`Unexpected ${found} in JSON at ${place}: expected ${what}`);
  }
}

/** Anything but visible ASCII goes by its number: it may be invisible, or look like a quote. */
function describeCharacter(codePoint: number | undefined): string {
  if (codePoint === undefined) return 'end of input';
  if (codePoint > 0x20 && codePoint < 0x7f) return `token '${String.fromCharCode(codePoint)}'`;
  return `character U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
}
