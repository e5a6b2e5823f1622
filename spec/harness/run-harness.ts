// Drives the test262-harness package, unmodified, as a child process.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify, stripVTControlCharacters } from 'node:util';
import { bundleCommand } from '../../runtime/packaging/bundle.ts';
import { UserError } from '../project.ts';
import type { Test } from '../test262/suite.ts';

const HARNESS_PROGRAM = createRequire(import.meta.url).resolve('test262-harness/bin/run.js');

/**
 * test262-harness matches every file in the folders of its arguments against every argument, so
 * a long list of them takes longer to sift than to run.
 */
const BATCH_SIZE = 25;

/** One run of one test, as test262-harness's JSON reporter writes it. */
export interface HarnessRecord {
  /** Relative to the suite's root. */
  file: string;
  scenario: 'default' | 'strict mode';
  /** The test's front matter. */
  attrs: object;
  result: { pass: boolean; message?: string };
}

export interface HarnessSettings {
  /** The folder that holds `test` and `harness`. */
  root: string;
  jobs: number;
  timeLimitSeconds: number;
}

/** Builds the command from the current source, and has test262-harness run each test with it. */
export async function runHarness(
  tests: Test[],
  settings: HarnessSettings,
  report: (test: Test, records: HarnessRecord[]) => void,
): Promise<void> {
  await withScratchFolder(async (folder) => {
    const command = await buildCommand(folder);
    const waiting = [...tests];

    async function runLane(): Promise<void> {
      const size = Math.min(BATCH_SIZE, Math.ceil(tests.length / settings.jobs));
      while (waiting.length > 0) {
        const batch = waiting.splice(0, size);
        const records = await runBatch(batch, command, folder, settings).catch((error: unknown) => {
          waiting.length = 0;
          throw error;
        });
        for (const test of batch) {
          const own = records.filter(({ file }) => file === `test/${test.path}`);
          report(test, own);
        }
      }
    }

    // The folder must outlast every lane, even when one has failed.
    const lanes = await Promise.allSettled(Array.from({ length: settings.jobs }, runLane));
    for (const lane of lanes) if (lane.status === 'rejected') throw lane.reason;
  });
}

async function buildCommand(folder: string): Promise<string> {
  try {
    return await bundleCommand(folder);
  } catch (error) {
    const reason = stripVTControlCharacters((error as Error).message);
    throw new UserError(`The command does not build:\n${reason}`);
  }
}

async function runBatch(
  batch: Test[],
  command: string,
  scratchFolder: string,
  { root, timeLimitSeconds }: HarnessSettings,
): Promise<HarnessRecord[]> {
  const args = [
    HARNESS_PROGRAM,
    '--host-type=engine262',
    `--host-path=${command}`,
    '--host-args=--test262',
    '--test262-dir=.',
    `--timeout=${timeLimitSeconds * 1000}`,
    '--reporter=json',
    '--reporter-keys=file,scenario,attrs,result',
    ...batch.map(({ path }) => `test/${path}`),
  ];
  // With --temp-dir, lanes would share one folder and overwrite each other's modules.
  const env = { ...process.env, TMPDIR: scratchFolder };
  try {
    const options = { cwd: root, env, maxBuffer: Infinity };
    const { stdout } = await promisify(execFile)(process.execPath, args, options);
    // The reporter writes no opening bracket unless a test has run.
    return stdout.trim() === ']' ? [] : (JSON.parse(stdout) as HarnessRecord[]);
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: string };
    const span = `${batch[0].path} to ${batch.at(-1)!.path}`;
    throw new UserError(`test262-harness failed in the tests from ${span}:\n${stderr || message}`);
  }
}

async function withScratchFolder(use: (folder: string) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'gloss262-harness-'));
  const remove = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  const removeAndStop = (signal: NodeJS.Signals): void => {
    remove();
    process.kill(process.pid, signal);
  };
  process.once('SIGINT', removeAndStop).once('SIGTERM', removeAndStop);
  try {
    await use(folder);
  } finally {
    process.off('SIGINT', removeAndStop).off('SIGTERM', removeAndStop);
    remove();
  }
}
