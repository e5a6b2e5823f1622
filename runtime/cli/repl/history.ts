// The lines typed in earlier sessions: a header, then one line for each, oldest first.
import { appendFileSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { canonicalPath } from '../file-loader.ts';

const HEADER = '// gloss262 history, format 1';

const OWNER_ONLY = 0o600;

export const HISTORY_SIZE = 1000;

/** Lines are appended as they are typed, so that sessions side by side lose none of each other's. */
export class HistoryFile {
  private path: string | undefined;
  private readonly warn: (text: string) => void;

  /** @param path Undefined to keep nothing. */
  constructor(path: string | undefined, warn: (text: string) => void) {
    this.path = path;
    this.warn = warn;
  }

  /** The latest lines, newest first. */
  load(): string[] {
    let kept: string[] = [];
    this.attempt((path) => {
      appendFileSync(path, '', { mode: OWNER_ONLY });
      const text = readFileSync(path, 'utf8');
      if (text === '') return appendFileSync(path, `${HEADER}\n`);
      const [header, ...lines] = text.trimEnd().split(/\r?\n/);
      if (header !== HEADER) throw new Error('it is not a history file of this version');
      kept = lines.slice(-HISTORY_SIZE);
      if (lines.length > 2 * HISTORY_SIZE) replace(canonicalPath(path), [HEADER, ...kept, '']);
    });
    return kept.reverse();
  }

  add(line: string): void {
    this.attempt((path) => appendFileSync(path, `${line}\n`));
  }

  /** After one failure the file is left alone. */
  private attempt(steps: (path: string) => void): void {
    if (this.path === undefined) return;
    try {
      steps(this.path);
    } catch (error) {
      this.warn(`History will not be saved in ${this.path}: ${(error as Error).message}`);
      this.path = undefined;
    }
  }
}

function replace(path: string, lines: string[]): void {
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, lines.join('\n'), { mode: OWNER_ONLY });
  renameSync(draft, path);
}
