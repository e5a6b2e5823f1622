// Timers and `queueMicrotask`. They are not part of the language, so a host adds them to the realms
// it wants. They only queue jobs: the host calls `runJobs`, and waits as long as that tells it to.
import {
  type Arguments,
  Attribute,
  Call,
  cancelTimeoutJob,
  chargeBytes,
  chargeSteps,
  defineProperties,
  describe,
  holding,
  HostEnqueueGenericJob,
  HostEnqueueTimeoutJob,
  IsCallable,
  type JSObject,
  method,
  type RealmRecord,
  runInRealm,
  type TimeoutJob,
  ToNumber,
  typeError,
  type Value,
  variadic,
} from '../../../abstract-ops/index.ts';

const MIN_DELAY = 1;
const MAX_DELAY = 2 ** 31 - 1;
/** An estimate of a timer's closures and its entries in the two tables. */
const TIMER_BYTES = 320;
const BYTES_PER_ARGUMENT = 8;

export function installTimers(realm: RealmRecord): void {
  const timers = new Timers(realm);
  const setTimeout = variadic((_thisValue, args) => timers.start('setTimeout', args));
  const setInterval = variadic((_thisValue, args) => timers.start('setInterval', args));
  const clear = (_thisValue: Value, id: Value): undefined => void timers.clear(id);

  function queueMicrotask(_thisValue: Value, callback: Value): undefined {
    requireCallback('queueMicrotask', callback);
    const job = (): undefined => void Call(callback, undefined);
    HostEnqueueGenericJob(holding(job, callback), realm);
  }

  const functions = [
    method('setTimeout', 1, setTimeout, Attribute.Default),
    method('setInterval', 1, setInterval, Attribute.Default),
    method('clearTimeout', 0, clear, Attribute.Default),
    method('clearInterval', 0, clear, Attribute.Default),
    method('queueMicrotask', 1, queueMicrotask, Attribute.Default),
  ];
  runInRealm(realm, () => defineProperties(realm.globalObject, functions, realm));
}

/** One realm's timers. Timeouts and intervals share their ids, so either `clear` stops either. */
class Timers {
  private readonly realm: RealmRecord;
  private readonly waiting = new Map<number, TimeoutJob>();
  private lastId = 0;

  constructor(realm: RealmRecord) {
    this.realm = realm;
  }

  start(name: 'setTimeout' | 'setInterval', [callback, timeout, ...extras]: Arguments): number {
    requireCallback(name, callback);
    const delay = toDelay(timeout);
    chargeBytes(TIMER_BYTES + extras.length * BYTES_PER_ARGUMENT);
    this.forgetDropped();
    const id = ++this.lastId;
    const schedule = (): void => {
      this.waiting.set(id, HostEnqueueTimeoutJob(fire, this.realm, delay));
    };
    const fire = (): void => {
      // The next turn is booked first, so that the callback can clear it, and a throw does not.
      if (name === 'setInterval') schedule();
      else this.waiting.delete(id);
      Call(callback, this.realm.globalObject, extras);
    };
    holding(fire, callback, extras);
    schedule();
    return id;
  }

  /** Anything but the id of a waiting timer is ignored. An id may have become a property key. */
  clear(handle: Value): void {
    if (typeof handle !== 'number' && typeof handle !== 'string') return;
    const id = ToNumber(handle);
    const job = this.waiting.get(id);
    if (job === undefined) return;
    cancelTimeoutJob(job);
    this.waiting.delete(id);
  }

  /** The host drops the jobs of a call that it stops. We catch up once they are the majority. */
  private forgetDropped(): void {
    const { timeoutJobs } = this.realm.agent;
    if (this.waiting.size <= 2 * timeoutJobs.length) return;
    chargeSteps(this.waiting.size);
    const queued = new Set(timeoutJobs);
    for (const [id, job] of this.waiting) {
      if (!queued.has(job)) this.waiting.delete(id);
    }
  }
}

/** A browser would run a string as code. We refuse it, as Node does. */
function requireCallback(name: string, callback: Value): asserts callback is JSObject {
  if (IsCallable(callback)) return;
  throw typeError(`${name} needs a function, but got ${describe(callback)}`);
}

/** As in Node, a delay that is missing or out of range is the shortest one. */
function toDelay(timeout: Value): number {
  const delay = ToNumber(timeout);
  return delay >= MIN_DELAY && delay <= MAX_DELAY ? Math.trunc(delay) : MIN_DELAY;
}
