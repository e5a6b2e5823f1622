// Each sequence below was worked out from the specification's text, and not from our output. It lists
// the steps that an operation reaches, a test counting whatever its outcome, once for each call.
// Optional steps are left out, and so are those for web browsers alone. So is a step that only asks whether a
// completion is abrupt, where the engine has a `catch` and none is. The head of a loop is listed once.
import { describe, expect, test } from 'vitest';
import { clausesByAddress, isWithin, loadIndexes } from '../../spec/clause-index.ts';
import { planProbes } from '../../spec/probes/plan.ts';
import { nodesOf, useTracedBuild } from '../../spec/probes/testing.ts';

const build = useTracedBuild();
const locations = clausesByAddress(loadIndexes());

const PROGRAMS = {
  coercion: {
    '[] + {}': {
      ApplyStringOrNumericBinaryOperator: ['1 1.a 1.b 1.c 1.c.i 1.c.ii 1.c.iii'],
      OrdinaryToPrimitive: Array(2).fill('1 2.a 3 3.a 3.b 3.b.i 3.b.ii 3.a 3.b 3.b.i 3.b.ii'),
    },
    'null >= 0': { IsLessThan: ['1 1.a 1.b 3 4 5 7 8 9 9.a'] },
    '[] == false': {
      IsLooselyEqual: [
        // `==` passes its right operand first.
        '1 2 3 4 4.a 4.b 5 6 7 8 9',
        '1 2 3 4 4.a 4.b 5 6 7 8 9 10 11',
        '1 2 3 4 4.a 4.b 5',
        '1 1.a',
      ],
    },
    '+{ [Symbol.toPrimitive]: () => null }': {
      ToNumber: ['1 2 3 4 5 6 8 10', '1 2 3 4'],
    },
    '1n + 1': { ApplyStringOrNumericBinaryOperator: ['1 1.a 1.b 1.c 1.d 1.e 3 4 5'] },
  },
  'property access': {
    '({ __proto__: { get x() { return 1; } } }).x': {
      OrdinaryGet: ['1 2 2.a 2.b 2.c', '1 2 3 5 6 7'],
    },
    '({}).x = 1': {
      OrdinarySetWithOwnDescriptor: ['1 1.a 1.b', '1 1.a 1.b 1.c 2 2.a 2.b 2.c 2.d 2.d.ii'],
    },
    'new Proxy(Object.freeze({ x: 1 }), { get: () => 2 }).x': {
      '10.5.8': ['1 2 3 5 6 7 8 9 9.a 9.a.i'],
    },
  },
  classes: {
    'class A {} class B extends A {} new B() instanceof A': {
      InstanceofOperator: ['1 2 3 3.a'],
      OrdinaryHasInstance: ['1 2 3 4 5 6 6.a 6.b 6.c 6.a 6.b 6.c'],
    },
    'class A { get #x() { return 1; } static read(a) { return a.#x; } } A.read(new A()); A.read({})':
      {
        PrivateGet: ['1 2 3 5 6 7', '1 2'],
      },
    'class A extends function (o) { return o; } { #x; } new A(new A({}))': {
      PrivateFieldAdd: ['2 3 4', '2 3'],
    },
  },
  iteration: {
    '[...[7]]': {
      GetIterator: ['1 2.a 3 4'],
      IteratorStepValue: ['1 2 3 5', '1 2 2.a'],
    },
    'const [x] = { [Symbol.iterator]: () => ({ next: () => ({}), return: () => 1 }) }': {
      IteratorClose: ['2 3 4 4.a 4.b 4.c 5 6 7'],
    },
    'const it = (function* () {})(); it.next(); it.next()': {
      GeneratorResume: ['1 2 4 5 6', '1 2'],
    },
    '[1, NaN].includes(NaN)': {
      'Array.prototype.includes': ['1 2 3 4 6 7 8 8.a 10 10.a 10.b 10.c 10.a 10.b'],
    },
  },
  promises: {
    'Promise.resolve(Promise.resolve(1))': { PromiseResolve: ['1 2 3 4', '1 1.a 1.b'] },
    'Promise.reject(1).catch(() => {})': {
      PerformPromiseThen: ['2 3 3.a 5 6.a 7 8 9 10 11.b 11.c 11.d 11.e 12 13 14'],
      NewPromiseReactionJob: ['1 2 3 3.a 3.b 4', '1.a 1.b 1.c 1.d 1.e.i 1.f 1.h 1.i'],
    },
    'new Promise((resolve) => { resolve({}); resolve(2); })': {
      CreateResolvingFunctions: [
        '1 2 3 4 5 6',
        '2.a 2.b 2.c 2.d 2.e 2.f 2.h 2.i 2.i.i 2.i.ii',
        '2.a',
      ],
    },
  },
  patterns: {
    '/a/y.test("b")': {
      RegExpExec: ['1 2 2.a 2.b 2.c'],
      RegExpBuiltinExec: [
        '1 2 3 4 5 6 7 8 9 10 11 13 13.a 13.b 13.c 13.d 13.d.i 13.d.i.1 13.d.i.2',
      ],
    },
    'const re = /a/g; re.exec = null; re.lastIndex = 9; re.test("a")': {
      RegExpExec: ['1 2 3 4'],
      RegExpBuiltinExec: ['1 2 3 4 5 6 7 8 9 10 11 13 13.a 13.a.i 13.a.i.1 13.a.ii'],
    },
  },
  Intl: {
    'new Intl.PluralRules("pl").select(5)': { ResolvePlural: ['1 2 3 4 5 6 7 8 9 10 11'] },
    'Intl.getCanonicalLocales(["PL", 1])': {
      CanonicalizeLocaleList: [
        '1 2 3 4.a 5 6 7 7.a 7.b 7.c 7.c.i 7.c.ii 7.c.iii 7.c.iv.1 7.c.v 7.c.vi 7.c.vii 7.d 7.a 7.b 7.c 7.c.i 7.c.ii',
      ],
    },
  },
};

const withoutRepeats = (labels) => labels.filter((label, at) => label !== labels[at - 1]);

/** One of our comments may stand for a run of steps. This gives the comments for a list of steps. */
function commentsFor(labels, address) {
  const { steps } = locations.get(address).clause.algorithms[0];
  const { operations, steps: probes } = planProbes();
  const comments = probes.filter(({ operation }) => operations[operation].address === address);
  const covers = (comment, label) => {
    const [first, last] = comment.split('-');
    if (last === undefined) return label === first;
    const end = steps.findLastIndex((step) => isWithin(step, last));
    return steps.slice(steps.indexOf(first), end + 1).includes(label);
  };
  const commentOf = (label) => comments.find((each) => covers(each.label, label))?.label;
  return withoutRepeats(labels.map((label) => commentOf(label) ?? `no step ${label}`));
}

/** A node's own label may leave out a guarded step, so this goes by the comment that it comes from. */
function commentsReached({ clause, children }) {
  const { optionalSteps = [] } = locations.get(clause.address).clause.algorithms[0];
  const { operations, steps } = planProbes();
  const commentAt = ({ file, line }) =>
    steps.find((step) => step.line === line && operations[step.operation].file === file).label;
  const labels = children.filter(({ type }) => type === 'step').map(({ code }) => commentAt(code));
  return withoutRepeats(labels.filter((label) => !optionalSteps.includes(label)));
}

describe.each(Object.entries(PROGRAMS))('%s', (_, programs) => {
  test.each(Object.entries(programs))('%s', (code, operations) => {
    for (const [only, calls] of Object.entries(operations)) {
      const found = nodesOf(build.library.explain(code, { only }).trace).filter(
        ({ type, clause }) => type === 'operation' && [clause.name, clause.number].includes(only),
      );
      expect(found, only).toHaveLength(calls.length);
      const expected = calls.map((call) => commentsFor(call.split(' '), found[0].clause.address));
      expect(found.map(commentsReached), only).toEqual(expected);
    }
  });
});
