// How a program's failure is put to the user.
import {
  ErrorKind,
  hasKind,
  isObject,
  OrdinaryKind,
  peekString,
  type Value,
} from '../../abstract-ops/index.ts';
import { classNameOf, formatError, inspect } from '../console/index.ts';
import type { ParseError } from '../index.ts';

export function formatParseError({ filename, line, column, excerpt, reason }: ParseError): string {
  return `${filename}:${line}:${column}\n${excerpt}\nSyntaxError: ${reason}`;
}

export function formatUncaught(value: Value): string {
  if (hasKind(value, ErrorKind)) {
    const text = inspect(value);
    const plain = formatError(value);
    // The brackets that set off an error without a stack among other values are not needed here.
    const report = text.startsWith(`[${plain}]`) ? plain + text.slice(plain.length + 2) : text;
    const { excerpt, frames } = value.data;
    const position = frames.at(0)?.position;
    if (excerpt === undefined || position === undefined) return report;
    const { line, column } = position.source.locate(position.offset);
    return `${position.source.filename}:${line}:${column}\n${excerpt}\n${report}`;
  }
  // Older code makes errors with constructors of its own, as test262's harness does.
  if (isObject(value) && value.kind === OrdinaryKind && classNameOf(value) !== 'Object') {
    const message = peekString(value, 'message');
    if (message !== undefined) return formatError(value);
  }
  return `Uncaught ${inspect(value)}`;
}
