// `npm run bench:scaling -- [WORD…]`: how much longer each case takes at ten times the size.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundle } from '../../packaging/bundle.ts';
import type { Case } from './case.ts';
import { CASES } from './cases.ts';

const FACTOR = 10;
const TIMEOUT_MS = 120_000;

/** The host's caches and collector can make even linear work this much slower at the large size. */
const MEMORY_EFFECTS = 2.5;

function printRow(name: string, cells: string[], remark = ''): void {
  const columns = cells.map((cell) => cell.padStart(10)).join('');
  console.log(`${name.padEnd(35)}${columns}  ${remark}`.trimEnd());
}

/** Prints the case's row. False if it could not be timed or its result was wrong. */
function measure({ name, size }: Case, folder: string): boolean {
  const { status, stdout, stderr, error } = spawnSync(
    process.execPath,
    ['--expose-gc', '--single-threaded-gc', 'child.js', name, `${size}`, `${FACTOR * size}`],
    { cwd: folder, encoding: 'utf8', timeout: TIMEOUT_MS },
  );
  if (status !== 0) {
    printRow(name, [`${size}`], `failed: ${error?.message ?? stderr}`);
    return false;
  }
  const [small, large]: number[] = JSON.parse(stdout);
  const ratio = large / small;
  const allowed = (FACTOR * Math.log(FACTOR * size)) / Math.log(size);
  const remark = ratio > MEMORY_EFFECTS * allowed ? 'far over' : ratio > allowed ? 'over' : '';
  const figures = [small, large, ratio, allowed].map((figure) => figure.toFixed(1));
  printRow(name, [`${size}`, ...figures], remark);
  return true;
}

const words = process.argv.slice(2);
const cases = CASES.filter(
  ({ name }) => words.length === 0 || words.some((word) => name.includes(word)),
);
if (cases.length === 0) {
  console.error(`No case has any of these in its name: ${words.join(', ')}`);
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), 'gloss262-'));
try {
  await bundle({ child: 'runtime/bench/scaling/child.ts' }, folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  printRow('Case', ['n', 'ms at n', 'ms at 10n', 'ratio', 'n log n']);
  for (const each of cases) if (!measure(each, folder)) process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
