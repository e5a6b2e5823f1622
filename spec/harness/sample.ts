import { createHash } from 'node:crypto';
import { GROUPS, type Test } from '../test262/suite.ts';

/**
 * Draws tests from each group in turn, so that the small groups count as much as the large ones.
 * A group that runs out leaves its turns to the others. The result is in the order of `tests`.
 */
export function drawSample(tests: Test[], size: number, seed: string): Test[] {
  const turns = GROUPS.flatMap((group) => {
    const members = tests.filter((test) => test.group === group);
    return shuffle(members, seed).map((test, turn) => ({ test, turn }));
  });
  turns.sort((a, b) => a.turn - b.turn);
  const drawn = new Set(turns.slice(0, size).map(({ test }) => test));
  return tests.filter((test) => drawn.has(test));
}

/** Sorts by a digest of the path, so a seed draws much the same tests from a newer suite. */
export function shuffle(tests: Test[], seed: string): Test[] {
  return tests
    .map((test) => ({
      test,
      rank: createHash('sha256').update(`${seed}\n${test.path}`).digest().readUIntBE(0, 6),
    }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ test }) => test);
}
