import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { UserError } from '../../../../spec/project.ts';
import { scratchFolder } from '../../../../spec/scratch-folder.ts';
import { test262 } from '../../../../spec/sources/manifest.ts';
import { formatRun } from '../../../../spec/test262/run-file.ts';
import { tallySections } from '../../../../spec/test262/sections.ts';
import { sampleSuite } from '../sample-suite.ts';
import { RecordSplitter } from './json-records.ts';
import { readRun, suitePath } from './run.ts';

const { tests, placements, indexes } = sampleSuite();

const records = [
  { file: 'test/language/a.js', scenario: 'strict mode', result: { pass: false, message: 'late' } },
  { file: 'test/language/a.js', scenario: 'default', result: { pass: false, message: '«"}\\»' } },
  {
    relative: 'language/b.js',
    scenario: 'strict mode',
    result: { pass: false, message: '\x1b[31mx\ny' },
  },
  { relative: 'language/b.js', scenario: 'default', result: { pass: true } },
  { relative: 'language/c.js', result: { pass: true } },
];
const lines = records.map((record) => JSON.stringify(record));
const output = `[\n${lines.join('\n,')}\n]\n`;

function read(content) {
  const file = join(scratchFolder(), 'run.json');
  writeFileSync(file, content);
  return readRun(file, 'run.json', tests);
}

test.each([
  ['as the reporter writes it', output],
  ['with a byte-order mark', `\ufeff${output}`],
  [
    'as PowerShell redirects it',
    Buffer.from(`\ufeff${output.replaceAll('\n', '\r\n')}`, 'utf16le'),
  ],
  ['indented', JSON.stringify(records, null, 2)],
  ['a record to a line', lines.join('\n')],
  ['in shards joined end to end', lines.map((line) => `[${line}]`).join('\n')],
  ['after the banner of npm', `\n> engine@1.0.0 test\n> test262-harness -r json\n\n${output}`],
])('a file fails if any mode does: %s', (_, content) => {
  const { paths, failures, warnings } = read(content);
  expect([...paths]).toEqual(['language/a.js', 'language/b.js', 'language/c.js']);
  expect(Object.fromEntries(failures)).toEqual({
    'language/a.js': '«"}\\»',
    'language/b.js': 'In strict mode: x y',
  });
  expect(warnings).toEqual([]);
});

test('records are found wherever a chunk or the file ends', () => {
  for (let cut = 1; cut < output.length - 1; cut++) {
    const found = [];
    const splitter = new RecordSplitter((record) => found.push(record));
    splitter.add(output.slice(0, cut));
    expect(splitter.finish()).toBe(false);
    expect(found).toHaveLength(lines.filter((line) => output.slice(0, cut).includes(line)).length);
    splitter.add(output.slice(cut));
    expect(splitter.finish()).toBe(true);
    expect(found).toEqual(records);
  }
});

test('an interrupted run counts as far as it got, even from the middle of a character', () => {
  const bytes = Buffer.from(output);
  const { failures, warnings } = read(bytes.subarray(0, bytes.indexOf('«') + 1));
  expect([...failures]).toEqual([['language/a.js', 'In strict mode: late']]);
  expect(warnings).toEqual([expect.stringContaining('cut short')]);
});

test.each([
  ['annexB/built-ins/x.js', 'annexB/built-ins/x.js'],
  ['../../test262/test/built-ins/RegExp/test/x.js', 'built-ins/RegExp/test/x.js'],
  ['/srv/language/test/harness/test262/test/intl402/x.js', 'intl402/x.js'],
  ['C:\\test262\\test\\staging\\language\\x.js', 'staging/language/x.js'],
  ['./language/x.js', 'language/x.js'],
  ['mine/x.js', 'mine/x.js'],
])('the path %s is %s', (written, path) => {
  expect(suitePath(written)).toBe(path);
});

test('our own runner’s JSON and recorded results are read', () => {
  const failures = new Map([[tests[0].path, 'No']]);
  const ran = tests.slice(0, 2);
  const run = {
    tier: 'spec',
    shard: { index: 1, count: 1 },
    sections: [],
    seconds: 1,
    tests: ran,
    failures,
  };
  const tally = tallySections(ran, placements, failures, indexes);
  const printed = read(formatRun(run, { regressed: [], fixed: [] }, tally));
  expect([printed.paths.size, printed.failures]).toEqual([2, failures]);

  const totals = { all: { passed: 5, total: 6 } };
  const results = {
    format: 1,
    test262: test262.commit,
    totals,
    failures: Object.fromEntries(failures),
  };
  const recorded = read(JSON.stringify(results));
  expect([recorded.paths.size, recorded.failures]).toEqual([6, failures]);
  expect(() => read(JSON.stringify({ ...results, test262: 'older' }))).toThrow(
    'whole pinned suite',
  );
});

test.each([
  ['', 'it has no results'],
  [']\n', 'it has no results'],
  ['[\n{"file":', 'cut short before its first result'],
  ['PASS test/a.js', 'line 1 has "PASS test/a.js"'],
  ['[\n{"result":{"pass":true}}]', 'line 2 has no "relative" or "file"'],
  ['[{"file":"a.js","result":{"pass":"false"}}]', 'no true or false "result.pass"'],
  [`[\n${lines[0]}\n,{"file":a}\n]`, 'starts on line 3 is not valid JSON'],
  [`[\n${lines[0]}\n,{"file":"a.js",\n,${lines[1]}\n]`, 'starts on line 3 is not valid JSON'],
  ['{"format":2}', 'its format is 2, not 1'],
  [Buffer.from(output, 'latin1'), 'not valid UTF-8'],
])('bad input %# gets a clear error', (content, message) => {
  expect(() => read(content)).toThrow(UserError);
  expect(() => read(content)).toThrow(message);
});
