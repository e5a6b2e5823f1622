// For the project's own tests.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { bundleCommand } from './bundle.ts';

export interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** The command, built from the current source into a temporary folder in which it also runs. */
export class TestCommand {
  readonly folder: string;
  readonly launcher: string;

  private constructor(folder: string, launcher: string) {
    this.folder = folder;
    this.launcher = launcher;
  }

  static async build(): Promise<TestCommand> {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'gloss262-')));
    return new TestCommand(folder, await bundleCommand(join(folder, 'dist')));
  }

  write(files: Record<string, string | Uint8Array>): void {
    for (const [name, contents] of Object.entries(files)) {
      const path = join(this.folder, name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, contents);
    }
  }

  run(args: readonly string[], input = '', env: NodeJS.ProcessEnv = {}): Outcome {
    const { status, stdout, stderr } = spawnSync(process.execPath, [this.launcher, ...args], {
      cwd: this.folder,
      input,
      env: { ...process.env, FORCE_COLOR: undefined, ...env },
      encoding: 'utf8',
      maxBuffer: Infinity,
      timeout: 110_000,
    });
    return { status, stdout, stderr };
  }

  remove(): void {
    rmSync(this.folder, { recursive: true });
  }
}
