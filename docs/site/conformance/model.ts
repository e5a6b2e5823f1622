import type { TextIndex } from '../../../spec/clause-index.ts';
import type { StepCoverage } from '../../../spec/probes/coverage.ts';
import type { Placement } from '../../../spec/test262/placement.ts';
import type { Failures, Total } from '../../../spec/test262/results.ts';
import type { SectionTally } from '../../../spec/test262/sections.ts';
import type { Test } from '../../../spec/test262/suite.ts';
import type { History } from './history.ts';

/** What only a copy of test262 can tell. */
export interface Suite {
  indexes: TextIndex[];
  /** All of its tests but the drafts, whether they ran or not. */
  tests: Test[];
  placements: Map<string, Placement>;
}

/** Where a set of pages lies, and where its clauses are read. */
export interface Setting {
  /** From the site's root, with a closing slash; or empty. */
  folder: string;
  /** The address of a clause: a whole URL, or a path from the site's root. */
  clauseLink: (text: string, clauseId: string) => string;
  /** Links to pages outside the folder, for the end of the row of tabs. */
  moreTabs?: Tab[];
}

export interface Tab {
  label: string;
  /** From the site's root. */
  path: string;
}

/** One engine's results, and all that is known about them. */
export interface Dashboard {
  title: string;
  /** The commit of test262 that the test names link to. */
  commit: string;
  totals: Record<string, Total | undefined>;
  failures: Failures;
  /** Absent without a copy of the suite. */
  placed?: { suite: Suite; ran: Test[]; tally: SectionTally };
  history?: History;
  /** Only for our own engine. */
  steps?: StepCoverage[];
  /** Tests that ran and are not in the suite, each with its message if it failed. */
  unknown?: Map<string, string | undefined>;
  /** What to know before trusting the figures. */
  warnings: string[];
}
