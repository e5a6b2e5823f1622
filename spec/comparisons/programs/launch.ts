import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { withWorkerBundle } from '../../test262/bundle.ts';

/** Bundles the comparison with the engine's current source, and runs it with these arguments. */
export function launch(
  args: string[],
  stdio: 'inherit' | 'pipe',
): Promise<SpawnSyncReturns<string>> {
  return withWorkerBundle(
    async (file) => spawnSync(process.execPath, [file, ...args], { stdio, encoding: 'utf8' }),
    new URL('main.ts', import.meta.url),
  );
}
