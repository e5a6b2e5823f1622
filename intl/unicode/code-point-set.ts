import { chargeBytes, chargeSteps, Size } from '../../abstract-ops/index.ts';

/**
 * A set of code points, as the ascending list of the places where membership changes:
 * `[0x30, 0x3a, 0x41, 0x5b]` holds the digits and the capital letters.
 */
export type CodePointSet = readonly number[];

/** One more than the greatest code point. */
export const CODE_POINT_LIMIT = 0x110000;

/** The code points from `first` to `last`, both included. */
export function rangeSet(first: number, last: number): CodePointSet {
  return [first, last + 1];
}

/** The set of the given code points, which may repeat and come in any order. */
export function setOf(codePoints: Iterable<number>): CodePointSet {
  const boundaries: number[] = [];
  for (const codePoint of Int32Array.from(codePoints).sort()) {
    const last = boundaries.length - 1;
    if (last > 0 && boundaries[last] >= codePoint) boundaries[last] = codePoint + 1;
    else boundaries.push(codePoint, codePoint + 1);
  }
  return boundaries;
}

export function setHas(set: CodePointSet, codePoint: number): boolean {
  return (boundariesUpTo(set, codePoint) & 1) === 1;
}

/** How many of a set's boundaries are at or below a code point. An odd count makes it a member. */
export function boundariesUpTo(set: CodePointSet, codePoint: number): number {
  let low = 0;
  let high = set.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (set[middle] <= codePoint) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The only member of a set, or undefined if it has none or several. */
export function soleMember(set: CodePointSet): number | undefined {
  return set.length === 2 && set[1] === set[0] + 1 ? set[0] : undefined;
}

export function* membersOf(set: CodePointSet): Generator<number> {
  for (let index = 0; index < set.length; index += 2) {
    for (let codePoint = set[index]; codePoint < set[index + 1]; codePoint++) yield codePoint;
  }
}

function combine(
  a: CodePointSet,
  b: CodePointSet,
  keep: (inA: boolean, inB: boolean) => boolean,
): CodePointSet {
  chargeSteps(1 + ((a.length + b.length) >>> 1));
  chargeBytes(Size.Value * (a.length + b.length));
  const boundaries: number[] = [];
  let indexA = 0;
  let indexB = 0;
  while (indexA < a.length || indexB < b.length) {
    const nextA = indexA < a.length ? a[indexA] : CODE_POINT_LIMIT + 1;
    const nextB = indexB < b.length ? b[indexB] : CODE_POINT_LIMIT + 1;
    if (nextA <= nextB) indexA++;
    if (nextB <= nextA) indexB++;
    const inResult = boundaries.length % 2 === 1;
    if (keep(indexA % 2 === 1, indexB % 2 === 1) !== inResult) {
      boundaries.push(Math.min(nextA, nextB));
    }
  }
  return boundaries;
}

export function union(a: CodePointSet, b: CodePointSet): CodePointSet {
  if (a.length === 0) return b;
  if (b.length === 0) return a;
  return combine(a, b, (inA, inB) => inA || inB);
}

/** The union of any number of sets, merged by halves so that a long list is not quadratic. */
export function unionOfAll(sets: readonly CodePointSet[]): CodePointSet {
  if (sets.length <= 1) return sets[0] ?? [];
  const middle = sets.length >>> 1;
  return union(unionOfAll(sets.slice(0, middle)), unionOfAll(sets.slice(middle)));
}

export function intersection(a: CodePointSet, b: CodePointSet): CodePointSet {
  return combine(a, b, (inA, inB) => inA && inB);
}

export function difference(a: CodePointSet, b: CodePointSet): CodePointSet {
  return combine(a, b, (inA, inB) => inA && !inB);
}
