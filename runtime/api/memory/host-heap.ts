// The last defence: a call that has any limit is stopped before the host's heap is full.

/** What a host can tell of its heap. Only Node's entry points provide one. */
export interface HeapGauge {
  /** The bytes of live data at which the host ends the process. */
  capacity(): number;
  /** The bytes in use, garbage included. */
  used(): number;
  /** The part of them that is in large lists and tables. Such a one is copied whole when it grows. */
  usedByLargeObjects(): number;
  /** The bytes that have outlived the young generation, and those of buffers. */
  tenured(): number;
  collectGarbage(): void;
}

/** V8 gives up on a heap that is 80% full and hard to collect. */
const FULL = 0.7;

/** After a collection that left the heap nearly full, the next waits for this share to be used. */
const BETWEEN_COLLECTIONS = 0.08;

/** The heap is looked at after this many bytes, where a step counts as `BYTES_PER_STEP`. */
const BYTES_BETWEEN_LOOKS = 2 ** 20;
export const BYTES_PER_STEP = 64;

/** However large the heap, V8 ends the process when a list of more than 716 MB has to grow. */
const MAX_LIST_BYTES = 700e6;

/** What is known of the heap for one call from the host. */
export interface HeapBaseline {
  /** The bytes in large objects at the call's first look. */
  largeObjects?: number;
}

let gauge: HeapGauge | undefined;
let untilLook = BYTES_BETWEEN_LOOKS;
/** What the last collection that we asked for has left, if the heap has not shrunk since. */
let live = 0;

export function provideHeapGauge(provided: HeapGauge | undefined): void {
  gauge = provided;
}

export function currentHeapGauge(): HeapGauge | undefined {
  return gauge;
}

export function heapCapacity(): number {
  return gauge?.capacity() ?? Infinity;
}

/** `NaN` if the host does not tell. */
export function tenuredBytes(): number {
  return gauge?.tenured() ?? NaN;
}

/**
 * Counts work, and now and then looks at the heap. False if that is nearly full of live data.
 * @param coming Bytes that are about to be allocated in it.
 */
export function heapHasRoom(work: number, coming: number, baseline: HeapBaseline): boolean {
  if (gauge === undefined || (untilLook -= work) > 0) return true;
  untilLook = BYTES_BETWEEN_LOOKS;
  return staysBelowCapacity(gauge, coming) && hasNoOverlongList(gauge, baseline);
}

function staysBelowCapacity(heap: HeapGauge, coming: number): boolean {
  const capacity = heap.capacity();
  // Large objects can at most double the need, and are slower to ask for.
  if (2 * heap.used() + coming < FULL * capacity) return true;
  const need = needOf(heap);
  live = Math.min(live, need);
  if (need + coming < Math.max(FULL * capacity, live + BETWEEN_COLLECTIONS * capacity)) return true;
  heap.collectGarbage();
  live = needOf(heap);
  if (live + coming < FULL * capacity) return true;
  // The next call that goes on allocating must be stopped as soon.
  live = 0;
  return false;
}

/** The size of one list cannot be told, so all that the call has added to the large objects stands for it. */
function hasNoOverlongList(heap: HeapGauge, baseline: HeapBaseline): boolean {
  const before = (baseline.largeObjects ??= heap.usedByLargeObjects());
  if (heap.used() < MAX_LIST_BYTES || heap.usedByLargeObjects() - before < MAX_LIST_BYTES)
    return true;
  heap.collectGarbage();
  // Somewhat less, so that the next collection is a way off.
  return heap.usedByLargeObjects() - before < 0.9 * MAX_LIST_BYTES;
}

function needOf(heap: HeapGauge): number {
  return heap.used() + heap.usedByLargeObjects() / 2;
}
