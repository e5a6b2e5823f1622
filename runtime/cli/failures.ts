// How a program's failure is put to the user.
import {
  ErrorKind,
  hasKind,
  isObject,
  OrdinaryKind,
  peekString,
  type Value,
} from '../../abstract-ops/index.ts';
import type { LimitError } from '../api/limits.ts';
import { classNameOf, formatError, inspect } from '../host/console/index.ts';
import type { ParseError, PromiseObject } from '../host/engine.ts';
import type { Options } from './options.ts';

export function formatParseError(error: ParseError, options: Options): string {
  const { filename, line, column, excerpt, reason } = error;
  return arrange(`${filename}:${line}:${column}\n${excerpt}`, `SyntaxError: ${reason}`, options);
}

export function formatUncaught(value: Value, options: Options): string {
  if (hasKind(value, ErrorKind)) {
    const text = inspect(value);
    const plain = formatError(value);
    // The brackets that set off an error without a stack among other values are not needed here.
    const report = text.startsWith(`[${plain}]`) ? plain + text.slice(plain.length + 2) : text;
    const { excerpt, frames } = value.data;
    const position = frames.at(0)?.position;
    if (excerpt === undefined || position === undefined) return report;
    const { line, column } = position.source.locate(position.offset);
    return arrange(`${position.source.filename}:${line}:${column}\n${excerpt}`, report, options);
  }
  // Older code makes errors with constructors of its own, as test262's harness does.
  if (isObject(value) && value.kind === OrdinaryKind && classNameOf(value) !== 'Object') {
    const message = peekString(value, 'message');
    if (message !== undefined) return formatError(value);
  }
  return `Uncaught ${inspect(value)}`;
}

export function formatRejection(promise: PromiseObject, options: Options): string {
  return `Unhandled promise rejection:\n${formatUncaught(promise.data.result, options)}`;
}

export function formatLimit({ limit, message }: LimitError, { limits }: Options): string {
  if (limit === 'timeMs') return `Stopped: the time limit was passed (--timeout ${limits.timeMs})`;
  if (limit === 'steps') return `Stopped: the step limit was passed (--max-steps ${limits.steps})`;
  if (limit === 'retainedBytes')
    return `Stopped: the memory limit was passed (--max-retained-bytes ${limits.retainedBytes})`;
  return `Stopped: ${message}`;
}

/** test262-harness takes the first word that starts a line for the name of the error. */
function arrange(place: string, report: string, { test262 }: Options): string {
  return test262 ? `${report}\n${place}` : `${place}\n${report}`;
}
