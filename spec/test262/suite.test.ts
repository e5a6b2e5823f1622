import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../scratch-folder.ts';
import { readMetadata } from './metadata.ts';
import { parseOptions } from './options.ts';
import { ProgressBar } from './progress.ts';
import { findTests } from './suite.ts';

const suite = () =>
  scratchFolder({
    'features.txt': '# A comment\nIntl.New\nsoon\n## Standard language features\nTemporal\n',
    'test/language/a.js': '',
    'test/language/a_FIXTURE.js': '',
    'test/language/deep/b.js': '/*---\nfeatures: [Temporal, soon]\n---*/',
    'test/language-extra/c.js': '',
    'test/intl402/d.js': '/*---\nfeatures: [Intl.New]\n---*/',
    'test/intl402/e.js': '/*---\nfeatures: [Temporal]\n---*/',
    'test/staging/f.js': '',
  });

test('each test is in one group; fixtures are not tests', () => {
  expect(findTests(suite()).map(({ path, group }) => `${path} ${group}`)).toEqual([
    'intl402/d.js intl',
    'intl402/e.js temporal',
    'language-extra/c.js core',
    'language/a.js core',
    'language/deep/b.js proposals',
    'staging/f.js staging',
  ]);
});

test('tests are chosen by folder, file or glob', () => {
  const root = suite();
  const find = (...patterns) => findTests(root, patterns).map(({ path }) => path);
  for (const pattern of ['language', './test/language/', join(root, 'test/language'), '*age']) {
    expect(find(pattern)).toEqual(['language/a.js', 'language/deep/b.js']);
  }
  expect(find('**/{a,d}.js', 'language/a.js')).toEqual(['intl402/d.js', 'language/a.js']);
  expect(find('test')).toEqual(find());
  expect(() => find('language', 'langauge')).toThrow('matches langauge');
});

test.each(['\n', '\r\n', '\r'])('front matter is read with %j line ends', (lineEnd) => {
  const lines = [
    '/*---',
    'info: |',
    '  flags: [not, these]',
    'flags: [module,',
    '  async]',
    'includes:',
    '- a.js',
    'negative:',
    '  phase: parse',
    '  type: SyntaxError',
    '---*/',
  ];
  expect(readMetadata(lines.join(lineEnd))).toEqual({
    flags: ['module', 'async'],
    includes: ['a.js'],
    features: [],
    negative: { phase: 'parse', type: 'SyntaxError' },
  });
});

test.each([
  ['--tier=fast', '--tier must be one of literal, spec, interpreter'],
  ['--group=all', '--group must be one of core'],
  ['--jobs=0', '--jobs must be a whole number'],
  ['--timeout=1e99', '--timeout must be a whole number'],
  ['--shard=3/2', '--shard must be I/N'],
  ['--shard=0/2', '--shard must be I/N'],
  ['--merge', '--merge needs the files'],
  ['--updat', "Unknown option '--updat'"],
])('rejects %s', (argument, message) => {
  expect(() => parseOptions([argument])).toThrow(message);
});

test('progress is drawn on a terminal only', () => {
  function drawn(isTTY) {
    let output = '';
    new ProgressBar(2, { isTTY, write: (text) => (output += text) }).advance(false);
    return output;
  }
  expect(drawn(true)).toContain('1 of 2, 1 failed');
  expect(drawn(false)).toBe('');
});
