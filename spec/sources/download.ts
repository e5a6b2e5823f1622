import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { findSource } from './locate.ts';
import type { Source } from './manifest.ts';

/**
 * Makes sure that there is a copy of each source, and returns whether there now is.
 * Sources that are in none of `otherFolders` are downloaded into `folder`.
 */
export function downloadSources(
  sources: Source[],
  folder: string,
  otherFolders: string[],
  print: (line: string) => void,
): boolean {
  const failed: string[] = [];
  for (const source of sources) {
    try {
      const copy = findSource(source, otherFolders);
      print(
        `${source.name}: ${copy === undefined ? download(source, folder) : `found in ${copy}`}`,
      );
    } catch (error) {
      failed.push(source.name);
      print(`${source.name}: could not get commit ${source.commit} from ${source.repository}`);
      print(`  ${error instanceof Error ? error.message : String(error)}`);
    }
  }
  if (failed.length > 0) {
    print(
      `Missing: ${failed.join(', ')}. Try again with a network connection, ` +
        'or set GLOSS262_SOURCES to a folder that holds them.',
    );
  }
  return failed.length === 0;
}

/** Brings one copy to its pinned commit, and says what that took. */
function download(source: Source, folder: string): string {
  const copy = join(folder, source.name);
  if (existsSync(copy)) {
    if (!existsSync(join(copy, '.git')))
      throw new Error(`${copy} is in the way: move or delete it.`);
    if (git(copy, 'rev-parse', 'HEAD') === source.commit) return `up to date in ${copy}`;
    checkOut(source, copy);
    return `updated in ${copy}`;
  }

  // The copy gets its name only once it is whole, so nothing ever finds half a source.
  mkdirSync(folder, { recursive: true });
  const partial = mkdtempSync(`${copy}.partial-`);
  try {
    git(partial, 'init', '--quiet');
    // Some of test262's tests are about their own line endings.
    git(partial, 'config', 'core.autocrlf', 'false');
    checkOut(source, partial);
    renameSync(partial, copy);
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
  return `downloaded to ${copy}`;
}

function checkOut({ repository, commit }: Source, copy: string): void {
  git(copy, 'fetch', '--quiet', '--depth=1', repository, commit);
  git(copy, 'checkout', '--quiet', '--detach', commit);
}

/** Runs git in a folder and returns its output. A failure throws git's own reason. */
export function git(folder: string, ...args: string[]): string {
  // A git hook sets these to the project's own repository, which must be left alone.
  const repository = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
  const { error, status, stdout, stderr } = spawnSync('git', args, {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, ...repository, GIT_TERMINAL_PROMPT: '0' },
  });
  if (error) throw new Error(`Cannot run git: ${error.message}`);
  if (status !== 0) throw new Error(stderr.trim().split('\n')[0]);
  return stdout.trim();
}
