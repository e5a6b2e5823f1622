import { parse } from 'node-html-parser';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { readResults, recordedResultsFile } from '../../../spec/test262/results.ts';
import { bar, percentage } from './figures.ts';
import { buildConformance } from './index.ts';
import { dashboardPages } from './pages.ts';
import { describeRun } from './report/dashboard.ts';
import { sampleSuite } from './sample-suite.ts';
import { filterRows } from './test-row.ts';
import { sortComments } from './steps.ts';

const suite = sampleSuite();
const setting = { folder: 'results/', clauseLink: (text, id) => `spec/${text}.html#${id}` };

function build(failures, passes = []) {
  const paths = new Set([
    ...suite.tests.map(({ path }) => path),
    ...Object.keys(failures),
    ...passes,
  ]);
  const run = { name: 'run', paths, failures: new Map(Object.entries(failures)), warnings: [] };
  return dashboardPages(describeRun(run, suite), setting);
}

const open = (part, file) =>
  parse(part.pages.find(({ path }) => path.endsWith(`/${file}`)).content.markup);
const cells = (row) => row.children.map((cell) => cell.text).filter(Boolean);
const rows = (page, selector) => page.querySelectorAll(selector).map(cells);

function listOf(part, name) {
  const global = {};
  runInNewContext(part.files.get(`results/${name}-data.js`), global);
  return global.testList;
}

const sample = build(
  {
    'built-ins/Array/at/a.js': 'TypeError: no',
    'intl402/Collator/new.js': 'No Intl',
    'staging/x.js': 'Draft',
  },
  ['staging/y.js'],
);

test('totals say what they are out of, with drafts apart', () => {
  const page = open(sample, 'index.html');
  expect(page.querySelector('.lead').text).toContain('4 of 6 tests pass (66.66%)');
  expect(rows(page, '.groups li')).toEqual([
    ['Core', '80.00%', '4 of 5', '1 failing'],
    ['Intl', '0%', '0 of 1', '1 failing'],
  ]);
  expect(page.querySelector('.aside').text).toContain('1 of 2 drafts');
});

test('the tree goes from text to clause, and its rows add up', () => {
  const page = open(sample, 'index.html');
  const tree = rows(page, '.tree .row').map(([name, , counts]) => `${name}: ${counts}`);
  expect(tree.slice(0, 6)).toEqual([
    'ECMA-262: 3 of 4',
    '23 Indexed Collections: 2 of 3',
    '23.1 Array Objects: 2 of 3',
    'The clause itself: 1 of 1',
    '23.1.3 Properties of the Array Prototype Object: 1 of 2',
    '23.1.3.1 Array.prototype.at: 1 of 2',
  ]);
  expect(tree.slice(-2)).toEqual(['Not placed in a clause: 1 of 1', 'All: 4 of 6']);
  expect(page.toString()).toContain('href="../spec/ecma262.html#sec-array.prototype.at"');
});

test('features, placement rules and unplaced tests are counted', () => {
  expect(rows(open(sample, 'features.html'), '.row')).toEqual([
    ['at', '50.00%', '1 of 2', '1 failing'],
    ['Map', '100%', '1 of 1'],
  ]);
  const rules = rows(open(sample, 'placement.html'), 'tbody tr').filter((row) => row[2] !== '0');
  expect(rules.map(([name, , amount]) => `${name} ${amount}`)).toEqual(['esid 5', 'unplaced 1']);
  expect(rows(open(sample, 'unplaced.html'), '#listed li')).toEqual([
    ['passes', 'harness/assert.js'],
  ]);
});

test('an algorithm is untested unless a test is placed in its clause', () => {
  const page = open(sample, 'untested.html').toString();
  expect(page).toContain('#sec-array.prototype.concat"');
  expect(page).not.toContain('#sec-array.prototype.at"');
});

test('names and messages with markup in them appear as text', () => {
  const [name, message] = ['staging/"><script>one()</script>.js', '</samp><script>two()</script>'];
  const part = build({ [name]: message, 'new/<script>.js': message });
  expect(rows(open(part, 'failures.html'), '#listed li')).toEqual([[name, message]]);
  expect(rows(open(part, 'unknown.html'), '#listed li')).toEqual([
    ['fails', 'new/<script>.js', message],
  ]);
  for (const text of [...part.pages.map(({ content }) => content.markup), ...part.files.values()]) {
    expect(text).not.toContain('<script');
  }
  expect(listOf(part, 'failures').rows[0]).toMatchObject({ path: name, message });
});

test('the filter takes words, groups, features and whole section numbers', () => {
  const list = listOf(sample, 'failures');
  const found = (filter) =>
    filterRows(list, { text: '', group: '', feature: '', section: '', ...filter }).map(
      ({ message }) => message,
    );
  expect(found({})).toHaveLength(3);
  expect(found({ text: 'typeerror ARRAY/at' })).toEqual(['TypeError: no']);
  expect(found({ verdict: 'fixed' })).toEqual([]);
  expect(found({ group: 'staging' })).toEqual(['Draft']);
  expect(found({ feature: 'at' })).toEqual(['TypeError: no']);
  expect(found({ section: 'ecma402' })).toEqual(['No Intl']);
  expect(found({ section: 'ecma262:23.1.3.1' })).toEqual(['TypeError: no']);
  expect(found({ section: 'ecma262:2' })).toEqual([]);
});

test('a long list is split into pages that hold each test once', () => {
  const paths = Array.from({ length: 1001 }, (_, index) => `staging/${1000 + index}.js`);
  const part = build(Object.fromEntries(paths.map((path) => [path, 'No'])));
  const pages = ['failures.html', 'failures-2.html', 'failures-3.html'].map((file) =>
    open(part, file),
  );
  expect(pages.flatMap((page) => rows(page, '#listed li').map(([path]) => path))).toEqual(paths);
  expect(pages[1].querySelector('#listed .extent').text).toBe('501–1,000 of 1,001 tests');
});

test('one failure among many is never shown as all passing', () => {
  const total = { passed: 99_999, total: 100_000 };
  expect(percentage(total)).toBe('99.99%');
  expect(bar(total).markup).toContain('98%');
});

test('step coverage leaves out the steps that our code does not take', () => {
  const reached = { note: 'Add them.', reach: 'fully' };
  const others = [
    { note: 'Never: no such host.', reach: 'never' },
    { note: 'Host: digits.' },
    { note: 'New.' },
  ];
  expect(sortComments([reached, ...others])).toEqual({ measured: [reached], newer: 1 });
});

test('without the suite there are totals, failures, and advice', async () => {
  const { totals, failures } = readResults(recordedResultsFile);
  const part = await buildConformance(undefined);
  const page = open(part, 'index.html');
  expect(page.querySelector('.lead').text).toContain(
    `of ${totals.all.total.toLocaleString('en-US')} tests`,
  );
  expect(page.text).toContain('npm run sources -- test262');
  expect(page.querySelectorAll('.views a').map(({ text }) => text)).toEqual([
    'Overview',
    'Failures',
    'Steps',
  ]);
  const markup = part.pages.map(({ content }) => content.markup).join('');
  expect(markup.split('<samp>').length - 1).toBe(failures.size);
});
