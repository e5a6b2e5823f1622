import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { UserError } from '../project.ts';
import { test262 } from '../sources/manifest.ts';
import type { Shard } from './options.ts';
import { TIERS, type Tier } from './protocol.ts';
import { countResults, type Changes, type Failures, type Total } from './results.ts';
import type { SectionNode, SectionTally } from './sections.ts';
import type { Test } from './suite.ts';

const RUN_FORMAT = 1;

/** What a run, or one shard of it, found. */
export interface Run {
  tier: Tier;
  shard: Shard;
  /** The sections that it was limited to, as they were named. */
  sections: string[];
  /** The `fingerprint` of the tests of all its shards together. */
  selection: string;
  seconds: number;
  tests: Test[];
  failures: Failures;
}

interface SectionRow extends Total {
  text: string;
  id: string;
  number: string;
  title: string;
}

/** What `--json` prints and `--merge` reads. */
interface RunFile extends Changes {
  format: typeof RUN_FORMAT;
  test262: string;
  tier: Tier;
  shard: Shard;
  selection: { fingerprint: string; sections: string[] };
  seconds: number;
  totals: Record<string, Total>;
  sections: SectionRow[];
  unplaced: Total;
  failures: Record<string, string>;
  passes: string[];
}

/** Deals the tests out in turn, so that a slow folder is spread over all the shards. */
export function takeShard(tests: Test[], { index, count }: Shard): Test[] {
  return tests.filter((_, position) => position % count === index - 1);
}

/** Tells one choice of tests from another, however it was written on the command line. */
export function fingerprint(tests: Test[]): string {
  const paths = tests.map(({ path }) => path).join('\n');
  return createHash('sha256').update(paths).digest('hex').slice(0, 16);
}

export function formatRun(run: Run, changes: Changes, tally: SectionTally): string {
  const { tests, failures } = run;
  const paths = tests.map(({ path }) => path);
  const file: RunFile = {
    format: RUN_FORMAT,
    test262: test262.commit,
    tier: run.tier,
    shard: run.shard,
    selection: { fingerprint: run.selection, sections: run.sections },
    seconds: Number(run.seconds.toFixed(1)),
    totals: countResults(tests, failures),
    sections: tally.texts.flatMap(({ chapters }) => chapters.flatMap(sectionRows)),
    unplaced: tally.unplacedTotal,
    ...changes,
    failures: Object.fromEntries(
      paths.filter((path) => failures.has(path)).map((path) => [path, failures.get(path)!]),
    ),
    passes: paths.filter((path) => !failures.has(path)),
  };
  return JSON.stringify(file, null, 2);
}

function sectionRows({ text, clause, children, total }: SectionNode): SectionRow[] {
  if (total.total === 0) return [];
  const { id, number, title } = clause;
  return [{ text, id, number, title, ...total }, ...children.flatMap(sectionRows)];
}

/** Joins the shards of one run. Throws unless each of its tests is there exactly once. */
export function mergeShards(files: string[], suite: Test[]): Run {
  const shards = files.map(readRunFile);
  checkShardsMatch(shards, files);

  const failures: Failures = new Map(shards.flatMap((shard) => Object.entries(shard.failures)));
  const paths = shards.flatMap((shard) => [...shard.passes, ...Object.keys(shard.failures)]);
  const ran = new Set(paths);
  if (ran.size < paths.length) throw new UserError('The shards overlap: a test is in two of them.');
  const tests = suite.filter(({ path }) => ran.has(path));
  if (tests.length < ran.size) {
    const here = new Set(tests.map(({ path }) => path));
    const stranger = paths.find((path) => !here.has(path));
    throw new UserError(`The shards ran ${stranger}, which this copy of test262 does not have.`);
  }
  const [{ tier, selection }] = shards;
  if (fingerprint(tests) !== selection.fingerprint) {
    throw new UserError('The shards do not hold all the tests that were chosen for their run.');
  }
  return {
    tier,
    shard: { index: 1, count: 1 },
    sections: selection.sections,
    selection: selection.fingerprint,
    seconds: shards.reduce((sum, { seconds }) => sum + seconds, 0),
    tests,
    failures,
  };
}

function checkShardsMatch(shards: RunFile[], files: string[]): void {
  const [first] = shards;
  const { count } = first.shard;
  const fileOf = new Map<number, string>();
  shards.forEach(({ tier, shard, selection }, position) => {
    const file = files[position];
    const refuse = (reason: string): never => {
      throw new UserError(`${files[0]} and ${file} are not of one run: ${reason}.`);
    };
    if (tier !== first.tier) refuse('their tiers differ');
    if (shard.count !== count) refuse(`one is of ${count} shards, the other of ${shard.count}`);
    if (selection.fingerprint !== first.selection.fingerprint) refuse('they chose different tests');
    const twin = fileOf.get(shard.index);
    if (twin) throw new UserError(`${twin} and ${file} are both shard ${shard.index}/${count}.`);
    fileOf.set(shard.index, file);
  });
  const missing: string[] = [];
  for (let index = 1; index <= count; index++) {
    if (!fileOf.has(index)) missing.push(`${index}/${count}`);
  }
  if (missing.length > 0) throw new UserError(`Missing shards: ${missing.join(', ')}.`);
}

function readRunFile(file: string): RunFile {
  try {
    const text = readFileSync(file, 'utf8');
    if (/^\s*> /.test(text)) throw new Error("it starts with npm's banner; use `npm run -s`");
    const run = JSON.parse(text) as RunFile | null;
    if (run?.format !== RUN_FORMAT)
      throw new Error(`its format is ${run?.format}, not ${RUN_FORMAT}`);
    if (!isComplete(run)) throw new Error('it is not what --json prints');
    if (run.test262 !== test262.commit) throw new Error('it is for another commit of test262');
    return run;
  } catch (error) {
    throw new UserError(`Cannot merge ${file}: ${(error as Error).message}`);
  }
}

function isComplete({
  tier,
  shard,
  selection,
  seconds,
  failures,
  passes,
}: Partial<RunFile>): boolean {
  const areStrings = (list: unknown): boolean =>
    Array.isArray(list) && list.every((item) => typeof item === 'string');
  return (
    TIERS.some((known) => known === tier) &&
    Number.isInteger(shard?.index) &&
    Number.isInteger(shard?.count) &&
    typeof seconds === 'number' &&
    areStrings(selection?.sections) &&
    areStrings(passes) &&
    areStrings(failures && Object.values(failures))
  );
}
