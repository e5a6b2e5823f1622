import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { parseOptions } from '../options.ts';
import { highlight } from './highlight.ts';
import { historyPath, Repl } from './repl.ts';

const [CTRL_C, CTRL_D, UP] = ['\x03', '\x04', '\x1b[A'];

const folder = mkdtempSync(join(tmpdir(), 'gloss262-'));
beforeAll(() => void vi.stubEnv('TERM', 'xterm'));
afterAll(() => rmSync(folder, { recursive: true }));

/** A REPL on streams. `typedWhileRunning` is what running code finds when it polls. */
function start({ args = [], history = undefined, colors = false } = {}) {
  const keyboard = new PassThrough();
  const repl = { printed: [], screen: '', typedWhileRunning: [], isClosed: false };
  const screen = new PassThrough().on('data', (bytes) => (repl.screen += bytes));
  const print = (text) => repl.printed.push(text);
  const terminal = {
    keyboard,
    screen,
    colors,
    print,
    printError: print,
    block: (steps) => steps(),
    poll: () => Buffer.from(repl.typedWhileRunning.shift() ?? ''),
    close: () => (repl.isClosed = true),
  };
  new Repl(parseOptions(args), terminal, history).start();
  repl.printed.shift();
  /** Presses each group of keys in turn, and gives what has been printed since the last time. */
  repl.press = (...groups) => {
    for (const keys of groups) keyboard.emit('data', Buffer.from(keys));
    return repl.printed.splice(0);
  };
  repl.enter = (...lines) => repl.press(...lines.map((line) => `${line}\r`));
  repl.waitFor = (...texts) => vi.waitFor(() => expect(repl.printed).toEqual(texts), 20_000);
  return repl;
}

describe('input', () => {
  test.each([
    [
      ['function f() {', 'return 1', '}', 'f() +', '1'],
      ['undefined', '2'],
    ],
    [
      ['`a', '', '${1}`', '/*', '*/ 2', '"a\\', 'b"'],
      ["'a\\n\\n1'", '2', "'ab'"],
    ],
    [
      ['{ a: 1,', 'b: 2 }', '{}', '{ a: 1 }.a'],
      ['{ a: 1, b: 2 }', '{}', '1'],
    ],
    [
      ['{ let a = 1; a + 1 }', '', '.5'],
      ['2', '0.5'],
    ],
    [
      ['6', '_ * 7', '_ = 1', '2', '_'],
      ['6', '42', '1', '2', '1'],
    ],
    [
      ['6', 'var _ = "mine"', '2', '_'],
      ['6', 'undefined', '2', "'mine'"],
    ],
    [
      ['const a = await 1; var b = 2; class C {}', '[a, b, C.name]'],
      ['undefined', "[ 1, 2, 'C' ]"],
    ],
    [
      ['await 0; Promise.resolve(1)', '{ a: await 2 }'],
      ['Promise { 1 }', '{ a: 2 }'],
    ],
    [['var await = 1; await'], ['1']],
    [
      ['const a = await Promise.reject(1)', 'const a = 2; a'],
      ['Uncaught 1', '2'],
    ],
    [['queueMicrotask(() => { throw 1 })'], ['Uncaught 1', 'undefined']],
    [['void Promise.reject(1)'], ['undefined', 'Unhandled promise rejection:\nUncaught 1']],
  ])('%j', (lines, printed) => {
    expect(start().enter(...lines)).toEqual(printed);
  });

  test.each([
    ['1 +* 2', '<input 1>:1:4\n1 +* 2\n   ^\nSyntaxError'],
    ['"open', 'Unterminated string'],
    ['{ a: 1, b: 2 ]', ':1:14'],
    ['import a from "a"', 'await import('],
    ['.save', 'There is no command .save'],
    ['.help', 'Ctrl-C'],
  ])('%s gets an answer at once', (line, message) => {
    expect(start().enter(line, '1')).toEqual([expect.stringContaining(message), '1']);
  });

  test('a paste is one input', () => {
    const paste = '\x1b[200~[1]\r\t.map((n) => n + 1)\x1b[201~';
    expect(start().press(paste, '\r')).toEqual(['[ 2 ]']);
  });

  test.each(['.exit\r', CTRL_D])('%j leaves', (keys) => {
    const repl = start();
    expect(repl.press('setInterval(() => {}, 1)\r', keys, '2\r')).toEqual(['1']);
    expect(repl.isClosed).toBe(true);
  });
});

describe('waiting and stopping', () => {
  test('timers run at the prompt, and keep the line being typed', async () => {
    const repl = start();
    repl.press('void setTimeout(console.log, 200, "tick")\r', '1 +');
    await repl.waitFor('tick');
    expect(repl.enter('2')).toEqual(['tick', '3']);
  });

  test('lines wait for an await', async () => {
    const repl = start();
    repl.enter('let a = await new Promise((f) => setTimeout(f, 200, 4))', 'a');
    await repl.waitFor('undefined', '4');
  });

  test('Ctrl-C stops a loop, unseen by it, and keeps the variables', () => {
    const repl = start();
    repl.enter('let n = 0, seen = false');
    // Compiling the loop polls a few times too.
    const silence = Array(50).fill('');
    repl.typedWhileRunning = [...silence, 'dropped\r', `${CTRL_C}[n > 0, seen]\r`];
    const loop = 'try { for (;;) n++ } finally { seen = true }';
    expect(repl.enter(loop)).toEqual(['Interrupted', '[ true, false ]']);
  });

  test('Ctrl-C gives up an await for good', () => {
    const repl = start();
    repl.enter('var go, n = 0; await new Promise((f) => go = f); n++');
    expect(repl.press(CTRL_C, 'go()\r', 'n\r')).toEqual(['Interrupted', 'undefined', '0']);
  });

  test('Ctrl-C discards an unfinished input', () => {
    expect(start().press('[1,\r', `2${CTRL_C}3\r`)).toEqual(['3']);
  });

  test('each input has the limits to itself', () => {
    const repl = start({ args: ['--max-steps=10000'] });
    const loop = 'for (var i = 0; i < 2000; i++); i';
    expect(repl.enter('for (;;);')).toEqual([expect.stringContaining('--max-steps 10000')]);
    expect(repl.enter(...Array(10).fill(loop))).toEqual(Array(10).fill('2000'));
  });

  test('an interval that runs away is cancelled', async () => {
    const repl = start({ args: ['--max-steps=10000'] });
    repl.enter('var n = 0; setInterval(() => { for (n++; ;); }, 200)');
    await repl.waitFor(expect.stringContaining('--max-steps'));
    repl.press();
    repl.enter('await new Promise((f) => setTimeout(f, 250)); n');
    await repl.waitFor('1');
  });

  test('--timeout ends an await', async () => {
    const repl = start({ args: ['--timeout=200'] });
    repl.enter('await new Promise(() => {})');
    await repl.waitFor(expect.stringContaining('--timeout 200'));
  });
});

describe('completion', () => {
  const setUp = `let ran = 0, point = { inner: [{ value: 7 }], get lazy() { ran++; return point } };
    const proxy = new Proxy(point, new Proxy({}, { get() { ran++ } }))`.replace('\n', '');

  test.each([
    ['Math.SQRT1', '0.7071067811865476'],
    ['typeof parseFl', "'function'"],
    ['typeof poi', "'object'"],
    ['1 + point?.inner[0].va', '8'],
    ['point["inner"].len', '1'],
    ['"abc".len', '3'],
  ])('%s', (text, value) => {
    const repl = start();
    repl.enter(setUp);
    expect(repl.press(text, '\t', '\r')).toEqual([value]);
  });

  test('runs no getter or trap', () => {
    const repl = start();
    repl.enter(setUp);
    for (const text of ['point.lazy.in', 'proxy.inner.len', 'proxy.'])
      repl.press(text, '\t', CTRL_C);
    expect(repl.enter('ran')).toEqual(['0']);
  });
});

describe('highlighting', () => {
  test('follows the keys', async () => {
    const repl = start({ colors: true });
    repl.press('if (a) "op');
    await vi.waitFor(() => expect(repl.screen).toContain('\x1b[35mif\x1b[39m (a) \x1b[32m"op'));
  });

  test('knows what earlier lines left open', () => {
    expect(highlight('`a\nif` + 1', 3)).toBe('\x1b[32mif`\x1b[39m + \x1b[33m1\x1b[39m');
  });
});

describe('history', () => {
  test('outlives the session', () => {
    const history = join(folder, 'kept');
    start({ history }).enter('1 + 1', '2 + 2');
    expect(start({ history }).press(UP, UP, '\r')).toEqual(['2']);
  });

  test('is trimmed when it grows long', () => {
    const history = join(folder, 'long');
    start({ history });
    const numbers = Array.from({ length: 2500 }, (_, n) => `${n}\n`);
    const header = readFileSync(history, 'utf8');
    writeFileSync(history, header + numbers.join(''));
    start({ history });
    expect(readFileSync(history, 'utf8')).toBe(header + numbers.slice(-1000).join(''));
  });

  test('leaves a file of another sort alone', () => {
    const history = join(folder, 'notes');
    writeFileSync(history, 'notes');
    expect(start({ history }).enter('1')).toEqual([expect.stringContaining('not be saved'), '1']);
    expect(readFileSync(history, 'utf8')).toBe('notes');
  });

  test('can be moved or turned off', () => {
    expect(historyPath({})).toMatch(/\.gloss262_history$/);
    expect(historyPath({ GLOSS262_HISTORY: 'here' })).toBe('here');
    expect(historyPath({ GLOSS262_HISTORY: '' })).toBeUndefined();
  });
});
