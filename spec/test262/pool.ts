import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { UserError } from '../project.ts';
import type { Reply, WorkerSettings } from './protocol.ts';
import type { Test } from './suite.ts';

export interface PoolOptions {
  workerFile: string;
  settings: WorkerSettings;
  jobs: number;
  /** For one file, both of its modes together. */
  timeLimitSeconds: number;
}

/** A test that allocates without end ends its worker, and not the machine. */
const resourceLimits = { maxOldGenerationSizeMb: 2048, maxYoungGenerationSizeMb: 96 };

/** Runs every test once, on worker threads. A worker that hangs or crashes is replaced. */
export async function runInPool(
  tests: Test[],
  options: PoolOptions,
  report: (test: Test, failure: string | undefined, reached?: number[]) => void,
): Promise<void> {
  async function runLane(waiting: Iterable<Test>): Promise<void> {
    let worker: Worker | undefined;
    for (const test of waiting) {
      worker ??= await startWorker(options);
      const { failure, broken, reached } = await runOnWorker(
        worker,
        test,
        options.timeLimitSeconds,
      );
      report(test, failure, reached);
      if (broken) {
        await worker.terminate();
        worker = undefined;
      }
    }
    await worker?.terminate();
  }

  /** The lanes all draw from one iterator. */
  function startLanes(share: Test[]): Promise<void>[] {
    const waiting = share.values();
    return Array.from({ length: options.jobs }, () => runLane(waiting));
  }

  // Let every lane stop its worker before a failure is passed on.
  const lanes = await Promise.allSettled([
    ...startLanes(tests.filter((test) => !mostlySleeps(test))),
    ...startLanes(tests.filter(mostlySleeps)),
  ]);
  for (const lane of lanes) if (lane.status === 'rejected') throw lane.reason;
}

/** The tests of several agents would leave the cores idle, so they run beside the others. */
function mostlySleeps({ metadata }: Test): boolean {
  return metadata.includes.includes('atomicsHelper.js');
}

/** Waits for the engine to load, so that loading is charged to no test. */
async function startWorker({ workerFile, settings }: PoolOptions): Promise<Worker> {
  // The bundle is plain JavaScript, and needs none of the runner's own module hooks.
  const worker = new Worker(workerFile, { workerData: settings, resourceLimits, execArgv: [] });
  try {
    await once(worker, 'message');
  } catch (error) {
    throw new UserError(`The engine does not load:\n${(error as Error).stack ?? String(error)}`);
  }
  return worker;
}

function runOnWorker(worker: Worker, test: Test, timeLimitSeconds: number): Promise<Reply> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => lose('Timed out'), timeLimitSeconds * 1000);
    const onError = (error: unknown): void => lose(`The worker crashed: ${String(error)}`);
    const onExit = (): void => lose('The worker exited');

    function lose(failure: string): void {
      // Whatever else a lost worker throws while it stops is of no interest.
      worker.on('error', () => {});
      finish({ failure, broken: true });
    }

    function finish(reply: Reply): void {
      clearTimeout(timer);
      worker.off('message', finish).off('error', onError).off('exit', onExit);
      resolve(reply);
    }

    worker.on('message', finish).on('error', onError).on('exit', onExit);
    worker.postMessage(test);
  });
}
