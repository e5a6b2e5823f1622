import { describe, expect, test } from 'vitest';
import { AgentRecord, chargeSteps, runJobs, thrownValue } from '../../abstract-ops/index.ts';
import { createRealm, runSource, SourceText } from '../host/engine.ts';
import { TIERS } from '../testing.ts';
import { evaluate, Realm } from './index.ts';
import { Budget, checkLimits, LimitError, type Limits } from './limits.ts';

/** The limit that stopped the steps, or `undefined` if they finished. */
function limitOf(steps: () => unknown) {
  try {
    steps();
    return undefined;
  } catch (error) {
    if (error instanceof LimitError) return error.limit;
    throw error;
  }
}

describe('checkLimits', () => {
  test.each([null, 5, true, { step: 1 }, { steps: '1' }, { timeMs: null }])(
    '%j is a TypeError',
    (bad) => expect(() => checkLimits(bad)).toThrow(TypeError),
  );

  test.each([0, -1, NaN])('%d is a RangeError', (steps) =>
    expect(() => checkLimits({ steps })).toThrow(RangeError),
  );
});

describe('a budget', () => {
  const record = createRealm(new AgentRecord());
  const run = (code: string) => runSource(new SourceText(code, 'test.js'), record);

  test('allows exactly its steps, over several runs', () => {
    const budget = new Budget({ steps: 2000 });
    for (let turn = 0; turn < 20; turn++) budget.run(record, () => chargeSteps(100));
    expect(limitOf(() => budget.run(record, () => chargeSteps(1)))).toBe('steps');
  });

  test('pays for the runs nested in it, in any realm', () => {
    const other = createRealm(new AgentRecord());
    const nested = () => new Budget({ steps: 1000 }).run(other, () => chargeSteps(600));
    expect(limitOf(() => new Budget({ steps: 1200 }).run(record, () => [nested(), nested()]))).toBe(
      undefined,
    );
    expect(limitOf(() => new Budget({ steps: 1199 }).run(record, () => [nested(), nested()]))).toBe(
      'steps',
    );
  });

  test('goes on when only a nested one is stopped, and keeps its own jobs', () => {
    const log = new Budget({ steps: 1e6 }).run(record, () => {
      run(`var log = ''; Promise.resolve().then(() => { log += 'outer' })`);
      const inner = `Promise.resolve().then(() => { log += 'inner' }); for (;;);`;
      expect(limitOf(() => new Budget({ steps: 5000 }).run(record, () => run(inner)))).toBe(
        'steps',
      );
      runJobs();
      return run('log');
    });
    expect(log).toBe('outer');
  });

  test('stays stopped if host code swallows the error', () => {
    const steps = () => {
      expect(limitOf(() => chargeSteps(11))).toBe('steps');
      expect(() => thrownValue(new RangeError('anything'))).toThrow(LimitError);
    };
    expect(limitOf(() => new Budget({ steps: 10 }).run(record, steps))).toBe('steps');
  });

  test('hides from the guest a reason that it could otherwise catch', () => {
    const reason = new RangeError('Interrupted');
    let polls = 0;
    const budget = new Budget({}, undefined, () => {
      if (++polls > 20) throw reason;
    });
    const code = 'var caught = false; try { for (;;); } catch { caught = true }';
    expect(() => budget.run(record, () => run(code))).toThrow(reason);
    expect(new Budget({}).run(record, () => run('caught'))).toBe(false);
  });
});

describe.each(TIERS)('in the %s tier', (tier) => {
  const within = (limits: Limits, code: string) => evaluate(code, { tier, limits });

  test('appending, and then reading, is charged in proportion to the length', () => {
    const code = `let s = '', sum = 0, i;
      for (i = 0; i < 2e4; i++) s = i % 2 ? s + 'x' : \`\${s}y\`;
      for (i = 0; i < s.length; i++) sum += s.charCodeAt(i) & 1;
      sum`;
    // The evaluator charges a step for each node.
    const steps = tier === 'literal' ? 1e6 : 5e5;
    expect(within({ allocatedBytes: 2e7, steps }, code)).toBe(1e4);
  });

  test('joins that share a long string pay for it when they are read', () => {
    const joins = `var long = 'x'.repeat(1e5), list = [];
      for (let i = 0; i < 100; i++) list.push(long + i);`;
    expect(limitOf(() => within({ allocatedBytes: 2e6 }, joins))).toBe(undefined);
    const reads = `${joins} for (const each of list) each[0];`;
    expect(limitOf(() => within({ allocatedBytes: 2e6 }, reads))).toBe('allocatedBytes');
  });

  test('overwriting an entry allocates nothing', () => {
    const code = `const m = new Map(), o = {}, a = [];
      for (var i = 0; i < 1e4; i++) m.set(1, i), o.x = i, a[0] = i;
      m.get(1)`;
    expect(within({ allocatedBytes: 1e5 }, code)).toBe(9999);
  });

  test('a search in pieces finds what a search in one does', () => {
    const code = `const pattern = 'b'.repeat(2 ** 16 - 1), found = [];
      for (let at = 0; at < 100; at++) {
        const text = 'a'.repeat(at) + pattern + 'a'.repeat(99 - at);
        found.push(text.indexOf(pattern) === at && text.lastIndexOf(pattern) === at);
      }
      found.filter(Boolean).length`;
    expect(within({ steps: 1e8 }, code)).toBe(100);
  });

  test('what the host refuses is a guest RangeError if no limit comes first', () => {
    const code = `[() => { for (let s = 'x'; ; ) s += s }, () => 'x'.repeat(2 ** 40), () => 1n << 2n ** 40n]
      .map((f) => { try { f() } catch (error) { return error.name } })`;
    expect(within({}, code)).toEqual(Array(3).fill('RangeError'));
    expect(within({ steps: 1e10 }, code)).toEqual(Array(3).fill('RangeError'));
  });

  test.each(['for (;;);', 'await 0; for (;;);'])(
    'a module stopped in %j fails for good',
    async (body) => {
      const modules = { 'a.js': `import 'b.js'`, 'b.js': body, 'c.js': 'export default 3' };
      const realm = new Realm({ tier, modules, limits: { steps: 1e4 } });
      const code = `var intercepted = false; import('a.js').catch(() => { intercepted = true })`;
      await expect(realm.evaluateAsync(code)).rejects.toThrow(LimitError);
      await expect(realm.importModule('a.js')).rejects.toThrow('was stopped before it finished');
      await expect(realm.importModule('b.js')).rejects.toThrow('was stopped before it finished');
      expect((await realm.importModule('c.js')).default).toBe(3);
      expect(realm.evaluate('intercepted')).toBe(false);
    },
  );

  const STATE = `
    var sparse = [], dense = [1, 2, 3], record = { a: 1, b: 2, c: 3 }, cyclic = [1];
    var counter = (function* () { for (let n = 0; ; ) yield n++ })();
    sparse[5000] = cyclic.push(cyclic);
    function work() {
      sparse[9000] = 1; sparse.length = 10; sparse[5000] = 1;
      Object.defineProperty(dense, 1, { enumerable: false });
      delete record.a; record.d = 4; counter.next();
      class A { #x = new Set([1]); get x() { return [...this.#x] } }
      return [new A().x, cyclic.join(), /(?<y>b+)c/.exec('abbc').groups.y, new Date(0).toJSON()].join();
    }`;
  const CHECK = `[
    Object.keys(sparse).every((key) => key < sparse.length), dense.join(),
    Object.values(record).includes(undefined), typeof counter.next().done, work(),
  ]`;

  test.each([
    ['steps', 5],
    ['allocatedBytes', 200],
  ])('a realm is whole wherever %s stops it', (limit, stride) => {
    const expected = evaluate(`${STATE}; ${CHECK}`);
    let stops = 0;
    for (let isStopped = true; isStopped;) {
      const realm = new Realm({ tier });
      realm.evaluate(`${STATE}; 0`);
      const limits = { [limit]: ++stops * stride };
      isStopped = limitOf(() => realm.evaluate('work()', { limits })) !== undefined;
      expect(realm.evaluate(CHECK)).toEqual(expected);
    }
    expect(stops).toBeGreaterThan(30);
  });
});
