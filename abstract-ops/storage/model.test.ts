// Applies the same random operations to guest objects and to host objects, which must stay alike.
import fc from 'fast-check';
import * as ops from '../index.ts';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { createRealm } from '../../runtime/host/engine.ts';
import { runIn } from '../../runtime/testing.ts';

const symbols = [Symbol('a'), Symbol('b')];
const nearKeys = ['0', '1', '2', '3', '7', '40', 'a', 'b', 'c', 'd', '01', '-0', '1.5', ...symbols];
const farKeys = ['5000', '1000000000', '4294967294', '4294967295'];
const allKeys = [...nearKeys, ...farKeys, 'length'];

const key = fc.oneof(
  { weight: 12, arbitrary: fc.constantFrom(...nearKeys) },
  { weight: 1, arbitrary: fc.constantFrom(...farKeys) },
);
const value = fc.constantFrom(undefined, null, 0, -0, 1, 2.5, NaN, 'x', true);
const length = fc.constantFrom(0, 1, 2, 3, 8, 41, 3000, 2 ** 31, 2 ** 32 - 1);
const flags = { enumerable: fc.boolean(), configurable: fc.boolean() };
const half = fc.constantFrom(undefined, 'function');
const descriptor = fc.oneof(
  fc.record({ value, writable: fc.boolean(), ...flags }, { requiredKeys: [] }),
  fc.record({ get: half, set: half, ...flags }, { requiredKeys: [] }),
);

function operation(weight, name, fields) {
  // Objects 0 and 1 start with the same shape, and object 2 is their prototype.
  const on = fc.constantFrom(0, 0, 0, 1, 1, 2);
  return { weight, arbitrary: fc.record({ name: fc.constant(name), on, ...fields }) };
}

const operations = fc.array(
  fc.oneof(
    operation(24, 'set', { key, value }),
    operation(6, 'create', { key, value }),
    operation(6, 'define', { key, descriptor }),
    operation(12, 'delete', { key }),
    operation(6, 'set', { key: fc.constant('length'), value: length }),
    operation(1, 'define', {
      key: fc.constant('length'),
      descriptor: fc.record({ value: length, writable: fc.boolean() }, { requiredKeys: [] }),
    }),
    operation(1, 'addMany', { count: fc.constantFrom(5, 70) }),
    operation(1, 'deleteMany', { count: fc.constantFrom(3, 66) }),
    operation(1, 'preventExtensions', {}),
    operation(1, 'dropPrototype', {}),
  ),
  { maxLength: 30, size: 'max' },
);

const hostFunction = () => 'from the getter';

const host = {
  set: (obj, key, value) => Reflect.set(obj, key, value),
  create: (obj, key, value) =>
    host.define(obj, key, { value, writable: true, enumerable: true, configurable: true }),
  define: (obj, key, desc) => Reflect.defineProperty(obj, key, withHalves(desc, hostFunction)),
  delete: Reflect.deleteProperty,
  preventExtensions: Reflect.preventExtensions,
  dropPrototype: (obj) => Reflect.setPrototypeOf(obj, null),
  ownKeys: Reflect.ownKeys,
  describe: Reflect.getOwnPropertyDescriptor,
  get: Reflect.get,
  has: Reflect.has,
  hasOwn: Object.hasOwn,
  keys: Object.keys,
  values: Object.values,
  spread: (obj) => ({ ...obj }),
};

const guest = {
  set: (obj, key, value) => obj.internal_set(key, value, obj),
  create: ops.CreateDataProperty,
  define: (obj, key, desc) =>
    obj.internal_define_own_property(
      key,
      withHalves(desc, ops.currentRealm().local(guestFunction)),
    ),
  delete: (obj, key) => obj.internal_delete(key),
  preventExtensions: (obj) => obj.internal_prevent_extensions(),
  dropPrototype: (obj) => obj.internal_set_prototype_of(null),
  ownKeys: (obj) => obj.internal_own_property_keys(),
  describe: (obj, key) => obj.internal_get_own_property(key),
  get: ops.Get,
  has: ops.HasProperty,
  hasOwn: ops.HasOwnProperty,
  keys: (obj) => ops.EnumerableOwnProperties(obj, 'key'),
  values: (obj) => ops.EnumerableOwnProperties(obj, 'value'),
  spread(obj) {
    const copy = ops.OrdinaryObjectCreate(ops.currentRealm().objectPrototype);
    ops.CopyDataProperties(copy, obj, []);
    return copy;
  },
};

function guestFunction() {
  return ops.CreateBuiltinFunction(hostFunction, 0, '');
}

function withHalves(desc, func) {
  const result = { ...desc };
  if (result.get) result.get = func;
  if (result.set) result.set = func;
  return result;
}

function apply(world, obj, { name, key, value, descriptor, count }) {
  const manyKeys = Array.from({ length: count ?? 0 }, (_, index) => `many${index}`);
  if (name === 'addMany') return manyKeys.map((key) => world.set(obj, key, key));
  if (name === 'deleteMany') return manyKeys.map((key) => world.delete(obj, key));
  return world[name](obj, key, descriptor ?? value);
}

/** Everything that can be seen of an object, as text, which is quick to compare. */
function observe(world, obj) {
  const show = (value) => (Object.is(value, -0) ? '-0' : String(value));
  const showOwn = (obj, key) => {
    const { value, writable, get, set, enumerable, configurable } = world.describe(obj, key);
    return [key, value, writable, !!get, !!set, enumerable, configurable].map(show).join(' ');
  };
  const showLookup = (key) =>
    [key, world.get(obj, key), world.has(obj, key), world.hasOwn(obj, key)].map(show).join(' ');
  const copy = world.spread(obj);
  return [
    ...world.ownKeys(obj).map((key) => showOwn(obj, key)),
    ...allKeys.map(showLookup),
    `keys ${world.keys(obj)}`,
    `values ${world.values(obj).map(show)}`,
    ...world.ownKeys(copy).map((key) => showOwn(copy, key)),
  ].join('\n');
}

const sorts = {
  objects: [(proto) => Object.create(proto), (proto) => ops.OrdinaryObjectCreate(proto)],
  arrays: [(proto) => Object.setPrototypeOf([], proto), (proto) => ops.ArrayCreate(0, proto)],
  'String objects': [
    (proto) => Object.setPrototypeOf(new String('ab'), proto),
    (proto) => ops.StringCreate('ab', proto),
  ],
};

describe.each(['spec', 'interpreter'] as const)('storage in the %s tier', (tier) => {
  test.each(Object.keys(sorts))('%s behave as the host’s do', (sort) => {
    const [makeHost, makeGuest] = sorts[sort];
    const staysAlike = fc.property(operations, (steps) => {
      const hostProto = Object.create(null);
      const guestProto = ops.OrdinaryObjectCreate(null);
      const hosts = [makeHost(hostProto), makeHost(hostProto), hostProto];
      const guests = [makeGuest(guestProto), makeGuest(guestProto), guestProto];
      const compare = (on) => expect(observe(guest, guests[on])).toBe(observe(host, hosts[on]));
      for (const step of steps) {
        expect(apply(guest, guests[step.on], step)).toEqual(apply(host, hosts[step.on], step));
        compare(step.on);
      }
      [0, 1, 2].forEach(compare);
    });
    const realm = createRealm(new ops.AgentRecord(tier));
    ops.runInRealm(realm, () => fc.assert(staysAlike, { seed: 262, numRuns: 40 }));
  });
});

test('a huge length or index takes no room, and shrinking does not walk the gap', () => {
  let granted = 0;
  const realm = createRealm(
    new ops.AgentRecord('interpreter', { grantSteps: () => (granted++, 1000) }),
  );
  ops.runInRealm(realm, () => {
    const array = ops.CreateArrayFromList([1, 2, 3]);
    granted = 0;
    ops.Set(array, 'length', 2 ** 31, true);
    ops.Set(array, '1000000000', 4, true);
    expect(array.internal_own_property_keys()).toEqual(['0', '1', '2', '1000000000', 'length']);
    ops.Set(array, 'length', 0, true);
    expect(array.internal_own_property_keys()).toEqual(['length']);
    expect(granted).toBe(1);
  });
});

test.each([
  ['powers of two', 30, (n) => 2 ** n, true],
  ['multiples of 1000', 300, (n) => 1000 * n, true],
  ['even numbers', 70_000, (n) => 2 * n, false],
])('keys that are %s end up in the right sort of storage', (_, count, keyOf, sparse) => {
  ops.runInRealm(createRealm(), () => {
    const obj = ops.OrdinaryObjectCreate(null);
    const keys = Array.from({ length: count }, (_, n) => String(keyOf(n)));
    for (const key of keys) ops.Set(obj, key, true, true);
    expect(obj.shape.sparse).toBe(sparse);
    expect(obj.internal_own_property_keys().join()).toBe(keys.join());
  });
});

describe('a long array that is shifted', () => {
  // prettier-ignore
  const statements = [
    'a.push(1, 2)', 'a.pop()', 'a.unshift(3)', 'a.unshift(4, 5, 6)', 'a[0]', 'a[a.length]', 'a.at(-1)',
    'a[1] = 7', 'a[a.length] = 8', 'a[a.length + 3] = 9', 'a[a.length + 2000] = 9', 'delete a[1]',
    '0 in a', 'a.hasOwnProperty(1)', 'a.length -= 2', 'a.length += 2', 'a.length += 2000', 'a.length = 3',
    'a.slice(0, 3)', 'a.splice(1, 1)', 'a.splice(-2, 1)', 'a.indexOf(900)', 'a.reverse()[0]', 'a.name = 1',
    'delete a.name', 'Object.keys(a).length', 'Object.create(a)[2]', 'Object.preventExtensions(a)[0]',
    'Object.defineProperty(a, 2, { writable: false })[2]', 'Object.getOwnPropertyDescriptor(a, 0)',
    'Object.defineProperty(a, "length", { writable: false }).length', 'Array.prototype[1] = 10',
  ];

  test('behaves as the host’s does', () => {
    const program = fc.array(fc.constantFrom(...statements), { minLength: 6, maxLength: 10 });
    const staysAlike = fc.property(program, (steps) => {
      const code = `var a = [], log = '';
        for (var i = 0; i < 4200; i++) a.push(i);
        function note(step) {
          try { log += JSON.stringify(step()) } catch (error) { log += error.name }
          log += ' ' + a.length + ';';
        }
        ${steps.map((step) => `note(() => a.shift()); note(() => ${step});`).join('\n')}
        log + a.join() + a.name`;
      expect(runIn('interpreter', code)).toBe(runInNewContext(code));
    });
    fc.assert(staysAlike, { seed: 262, numRuns: 25 });
  });

  test('stays a queue through short operations, and is dense again once read or drained', () => {
    ops.runInRealm(createRealm(), () => {
      const array = ops.CreateArrayFromList(Array.from({ length: 5000 }, (_, n) => n));
      const { shape } = array;
      const call = (name, ...args) => ops.Invoke(array, name, args);
      call('shift');
      const { queue } = array.shape;
      expect(queue).not.toBeNull();
      for (let n = 1; n < 3000; n++) {
        call('push', call('shift'), 0, 0);
        call('pop');
        call('slice', 0, 2);
        ops.Set(array, '1', ops.Get(array, '1'), true);
        ops.Set(array, 'length', 4999, true);
      }
      expect(array.shape.queue).toBe(queue);
      const indices = [...Array(4999).keys()];
      const values = indices.map((n) => ops.Get(array, String(n)));
      expect(values).toEqual(indices.map((n) => 1 + ((n + 2999) % 4999)));
      expect(array.shape).toBe(shape);
      call('shift');
      while (ops.LengthOfArrayLike(array) > 10) call('shift');
      expect(array.shape).toBe(shape);
    });
  });
});

test.each([
  ['becomes dense again', true],
  ['stays sparse if an element is read-only', false],
])('an array that is filled backwards %s', (_, writable) => {
  ops.runInRealm(createRealm(), () => {
    const array = ops.ArrayCreate(0);
    const desc = { value: 4999, writable, enumerable: true, configurable: true };
    array.internal_define_own_property('4999', desc);
    ops.Set(array, 'name', 'kept', true);
    expect(array.shape.sparse).toBe(true);
    for (let n = 4998; n >= 0; n--) ops.Set(array, String(n), n, true);
    expect(array.shape.sparse).toBe(!writable);
    expect(ops.Get(array, 'length')).toBe(5000);
    expect(ops.EnumerableOwnProperties(array, 'value')).toEqual([...Array(5000).keys(), 'kept']);
  });
});

test.each([
  ['named', "'k' + random(150)"],
  ['mixed', "random(2) ? 'k' + random(100) : random(100) * 1000"],
])('a large object whose %s keys come and go keeps them in order', (_, pickKey) => {
  const code = `var obj = {}, log = [], seed = 1;
    var random = (n) => (seed = (seed * 48271) % 2147483647) % n;
    for (var i = 0; i < 4000; i++) {
      var key = ${pickKey};
      if (i > 300) delete obj[key];
      if (random(8) < (i % 2000 < 1000 ? 7 : 1)) obj[key] = i;
      log.push(key in obj, i % 40 === 0 ? Object.entries(obj) : obj[key]);
    }
    log.join()`;
  expect(runIn('interpreter', code)).toBe(runInNewContext(code));
});
