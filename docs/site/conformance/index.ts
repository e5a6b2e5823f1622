import { loadIndexes } from '../../../spec/clause-index.ts';
import { readCoverage } from '../../../spec/probes/coverage.ts';
import { planProbes } from '../../../spec/probes/plan.ts';
import { UserError } from '../../../spec/project.ts';
import { test262 } from '../../../spec/sources/manifest.ts';
import type { Conformance } from '../../../spec/test262/conformance.ts';
import {
  readResults,
  recordedCoverageFile,
  recordedResultsFile,
} from '../../../spec/test262/results.ts';
import type { SitePart } from '../page.ts';
import { clauseLink } from '../reader/addresses.ts';
import { count } from './figures.ts';
import { readHistory } from './history.ts';
import type { Dashboard } from './model.ts';
import { dashboardPages } from './pages.ts';

/** The dashboard of the project's recorded results. Without the suite it has no sections. */
export async function buildConformance(conformance: Conformance | undefined): Promise<SitePart> {
  const results = conformance?.results ?? readResults(recordedResultsFile);
  if (results === undefined) {
    throw new UserError(`There is no ${recordedResultsFile}. Run \`npm run test262 -- --update\`.`);
  }
  const { totals, failures } = results;
  const dashboard: Dashboard = {
    title: 'Conformance',
    commit: results.test262,
    totals,
    failures,
    history: readHistory(recordedResultsFile, totals),
    steps: readCoverage(recordedCoverageFile, planProbes()),
    warnings: [],
  };
  if (results.test262 !== test262.commit) {
    dashboard.warnings.push('These results are for another commit of test262 than the pinned one.');
  }
  if (conformance) {
    const { tests, placements, tally } = conformance;
    dashboard.placed = { suite: { indexes: loadIndexes(), tests, placements }, ran: tests, tally };
    if (tests.length !== totals.all.total) {
      dashboard.warnings.push(
        `The copy of test262 has ${count(tests.length)} tests and the results are for ` +
          `${count(totals.all.total)}, so the figures by section and by feature may be wrong.`,
      );
    }
  }
  return dashboardPages(dashboard, { folder: 'conformance/', clauseLink });
}
