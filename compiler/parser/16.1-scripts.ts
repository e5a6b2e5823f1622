import { chargeSteps, keepingAllocations } from '../../abstract-ops/index.ts';
import type { SourceText } from '../source-text.ts';
import { parseDirectivePrologue } from './11.2-types-of-source-code.ts';
import { parseStatementListItem } from './14-statements.ts';
import type { Program, Statement } from './nodes.ts';
import { Allow, Parser } from './parser.ts';
import { Token } from './tokens.ts';

/** What the code around a direct eval lends to the evaluated text. */
export interface EvalContext {
  /** Only in a direct eval are `super`, `new.target` and private names exempt from the early errors of a script. */
  readonly isDirect?: boolean;
  readonly strict: boolean;
  /** Allows `new.target`. */
  readonly inFunction: boolean;
  /** Allows `super.name`. */
  readonly inMethod: boolean;
  /** Allows `super()`. */
  readonly inDerivedConstructor: boolean;
  /** Forbids `arguments`. */
  readonly inClassFieldInitializer: boolean;
  /** The private names in scope, without their `#`. */
  readonly privateNames: readonly string[];
}

/** What the top level of a script allows. */
export const SCRIPT: Allow = Allow.Arguments | Allow.AwaitAsName;

/**
 * Parses a script, or the text of an eval. Throws a ParseError at the first fault.
 * @spec 16.1 https://tc39.es/ecma262/#sec-scripts
 * @spec 16.1.1 https://tc39.es/ecma262/#sec-scripts-static-semantics-early-errors
 * @spec 11.1.6 https://tc39.es/ecma262/#sec-parsetext
 * @compiled
 */
export function parseScript(source: SourceText, context?: EvalContext): Program {
  // Probe around: unseen()
  const goal = context?.isDirect ? 'directEval' : 'script';
  const p = new Parser(source, goal, context === undefined ? SCRIPT : allowedInEval(context));
  if (context !== undefined) {
    p.strict = context.strict;
    chargeSteps(context.privateNames.length);
    p.outerPrivateNames = new Set(context.privateNames);
  }
  const body: Statement[] = [];
  keepingAllocations(() => {
    parseDirectivePrologue(p, body);
    while (p.token !== Token.EndOfInput) body.push(parseStatementListItem(p));
  });
  return { type: 'Program', start: 0, end: source.text.length, body, sourceType: 'script' };
}

function allowedInEval(context: EvalContext): Allow {
  let allowed = Allow.AwaitAsName;
  if (context.inFunction) allowed |= Allow.NewTarget;
  if (context.inMethod) allowed |= Allow.SuperProperty;
  if (context.inDerivedConstructor) allowed |= Allow.SuperCall;
  if (!context.inClassFieldInitializer) allowed |= Allow.Arguments;
  return allowed;
}
