// Some reads of a string copy it only if the guest has kept more than programs usually do, and the
// accounts cannot tell. Charging for each would make ordinary loops quadratic. So where the host can
// say how large its heap is, they are charged only once the heap has really grown.
import { currentHeapGauge } from './host-heap.ts';

/** Growth up to the limit and this much is not looked into. It leaves room for young garbage. */
const UNEXAMINED_BYTES = 32 * 2 ** 20;

/** The possible copies of one call that has `allocatedBytes`. */
export class PossibleCopies {
  private readonly limit: number;
  private unsettled = 0;
  /** The size of the heap when they first came to half the limit. */
  private baseline: number | undefined = undefined;

  constructor(limit: number) {
    this.limit = limit;
  }

  /** Notes a copy of this many bytes that may be about to be made. Returns what must be paid now. */
  add(bytes: number): number {
    const gauge = currentHeapGauge();
    if (gauge === undefined) return bytes;
    const due = this.unsettled + bytes;
    this.unsettled = due < this.limit / 2 ? due : 0;
    if (this.unsettled > 0) return 0;
    const allowed = (this.baseline ??= gauge.used()) + this.limit - bytes;
    if (gauge.used() <= allowed + UNEXAMINED_BYTES) return 0;
    gauge.collectGarbage();
    // Half, so that the next collection is a long way off.
    return gauge.used() <= allowed + UNEXAMINED_BYTES / 2 ? 0 : due;
  }
}
