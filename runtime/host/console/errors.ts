// Errors as text: their name, message and stack.
import { type JSObject, peekString } from '../../../abstract-ops/index.ts';
import { chargeForText } from './cost.ts';
import { classNameOf } from './names.ts';

const FRAME_START = '\n    at ';

/** A stack is written when its error is made, so a name or message given later replaces its head. */
export function formatError(error: JSObject): string {
  const message = peekString(error, 'message') ?? '';
  const name = errorNameOf(error);
  const head = message === '' ? name : `${name}: ${message}`;
  const stack = peekString(error, 'stack') ?? '';
  chargeForText(head.length + stack.length);
  // The message may quote another error's stack.
  const messageEnd = stack.includes(message) ? stack.indexOf(message) + message.length : 0;
  const framesStart = stack.indexOf(FRAME_START, messageEnd);
  return framesStart < 0 ? head : head + stack.slice(framesStart);
}

/** A subclass that only inherits its `name` goes by the name of the class. */
function errorNameOf(error: JSObject): string {
  const name = peekString(error, 'name') ?? '';
  const className = classNameOf(error);
  return className.endsWith(name) ? className : name;
}

export function hasFrames(text: string): boolean {
  return text.includes(FRAME_START);
}
