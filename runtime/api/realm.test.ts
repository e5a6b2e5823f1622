import { getEventListeners } from 'node:events';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { evaluate, evaluateAsync, GuestError, LimitError, Realm } from './index.ts';

const sleep = (ms, value?) => new Promise((resolve) => setTimeout(resolve, ms, value));
const never = () => new Promise(() => {});

function thrownBy(steps) {
  try {
    steps();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

afterEach(() => void vi.restoreAllMocks());

test('globals, modules and limits work together', async () => {
  expect(evaluate('6 * 7')).toBe(42);
  const realm = new Realm({
    globals: { lookup: async (id) => ({ id, tags: ['a'] }) },
    modules: { 'twice.js': 'export default (n) => n * 2' },
    limits: { steps: 1e7, timeMs: 50_000, allocatedBytes: 64e6 },
  });
  expect(await realm.evaluateAsync('lookup(7).then((r) => r.tags)')).toEqual(['a']);
  expect((await realm.importModule('twice.js')).default(21)).toBe(42);
});

describe('options', () => {
  test.each([
    [{ timeout: 1 }, "There is no option 'timeout'"],
    [{ filename: 1 }, "'filename' must be a string, but got 1"],
    [{ tier: 'fast' }, "but got 'fast'"],
    [{ globals: new Map() }, 'but got [object Map]'],
    [{ globals: { undefined: 1 } }, "'globals' cannot be used"],
    [{ modules: { a: 1 } }, "The module 'a' must be a string"],
    [{ console: true }, "'console' must be an object"],
    [{ signal: new AbortController() }, 'must be an AbortSignal'],
    [{ limits: { step: 1 } }, "no limit 'step'"],
    [{ now: 0 }, "'now' must be a function"],
    [null, 'The options must be an object'],
  ])('%j is refused', (options, message) => {
    const error = thrownBy(() => new Realm(options));
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toContain(message);
  });

  test('a call takes only its own options, and code must be text', async () => {
    expect(() => new Realm().evaluate('1', { globals: {} })).toThrow('belongs to the realm');
    await expect(evaluateAsync(undefined)).rejects.toThrow('The code must be a string');
  });

  test('console and timers are absent until asked for', () => {
    const code = '[typeof console, typeof setTimeout]';
    expect(evaluate(code)).toEqual(['undefined', 'undefined']);
    const lines = [];
    evaluate('console.warn("%d!", 1)', { console: { log: (text) => lines.push(text) } });
    expect(lines).toEqual(['1!']);
  });

  test('now and random are the guest’s, and must give numbers', async () => {
    const options = { now: () => 5, random: () => 0.25, timers: true };
    const code = 'new Promise((r) => setTimeout(() => r([Date.now(), Math.random()]), 2))';
    expect(await evaluateAsync(code, options)).toEqual([5, 0.25]);
    expect(() => evaluate('Math.random()', { random: () => ({}) })).toThrow('must be a number');
  });

  test('a call’s limits replace the realm’s one by one', () => {
    const realm = new Realm({ limits: { steps: 1000 } });
    const loop = 'for (var i = 0; i < 5000; i++); i';
    expect(() => realm.evaluate(loop, { limits: { timeMs: 1e5 } })).toThrow(LimitError);
    expect(realm.evaluate(loop, { limits: { steps: Infinity } })).toBe(5000);
  });
});

describe('errors', () => {
  test('carry the guest’s name, message, position and stack', () => {
    const code = 'function f() {\n  throw new RangeError("no", { cause: 1 });\n}\nf()';
    const error = thrownBy(() => evaluate(code, { filename: 'a.js' }));
    expect(error).toBeInstanceOf(GuestError);
    expect(error).toMatchObject({ name: 'RangeError', message: 'no', cause: 1 });
    expect(error.position).toEqual({ filename: 'a.js', line: 2, column: 9 });
    expect(error.stack).toBe('RangeError: no\n    at f (a.js:2:9)\n    at a.js:4:1');
    expect(error.value).toBeInstanceOf(RangeError);
  });

  test('a syntax error has a position and an excerpt', () => {
    const error = thrownBy(() => new Realm().evaluate('1;\nlet a = ;', { filename: 'b.js' }));
    expect(error).toBeInstanceOf(GuestError);
    expect(error.name).toBe('SyntaxError');
    expect(error.position).toEqual({ filename: 'b.js', line: 2, column: 9 });
    expect(error.excerpt).toBe('let a = ;\n        ^');
  });

  test('any thrown value is kept', () => {
    expect(thrownBy(() => evaluate('throw { code: [7] }')).value).toEqual({ code: [7] });
    expect(thrownBy(() => evaluate('throw "text"'))).toMatchObject({ message: 'text' });
    expect(thrownBy(() => evaluate('throw null')).value).toBe(null);
    const code = 'throw { message: "first", get x() { throw 2 } }';
    expect(thrownBy(() => evaluate(code)).message).toBe('first');
  });
});

describe('jobs and promises', () => {
  test('jobs run before evaluate returns or throws, and never in a nested call', () => {
    const realm = new Realm({ globals: { call: (f) => f() } });
    const code =
      'var log = []; Promise.resolve().then(() => log.push(2)); call(() => log.push(1));';
    expect(realm.evaluate(`${code} log`)).toEqual([1, 2]);
    const ran = vi.fn();
    thrownBy(() => evaluate('Promise.resolve().then(ran); throw 1', { globals: { ran } }));
    expect(ran).toHaveBeenCalledOnce();
  });

  test('a guest promise becomes a host promise', async () => {
    const realm = new Realm({ globals: { sleep } });
    expect(await realm.evaluate('({ p: sleep(1, 2).then((n) => [n]) })').p).toEqual([2]);
    const fails = realm.evaluate('async () => { await sleep(1); null.x }');
    await expect(fails()).rejects.toMatchObject({ name: 'TypeError' });
    const waiting = realm.evaluateAsync('new Promise((r) => { globalThis.go = r })');
    realm.evaluate('go(3)');
    expect(await waiting).toBe(3);
  });

  test('later turns are on the same budget, and the realm stays usable', async () => {
    const realm = new Realm({ globals: { tick: async () => {} }, limits: { steps: 2000 } });
    const endless = realm.evaluate('async () => { for (;;) await tick() }');
    await expect(endless()).rejects.toMatchObject({ limit: 'steps' });
    expect(await realm.evaluateAsync('tick().then(() => 1)')).toBe(1);
  });

  test('timeMs ends a wait', async () => {
    const options = { globals: { never }, limits: { timeMs: 20 } };
    await expect(evaluateAsync('never()', options)).rejects.toMatchObject({ limit: 'timeMs' });
    await expect(async () => evaluate('never()', options)).rejects.toThrow(LimitError);
  });

  test('calls that overlap keep their own budgets and timers', async () => {
    const realm = new Realm({ timers: true });
    const good = realm.evaluateAsync('new Promise((r) => setTimeout(r, 30, "done"))');
    const code = 'new Promise(() => setInterval(() => { for (let i = 0; i < 300; i++); }))';
    const bad = realm.evaluateAsync(code, { limits: { steps: 1000 } });
    await expect(bad).rejects.toThrow(LimitError);
    expect(await good).toBe('done');
  });

  test('a host promise outlives the call that fetched it', async () => {
    const realm = new Realm({ globals: { sleep, ready: sleep(5, 1) } });
    realm.evaluate('var later = sleep(5, 2)');
    expect(await realm.evaluateAsync('Promise.all([ready, later])')).toEqual([1, 2]);
  });

  test('a signal stops a wait or a run, and is let go afterwards', async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const reason = new RangeError('enough');
    const globals = { never, sleep, abort: () => controller.abort(reason) };
    const realm = new Realm({ globals, signal });
    await realm.evaluateAsync('sleep(1)');
    expect(getEventListeners(signal, 'abort')).toEqual([]);
    const waiting = realm.evaluateAsync('never()');
    expect(thrownBy(() => realm.evaluate('try { abort() } catch {}'))).toBe(reason);
    await expect(waiting).rejects.toBe(reason);
    expect(realm.evaluate('1', { signal: new AbortController().signal })).toBe(1);
  });
});

describe('errors that nobody catches', () => {
  test('fail the call', async () => {
    expect(() => evaluate('Promise.reject(new Error("lost")); 1')).toThrow('lost');
    await expect(evaluateAsync('Promise.reject("lost"); 1')).rejects.toThrow('lost');
    const code = 'setTimeout(() => { throw "late" }); new Promise(() => {})';
    await expect(evaluateAsync(code, { timers: true })).rejects.toThrow('late');
  });

  test('go to onUncaught instead, if there is one', async () => {
    const seen = [];
    const onUncaught = (error) => seen.push(error.value);
    const code = 'Promise.reject(1); Promise.reject(2).catch(() => {}); Promise.reject(3); 4';
    expect(await evaluateAsync(code, { onUncaught })).toBe(4);
    expect(seen).toEqual([1, 3]);
  });

  test('are printed when there is no call left to fail', async () => {
    const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
    evaluate('setTimeout(() => { throw 1 }, 5)', { timers: true });
    evaluate('ignore(Promise.reject(2))', { globals: { ignore() {} } });
    await evaluate('Promise.reject(3)').catch(() => {});
    await vi.waitFor(() => expect(printed).toHaveBeenCalledTimes(2));
    expect(printed.mock.calls.map(([, error]) => error.value).sort()).toEqual([1, 2]);
  });
});

describe('modules', () => {
  const files = {
    'app/main.js': `import { n } from './lib/a.js'; import './lib/b.js';
      import data from '../data.json' with { type: 'json' };
      export const all = [n, data, runs, import.meta.url];`,
    'app/lib/a.js': 'export { n } from "./shared.js"',
    'app/lib/b.js': 'import "../lib/./shared.js"',
    'app/lib/shared.js': 'export const n = await 1; globalThis.runs = (globalThis.runs ?? 0) + 1',
    'data.json': '{ "a": 1 }',
    'broken.js': '\nexport }',
  };

  test.each([
    ['a table', files],
    ['a loader', (name) => files[name]],
    ['an async loader', (name) => sleep(1, files[name])],
  ])('come from %s', async (_, modules) => {
    const realm = new Realm({ modules });
    expect((await realm.importModule('./app/main.js')).all).toEqual([
      1,
      { a: 1 },
      1,
      'app/main.js',
    ]);
    expect((await realm.importModule('data.json')).default).toEqual({ a: 1 });
    const code = 'import("./lib/a.js").then((m) => m.n)';
    expect(await realm.evaluateAsync(code, { filename: 'app/x.js' })).toBe(1);
    await expect(realm.importModule('gone.js')).rejects.toThrow(
      "Cannot import 'gone.js': there is no such module",
    );
    await expect(realm.importModule('broken.js')).rejects.toMatchObject({
      name: 'SyntaxError',
      position: { filename: 'broken.js', line: 2 },
    });
  });

  test('a loader is asked once for each name, and told who asks', async () => {
    const modules = vi.fn(async (name) =>
      name.endsWith('main.js') ? 'import "../../../b.js"; import "../b.js"' : '',
    );
    await new Realm({ modules }).importModule('app://host/a/main.js');
    expect(modules.mock.calls).toEqual([
      ['app://host/a/main.js', undefined],
      ['app://host/b.js', 'app://host/a/main.js'],
    ]);
  });

  test('a loader’s failure is the import’s', async () => {
    const load = (modules) => new Realm({ modules }).importModule('constructor');
    await expect(load({})).rejects.toThrow('no such module');
    await expect(load(() => 1)).rejects.toThrow('must be source text');
    await expect(load(() => Promise.reject('offline'))).rejects.toThrow(': offline');
    await expect(load(undefined)).rejects.toThrow('no module loader');
  });
});
