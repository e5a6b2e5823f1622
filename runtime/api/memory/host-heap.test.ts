import { afterEach, expect, test } from 'vitest';
import { evaluate } from '../index.ts';
import { provideHeapGauge } from './host-heap.ts';

afterEach(() => provideHeapGauge(undefined));

/** Runs a loop on a heap of 8 GB whose large objects grow by 100 MB at each look. */
function runOnGrowingHeap({ start = 0, isGarbage = false, steps = 1e9 }) {
  let large = start;
  provideHeapGauge({
    capacity: () => ((large += 1e8), 8e9),
    used: () => large,
    usedByLargeObjects: () => large,
    tenured: () => large,
    collectGarbage: () => void (isGarbage && (large = start)),
  });
  return evaluate('for (var i = 0; i < 3e5; i++); i', { limits: { steps } });
}

test('a call is stopped before one list could be too long for the host, though the heap has room', () =>
  expect(() => runOnGrowingHeap({})).toThrow("the host's heap"));

test('large objects that are garbage, or were there before, do not stop it', () =>
  expect(runOnGrowingHeap({ start: 1e9, isGarbage: true })).toBe(3e5));

test('a call with no limit is never stopped', () =>
  expect(runOnGrowingHeap({ start: 8e9, steps: Infinity })).toBe(3e5));
