// The host's end of a guest promise.

export type Outcome<Result = unknown> = { readonly value: Result } | { readonly error: unknown };

/** Knows whether anyone has asked for its outcome. Being a subclass makes `await` call `then`. */
class GuestPromise extends Promise<unknown> {
  #isObserved = false;

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  static isObserved(promise: GuestPromise): boolean {
    return promise.#isObserved;
  }

  override then<Fulfilled = unknown, Rejected = never>(
    onFulfilled?: ((value: unknown) => Fulfilled | PromiseLike<Fulfilled>) | null,
    onRejected?: ((reason: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    this.#isObserved = true;
    return super.then(onFulfilled, onRejected);
  }
}

/**
 * A result that a call still owes the host. The guest decides which promises the host gets, so one
 * that the host ignores must not end the process when it is rejected: it is reported instead.
 */
export class Delivery {
  readonly promise: Promise<unknown>;
  /** Whether its call ended before the guest's promise had settled. */
  wasStopped = false;
  private resolve!: (value: unknown) => void;
  private reject!: (reason: unknown) => void;
  private readonly onSettled: () => void;

  constructor(onSettled: () => void) {
    this.onSettled = onSettled;
    this.promise = new GuestPromise((resolve, reject) => {
      this.resolve = resolve;
      this.reject = reject;
    });
    void Promise.prototype.then.call(this.promise, undefined, () => undefined);
  }

  settle(outcome: Outcome, report?: (error: unknown) => void): void {
    this.onSettled();
    if ('value' in outcome) return this.resolve(outcome.value);
    this.reject(outcome.error);
    if (report === undefined || this.isObserved()) return;
    setTimeout(() => this.isObserved() || report(outcome.error));
  }

  private isObserved(): boolean {
    return GuestPromise.isObserved(this.promise as GuestPromise);
  }
}
