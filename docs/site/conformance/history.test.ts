import { parse } from 'node-html-parser';
import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../../spec/scratch-folder.ts';
import { historyChart } from './chart.ts';
import { readHistory } from './history.ts';

const totals = (passed) => ({ all: { passed, total: 8 } });
const SETTINGS = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];

function git(cwd, ...args) {
  execFileSync('git', [...SETTINGS.flatMap((setting) => ['-c', setting]), ...args], {
    cwd,
    stdio: 'pipe',
  });
}

/** A number stands for results with so many passes, and a string for itself. */
function repository(...versions) {
  const folder = scratchFolder();
  git(folder, 'init');
  for (const version of versions) {
    const text =
      typeof version === 'string' ? version : JSON.stringify({ totals: totals(version) });
    writeFileSync(join(folder, 'results.json'), text);
    git(folder, 'add', '.');
    git(folder, 'commit', '-m', `Record <script>${version}`);
  }
  return folder;
}

function chart(folder, passed) {
  const { markup } = historyChart(readHistory(join(folder, 'results.json'), totals(passed)));
  expect(markup).not.toMatch(/NaN|<script/);
  const figure = parse(markup);
  return {
    dots: figure
      .querySelectorAll('circle')
      .map(({ attributes: { cx, cy } }) => [parseFloat(cx), parseFloat(cy)]),
    lines: figure.querySelectorAll('.series-all line').length,
    caption: figure.querySelector('figcaption').text,
  };
}

test('without git, the chart has the current results and says so', () => {
  const caption = expect.stringContaining('no history');
  expect(chart(scratchFolder(), 6)).toEqual({ dots: [[50, 25]], lines: 0, caption });
});

describe.skipIf(spawnSync('git', ['--version']).error)('with git', () => {
  test('one commit is one dot', () => {
    const caption = 'Pass rates over 1 commit of the results file.';
    expect(chart(repository(2), 2)).toEqual({ dots: [[50, 75]], lines: 0, caption });
  });

  test('commits go oldest first, less unreadable ones, and then what is not committed', () => {
    const { dots, lines, caption } = chart(repository(2, 'conflict', 4), 8);
    expect(dots.join(' ')).toBe('0,75 50,50 100,0');
    expect(lines).toBe(2);
    expect(caption).toBe(
      'Pass rates over 2 commits of the results file, and its uncommitted state.',
    );
  });

  test('a shallow clone says that it is one', () => {
    const clone = scratchFolder();
    git(clone, 'clone', '--depth=1', pathToFileURL(repository(2, 4)).href, '.');
    const caption = expect.stringContaining('shallow');
    expect(chart(clone, 4)).toEqual({ dots: [[50, 50]], lines: 0, caption });
  });
});
