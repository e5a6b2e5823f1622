import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { bundle } from '../packaging/bundle.ts';

const folder = mkdtempSync(join(tmpdir(), 'gloss262-'));
beforeAll(() => bundle({ index: 'runtime/api/index.ts' }, folder));
afterAll(() => rmSync(folder, { recursive: true }));

/** Runs a module beside the bundled library, in a process of its own, and parses what it prints. */
function runProgram(text) {
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(folder, 'main.js'), text);
  return JSON.parse(
    String(execFileSync(process.execPath, ['--expose-gc', join(folder, 'main.js')])),
  );
}

const MANY_REALMS = `
  import { Realm } from './index.js';

  async function heapUsed() {
    await new Promise((resolve) => setTimeout(resolve));
    gc();
    return process.memoryUsage().heapUsed;
  }

  const { signal } = new AbortController();
  const globals = { lookup: async (id) => ({ id }) };
  async function useRealm(n, before = '') {
    const realm = new Realm({ globals, signal, limits: { timeMs: 1e6 } });
    await realm.evaluateAsync(before + '/a' + n + '/.test("a"); [1].values().next(); lookup(1)');
  }

  // The host goes on compiling the engine, which also takes heap, for the first several thousand.
  for (let n = 0; n < 10_000; n++) await useRealm(n);
  const start = await heapUsed();
  for (let n = 0; n < 10_000; n++) await useRealm(n);
  const afterMany = await heapUsed();
  await useRealm(0, 'Object.prototype.ballast = Array(4e6).fill(0.5);');
  console.log(JSON.stringify({ many: afterMany - start, last: (await heapUsed()) - afterMany }));
`;

test('dropped realms leave the heap flat, the last one included', () => {
  const growth = runProgram(MANY_REALMS);
  // A leak of 100 bytes a realm would reach the first bound. The ballast is 32 MB.
  expect(growth.many).toBeLessThan(1e6);
  expect(growth.last).toBeLessThan(1e6);
});

const GUEST_OVERFLOWS = `
  var caught = [];
  function attempt(f) {
    try { f(); return 1 } catch (e) { caught[caught.length] = e; return 0 }
  }
  function down(depth) { padded(depth, () => down(depth)) }
  const successes = fromTheBrink(() => attempt(() => echo([new Map([[/a/, () => {}]]), new Date])));
  attempt(recurse);
  for (const depth of [0, 7, 500]) attempt(() => down(depth));
  const isForeign = (e) => !(e instanceof RangeError) || /index|main/.test(e.stack);
  ({ successes, enough: caught.length >= 4, foreign: caught.filter(isForeign).map(String) })
`;

const OVERFLOWS = `
  import { Realm } from './index.js';

  const padded = (depth, f) => (depth === 0 ? f() : [padded(depth - 1, f)][0]);
  const recurse = () => [recurse()];
  // Calls back with the host's stack full, and then with one frame more to spare each time.
  function fromTheBrink(f) {
    let successes = 0;
    (function descend() {
      try {
        descend();
      } catch (error) {
        if (error.name !== 'RangeError') throw error;
      }
      if (successes < 20) successes += f();
    })();
    return successes;
  }

  const globals = { padded, recurse, fromTheBrink, echo: (value) => value };
  const outcomes = [{}, { steps: 1e9 }].map((limits) => {
    const realm = new Realm({ globals, limits });
    const inside = realm.evaluate(${JSON.stringify(GUEST_OVERFLOWS)});
    const outside = fromTheBrink(() => realm.evaluate('Promise.resolve().then(() => {}); 1'));
    return { ...inside, outside, after: realm.evaluate('new Error("x").stack') };
  });
  console.log(JSON.stringify(outcomes));
`;

// Not in the test runner's process, whose imports are getters that swallow a stack overflow.
test('the stack may end at any depth near the boundary', () => {
  const after = 'Error: x\n    at <script>:1:1';
  const outcome = { successes: 20, enough: true, foreign: [], outside: 20, after };
  expect(runProgram(OVERFLOWS)).toEqual([outcome, outcome]);
});
