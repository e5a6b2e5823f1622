import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../scratch-folder.ts';
import { test262Command } from './command.ts';
import { parseOptions } from './options.ts';

const harness = {
  'features.txt': '',
  'harness/assert.js': 'function assert(ok) { if (!ok) throw new Test262Error("not so"); }',
  'harness/sta.js': 'function Test262Error(message) { this.message = message; }',
  'harness/doneprintHandle.js': `function $DONE(error) {
    print(error ? 'Test262:AsyncTestFailure:' + error : 'Test262:AsyncTestComplete');
  }`,
  'harness/extra.js': 'var extra = true;',
};

const header = (yaml) => `/*---\n${yaml}\n---*/\n`;
const flags = (list) => header(`flags: [${list}]`);
const negative = (phase, type, list = '') =>
  header(`flags: [${list}]\nnegative:\n  phase: ${phase}\n  type: ${type}`);
const isStrict = '(function () { return this === undefined; })()';

const passing = {
  'fresh-realm': 'assert(!Object.prototype.seen); Object.prototype.seen = true;',
  includes: header('includes: [extra.js]') + 'assert(extra);',
  'only-strict': flags('onlyStrict') + `assert(${isStrict});`,
  'no-strict': flags('noStrict') + `assert(!${isStrict});`,
  raw: flags('raw') + `if (typeof assert !== 'undefined' || ${isStrict}) throw 1;`,
  async: flags('async') + 'Promise.resolve().then($DONE);',
  module: flags('module') + 'import { one } from "./one_FIXTURE.js"; assert(await one === 1);',
  json: flags('module') + 'import n from "./n_FIXTURE.json" with { type: "json" }; assert(n[0]);',
  'dynamic-import': flags('async') + 'import("./one_FIXTURE.js").then(() => $DONE(), $DONE);',
  'negative-parse': negative('parse', 'SyntaxError') + 'var;',
  'negative-load': negative('resolution', 'SyntaxError', 'module') + 'import "./bad_FIXTURE.js";',
  'negative-link':
    negative('resolution', 'SyntaxError', 'module') + 'import { two } from "./one_FIXTURE.js";',
  'negative-runtime': negative('runtime', 'TypeError', 'module') + 'await 0; null.x;',
  host: `
    const other = $262.createRealm();
    assert($262.global === this && other.global.Array !== Array);
    assert(other.evalScript('let x = 1; x') === 1 && other.evalScript('x') === 1);
    let caught;
    try { other.evalScript('var;'); } catch (error) { caught = error; }
    assert(caught instanceof other.global.SyntaxError);
    const buffer = new ArrayBuffer(1);
    $262.detachArrayBuffer(buffer);
    assert(buffer.detached);
    assert(typeof $262.IsHTMLDDA === 'undefined' && $262.IsHTMLDDA() === null);
    assert(!Object.keys(this).includes('$262'));
    $262.gc();`,
};

const failing = {
  throws: ['throw new Test262Error("two\\nlines");', 'Test262Error: two lines'],
  'strict-mode': [`assert(!${isStrict});`, 'In strict mode: Test262Error: not so'],
  'sloppy-mode': [`assert(${isStrict});`, 'Test262Error: not so'],
  'async-silent': [flags('async'), 'The test never called $DONE'],
  'async-failure': [flags('async') + '$DONE(); $DONE("late");', 'late'],
  'module-stalls': [flags('module') + 'await new Promise(() => {});', 'The module never finished'],
  'nothing-thrown': [negative('runtime', 'TypeError'), 'but nothing was thrown'],
  'wrong-type': [negative('runtime', 'TypeError') + 'missing;', 'at runtime got ReferenceError'],
  'wrong-phase': [negative('parse', 'SyntaxError') + 'eval("var;");', 'at runtime got SyntaxError'],
  'lost-include': [header('includes: [lost.js]'), 'Cannot read harness/lost.js'],
  'bad-front-matter': [header('flags: raw'), 'Cannot read the front matter'],
};

function makeSuite(files) {
  const root = scratchFolder({ ...harness, ...files });
  const resultsFile = join(root, 'results.json');
  async function run(...args) {
    const lines = [];
    const setting = { root, resultsFile, print: (line) => lines.push(line) };
    const code = await test262Command({ ...parseOptions(args), jobs: 1 }, setting);
    return { code, lines };
  }
  return { root, resultsFile, run };
}

test('each kind of test gets the right verdict', async () => {
  const { run } = makeSuite({
    'test/language/one_FIXTURE.js': 'export const one = 1;',
    'test/language/bad_FIXTURE.js': 'var;',
    'test/language/n_FIXTURE.json': '[1]',
    ...Object.fromEntries([
      ...Object.entries(passing).map(([name, text]) => [`test/language/${name}.js`, text]),
      ...Object.entries(failing).map(([name, [text]]) => [`test/failing/${name}.js`, text]),
    ]),
  });
  const { code, lines } = await run();
  const failures = lines.flatMap((line) => {
    const match = /^FAIL \w+\/(.*?)\.js: (.*)$/.exec(line);
    return match ? [match.slice(1)] : [];
  });
  const expected = Object.entries(failing).map(([name, [, message]]) => [
    name,
    expect.stringContaining(message),
  ]);
  expect(Object.fromEntries(failures)).toEqual(Object.fromEntries(expected));
  expect(lines).toContain('  core       14 of 25 (56.00%)');
  expect(lines).toContain('  language   14 of 14 (100.00%)');
  expect(code).toBe(1);
});

test('runs are compared with the recorded results, which --update rewrites in part', async () => {
  const { root, resultsFile, run } = makeSuite({
    'test/a.js': 'throw 1;',
    'test/b.js': 'throw 2;',
    'test/c.js': '',
  });
  const recorded = () => JSON.parse(readFileSync(resultsFile, 'utf8'));

  await expect(run('--update', 'a.js')).rejects.toThrow('must run the whole suite');
  expect(existsSync(resultsFile)).toBe(false);
  await run('--update');
  expect(recorded().failures).toEqual({
    'a.js': 'Uncaught number: 1',
    'b.js': 'Uncaught number: 2',
  });

  writeFileSync(join(root, 'test/a.js'), '');
  writeFileSync(join(root, 'test/c.js'), 'throw 3;');
  const changed = await run();
  expect(changed.lines.slice(0, 2)).toEqual(['REGRESSED c.js: Uncaught number: 3', 'FIXED a.js']);
  expect(changed.code).toBe(1);

  const known = await run('--verbose', '--tier=spec', 'b.js');
  expect(known.lines[0]).toBe('FAIL b.js: Uncaught number: 2');
  expect(known.code).toBe(0);

  await run('--update', 'a.js');
  expect(Object.keys(recorded().failures)).toEqual(['b.js']);
  expect(recorded().totals.core).toEqual({ passed: 2, total: 3 });
});

test('results of another format are refused and kept', async () => {
  const { resultsFile, run } = makeSuite({ 'test/a.js': '', 'results.json': '{"format":2}' });
  await expect(run('--update')).rejects.toThrow('its format is 2, not 1');
  expect(readFileSync(resultsFile, 'utf8')).toBe('{"format":2}');
});

const mathSuite = {
  'test/built-ins/Math/abs/a.js': '',
  'test/built-ins/Math/abs/b.js': 'throw 1;',
  'test/built-ins/Math/c.js': header('esid: sec-math.acos'),
  'test/built-ins/Map/d.js': 'throw 2;',
};

test('--section runs and tabulates one section', async () => {
  const { run } = makeSuite(mathSuite);
  const { lines } = await run('--section', '21.3');
  expect(lines.map((line) => line.replace(/ +/g, ' ')).slice(0, 5)).toEqual([
    'FAIL built-ins/Math/abs/b.js: Uncaught number: 1',
    '21.3 The Math Object 2 of 3 (66.66%)',
    ' 21.3.2 Function Properties of the Math Object 2 of 3 (66.66%)',
    ' 21.3.2.1 Math.abs 1 of 2 (50.00%)',
    ' 21.3.2.2 Math.acos 1 of 1 (100.00%)',
  ]);
  await expect(run('--section', '23.1')).rejects.toThrow('None of the tests is placed in 23.1');
});

test('shards merge into the whole run, and only all of one run do', async () => {
  const { root, resultsFile, run } = makeSuite(mathSuite);
  function save(name, json) {
    writeFileSync(join(root, name), typeof json === 'string' ? json : JSON.stringify(json));
    return join(root, name);
  }
  const json = async (...args) => JSON.parse((await run('--json', ...args)).lines.join('\n'));
  const [first, second] = [await json('--shard=1/2'), await json('--shard=2/2')];
  const one = save('1.json', first);
  const two = save('2.json', second);

  const refusals = [
    [first, 'are both shard 1/2'],
    [{ ...second, tier: 'spec' }, 'their tiers differ'],
    [{ ...second, shard: { index: 2, count: 3 } }, 'one is of 2 shards'],
    [{ ...second, selection: { fingerprint: '0', sections: [] } }, 'they chose different tests'],
    [{ ...second, passes: [...second.passes, ...Object.keys(first.failures)] }, 'overlap'],
    [{ ...second, passes: [] }, 'do not hold all the tests'],
    [{ ...second, passes: ['new.js'] }, 'ran new.js'],
    [{ ...second, test262: 'abc' }, 'another commit'],
    [{ ...second, format: 2 }, 'its format is 2, not 1'],
    [{ format: 1 }, 'not what --json prints'],
    ['\n> gloss262 test262\n{}', 'npm run -s'],
  ];
  for (const [other, message] of refusals) {
    await expect(run('--merge', '--update', one, save('x.json', other))).rejects.toThrow(message);
  }
  await expect(run('--merge', '--update', two)).rejects.toThrow('Missing shards: 1/2.');
  expect(existsSync(resultsFile)).toBe(false);

  const merged = await json('--merge', two, one);
  expect(merged).toEqual({ ...(await json()), seconds: merged.seconds });
  expect(merged.sections.find(({ id }) => id === 'sec-math.abs')).toMatchObject({
    passed: 1,
    total: 2,
  });
  await run('--merge', '--update', one, two);
  const recorded = JSON.parse(readFileSync(resultsFile, 'utf8'));
  expect(recorded.totals.all).toEqual({ passed: 2, total: 4 });
  expect(recorded.failures).toEqual(merged.failures);
});

test('staging is counted apart, and compared only once all of it is on record', async () => {
  const { root, resultsFile, run } = makeSuite({
    'test/a.js': '',
    'test/staging/b.js': 'throw 1;',
    'test/staging/c.js': '',
  });
  const recorded = () => JSON.parse(readFileSync(resultsFile, 'utf8'));
  await run('--update', 'a.js', 'staging/b.js');
  expect(recorded().totals.staging).toBeUndefined();
  expect(recorded().failures).toEqual({});

  const { code, lines } = await run();
  expect(code).toBe(0);
  expect(lines).toContain('  all        1 of 1 (100.00%)');
  expect(lines).toContain('  staging    1 of 2 (50.00%)');

  await run('--update', '--group=staging');
  writeFileSync(join(root, 'test/staging/c.js'), 'throw 2;');
  expect((await run()).lines[0]).toBe('REGRESSED staging/c.js: Uncaught number: 2');

  rmSync(join(root, 'test/staging'), { recursive: true });
  await run('--update');
  expect(recorded().totals.staging).toEqual({ passed: 1, total: 2 });
  expect(Object.keys(recorded().failures)).toEqual(['staging/b.js']);
});
