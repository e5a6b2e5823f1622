import type { Clause, TextIndex } from '../../../spec/clause-index.ts';

/** In steps, each of which makes about a kilobyte of text and code. */
const HEAVIEST_PAGE = 400;
const LIGHTEST_PAGE = 50;
const CLAUSE_WEIGHT = 5;
const ALGORITHM_WEIGHT = 2;

/** The clauses directly inside each clause, by its id. The chapters are under `undefined`. */
export function childrenByParent(text: TextIndex): Map<string | undefined, Clause[]> {
  const children = new Map<string | undefined, Clause[]>();
  for (const clause of text.clauses) {
    if (!children.has(clause.parent)) children.set(clause.parent, []);
    children.get(clause.parent)!.push(clause);
  }
  return children;
}

/**
 * Cuts a text into pages: a chapter if it is short, or else each of its sections, and a long
 * section in runs of whole subsections. Slight sections share a page. Only the index decides, so
 * that a clause's address stays the same when code or tests are added.
 */
export function paginate(text: TextIndex): Clause[][] {
  const children = childrenByParent(text);
  const inside = (clause: Clause): Clause[] => children.get(clause.id) ?? [];
  const whole = (clause: Clause): Clause[] => [clause, ...inside(clause).flatMap(whole)];
  if (weigh(text.clauses) <= HEAVIEST_PAGE) return [text.clauses];

  const pages: Clause[][] = [];
  function place(section: Clause, depth: number): void {
    const clauses = whole(section);
    const weight = weigh(clauses);
    const weightSoFar = weigh(pages.at(-1) ?? []);
    const overflows = weightSoFar + weight > HEAVIEST_PAGE;
    const deservesPage = depth === 1 && weight >= LIGHTEST_PAGE;
    if (depth === 0 || (weightSoFar >= LIGHTEST_PAGE && (overflows || deservesPage)))
      pages.push([]);

    if (weight <= HEAVIEST_PAGE) {
      pages.at(-1)!.push(...clauses);
    } else {
      pages.at(-1)!.push(section);
      for (const child of inside(section)) place(child, depth + 1);
    }
  }
  for (const chapter of children.get(undefined) ?? []) place(chapter, 0);
  return pages;
}

function weigh(clauses: Clause[]): number {
  return clauses
    .flatMap(({ algorithms = [] }) => algorithms)
    .reduce(
      (sum, { steps }) => sum + ALGORITHM_WEIGHT + steps.length,
      clauses.length * CLAUSE_WEIGHT,
    );
}
