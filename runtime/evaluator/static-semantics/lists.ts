// The grammar builds a list as a shorter list and one more item, and the algorithms recurse on the shorter list.
// Ours loop over it instead, so that a long list needs neither a deep stack nor a copy for each item.
import { chargeSteps } from '../../../abstract-ops/index.ts';

export function allButLast<Item>(items: readonly Item[]): readonly Item[] {
  chargeSteps(items.length);
  return items.slice(0, -1);
}

/** The last item of a list that is not empty. */
export function last<Item>(items: readonly Item[]): Item {
  return items[items.length - 1];
}

/** Asks each item for a list, and joins the answers. */
export function gather<Item, Result>(
  items: readonly Item[],
  operation: (item: Item) => readonly Result[],
): Result[] {
  const results: Result[] = [];
  for (const item of items) {
    const answer = operation(item);
    chargeSteps(answer.length);
    for (const result of answer) results.push(result);
  }
  return results;
}

export function listConcatenation<Item>(...lists: (readonly Item[])[]): readonly Item[] {
  const filled = lists.filter((list) => list.length > 0);
  return filled.length === 1 ? filled[0] : gather(filled, (list) => list);
}
