import type { Total } from '../../../../spec/test262/results.ts';
import {
  tallySections,
  withoutParameters,
  type SectionNode,
  type SectionTally,
} from '../../../../spec/test262/sections.ts';
import { count, counted } from '../figures.ts';
import type { Suite } from '../model.ts';
import type { TestRow } from '../test-row.ts';
import type { Run } from './run.ts';

export interface ComparedSection {
  heading: string;
  /** Absent for the unplaced tests and for the total. */
  text?: string;
  /** Absent for a whole text as well. */
  clause?: SectionNode['clause'];
  first: Total;
  second: Total;
  fixed: number;
  regressed: number;
  children: ComparedSection[];
}

export interface Comparison {
  /** The texts, the unplaced tests and the total, over the suite's tests that are in both runs. */
  sections: ComparedSection[];
  /** Every test with another verdict in the second run, whether the suite has it or not. */
  changes: TestRow[];
  inBoth: number;
  onlyInFirst: number;
  onlyInSecond: number;
}

/** A test that only one run has is no change, and neither is another message. */
export function compareRuns(first: Run, second: Run, suite: Suite): Comparison {
  const shared = new Set([...first.paths].filter((path) => second.paths.has(path)));
  const changes = [...shared].sort().flatMap((path): TestRow[] => {
    const [before, after] = [first.failures.get(path), second.failures.get(path)];
    if ((before === undefined) === (after === undefined)) return [];
    if (after === undefined) return [{ path, verdict: 'fixed', message: `Was: ${before}` }];
    return [{ path, verdict: 'regressed', message: after }];
  });

  const tests = suite.tests.filter(({ path }) => shared.has(path));
  const failingInEither = new Map([...first.failures, ...second.failures]);
  const tallies = [first.failures, second.failures, failingInEither].map((failures) =>
    tallySections(tests, suite.placements, failures, suite.indexes),
  );
  return {
    sections: compareTallies(tallies),
    changes,
    inBoth: shared.size,
    onlyInFirst: first.paths.size - shared.size,
    onlyInSecond: second.paths.size - shared.size,
  };
}

/** The tallies are of what passes in the first run, in the second, and in both. */
function compareTallies(tallies: SectionTally[]): ComparedSection[] {
  function row(
    heading: string,
    pick: (tally: SectionTally) => Total,
    children: SectionNode[] = [],
    place: Pick<ComparedSection, 'text' | 'clause'> = {},
  ): ComparedSection[] {
    const [first, second, both] = tallies.map(pick);
    if (first.total === 0) return [];
    const [fixed, regressed] = [second.passed - both.passed, first.passed - both.passed];
    const rows = children.flatMap(clauseRow);
    return [{ heading, ...place, first, second, fixed, regressed, children: rows }];
  }

  function clauseRow({ text, clause, children }: SectionNode): ComparedSection[] {
    const heading = `${clause.number} ${withoutParameters(clause.title)}`;
    return row(heading, (tally) => tally.node(text, clause.id)!.total, children, { text, clause });
  }

  return [
    ...tallies[0].texts.flatMap(({ index, chapters }, position) =>
      row(index.name, (tally) => tally.texts[position].total, chapters, { text: index.name }),
    ),
    ...row('unplaced', (tally) => tally.unplacedTotal),
    ...row('all', (tally) => tally.total),
  ];
}

/** The sentence that says what a comparison is out of. */
export function describeComparison(comparison: Comparison): string {
  const { changes, inBoth, onlyInFirst, onlyInSecond } = comparison;
  const fixed = changes.filter(({ verdict }) => verdict === 'fixed').length;
  const summary =
    `Of ${counted(inBoth, 'test')} in both runs, the second has ${count(fixed)} fixed ` +
    `and ${count(changes.length - fixed)} regressed.`;
  if (onlyInFirst + onlyInSecond === 0) return summary;
  return `${summary} Not compared: ${count(onlyInFirst)} only in the first, and ${count(onlyInSecond)} only in the second.`;
}
