// How the engine is bundled, for the package, the benchmark and the tests alike.
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import { build, type InputOption, type OutputOptions } from 'rolldown';
import { CODE_CACHE_FILE, COMMAND_FILE, LAUNCHER_FILE } from './built-files.ts';

export const PROJECT_ROOT = fileURLToPath(new URL('../..', import.meta.url));

/**
 * Writes ES modules into a folder.
 * @param entries Paths from the project's root, by the name of their output.
 */
export async function bundle(entries: Record<string, string>, folder: string): Promise<void> {
  await runRolldown(entries, { dir: folder, format: 'esm', chunkFileNames: '[name].js' });
}

/** Writes the command, which needs nothing but Node, and gives the path of the file to run. */
export async function bundleCommand(folder: string): Promise<string> {
  const command = join(folder, COMMAND_FILE);
  await runRolldown('runtime/cli/main.ts', {
    file: command,
    format: 'cjs',
    comments: false,
    postBanner: "(function (require, __filename) {\n'use strict';",
    postFooter: '})',
  });
  const script = new Script(readFileSync(command, 'utf8'), { filename: COMMAND_FILE });
  writeFileSync(join(folder, CODE_CACHE_FILE), script.createCachedData());

  const launcher = join(folder, LAUNCHER_FILE);
  await runRolldown('runtime/cli/launcher.ts', { file: launcher, format: 'cjs', strict: true });
  chmodSync(launcher, 0o755);
  return launcher;
}

/**
 * The interpreter's speed depends on what rolldown does here: it inlines the members of a
 * `const enum`, and it can leave top-level `const` declarations as they are.
 */
async function runRolldown(input: InputOption, output: OutputOptions): Promise<void> {
  await build({
    cwd: PROJECT_ROOT,
    input,
    platform: 'node',
    external: (id, importer, isResolved) =>
      importer !== undefined && !isResolved && !id.startsWith('.'),
    output: { ...output, topLevelVar: false },
  });
}
