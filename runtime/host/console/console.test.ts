import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { runInThisContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { logged, runWithConsole } from './testing.ts';

function loggedByNode(code) {
  let text = '';
  const stream = new Writable({
    write(chunk, _encoding, done) {
      text += chunk;
      done();
    },
  });
  runInThisContext(`(console) => { ${code} }`)(new Console(stream));
  return text.slice(0, -1);
}

describe('as Node prints it', () => {
  test.each([
    `console.log(); console.log('a', 'b', ['c'], 1); console.log(1, '%s', 2)`,
    `console.log('%s is %d, %i or %f%%', 'it', '1.5', 2.5, '3.5px', 'extra')`,
    `console.log('%s %s %s', 1n, { a: { b: 1 } }, new (class { toString() { return 'own' } })())`,
    `console.log('%s %s %s', -0, Symbol('s'), null)`,
    `for (const v of [{}, [5], 2n, Symbol(), '', '0x1f', -0, null]) console.log('%d %i %f', v, v, v)`,
    `const a = [1]; console.log('%j %j', a, undefined); a.push(a); console.log('%j', a)`,
    `console.log('%c%O %s %x', 'color: red', 'quoted'); console.log('100%%')`,
    `console.log('%s', '%d', 1); console.log('%o', { a: { b: { c: { d: { e: { f: 1 } } } } } })`,
    `console.assert(1, 'no'); console.assert(); console.assert(0, 'got %d', 2, [3])`,
    `console.count(); console.count('a'); console.count('default'); console.countReset(); console.count()`,
    `console.group('a'); console.groupCollapsed(); console.error('b\\nc'); console.groupEnd();
     console.count(); console.groupEnd(); console.groupEnd(); console.log('d')`,
    `console.dir('a'); console.dirxml('a', 1); console.dir([[1]], { depth: 0 })`,
    `console.dir({ a: { b: { c: { d: { e: 1 } } } }, f: [[[[1]]]] }, { depth: null })`,
    `console.table(1); console.table('a'); console.table([]); console.table([1, 'a'])`,
    `console.table([{ a: 1, b: 'Y' }, { a: '漢字😀', c: null }, 3])`,
    `console.table({ x: { a: 1, b: 2 }, y: { b: 3 } }, ['b', 'z'])`,
    `console.table([[1, [1, 2, 3, 4, 5]], [{ a: 1, b: 2, c: 3 }, { a: {}, b: { c: 1 } }]])`,
    `console.table(new Map([['a', { b: 1 }]])); console.table(new Set('ab'))`,
    `console.table(new Map([[1, 2]]).entries()); console.table(new Set('ab').values())`,
    `console.table(new Uint8Array([1, 2]))`,
    `const { log } = console; log('detached')`,
  ])('%s', (code) => {
    expect(logged(code)).toBe(loggedByNode(code));
  });
});

describe('the client', () => {
  test('gets each call at its level, as a method call', () => {
    const client = { calls: [] };
    for (const level of ['log', 'info', 'warn', 'error', 'clear']) {
      client[level] = function (...args) {
        this.calls.push([level, ...args].join(' '));
      };
    }
    const code = `console.info(1); console.debug(2); console.assert(false, 3); console.countReset('x');
      console.timeEnd(); console.time(); console.time(); console.group(); console.clear(); console.error(4)`;
    runWithConsole(code, client);
    expect(client.calls).toEqual([
      'info 1',
      'log 2',
      'error Assertion failed 3',
      "warn Count for 'x' does not exist",
      "warn Timer 'default' does not exist",
      "warn Timer 'default' already exists",
      'clear',
      'error 4',
    ]);
  });

  test('need not have `log`', () => {
    const errors = [];
    runWithConsole('console.log(1); console.clear(); console.error(2)', {
      error: (text) => errors.push(text),
    });
    expect(errors).toEqual(['2']);
  });
});

describe('time', () => {
  const code = `console.time('%d'); console.timeLog('%d', [1]); console.timeEnd('%d'); console.timeLog('%d')`;
  const clock = (elapsed) => {
    const readings = [0];
    return () => readings.pop() ?? elapsed;
  };

  test.each([
    [1.23456, '1.235ms'],
    [1500, '1.500s'],
    [59_999.9, '1:00.000 (m:ss.mmm)'],
    [3_723_004, '1:02:03.004 (h:mm:ss.mmm)'],
  ])('%d ms', (elapsed, text) => {
    const expected = `%d: ${text} [ 1 ]\n%d: ${text}\nTimer '%d' does not exist`;
    expect(logged(code, { monotonicNow: clock(elapsed) })).toBe(expected);
    expect(logged(code, { now: clock(elapsed) })).toBe(expected);
  });

  test('repeats exactly when the clock stands still', () => {
    expect(logged('console.time(); console.timeEnd()', { now: () => 7 })).toBe('default: 0ms');
  });
});

test('trace starts at its caller', () => {
  expect(logged(`function f() {\n  console.trace('at %d', 1) }\nf()`)).toMatch(
    /^Trace: at 1\n {4}at f \(test\.js:2:\d+\)\n {4}at test\.js:3:\d+$/,
  );
});

test('a table runs no getter or trap', () => {
  const text = logged(`
    const fail = () => { throw new Error('ran') };
    const wrap = (target) => new Proxy(target, new Proxy({}, { get: fail }));
    const row = Object.defineProperty({}, 'a', { get: fail, enumerable: true });
    console.table(wrap([wrap(row)]), wrap(['a']))`);
  expect(text.split('\n')[3]).toBe('│ 0       │ [Getter] │');
});

test.each([
  [
    'console.table([], "a")',
    "TypeError: console.table needs an array of column names, but got 'a'",
  ],
  ['console.count(Symbol())', 'TypeError'],
  ['console.log("%j", 1n)', 'TypeError'],
  [
    'let a = []; for (let i = 0; i < 2e4; i++) a = [a]; console.dir(a, { depth: null })',
    'RangeError',
  ],
])('%s throws', (code, message) => {
  expect(logged(`try { ${code} } catch (e) { console.log(String(e)) }`)).toContain(message);
});

test.each([
  ['let a = []; for (let i = 0; i < 60; i++) a = [a, a]', 'console.dir(a, { depth: null })'],
  ['let a = "x"; for (let i = 0; i < 24; i++) a += a', 'console.log(a)'],
  ['let a = "x"; for (let i = 0; i < 24; i++) a += a', 'console.log({ [a]: 1 })'],
  ['const a = Array(100).fill(Array(100).fill(Array(100).fill(0)))', 'console.log(a)'],
  ['const a = Array.from({ length: 999 }, (_, i) => ({ ["k" + i]: 0 }))', 'console.table(a)'],
  ['for (let i = 0; i < 2000; i++) console.group()', 'console.log("\\n".repeat(2000))'],
])('printing is charged: %s; %s', (setup, print) => {
  const limited = (code) => {
    let grants = 0;
    const grantSteps = () => {
      if (grants++ > 0) throw new Error('out of steps');
      return 100_000;
    };
    return logged(code, { grantSteps });
  };
  expect(limited(setup)).toBe('');
  expect(() => limited(`${setup}; ${print}`)).toThrow('out of steps');
});
