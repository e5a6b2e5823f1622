import fc from 'fast-check';
import { expect, test } from 'vitest';
import { difference, intersection, membersOf, setHas, setOf, union } from './code-point-set.ts';
import { decodeSequences, decodeSet, encodeSequences, encodeSet } from './table-format.ts';

test('set operations agree with filtering lists', () => {
  const members = fc.array(fc.nat(20));
  const universe = [...Array(22).keys()];
  fc.assert(
    fc.property(members, members, (a, b) => {
      expect([...membersOf(setOf(a))]).toEqual(universe.filter((n) => a.includes(n)));
      expect(universe.map((n) => setHas(setOf(a), n))).toEqual(universe.map((n) => a.includes(n)));
      expect(union(setOf(a), setOf(b))).toEqual(setOf([...a, ...b]));
      expect(intersection(setOf(a), setOf(b))).toEqual(setOf(a.filter((n) => b.includes(n))));
      expect(difference(setOf(a), setOf(b))).toEqual(setOf(a.filter((n) => !b.includes(n))));
    }),
    { seed: 1 },
  );
});

test('tables decode to what was encoded', () => {
  fc.assert(
    fc.property(fc.array(fc.array(fc.nat(0x10ffff))), (sequences) => {
      expect(decodeSequences(encodeSequences(sequences))).toEqual(sequences);
      const set = setOf(sequences.flat());
      expect(decodeSet(encodeSet(set))).toEqual(set);
    }),
    { seed: 1 },
  );
});
