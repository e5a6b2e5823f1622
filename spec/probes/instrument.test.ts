import ts from 'typescript';
import { expect, test } from 'vitest';
import { readAnnotations } from '../annotations/read.ts';
import { CoverageCollector } from './coverage.ts';
import { FIRST_BRANCH, instrument } from './instrument.ts';

/** Instruments a function `f`, calls it, and gives its result with what the probes reported. */
function observe(body, ...args) {
  const path = 'runtime/1-sample.ts';
  const text = `/** @spec 1 https://example.com/#f */\nfunction f(x: number) {\n${body}\n}`;
  const lists = { operations: [], steps: [], branches: [] };
  const traced = instrument(readAnnotations(path, text), text, lists).replace(/^import .*?;/, '');
  const events = [];
  const reached = {};
  const listener = {
    passedOver: (index) => events.push(`not ${lists.steps[index].label}`),
    operation: (index) => {
      events.push(lists.operations[index].owner === undefined ? 'enter' : 'closure');
      return {
        threw: () => events.push('threw'),
        returned: (value) => events.push(`gave ${value}`),
      };
    },
  };
  const step = (index) => {
    reached[index] = 1;
    events.push(lists.steps[index].label);
  };
  const f = new Function(
    '$probes',
    '$step',
    `${ts.transpile(traced, { target: 'es2022' })}; return f`,
  )({ listener, reached }, step);
  try {
    f(...args);
  } catch {
    // The probes have seen it.
  }
  return { events: events.join(', '), lists, reached: Object.keys(reached).map(Number) };
}

const BRANCHES = `// 1. Test.
  if (x > 0) {
    // 1.a. Then.
    x++;
    // 2. Otherwise.
  } else if (x < 0) throw 1;
  // 3. Result.
  return x;`;

test.each([
  [1, 'enter, 1, 1.a, 3, gave 2'],
  [0, 'enter, 1, 2, 3, gave 0'],
  [-1, 'enter, 1, 2, threw, gave undefined'],
])('a comment before `else` belongs to what follows it: %d', (x, events) => {
  expect(observe(BRANCHES, x).events).toBe(events);
});

test('a test that leads to nothing says so', () => {
  const body = '// 1. Test.\nif (x || x === null) return 1;\n// 2. Result.\nreturn 2;';
  expect([1, 0].map((x) => observe(body, x).events)).toEqual([
    'enter, 1, gave 1',
    'enter, 1, not 1, 2, gave 2',
  ]);
});

test('comments within expressions and closures get probes, in order', () => {
  const body = `const later = (y) => {
      // 1. In a closure.
      return y;
    };
    return later(Object.values({
      // 2. A property.
      a: 1,
      // 3. Shorthand.
      x,
    }).concat(
      // 4. An argument.
      5,
    ));`;
  expect(observe(body, 2).events).toBe('enter, 2, 3, 4, closure, 1, gave 1,2,5, gave 1,2,5');
});

test('a step whose branch no test takes is only partly reached', () => {
  const { lists, reached } = observe(BRANCHES, 0);
  expect(reached).not.toContain(FIRST_BRANCH);
  const collector = new CoverageCollector({ ...lists, clauses: {} });
  const reaches = () =>
    collector.steps().map(({ label, reach, tests }) => [label, reach, ...tests].join(' '));
  collector.add({ path: 'zero', bytes: 9 }, reached);
  expect(reaches()).toEqual(['1 fully zero', '1.a never', '2 partly zero', '3 fully zero']);
  collector.add({ path: 'short', bytes: 1 }, observe(BRANCHES, -1).reached);
  expect(reaches()).toEqual([
    '1 fully short zero',
    '1.a never',
    '2 fully short zero',
    '3 fully zero',
  ]);
});
