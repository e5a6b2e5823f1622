import type { EarlyError } from '../../abstract-ops/early-error.ts';

/** A place in guest source text. Lines and columns count from 1. */
export interface GuestPosition {
  readonly filename: string;
  readonly line: number;
  readonly column: number;
}

/** Something that guest code threw. Its `name`, `message` and `stack` are the guest's. */
export class GuestError extends Error {
  /** A copy of what was thrown, which need not be an error. */
  declare readonly value: unknown;
  /** Where the error was made, or where the syntax is wrong. Only error objects record this. */
  readonly position: GuestPosition | undefined;
  /** For a syntax error, the source line with a caret under the fault. */
  readonly excerpt: string | undefined;
  /** For a syntax error, the rule that was broken. A fault against the grammar itself has none. */
  readonly earlyError: EarlyError | undefined;

  constructor(
    message: string,
    details: {
      name?: string;
      stack?: string;
      value?: unknown;
      position?: GuestPosition;
      excerpt?: string;
      earlyError?: EarlyError;
      cause?: unknown;
    } = {},
  ) {
    super(message, 'cause' in details ? { cause: details.cause } : undefined);
    this.name = details.name ?? 'GuestError';
    this.stack = details.stack ?? `${this.name}: ${message}`;
    this.position = details.position;
    this.excerpt = details.excerpt;
    this.earlyError = details.earlyError;
    // Not enumerable, or printing the error would show its stack twice.
    Object.defineProperty(this, 'value', { value: details.value, configurable: true });
  }
}
