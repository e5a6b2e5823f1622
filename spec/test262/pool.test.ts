import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../scratch-folder.ts';
import { runInPool } from './pool.ts';

/** A worker that does what a test's path says. `count` tells how many tests it has been given. */
const obedientWorker = `
  import { parentPort } from 'node:worker_threads';
  let count = 0;
  parentPort.on('message', ({ path }) => {
    count++;
    while (path === 'hang');
    if (path === 'throw') throw new Error('boom');
    if (path === 'exit') process.exit(0);
    parentPort.postMessage({ failure: 'count ' + count, broken: path === 'break' });
  });
  parentPort.postMessage({});`;

async function run(paths, { worker = obedientWorker, jobs = 1, timeLimitSeconds = 100 } = {}) {
  const workerFile = join(scratchFolder({ 'worker.mjs': worker }), 'worker.mjs');
  const reports = [];
  await runInPool(
    paths.map((path) => ({ path, metadata: { includes: [] } })),
    { workerFile, settings: {}, jobs, timeLimitSeconds },
    ({ path }, failure) => reports.push(`${path}: ${failure}`),
  );
  return reports;
}

test('a worker is kept until it crashes, exits or breaks, and is then replaced', async () => {
  expect(await run(['a', 'b', 'throw', 'c', 'exit', 'd', 'break', 'e'])).toEqual([
    'a: count 1',
    'b: count 2',
    'throw: The worker crashed: Error: boom',
    'c: count 1',
    'exit: The worker exited',
    'd: count 1',
    'break: count 2',
    'e: count 1',
  ]);
});

test('a test that never ends fails, and the run goes on', async () => {
  const reports = await run(['hang', 'hang'], { timeLimitSeconds: 0.05 });
  expect(reports).toEqual(['hang: Timed out', 'hang: Timed out']);
});

test('several workers run each test once', async () => {
  const paths = ['a', 'b', 'c', 'd', 'e'];
  const reports = await run(paths, { jobs: 3 });
  expect(reports.map((report) => report[0]).sort()).toEqual(paths);
});

test('a worker that cannot load ends the run with the reason', async () => {
  const worker = 'throw new Error("bad import");';
  await expect(run(['a'], { worker })).rejects.toThrow(/does not load:\nError: bad import/);
});
