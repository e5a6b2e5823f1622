import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { nodesOf, useTracedBuild } from '../../spec/probes/testing.ts';

const build = useTracedBuild();
/** These tests are of the step-by-step view. `overview.long.test.ts` has those of the default one. */
const explain = (code, options = {}) =>
  build.library.explain(code, options.only ? options : { depth: 1, ...options });
const nodes = (type, code, options) =>
  nodesOf(explain(code, options).trace).filter((node) => node.type === type);

describe('a trace', () => {
  test('gives each piece of the source with its clause and its value', () => {
    const pieces = nodes('source', 'let a = [1];\nif (a[0] * 2) -a.length');
    expect(
      pieces.map((each) => [each.excerpt, each.line, each.clause.number, each.result]),
    ).toEqual([
      ['let a = [1];', 1, '14.3.1.2', undefined],
      ['[1]', 1, '13.2.4.2', 'array#1 [1]'],
      ['if (a[0] * 2) -a.length', 2, '14.6.2', undefined],
      ['a[0] * 2', 2, '13.7.1', '2'],
      ['a[0]', 2, '13.3.2.1', '1'],
      ['a', 2, '13.1.3', 'array#1 [1]'],
      ['-a.length', 2, '13.5.5.1', '-1'],
      ['a.length', 2, '13.3.2.1', '1'],
      ['a', 2, '13.1.3', 'array#1 [1]'],
    ]);
  });

  test('knows the clause of every kind of expression and statement', () => {
    const code = `var a = 1, o = { m() { return super.x, new.target, this; } }; o.m(); o?.x; \`\${a}\`; String.raw\`\`;
      a++, a--, ++a, --a, +a, -a, ~a, !a, void a, typeof a, delete o.x, a ? /x/ : 0, a && a, a ||= 1;
      a ** a * a + a - a << a >> a >>> a < a == a & a;
      [function () {}, function* () {}, async function () {}, async function* () {}, () => {}, async () => {}];
      (class extends Object { constructor() { super(); } }); (function* () { yield; })().next();
      (async () => { await import('x'); })().catch(() => {});
      l: for (;;) { do { switch (a) { default: continue; } } while (0); while (1) break l; }
      for (a in o); for (a of []); with (o) a; { function f() {} } try { throw 1; } catch {}`;
    const { trace, outcome, cut } = explain(code, { depth: 0 });
    const pieces = nodesOf(trace).filter(({ type }) => type === 'source');
    expect([outcome.type, cut]).toEqual(['completed', undefined]);
    expect(pieces.filter(({ clause }) => clause === undefined)).toEqual([]);
    expect(new Set(pieces.map(({ clause }) => clause.number)).size).toBeGreaterThan(50);
  });

  test('follows getters, traps, callbacks and jobs, however shallow it is', () => {
    const code = `({ get g() { return 1; } }).g;
      'x' in new Proxy({}, { has(target, key) { return true; } });
      [5].map(function each(n) { return n + 1; });
      (async function later() { await 0; return 2; })();`;
    const calls = nodes('call', code, { depth: 0 });
    expect(calls.map((call) => [call.name, call.arguments, call.isResumed, call.result])).toEqual([
      ['get g', [], false, '1'],
      ['has', [expect.stringMatching(/^object#\d {}$/), '"x"'], false, 'true'],
      ['each', ['5', '0', 'array#1 [5]'], false, '6'],
      ['later', [], false, expect.stringMatching(/^promise#\d { pending }$/)],
      ['later', [], true, '2'],
    ]);
    expect(nodesOf([explain(code).trace.at(-1)]).map(({ type }) => type)).toContain('call');
    expect(explain(code).trace.at(-1).type).toBe('job');
  });

  test('shows the order of awaits and timers, without waiting', () => {
    const code = `setTimeout(console.log, 1e9, 'timer');
      (async () => { await 0; console.log('await'); })(); console.log('script')`;
    expect(explain(code).output).toEqual(['script', 'await', 'timer']);
  });

  test('names the step that threw, even below what is shown', () => {
    const { trace, outcome } = explain('Object.create(null) + 1', { depth: 0 });
    expect(trace[0].thrown).toMatchObject({ clause: { name: 'OrdinaryToPrimitive' }, step: '4' });
    expect(outcome).toEqual({ type: 'threw', text: trace[0].thrown.value });
  });

  test('marks only what a caught exception passed through', () => {
    const pieces = nodes('source', 'function f() { throw 1; } try { f(); } catch { [] }');
    expect(pieces.map(({ excerpt, thrown }) => [excerpt.slice(0, 3), thrown?.value])).toEqual([
      ['try', undefined],
      ['f()', '1'],
      ['f', undefined],
      ['thr', '1'],
      ['[]', undefined],
    ]);
  });

  test('has the steps that evaluate syntax', () => {
    const steps = nodes('step', 'let a = 1; a += 2').filter(
      ({ clause }) => clause.number === '13.15.2',
    );
    expect(steps.length).toBeGreaterThan(1);
  });

  test('tells a condition that failed from one that held, and prints no note for it', () => {
    const explanation = explain('try { 1 } finally { 2 }');
    const conditions = nodesOf(explanation.trace).filter(
      ({ type, clause, label }) => type === 'step' && clause.number === '14.15.3' && label === '3',
    );
    expect(conditions).toMatchObject([{ holds: true }]);
    const overridden = explain('l: try { 1 } finally { break l }');
    const failed = nodesOf(overridden.trace).find(({ holds }) => holds === false);
    expect(failed).toMatchObject({ label: '3', isPassedOver: true, note: conditions[0].note });
    expect(build.library.formatExplanation(overridden)).toContain('(Not the case: 3.)');
    expect(build.library.formatExplanation(overridden)).not.toContain(failed.note);
  });

  test('gives statements their completions, and names their references', () => {
    const pieces = nodes('source', 'var o = {}; l: if (o.x, 1) { 7; break l; }');
    const piece = (text) => pieces.find(({ excerpt }) => excerpt.startsWith(text));
    expect(piece('if').completion).toEqual({ type: 'break', value: '7', target: 'l' });
    expect(piece('l:').completion).toEqual({ type: 'normal', value: '7' });
    const read = pieces.find(({ excerpt }) => excerpt === 'o.x');
    expect([read.reference, read.result]).toEqual(['<Reference "x" of object#1 {}>', 'undefined']);
  });

  test('puts the items of a list side by side, and shows syntax as its text and position', () => {
    const [{ children }] = explain('Math.max(7, 8, 9)', { only: 'ArgumentListEvaluation' }).trace;
    expect(children.map(({ result }) => result)).toEqual(['« 7 »', '« 7, 8 »', '« 7, 8, 9 »']);
    expect(children[0].arguments[0].value).toBe('‹7›@1:10');
  });

  test('puts a tail call after the call that it ends', () => {
    const code = '"use strict"; function f(n) { return n ? f(n - 1) : "end"; } f(2)';
    const [{ children }] = explain(code, { depth: 0 }).trace;
    const calls = children.filter(({ type }) => type === 'call');
    expect(calls.map(({ result }) => result)).toEqual(['~tail call~', '~tail call~', '"end"']);
  });

  test('has the steps of a continuation in the operation that is under way', () => {
    const found = nodes('operation', 'class A extends Object {}', { only: '15.7.14' });
    const labels = found[0].children.map(({ label }) => label);
    expect([found.length, labels.some((label) => /^\d+\.[a-z]/.test(label))]).toEqual([1, true]);
  });

  test('resumes an abstract operation that awaits', () => {
    const code = '(async () => { for await (const x of [1]) break; })()';
    const stretches = nodes('operation', code, { only: 'AsyncIteratorClose' });
    expect(stretches.map(({ isSuspended, isResumed }) => [isSuspended, isResumed])).toEqual([
      [true, undefined],
      [undefined, true],
    ]);
  });

  test('leaves out the making of the realm and of built-ins, and parsing', () => {
    const names = nodes('operation', 'Map; eval("1")', { depth: Infinity }).map(
      ({ clause }) => clause.name,
    );
    expect(names).toContain('PerformEval');
    expect(
      names.filter((name) => /Builtin(Function)?$|Realm$|Intrinsics|ParseText/.test(name)),
    ).toEqual([]);
  });

  test('grows with its depth', () => {
    const sizes = [0, 1, 2, Infinity].map(
      (depth) => nodesOf(explain('[] + {}', { depth }).trace).length,
    );
    expect(sizes).toEqual([...new Set(sizes)].sort((a, b) => a - b));
    expect(sizes[1]).toBeLessThan(24);
  });

  test.each(['7.1.1', 'ecma262:7.1.1', 'sec-toprimitive', 'ToPrimitive'])(
    'can be only of %s',
    (only) => {
      const { trace } = explain('1 * 2; [] + 1', { only });
      const operations = nodesOf(trace).filter(({ type }) => type === 'operation');
      expect(new Set(operations.map(({ clause }) => clause.number))).toEqual(
        new Set(['7.1.1', '7.1.1.1']),
      );
    },
  );
});

test('showing a value runs no code of the program’s', () => {
  const code = `let runs = 0;
    const spy = new Proxy({}, new Proxy({}, { get() { runs++; } }));
    const error = Object.defineProperty(new Error(), 'message', { get() { runs++; } });
    const named = Object.defineProperty(() => {}, 'name', { get() { runs++; } });
    const sly = { get constructor() { runs++; }, toString() { runs++; }, [Symbol.toPrimitive]() { runs++; } };
    const { proxy, revoke } = Proxy.revocable([], {}); revoke();
    const cycle = [spy, error, named, sly, proxy, Object.create(spy), new Array(2 ** 32 - 1)]; cycle.unshift(cycle);
    for (const value of cycle) Object.is(value, [value]);
    runs`;
  const { outcome, cut } = explain(code, { depth: 3, maxEntries: Infinity });
  expect([outcome, cut]).toEqual([{ type: 'completed', text: '0' }, undefined]);
});

describe('a long run', () => {
  test('is cut at the size stated, and the program goes on', () => {
    const { trace, cut, outcome } = explain('let n = 0; while (n < 999) n++; n', {
      maxEntries: 50,
    });
    expect([nodesOf(trace).length, cut, outcome.text]).toEqual([
      50,
      'The trace was cut at 50 entries',
      '999',
    ]);
  });

  test('is cut when it recurses deeply', () => {
    const explanation = explain('(function f() { f(); })()');
    expect(explanation.cut).toBe('The trace was cut at 200 levels deep');
    expect(explanation.outcome.text).toMatch(/^RangeError/);
    expect(JSON.parse(JSON.stringify(explanation))).toEqual(explanation);
  });

  test('is stopped by a limit, and spoils no later one', () => {
    const before = explain('[] + {}');
    const { outcome, output } = explain('for (;;) console.log("x".repeat(999))', {
      limits: { steps: 1e6 },
    });
    expect([outcome.type, output.at(-1)]).toEqual([
      'stopped',
      'The output was cut at 100000 characters',
    ]);
    expect(explain('[] + {}')).toEqual(before);
  });
});

test.each([
  [[1], 'The code must be a string'],
  [['1', null], 'The options must be an object'],
  [['1', { deep: 1 }], "There is no option 'deep'"],
  [['1', { depth: -1 }], "The option 'depth' must be a whole number"],
  [['1', { only: '99' }], "No algorithm is in a section '99'"],
  [['1', { timeZone: 'Mars' }], "There is no time zone 'Mars'"],
])('explain(...%j) is refused', (args, message) => {
  expect(() => build.library.explain(...args)).toThrow(message);
});

describe('gloss262 explain', () => {
  const run = (...args) => build.command.run(['explain', ...args]);

  test('takes a module with imports, and prints JSON', () => {
    build.command.write({
      'a.mjs': 'import b from "./b.mjs"; console.log(b)',
      'b.mjs': 'export default -"1"',
    });
    const { status, stdout } = run('a.mjs', '--json');
    const { format, trace, output } = JSON.parse(stdout);
    expect([status, format, output]).toEqual([0, 1, ['-1']]);
    expect(nodesOf(trace).find(({ excerpt }) => excerpt === '-"1"').filename).toMatch(/b\.mjs$/);
  });

  test.each([
    [['-e', 'null.x'], 1, /^Uncaught TypeError/m],
    [['-e', '1 +'], 1, /^Uncaught SyntaxError.*:1:4\)\n$/],
    [['-e', '/a{2,1}/'], 1, /\nEarly error: rule 3 of §22.2.1.1, https:\S+#sec-patterns-static/],
    [['-e', 'eval("/a{2,1}/")', '--json'], 1, /"earlyError":[^]*"22.2.1.1"[^]*"rule": ?3/],
    [['-e', '(async () => RegExp("a{2,1}"))()'], 1, /promise\)\nEarly error: rule 3 of/],
    [['-e', 'Promise.reject(1)'], 1, /^Uncaught 1 \(in a promise\)/m],
    [['-m', '-e', 'await new Promise(() => {})'], 1, /await never settled/],
    [['-e', 'for (;;);', '--max-steps', '999'], 124, /^Stopped/m],
    [['-e', 'new ArrayBuffer(9e6)', '--max-retained-bytes', '1000000'], 124, /retained bytes/],
    [['-e', 'for (let i = 0; i < 9; i++);', '--max-entries', '5'], 0, /cut at 5 entries/],
    [[], 2, /needs one file/],
    [['missing.js'], 2, /Cannot read missing.js/],
    [['-e', '1', '--depth', 'x'], 2, /--depth needs/],
    [['-e', '1', '--only', 'x'], 2, /No algorithm is in a section 'x'/],
    [['--help'], 0, /^Usage: gloss262 explain/],
  ])('%j exits with %d', (args, code, pattern) => {
    const { status, stdout, stderr } = run(...args);
    expect([status, stdout + stderr]).toEqual([code, expect.stringMatching(pattern)]);
  });

  test('the normal build has no probes', () => {
    const read = (name) => readFileSync(join(build.command.folder, 'dist', name), 'utf8');
    expect(read('command.js')).not.toMatch(/\bprobes\b|reachStep/);
    expect(read('explain-command.js')).toMatch(/traced-/);
  });
});
