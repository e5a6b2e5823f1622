import { accessSync, constants, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { outOf, UserError } from '../project.ts';
import { withWorkerBundle } from '../test262/bundle.ts';
import { runInPool } from '../test262/pool.ts';
import { ProgressBar } from '../test262/progress.ts';
import { findTests, GROUPS, type Test } from '../test262/suite.ts';
import type { Options } from './options.ts';
import { runHarness, type HarnessRecord, type HarnessSettings } from './run-harness.ts';
import { drawSample } from './sample.ts';

const LONGEST_MESSAGE = 400;

type Print = (line: string) => void;

/** What each side made of a test: the reason that it failed, or undefined if it passed. */
interface Verdicts {
  test: Test;
  runner: string | undefined;
  harness: string | undefined;
}

/**
 * Runs tests both ways and returns the exit code: 1 if any verdict differs.
 * @param root The folder that holds `test` and `harness`.
 */
export async function harnessCommand(
  options: Options,
  root: string,
  print: Print,
): Promise<number> {
  const { patterns, sampleSize, seed, jsonFile, jobs, timeLimitSeconds } = options;
  if (jsonFile !== undefined) checkWritable(jsonFile);
  const matching = findTests(root, patterns);
  const tests = sampleSize === undefined ? matching : drawSample(matching, sampleSize, seed);
  if (sampleSize !== undefined) {
    print(`Drew ${outOf(tests.length, matching.length)} tests with seed ${seed}.`);
  }

  const settings = { root, jobs, timeLimitSeconds };
  const failures = await askRunner(tests, settings);
  const records = await askHarness(tests, settings);
  const verdicts = tests.map((test) => ({
    test,
    runner: failures.get(test),
    harness: harnessFailure(records.get(test)!),
  }));
  printComparison(verdicts, print);

  if (jsonFile !== undefined) {
    const lines = tests.flatMap((test) => records.get(test)!).map((run) => JSON.stringify(run));
    writeFileSync(jsonFile, `[\n${lines.join(',\n')}\n]\n`);
    print(`test262-harness's results are in ${jsonFile}.`);
  }
  return verdicts.every(agree) ? 0 : 1;
}

/** A mistyped name must not come to light only after the tests have run. */
function checkWritable(file: string): void {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (file === '' || stats?.isDirectory()) throw new Error('it is not the name of a file');
    accessSync(stats ? file : dirname(file), constants.W_OK);
  } catch (error) {
    throw new UserError(`Cannot write "${file}": ${(error as Error).message}`);
  }
}

async function askRunner(tests: Test[], settings: HarnessSettings): Promise<Map<Test, string>> {
  const { root, jobs, timeLimitSeconds } = settings;
  const failures = new Map<Test, string>();
  const progress = new ProgressBar(tests.length);
  await withWorkerBundle((workerFile) =>
    runInPool(
      tests,
      { workerFile, settings: { root, tier: 'auto' }, jobs, timeLimitSeconds },
      (test, failure) => {
        if (failure !== undefined) failures.set(test, failure);
        progress.advance(failure === undefined);
      },
    ),
  ).finally(() => progress.clear());
  return failures;
}

async function askHarness(
  tests: Test[],
  settings: HarnessSettings,
): Promise<Map<Test, HarnessRecord[]>> {
  const records = new Map<Test, HarnessRecord[]>();
  const progress = new ProgressBar(tests.length);
  await runHarness(tests, settings, (test, runs) => {
    // A test that was left out must not be counted as a failure on which both agree.
    if (runs.length === 0) throw new UserError(`test262-harness did not run ${test.path}.`);
    records.set(test, runs);
    progress.advance(harnessFailure(runs) === undefined);
  }).finally(() => progress.clear());
  return records;
}

/** test262-harness judges each mode apart. A file passes if all of them do. */
function harnessFailure(runs: HarnessRecord[]): string | undefined {
  const failed = runs.find(({ result }) => !result.pass);
  if (failed === undefined) return undefined;
  const message = failed.result.message || 'Failed';
  return failed.scenario === 'strict mode' ? `In strict mode: ${message}` : message;
}

function agree({ runner, harness }: Verdicts): boolean {
  return (runner === undefined) === (harness === undefined);
}

function printComparison(verdicts: Verdicts[], print: Print): void {
  for (const { test, runner, harness } of verdicts.filter((verdict) => !agree(verdict))) {
    print(`DIFFERS ${test.path}`);
    print(`  our runner:      ${describeVerdict(runner)}`);
    print(`  test262-harness: ${describeVerdict(harness)}`);
  }

  const printRow = (name: string, cells: (string | number)[]): void =>
    print(name.padEnd(10) + cells.map((cell) => String(cell).padStart(11)).join(''));
  printRow('group', ['tests', 'both pass', 'both fail', 'differ']);
  for (const group of GROUPS) {
    const own = verdicts.filter(({ test }) => test.group === group);
    const agreed = own.filter(agree);
    const passed = agreed.filter(({ runner }) => runner === undefined).length;
    if (own.length === 0) continue;
    printRow(group, [own.length, passed, agreed.length - passed, own.length - agreed.length]);
  }
  print(`The verdicts agree on ${outOf(verdicts.filter(agree).length, verdicts.length)} tests.`);
}

function describeVerdict(failure: string | undefined): string {
  if (failure === undefined) return 'passes';
  return `fails: ${failure.slice(0, LONGEST_MESSAGE).replace(/[\s\p{Cc}]+/gu, ' ')}`.trim();
}
