import { outOf, UserError } from '../project.ts';
import { test262 } from '../sources/manifest.ts';
import { withWorkerBundle } from './bundle.ts';
import type { Options } from './options.ts';
import { runInPool } from './pool.ts';
import { ProgressBar } from './progress.ts';
import {
  compareResults,
  countResults,
  mergeFailures,
  readResults,
  writeResults,
  type Failures,
} from './results.ts';
import { findTests, type Test } from './suite.ts';

const LONGEST_MESSAGE = 400;

export interface Setting {
  /** The folder that holds `test` and `harness`. */
  root: string;
  resultsFile: string;
  print: (line: string) => void;
}

/** Runs tests, reports on them, and returns the exit code: 1 for a failure that is not on record. */
export async function test262Command(options: Options, setting: Setting): Promise<number> {
  const { root, resultsFile, print } = setting;
  const recorded = readResults(resultsFile);
  const matching = findTests(root, options.patterns);
  const tests = matching.filter(({ group }) => options.groups.includes(group));
  if (tests.length === 0)
    throw new UserError(`No test there is in ${options.groups.join(' or ')}.`);

  const suite = options.update && options.patterns.length > 0 ? findTests(root) : matching;
  // A test that is not on record counts as passing, which must not happen to one that never ran.
  if (options.update && recorded?.test262 !== test262.commit && tests.length < suite.length) {
    throw new UserError('The first --update for a commit of test262 must run the whole suite.');
  }

  const startedAt = performance.now();
  const failures = await runTests(tests, root, options);
  const seconds = ((performance.now() - startedAt) / 1000).toFixed(1);

  const known = recorded?.failures ?? new Map<string, string>();
  const { regressed, fixed } = compareResults(tests, known, failures);
  for (const { path } of tests) {
    if (!failures.has(path)) continue;
    if (recorded && !known.has(path)) print(`REGRESSED ${path}: ${failures.get(path)}`);
    else if (!recorded || options.verbose) print(`FAIL ${path}: ${failures.get(path)}`);
  }
  for (const path of fixed) print(`FIXED ${path}`);

  print(`Passed, of the tests that ran (${options.tier} tier, ${seconds} s):`);
  for (const [name, { passed, total }] of Object.entries(countResults(tests, failures))) {
    if (total > 0) print(`  ${name.padEnd(11)}${outOf(passed, total)}`);
  }
  if (recorded) {
    print(`Against the recorded results: ${regressed.length} regressed, ${fixed.length} fixed.`);
    if (recorded.test262 !== test262.commit) print('Those are for another commit of test262.');
  }
  if (!options.update) return regressed.length > 0 ? 1 : 0;

  // Read again: another run may have recorded other tests in the meantime.
  const latest = readResults(resultsFile)?.failures ?? known;
  const merged = mergeFailures(suite, tests, latest, failures);
  const totals = countResults(suite, merged);
  writeResults(resultsFile, { test262: test262.commit, totals, failures: merged });
  print(`Recorded in ${resultsFile}.`);
  return 0;
}

async function runTests(tests: Test[], root: string, options: Options): Promise<Failures> {
  const { tier, jobs, timeLimitSeconds } = options;
  const failures: Failures = new Map();
  const progress = new ProgressBar(tests.length);
  await withWorkerBundle((workerFile) => {
    const poolOptions = { workerFile, settings: { root, tier }, jobs, timeLimitSeconds };
    return runInPool(tests, poolOptions, ({ path }, failure) => {
      if (failure !== undefined) failures.set(path, tidyMessage(failure));
      progress.advance(failure === undefined);
    });
  }).finally(() => progress.clear());
  return failures;
}

/** Makes a message one short printable line. */
function tidyMessage(message: string): string {
  return message
    .slice(0, LONGEST_MESSAGE)
    .replace(/\s+/g, ' ')
    .replace(/[\p{Cc}\p{Cs}]/gu, '\ufffd')
    .trim();
}
