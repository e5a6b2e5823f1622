import { chargeSteps } from '../../abstract-ops/index.ts';
import { UTF16EncodeCodePoint } from '../../intl/unicode/11.1-source-text.ts';
import type { Rule } from '../early-errors.ts';
import type { Character } from './parse-nodes.ts';

/** Groups and classes may nest this deep. The parser and compiler recurse on the host's stack. */
export const MAX_NESTING_DEPTH = 500;

/** A pattern or its flags break the grammar or an early error rule. */
export class PatternError {
  constructor(
    readonly reason: string,
    readonly rule?: Rule,
  ) {}
}

/** A pattern goes beyond a limit of this engine, though the specification may allow it. */
export class PatternLimitError extends PatternError {}

export function isDecimalDigit(character: string): boolean {
  return character >= '0' && character <= '9';
}

export function isOctalDigit(character: string): boolean {
  return character >= '0' && character <= '7';
}

export function isHexDigit(character: string): boolean {
  return isDecimalDigit(character) || isOneOf('abcdefABCDEF', character);
}

export function isAsciiLetter(character: string): boolean {
  return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
}

export function isOneOf(characters: string, character: string): boolean {
  return character !== '' && characters.includes(character);
}

/** A position in a pattern's text, with the parameters of the grammar it is read by. */
export class PatternReader {
  position = 0;
  private depth = 0;

  constructor(
    readonly text: string,
    readonly unicodeMode: boolean,
    readonly unicodeSetsMode: boolean,
    readonly namedCaptureGroups: boolean,
  ) {}

  atEnd(): boolean {
    chargeSteps(1);
    return this.position >= this.text.length;
  }

  /** The code unit at or after the position, or the empty string past the end. */
  peek(offset = 0): string {
    chargeSteps(1);
    return this.text.charAt(this.position + offset);
  }

  at(expected: string): boolean {
    return this.text.startsWith(expected, this.position);
  }

  eat(expected: string): boolean {
    if (!this.at(expected)) return false;
    this.position += expected.length;
    return true;
  }

  expect(expected: string, reason: string): void {
    if (!this.eat(expected)) this.fail(reason);
  }

  /** Reads as many code units as pass the test, up to a limit. */
  readWhile(test: (character: string) => boolean, limit = Infinity): string {
    const start = this.position;
    while (this.position - start < limit && test(this.peek())) this.position++;
    return this.text.slice(start, this.position);
  }

  readCodePoint(): number {
    const codePoint = this.text.codePointAt(this.position) ?? this.fail('unexpected end');
    this.position += UTF16EncodeCodePoint(codePoint).length;
    return codePoint;
  }

  /** Reads a code point in Unicode mode, and otherwise a code unit. */
  readCharacter(): number {
    return this.unicodeMode ? this.readCodePoint() : this.text.charCodeAt(this.position++);
  }

  /** The node for a character whose text runs from `start` to the position. */
  characterSince(start: number, value: number): Character {
    return { type: 'Character', value, text: this.text.slice(start, this.position) };
  }

  enterNesting(): void {
    if (++this.depth > MAX_NESTING_DEPTH) {
      throw new PatternLimitError(`groups and classes nest more than ${MAX_NESTING_DEPTH} deep`);
    }
  }

  leaveNesting(): void {
    this.depth--;
  }

  /** @param rule The early error rule that is broken, unless it is the grammar that is. */
  fail(reason: string, rule?: Rule): never {
    throw new PatternError(reason, rule);
  }
}
