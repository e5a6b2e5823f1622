import { chargeSteps } from '../../../../abstract-ops/index.ts';

/** Negative if `x` belongs before `y`. The sort treats every other result alike. */
type Compare<Item> = (x: Item, y: Item) => number;

/** Ranges up to this long are sorted by insertion. */
const MAX_INSERTION_LENGTH = 8;

/**
 * A stable sort, in place, that takes about n comparisons on sorted input. It ends, and loses no
 * item, however inconsistent the comparator is. It always asks whether a later item belongs before
 * an earlier one, as V8 does, so a comparator that never returns 0 breaks ties as it does there.
 */
export function mergeSort<Item>(items: Item[], compare: Compare<Item>): void {
  sortRange(items, 0, items.length, items.slice(0, items.length >>> 1), compare);
}

function sortRange<Item>(
  items: Item[],
  start: number,
  end: number,
  scratch: Item[],
  compare: Compare<Item>,
): void {
  if (end - start <= MAX_INSERTION_LENGTH) {
    insertionSort(items, start, end, compare);
    return;
  }
  const middle = (start + end) >>> 1;
  sortRange(items, start, middle, scratch, compare);
  sortRange(items, middle, end, scratch, compare);
  if (compare(items[middle], items[middle - 1]) < 0) {
    merge(items, start, middle, end, scratch, compare);
  }
}

function insertionSort<Item>(
  items: Item[],
  start: number,
  end: number,
  compare: Compare<Item>,
): void {
  for (let next = start + 1; next < end; next++) {
    chargeSteps(1);
    const item = items[next];
    let place = next;
    for (; place > start && compare(item, items[place - 1]) < 0; place--) {
      items[place] = items[place - 1];
    }
    items[place] = item;
  }
}

/** Merges two sorted neighbours. Only the left one needs moving out of the way. */
function merge<Item>(
  items: Item[],
  start: number,
  middle: number,
  end: number,
  scratch: Item[],
  compare: Compare<Item>,
): void {
  const leftLength = middle - start;
  for (let index = 0; index < leftLength; index++) scratch[index] = items[start + index];
  let left = 0;
  let right = middle;
  for (let place = start; left < leftLength; place++) {
    chargeSteps(1);
    const takeRight = right < end && compare(items[right], scratch[left]) < 0;
    items[place] = takeRight ? items[right++] : scratch[left++];
  }
}
