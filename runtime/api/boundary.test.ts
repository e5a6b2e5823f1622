import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluate, evaluateAsync, GuestError, LimitError, Realm } from './index.ts';

describe.each(['spec', 'interpreter'] as const)('in the %s tier', (tier) => {
  const echo = new Realm({ tier }).evaluate('(value) => value');

  test('any data survives the round trip', () => {
    const anything = fc.anything({
      key: fc.oneof(fc.string(), fc.constantFrom('__proto__', 'length', '0', '4294967295')),
      withBigInt: true,
      withBoxedValues: true,
      withDate: true,
      withMap: true,
      withNullPrototype: true,
      withSet: true,
      withSparseArray: true,
      withTypedArray: true,
      withUnicodeString: true,
    });
    const survives = (value) => void expect(fc.stringify(echo(value))).toBe(fc.stringify(value));
    fc.assert(fc.property(anything, survives), { seed: 262, numRuns: 300 });
  });

  test('any graph keeps its cycles and shared references', () => {
    const graphs = fc.array(fc.array(fc.nat(), { maxLength: 4 }), { minLength: 1 });
    const keepsEdges = (edges) => {
      const nodes = edges.map(() => ({ next: new Map() }));
      edges.forEach((targets, from) =>
        targets.forEach((to) => nodes[from].next.set(to, nodes[to % nodes.length])),
      );
      const copies = echo(nodes);
      for (const copy of copies) {
        expect(nodes).not.toContain(copy);
        for (const [to, target] of copy.next) expect(target).toBe(copies[to % nodes.length]);
      }
      expect(copies.map(({ next }) => next.size)).toEqual(nodes.map(({ next }) => next.size));
    };
    fc.assert(fc.property(graphs, keepsEdges), { seed: 262 });
  });

  test('holes stay holes, and a huge length costs nothing', () => {
    const sparse = Object.assign([], { 5: 'a', [2 ** 32 - 2]: 'b', extra: 1 });
    const limited = new Realm({ tier, limits: { steps: 200 } }).evaluate('(value) => value');
    expect(Object.entries(limited(sparse))).toEqual(Object.entries(sparse));
    expect(evaluate('Array(2 ** 32 - 1)', { tier, limits: { steps: 200 } }).length).toBe(
      2 ** 32 - 1,
    );
  });
});

describe('copies', () => {
  const realm = new Realm();
  const echo = realm.evaluate('(value) => value');

  test('go to any depth', () => {
    let list = null;
    for (let i = 0; i < 30_000; i++) list = i % 2 ? [list] : { 0: list };
    let depth = 0;
    for (let link = echo(list); link !== null; link = link[0]) depth++;
    expect(depth).toBe(30_000);
  });

  test('treat __proto__ as an ordinary key', () => {
    const value = JSON.parse('{ "__proto__": { "x": 1 } }');
    expect(realm.evaluate('(v) => [v.x, Object.keys(v)]')(value)).toEqual([
      undefined,
      ['__proto__'],
    ]);
    expect(Object.getPrototypeOf(echo(value))).toBe(Object.prototype);
  });

  test('keep errors and patterns', () => {
    const cause = Object.assign(new Error('inner'), { name: 'DbError', code: 'E1', path: '/etc' });
    const copy = echo(new TypeError('outer', { cause }));
    expect(copy).toBeInstanceOf(TypeError);
    expect(copy.cause).toMatchObject({ name: 'DbError', message: 'inner', code: 'E1' });
    expect(copy.cause.path).toBeUndefined();
    expect(echo(new AggregateError([1], 'all')).errors).toEqual([1]);
    expect(echo(/a\/(?<b>.)/giu)).toEqual(/a\/(?<b>.)/giu);
  });

  test('of views share a buffer, but reveal no bytes outside them', () => {
    const { buffer } = Uint8Array.of(1, 2, 3, 4);
    const [bytes, view] = echo([new Uint8Array(buffer, 1, 1), new DataView(buffer, 2, 1)]);
    expect(view.buffer).toBe(bytes.buffer);
    expect([...new Uint8Array(view.buffer)]).toEqual([0, 2, 3, 0]);
    expect(echo(Buffer.from('abc')).buffer.byteLength).toBe(3);
    expect(new Uint8Array(echo(buffer))).toEqual(Uint8Array.of(1, 2, 3, 4));
    expect(() => evaluate('var b = new ArrayBuffer(1); b.transfer(); b')).toThrow('detached');
  });

  test('map well-known and registered symbols', () => {
    const own = Symbol('own');
    const check = realm.evaluate('(a, b) => a === Symbol.iterator && b === Symbol.for("k")');
    expect(check(Symbol.iterator, Symbol.for('k'))).toBe(true);
    expect(echo([own, Symbol.for('k'), Symbol.match])).toEqual([
      own,
      Symbol.for('k'),
      Symbol.match,
    ]);
    expect([
      ...evaluate('({ [Symbol.iterator]: () => ({ next: () => ({ done: true }) }) })'),
    ]).toEqual([]);
  });

  test('take the data of instances, and of objects from another context', () => {
    class Point {
      x = 1;
      method() {}
    }
    expect(realm.evaluate('(p) => [p.x, p.method]')(new Point())).toEqual([1, undefined]);
    const foreign = runInNewContext('[new Map([[1, 2]]), new Date(0), { a: 1 }]');
    expect(echo(foreign)).toStrictEqual([new Map([[1, 2]]), new Date(0), { a: 1 }]);
  });

  test.each([
    [new WeakMap(), 'WeakMap'],
    [new URL('a:b'), 'URL'],
    [globalThis, 'global object'],
    [Function, 'Function'],
    [(async () => {}).constructor, 'Function'],
  ])('refuse what cannot be copied (%#)', (value, name) => {
    expect(() => echo({ value })).toThrow(new RegExp(`^Cannot pass .*${name}`));
    const code = 'try { get() } catch (e) { e instanceof TypeError }';
    expect(evaluate(code, { globals: { get: () => value } })).toBe(true);
  });

  test('leave a generator in the guest, behind a handle', () => {
    const handle = realm.evaluate('(function* () { yield 1 })()');
    expect(String(handle)).toBe('[object guest Generator]');
    expect(realm.evaluate('(g) => g.next().value')(handle)).toBe(1);
  });

  test.each([
    '({ get x() { for (;;); } })',
    '(function more() { return { get next() { return more() } } })()',
    'new Proxy({}, { ownKeys() { for (;;); } })',
    'throw { get x() { for (;;); } }',
    'Promise.reject({ get x() { for (;;); } }); 1',
  ])('run guest code on the budget: %s', (code) => {
    expect(() => evaluate(code, { limits: { steps: 10_000 } })).toThrow(LimitError);
  });
});

describe('wrappers', () => {
  test('keep their identity', () => {
    const realm = new Realm();
    const echo = realm.evaluate('var echo = (value) => value; echo');
    const promise = Promise.resolve();
    expect(echo(sum)).toBe(sum);
    expect(echo(promise)).toBe(promise);
    expect(echo(echo)).toBe(echo);
    expect(realm.evaluate('(f) => f === echo')(echo)).toBe(true);
    const guestPromise = realm.evaluate('var p = Promise.resolve(); p');
    expect(realm.evaluate('p')).toBe(guestPromise);
    expect(realm.evaluate('(q) => q === p')(guestPromise)).toBe(true);
    expect(realm.evaluate('(f) => [f.name, f.length]')(sum)).toEqual(['sum', 2]);
    function sum(a, b) {
      return a + b;
    }
  });

  test('call a method on the object that it came from', () => {
    const counter = {
      n: 0,
      add() {
        return ++this.n;
      },
    };
    function whoIsThis() {
      return this;
    }
    const realm = new Realm({ globals: { counter, whoIsThis } });
    expect(realm.evaluate('counter.add(); counter.add()')).toBe(2);
    expect(counter.n).toBe(2);
    expect(realm.evaluate('[globalThis.whoIsThis(), whoIsThis.call(counter).n]')).toEqual([
      undefined,
      0,
    ]);
    const guestCounter = realm.evaluate('var c = { n: 0, add() { this.n++ } }; c');
    guestCounter.add();
    expect(realm.evaluate('c.n')).toBe(1);
    expect(realm.evaluate('(function () { "use strict"; return this })').call(new Date())).toBe(
      undefined,
    );
  });

  test('can be constructors', () => {
    class Point {
      constructor(x) {
        this.x = x;
      }
    }
    const realm = new Realm({ globals: { Point, arrow: () => {} } });
    const code = 'class P extends Point { twice() { return this.x * 2 } }; var p = new P(2);';
    expect(realm.evaluate(`${code} [p.twice(), p instanceof Point]`)).toEqual([4, true]);
    expect(() => realm.evaluate('new arrow')).toThrow('not a constructor');
    expect(new (realm.evaluate('P'))(3)).toEqual({ x: 3 });
    expect(() => new (realm.evaluate('() => {}'))()).toThrow('not a constructor');
  });
});

describe('isolation', () => {
  const raise = (thrown) => () => {
    throw thrown;
  };

  test('every constructor chain ends in the guest', async () => {
    const globals = {
      data: [
        {},
        new Map(),
        new Date(),
        /a/,
        new Uint8Array(1),
        new Error('e'),
        class {},
        async () => {},
      ],
      promise: Promise.resolve({}),
      fail: raise(new Error('e')),
      reject: () => Promise.reject(new Error('e')),
    };
    const code = `(async () => {
      const all = [...data, promise, await promise, await reject().catch((e) => e)];
      try { fail() } catch (e) { all.push(e) }
      await import('x').catch((e) => all.push(e));
      try { console.log(1) } catch (e) { all.push(e) }
      return all.map((v) => v instanceof Object && v.constructor.constructor === Function);
    })()`;
    const options = { globals, modules: globals.fail, console: { log: globals.fail } };
    expect(await evaluateAsync(code, options)).toEqual(Array(14).fill(true));
  });

  test('the host’s stack text stays behind', () => {
    const options = { globals: { fail: raise(new Error('no', { cause: new Error('why') })) } };
    const stacks = evaluate('try { fail() } catch (e) { [e.stack, e.cause.stack] }', options);
    expect(stacks[0]).toBe('Error: no\n    at <anonymous> (native)\n    at <script>:1:7');
    expect(stacks[1]).not.toContain('.ts');
  });

  test('what a host function throws can be caught, and comes back as the cause', () => {
    for (const thrown of [new RangeError('r'), 'text', undefined, { a: 1 }]) {
      const options = { globals: { fail: raise(thrown) } };
      expect(evaluate('try { fail() } catch (e) { [e] }', options)).toEqual([thrown]);
    }
    const cause = new Error('mine');
    expect(() => evaluate('fail()', { globals: { fail: raise(cause) } })).toThrow(
      expect.objectContaining({ cause, constructor: GuestError }),
    );
    const code =
      'var e = new (class extends Error {}); try { call(() => { throw e }) } catch (c) { c === e }';
    expect(evaluate(code, { globals: { call: (f) => f() } })).toBe(true);
  });

  test('a host function cannot swallow the call’s limit, but may set one of its own', () => {
    const globals = {
      swallow(f) {
        expect(f).toThrow(LimitError);
      },
      inner: () => realm.evaluate('for (;;);', { limits: { steps: 100 } }),
    };
    const realm = new Realm({ globals, limits: { steps: 10_000 } });
    const code = 'try { swallow(() => { for (;;); }) } finally { var ran = true }';
    expect(() => realm.evaluate(code)).toThrow(LimitError);
    expect(realm.evaluate('ran')).toBe(undefined);
    expect(realm.evaluate('try { inner() } catch (e) { e.name }')).toBe('LimitError');
  });

  test('a thenable gets only guest functions, and no new budget', async () => {
    const options = { globals: { wait: async (value) => value }, limits: { steps: 5000 } };
    const code = 'wait({ then(resolve) { resolve(resolve.constructor === Function) } })';
    expect(await evaluateAsync(code, options)).toBe(true);
    const endless = 'var t = { then(resolve) { resolve({ ...t }) } };';
    await expect(evaluateAsync(`${endless} t`, options)).rejects.toThrow(LimitError);
    await expect(evaluateAsync(`${endless} wait(t)`, options)).rejects.toThrow(LimitError);
    const late = 'var o = {}, p = Promise.resolve(o); o.then = () => {}; ({ p })';
    await expect(evaluate(late).p).rejects.toThrow("cannot have a 'then'");
  });

  test('realms share nothing that can change', () => {
    const globals = { shared: { n: 0 }, f() {} };
    evaluate('shared.n = f.n = Array.prototype.n = 1; /(a)/.exec("a")', { globals });
    expect(evaluate('[shared.n, f.n, [].n, RegExp.$1]', { globals })).toEqual([
      0,
      undefined,
      undefined,
      '',
    ]);
  });
});
