import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'acorn';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { CODE_CACHE_FILE } from './built-files.ts';
import { PROJECT_ROOT } from '../packaging/bundle.ts';
import { colorPreference } from './colors.ts';
import { TestCommand } from '../packaging/test-command.ts';

let command;
beforeAll(async () => void (command = await TestCommand.build()));
afterAll(() => command.remove());

/** The output of a run that must succeed. */
function output(...args) {
  const { status, stdout, stderr } = command.run(args);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

/** The complaint of a run that must fail with this code. */
function failure(code, ...args) {
  const { status, stderr } = command.run(args);
  expect(status).toBe(code);
  return stderr;
}

describe('running', () => {
  test('-e is silent, and -p prints the value', () => {
    expect(output('-e', '1')).toBe('');
    expect(output('-p', '-1', '-p', '"a"', '--print=({ a: ["b"] })')).toBe(
      "-1\na\n{ a: [ 'b' ] }\n",
    );
    expect(output('-p', '(async () => await 7)()')).toBe('Promise { 7 }\n');
  });

  test('files and code run in order in one realm, with jobs between them', () => {
    command.write({
      'first.js': 'let log = ["first"]; Promise.resolve().then(() => log.push("job"))',
      'second.MJS': 'await 0; log.push("second")',
    });
    const args = ['first.js', '-e', 'log.push("code")', 'second.MJS', '-p', 'log.join()'];
    expect(output(...args)).toBe('first,job,code,second\n');
  });

  test('- is standard input', () => {
    expect(command.run(['-'], 'console.log(6 * 7)').stdout).toBe('42\n');
  });

  test.each(['spec', 'interpreter'])('the tour runs with --tier=%s', (tier) => {
    const text = output(`--tier=${tier}`, join(PROJECT_ROOT, 'docs/examples/tour.js'));
    expect(text).toContain('BigInt: 280571172992510140037611932413038677189525n\n');
    expect(text).toMatch(/Async: 3 2 1 lift-off!\n$/);
  });

  test('warnings and errors go to stderr', () => {
    const code =
      'for (const level of ["log", "info", "debug", "warn", "error"]) console[level](level)';
    expect(command.run(['-e', code])).toEqual({
      status: 0,
      stdout: 'log\ninfo\ndebug\n',
      stderr: 'warn\nerror\n',
    });
  });

  test('long output is whole', () => {
    expect(output('-e', 'console.log("é".repeat(1e6))')).toBe(`${'é'.repeat(1e6)}\n`);
  });

  test.skipIf(process.platform === 'win32')('it stops quietly when its reader does', () => {
    const line = '"$0" "$1" -e "for (;;) console.log(1)" | head -n 1';
    const args = ['-c', line, process.execPath, command.launcher];
    expect(spawnSync('sh', args, { encoding: 'utf8' })).toMatchObject({
      stdout: '1\n',
      stderr: '',
    });
  });

  test('it waits for timeouts', () => {
    const wait = 'Atomics.waitAsync(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5).value';
    expect(output('-e', `${wait}.then(console.log)`)).toBe('timed-out\n');
  });

  test('--test262 adds its globals, and allows unhandled rejections', () => {
    expect(output('-p', 'typeof print + typeof $262')).toBe('undefinedundefined\n');
    const code = '$262.gc(); Promise.reject(); print($262.createRealm().evalScript("[1, 2]"))';
    expect(output('--test262', '-e', code)).toBe('1,2\n');
  });

  test('--test262 puts an error ahead of the code that it is about', () => {
    command.write({ 'unparsable.mjs': 'var;' });
    for (const input of [
      ['-e', 'var;'],
      ['-m', '-e', 'import "./unparsable.mjs"'],
    ]) {
      const { stderr } = command.run(['--test262', ...input]);
      expect(stderr).toMatch(/^SyntaxError: .*:1:4\nvar;\n {3}\^\n$/s);
    }
  });

  test('a code cache that V8 cannot use is ignored', () => {
    const name = join('dist', CODE_CACHE_FILE);
    const cache = readFileSync(join(command.folder, name));
    command.write({ [name]: Buffer.alloc(cache.length, 1) });
    expect(output('-p', '1 + 1')).toBe('2\n');
    command.write({ [name]: cache });
  });
});

describe('timers, limits and colours', () => {
  test('with no file, piped input is the program', () => {
    expect(command.run([], 'console.log(this === globalThis)').stdout).toBe('true\n');
    expect(command.run(['-m'], 'console.log(await this)').stdout).toBe('undefined\n');
    expect(command.run([], '')).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('it waits for timers', () => {
    const code =
      'setTimeout(console.log, 20, 3); queueMicrotask(() => console.log(2)); console.log(1)';
    expect(output('-e', code)).toBe('1\n2\n3\n');
  });

  test('a failure ends it, whatever timers are left', () => {
    const forever = 'setInterval(() => {}, 1);';
    expect(failure(1, '-e', `${forever} setTimeout(() => { throw 1 })`)).toBe('Uncaught 1\n');
    const stalled = `${forever} Promise.reject(2); await new Promise(() => {})`;
    expect(failure(1, '-m', '-e', stalled)).toContain('Uncaught 2');
  });

  test.each([
    'for (;;) try { for (;;); } catch {} finally { console.log("seen") }',
    'setTimeout(() => {}, 1e9)',
  ])('--timeout stops %s', (code) => {
    expect(command.run(['--timeout', '50', '-e', code])).toEqual({
      status: 124,
      stdout: '',
      stderr: 'Stopped: the time limit was passed (--timeout 50)\n',
    });
  });

  test('--max-steps stops only a program that passes it', () => {
    const loop = (count) => ['--max-steps=1e4', '-p', `let i = 0; while (i < ${count}) i++; i`];
    expect(output(...loop(100))).toBe('100\n');
    expect(failure(124, ...loop(1e5))).toContain('--max-steps 10000');
  });

  test('FORCE_COLOR colours a pipe', () => {
    expect(command.run(['-p', '1'], '', { FORCE_COLOR: '1' }).stdout).toBe('\x1b[33m1\x1b[39m\n');
  });

  test.each([
    [{}, undefined],
    [{ NO_COLOR: '' }, undefined],
    [{ NO_COLOR: '1' }, false],
    [{ TERM: 'dumb' }, false],
    [{ FORCE_COLOR: '0' }, false],
    [{ NO_COLOR: '1', FORCE_COLOR: '1' }, true],
  ])('the colour preference of %j is %s', (env, expected) => {
    expect(colorPreference(env)).toBe(expected);
  });
});

describe('modules', () => {
  test('imports are relative to the importing file', () => {
    command.write({
      'app/main.js': `import { twice } from './lib/twice.js';
        import data from '../data.json' with { type: 'json' };
        console.log(twice(data.n), await import('./lib/twice.js'), import.meta.url);`,
      'app/lib/twice.js': 'export const twice = (n) => 2 * n;',
      'app/script.js': 'import("./lib/twice.js").then(({ twice }) => console.log(twice(2)))',
      'data.json': '\ufeff{ "n": 21 }',
    });
    const url = pathToFileURL(join(command.folder, 'app/main.js'));
    const namespace = '[Module: null prototype] { twice: [Function: twice] }';
    expect(output('--module', 'app/main.js')).toBe(`42 ${namespace} ${url}\n`);
    expect(output('app/script.js')).toBe('4\n');
  });

  test('a module runs once, however it is reached', () => {
    command.write({ 'once.mjs': 'import "./alias.mjs"; console.log("ran")' });
    symlinkSync('once.mjs', join(command.folder, 'alias.mjs'));
    expect(output('once.mjs', './alias.mjs', '-e', 'import("./once.mjs")')).toBe('ran\n');
  });

  test('an export that is not yet initialized can be printed', () => {
    command.write({
      'self.mjs': 'import * as me from "./self.mjs"; console.log(me); export let a',
    });
    expect(output('self.mjs')).toBe('[Module: null prototype] { a: <uninitialized> }\n');
  });

  test.each([
    ['import "./absent.js"', /Cannot import '\.\/absent\.js'.*there is no such file/],
    ['import "lodash"', /Cannot import 'lodash'.*only files can be imported/],
    ['import { b } from "./a.js"', /^SyntaxError: .*'b'/],
    ['import "./bad.json" with { type: "json" }', /SyntaxError: Cannot import '\.\/bad\.json'/],
    ['import "./bad.json"', /Cannot import '\.\/bad\.json'.*with { type: 'json' }/],
    ['import "./bad.js"', /bad\.js:2:5\nvar = ;\n {4}\^\nSyntaxError: /],
    ['await new Promise(() => {})', /top-level await never settled/],
    ['await 0; throw new RangeError("late")', /^RangeError: late\n/],
  ])('%s fails', (code, message) => {
    command.write({ 'a.js': 'export let a', 'bad.json': '{', 'bad.js': '\nvar = ;' });
    expect(failure(1, '--module', '-e', code)).toMatch(message);
  });
});

describe('failures', () => {
  test('a syntax error shows its place', () => {
    command.write({ 'typo.js': 'console.log(1);\r\nlet x = 1 +;\r\n' });
    const { status, stdout, stderr } = command.run(['typo.js']);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(/^typo\.js:2:12\nlet x = 1 \+;\n {11}\^\nSyntaxError: .*';'.*\n$/);
  });

  test('so does one in eval', () => {
    expect(failure(1, '-e', 'eval("1 +* 2")')).toMatch(/:1:4\n1 \+\* 2\n {3}\^\nSyntaxError: /);
  });

  test('an uncaught error shows its stack, and stops the rest', () => {
    command.write({ 'throws.js': 'function f() {\n  throw new TypeError("no");\n}\nf();' });
    expect(command.run(['throws.js', '-p', '1'])).toEqual({
      status: 1,
      stdout: '',
      stderr: 'TypeError: no\n    at f (throws.js:2:9)\n    at throws.js:4:1\n',
    });
  });

  test.each([
    ['throw "text"', /^Uncaught 'text'\n$/],
    ['throw { code: 1 }', /^Uncaught { code: 1 }\n$/],
    ['function Old() { this.message = "m" } throw new Old()', /^Old: m\n$/],
    ['const e = new Error("m"); delete e.stack; throw e', /^Error: m\n$/],
    ['throw new Error("a", { cause: new URIError("b") })', /^Error: a\n[^]*\[cause\]: URIError: b/],
    ['(function f() { f() })()', /^RangeError: Maximum call stack size exceeded\n/],
    ['Promise.reject(new EvalError("m"))', /^Unhandled promise rejection:\nEvalError: m\n/],
  ])('%s is reported', (code, message) => {
    expect(failure(1, '-e', code)).toMatch(message);
  });

  test('a rejection that a later job handles is not a failure', () => {
    const code = 'const p = Promise.reject(1); Promise.resolve().then(() => p.catch(console.log))';
    expect(output('-e', code)).toBe('1\n');
  });
});

describe('arguments', () => {
  test('--help and --version', () => {
    expect(output('--help')).toMatch(/^Usage: gloss262/);
    const { version } = JSON.parse(readFileSync(join(PROJECT_ROOT, 'package.json'), 'utf8'));
    expect(output('--version')).toBe(`${version}\n`);
  });

  test.each([
    [['--timeout', 'soon'], "--timeout needs a whole number above 0, but got 'soon'"],
    [['--max-steps=0'], '--max-steps needs a whole number above 0'],
    [['--fast'], 'Unknown option --fast'],
    [['-e'], '-e needs a value'],
    [['--module=yes', '-e', '0'], '--module takes no value'],
    [['--tier=jit', '-e', '0'], "There is no tier 'jit'"],
    [['--module', '-p', '0'], 'a module has no value'],
    [['.'], 'Cannot read .: it is a directory'],
  ])('%j is refused', (args, message) => {
    expect(failure(2, ...args)).toContain(message);
  });

  test('a missing file is found before anything runs', () => {
    expect(command.run(['-p', '1', 'absent.js'])).toEqual({
      status: 2,
      stdout: '',
      stderr: 'gloss262: Cannot read absent.js: there is no such file\n',
    });
  });
});

describe('dumps', () => {
  test('--dump-ast prints ESTree, and runs nothing', () => {
    const code = 'import a from "a"; console.log(`${a}`, 1);';
    const expected = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
    const tree = JSON.parse(output('--dump-ast', '--module', '-e', code));
    expect(tree).toEqual(JSON.parse(JSON.stringify(expected)));
    const { expression } = JSON.parse(output('--dump-ast', '-e', '12n')).body[0];
    expect(expression).toMatchObject({ value: null, bigint: '12' });
  });

  test('a tree that is too deep for JSON is refused', () => {
    command.write({ 'sum.js': `1${'+1'.repeat(20_000)}` });
    expect(failure(2, '--dump-ast', 'sum.js')).toContain('sum.js is too deep');
  });

  test('--dump-bytecode lists inner functions too', () => {
    const text = output('--dump-bytecode', '-e', 'function add(a, b) { return a + b } throw 1');
    expect(text).toMatch(/add \(<command line>:1:1\).*\n {2}parameters: 2/);
  });

  test('a syntax error is reported as it is for a run', () => {
    expect(failure(1, '--dump-ast', '-e', '(')).toBe(failure(1, '-e', '('));
  });
});

describe('source files', () => {
  const text = '#!/usr/bin/env gloss262\r\nconsole.log(JSON.stringify(`é😀\r\n`));\r\n';
  const utf16 = (string) => Buffer.from(string, 'utf16le');

  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', utf16(`\ufeff${text}`)],
    ['UTF-16BE', utf16(`\ufeff${text}`).swap16()],
  ])('%s is read', (_name, bytes) => {
    command.write({ 'text.js': bytes });
    expect(output('text.js')).toBe('"é😀\\n"\n');
  });

  test.each([
    ['line 3 is not valid UTF-8', Buffer.from('1;\r\n2;\n"café"', 'latin1')],
    ['line 2 is not valid UTF-16LE', utf16('\ufeff1;\n"\ud800"')],
    ['it is binary, or UTF-16 without a byte-order mark', utf16(text)],
    ['it is in UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0])],
  ])('refused: %s', (message, bytes) => {
    command.write({ 'text.js': bytes });
    expect(failure(2, 'text.js')).toContain(`Cannot read text.js: ${message}`);
  });
});

test("the locale is the host's, unless --locale says otherwise", () => {
  const locale = (LC_ALL, ...args) =>
    command.run([...args, '-p', 'Intl.NumberFormat().resolvedOptions().locale'], '', { LC_ALL })
      .stdout;
  expect(locale('pl_PL.UTF-8')).toBe('pl-PL\n');
  expect(locale('C.UTF-8')).toBe('en-US\n');
  expect(locale('pl_PL', '--locale', 'DE-at')).toBe('de-AT\n');
  expect(locale('pl_PL', '--test262')).toBe('en-US\n');
  expect(failure(2, '--locale', 'en_GB', '-e', '')).toContain('needs a language tag');
});

test("local time is the host's, unless --time-zone says otherwise", () => {
  const hour = (TZ, ...args) =>
    command.run([...args, '-p', 'new Date(0).getHours()'], '', { TZ }).stdout;
  expect(hour('Asia/Tokyo')).toBe('9\n');
  expect(hour(':Asia/Tokyo')).toBe('9\n');
  expect(hour('Nowhere')).toBe('0\n');
  expect(hour('Asia/Tokyo', '--time-zone', '-03:00')).toBe('21\n');
  expect(failure(2, '--time-zone', 'Mars', '-e', '')).toContain("There is no time zone 'Mars'");
});
