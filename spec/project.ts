import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder that holds the project's package.json. */
export const projectRoot = fileURLToPath(new URL('..', import.meta.url));

/** The git-ignored folder for anything that can be made again. */
export const cacheFolder = join(projectRoot, '.cache');

/** A problem that the person running a command can mend. It is shown without a stack trace. */
export class UserError extends Error {}

/** Runs a command and exits with the code it returns, or with 2 if it could not do its work. */
export async function runCommand(main: () => number | Promise<number>): Promise<void> {
  try {
    process.exitCode = await main();
  } catch (error) {
    if (!(error instanceof UserError) && !isArgumentError(error)) throw error;
    console.error(error.message);
    process.exitCode = 2;
  }
}

function isArgumentError(error: unknown): error is Error {
  return (
    error instanceof Error && 'code' in error && String(error.code).startsWith('ERR_PARSE_ARGS')
  );
}

/** Writes `part` out of `whole`, with the percentage. */
export function outOf(part: number, whole: number): string {
  const counts = `${part.toLocaleString('en-US')} of ${whole.toLocaleString('en-US')}`;
  if (whole === 0) return counts;
  return `${counts} (${percentage(part, whole)})`;
}

/** Rounds down, so that 100% means all. */
export function percentage(part: number, whole: number): string {
  return `${(Math.floor((part * 10_000) / whole) / 100).toFixed(2)}%`;
}
