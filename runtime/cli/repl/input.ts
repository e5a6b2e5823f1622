// Parses what is typed at the prompt. It is a script, except that it may use `await` at its top
// level, and that a leading `{` opens an object literal if it can.
import { parseDirectivePrologue } from '../../../compiler/parser/11.2-types-of-source-code.ts';
import { parseExpression } from '../../../compiler/parser/13-expressions.ts';
import { parseStatementListItem } from '../../../compiler/parser/14-statements.ts';
import { SCRIPT } from '../../../compiler/parser/16.1-scripts.ts';
import { isAtImportDeclaration } from '../../../compiler/parser/16.2-modules.ts';
import { fail } from '../../../compiler/parser/lexer.ts';
import type { Program, Statement } from '../../../compiler/parser/nodes.ts';
import { Allow, eat, failExpecting, Parser } from '../../../compiler/parser/parser.ts';
import { Token } from '../../../compiler/parser/tokens.ts';
import { ParseError, type SourceText } from '../../host/engine.ts';

/**
 * Gives undefined for text that is sound so far, but not finished.
 * @throws {ParseError}
 */
export function parseInput(source: SourceText): Program | undefined {
  const errors: ParseError[] = [];
  // The second round is for a script that has a variable named `await`.
  for (const allowed of [Allow.Arguments | Allow.Await, SCRIPT]) {
    for (const parse of [parseObjectFirst, parseStatements]) {
      try {
        const body = parse(new Parser(source, 'script', allowed));
        if (body !== undefined)
          return { type: 'Program', sourceType: 'script', start: 0, end: source.text.length, body };
      } catch (error) {
        if (!(error instanceof ParseError)) throw error;
        errors.push(error);
      }
    }
    if (errors.some((error) => isCutShort(error, source.text))) return undefined;
  }
  // The reading that got furthest is most likely the one that was meant.
  throw errors.reduce((best, error) => (error.offset > best.offset ? error : best));
}

function parseObjectFirst(p: Parser): Statement[] | undefined {
  if (p.token !== Token.LeftBrace) return undefined;
  const { start } = p;
  const expression = parseExpression(p);
  eat(p, Token.Semicolon);
  if ((p.token as Token) !== Token.EndOfInput) failExpecting(p, 'the end of the input');
  return [{ type: 'ExpressionStatement', start, end: p.previousEnd, expression }];
}

function parseStatements(p: Parser): Statement[] {
  const body: Statement[] = [];
  parseDirectivePrologue(p, body);
  while (p.token !== Token.EndOfInput) {
    if (isAtImportDeclaration(p)) {
      fail(p, p.start, "The REPL cannot declare imports. Use: const m = await import('./file.js')");
    }
    body.push(parseStatementListItem(p));
  }
  return body;
}

/** Whether another line could mend the fault. An open token's error points at where it starts. */
function isCutShort({ offset, reason }: ParseError, text: string): boolean {
  if (reason === 'Unterminated string') return /(?<!\\)(\\\\)*\\$/.test(text);
  return offset >= text.length || /^Unterminated (template|comment)/.test(reason);
}
