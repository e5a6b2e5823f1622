// The waiters on a block that several threads can reach. The table is in shared memory itself, so
// that `notify` can count and remove the waiters of a thread that is busy or asleep.
import { rangeError } from '../../../../abstract-ops/index.ts';

const enum Header {
  Lock,
  /** Goes up whenever waiters are notified. Blocked threads sleep on it. */
  Notifications,
  LastTicket,
  /** How many cells the entries take up. */
  Used,
  Size,
}

/** An entry is the number of a 4-byte word of the block, and a ticket that names the waiter. */
const ENTRY_SIZE = 2;
const MAX_WAITERS = 65_536;

export function allocateWaiterTable(): SharedArrayBuffer {
  return new SharedArrayBuffer(4 * (Header.Size + ENTRY_SIZE * MAX_WAITERS));
}

/** One thread's view of a table. The entries are oldest first, and only for the lock's holder. */
export class WaiterTable {
  readonly memory: SharedArrayBuffer;
  private readonly header: Int32Array;
  private readonly entries: Int32Array;

  constructor(memory: SharedArrayBuffer) {
    this.memory = memory;
    this.header = new Int32Array(memory, 0, Header.Size);
    this.entries = new Int32Array(memory, 4 * Header.Size);
  }

  /** No guest code runs under the lock, so the wait for it is short. */
  lock(): void {
    while (Atomics.exchange(this.header, Header.Lock, 1) === 1) {
      Atomics.wait(this.header, Header.Lock, 1);
    }
  }

  unlock(): void {
    Atomics.store(this.header, Header.Lock, 0);
    Atomics.notify(this.header, Header.Lock);
  }

  /** Adds a waiter at the back, and gives its ticket. */
  add(byteIndex: number): number {
    const { header, entries } = this;
    const end = header[Header.Used];
    if (end === entries.length) {
      throw rangeError(`A buffer that threads share can have at most ${MAX_WAITERS} waiters`);
    }
    header[Header.LastTicket]++;
    entries.set([byteIndex / 4, header[Header.LastTicket]], end);
    header[Header.Used] += ENTRY_SIZE;
    return header[Header.LastTicket];
  }

  tickets(): Set<number> {
    const tickets = new Set<number>();
    for (let i = 0; i < this.header[Header.Used]; i += ENTRY_SIZE) tickets.add(this.entries[i + 1]);
    return tickets;
  }

  delete(ticket: number): void {
    this.removeFirst(1, (_word, other) => other === ticket);
  }

  /** Removes the longest waiting at a location, and gives their tickets. */
  take(byteIndex: number, count: number): number[] {
    return this.removeFirst(count, (word) => word === byteIndex / 4);
  }

  /** Has every thread look whether its waiters are still in the table. */
  announce(): void {
    Atomics.add(this.header, Header.Notifications, 1);
    Atomics.notify(this.header, Header.Notifications);
  }

  get notifications(): number {
    return Atomics.load(this.header, Header.Notifications);
  }

  /** Sleeps without the lock. The count is read before letting go, so no announcement is lost. */
  sleep(milliseconds: number): void {
    const seen = this.notifications;
    this.unlock();
    Atomics.wait(this.header, Header.Notifications, seen, milliseconds);
    this.lock();
  }

  private removeFirst(count: number, matches: (word: number, ticket: number) => boolean): number[] {
    const { header, entries } = this;
    const removed: number[] = [];
    let end = 0;
    for (let i = 0; i < header[Header.Used]; i += ENTRY_SIZE) {
      if (removed.length < count && matches(entries[i], entries[i + 1])) {
        removed.push(entries[i + 1]);
      } else {
        entries[end++] = entries[i];
        entries[end++] = entries[i + 1];
      }
    }
    header[Header.Used] = end;
    return removed;
  }
}
