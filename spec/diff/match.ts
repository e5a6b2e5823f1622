// Decides which clause and which algorithm of one edition became which of the next.
import type { Clause } from '../clause-index.ts';
import type { PlacedAlgorithm } from './edition.ts';

/** Short algorithms such as "Return false." recur, so the same words do not show a move. */
const FEWEST_TELLING_STEPS = 3;

/** How alike two algorithms are. Undefined if one cannot have become the other. */
type Likeness = (before: PlacedAlgorithm, after: PlacedAlgorithm) => number | undefined;

/** Maps each earlier clause to the one that has its id, now or among its old ids. */
export function matchClauses(before: Clause[], after: Clause[]): Map<Clause, Clause> {
  const byId = new Map([
    ...after.flatMap((clause) => (clause.oldIds ?? []).map((id) => [id, clause] as const)),
    ...after.map((clause) => [clause.id, clause] as const),
  ]);
  const survivors = before.filter(({ id }) => byId.has(id));
  return new Map(survivors.map((clause) => [clause, byId.get(clause.id)!]));
}

/**
 * Maps each earlier algorithm to what it became. Position is only the last resort, so that an
 * insertion does not disturb the algorithms after it. The surest signs are tried first.
 */
export function matchAlgorithms(
  before: PlacedAlgorithm[],
  after: PlacedAlgorithm[],
  successors: Map<Clause, Clause>,
): Map<PlacedAlgorithm, PlacedAlgorithm> {
  const matches = new Map<PlacedAlgorithm, PlacedAlgorithm>();
  const unmatched = new Set(after);

  function pairUp(likeness: Likeness): void {
    const candidates = [];
    for (const old of before.filter((algorithm) => !matches.has(algorithm))) {
      for (const current of unmatched) {
        const score = likeness(old, current);
        if (score !== undefined) candidates.push({ old, current, score });
      }
    }
    // The sort is stable, so equals pair up in reading order.
    for (const { old, current } of candidates.sort((a, b) => b.score - a.score)) {
      if (!matches.has(old) && unmatched.delete(current)) matches.set(old, current);
    }
  }

  const inOneClause =
    (likeness: Likeness): Likeness =>
    (old, current) =>
      successors.get(old.clause) === current.clause ? likeness(old, current) : undefined;

  pairUp(inOneClause(identical));
  pairUp(moved);
  pairUp(inOneClause(sharingProductions));
  pairUp(inOneClause(sameSubject));
  pairUp(sameTitle);
  return matches;
}

function identical(before: PlacedAlgorithm, after: PlacedAlgorithm): number | undefined {
  const same = before.hash === after.hash && grammarOf(before) === grammarOf(after);
  return same ? 1 : undefined;
}

/** A clause was split, or took a new id without recording the old one. */
function moved(before: PlacedAlgorithm, after: PlacedAlgorithm): number | undefined {
  if (identical(before, after) === undefined) return undefined;
  if (before.clause.title === after.clause.title) return 2;
  return before.steps.length >= FEWEST_TELLING_STEPS ? 1 : undefined;
}

function sharingProductions(before: PlacedAlgorithm, after: PlacedAlgorithm): number | undefined {
  const shared = overlap(before.productions ?? [], after.productions ?? []);
  return shared > 0 ? shared + stepLikeness(before, after) : undefined;
}

/** Both are for one nonterminal and have steps in common, or neither is for any. */
function sameSubject(before: PlacedAlgorithm, after: PlacedAlgorithm): number | undefined {
  const [oldSymbols, newSymbols] = [symbolsOf(before), symbolsOf(after)];
  if (oldSymbols[0] !== newSymbols[0]) return undefined;
  const score = stepLikeness(before, after) + overlap(oldSymbols, newSymbols);
  return oldSymbols.length === 0 || score > 1 ? score : undefined;
}

/** An operation's title holds its name, unlike the many clauses that are titled "Evaluation". */
function sameTitle(before: PlacedAlgorithm, after: PlacedAlgorithm): number | undefined {
  if (before.clause.title !== after.clause.title) return undefined;
  if (grammarOf(before) !== grammarOf(after)) return undefined;
  const sameParent = before.clause.parent === after.clause.parent;
  return sameParent || before.productions ? stepLikeness(before, after) : undefined;
}

/** From 0 to 1. Where the words are not at hand, the labels give the shape. */
function stepLikeness(before: PlacedAlgorithm, after: PlacedAlgorithm): number {
  if (before.hash === after.hash) return 1;
  if (!before.words || !after.words) return overlap(before.steps, after.steps) / 2;
  return overlap(before.words.join(' ').split(' '), after.words.join(' ').split(' '));
}

/** The share of all the items that are in both lists. */
function overlap(first: string[], second: string[]): number {
  const all = new Set([...first, ...second]).size;
  return all === 0 ? 0 : (new Set(first).size + new Set(second).size - all) / all;
}

function grammarOf({ productions = [] }: PlacedAlgorithm): string {
  return productions.toSorted().join('\n');
}

function symbolsOf({ productions = [] }: PlacedAlgorithm): string[] {
  return productions.flatMap((production) => production.split(' '));
}
