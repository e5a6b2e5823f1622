import type { Rule } from '../early-errors.ts';
import { nextToken } from './12-lexical-grammar.ts';
import {
  DECLARATION_AS_BODY,
  isAtPlainFunction,
  type Owner,
  parseStatementListItem,
  parseSubstatement,
} from './14-statements.ts';
import { parseFunctionExpression } from './15-functions.ts';
import { ruleForBody } from './code-kinds.ts';
import { fail } from './lexer.ts';
import type { Identifier, Statement } from './nodes.ts';
import { ParseError } from './parse-error.ts';
import type { Label, Parser } from './parser.ts';
import { Token } from './tokens.ts';

export function findLabel(p: Parser, id: Identifier): Label | undefined {
  return p.context.labels.find((label) => label.name === id.name);
}

/**
 * Parses from the colon after a label.
 * @spec 14.13 https://tc39.es/ecma262/#sec-labelled-statements
 * @spec 14.13.1 https://tc39.es/ecma262/#sec-labelled-statements-static-semantics-early-errors
 * @spec 8.3.1 https://tc39.es/ecma262/#sec-static-semantics-containsduplicatelabels
 * @spec B.3.1 https://tc39.es/ecma262/#sec-labelled-function-declarations
 * @spec B.3.5 https://tc39.es/ecma262/#sec-initializers-in-forin-statement-heads [1]
 * @compiled
 */
export function parseLabelledStatement(p: Parser, label: Identifier, owner: Owner): Statement {
  const { name, start } = label;
  const { labels } = p.context;
  if (findLabel(p, label) !== undefined) {
    const rule = ruleForBody(p, {
      function: '15.2.1 rule 11',
      staticBlock: '15.7.1 rule 15',
      script: '16.1.1 rule 5',
      module: '16.2.1.1 rule 7',
    });
    fail(p, start, `The label '${name}' is already in use`, rule);
  }
  nextToken(p);
  labels.push({ name, start, bodyStart: p.start, namesLoop: false });
  if (p.token === Token.For || p.token === Token.While || p.token === Token.Do) {
    // In `a: b: for (…)`, both labels are on the loop.
    let statementStart = p.start;
    for (
      let index = labels.length - 1;
      index >= 0 && labels[index].bodyStart === statementStart;
      index--
    ) {
      labels[index].namesLoop = true;
      statementStart = labels[index].start;
    }
  }
  const body = isAtPlainFunction(p) ? parseLabelledFunction(p, owner) : parseSubstatement(p, owner);
  labels.pop();
  return { type: 'LabeledStatement', start, end: p.previousEnd, body, label };
}

const LABELLED_FUNCTION_AS_BODY: Record<NonNullable<Owner>, Rule> = {
  else: '14.6.1 rule 2',
  if: '14.6.1 rule 3',
  do: '14.7.2.1 rule 1',
  while: '14.7.3.1 rule 1',
  for: '14.7.4.1 rule 1',
  forInOf: '14.7.5.1 rule 1',
  with: '14.11.1 rule 2',
};

/**
 * Parses the function after a label, which only sloppy code allows, and never as the body of another statement.
 * @spec 14.13.2 https://tc39.es/ecma262/#sec-islabelledfunction
 * @compiled
 */
function parseLabelledFunction(p: Parser, owner: Owner): Statement {
  const { start } = p;
  if (owner === 'if' && isElseAfterFunction(p))
    fail(p, start, DECLARATION_AS_BODY, '14.6.1 rule 1');
  if (owner !== null) fail(p, start, DECLARATION_AS_BODY, LABELLED_FUNCTION_AS_BODY[owner]);
  if (p.strict) fail(p, start, DECLARATION_AS_BODY, '14.13.1 rule 1');
  return parseStatementListItem(p);
}

/** Reads past a function that is about to be refused, since an `if` with an `else` has rules of its own. */
function isElseAfterFunction(p: Parser): boolean {
  try {
    parseFunctionExpression(p);
  } catch (error) {
    if (error instanceof ParseError) return false;
    throw error;
  }
  return p.token === Token.Else;
}
