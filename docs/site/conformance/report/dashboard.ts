import { test262 } from '../../../../spec/sources/manifest.ts';
import { countResults, type Results } from '../../../../spec/test262/results.ts';
import { tallySections } from '../../../../spec/test262/sections.ts';
import { isDraft } from '../../../../spec/test262/suite.ts';
import { count } from '../figures.ts';
import type { Dashboard, Suite } from '../model.ts';
import type { Run } from './run.ts';

export interface RunDashboard extends Required<Omit<Dashboard, 'history' | 'steps'>> {
  totals: Results['totals'];
}

/** Sets a run against the pinned suite. Each of its tests is in the suite, a draft, or unknown. */
export function describeRun(run: Run, suite: Suite): RunDashboard {
  const known = new Set(suite.tests.map(({ path }) => path));
  const ran = suite.tests.filter(({ path }) => run.paths.has(path));
  const isUnknown = (path: string): boolean => !known.has(path) && !isDraft(path);
  const failures = new Map([...run.failures].filter(([path]) => !isUnknown(path)));
  const unknown = [...run.paths].filter(isUnknown);

  const totals = countResults(ran, failures);
  // Drafts go by their names alone, as a copy of the suite need not have them.
  const drafts = [...run.paths].filter(isDraft);
  const passed = drafts.filter((path) => !failures.has(path)).length;
  if (drafts.length > 0) totals.staging = { passed, total: drafts.length };

  const warnings = [...run.warnings];
  if (ran.length < known.size) {
    warnings.push(
      `The figures are out of ${count(ran.length)} of the pinned suite's ${count(known.size)} tests.`,
    );
  }
  const tally = tallySections(ran, suite.placements, failures, suite.indexes);
  return {
    title: `Results in ${run.name}`,
    commit: test262.commit,
    totals,
    failures,
    placed: { suite, ran, tally },
    unknown: new Map(unknown.map((path) => [path, run.failures.get(path)])),
    warnings,
  };
}
