import { expect, test } from 'vitest';
import { mergeSort } from './merge-sort.ts';

const scrambled = (length) => Array.from({ length }, (_, id) => ({ id, key: (id * 7919) % 13 }));

test('sorts stably at every length', () => {
  for (let length = 0; length < 100; length++) {
    const items = scrambled(length);
    const expected = items.toSorted((x, y) => x.key - y.key);
    mergeSort(items, (x, y) => x.key - y.key);
    expect(items).toEqual(expected);
  }
});

test('keeps ties in order for a comparator that calls them "after"', () => {
  const items = scrambled(50);
  const expected = items.toSorted((x, y) => x.key - y.key);
  mergeSort(items, (x, y) => (x.key < y.key ? -1 : 1));
  expect(items).toEqual(expected);
});

test('loses nothing to an inconsistent comparator', () => {
  const items = scrambled(200);
  let calls = 0;
  mergeSort(items, () => (calls++ % 3) - 1);
  expect(items.toSorted((x, y) => x.id - y.id)).toEqual(scrambled(200));
});

test('compares only neighbours when the input is sorted', () => {
  const items = Array.from({ length: 1000 }, (_, index) => index);
  let calls = 0;
  mergeSort(items, (x, y) => (calls++, x - y));
  expect(calls).toBe(999);
});
