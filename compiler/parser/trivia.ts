import type { SourceText } from '../source-text.ts';
import { nextToken } from './12-lexical-grammar.ts';
import { Lexer } from './lexer.ts';

/** Where the next token starts, past any white space and comments. */
export function firstTokenFrom(source: SourceText, offset: number): number {
  const lexer = new Lexer(source, false);
  lexer.end = offset;
  nextToken(lexer);
  return lexer.start;
}
