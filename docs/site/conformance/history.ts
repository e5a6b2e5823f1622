import { spawnSync } from 'node:child_process';
import { basename, dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Total } from '../../../spec/test262/results.ts';

type Totals = Record<string, Total | undefined>;

export interface HistoryPoint {
  totals: Totals;
  /** Absent for results that no commit has. */
  commit?: { hash: string; day: string; subject: string };
}

export interface History {
  /** Oldest first, and never empty: the last one is the file as it is now. */
  points: HistoryPoint[];
  /** How much of the past git could tell. */
  extent: 'whole' | 'shallow' | 'none';
}

/** The totals in each committed version of a results file, ending with the current ones. */
export function readHistory(file: string, current: Totals): History {
  function git(...args: string[]): string | undefined {
    const options = { cwd: dirname(file), encoding: 'utf8', maxBuffer: Infinity } as const;
    const { status, stdout } = spawnSync('git', args, options);
    return status === 0 ? stdout : undefined;
  }

  const path = `./${basename(file)}`;
  // Following only first parents keeps a branch's older results from showing as a dip.
  const options = ['--first-parent', '--reverse', '--no-show-signature', '--format=%h %cs %s'];
  const lines = git('log', ...options, '--', path)?.match(/^.+$/gm) ?? [];
  const points = lines.flatMap((line): HistoryPoint[] => {
    const [hash, day, ...words] = line.split(' ');
    const totals = totalsIn(git('show', `${hash}:${path}`));
    return totals ? [{ totals, commit: { hash, day, subject: words.join(' ') } }] : [];
  });

  const isShallow = git('rev-parse', '--is-shallow-repository')?.trim() === 'true';
  const extent = points.length === 0 ? 'none' : isShallow ? 'shallow' : 'whole';
  if (!isDeepStrictEqual(points.at(-1)?.totals, current)) points.push({ totals: current });
  return { points, extent };
}

/** Undefined for a commit that removed the file or left it unreadable. */
function totalsIn(text: string | undefined): Totals | undefined {
  try {
    const { totals } = JSON.parse(text ?? '') as { totals: Totals };
    return totals.all?.total ? totals : undefined;
  } catch {
    return undefined;
  }
}
