import type { Value } from './6.1-language-types.ts';

/**
 * A guest exception in flight. A normal completion is a host return and a throw completion is a
 * host throw of this carrier, so the spec's `?` and `!` need no code. It is not an `Error`, which
 * would make the host capture a stack trace for nothing.
 */
export class ThrowCompletion {
  readonly value: Value;

  /**
   * Wraps the value that the guest throws.
   * @spec 6.2.4.2 https://tc39.es/ecma262/#sec-throwcompletion
   */
  constructor(value: Value) {
    // 1. The class is the type; a throw has no target.
    this.value = value;
  }

  /** @internal */
  get type(): 'throw' {
    return 'throw';
  }
}

/** For the places where a completion is data: resuming a coroutine, or leaving a `finally`. */
export const enum CompletionType {
  Normal,
  Throw,
  Return,
}
