import type { Clause } from '../clause-index.ts';
import { placeAlgorithms, type Edition, type PlacedAlgorithm } from './edition.ts';
import { matchAlgorithms, matchClauses } from './match.ts';
import { describeEdits } from './steps.ts';

export const CHANGE_KINDS = ['added', 'removed', 'changed', 'renumbered'] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

/** The `@spec` lines that name an earlier clause. `numbers` leaves out those for other algorithms. */
export interface Target {
  clause: Clause;
  numbers?: number[];
}

export interface Change {
  kind: ChangeKind;
  /** From the later edition, unless it was removed. */
  clause: Clause;
  /** Absent if the change is to the clause. */
  algorithm?: PlacedAlgorithm;
  details: string[];
  /** The functions that implement these are the ones to revisit. */
  targets: Target[];
}

type Pair = [before: PlacedAlgorithm, after: PlacedAlgorithm];

/** Lists the differences between two editions, kind by kind and then in reading order. */
export function findChanges(before: Edition, after: Edition): Change[] {
  const [oldAlgorithms, newAlgorithms] = [placeAlgorithms(before), placeAlgorithms(after)];
  const successors = matchClauses(before.clauses, after.clauses);
  const matches = matchAlgorithms(oldAlgorithms, newAlgorithms, successors);
  const kept = new Set(matches.values());

  function pairsIn(clause: Clause): Pair[] {
    const own = oldAlgorithms.filter((old) => old.clause === clause && matches.has(old));
    return own.map((old) => [old, matches.get(old)!]);
  }

  function predecessorsOf(clause: Clause): Clause[] {
    return before.clauses.filter((old) => successors.get(old) === clause);
  }

  const changes = [
    ...newAlgorithms
      .filter((algorithm) => !kept.has(algorithm))
      .map((algorithm) => addition(algorithm, predecessorsOf(algorithm.clause))),
    ...before.clauses.flatMap((clause) => {
      const successor = successors.get(clause);
      const lost = oldAlgorithms.filter((old) => old.clause === clause && !matches.has(old));
      const pairs = pairsIn(clause);
      return [
        ...(successor || clause.algorithms ? [] : [removalOfProse(clause)]),
        ...lost.map((algorithm) => removal(algorithm, successor)),
        ...pairs.flatMap(edit),
        ...(successor ? renumbering(clause, successor, pairs) : []),
        ...pairs.filter(([, current]) => current.clause !== successor).map(move),
      ];
    }),
  ];
  return CHANGE_KINDS.flatMap((kind) => changes.filter((change) => change.kind === kind));
}

/** A function that names the clause without brackets would claim this algorithm unnoticed. */
function addition(algorithm: PlacedAlgorithm, predecessors: Clause[]): Change {
  const targets = predecessors.map((clause) => ({ clause, numbers: [] }));
  return { kind: 'added', clause: algorithm.clause, algorithm, details: [], targets };
}

function removal(algorithm: PlacedAlgorithm, successor: Clause | undefined): Change {
  const details = successor ? [] : ['its clause is gone'];
  const targets = [targetOf(algorithm)];
  return { kind: 'removed', clause: algorithm.clause, algorithm, details, targets };
}

function removalOfProse(clause: Clause): Change {
  return { kind: 'removed', clause, details: [], targets: [{ clause }] };
}

function edit([before, after]: Pair): Change[] {
  const details = describeEdits(before, after);
  if (details.length === 0) return [];
  const targets = [targetOf(before)];
  return [{ kind: 'changed', clause: after.clause, algorithm: after, details, targets }];
}

/** One entry for all that a clause's `@spec` lines must now say differently. */
function renumbering(before: Clause, after: Clause, pairs: Pair[]): Change[] {
  const shifted = pairs.filter(
    ([old, current]) => current.clause === after && old.number !== current.number,
  );
  const renamings = [];
  if (before.number !== after.number) renamings.push(`was ${before.number}`);
  if (before.id !== after.id) renamings.push(`was #${before.id}`);
  const details = [...renamings, ...describeShifts(shifted)];
  if (details.length === 0) return [];
  const numbers = renamings.length > 0 ? undefined : shifted.map(([old]) => old.number);
  return [{ kind: 'renumbered', clause: after, details, targets: [{ clause: before, numbers }] }];
}

/** Names each run of algorithms that moved together within their clause. */
function describeShifts(pairs: Pair[]): string[] {
  const runs: { from: number; to: number; length: number }[] = [];
  for (const [{ number: from }, { number: to }] of pairs) {
    const run = runs.at(-1);
    if (run && from === run.from + run.length && to === run.to + run.length) run.length++;
    else runs.push({ from, to, length: 1 });
  }
  return runs.map(({ from, to, length }) =>
    length === 1
      ? `[${from}] is now [${to}]`
      : `[${from}-${from + length - 1}] are now [${to}-${to + length - 1}]`,
  );
}

/** The algorithm is in a clause that its old address does not lead to. */
function move([before, after]: Pair): Change {
  const details = [`moved from ${before.clause.number} #${before.clause.id}${bracketOf(before)}`];
  const targets = [targetOf(before)];
  return { kind: 'renumbered', clause: after.clause, algorithm: after, details, targets };
}

function targetOf({ clause, number }: PlacedAlgorithm): Target {
  return { clause, numbers: [number] };
}

/** What follows the address in a `@spec` line for this algorithm. */
export function bracketOf({ clause, number }: PlacedAlgorithm): string {
  return clause.algorithms!.length > 1 ? ` [${number}]` : '';
}
