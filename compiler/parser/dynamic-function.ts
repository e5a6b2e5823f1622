import { SourceText } from '../source-text.ts';
import { parseFunctionExpression } from './15-functions.ts';
import { SCRIPT } from './16.1-scripts.ts';
import { fail } from './lexer.ts';
import type { FunctionExpression } from './nodes.ts';
import { Parser } from './parser.ts';
import { Token } from './tokens.ts';

export type DynamicFunctionPrefix = 'function' | 'function*' | 'async function' | 'async function*';

/**
 * Builds and parses the source text of `new Function(parameters, body)` and its siblings. Each part must be valid
 * alone. One parse shows that: it is so exactly when the body's braces are the two that were put in here.
 */
export function parseDynamicFunction(
  prefix: DynamicFunctionPrefix,
  parameters: string,
  body: string,
): { source: SourceText; node: FunctionExpression } {
  // Probe around: unseen()
  const opening = `${prefix} anonymous(`;
  const head = `${opening}${parameters}\n) `;
  const source = new SourceText(`${head}{\n${body}\n}`, '<anonymous>');
  const p = new Parser(source, 'function', SCRIPT);
  const node = parseFunctionExpression(p);
  if (node.body.start !== head.length)
    fail(p, opening.length, 'The parameters are not a valid parameter list on their own');
  if (p.token !== Token.EndOfInput)
    fail(p, node.end - 1, "This '}' closes nothing in the function's body");
  return { source, node };
}
