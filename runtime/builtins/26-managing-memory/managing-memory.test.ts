import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { createRealm, runInRealm, runJobs, runSource, SourceText } from '../../host/engine.ts';

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc');

/** Lets the host collect, and call back about what it collected. */
async function collect() {
  for (let round = 0; round < 3; round++) {
    await setTimeout(1);
    gc();
  }
}

function newRealm() {
  const realm = createRealm();
  return {
    evaluate: (code: string) =>
      runInRealm(realm, () => runSource(new SourceText(code, 'test.js'), realm)),
    runJobs: () => runInRealm(realm, runJobs),
  };
}

test('the target of a WeakRef lasts until the jobs have run, and no longer', async () => {
  const { evaluate, runJobs } = newRealm();
  evaluate('var refs = [{}, Symbol()].map((target) => new WeakRef(target));');
  await collect();
  expect(evaluate('refs.map((ref) => typeof ref.deref()).join()')).toBe('object,symbol');
  runJobs();
  await collect();
  expect(evaluate('refs.map((ref) => typeof ref.deref()).join()')).toBe('undefined,undefined');
});

test('cleanup runs as a job, and can be cancelled until then', async () => {
  const { evaluate, runJobs } = newRealm();
  evaluate(`
    var log = [], alive = {}, token = {};
    var registry = new FinalizationRegistry((held) => log.push(held));
    (() => {
      registry.register(alive, 'alive');
      registry.register({}, 'dead');
      registry.register({}, 'cancelled', token);
    })();`);
  await collect();
  expect(evaluate('log.length')).toBe(0);
  expect(evaluate('registry.unregister(token)')).toBe(true);
  runJobs();
  expect(evaluate('log.join()')).toBe('dead');
});
