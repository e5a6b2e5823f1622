import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { heatCodeSooner, observeHostCode, run } from '../../testing.ts';
import { TestCommand } from '../../packaging/test-command.ts';

heatCodeSooner();

describe('what is translated', () => {
  const calls = (count) => `function f(x) { return x + 1; } ${'f(1);'.repeat(count)}`;
  test.each([
    ['spec', 0, 0],
    ['interpreter', 0, 0],
    ['compiled', 1, 1],
    ['auto', 0, 1],
  ])('in the %s tier, %d for a cold function and %d for a hot one', (tier, cold, hot) => {
    expect(observeHostCode(tier, calls(2)).pieces).toHaveLength(cold);
    expect(observeHostCode(tier, calls(4000)).pieces).toHaveLength(hot);
  });

  test.each([
    'let n = 0; for (let i = 0; i < 10_000; i++) n += i; n',
    '(function* () { let n = 0; for (let i = 0; i < 10_000; i++) n += i; yield n; })().next().value',
  ])('a long loop is entered while it runs: %s', (code) => {
    const { value, pieces } = observeHostCode('auto', code);
    expect(value).toBe(49_995_000);
    expect(pieces).toEqual([expect.stringContaining('for (;;)')]);
  });
});

test('no guest name or string appears in host code', () => {
  const { value, pieces } = observeHostCode(
    'compiled',
    `var secretGlobal = 1;
    function secretName(secretParameter) {
      const secretObject = { secretKey: '"; secret() //', ['secret' + 1]: /secret/ };
      switch (secretParameter) { case 'secretA': case 'secretB': case 'secretC': return 0; }
      secretLabel: for (;;) if (typeof secretObject.secretKey !== 'secretType') break secretLabel;
      return secretObject.secretKey.length + secretGlobal;
    }
    for (var n = 0; n < 99; n++) secretName(n)`,
  );
  expect(value).toBe(15);
  expect(pieces.length).toBeGreaterThan(2);
  expect(pieces.join()).not.toMatch(/secret/);
});

describe('hot code gives what cold code does', () => {
  const afterWarmUp = (setUp, probe, change) => `${setUp};
    const probe = () => { try { return ${probe}; } catch (e) { return String(e); } };
    for (let n = 0; n < 3100; n++) probe();
    const before = probe(); ${change}; [before, probe()]`;
  test.each([
    [
      'const p = { x: 1 }, o = Object.create(p)',
      'o.x',
      'Object.defineProperty(p, "x", { get: () => 2 })',
      [1, 2],
    ],
    [
      'class A { get x() { return 1; } } const a = new A()',
      'a.x',
      'delete A.prototype.x',
      [1, undefined],
    ],
    ['function F() { this.x = 1; }', 'new F().y', 'F.prototype = { y: 2 }', [undefined, 2]],
    ['function F() {} const f = new F()', 'f instanceof F', 'F.prototype = {}', [true, false]],
    [
      'function F() {}',
      '1 instanceof F',
      'Object.defineProperty(F, Symbol.hasInstance, { value: () => 1 })',
      [false, true],
    ],
    ['globalThis.g = 1', 'g', 'delete globalThis.g', [1, 'ReferenceError: g is not defined']],
    ['let x = 1.5', 'Math.floor(x)', 'x = { valueOf: () => 7 }', [1, 7]],
    ['let a = new Uint8Array([5])', 'a[0]', 'a.buffer.transfer()', [5, undefined]],
    [
      'const a = []',
      '(a.push(1), a.pop())',
      'Object.freeze(a)',
      [1, expect.stringMatching(/^TypeError/)],
    ],
    ['let o = { f: () => 1 }', 'o.f()', 'o = {}', [1, 'TypeError: o.f is not a function']],
  ])('%s: %s after %s', (setUp, probe, change, expected) => {
    expect(run(afterWarmUp(setUp, probe, change))).toEqual(expected);
  });

  test('in stack traces', () => {
    const code = `const inner = (n) => (n < 2999 ? '' : new Error().stack);
const outer = (n) => [n].map(inner)[0];
let stack; for (let n = 0; n < 3000; n++) stack = outer(n); stack`;
    expect(run(code).split('\n').slice(1)).toEqual([
      '    at inner (test.js:1:39)',
      '    at map (native)',
      '    at outer (test.js:2:26)',
      '    at test.js:3:51',
    ]);
  });

  test('when a hot loop catches', () => {
    const code = `let caught = 0, sum = 0;
      function f() {
        for (let n = 0; n < 3000; n++) {
          let own = n;
          try { own++; if (n % 7 === 0) throw () => own; }
          catch (e) { caught += e() - n; }
          finally { sum++; }
        }
      }
      f(); f(); [caught, sum]`;
    expect(run(code)).toEqual([858, 6000]);
  });
});

describe('the command', () => {
  let command;
  beforeAll(async () => void (command = await TestCommand.build()));
  afterAll(() => command.remove());
  const program = 'let n = 0; for (let i = 0; i < 30_000; i++) n += i; n';

  test('prints host code when asked', () => {
    expect(command.run(['--dump-host-code', '-p', program]).stdout).toMatch(
      /for \(;;\)[^]*449985000\n$/,
    );
  });

  test('stays in the interpreter where `new Function` is forbidden', () => {
    const env = { NODE_OPTIONS: '--disallow-code-generation-from-strings' };
    expect(command.run(['--tier=compiled', '-p', program], '', env).stdout).toBe('449985000\n');
  });
});
