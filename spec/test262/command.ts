import { loadIndexes } from '../clause-index.ts';
import { UserError } from '../project.ts';
import { withWorkerBundle } from './bundle.ts';
import type { CoverageRun } from './coverage-run.ts';
import type { Options } from './options.ts';
import { type Placement, placeTests } from './placement.ts';
import { runInPool } from './pool.ts';
import { ProgressBar } from './progress.ts';
import { changesSince, checkRecordable, recordRun } from './record.ts';
import { formatReport, type Report } from './report.ts';
import { readResults, type Failures } from './results.ts';
import { fingerprint, formatRun, mergeShards, takeShard, type Run } from './run-file.ts';
import { findSections } from './section-names.ts';
import { tallySections, testsWithin, type SectionTally } from './sections.ts';
import { isSlowInLiteral } from './slow-tests.ts';
import { findTests, type Test } from './suite.ts';

const LONGEST_MESSAGE = 400;

export interface Setting {
  /** The folder that holds `test` and `harness`. */
  root: string;
  resultsFile: string;
  coverageFile: string;
  print: (line: string) => void;
}

/** The whole suite and its sections. Both take seconds, so they are made only when asked for. */
interface Catalogue {
  suite: () => Test[];
  placements: () => Map<string, Placement>;
  tally: (tests: Test[], failures: Failures) => SectionTally;
}

/** Runs tests, reports on them, and returns the exit code: 1 for a failure that is not on record. */
export async function test262Command(options: Options, setting: Setting): Promise<number> {
  const { root, resultsFile, print } = setting;
  const recorded = readResults(resultsFile);
  const catalogue = openCatalogue(root);
  const checkUpdate = (tests: Test[]): void => {
    if (options.update) checkRecordable(tests, catalogue.suite(), recorded);
  };

  let run: Run;
  let coverage: CoverageRun | undefined;
  if (options.merge) {
    run = mergeShards(options.merge, catalogue.suite());
    checkUpdate(run.tests);
  } else {
    const chosen = chooseTests(options, root, catalogue);
    const tests = takeShard(chosen, options.shard);
    checkUpdate(tests);
    if (options.coverage) {
      // It brings the TypeScript compiler, which other runs need not wait for.
      const { CoverageRun } = await import('./coverage-run.ts');
      coverage = new CoverageRun(root, catalogue.placements());
    }
    const startedAt = performance.now();
    const failures = await runTests(tests, root, options, coverage);
    const seconds = (performance.now() - startedAt) / 1000;
    const { tier, shard, sections } = options;
    run = { tier, shard, sections, selection: fingerprint(chosen), seconds, tests, failures };
  }

  const changes = changesSince(recorded, run);
  const tally = (): SectionTally => catalogue.tally(run.tests, run.failures);
  const notes = options.update ? recordRun(resultsFile, run, catalogue.suite()) : [];
  if (coverage)
    notes.push(
      ...coverage.finish(
        run.tests,
        allowedBy(options, catalogue.suite()),
        setting.coverageFile,
        options.update,
      ),
    );
  if (options.json) {
    print(formatRun(run, changes, tally()));
  } else {
    const report: Report = { run, recorded, changes, verbose: options.verbose };
    if (run.sections.length > 0) report.tally = tally();
    for (const line of [...formatReport(report), ...notes]) print(line);
  }
  return changes.regressed.length > 0 && !options.update ? 1 : 0;
}

function openCatalogue(root: string): Catalogue {
  const suite = once(() => findTests(root));
  const indexes = once(loadIndexes);
  const placements = once(() => placeTests(suite(), indexes()));
  const tally: Catalogue['tally'] = (tests, failures) =>
    tallySections(tests, placements(), failures, indexes());
  return { suite, placements, tally };
}

function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}

function allowedBy({ quick }: Options, tests: Test[]): Test[] {
  return quick ? tests.filter(({ path }) => !isSlowInLiteral(path)) : tests;
}

/** The tests that the paths, the groups and the sections all allow. */
function chooseTests(options: Options, root: string, catalogue: Catalogue): Test[] {
  const { patterns, groups, sections } = options;
  const found = patterns.length > 0 ? findTests(root, patterns) : catalogue.suite();
  const matching = allowedBy(options, found);
  if (matching.length === 0) throw new UserError('--quick leaves out all of those tests.');
  const tests = matching.filter(({ group }) => groups.includes(group));
  if (tests.length === 0) throw new UserError(`No test there is in ${groups.join(' or ')}.`);
  if (sections.length === 0) return tests;

  const tally = catalogue.tally(tests, new Map());
  const inSections = new Set<Test>();
  for (const name of sections) {
    const placed = findSections(name, tally).flatMap(testsWithin);
    if (placed.length === 0) throw new UserError(`None of the tests is placed in ${name}.`);
    for (const test of placed) inSections.add(test);
  }
  return tests.filter((test) => inSections.has(test));
}

async function runTests(
  tests: Test[],
  root: string,
  options: Options,
  coverage?: CoverageRun,
): Promise<Failures> {
  const { tier, jobs, timeLimitSeconds } = options;
  const failures: Failures = new Map();
  const progress = new ProgressBar(tests.length);
  const settings = { root, tier, coverage: options.coverage };
  const runOn = (workerFile: string): Promise<void> =>
    runInPool(tests, { workerFile, settings, jobs, timeLimitSeconds }, (test, failure, reached) => {
      if (failure !== undefined) failures.set(test.path, tidyMessage(failure));
      else if (reached !== undefined) coverage?.add(test, reached);
      progress.advance(failure === undefined);
    });
  await withWorkerBundle(runOn, undefined, coverage && [coverage.plugin]).finally(() =>
    progress.clear(),
  );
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
