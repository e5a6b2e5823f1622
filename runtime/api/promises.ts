// Wraps promises in both directions.
import {
  holding,
  intrinsic,
  type JSObject,
  thrownValue,
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';
import {
  FulfillPromise,
  NewPromiseCapability,
  PerformPromiseThen,
  type PromiseObject,
  RejectPromise,
  resolveCapability,
} from '../builtins/27-control-abstraction/index.ts';
import type { Boundary } from './boundary.ts';
import type { HostCall } from './calls.ts';
import type { Delivery } from './delivery.ts';

/** The guest promises that only the host's promises lead to. They count towards `retainedBytes` until those settle. */
function awaitedFromHost(): Set<PromiseObject> {
  return new Set();
}

export class Promises {
  private readonly boundary: Boundary;
  private readonly imported = new WeakMap<object, { promise: PromiseObject; call?: HostCall }>();
  private readonly exported = new WeakMap<JSObject, Delivery>();

  constructor(boundary: Boundary) {
    this.boundary = boundary;
  }

  /** A promise that the host gets back as itself. */
  toGuest(source: PromiseLike<unknown>): PromiseObject {
    const { calls, counterparts } = this.boundary;
    const known = this.imported.get(source);
    // A pending one waits on its call's budget, and so is of no use to another call.
    if (known !== undefined) {
      const isTied = known.promise.data.state === 'pending' && known.call !== undefined;
      if (!isTied || known.call === calls.active) return known.promise;
    }
    const promise = this.follow(source);
    this.imported.set(source, { promise, call: calls.active });
    counterparts.inHost.set(promise, source);
    return promise;
  }

  /** The result of a host function. If the guest returns it, the host gets one that has limits. */
  resultToGuest(source: PromiseLike<unknown>): JSObject {
    const { counterparts } = this.boundary;
    if (this.imported.has(source)) return this.toGuest(source);
    return counterparts.inGuest.get(source) ?? this.follow(source);
  }

  /** A new guest promise that settles as the host's does. */
  follow(source: PromiseLike<unknown>): PromiseObject {
    const { boundary } = this;
    const { calls } = boundary;
    const promise = NewPromiseCapability(intrinsic('%Promise%')).promise as PromiseObject;
    const owner = calls.active;
    const awaited = calls.record.agent.countsMemory
      ? calls.record.local(awaitedFromHost)
      : undefined;
    awaited?.add(promise);
    const settle = (call: HostCall, outcome: () => unknown): void =>
      call.resume(() => {
        let value: Value;
        try {
          value = boundary.callHost(() => boundary.toGuest(outcome()));
        } catch (caught) {
          return RejectPromise(promise, thrownValue(caught));
        }
        FulfillPromise(promise, value);
      });
    void Promise.resolve(source).then(
      (value) => {
        awaited?.delete(promise);
        // With no reactions no guest code runs, so a later call can still have the value.
        const isIdle = promise.data.reactions === undefined;
        settle(isIdle ? calls.start({}) : (owner ?? calls.oldestAwaited()), () => value);
      },
      (reason: unknown) => {
        awaited?.delete(promise);
        settle(owner ?? calls.oldestAwaited(), () => {
          throw reason;
        });
      },
    );
    return promise;
  }

  toHost(source: PromiseObject): object {
    const { calls, counterparts } = this.boundary;
    const original = counterparts.inHost.get(source);
    if (original !== undefined) {
      // A rejection is the host's to handle again.
      PerformPromiseThen(source, undefined, () => undefined);
      return original;
    }
    let delivery = this.exported.get(source);
    if (delivery === undefined || delivery.wasStopped) {
      delivery = calls.active!.expectDelivery();
      this.deliver(source, delivery);
      this.exported.set(source, delivery);
      counterparts.inGuest.set(delivery.promise, source);
    }
    return delivery.promise;
  }

  /** What `await value` would give in the guest. */
  awaitForHost(value: Value): Promise<unknown> {
    const capability = NewPromiseCapability(intrinsic('%Promise%'));
    resolveCapability(capability, value);
    const delivery = this.boundary.calls.active!.expectDelivery();
    this.deliver(capability.promise as PromiseObject, delivery);
    return delivery.promise;
  }

  private deliver(source: PromiseObject, delivery: Delivery): void {
    const { boundary } = this;
    const { calls, exceptions } = boundary;
    function onFulfilled(value: Value): undefined {
      if (delivery.wasStopped) return;
      try {
        const copy = boundary.toHost(value);
        // The host's promise would wait for it, where no limit could end the wait.
        if (isThenable(copy)) throw typeError("A promise's value cannot have a 'then' method");
        calls.deliver(delivery, { value: copy });
      } catch (caught) {
        calls.deliver(delivery, { error: exceptions.fromCaught(caught) });
      }
    }
    function onRejected(reason: Value): undefined {
      if (!delivery.wasStopped) calls.deliver(delivery, { error: exceptions.toHost(reason) });
    }
    // What they refer to is the host's.
    PerformPromiseThen(source, holding(onFulfilled), holding(onRejected));
  }
}

function isThenable(value: unknown): boolean {
  return Object(value) === value && typeof Reflect.get(value as object, 'then') === 'function';
}
