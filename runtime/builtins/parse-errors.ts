import { createError, describe, putStack, ThrowCompletion } from '../../abstract-ops/index.ts';
import { describeRule, type Rule } from '../../compiler/early-errors.ts';
import type { ParseError } from '../../compiler/index.ts';

/** The guest's SyntaxError for a parse error. Its stack begins at the place in the faulty text. */
export function parseErrorToThrow(cause: ParseError): ThrowCompletion {
  const error = createError('SyntaxError', cause.reason);
  const { filename, line, column, offset, excerpt } = cause;
  const position = { source: { filename, locate: () => ({ line, column }) }, offset };
  error.data.frames = [{ func: null, position }, ...error.data.frames];
  error.data.excerpt = excerpt;
  error.data.earlyError = cause.earlyError;
  putStack(error, error.data.frames);
  return new ThrowCompletion(error);
}

/** The guest's SyntaxError for a pattern, or its flags, given at run time. */
export function invalidPatternError(pattern: string, reason: string, rule?: Rule): ThrowCompletion {
  const error = createError(
    'SyntaxError',
    `Invalid regular expression ${describe(pattern)}: ${reason}`,
  );
  error.data.earlyError = describeRule(rule);
  return new ThrowCompletion(error);
}
