/**
 * Weights while a tailoring is being built. A later rule can put a weight between any two, so new
 * ones are kept in lists, one for each gap in the root's weights, and are numbered at the end.
 */
import { STEPS_BETWEEN_WEIGHTS } from '../../../unicode/collation/stored-format.ts';

export interface NewWeight {
  readonly id: number;
  readonly gap: Gap;
  value: number;
}

export type DraftWeight = number | NewWeight;

interface Gap {
  /** The root's weight that these follow. */
  readonly after: number;
  readonly weights: NewWeight[];
}

export function valueOf(weight: DraftWeight): number {
  return typeof weight === 'number' ? weight : weight.value;
}

/** In each method, `stronger` is the element's weights at the levels above the one in question. */
export class WeightGaps {
  private readonly gaps = new Map<string, Gap>();
  private count = 0;

  /** Makes a weight that comes directly after another. */
  insertAfter(stronger: DraftWeight[], weight: DraftWeight): NewWeight {
    const isRoot = typeof weight === 'number';
    const gap = isRoot ? this.gapAfter(stronger, weight) : weight.gap;
    const inserted = { id: this.count++, gap, value: NaN };
    gap.weights.splice(isRoot ? 0 : gap.weights.lastIndexOf(weight) + 1, 0, inserted);
    return inserted;
  }

  /** The weight that comes directly before another. */
  before(stronger: DraftWeight[], weight: DraftWeight): DraftWeight {
    if (typeof weight === 'number') {
      return this.gapAfter(stronger, weight - 1).weights.at(-1) ?? weight - 1;
    }
    return weight.gap.weights[weight.gap.weights.indexOf(weight) - 1] ?? weight.gap.after;
  }

  assignValues(): void {
    for (const { after, weights } of this.gaps.values()) {
      if (weights.length >= STEPS_BETWEEN_WEIGHTS) throw new Error(`No room after weight ${after}`);
      weights.forEach((weight, index) => {
        weight.value = after + (index + 1) / STEPS_BETWEEN_WEIGHTS;
      });
    }
  }

  private gapAfter(stronger: DraftWeight[], after: number): Gap {
    const key = [...stronger, after]
      .map((weight) => (typeof weight === 'number' ? weight : `new ${weight.id}`))
      .join();
    if (!this.gaps.has(key)) this.gaps.set(key, { after, weights: [] });
    return this.gaps.get(key)!;
  }
}
