import { eat, failExpecting, type Parser } from './parser.ts';
import { Token } from './tokens.ts';

/** Whether a semicolon is here, or one would be inserted if the statement could not go on. */
export function isAtStatementEnd(p: Parser): boolean {
  return (
    p.token === Token.Semicolon ||
    p.token === Token.RightBrace ||
    p.token === Token.EndOfInput ||
    p.newlineBefore
  );
}

/**
 * Ends a statement or a class field, with or without a written semicolon.
 * @spec 12.10.1 https://tc39.es/ecma262/#sec-rules-of-automatic-semicolon-insertion
 * @compiled
 */
export function expectSemicolon(p: Parser, expectation: string): void {
  if (!eat(p, Token.Semicolon) && !isAtStatementEnd(p)) failExpecting(p, expectation);
}
