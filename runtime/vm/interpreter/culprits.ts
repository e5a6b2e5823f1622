// Errors that name the expression at fault, which the source map remembers for each instruction.
import {
  describe,
  type ThrowCompletion,
  typeError,
  type Value,
} from '../../../abstract-ops/index.ts';
import type { Frame } from './frame.ts';

const MAX_EXPRESSION_LENGTH = 60;

/** The source text of the expression that gave the current instruction its operand. */
function culpritOf(frame: Frame): string | undefined {
  const { culpritStart, culpritEnd } = frame.site();
  if (culpritStart === culpritEnd) return undefined;
  // The end of a long expression says most about its value.
  const start = Math.max(culpritStart, culpritEnd - MAX_EXPRESSION_LENGTH);
  const lines = frame.routine.template.source.text.slice(start, culpritEnd).split('\n');
  return (start > culpritStart ? '…' : '') + lines.map((line) => line.trim()).join('');
}

/** `a.b is not a function`, with the value as well where the expression does not show it. */
export function unfitValueError(frame: Frame, value: Value, expectation: string): ThrowCompletion {
  const culprit = culpritOf(frame);
  const described = describe(value);
  const isEvident = culprit === undefined || culprit === described || value === undefined;
  const detail = isEvident ? '' : ` (it is ${described})`;
  return typeError(`${culprit ?? described} is not ${expectation}${detail}`);
}

/** `Cannot read property 'c': a.b is undefined`. */
export function nullishError(
  frame: Frame,
  attempt: string,
  value: null | undefined,
): ThrowCompletion {
  const culprit = culpritOf(frame);
  const subject = culprit === undefined || culprit === String(value) ? 'the value' : culprit;
  return typeError(`Cannot ${attempt}: ${subject} is ${value}`);
}
