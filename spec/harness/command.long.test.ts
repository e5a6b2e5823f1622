import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../scratch-folder.ts';
import { harnessCommand } from './command.ts';
import { parseOptions } from './options.ts';

const header = (yaml) => `/*---\ndescription: A test.\n${yaml}\n---*/\n`;
const sloppy = header('flags: [noStrict]');
const negative = header('flags: [noStrict]\nnegative:\n  phase: parse\n  type: SyntaxError');

const suite = {
  'package.json': '{ "version": "5.0.0" }',
  'features.txt': '',
  'harness/assert.js': 'function assert(ok) { if (!ok) throw new Test262Error("not so"); }',
  'harness/sta.js': 'function Test262Error(message) { this.message = message; }',
  'test/a/negative.js': negative + 'var class;',
  'test/a/strict-mode.js': header('') + 'assert((function () { return this; })());',
  'test/a/wrong-phase.js': negative + 'eval("var;");',
  'test/intl402/passes.js': sloppy + 'assert($262.global === this);',
  'test/b/prints.js': sloppy + 'print("noise");',
};

test('verdicts are compared, and the results of test262-harness are kept', async () => {
  const root = scratchFolder(suite);
  const file = join(root, 'run.json');
  const lines = [];
  const options = parseOptions(['test', '--json', file, '--jobs=2']);
  expect(await harnessCommand(options, root, (line) => lines.push(line))).toBe(1);
  expect(lines.map((line) => line.replace(/ +/g, ' '))).toEqual([
    'DIFFERS a/wrong-phase.js',
    expect.stringContaining('our runner: fails: Expected SyntaxError at parse, but at runtime'),
    ' test262-harness: passes',
    'DIFFERS b/prints.js',
    ' our runner: passes',
    ' test262-harness: fails: noise',
    'group tests both pass both fail differ',
    'core 4 1 1 2',
    'intl 1 1 0 0',
    'The verdicts agree on 3 of 5 (60.00%) tests.',
    `test262-harness's results are in ${file}.`,
  ]);
  const records = JSON.parse(readFileSync(file, 'utf8'));
  expect(records.filter((record) => record.file === 'test/a/strict-mode.js')).toMatchObject([
    { scenario: 'default', result: { pass: true } },
    { scenario: 'strict mode', result: { pass: false, message: 'not so' } },
  ]);
}, 120_000);

test.each([
  [[], /Name some tests, or draw some/],
  [['a', '--seed=2'], /--seed has no effect without --sample/],
  [['--sample=0'], /--sample must be a whole number/],
  [['lost'], /No test .* matches lost/],
  [['a', '--json=no/such/folder.json'], /Cannot write "no\/such\/folder.json"/],
  [['a', '--json=.'], /not the name of a file/],
])('%j is refused before anything runs', async (args, message) => {
  const run = async () => harnessCommand(parseOptions(args), scratchFolder(suite), () => {});
  await expect(run()).rejects.toThrow(message);
});
