// Traces a sample of test262, and looks for steps that contradict each other.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import type * as explainer from '../../runtime/explain/index.ts';
import { type Algorithm, clausesByAddress, loadIndexes } from '../clause-index.ts';
import { shuffle } from '../harness/sample.ts';
import { planProbes, withProbes } from '../probes/plan.ts';
import { withWorkerBundle } from '../test262/bundle.ts';
import { harnessFiles } from '../test262/metadata.ts';
import { wholeNumber } from '../test262/options.ts';
import { findTests, type Test } from '../test262/suite.ts';
import { findContradictions } from './contradictions.ts';

const USAGE = `Usage: npm run test262:traces -- [OPTION...] [PATH or GLOB...]

Explains tests in full, and fails if a trace shows steps that cannot both have happened.

  --sample N   how many tests to draw (default: 2000)
  --seed TEXT  which draw (default: 1)`;

const LARGEST_SAMPLE = 1_000_000;
const EXPLAINER = new URL('../../runtime/explain/index.ts', import.meta.url);
/** A long test is traced only so far. */
const FULL_TRACE = { depth: Infinity, maxEntries: 30_000, limits: { steps: 50_000 } };

export async function tracesCommand(
  args: string[],
  root: string,
  print: (line: string) => void,
): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      sample: { type: 'string', default: '2000' },
      seed: { type: 'string', default: '1' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) {
    print(USAGE);
    return 0;
  }
  const size = wholeNumber('--sample', values.sample, LARGEST_SAMPLE);
  // A test that must not parse takes no steps.
  const runnable = findTests(root, positionals).filter(
    ({ metadata }) => metadata.negative?.phase !== 'parse',
  );
  const tests = shuffle(runnable, values.seed).slice(0, size);
  const load = (file: string): Promise<typeof explainer> => import(pathToFileURL(file).href);
  const { explain } = await withWorkerBundle(load, EXPLAINER, [withProbes()]);

  const algorithmOf = algorithmFinder();
  const reported = new Set<string>();
  let stepCount = 0;
  for (const test of tests) {
    const { trace } = explain(programFor(test, root), {
      ...FULL_TRACE,
      module: test.metadata.flags.includes('module'),
    });
    const findings = findContradictions(trace, algorithmOf);
    stepCount += findings.stepCount;
    for (const { step, reason } of findings.contradictions) {
      const message = `${step.code.file}:${step.code.line}: step ${step.label} ${reason}`;
      if (!reported.has(message)) print(`${message}, in ${test.path}`);
      reported.add(message);
    }
  }
  print(
    `Tests traced: ${tests.length}. Steps shown: ${stepCount}. Contradictions: ${reported.size}.`,
  );
  return reported.size === 0 && stepCount > 0 ? 0 : 1;
}

function programFor({ path, metadata }: Test, root: string): string {
  const files = [...harnessFiles(metadata).map((name) => `harness/${name}`), `test/${path}`];
  const directive = metadata.flags.includes('onlyStrict') ? `'use strict';` : '';
  const texts = files.map((file) => readFileSync(join(root, file), 'utf8'));
  return [directive, 'var print = console.log;', ...texts].join('\n');
}

/** A step in a trace names the line of its label, and that leads to its algorithm. */
function algorithmFinder(): (step: explainer.StepNode) => Algorithm {
  const { operations, steps } = planProbes();
  const clauses = clausesByAddress(loadIndexes());
  const byLine = new Map<string, Algorithm>();
  for (const { operation, line } of steps) {
    const { file, address, algorithm } = operations[operation];
    byLine.set(`${file}:${line}`, clauses.get(address)!.clause.algorithms![algorithm - 1]);
  }
  return ({ code }) => byLine.get(`${code.file}:${code.line}`)!;
}
