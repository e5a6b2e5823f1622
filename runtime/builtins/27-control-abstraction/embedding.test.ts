// What only an embedder can see: rejection tracking, several realms, and stopping a program.
import { describe, expect, test } from 'vitest';
import { AgentRecord, Get, runInRealm, runJobs, Set } from '../../../abstract-ops/index.ts';
import { createRealm, runSource, SourceText } from '../../host/engine.ts';

function evaluate(realm, code) {
  return runInRealm(realm, () => {
    const result = runSource(new SourceText(code, 'test.js'), realm);
    runJobs();
    return result;
  });
}

describe.each(['spec', 'interpreter'])('in the %s tier', (tier) => {
  test.each([
    ['Promise.reject(1)', ['reject 1']],
    ['const p = Promise.reject(1); p.catch(() => {}); p.catch(() => {})', ['reject 1', 'handle 1']],
    ['Promise.reject(1).then(() => {})', ['reject 1', 'handle 1', 'reject 1']],
    ['Promise.resolve().then(() => { throw 1; }).catch(() => {})', []],
    ['(async () => { throw 1; })()', ['reject 1']],
    ['(async () => { try { await Promise.reject(1); } catch {} })()', ['reject 1', 'handle 1']],
    ['(async () => Promise.reject(1))().catch(() => {})', ['reject 1', 'handle 1']],
    ['Promise.all([(async () => { await 0; throw 1; })()]).catch(() => {})', []],
    ['(async function* () { throw 1; })().next()', ['reject 1']],
  ])('tracks rejections in %s', (code, expected) => {
    const events = [];
    const trackRejection = (promise, operation) =>
      events.push(`${operation} ${promise.data.result}`);
    evaluate(createRealm(new AgentRecord(tier, { trackRejection })), code);
    expect(events).toEqual(expected);
  });

  test('a coroutine keeps its own realm, whoever resumes it', () => {
    const realm = createRealm(new AgentRecord(tier));
    const other = createRealm(realm.agent);
    runInRealm(realm, () => Set(realm.globalObject, 'other', other.globalObject, true));
    evaluate(
      other,
      `function* generator() { yield 1; }
       async function* asyncGenerator() { yield 1; }
       async function asyncFunction() {}
       var helper = [1].values().map((x) => x);`,
    );
    const result = evaluate(
      realm,
      `(async () => {
         const next = (function* () {})().next;
         const asyncNext = (async function* () {})().next;
         const helperNext = [].values().map((x) => x).next;
         return [
           next.call(other.generator()),
           helperNext.call(other.helper),
           await asyncNext.call(other.asyncGenerator()),
           other.asyncFunction(),
         ].map((made) => made instanceof other.Object).join();
       })()`,
    );
    expect(result.data.result).toBe('true,true,true,true');
  });

  test.each([
    'source.map(spin).next()',
    'source.flatMap(() => ({ next: spin, return: cleanUp })).next()',
    'Iterator.zip([source, { next: spin }]).next()',
    'source.forEach(spin)',
    'const stack = new DisposableStack(); stack.defer(cleanUp); stack.defer(spin); stack.dispose()',
    'const s = new AsyncDisposableStack(); s.defer(cleanUp); s.defer(spin); s.disposeAsync()',
    '(async () => { await 0; spin(); })().catch(cleanUp)',
    '(async () => { try { for (;;) await 0; } finally { cleanUp(); } })()',
  ])('runs no clean-up when the embedder stops %s', (code) => {
    const stop = new Error('Out of steps');
    let grants = 1;
    const grantSteps = () => {
      if (grants-- === 0) throw stop;
      return 20_000;
    };
    const realm = createRealm(new AgentRecord(tier, { grantSteps }));
    const program = `
      var cleaned = false;
      const cleanUp = () => { cleaned = true; return {}; };
      const spin = () => { for (;;); };
      const source = Iterator.from({ next: () => ({ value: 1 }), return: cleanUp });
      ${code}`;
    expect(() => evaluate(realm, program)).toThrow(stop);
    expect(runInRealm(realm, () => Get(realm.globalObject, 'cleaned'))).toBe(false);
  });
});
