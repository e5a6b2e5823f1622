import { expect, test } from 'vitest';
import { WeakTable } from './weak-table.ts';

test('a key is found, changed and deleted in whichever part it is', () => {
  const table = new WeakTable(3);
  const keys = Array.from({ length: 200 }, () => Symbol());
  keys.forEach((key, index) => table.set(key, -index));
  keys.forEach((key, index) => table.set(key, index));
  keys.forEach((key, index) => index % 2 === 1 && table.delete(key));
  expect(keys.map((key) => table.has(key))).toEqual(keys.map((_, index) => index % 2 === 0));
  expect(keys.map((key) => table.get(key))).toEqual(
    keys.map((_, index) => (index % 2 ? undefined : index)),
  );
});
