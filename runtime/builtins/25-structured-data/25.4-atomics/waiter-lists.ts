// Where waiters are kept. A thread holds the records of its own waiters. Once a block has reached
// another thread, a table in shared memory says who is still waiting, and in which order.
import {
  agent,
  chargeSteps,
  currentRealm,
  type DataBlock,
  holding,
  HostEnqueueTimeoutJob,
  KeyMap,
  type TimeoutJob,
} from '../../../../abstract-ops/index.ts';
import type { PromiseCapability } from '../../27-control-abstraction/index.ts';
import type { WaiterTable } from './waiter-table.ts';

export type WaitResult = 'ok' | 'timed-out';

/** One call to `Atomics.wait` or `Atomics.waitAsync`. */
export interface WaiterRecord {
  readonly agentSignifier: symbol;
  readonly promiseCapability: PromiseCapability | 'blocking';
  /** In milliseconds. The spec has a time of day, but that clock may jump or stand still. */
  readonly timeout: number;
  result: WaitResult;
  timeoutJob?: TimeoutJob;
}

/** A waiter whose record is with another thread. */
export type Waiter = WaiterRecord | 'elsewhere';

/** How often a thread with asynchronous waiters looks whether another has notified them. */
const POLL_MILLISECONDS = 2;

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Those who wait on one location, longest first. */
export class WaiterList {
  readonly store: WaiterStore;
  private readonly byteIndex: number;
  /** Whether this thread is in the list's critical section. */
  isEntered = false;
  /** This thread's waiters, each with its ticket if there is a table. */
  readonly own = new Map<WaiterRecord, number | undefined>();
  /** Kept between notifications, since a new iterator would pass the places of all that have left. */
  private front: MapIterator<WaiterRecord> | undefined = undefined;

  constructor(store: WaiterStore, byteIndex: number) {
    this.store = store;
    this.byteIndex = byteIndex;
  }

  add(waiterRecord: WaiterRecord): void {
    this.own.set(waiterRecord, this.store.table?.add(this.byteIndex));
  }

  has(waiterRecord: WaiterRecord): boolean {
    const ticket = this.own.get(waiterRecord);
    if (ticket === undefined) return this.own.has(waiterRecord);
    return this.store.table!.tickets().has(ticket);
  }

  delete(waiterRecord: WaiterRecord): void {
    const ticket = this.own.get(waiterRecord);
    if (ticket !== undefined) this.store.table!.delete(ticket);
    this.own.delete(waiterRecord);
  }

  /** Removes up to `count` waiters from the front. */
  take(count: number): Waiter[] {
    const { table } = this.store;
    const waiters: Waiter[] = [];
    if (table === undefined) {
      const taken = Math.min(count, this.own.size);
      this.front ??= this.own.keys();
      while (waiters.length < taken) waiters.push(this.front.next().value!);
    } else {
      const byTicket = new Map(Array.from(this.own, ([record, ticket]) => [ticket, record]));
      for (const ticket of table.take(this.byteIndex, count)) {
        waiters.push(byTicket.get(ticket) ?? 'elsewhere');
      }
    }
    for (const waiter of waiters) if (waiter !== 'elsewhere') this.own.delete(waiter);
    return waiters;
  }

  /** Sleeps outside the critical section, for the whole time unless the waiter is notified. */
  sleep(waiterRecord: WaiterRecord, milliseconds: number): void {
    const { table } = this.store;
    if (table === undefined) return sleep(milliseconds);
    const end = performance.now() + milliseconds;
    while (this.has(waiterRecord) && performance.now() < end) table.sleep(end - performance.now());
  }
}

/** The waiter lists of one block. */
export class WaiterStore {
  /** Absent while only this thread can reach the block. */
  table: WaiterTable | undefined = undefined;
  private othersAreRunning = (): boolean => false;
  private readonly lists = new KeyMap<number, WaiterList>();
  private pollJob: TimeoutJob | undefined = undefined;

  listAt(byteIndex: number): WaiterList {
    const list = this.lists.get(byteIndex) ?? new WaiterList(this, byteIndex);
    this.lists.set(byteIndex, list);
    return list;
  }

  /** Starts to use a table. Those who wait already keep their places. */
  connect(table: WaiterTable, othersAreRunning: () => boolean): void {
    this.table = table;
    this.othersAreRunning = othersAreRunning;
    // Either the table is new or this thread has no waiters yet, so the lock is not needed.
    for (const list of this.lists.values()) for (const record of list.own.keys()) list.add(record);
  }

  /**
   * One thread cannot queue a job for another. So each looks in the table from time to time, for as
   * long as it has waiters and someone is left to notify them.
   */
  watch(onNotified: (list: WaiterList, waiterRecord: WaiterRecord) => void): void {
    const { table, pollJob } = this;
    // The embedder may have dropped the job, so the queue is what counts.
    if (table === undefined || (pollJob && agent.record.timeoutJobs.includes(pollJob))) return;
    const poll = (): void => {
      // Asked first, so that a thread's last notification is seen.
      const mayBeNotified = this.othersAreRunning();
      table.lock();
      const tickets = table.tickets();
      table.unlock();
      chargeSteps(tickets.size + this.lists.size);
      let isWaiting = false;
      for (const list of this.lists.values()) {
        for (const [waiterRecord, ticket] of list.own) {
          if (tickets.has(ticket!)) {
            isWaiting = true;
          } else {
            list.own.delete(waiterRecord);
            onNotified(list, waiterRecord);
          }
        }
      }
      if (isWaiting && mayBeNotified) this.watch(onNotified);
    };
    this.pollJob = HostEnqueueTimeoutJob(holding(poll, this), currentRealm(), POLL_MILLISECONDS);
  }
}

/** Only who has a block can reach its waiters. */
const stores = new WeakMap<DataBlock, WaiterStore>();

export function waiterStoreOf(block: DataBlock): WaiterStore {
  const store = stores.get(block) ?? new WaiterStore();
  stores.set(block, store);
  return store;
}
