// Steps that no test of test262 reaches, each with a program that does. The coverage record says the first, and a trace the second.
import { describe, expect, test } from 'vitest';
import { recordedCoverageFile } from '../test262/results.ts';
import { readCoverage } from './coverage.ts';
import { planProbes } from './plan.ts';
import { nodesOf, useTracedBuild } from './testing.ts';

const build = useTracedBuild();

/** The function, the step's label, a program, and how the program ends. */
const PROGRAMS = [
  ['BigInt_remainder', '2', '0n % 5n', '0n'],
  ['GetIteratorFlattenable', '5', 'Iterator.from({ [Symbol.iterator]: () => 1 })', /^TypeError/],
  [
    'SetMutableBinding',
    '1.d',
    '(function () { eval("var x"); x = (delete x, 2); return x; })()',
    '2',
  ],
  ['proxy_delete', '14', 'delete new Proxy({ a: 1 }, { deleteProperty: () => true }).a', 'true'],
  [
    'InstanceofOperator',
    '5',
    'function F() {} Object.setPrototypeOf(F, null); new F() instanceof F',
    'true',
  ],
  ['global_parseInt', '15.a', 'parseInt("-0")', '-0'],
  ['Number_prototype_toFixed', '9.a', '(-1.5).toFixed(1)', '"-1.5"'],
  ['Math_cbrt', '3', 'Math.cbrt(8)', '2'],
  ['Math_exp', '5', 'Math.exp(1).toFixed(3)', '"2.718"'],
  ['Math_log', '6', 'Math.log(2).toFixed(3)', '"0.693"'],
  ['Math_cos', '4', 'Math.cos(Math.PI)', '-1'],
  ['Math_atan', '3', 'Math.atan(Infinity) === Math.PI / 2', 'true'],
  ['Math_atan2', '4.a', 'Math.atan2(Infinity, Infinity) === Math.PI / 4', 'true'],
  ['Date_prototype_setUTCFullYear', '6', 'new Date(0).setUTCFullYear(1970, 1, 2) / 864e5', '32'],
  ['CompareArrayElements', '4.b', '[2, 1].sort(() => NaN).join()', '"2,1"'],
  ['ArrayIteratorPrototype_next', '2', '[].values().next.call(1)', /^TypeError/],
  ['TypedArray_prototype_fill', '7', 'new Uint8Array(2).fill(1, -Infinity).join()', '"1,1"'],
  ['GetSetRecord', '7', 'new Set().union({ size: -1, has() {}, keys() {} })', /^RangeError/],
  [
    'ArrayBuffer_prototype_resize',
    '3',
    'ArrayBuffer.prototype.resize.call(new SharedArrayBuffer(0, { maxByteLength: 1 }), 0)',
    /^TypeError/,
  ],
  [
    'ArrayBuffer_prototype_slice',
    '23',
    'const b = new ArrayBuffer(2); b.slice({ valueOf: () => (b.transfer(), 0) })',
    /^TypeError/,
  ],
  ['IteratorBindingInitialization_AfterHoles', '2', 'const [, b] = [1, 2]; b', '2'],
  ['IteratorBindingInitialization_ListAndHoles', '2', 'const [a, , ] = [1, 2]; a', '1'],
  [
    'instantiateBodyDeclarations',
    '30.e.i.4.a',
    '(function (a, b = 1) { var a; return a; })(3)',
    '3',
  ],
  [
    'arguments_set',
    '1-1.a',
    '(function (a) { Object.create(arguments)[0] = 2; return a; })(1)',
    '1',
  ],
  ['ArrayAccumulation_FirstSpread', '1-1.a', '[, ...[1]].length', '2'],
  ['ArrayAccumulation_LaterSpread', '2-2.a', '[0, , ...[1]].length', '3'],
  ['Evaluation_PrefixDecrement', '2', 'function f() {} --f()', /^ReferenceError/],
  ['Evaluation_Debugger', '2', '1; debugger;', '1'],
  [
    'fileElement',
    '26.e.iv.3.a',
    'class A { set #x(v) {} get #x() { return 1; } static f = (a) => a.#x; } A.f(new A())',
    '1',
  ],
  ['EvaluateAsyncConciseBody', '3-3.a', '(async (a = b) => a)().catch(() => {}); 1', '1'],
  [
    'ForInOfLoopEvaluation_InitializedVarIn',
    '3-3.a',
    'for (var f = () => {} in {}); f.name',
    '"f"',
  ],
  ['CompileToCharSet_Backspace', '1', '/[\\b]/v.test("\\b")', 'true'],
  ['CompileClassSetString_Empty', '1', '/^[\\q{}]$/v.test("")', 'true'],
  ['MaybeSimpleCaseFolding', '4', '/[a]/iv.test("A")', 'true'],
];

describe('a step that test262 does not reach', () => {
  let steps;
  test.each(PROGRAMS)('%s %s is taken by %s', (name, label, code, ending) => {
    steps ??= readCoverage(recordedCoverageFile, planProbes());
    const unreached = steps.filter(
      (step) => step.functionName === name && step.label === label && step.reach === 'never',
    );
    const { trace, outcome } = build.library.explain(code, { depth: Infinity });
    const taken = nodesOf(trace).filter((node) => node.type === 'step' && !node.isPassedOver);
    const places = taken.map(({ code }) => `${code.file}:${code.line}`);
    expect(unreached.filter(({ file, line }) => places.includes(`${file}:${line}`))).toHaveLength(
      1,
    );
    expect(outcome.text).toEqual(ending instanceof RegExp ? expect.stringMatching(ending) : ending);
  });
});
