import type { Clause, TextIndex } from '../clause-index.ts';
import { outOf } from '../project.ts';
import type { Placement } from './placement.ts';
import type { Failures, Total } from './results.ts';
import { isDraft, type Test } from './suite.ts';

const LONGEST_HEADING = 64;

export interface SectionNode {
  /** The name of the text's index. */
  text: string;
  clause: Clause;
  children: SectionNode[];
  /** The tests placed in this very clause, and not in a subclause. */
  ownTests: Test[];
  own: Total;
  /** Its own tests and those of all its subclauses. */
  total: Total;
}

export interface TextTally {
  index: TextIndex;
  /** Every chapter and annex, with tests or without. */
  chapters: SectionNode[];
  total: Total;
}

/** The texts' totals and `unplacedTotal` add up to `total`. Drafts in `staging` are in none. */
export interface SectionTally {
  texts: TextTally[];
  node(text: string, clauseId: string): SectionNode | undefined;
  unplaced: Test[];
  unplacedTotal: Total;
  total: Total;
}

/** Counts the given tests, which may be any part of the suite, in every clause of every text. */
export function tallySections(
  tests: Test[],
  placements: Map<string, Placement>,
  failures: Failures,
  indexes: TextIndex[],
): SectionTally {
  const nodes = new Map<string, SectionNode>();
  const node = (text: string, id: string): SectionNode | undefined => nodes.get(`${text}#${id}`);
  const count = (members: Test[]): Total => ({
    passed: members.filter(({ path }) => !failures.has(path)).length,
    total: members.length,
  });

  function plantTree({ name: text, clauses }: TextIndex): SectionNode[] {
    const chapters: SectionNode[] = [];
    for (const clause of clauses) {
      const section = { text, clause, children: [], ownTests: [], own: sum([]), total: sum([]) };
      nodes.set(`${text}#${clause.id}`, section);
      const parent = clause.parent === undefined ? undefined : node(text, clause.parent);
      (parent?.children ?? chapters).push(section);
    }
    return chapters;
  }

  function addUp(section: SectionNode): Total {
    section.own = count(section.ownTests);
    section.total = sum([section.own, ...section.children.map(addUp)]);
    return section.total;
  }

  const trees = indexes.map((index) => ({ index, chapters: plantTree(index) }));
  const accepted = tests.filter(({ path }) => !isDraft(path));
  const unplaced: Test[] = [];
  for (const test of accepted) {
    const placement = placements.get(test.path);
    const section = placement && node(placement.text, placement.clauseId);
    (section?.ownTests ?? unplaced).push(test);
  }
  const texts = trees.map((tree) => ({ ...tree, total: sum(tree.chapters.map(addUp)) }));
  return { texts, node, unplaced, unplacedTotal: count(unplaced), total: count(accepted) };
}

function sum(totals: Total[]): Total {
  return {
    passed: totals.reduce((all, { passed }) => all + passed, 0),
    total: totals.reduce((all, { total }) => all + total, 0),
  };
}

/** The tests of a clause and of all its subclauses, in the text's order. */
export function testsWithin({ ownTests, children }: SectionNode): Test[] {
  return [...ownTests, ...children.flatMap(testsWithin)];
}

export interface TableOptions {
  /** Only these sections. The default is every text, then the unplaced tests and the total. */
  roots?: SectionNode[];
  /** How many levels to show below a root or a text. The default is all below a root, else one. */
  depth?: number;
}

type Row = [heading: string, total: Total];

/** The lines of a table of the sections that have tests. A row includes the rows indented below it. */
export function formatSectionTable(tally: SectionTally, options: TableOptions = {}): string[] {
  const { roots, depth = roots ? Infinity : 1 } = options;

  function rowsOf({ clause, children, total }: SectionNode, level: number): Row[] {
    if (total.total === 0 || level > depth) return [];
    const heading = `${'  '.repeat(level)}${clause.number} ${withoutParameters(clause.title)}`;
    return [[heading, total], ...children.flatMap((child) => rowsOf(child, level + 1))];
  }

  function rowsOfText({ index, chapters, total }: TextTally): Row[] {
    return [[index.name, total], ...chapters.flatMap((chapter) => rowsOf(chapter, 1))];
  }

  const candidates: Row[] = roots
    ? roots.flatMap((root) => rowsOf(root, 0))
    : [...tally.texts.flatMap(rowsOfText), ['unplaced', tally.unplacedTotal], ['all', tally.total]];
  const rows = candidates.filter(([, { total }]) => total > 0);
  const width = Math.min(LONGEST_HEADING, Math.max(...rows.map(([heading]) => heading.length)));
  const digits = ({ passed }: Total): number => passed.toLocaleString('en-US').length;
  const mostDigits = Math.max(...rows.map(([, total]) => digits(total)));
  return rows.map(([heading, total]) => {
    const fitted = heading.length > width ? `${heading.slice(0, width - 1)}…` : heading;
    return fitted.padEnd(width + 2 + mostDigits - digits(total)) + outOf(total.passed, total.total);
  });
}

/** `Array.prototype.at ( index )` becomes `Array.prototype.at`. */
export function withoutParameters(title: string): string {
  return title.replace(/ \( (.* )?\)$/, '');
}
