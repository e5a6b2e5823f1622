// `npm run bench:memory -- [WORD…] [--tier T] [--limit NAME] [--bytes N] [--share N --seed S] [--verbose]`:
// calls every built-in and operator until a memory limit ends it, and checks what the heap then holds.
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { TIERS } from '../../../../abstract-ops/index.ts';
import { bundle } from '../../../packaging/bundle.ts';
import type { Task } from './child.ts';
import { allowedGrowth, type Conditions, type Outcome } from './measure.ts';
import type { Case } from './plan.ts';

const LIMITS = ['allocatedBytes', 'retainedBytes'];
const NODE_FLAGS = ['--max-old-space-size=512', '--expose-gc', '--single-threaded-gc'];

const { values: flags, positionals: words } = parseArgs({
  allowPositionals: true,
  options: {
    tier: { type: 'string', multiple: true, default: [...TIERS] },
    limit: { type: 'string', multiple: true, default: LIMITS },
    bytes: { type: 'string', default: `${2 ** 19}` },
    share: { type: 'string', default: '1' },
    seed: { type: 'string', default: '' },
    verbose: { type: 'boolean', default: false },
  },
});

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

function positiveInteger(name: 'bytes' | 'share'): number {
  const value = Number(flags[name]);
  if (Number.isInteger(value) && value > 0) return value;
  return refuse(`--${name} takes a whole number above 0, but got ${flags[name]}`);
}

const tiers = flags.tier.map(
  (name) => TIERS.find((tier) => tier === name) ?? refuse(`The tiers are ${TIERS.join(', ')}`),
);
const bytes = positiveInteger('bytes');
const share = positiveInteger('share');
const folder = mkdtempSync(join(tmpdir(), 'gloss262-'));

/** What the child printed, and its last words if it died. */
function perform<Line>(task: Task): { lines: Line[]; death: string | undefined } {
  writeFileSync(join(folder, 'task.json'), JSON.stringify(task));
  const output = openSync(join(folder, 'output'), 'w');
  const { status, stderr } = spawnSync(process.execPath, [...NODE_FLAGS, 'child.js', 'task.json'], {
    cwd: folder,
    encoding: 'utf8',
    stdio: ['ignore', output, 'pipe'],
  });
  closeSync(output);
  const lines = readFileSync(join(folder, 'output'), 'utf8').split('\n').filter(Boolean);
  return { lines: lines.map((line) => JSON.parse(line)), death: status === 0 ? undefined : stderr };
}

function runAll(cases: readonly Case[], conditions: Conditions): Outcome[] {
  const outcomes: Outcome[] = [];
  while (outcomes.length < cases.length) {
    const { lines, death } = perform<Outcome>({ run: cases.slice(outcomes.length), conditions });
    outcomes.push(...lines);
    if (death === undefined) break;
    const ending = `the process died: ${/.*(error|Error).*/.exec(death)?.[0] ?? death}`;
    outcomes.push({ ending, returned: 0, threw: 0, growth: 0 });
  }
  return outcomes;
}

/** Makes sure that the scales work, with memory that is taken before the limit applies. */
function checkScales(): void {
  const operands = [`Array.from({ length: ${allowedGrowth(bytes) / 4} }, () => 0.5)`];
  const heavy = { subject: 'scales', form: 'r', operands, paths: [] };
  const outcomes = runAll([heavy, heavy], { tier: 'auto', limit: 'allocatedBytes', bytes });
  if (outcomes.every(({ growth }) => growth > allowedGrowth(bytes))) return;
  throw new Error(`Memory that was kept went unnoticed: ${JSON.stringify(outcomes)}`);
}

/** Prints the failures and the totals. False if any case failed. */
function report(cases: readonly Case[], outcomes: Outcome[], { tier, limit }: Conditions): boolean {
  const unreached = new Set(cases.map(({ subject }) => subject));
  let failures = 0;
  outcomes.forEach(({ ending, returned, growth }, index) => {
    const { subject, operands } = cases[index];
    if (returned > 0) unreached.delete(subject);
    if (ending === limit && growth <= allowedGrowth(bytes)) return;
    failures++;
    const times = (growth / bytes).toFixed(1);
    console.log(`  ${subject} on ${operands.join(' | ')}: ${times} times the limit, ${ending}`);
  });
  const count = (test: (outcome: Outcome) => boolean): number => outcomes.filter(test).length;
  console.log(
    `${limit}, ${tier}: ${failures} failed; ${count(({ ending }) => ending === limit)} ended at the limit. ` +
      `In ${count(({ returned }) => returned > 0)} a call returned, ` +
      `in ${count(({ returned, threw }) => returned === 0 && threw > 0)} every call threw, and ` +
      `in ${count(({ returned, threw }) => returned + threw === 0)} the first was stopped. ` +
      `${unreached.size} subjects never returned.`,
  );
  if (flags.verbose) console.log(`  Never returned: ${[...unreached].join(', ')}`);
  return failures === 0;
}

try {
  await bundle({ child: 'runtime/bench/limits/memory/child.ts' }, folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  checkScales();
  const { lines, death } = perform<Case[]>({ plan: { words, share, seed: flags.seed } });
  if (death !== undefined) throw new Error(`Planning failed:\n${death}`);
  if (lines.length === 0) throw new Error('No built-in or operator was selected');
  const cases = lines.flat();
  console.log(
    `${cases.length} cases of ${lines.length} built-ins and operators, ${bytes} bytes each`,
  );
  for (const limit of flags.limit) {
    for (const tier of tiers) {
      const conditions = { tier, limit, bytes };
      if (!report(cases, runAll(cases, conditions), conditions)) process.exitCode = 1;
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}
