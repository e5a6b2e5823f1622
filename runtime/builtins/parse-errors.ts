import { createError, putStack, ThrowCompletion } from '../../abstract-ops/index.ts';
import type { ParseError } from '../../compiler/index.ts';

/** The guest's SyntaxError for a parse error. Its stack begins at the place in the faulty text. */
export function parseErrorToThrow(cause: ParseError): ThrowCompletion {
  const error = createError('SyntaxError', cause.reason);
  const { filename, line, column, offset, excerpt } = cause;
  const position = { source: { filename, locate: () => ({ line, column }) }, offset };
  error.data.frames = [{ func: null, position }, ...error.data.frames];
  error.data.excerpt = excerpt;
  putStack(error, error.data.frames);
  return new ThrowCompletion(error);
}
