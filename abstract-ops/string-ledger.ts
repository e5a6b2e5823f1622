// What the accounts know of long strings. A host string has no identity, and nothing tells whether
// it has been copied yet, so the ledger goes by length: it never holds fewer joins of a length than
// there are uncopied strings of that length, though it may hold more.
import { chargeBytes } from './9.6-agents.ts';
import { Size } from './sizes.ts';

/** Neighbouring lengths share a page, since a string that grows leaves a run of them behind. */
const PAGE_BITS = 4;
const PAGE_LENGTH = 2 ** PAGE_BITS;

/** How many strings there are of each length. */
export class LengthCounts {
  private readonly pages = new Map<number, number[]>();

  add(length: number): void {
    const known = this.pages.get(length >> PAGE_BITS);
    const page = known ?? new Array<number>(PAGE_LENGTH).fill(0);
    page[length % PAGE_LENGTH]++;
    if (known !== undefined) return;
    this.pages.set(length >> PAGE_BITS, page);
    // This comes last, so that a stop loses no entry.
    chargeBytes(Size.Entry);
  }

  /** Removes one string of this length. False if there is none. */
  take(length: number): boolean {
    const page = this.pages.get(length >> PAGE_BITS);
    if (page === undefined || page[length % PAGE_LENGTH] === 0) return false;
    page[length % PAGE_LENGTH]--;
    return true;
  }
}

export class StringLedger {
  /** The length of the last join, or 0. It stays out of the tables, as the next is likely to extend it. */
  private latest = 0;
  /** The other joins that have been neither read nor extended. */
  private readonly unread = new LengthCounts();
  /** Joins that became part of a longer one unread. Most are garbage, but the guest may have kept any. */
  readonly extended = new LengthCounts();
  /** The length last found to be in no table. */
  absent = 0;
  /** The code units that were paid for since a built-in last returned a string. */
  paidUnits = 0;
  /** The length of the last join since then. */
  joinedLength = 0;

  private longestJoin = 0;
  /** A join that is longer than this is the only one of its length, and no slice is as long. */
  sharedUpTo = 0;

  addJoin(length: number): void {
    if (length > this.longestJoin) this.longestJoin = length;
    else this.mayShare(length);
    if (this.latest !== 0) this.unread.add(this.latest);
    this.latest = this.joinedLength = length;
    this.absent = 0;
  }

  /** Notes that there may be several strings of any length up to this one. */
  mayShare(length: number): void {
    if (length > this.sharedUpTo) this.sharedUpTo = length;
  }

  /** Removes an unread join of this length. False if there is none. */
  takeUnread(length: number): boolean {
    if (length !== this.latest) return this.unread.take(length);
    this.latest = 0;
    return true;
  }

  /** Notes that a string of this length is becoming part of a longer one. */
  extend(length: number): void {
    if (this.takeUnread(length)) this.extended.add(length);
  }
}
