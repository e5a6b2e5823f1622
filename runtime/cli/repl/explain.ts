// `.explain CODE`. The traced engine is another build, so `gloss262 explain` runs in a process of its own.
import { loadNodeModule } from '../node-modules.ts';
import type { Output } from '../host.ts';
import type { Options } from '../options.ts';

/** Far more than a trace of the default size and the program's output take. */
const MOST_BYTES = 64 * 2 ** 20;

/** @param launcher The path of the file that starts the command. */
export function explainInput(
  code: string,
  launcher: string,
  options: Options,
  output: Output,
): void {
  const { limits, timeZone, locale } = options;
  const flags = Object.entries({
    timeout: limits.timeMs,
    'max-steps': limits.steps,
    'max-retained-bytes': limits.retainedBytes,
    'time-zone': timeZone,
    locale,
  })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `--${name}=${value}`);
  const { stdout, stderr, error } = loadNodeModule('node:child_process').spawnSync(
    process.execPath,
    [launcher, 'explain', ...flags, '-'],
    {
      input: code,
      encoding: 'utf8',
      maxBuffer: MOST_BYTES,
      env: { ...process.env, FORCE_COLOR: output.colors ? '1' : '0' },
    },
  );
  if (error !== undefined) return output.printError(`Cannot explain that: ${error.message}`);
  if (stdout !== '') output.print(stdout.trimEnd());
  if (stderr !== '') output.printError(stderr.trimEnd());
}
