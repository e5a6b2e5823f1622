import { UserError } from '../project.ts';
import { test262 } from '../sources/manifest.ts';
import {
  compareResults,
  countResults,
  mergeFailures,
  readResults,
  writeResults,
  type Changes,
  type Results,
} from './results.ts';
import type { Run } from './run-file.ts';
import { isDraft, type Test } from './suite.ts';

// A test that is not on record counts as passing, which must not happen to one that never ran. So
// the suite goes on record whole or not at all, and so, separately, do the drafts in `staging`.

const accepted = (tests: Test[]): Test[] => tests.filter(({ path }) => !isDraft(path));
const drafts = (tests: Test[]): Test[] => tests.filter(({ path }) => isDraft(path));

/** What differs from the record. Drafts are compared only with results that include them. */
export function changesSince(recorded: Results | undefined, { tests, failures }: Run): Changes {
  const compared = recorded?.totals.staging ? tests : accepted(tests);
  return compareResults(compared, recorded?.failures ?? new Map<string, string>(), failures);
}

/** Throws if a run of these tests could not be recorded. */
export function checkRecordable(tests: Test[], suite: Test[], recorded: Results | undefined): void {
  if (recorded?.test262 !== test262.commit && accepted(tests).length < accepted(suite).length) {
    throw new UserError('The first --update for a commit of test262 must run the whole suite.');
  }
}

/** Rewrites the entries of the tests that ran, and returns what to tell the user. */
export function recordRun(file: string, run: Run, suite: Test[]): string[] {
  // Read again: another run may have recorded other tests in the meantime.
  const latest = readResults(file);
  const known = latest?.failures ?? new Map<string, string>();
  const draftTotal = latest?.test262 === test262.commit ? latest.totals.staging : undefined;
  const [draftsRun, draftsHere] = [drafts(run.tests).length, drafts(suite).length];
  const withDrafts = draftTotal !== undefined || draftsRun === draftsHere;

  const covered = withDrafts ? suite : accepted(suite);
  const failures = mergeFailures(covered, run.tests, known, run.failures);
  const totals = countResults(covered, failures);
  // A checkout without `staging` has nothing new to say about it.
  if (draftTotal && draftsHere === 0) {
    totals.staging = draftTotal;
    for (const [path, message] of known) if (isDraft(path)) failures.set(path, message);
  }
  writeResults(file, { test262: test262.commit, totals, failures });

  const notes = [`Recorded in ${file}.`];
  if (draftsRun > 0 && !withDrafts) notes.push('Staging is left out until all of it runs at once.');
  return notes;
}
