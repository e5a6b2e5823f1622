// Runs runaways under limits, and prints what became of each as a line of JSON. It has a process
// of its own, so that its heap can be capped.
import { writeSync } from 'node:fs';
import { LimitError, Realm } from '../../api/index.ts';
import type { Report, Trial } from './trials.ts';
import { type Runaway, RUNAWAYS } from './runaways.ts';

const USES_THE_REALM = `Promise.resolve([...'ba'].sort().join('').replace(/a/, 1n + 1n))`;

async function attempt({ name, code, setup = '' }: Runaway, trial: Trial): Promise<Report[]> {
  const realm = new Realm({ tier: trial.tier });
  realm.evaluate(`var intercepted = false; ${setup}; undefined`);
  const reports: Report[] = [];
  for (const limits of trial.limits) {
    const start = performance.now();
    const ending = await realm.evaluateAsync(code, { limits }).then(
      () => 'finished',
      (error: unknown) => (error instanceof LimitError ? error.limit : String(error)),
    );
    const elapsedMs = performance.now() - start;
    const works = (await realm.evaluateAsync(USES_THE_REALM)) === '2b';
    reports.push({ name, ending, elapsedMs, works, intercepted: realm.evaluate('intercepted') });
  }
  return reports;
}

const trial: Trial = JSON.parse(process.argv[2]);
for (const runaway of RUNAWAYS) {
  if (!trial.names.includes(runaway.name)) continue;
  const limits = trial.limits.filter((each) => runaway.allocates || !each.allocatedBytes);
  for (const report of await attempt(runaway, { ...trial, limits })) {
    writeSync(1, `${JSON.stringify(report)}\n`);
  }
}
