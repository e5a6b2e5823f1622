import { describeRule, type Rule } from '../early-errors.ts';
import type { SourceText } from '../source-text.ts';
import { ParseError } from './parse-error.ts';
import { Token } from './tokens.ts';

/**
 * A position in source text and the token there. `nextToken` overwrites these fields, so scanning allocates no tokens.
 * The lexer knows nothing of the syntactic grammar: where a `/` or a backtick opens a literal, its user says so by
 * calling `scanRegularExpression` or `scanTemplateCharacters`.
 */
export class Lexer {
  readonly source: SourceText;
  readonly text: string;
  /** Modules have no HTML-like comments. */
  readonly isModule: boolean;

  token: Token = Token.EndOfInput;
  start = 0;
  /** Where the token ends, and scanning goes on. */
  end = 0;
  /** Where the token before ended, and with it the node that was just parsed. */
  previousEnd = 0;
  newlineBefore = false;
  /** A name or string with its escapes decoded, or the text of a punctuator. */
  value = '';
  numericValue: number | bigint = 0;
  /** Where a number or string token uses a form that strict code forbids, or -1. */
  legacyOctalAt = -1;
  /** How many of the names so far were too long for the host to hash. */
  unhashedNames = 0;

  constructor(source: SourceText, isModule: boolean) {
    this.source = source;
    this.text = source.text;
    this.isModule = isModule;
  }
}

/**
 * Gives up on the source text. There is no recovery: the first fault is the one reported.
 * @param rule The early error rule that is broken, unless it is the grammar that is.
 */
export function fail(lexer: Lexer, offset: number, reason: string, rule?: Rule): never {
  throw new ParseError(reason, lexer.source, offset, describeRule(rule));
}
