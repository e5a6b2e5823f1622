// The golden traces: those of the ten puzzles, and the samples in the manual. To rewrite them all:
// npx vitest run docs/site/playground/puzzles.test.ts --update
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useTracedBuild } from '../../../spec/probes/testing.ts';
import { projectRoot } from '../../../spec/project.ts';
import { PUZZLES } from './puzzles.ts';

const build = useTracedBuild();

const MOST_LINES = 60;

/** What a trace must say for a reader to tell why, however the rest of it is reworded. */
const REASONS = {
  'loose-equality': [
    /ToBoolean\(array#2 \[\]\) → true/,
    /ToPrimitive\(array#1 \[\]\) → ""/,
    /ToNumber\(""\) → 0/,
  ],
  'closures-in-a-loop': [
    /function#1\(\) → 2 where i is 2 in global/,
    /function#3\(\) → 0 where j is 0 in env#2/,
  ],
  'dead-zone': [/create x in env#1, uninitialized[^]*x is uninitialized in env#1/],
  hoisting: [/create who in env#1 as undefined[^]*who is undefined in env#1[^]*set who in env#1/],
  'lost-this': [
    /speak\(\) with this = object#1[^]*speak\(\) with this = undefined[^]*this is globalThis/,
  ],
  finally: [/‹return "fine"› overrides ‹throw Error: lost›/],
  'order-of-awaits': [
    /job#2, queued by ‹await null› on line 3[^]*job#3, queued by[^]*job#1, queued by ‹setTimeout/,
  ],
  'destructuring-defaults': [
    /"a"\) → undefined.*\n.*default applies/,
    /"b"\) → null.*\n.*initialize b in global to null/,
  ],
  'field-order': [/this.size = 5[^]*define the field size of Child#1/],
  labels: [/└ continue outer;[^]*├ break outer;/],
};

test.each(PUZZLES)(
  'the default trace of "$title" is short, and tells why',
  async ({ name, code }) => {
    const { explain, formatExplanation } = build.library;
    const text = formatExplanation(explain(code));
    expect(text.split('\n').length).toBeLessThanOrEqual(MOST_LINES);
    for (const reason of REASONS[name]) expect(text).toMatch(reason);
    await expect(`${text}\n`).toMatchFileSnapshot(`puzzles/${name}.txt`);
  },
);

const SAMPLE = /^(\$ npx gloss262 explain (.*)-e '(.*)'\n)[^]*?(?=^```)/gm;

test.each(['README.md', 'docs/explain.md'])('%s shows what the command prints', async (page) => {
  const path = join(projectRoot, page);
  const text = readFileSync(path, 'utf8');
  expect(text.match(SAMPLE)).not.toBeNull();
  const current = text.replace(SAMPLE, (_, command, flags, code) => {
    const args = ['explain', ...flags.split(' ').filter(Boolean), '-e', code];
    return command + build.command.run(args).stdout;
  });
  await expect(current).toMatchFileSnapshot(path);
});
