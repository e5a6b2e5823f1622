import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot, UserError } from '../project.ts';
import { GROUPS, isDraft, type Test } from './suite.ts';

const RESULTS_FORMAT = 1;
const LONGEST_STORED_MESSAGE = 160;

/** The project's own results. */
export const recordedResultsFile = join(projectRoot, 'spec', 'test262', 'results.json');
export const recordedCoverageFile = join(projectRoot, 'spec', 'test262', 'coverage.json');

/** Why each failing test failed, by its path. */
export type Failures = Map<string, string>;

export interface Total {
  passed: number;
  total: number;
}

export interface Results {
  /** The commit of test262 that was run. */
  test262: string;
  totals: Record<string, Total>;
  failures: Failures;
}

/**
 * Totals for each group, for the `language` folder, which cuts across groups, and for all. The
 * drafts in `staging` are no part of `all`, and have a total only if there are any.
 */
export function countResults(tests: Test[], failures: Failures): Record<string, Total> {
  const count = (members: Test[]): Total => ({
    passed: members.filter(({ path }) => !failures.has(path)).length,
    total: members.length,
  });
  const totals: Record<string, Total> = {};
  for (const name of GROUPS) {
    if (name !== 'staging') totals[name] = count(tests.filter(({ group }) => group === name));
  }
  totals.language = count(tests.filter(({ path }) => path.startsWith('language/')));
  totals.all = count(tests.filter(({ path }) => !isDraft(path)));
  const drafts = tests.filter(({ path }) => isDraft(path));
  if (drafts.length > 0) totals.staging = count(drafts);
  return totals;
}

/** Gives undefined when there is no such file. */
export function readResults(file: string): Results | undefined {
  if (!existsSync(file)) return undefined;
  try {
    const { format, test262, totals, failures } = JSON.parse(readFileSync(file, 'utf8'));
    if (format !== RESULTS_FORMAT)
      throw new Error(`its format is ${format}, not ${RESULTS_FORMAT}`);
    return { test262, totals, failures: new Map(Object.entries<string>(failures)) };
  } catch (error) {
    throw new UserError(`Cannot read ${file}: ${(error as Error).message}`);
  }
}

/** Writes one failure to a line, sorted, so that a diff shows which tests changed. */
export function writeResults(file: string, { test262, totals, failures }: Results): void {
  const stored = [...failures.keys()]
    .sort()
    .map((path) => [path, failures.get(path)!.slice(0, LONGEST_STORED_MESSAGE)]);
  const results = { format: RESULTS_FORMAT, test262, totals, failures: Object.fromEntries(stored) };
  const partFile = `${file}.${process.pid}`;
  writeFileSync(partFile, `${JSON.stringify(results, null, 2)}\n`);
  renameSync(partFile, file);
}

export interface Changes {
  regressed: string[];
  fixed: string[];
}

/** The tests whose verdict differs from the recorded one. A new message alone is no change. */
export function compareResults(ran: Test[], recorded: Failures, failures: Failures): Changes {
  const paths = ran.map(({ path }) => path);
  return {
    regressed: paths.filter((path) => failures.has(path) && !recorded.has(path)),
    fixed: paths.filter((path) => !failures.has(path) && recorded.has(path)),
  };
}

/** The recorded failures with those of the tests that ran replaced, less tests that are gone. */
export function mergeFailures(
  suite: Test[],
  ran: Test[],
  recorded: Failures,
  failures: Failures,
): Failures {
  const fresh = new Set(ran.map(({ path }) => path));
  const merged: Failures = new Map();
  for (const { path } of suite) {
    const message = (fresh.has(path) ? failures : recorded).get(path);
    if (message !== undefined) merged.set(path, message);
  }
  return merged;
}
