// Exceptions on their way across the boundary.
import {
  describe,
  ErrorKind,
  hasKind,
  isObject,
  peekString,
  ThrowCompletion,
  thrownValue,
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';
import { ParseError, parseErrorToThrow } from '../host/engine.ts';
import type { Boundary } from './boundary.ts';
import { GuestError, type GuestPosition } from './guest-error.ts';

export class Exceptions {
  private readonly boundary: Boundary;
  /** What the guest threw, so that it gets the same back if the error passes through the host. */
  private readonly guestOriginals = new WeakMap<object, Value>();
  /** What the host threw, which becomes the `cause` if the guest does not catch its copy. */
  private readonly hostOriginals = new WeakMap<object, unknown>();

  constructor(boundary: Boundary) {
    this.boundary = boundary;
  }

  /** The host's error for something caught from the engine. A stop is thrown on. */
  fromCaught(caught: unknown): GuestError {
    if (caught instanceof ParseError) return this.toHost(parseErrorToThrow(caught).value);
    return this.toHost(thrownValue(caught));
  }

  toHost(thrown: Value): GuestError {
    const value = this.copyIfPossible(thrown);
    const slots = hasKind(thrown, ErrorKind) ? thrown.data : undefined;
    const error = new GuestError(messageOf(thrown, value), {
      value,
      name: textOf(thrown, value, 'name'),
      stack: textOf(thrown, value, 'stack'),
      position: positionOf(thrown),
      excerpt: slots?.excerpt,
      earlyError: slots?.earlyError,
      ...this.causeOf(thrown, value),
    });
    this.guestOriginals.set(error, thrown);
    return error;
  }

  /** The guest's exception for something that host code threw. */
  toGuest(thrown: unknown): ThrowCompletion {
    if (this.guestOriginals.has(thrown as object)) {
      return new ThrowCompletion(this.guestOriginals.get(thrown as object));
    }
    let value: Value;
    try {
      value = this.boundary.toGuest(thrown);
    } catch (caught) {
      this.boundary.calls.throwIfStopped();
      // Most likely the stack is full, and the guest should hear of that.
      if (caught instanceof RangeError) throw caught;
      value = typeError('The host threw a value that cannot be copied').value;
    }
    if (isObject(value)) this.hostOriginals.set(value, thrown);
    return new ThrowCompletion(value);
  }

  /** A getter may throw in turn. The first exception is the one to report, even without a copy. */
  private copyIfPossible(thrown: Value): unknown {
    try {
      return this.boundary.toHost(thrown);
    } catch (caught) {
      thrownValue(caught);
      return undefined;
    }
  }

  private causeOf(thrown: Value, copy: unknown): { cause?: unknown } {
    if (isObject(thrown) && this.hostOriginals.has(thrown)) {
      return { cause: this.hostOriginals.get(thrown) };
    }
    return copy instanceof Error && 'cause' in copy ? { cause: copy.cause } : {};
  }
}

function textOf(
  thrown: Value,
  copy: unknown,
  key: 'name' | 'message' | 'stack',
): string | undefined {
  if (copy instanceof Error && typeof copy[key] === 'string') return copy[key];
  return isObject(thrown) ? peekString(thrown, key) : undefined;
}

function messageOf(thrown: Value, copy: unknown): string {
  return typeof thrown === 'string'
    ? thrown
    : (textOf(thrown, copy, 'message') ?? describe(thrown));
}

function positionOf(thrown: Value): GuestPosition | undefined {
  if (!hasKind(thrown, ErrorKind)) return undefined;
  const position = thrown.data.frames.find((frame) => frame.position !== undefined)?.position;
  if (position === undefined) return undefined;
  return { filename: position.source.filename, ...position.source.locate(position.offset) };
}
