import { loadIndexes } from '../clause-index.ts';
import { findSource } from '../sources/locate.ts';
import { test262 } from '../sources/manifest.ts';
import { placeTests, type Placement } from './placement.ts';
import { readResults, recordedResultsFile, type Results } from './results.ts';
import { tallySections, type SectionTally } from './sections.ts';
import { findTests, isDraft, type Test } from './suite.ts';

/** The suite, set against the texts and the recorded results. */
export interface Conformance {
  /** Every test but the drafts in `staging`, of which `results.totals.staging` tells if they ran. */
  tests: Test[];
  placements: Map<string, Placement>;
  results: Results;
  tally: SectionTally;
}

/** Gives undefined without a copy of the suite, or without recorded results. */
export function loadConformance(): Conformance | undefined {
  const root = findSource(test262);
  const results = readResults(recordedResultsFile);
  if (root === undefined || results === undefined) return undefined;
  const indexes = loadIndexes();
  const tests = findTests(root).filter(({ path }) => !isDraft(path));
  const placements = placeTests(tests, indexes);
  const tally = tallySections(tests, placements, results.failures, indexes);
  return { tests, placements, results, tally };
}
