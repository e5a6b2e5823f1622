import { stripVTControlCharacters } from 'node:util';
import { UserError } from '../../../../spec/project.ts';
import { test262 } from '../../../../spec/sources/manifest.ts';
import type { Failures, Results } from '../../../../spec/test262/results.ts';
import { isDraft, type Test } from '../../../../spec/test262/suite.ts';
import { readRecords, type JsonRecord } from './json-records.ts';

const OWN_FORMAT = 1;
const LONGEST_MESSAGE = 400;
const TOP_FOLDERS = ['annexB', 'built-ins', 'harness', 'intl402', 'language', 'staging'];
const KEYS_ADVICE = 'Run test262-harness with `--reporter-keys relative,scenario,result`.';

/** Any engine's verdicts, one for each file. */
export interface Run {
  name: string;
  /** Every test that ran, by its path from the suite's `test` folder. */
  paths: Set<string>;
  failures: Failures;
  warnings: string[];
}

/** Reads what test262-harness's JSON reporter or our own runner wrote. */
export function readRun(file: string, name: string, suite: Test[]): Run {
  const run: Run = { name, paths: new Set(), failures: new Map(), warnings: [] };
  const isWhole = readRecords(file, (record, line) => {
    if ('format' in record) addOwnRun(run, record, suite);
    else addScenario(run, record, line);
  });
  if (run.paths.size === 0) {
    const reason = isWhole ? 'it has no results.' : 'it is cut short before its first result ends.';
    throw new UserError(`Cannot read ${file}: ${reason}`);
  }
  if (!isWhole) {
    run.warnings.push('The file is cut short, as by an interrupted run. Its whole records count.');
  }
  return run;
}

/** test262-harness has a record for each mode of a test. The test fails if any of them does. */
function addScenario(run: Run, record: JsonRecord, line: number): void {
  const { relative, file, scenario, result } = record;
  const { pass, message } = (result ?? {}) as JsonRecord;
  const written = [relative, file].find((name) => typeof name === 'string' && name.trim() !== '');
  if (typeof written !== 'string') {
    throw new Error(`the record on line ${line} has no "relative" or "file". ${KEYS_ADVICE}`);
  }
  if (typeof pass !== 'boolean') {
    throw new Error(
      `the record on line ${line} has no true or false "result.pass". ${KEYS_ADVICE}`,
    );
  }

  const path = suitePath(written);
  run.paths.add(path);
  if (pass) return;
  // The modes finish in any order, and the message of the default one is kept.
  if (scenario !== 'strict mode') run.failures.set(path, tidy(message));
  else if (!run.failures.has(path)) run.failures.set(path, `In strict mode: ${tidy(message)}`);
}

/** What `--json` printed, or the recorded results, which name only the tests that fail. */
function addOwnRun(run: Run, record: JsonRecord, suite: Test[]): void {
  const { format, failures, totals } = record;
  if (format !== OWN_FORMAT) {
    throw new Error(`its format is ${JSON.stringify(format)}, not ${OWN_FORMAT}.`);
  }
  const isPinned = record.test262 === test262.commit;
  const coversSuite = isPinned && (totals as Results['totals'])?.all?.total === suite.length;
  const passes = record.passes ?? (coversSuite ? suite.map(({ path }) => path) : undefined);
  if (typeof failures !== 'object' || failures === null || Array.isArray(failures)) {
    throw new Error('it has no "failures", so it is not what `npm run test262 -- --json` prints.');
  }
  if (!Array.isArray(passes) || passes.some((path) => typeof path !== 'string')) {
    throw new Error('it does not list the tests that pass, and is not for the whole pinned suite.');
  }

  if (!isPinned) run.warnings.push('The run was of another commit of test262.');
  for (const path of passes as string[]) run.paths.add(suitePath(path));
  for (const [written, message] of Object.entries(failures)) {
    const path = suitePath(written);
    // Recorded results do not tell which drafts passed, so those that failed would mislead.
    if (record.passes === undefined && isDraft(path)) continue;
    run.paths.add(path);
    run.failures.set(path, tidy(message));
  }
}

/** A path from the suite's `test` folder, out of one that starts anywhere, on any system. */
export function suitePath(written: string): string {
  const names = printable(written.trim()).split(/[\\/]+/);
  const isTop = (name: string): boolean => TOP_FOLDERS.includes(name);
  const below = names.findLastIndex((name, index) => isTop(name) && names[index - 1] === 'test');
  const start = below >= 0 ? below : names.findIndex(isTop);
  return names.slice(Math.max(0, start)).join('/');
}

function tidy(message: unknown): string {
  const uncoloured = typeof message === 'string' ? stripVTControlCharacters(message) : '';
  const text = uncoloured.replace(/\s+/g, ' ').trim();
  return printable(text.slice(0, LONGEST_MESSAGE)) || 'Failed, with no message';
}

/** Control characters would act on the terminal. */
function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}]/gu, '\ufffd');
}
