import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Tier } from '../../../abstract-ops/index.ts';
import type { Limits } from '../../api/index.ts';
import { bundle } from '../../packaging/bundle.ts';

export interface Trial {
  readonly tier: Tier;
  readonly names: readonly string[];
  /** Each runaway is run under each of these in turn, in one realm. */
  readonly limits: readonly Limits[];
}

export interface Report {
  readonly name: string;
  /** The limit that stopped it, or else `finished` or the error. */
  readonly ending: string;
  readonly elapsedMs: number;
  /** Whether the realm ran another program correctly afterwards. */
  readonly works: boolean;
  readonly intercepted: boolean;
}

const HEAP_MEGABYTES = 512;
const TIMEOUT_MS = 600_000;

/** Runs trials against a bundle of the current source, in a process with a capped heap. */
export class TrialRunner {
  private readonly folder = mkdtempSync(join(tmpdir(), 'gloss262-'));

  static async build(): Promise<TrialRunner> {
    const runner = new TrialRunner();
    await bundle({ child: 'runtime/bench/limits/child.ts' }, runner.folder);
    writeFileSync(join(runner.folder, 'package.json'), '{ "type": "module" }');
    return runner;
  }

  run(trial: Trial): Report[] {
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [`--max-old-space-size=${HEAP_MEGABYTES}`, 'child.js', JSON.stringify(trial)],
      { cwd: this.folder, encoding: 'utf8', timeout: TIMEOUT_MS },
    );
    const reports: Report[] = stdout
      .split('\n')
      .flatMap((line) => (line ? [JSON.parse(line)] : []));
    if (status === 0) return reports;
    throw new Error(`The process died after '${reports.at(-1)?.name ?? 'starting'}':\n${stderr}`);
  }

  remove(): void {
    rmSync(this.folder, { recursive: true });
  }
}
