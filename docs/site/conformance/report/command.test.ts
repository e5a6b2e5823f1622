import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../../spec/scratch-folder.ts';
import { checkLinks } from '../../link-check.ts';
import { sampleSuite } from '../sample-suite.ts';
import { reportCommand } from './command.ts';

const suite = sampleSuite();

const results = (verdicts) =>
  JSON.stringify(
    Object.entries(verdicts).map(([relative, pass]) => ({
      relative,
      result: { pass, message: 'No' },
    })),
  );

const files = {
  'old.json': results({
    'built-ins/Array/at/a.js': true,
    'built-ins/Array/at/b.js': false,
    'built-ins/Map/get.js': true,
    'harness/assert.js': true,
    'built-ins/New/thing.js': false,
    'staging/draft.js': true,
  }),
  'new.json': results({
    'built-ins/Array/at/a.js': false,
    'built-ins/Array/at/b.js': true,
    'built-ins/Array/length.js': false,
    'built-ins/Map/get.js': true,
    'built-ins/New/thing.js': true,
  }),
};

async function report(args, folder = scratchFolder(files)) {
  const lines = [];
  const print = (line) => lines.push(line.trim().replace(/ +/g, ' '));
  await reportCommand(args, { folder, loadSuite: () => suite, print });
  return lines;
}

test('one run is tabulated, and every test in it is counted somewhere', async () => {
  expect(await report(['old.json'])).toEqual([
    'NOT IN THE SUITE built-ins/New/thing.js: No',
    'ecma262 2 of 3 (66.66%)',
    '23 Indexed Collections 1 of 2 (50.00%)',
    '24 Keyed Collections 1 of 1 (100.00%)',
    'unplaced 1 of 1 (100.00%)',
    'all 3 of 4 (75.00%)',
    '',
    'Results in old.json, passed:',
    'core 3 of 4 (75.00%)',
    'all 3 of 4 (75.00%)',
    'staging 1 of 1 (100.00%)',
    'Not in the pinned suite, and counted apart: 0 of 1 (0.00%)',
    "The figures are out of 4 of the pinned suite's 6 tests.",
  ]);
});

test('two runs are compared on the tests that both have', async () => {
  expect((await report(['old.json', 'new.json'])).slice(0, 10)).toEqual([
    'REGRESSED built-ins/Array/at/a.js: No',
    'FIXED built-ins/Array/at/b.js',
    'FIXED built-ins/New/thing.js',
    'first second fixed regressed',
    'ecma262 2 of 3 2 of 3 1 1',
    '23 Indexed Collections 1 of 2 1 of 2 1 1',
    '24 Keyed Collections 1 of 1 1 of 1',
    'all 2 of 3 2 of 3 1 1',
    '',
    'Of 4 tests in both runs, the second has 2 fixed and 1 regressed. Not compared: 2 only in the first, and 1 only in the second.',
  ]);
});

test('--section limits a table or a comparison to one clause and its subclauses', async () => {
  expect((await report(['old.json', '--section', '23.1.3', '--verbose'])).slice(0, 4)).toEqual([
    'FAIL built-ins/Array/at/b.js: No',
    '23.1.3 Properties of the Array Prototype Object 1 of 2 (50.00%)',
    '23.1.3.1 Array.prototype.at 1 of 2 (50.00%)',
    '',
  ]);
  const compared = await report(['old.json', 'new.json', '--section', 'sec-map.prototype.get']);
  expect(compared[1]).toMatch(/ Map.prototype.get 1 of 1 1 of 1$/);
  expect(compared[3]).toBe('Of 1 test in both runs, the second has 0 fixed and 0 regressed.');
});

test.each([[['old.json']], [['old.json', 'new.json']]])(
  'the pages for %j stand alone',
  async (names) => {
    const folder = scratchFolder(files);
    await report([...names, '--out', 'pages'], folder);
    const root = join(folder, 'pages');
    const paths = readdirSync(root, { recursive: true }).filter((path) => path.includes('.'));
    const site = new Map(
      paths.map((path) => [path.replaceAll('\\', '/'), readFileSync(join(root, path), 'utf8')]),
    );
    expect(checkLinks(site)).toEqual([]);
    expect(site.get('index.html')).toContain('"https://tc39.es/ecma262/#sec-array.prototype.at"');
  },
);

test.each([
  [[], 'Give one file'],
  [['a', 'b', 'c'], 'Give one file'],
  [['missing.json'], 'there is no such file'],
  [['.'], 'it is a directory'],
  [['old.json', '--section', '99'], 'names no clause'],
  [['old.json', '--section', 'ecma402'], 'No test in old.json is placed in ecma402'],
  [['old.json', '--out', '.'], 'is not empty'],
])('%j is refused', async (args, message) => {
  await expect(report(args)).rejects.toThrow(message);
});
