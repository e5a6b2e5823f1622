import { describe, expect, test } from 'vitest';
import { TIERS } from '../../testing.ts';
import { LimitError, Realm } from '../index.ts';
import { callsOf } from '../internals.ts';
import { declaredBy } from '../../../abstract-ops/index.ts';
import { measure } from './ledger.ts';
import { HOARDERS, HOLDERS, LITTERERS, PRELUDE } from './routes.ts';
import { isGenerator } from './walk.ts';
import { heatCodeSooner } from '../../testing.ts';

heatCodeSooner();

const retainedBytes = 1e6;

/** What stops a program whose memory goes unseen. */
const allocatedBytes = 12 * retainedBytes;

function endingOf(steps: () => unknown) {
  try {
    steps();
    return 'finished';
  } catch (error) {
    return error instanceof LimitError ? error.limit : String(error);
  }
}

describe.each(TIERS)('in the %s tier', (tier) => {
  function createRealm(limits: object = { retainedBytes }) {
    const globals = { fromHost: () => new Promise(() => {}) };
    const realm = new Realm({ tier, limits, globals, timers: true, onUncaught() {} });
    realm.evaluate(PRELUDE);
    return realm;
  }

  const run = (code: string, limits = {}) =>
    endingOf(() => createRealm().evaluate(`${code}; 0`, { limits }));

  test.each(Object.entries(HOLDERS))(
    'counts while it is kept, and no longer: %s',
    (_name, holder) => {
      const realm = createRealm();
      const ending = (code) => endingOf(() => realm.evaluate(code, { limits: { allocatedBytes } }));
      expect(ending(`for (;;) kept.push(${holder})`)).toBe('retainedBytes');
      expect(ending(`kept = []; for (let i = 0; i < 15; i++) kept[0] = ${holder}; 0`)).toBe(
        'finished',
      );
    },
  );

  test.each(Object.entries(HOARDERS))('finds what is kept by %s', (_name, code) =>
    expect(run(code, { allocatedBytes })).toBe('retainedBytes'),
  );

  test.each(Object.entries(LITTERERS))('lets garbage pass: %s', (_name, code) =>
    expect(run(code)).toBe('finished'),
  );

  test('every host closure and generator that a program can multiply declares what it holds', () => {
    const realm = createRealm({ retainedBytes: 1e9 });
    function undeclared() {
      const found: string[] = [];
      const onVisit = (record) => {
        const isOpaque = typeof record === 'function' || isGenerator(record);
        if (isOpaque && declaredBy(record) === undefined) found.push(String(record));
      };
      measure(callsOf(realm).record, { limit: Infinity, poll() {}, onVisit });
      return found;
    }
    realm.evaluate(`function keep() { kept.push(${Object.values(HOLDERS)}) } keep(); keep()`);
    const before = undeclared();
    realm.evaluate('keep()');
    const added = undeclared();
    for (const text of before) if (added.includes(text)) added.splice(added.indexOf(text), 1);
    expect(added).toEqual([]);
  });

  test('many small calls add up, and a later one can free the memory', () => {
    const realm = createRealm();
    const add = realm.evaluate<() => void>('() => { kept.push(new ArrayBuffer(1e4)) }');
    const addMany = (count) => endingOf(() => Array.from({ length: count }, () => add()));
    expect(addMany(70)).toBe('finished');
    expect(addMany(100)).toBe('retainedBytes');
    expect(addMany(20)).toBe('retainedBytes');
    expect(realm.evaluate('kept.length = 0')).toBe(0);
    expect(addMany(70)).toBe('finished');
  });

  test("a call's own limit counts what earlier calls left, and sees into code that is hot already", () => {
    const realm = createRealm({});
    const limits = { retainedBytes, allocatedBytes };
    const within = (code) => endingOf(() => realm.evaluate(code, { limits }));
    realm.evaluate(`function chain(n) { let list; while (n-- > 0) list = { list } }
      for (let i = 0; i < 1100; i++) chain(1)`);
    expect(within('chain(Infinity)')).toBe('retainedBytes');
    expect(within('big(), big(), 0')).toBe('finished');
    realm.evaluate('kept.push(new ArrayBuffer(3e6))');
    expect(within('big(), big(), 0')).toBe('retainedBytes');
  });

  test('an allocation that would pass the limit is not made', () => {
    const realm = createRealm();
    expect(endingOf(() => realm.evaluate('kept = new ArrayBuffer(1e9)'))).toBe('retainedBytes');
    expect(realm.evaluate('kept')).toEqual([]);
  });

  test('modules count', async () => {
    const modules = () => 'const x = new ArrayBuffer(1e5); export default () => x';
    const realm = new Realm({ tier, modules, limits: { retainedBytes, allocatedBytes } });
    const code = `(async () => { for (let i = 0; ; i++) await import('m' + i) })()`;
    await expect(realm.evaluateAsync(code)).rejects.toMatchObject({ limit: 'retainedBytes' });
  });

  test("another realm's memory does not count, though it is on the stack", () => {
    const inner = createRealm();
    const globals = { litter: () => inner.evaluate('for (let i = 0; i < 99; i++) big(); 7') };
    const code =
      '(function () { const x = new ArrayBuffer(9e6); return litter() + x.byteLength })()';
    expect(new Realm({ tier, globals }).evaluate(code)).toBe(9e6 + 7);
  });
});

test('a long chain does not overflow the stack of the walk', () => {
  const realm = new Realm({ limits: { retainedBytes: 1e7 } });
  const code = 'var list; for (;;) list = [list]';
  expect(endingOf(() => realm.evaluate(code))).toBe('retainedBytes');
});
