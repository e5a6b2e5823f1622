// Errors that name the expression at fault, which the running context knows.
import type { Value } from './6.1-language-types.ts';
import type { ThrowCompletion } from './6.2.4-completion-record.ts';
import type { ExecutionContext } from './9.4-execution-contexts.ts';
import { describe } from './describe.ts';
import { typeError } from './errors.ts';

const MAX_EXPRESSION_LENGTH = 60;

/** An expression's source text, cut down for a message. An empty span gives none. */
export function quoteExpression(
  text: string,
  culpritStart: number,
  culpritEnd: number,
): string | undefined {
  if (culpritStart === culpritEnd) return undefined;
  // The end of a long expression says most about its value.
  const start = Math.max(culpritStart, culpritEnd - MAX_EXPRESSION_LENGTH);
  const lines = text.slice(start, culpritEnd).split('\n');
  return (start > culpritStart ? '…' : '') + lines.map((line) => line.trim()).join('');
}

/** `a.b is not a function`, with the value as well where the expression does not show it. */
export function unfitValueError(
  context: ExecutionContext,
  value: Value,
  expectation: string,
): ThrowCompletion {
  const culprit = context.culprit?.();
  const described = describe(value);
  const isEvident = culprit === undefined || culprit === described || value === undefined;
  const detail = isEvident ? '' : ` (it is ${described})`;
  return typeError(`${culprit ?? described} is not ${expectation}${detail}`);
}

/** `Cannot read property 'c': a.b is undefined`. */
export function nullishError(
  context: ExecutionContext,
  attempt: string,
  value: null | undefined,
): ThrowCompletion {
  const culprit = context.culprit?.();
  const subject = culprit === undefined || culprit === String(value) ? 'the value' : culprit;
  return typeError(`Cannot ${attempt}: ${subject} is ${value}`);
}
