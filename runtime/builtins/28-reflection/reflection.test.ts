import { expect, test } from 'vitest';
import { run } from '../../testing.ts';

test('an assignment through a proxy without traps comes back as a definition', () => {
  const code = `
    const asked = [];
    const handler = new Proxy({}, { get: (_, trap) => void asked.push(trap) });
    new Proxy({}, handler).a = 1;
    asked`;
  expect(run(code)).toEqual(['set', 'getOwnPropertyDescriptor', 'defineProperty']);
});

test('a proxy on the prototype chain is asked every time', () => {
  const code = `
    let count = 0;
    const heir = Object.create(new Proxy({}, { get: () => ++count }));
    [1, 2, 3].map(() => heir.a + heir[0])`;
  expect(run(code)).toEqual([3, 7, 11]);
});

test('a trap that changes its array of arguments does not change the caller’s', () => {
  const code = `
    const proxy = new Proxy(function () {}, { apply: (_, __, args) => args.push(0) });
    const bound = proxy.bind(null, 1);
    [proxy(), proxy(), bound(), bound()]`;
  expect(run(code)).toEqual([1, 1, 2, 2]);
});

test.each([
  ['get: () => 2', 'proxy.a', "'get' trap returned 2 for 'a', which is fixed at 1"],
  ['has: () => false', '"a" in proxy', "non-configurable property 'a' as absent"],
  ['ownKeys: () => []', 'Object.keys(proxy)', "left out the non-configurable key 'a'"],
  ['ownKeys: () => ["a", "a"]', 'Object.keys(proxy)', "listed 'a' twice"],
  ['ownKeys: () => ["a", "b"]', 'Object.keys(proxy)', "listed 'b', which its non-extensible"],
])('the trap %s may not contradict a frozen target', (trap, use, message) => {
  expect(() =>
    run(`const proxy = new Proxy(Object.freeze({ a: 1 }), { ${trap} }); ${use}`),
  ).toThrow(message);
});

test('a revoked proxy is still a function, but cannot be used', () => {
  const revoked = 'const { proxy, revoke } = Proxy.revocable(() => {}, {}); revoke(); revoke();';
  expect(run(`${revoked} typeof proxy`)).toBe('function');
  expect(() => run(`${revoked} proxy()`)).toThrow(
    'TypeError: Cannot use a proxy that has been revoked',
  );
});

test('a prototype loop through a proxy ends in an error that the program can catch', () => {
  const code = `
    const target = {};
    Object.setPrototypeOf(target, new Proxy(target, {}));
    try { target.missing; } catch (error) { error.name; }`;
  expect(run(code)).toBe('RangeError');
});

test('Reflect tells a missing argument from undefined', () => {
  const source = '{ get self() { "use strict"; return typeof this; } }';
  expect(
    run(`[Reflect.get(${source}, 'self'), Reflect.get(${source}, 'self', undefined)]`),
  ).toEqual(['object', 'undefined']);
  expect(() => run('Reflect.construct(Object, [], undefined)')).toThrow(
    'undefined is not a constructor',
  );
});
