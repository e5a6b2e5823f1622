import { failLegacyOctal } from './13.2-primary-expression.ts';
import { parseStatementListItem } from './14-statements.ts';
import type { Statement } from './nodes.ts';
import type { Parser } from './parser.ts';
import { Token } from './tokens.ts';

/**
 * Parses the directives that open a body into `body`, and makes the parser strict if one asks. A statement that only
 * starts like a directive is parsed too. Gives the offset of a `"use strict"`, or -1.
 * IsStrict of a node is `p.strict` while it is being parsed.
 * @spec 11.2.1 https://tc39.es/ecma262/#sec-directive-prologues-and-the-use-strict-directive
 * @spec 11.2.2 https://tc39.es/ecma262/#sec-strict-mode-code
 * @spec 15.2.2 https://tc39.es/ecma262/#sec-static-semantics-functionbodycontainsusestrict
 * @spec 11.2.2.1 https://tc39.es/ecma262/#sec-isstrict
 * @compiled
 */
export function parseDirectivePrologue(p: Parser, body: Statement[]): number {
  let useStrictAt = -1;
  let legacyEscapeAt = -1;
  while (p.token === Token.String) {
    if (legacyEscapeAt < 0) legacyEscapeAt = p.legacyOctalAt;
    const statement = parseStatementListItem(p);
    body.push(statement);
    if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'Literal') break;
    // The source text counts, not the value: an escape spoils the directive.
    statement.directive = statement.expression.raw.slice(1, -1);
    if (statement.directive !== 'use strict') continue;
    // The directives before this one are strict code too.
    if (legacyEscapeAt >= 0) failLegacyOctal(p, legacyEscapeAt);
    useStrictAt = statement.start;
    p.strict = true;
  }
  return useStrictAt;
}
