// Uses each entry point. It runs unchanged on Node, on a page and in a worker.
import { evaluate, GuestError, LimitError, Realm } from 'gloss262';
import { Get, runSteps, ToString } from 'gloss262/abstract-ops';
import { parse } from 'gloss262/compiler';

function thrownBy(steps) {
  try {
    return steps();
  } catch (error) {
    return error;
  }
}

export async function runExample() {
  const realm = new Realm({
    globals: { lookup: async (id) => ({ id, tags: ['a'] }) },
    modules: { 'twice.js': 'export default (n) => n * 2' },
    limits: { steps: 1e7, timeMs: 5000, allocatedBytes: 64e6 },
  });
  return {
    product: evaluate('6 * 7'),
    tags: await realm.evaluateAsync('lookup(7).then((r) => r.tags)'),
    twice: (await realm.importModule('twice.js')).default(21),
    guestEval: realm.evaluate('eval("20") + Function("return 22")()'),
    isGuestError: thrownBy(() => realm.evaluate('null.a')) instanceof GuestError,
    isLimitError: thrownBy(() => realm.evaluate('for (;;);')) instanceof LimitError,
    tag: runSteps(realm, (record) => ToString(Get(record.globalObject, 'Math'))),
    node: parse('a').type,
  };
}
