import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { run } from '../../testing.ts';

/** Runs a program beside a chain of jobs, so that its log shows in which turn each thing happens. */
function withClock(program) {
  return `
    const entries = [];
    let turn = 0;
    const log = (entry) => { entries.push(turn + ': ' + JSON.stringify(entry)); };
    const report = (promise) => promise.then(log, (error) => log({ error: error.name ?? error }));
    const clock = new Promise((done) => {
      const tick = async () => { while (turn < 40) { await 0; turn++; } done(entries.join('\\n')); };
      tick();
    });
    { ${program} }`;
}

const programs = {
  'awaiting each sort of value': `
    class Sub extends Promise {}
    const values = [1, { a: 1 }, Promise.resolve(2), Sub.resolve(3), { then(f) { f(4); } }];
    for (const value of values) report((async () => log(await value))());`,
  'returning each sort of value': `
    const values = [1, {}, Promise.resolve(2), Promise.reject(3), { get then() { throw 4; } }];
    for (const value of values) {
      report((async () => value)());
      report(Promise.resolve().then(() => value));
      report(new Promise((resolve) => resolve(value)));
    }`,
  'resolving a promise with itself': `
    const derived = Promise.resolve().then(() => derived);
    const called = (async () => { await 0; return called; })();
    report(derived);
    report(called);`,
  finally: `
    report(Promise.resolve(1).finally(() => Promise.resolve(2)));
    report(Promise.reject(3).finally(() => {}));
    report(Promise.resolve(4).finally(() => Promise.reject(5)));`,
  combinators: `
    for (const name of ['all', 'allSettled', 'any', 'race']) {
      report(Promise[name]([Promise.resolve(1).then((x) => x), 2, { then(f) { f(3); } }]));
      report(Promise[name]([Promise.reject(4), Promise.reject(5).then()]));
    }`,
  'async generators with queued requests': `
    async function* count() {
      try { log(yield 1); yield Promise.resolve(2); } finally { await 0; log('left'); }
    }
    const drained = count();
    for (const sent of 'abcd') report(drained.next(sent));
    const returned = count();
    [returned.next(), returned.return(Promise.resolve(7)), returned.next()].forEach(report);
    const thrown = count();
    [thrown.next(), thrown.throw(8), thrown.return(9)].forEach(report);`,
  'for await over a sync iterable': `
    report((async () => { for await (const x of [1, Promise.resolve(2)]) log(x); })());`,
  'an await whose constructor getter throws': `
    const poisoned = Object.defineProperty(Promise.resolve(), 'constructor', { get() { throw 1; } });
    report((async () => { try { await poisoned; } catch (error) { log(error); } })());`,
};

const changesToBuiltins = {
  then: `
    const { then } = Promise.prototype;
    Promise.prototype.then = function (f, r) { log('then'); return then.call(this, f, r); };`,
  constructor: `
    Object.defineProperty(Promise.prototype, 'constructor', {
      get() { log('constructor'); return Promise; },
    });`,
  species: `
    Object.defineProperty(Promise, Symbol.species, { get() { log('species'); return this; } });`,
  'Object.prototype.then': `
    Object.defineProperty(Object.prototype, 'then', { get() { log('inherited then'); } });`,
};

for (const [name, change] of Object.entries(changesToBuiltins)) {
  programs[`changing ${name} after promises have been used`] = `
    const use = () => {
      report((async () => await Promise.resolve([1]))());
      report((async () => Promise.resolve(2))());
      report(Promise.all([Promise.resolve(3)]));
    };
    use();
    ${change}
    use();`;
}

test.each(Object.entries(programs))('jobs run in the host’s order: %s', async (_name, program) => {
  // Awaiting the clock from out here would call a `then` that the program may have replaced.
  const expected = await new Promise((deliver) => {
    runInNewContext(`${withClock(program)} (async () => deliver(await clock))()`, { deliver });
  });
  expect(expected).not.toBe('');
  expect(run(`${withClock(program)} (async () => await clock)()`)).toBe(expected);
});
