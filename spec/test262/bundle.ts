import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { build, type Plugin } from 'rolldown';
import { assertionRemoval } from '../../runtime/packaging/assertions.ts';
import { projectLocales } from '../../runtime/packaging/bundle.ts';
import { cacheFolder, UserError } from '../project.ts';

/**
 * Bundles the worker, or another `entry`, with the engine's current source, and lends the file to `use`.
 * A bundle loads quickly and has its `const enum`s inlined, as the published engine does.
 * Each run has a file of its own, so runs side by side do not disturb each other.
 */
export async function withWorkerBundle<T>(
  use: (file: string) => Promise<T>,
  entry: URL = new URL('worker.ts', import.meta.url),
  plugins: Plugin[] = [],
): Promise<T> {
  const file = join(cacheFolder, 'test262', `worker-${randomUUID()}.mjs`);
  try {
    await build({
      input: fileURLToPath(entry),
      plugins: [...plugins, ...assertionRemoval(plugins), projectLocales],
      platform: 'node',
      output: { file, format: 'esm', codeSplitting: false },
    });
  } catch (error) {
    const reason = stripVTControlCharacters((error as Error).message);
    throw new UserError(`The engine does not build:\n${reason}`);
  }

  const remove = (): void => rmSync(file, { force: true });
  const removeAndStop = (signal: NodeJS.Signals): void => {
    remove();
    process.kill(process.pid, signal);
  };
  process.once('SIGINT', removeAndStop).once('SIGTERM', removeAndStop);
  try {
    return await use(file);
  } finally {
    process.off('SIGINT', removeAndStop).off('SIGTERM', removeAndStop);
    remove();
  }
}
