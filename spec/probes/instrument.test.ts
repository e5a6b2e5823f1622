import ts from 'typescript';
import { expect, test } from 'vitest';
import { readAnnotations } from '../annotations/read.ts';
import { CoverageCollector, describeCoverage } from './coverage.ts';
import { instrument } from './instrument.ts';

/** Instruments a function `f`, calls it, and gives what the probes reported. */
function observe({ body, steps, kinds }, ...args) {
  const path = 'runtime/1-sample.ts';
  const text = `/** @spec 1 https://example.com/#f */\nfunction f(x: number) {\n${body}\n}`;
  const lists = { operations: [], steps: [], branches: [] };
  const algorithms = () => [{ steps: steps.split(' '), kinds }];
  const traced = instrument(readAnnotations(path, text), text, lists, algorithms);
  const events = [];
  const reached = {};
  const listener = {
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
    return events.push(lists.steps[index].label);
  };
  const decision = (index) => {
    const { headLabel, label } = lists.steps[index];
    events.push(`${headLabel ?? label}?`);
  };
  const code = ts.transpile(traced.replace(/^import .*?;/, ''), { target: 'es2022' });
  const make = new Function('$probes', '$step', '$decision', '$decide', `${code}; return f`);
  try {
    make({ listener, reached }, step, decision, step)(...args);
  } catch {
    // The probes have seen it.
  }
  return { events: events.join(', '), lists, reached: Object.keys(reached).map(Number) };
}

const eventsFor = (sample, ...values) => values.map((x) => observe(sample, x).events);

const BRANCHES = {
  steps: '1 1.a 2 2.a 3 4',
  kinds: { condition: ['1', '2', '3'] },
  body: `// 1. Positive.
    if (x > 0) {
      // 1.a. Then.
      x++;
      // 2-2.a. Negative.
    } else if (x < 0) throw 1;
    // 3. Never: it is a number.
    // 4. Result.
    if (x > 9) x = 9;
    return x;`,
};

test('a condition is taken only if it holds, and a step that never happens is never taken', () => {
  expect(eventsFor(BRANCHES, 1, 0, -1)).toEqual([
    'enter, 1?, 1, 1.a, 4, gave 2',
    'enter, 1?, 2?, 4, gave 0',
    'enter, 1?, 2?, 2-2.a, threw, gave undefined',
  ]);
});

test('a loop begins once, and reports each turn', () => {
  const body = '// 1-1.a. Count down.\nwhile (x > 0) x--;';
  expect(eventsFor({ body, steps: '1 1.a', kinds: { loop: ['1'] } }, 0, 2)).toEqual([
    'enter, 1?, gave undefined',
    'enter, 1?, 1-1.a, 1-1.a, gave undefined',
  ]);
});

test('a condition without an `if` is decided by `??=`, or by a call that throws', () => {
  const body = '// 1. Default.\nx ??= 1;\n// 2. No fractions.\nBigInt(x);';
  const kinds = { condition: ['1', '2'], inlineExit: ['2'] };
  expect(eventsFor({ body, steps: '1 2', kinds }, null, 0.5)).toEqual([
    'enter, 1?, 1, 2?, gave undefined',
    'enter, 1?, 2?, 2, threw, gave undefined',
  ]);
});

test('a label over `catch` or `finally` belongs to that block', () => {
  const body = `try {
      // 1. Convert.
      BigInt(x);
      // 2. It threw.
    } catch {
      x = 0;
      // 3. Either way.
    } finally {
      x++;
    }`;
  expect(eventsFor({ body, steps: '1 2 3' }, 1, 0.5)).toEqual([
    'enter, 1, 3, gave undefined',
    'enter, 1, 2, 3, gave undefined',
  ]);
});

test('of cases that share their statements, only the chosen one is taken', () => {
  const body = `switch (x) {
      // 1. Small.
      case 0:
      case 1:
      // 2. Two.
      case 2:
      // 3. Any other.
      default:
        return x;
    }`;
  expect(eventsFor({ body, steps: '1 2 3' }, 1, 2, 7)).toEqual([
    'enter, 1, gave 1',
    'enter, 2, gave 2',
    'enter, 3, gave 7',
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
  expect(eventsFor({ body, steps: '1 2 3 4' }, 2)).toEqual([
    'enter, 2, 3, 4, closure, 1, gave 1,2,5, gave 1,2,5',
  ]);
});

test('coverage has a guarded step only once it has run, and counts steps', () => {
  const { lists, reached } = observe(BRANCHES, 0);
  const plan = { ...lists, clauses: {} };
  const collector = new CoverageCollector(plan);
  const reaches = () =>
    collector.steps().map(({ label, reach, tests }) => [label, reach, ...tests].join(' '));
  collector.add({ path: 'zero', bytes: 9 }, reached);
  expect(reaches()).toEqual(['1 never', '1.a never', '2-2.a never', '4 partly zero']);
  collector.add({ path: 'minus', bytes: 1 }, observe(BRANCHES, -1).reached);
  expect(reaches()).toEqual(['1 never', '1.a never', '2-2.a fully minus', '4 partly zero']);
  expect(describeCoverage(collector.steps(), plan)).toMatch(/^Steps reached: 3 of 5[^]*never 1\.$/);
});
