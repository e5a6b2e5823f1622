// Which steps test262 reaches: gathering that during a run, and the file that keeps it.
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import type { Clause } from '../../runtime/explain/trace.ts';
import { outOf, UserError } from '../project.ts';
import { test262 } from '../sources/manifest.ts';
import { FIRST_BRANCH } from './instrument.ts';
import type { ProbePlan } from './plan.ts';

const COVERAGE_FORMAT = 1;
const TESTS_PER_STEP = 3;

/** `partly` means that the step's code has a branch that no test took. */
export type Reach = 'fully' | 'partly' | 'never';

/** One step comment of the engine's. A condition is reached only if it holds, and a loop only if it takes a turn. */
export interface StepCoverage {
  readonly clause: Clause;
  readonly functionName: string;
  readonly label: string;
  readonly note: string;
  /** How many of the text's steps it covers. */
  readonly count: number;
  readonly file: string;
  readonly line: number;
  /** Absent for a step that was written after the record was made. */
  readonly reach?: Reach;
  /** A few short tests that reach it. */
  readonly tests: readonly string[];
}

interface CoverageFile {
  format: typeof COVERAGE_FORMAT;
  test262: string;
  tests: string[];
  /** By `keyOf`: the reach, and then places in `tests`. */
  steps: Record<string, [Reach, ...number[]]>;
}

export interface CoveringTest {
  readonly path: string;
  readonly bytes: number;
  /** The address of the clause that it is placed in. */
  readonly address: string | undefined;
}

/** Line numbers are left out, so that a record outlives changes to the code around a step. */
function keyOf({ clause, functionName, label }: StepCoverage): string {
  return `${clause.text}#${clause.address.split('#')[1]} ${functionName} ${label}`;
}

/** The steps that are measured, by their probes. Those that the engine does not take itself are not among them. */
function measuredSteps(plan: ProbePlan): Map<number, StepCoverage> {
  const steps = new Map<number, StepCoverage>();
  plan.steps.forEach(({ operation, label, note, count, line, performer }, probe) => {
    const { address, name, file } = plan.operations[operation];
    const clause = plan.clauses[address];
    if (performer === undefined)
      steps.set(probe, { clause, functionName: name, label, note, count, file, line, tests: [] });
  });
  return steps;
}

export class CoverageCollector {
  private readonly plan: ProbePlan;
  private readonly reached = new Set<number>();
  private readonly examples = new Map<number, CoveringTest[]>();

  constructor(plan: ProbePlan) {
    this.plan = plan;
  }

  /** A test that is about the step's clause makes a better example than a shorter one that is not. */
  add(test: CoveringTest, probes: Iterable<number>): void {
    for (const probe of probes) {
      this.reached.add(probe);
      if (probe >= FIRST_BRANCH) continue;
      const { address } = this.plan.operations[this.plan.steps[probe].operation];
      const compare = (a: CoveringTest, b: CoveringTest): number =>
        Number(b.address === address) - Number(a.address === address) ||
        a.bytes - b.bytes ||
        (a.path < b.path ? -1 : 1);
      const best = this.examples.get(probe) ?? [];
      if (best.length === TESTS_PER_STEP && compare(test, best.at(-1)!) > 0) continue;
      this.examples.set(probe, [...best, test].sort(compare).slice(0, TESTS_PER_STEP));
    }
  }

  steps(): StepCoverage[] {
    const withGaps = new Set(
      this.plan.branches.filter((_, branch) => !this.reached.has(FIRST_BRANCH + branch)),
    );
    return [...measuredSteps(this.plan)].map(([probe, step]) => {
      if (!this.reached.has(probe)) return { ...step, reach: 'never' };
      const tests = this.examples.get(probe)!.map(({ path }) => path);
      return { ...step, reach: withGaps.has(probe) ? 'partly' : 'fully', tests };
    });
  }
}

const REACHES: readonly (Reach | undefined)[] = [undefined, 'never', 'partly', 'fully'];

/** What two runs reached between them. Branches are not kept, so two partial reaches stay partial. */
export function combineCoverage(
  recorded: readonly StepCoverage[],
  latest: readonly StepCoverage[],
): StepCoverage[] {
  return recorded.map((old, index) =>
    REACHES.indexOf(latest[index].reach) > REACHES.indexOf(old.reach) ? latest[index] : old,
  );
}

/** Counts the text's steps, of which a comment may cover several. */
export function countSteps(steps: readonly { readonly count: number }[]): number {
  return steps.reduce((sum, { count }) => sum + count, 0);
}

export function countReach(steps: readonly StepCoverage[], ...wanted: Reach[]): number {
  return countSteps(steps.filter(({ reach }) => reach !== undefined && wanted.includes(reach)));
}

export function describeCoverage(steps: readonly StepCoverage[], plan: ProbePlan): string {
  const reached = outOf(countReach(steps, 'fully', 'partly'), countSteps(steps));
  const apart = ['host', 'tables', 'parser', 'never'].map(
    (who) => `${who} ${countSteps(plan.steps.filter(({ performer }) => performer === who))}`,
  );
  return (
    `Steps reached: ${reached}. Of those, ${countReach(steps, 'partly')} have a branch that was not.\n` +
    `Counted apart, as the engine does not take them itself: ${apart.join(', ')}.`
  );
}

/** Writes a test or a step to a line, so that a new record gives a readable diff. */
export function writeCoverage(file: string, steps: readonly StepCoverage[]): void {
  const tests = [...new Set(steps.flatMap((step) => step.tests))].sort();
  const places = new Map(tests.map((path, place) => [path, place]));
  const entries = steps.map((step) => {
    const entry = [step.reach, ...step.tests.map((path) => places.get(path))];
    return `${JSON.stringify(keyOf(step))}: ${JSON.stringify(entry)}`;
  });
  const text = `{
"format": ${COVERAGE_FORMAT},
"test262": "${test262.commit}",
"tests": [\n${tests.map((path) => JSON.stringify(path)).join(',\n')}\n],
"steps": {\n${entries.join(',\n')}\n}
}\n`;
  writeFileSync(`${file}.partial`, text);
  renameSync(`${file}.partial`, file);
}

/** Today's steps, with what the record says of each. Nothing, if there is no record. */
export function readCoverage(file: string, plan: ProbePlan): StepCoverage[] | undefined {
  if (!existsSync(file)) return undefined;
  let record: CoverageFile;
  try {
    record = JSON.parse(readFileSync(file, 'utf8')) as CoverageFile;
    if (record?.format !== COVERAGE_FORMAT) throw new Error(`its format is not ${COVERAGE_FORMAT}`);
    if (!Array.isArray(record.tests) || !record.steps) throw new Error('it is incomplete');
  } catch (error) {
    const advice = 'Run `npm run test262 -- --coverage` to make it again.';
    throw new UserError(`Cannot read ${file}: ${(error as Error).message}\n${advice}`);
  }
  return [...measuredSteps(plan).values()].map((step) => {
    const [reach, ...places] = record.steps[keyOf(step)] ?? [];
    return { ...step, reach, tests: places.map((place) => record.tests[place]) };
  });
}
