import { expect, test } from 'vitest';
import { compareZones, isNodeReleaseListed } from './command.ts';
import { revisionAt } from './revisions.ts';

function compare(args, offsetsOf) {
  const lines = [];
  const code = compareZones(args, (line) => lines.push(line), offsetsOf);
  return { code, lines, unlisted: lines.filter((line) => line.includes('NOT LISTED')) };
}

test("every zone has Node's offsets around each transition, and on a sample of days", () => {
  const { lines, unlisted } = compare(['--every', '499']);
  expect(unlisted.length, unlisted.join('\n')).toBeLessThanOrEqual(isNodeReleaseListed ? 0 : 60);
  expect(lines).toContainEqual(expect.stringMatching(/^Transitions: \d\d,\d\d\d$/));
});

test('a transition that only the other side has is found', () => {
  const withExtraWeek = () => (time) =>
    time >= Date.UTC(2000, 0, 1) && time < Date.UTC(2000, 0, 8) ? 0 : 9 * 3_600_000;
  const { code, unlisted } = compare(['asia/tokyo'], withExtraWeek);
  expect(code).toBe(1);
  expect(unlisted).toEqual([
    expect.stringMatching(/^Asia\/Tokyo: .* 32400 s, Node 0 s .*2000-01-0/),
  ]);
});

test('a revision explains only its own zone and days, and only for an older release', () => {
  const day = Date.UTC(1992, 4, 2, 12);
  expect(revisionAt('America/Bogota', day, '2025c')).toMatchObject({ release: '2026d' });
  expect(revisionAt('America/Bogota', day, '2026d')).toBeUndefined();
  expect(revisionAt('America/Bogota', Date.UTC(1992, 4, 4), '2025c')).toBeUndefined();
  expect(revisionAt('America/Lima', day, '2025c')).toBeUndefined();
});

test.each([
  [['Mars/Olympus'], 'no time zone named "Mars/Olympus"'],
  [['--every', '0'], '--every needs a number of days'],
])('%j is refused', (args, message) => {
  expect(() => compare(args)).toThrow(message);
});
