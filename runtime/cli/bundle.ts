// How the engine is bundled, for the package, the benchmark and the tests alike.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

export const PROJECT_ROOT = fileURLToPath(new URL('../..', import.meta.url));

/**
 * Writes ES modules into a folder. The interpreter's speed depends on what rolldown does here:
 * it inlines `const enum` members, and it can leave top-level `const` declarations as they are.
 * @param entries Paths from the project's root, by the name of their output.
 */
export async function bundle(entries: Record<string, string>, folder: string): Promise<void> {
  await build({
    cwd: PROJECT_ROOT,
    input: entries,
    platform: 'node',
    external: (id, importer, isResolved) =>
      importer !== undefined && !isResolved && !id.startsWith('.'),
    output: { dir: folder, format: 'esm', topLevelVar: false, chunkFileNames: '[name].js' },
  });
}

/** Writes the command as one file, which needs nothing but Node, and gives its path. */
export async function bundleCommand(folder: string): Promise<string> {
  await bundle({ gloss262: 'runtime/cli/main.ts' }, folder);
  const file = join(folder, 'gloss262.js');
  chmodSync(file, 0o755);
  return file;
}
