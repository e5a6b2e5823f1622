import type { Clause, TextIndex } from '../../../spec/clause-index.ts';

/** In steps, each of which makes about a kilobyte of text and code. */
const HEAVIEST_PAGE = 400;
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
 * section in runs of whole subsections. Only the index decides, so that a clause's address stays
 * the same when code or tests are added.
 */
export function paginate(text: TextIndex): Clause[][] {
  const children = childrenByParent(text);
  const inside = (clause: Clause): Clause[] => children.get(clause.id) ?? [];
  const whole = (clause: Clause): Clause[] => [clause, ...inside(clause).flatMap(whole)];
  if (weigh(text.clauses) <= HEAVIEST_PAGE) return [text.clauses];

  const pages: Clause[][] = [];
  function place(section: Clause, startsPage: boolean): void {
    const clauses = whole(section);
    const fits = weigh(clauses) <= HEAVIEST_PAGE;
    const room = HEAVIEST_PAGE - weigh(pages.at(-1) ?? []);
    // A heading and its introduction are not left on a page of their own.
    const followsHeading = pages.at(-1)?.at(-1)?.id === section.parent;
    if (pages.length === 0 || startsPage || (!followsHeading && weigh(clauses) > room)) {
      pages.push([]);
    }
    pages.at(-1)!.push(...(fits ? clauses : [section]));
    if (fits) return;

    let afterLongSection = false;
    for (const child of inside(section)) {
      place(child, section.parent === undefined || afterLongSection);
      afterLongSection = weigh(whole(child)) > HEAVIEST_PAGE;
    }
  }
  for (const chapter of children.get(undefined) ?? []) place(chapter, true);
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
