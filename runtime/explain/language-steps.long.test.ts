// Each sequence below was worked out from the specification's text, and not from our output. It lists
// the steps that an algorithm takes, once for each time that it runs. `!3` is a condition that fails
// or a loop that takes no turn, `…` is a suspension, and `>3` is the step that is then resumed.
// Optional steps are left out, and so are those that the host or the parser takes.
import { describe, expect, test } from 'vitest';
import { clausesByAddress, loadIndexes } from '../../spec/clause-index.ts';
import { stepsUnder } from '../../spec/probes/decisions.ts';
import { planProbes } from '../../spec/probes/plan.ts';
import { nodesOf, useTracedBuild } from '../../spec/probes/testing.ts';

const build = useTracedBuild();
const locations = clausesByAddress(loadIndexes());

const FRESH_SCOPE = '1 1.a 1.b 1.d 1.e 1.e.i 1.e.ii 1.e.iii 1.f';
const TURN = '3.a 3.a.i 3.a.ii !3.a.iii 3.b !3.c 3.d 3.e 3.f 3.f.i 3.f.ii';
const LAST_TEST = '3.a 3.a.i 3.a.ii 3.a.iii';

/** For each program: what it gives, and the steps of some clauses, by their numbers. */
const PROGRAMS = {
  scopes: {
    'const fs = []; for (let i = 0; i < 2; i++) fs.push(() => i); fs[0]() + "," + fs[1]()': [
      '"0,1"',
      {
        '14.7.4.3': [`1 2 3 ${TURN} ${TURN} ${LAST_TEST}`],
        '14.7.4.4': Array(3).fill(FRESH_SCOPE),
      },
    ],
    'const fs = []; for (var i = 0; i < 2; i++) fs.push(() => i); fs[0]() + "," + fs[1]()': [
      '"2,2"',
      { '14.7.4.4': Array(3).fill('!1') },
    ],
    '{ let a = 1; a; b; let b; }': [/^ReferenceError/, { '9.1.1.1.6': ['!2 3', '2'] }],
    'function f() {} (() => {})(); f(); f.call(1); (function () { "use strict"; })()': [
      'undefined',
      {
        '10.2.1.2': [
          '1 2',
          '1 !2 3 4 !5 6.a 6.a.i 6.a.iii 9',
          '1 !2 3 4 !5 !6.a 6.b.i 9',
          '1 !2 3 4 5 5.a 9',
        ],
      },
    ],
  },
  'completion values': {
    '(() => { try { return 1; } finally { return 2; } })() + (() => { try { return 10; } finally { 20; } })()':
      ['12', { '14.15.3': ['1 2 !3 4', '1 2 3 4'] }],
    'try { throw 1; } catch { 2; } finally { 3; }': ['2', { '14.15.3': ['1 2 4 5 6'] }],
    '1; if (0) 2; else 3; if (0) 4;': ['undefined', { '14.6.2': ['1 2 !3 4.a 5', '1 2 3'] }],
    'switch (1) { case 0: 5; case 1: 6; case 2: break; case 3: 7; }': [
      '6',
      {
        '14.12.2': [
          '1 2 3 4 4.a 4.a.i !4.b 4.a 4.a.i 4.b 4.b.i 4.b.ii !4.b.iii !4.a 4.b 4.b.i !4.b.ii 4.b.iii',
        ],
      },
    ],
  },
  labels: {
    'a: do { do { continue a; } while (1); } while (0)': [
      'undefined',
      { '14.7.1.1': ['!1 !2 !3 !4 5', '!1 !2 !3 4'] },
    ],
    'a: while (1) { 7; break a; }': [
      '7',
      {
        '14.13.4': ['1 2 3 4 4.a 5', '1 2 !2.a 3'],
        '14.7.3.2': ['1 2 2.a 2.b !2.c 2.d 2.e'],
      },
    ],
  },
  destructuring: {
    'const { a = 1, b = 2, c = () => {} } = { a: null }; `${a} ${b} ${c.name}`': [
      '"null 2 c"',
      {
        '14.3.3.3': ['1 2 3 !4 !5 6', '1 2 3 4 !4.a 4.b.i 4.b.ii !5 6', '1 2 3 4 4.a 4.a.i !5 6'],
      },
    ],
    'var { p: [q] = [4] } = {}, { r } = { r: 5 }; q + r': [
      '9',
      { '14.3.3.3': ['1 2 2.a 2.b 3', '1 2 3 !4 5'] },
    ],
  },
  classes: {
    'class A { constructor() { return 1; } } class B extends A { constructor() { super(); return 1; } } new B()':
      [
        /^TypeError/,
        { '10.2.2': ['1 2 !3 4 !6 7 8 9 !12 !13 14', '1 2 3 3.a 4 6 6.a 6.b !6.c 7 8 9 !12 13'] },
      ],
    'class A { a = 1; #b; } new A().a': [
      '1',
      { '7.3.32': ['1 2 3 3.a !5 6.b', '1 2 !3 4.a 5 5.a'] },
    ],
  },
  generators: {
    'function* g() { try { yield 1; } finally { 2; } } const it = g(); it.next(); it.return(3).value':
      ['3', { '15.5.5': ['1 2 3 …', '>3'], '14.15.3': ['1 …', '>1 2 3 4'] }],
    'function* g() { yield* [1]; } [...g()].length': [
      '1',
      {
        '15.5.5': [
          '1 3 4 5 6 7 8 8.a 8.a.i !8.a.ii !8.a.iii 8.a.iv !8.a.v !8.a.vi 8.a.vii …',
          '>8.a.vii 8.a 8.a.i !8.a.ii !8.a.iii 8.a.iv 8.a.v 8.a.v.1',
        ],
      },
    ],
  },
  async: {
    '(async () => { try { await Promise.reject(1); } catch (e) { return e + 1; } })()': [
      'Promise { 2 }',
      { '14.15.3': ['1 …', '>1 2 4'], '15.8.5': ['1 2 3 …', '>3'] },
    ],
    // The long body is run from the driver's own stack, which is no suspension.
    [`(async () => { if (1) { await 0; /* ${'long '.repeat(50)} */ } else; })()`]: [
      'Promise { undefined }',
      { '14.6.2': ['1 2 3 3.a …', '>3.a 5'] },
    ],
  },
  eval: {
    'eval(1); { const c = 1; eval("c = 2"); }': [/^TypeError/, { '9.1.1.1.5': ['!1 2 !3 !4 5.b'] }],
    '(function () { eval("var v = 1"); return eval("v; if (v) 2;"); })()': [
      '2',
      { '14.6.2': ['1 2 !3 4 5'] },
    ],
  },
};

/** The steps that one node stands for, each by itself. */
function spell({ label, clause, code, isPassedOver, isResumed }) {
  const { operations, steps } = planProbes();
  const probe = steps.find(
    ({ line, operation }) => line === code.line && operations[operation].file === code.file,
  );
  const { algorithms } = locations.get(clause.address).clause;
  const [first, lastLabel] = label.split('-');
  const algorithm = algorithms[operations[probe.operation].algorithm - 1];
  const labels = stepsUnder({ label: first, lastLabel }, algorithm);
  if (isResumed) return [`>${labels.at(-1)}`];
  return isPassedOver ? labels.map((each) => `!${each}`) : labels;
}

function stepsTaken({ children, isSuspended }) {
  const steps = children.filter(({ type, performer }) => type === 'step' && !performer);
  return [...steps.flatMap(spell), ...(isSuspended ? ['…'] : [])].join(' ');
}

describe.each(Object.entries(PROGRAMS))('%s', (_, programs) => {
  test.each(Object.entries(programs))('%s', (code, [result, clauses]) => {
    for (const [only, runs] of Object.entries(clauses)) {
      const { trace, outcome } = build.library.explain(code, { only });
      const found = nodesOf(trace).filter(
        ({ type, clause }) => type !== 'step' && clause?.number === only,
      );
      expect(found.map(stepsTaken), only).toEqual(runs);
      expect(outcome.text).toEqual(
        result instanceof RegExp ? expect.stringMatching(result) : result,
      );
    }
  });
});

test('the dead zone’s exception names the step that throws it', () => {
  const [read] = nodesOf(build.library.explain('{ b + 1; let b; }', { depth: 1 }).trace);
  expect(read.thrown).toMatchObject({ clause: { number: '9.1.1.1.6' }, step: '2' });
});

test('each turn of a `let` loop starts with an empty scope, and copies the last turn’s value into it', () => {
  const { trace } = build.library.explain('for (let i = 0; i < 2; i++);', { depth: 1 });
  const copies = nodesOf(trace)
    .filter(({ type, clause }) => type === 'operation' && clause.number === '14.7.4.4')
    .map((node) => nodesOf([node]).find(({ clause }) => clause.name === 'InitializeBinding'));
  expect(copies.map((node) => node.arguments.map(({ value }) => value))).toEqual(
    ['0', '0', '1'].map((value, turn) => [`env#${turn + 2} { i: ~uninitialized~ }`, '"i"', value]),
  );
});
