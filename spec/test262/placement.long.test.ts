import { expect, test } from 'vitest';
import { loadIndexes } from '../clause-index.ts';
import { findSource } from '../sources/locate.ts';
import { test262 } from '../sources/manifest.ts';
import { loadConformance } from './conformance.ts';
import { LISTED_FOLDERS } from './folder-list.ts';
import { placeTests } from './placement.ts';
import { findSections } from './section-names.ts';
import { formatSectionTable, tallySections, testsWithin } from './sections.ts';

const indexes = loadIndexes();

function makeTest(path, { group = 'core', ...metadata } = {}) {
  return { path, group, metadata: { flags: [], includes: [], features: [], ...metadata } };
}

function placed(subject, ...siblings) {
  const placement = placeTests([subject, ...siblings], indexes).get(subject.path);
  return placement && `${placement.text}#${placement.clauseId} ${placement.rule}`;
}

test.each([
  ['built-ins/Array/prototype/at', 'sec-array.prototype.at', 'sec-array.prototype.at esid'],
  ['built-ins/Promise/withResolvers', 'sec-promise.withresolvers', 'withResolvers letter-case'],
  ['built-ins/Iterator/prototype/map', 'sec-iteratorprototype.map', 'prototype.map respelled'],
  ['language/statements/for', 'sec-for-statement-runtime-semantics-labelledevaluation', ' old-id'],
  ['language/expressions/class', 'prod-FieldDefinition', 'sec-class-definitions production'],
  ['built-ins/Map/prototype/size', 'pending', 'sec-get-map.prototype.size title'],
  ['built-ins/Map/Symbol.species', undefined, 'sec-get-map-%symbol.species% title'],
  ['built-ins/Map', undefined, 'sec-map-objects title'],
  ['built-ins/TypedArray/prototype/at/BigInt', undefined, '%typedarray%.prototype.at title'],
  ['annexB/built-ins/escape', undefined, 'sec-escape-string title'],
  ['language/statements/while', undefined, 'sec-while-statement title'],
  ['language/statements/for-in', undefined, 'sec-for-in-and-for-of-statements title'],
  ['language/statements/variable', undefined, 'sec-variable-statement title'],
  ['language/expressions/function', undefined, 'sec-function-definitions title'],
  ['language/expressions/logical-and', undefined, 'sec-binary-logical-operators title'],
  ['language/global-code', undefined, 'sec-scripts listed'],
  ['built-ins/Math/abs', 'sec-ecmascript-standard-built-in-objects', 'sec-math.abs corrected'],
  ['built-ins/Math/abs', 'sec-math-object', 'sec-math.abs corrected'],
  ['built-ins/Math/abs', 'sec-math.acos', 'sec-math.abs corrected'],
  ['language/arguments-object', 'sec-class-definitions', 'exotic-objects corrected'],
  ['built-ins/Object/seal', 'sec-setintegritylevel', 'sec-setintegritylevel esid'],
  ['language/expressions/coalesce', 'sec-conditional-operator', 'logical-operators corrected'],
  [
    'language/expressions/assignment/dstr',
    'sec-variable-statement-runtime-semantics-evaluation',
    'sec-destructuring-assignment corrected',
  ],
])('%s with the esid %s goes to %s', (folder, esid, ending) => {
  expect(placed(makeTest(`${folder}/a.js`, { esid })).slice(-ending.length)).toBe(ending);
});

test('a test that must not parse is not placed in runtime semantics', () => {
  const esid = 'sec-class-definitions-runtime-semantics-evaluation';
  const negative = { phase: 'parse', type: 'SyntaxError' };
  expect(placed(makeTest('language/expressions/class/a.js', { esid, negative }))).toBe(
    'ecma262#sec-class-definitions corrected',
  );
});

test('a test follows its siblings, but not those that cut across constructs', () => {
  const inFolder = (name, esid) => makeTest(`language/expressions/division/${name}.js`, { esid });
  const siblings = [
    inFolder('b', 'sec-multiplicative-operators-runtime-semantics-evaluation'),
    inFolder('tco', 'sec-static-semantics-hascallintailposition'),
  ];
  expect(placed(inFolder('a'), ...siblings)).toBe('ecma262#sec-multiplicative-operators siblings');
});

test('an id or title of several texts is looked up by what the test is for', () => {
  const format = (...features) =>
    placed(makeTest('intl402/DateTimeFormat/a.js', { esid: 'sec-createdatetimeformat', features }));
  expect(format()).toBe('ecma402#sec-createdatetimeformat esid');
  expect(format('Temporal')).toBe('temporal#sec-createdatetimeformat esid');
  expect(format('Temporal', 'Intl.Era-monthcode')).toMatch(/^intl-era-monthcode#/);

  const method = 'Temporal/Instant/prototype/toLocaleString/a.js';
  const features = ['Temporal'];
  expect(placed(makeTest(`built-ins/${method}`, { features }))).toMatch(/^temporal#sec-/);
  expect(placed(makeTest(`intl402/${method}`, { features }))).toMatch(/^temporal#sup-/);
});

test('a proposal goes with what it extends, and what extends nothing stays unplaced', () => {
  const group = 'proposals';
  expect(placed(makeTest('built-ins/Promise/someday/a.js', { group }))).toBe(
    'ecma262#sec-promise-objects extends',
  );
  expect(placed(makeTest('built-ins/Someday/prototype/a.js', { group }))).toBeUndefined();
  expect(placed(makeTest('harness/a.js'))).toBeUndefined();
  expect(placed(makeTest('staging/a.js', { esid: 'sec-math.abs' }))).toBeUndefined();
});

test('every listed folder names a clause', () => {
  const ids = new Set(indexes[0].clauses.map(({ id }) => id));
  expect(Object.values(LISTED_FOLDERS).filter((id) => !ids.has(id))).toEqual([]);
});

test('sections are counted, named and tabulated', () => {
  const tests = [
    'built-ins/Math/abs/a.js',
    'built-ins/Math/abs/b.js',
    'built-ins/Math/PI.js',
    'harness/c.js',
    'staging/d.js',
  ].map((path) => makeTest(path));
  const failures = new Map([[tests[0].path, 'no']]);
  const tally = tallySections(tests, placeTests(tests, indexes), failures, indexes);
  const table = (options) => formatSectionTable(tally, options).map((row) => row.split(/\b  +/));
  expect(table()).toEqual([
    ['ecma262', '2 of 3 (66.66%)'],
    ['  21 Numbers and Dates', '2 of 3 (66.66%)'],
    ['unplaced', '1 of 1 (100.00%)'],
    ['all', '3 of 4 (75.00%)'],
  ]);
  expect(table({ roots: findSections('21.3.2', tally) })).toEqual([
    ['21.3.2 Function Properties of the Math Object', '1 of 2 (50.00%)'],
    ['  21.3.2.1 Math.abs', '1 of 2 (50.00%)'],
  ]);

  const title = (name) => findSections(name, tally)[0].clause.title;
  expect(title('sec-math-object')).toBe('The Math Object');
  expect(title('ecma402:11')).toBe('DateTimeFormat Objects');
  expect(title('sec-temporal-objects')).toBe('The Temporal Object');
  expect(() => title('99.1')).toThrow('names no clause');
  expect(() => title('ecma402:sec-math-object')).toThrow('names no clause');
  expect(() => title('ecma404:1')).toThrow('is not one of ecma262, ecma402');
});

test.skipIf(!findSource(test262))(
  '99% of the suite is placed, and the sections add up to the recorded totals',
  () => {
    const { tests, tally, results } = loadConformance();
    const chapters = tally.texts.flatMap((text) => text.chapters);
    const totals = [...chapters.map(({ total }) => total), tally.unplacedTotal];
    const sum = (key) => totals.reduce((all, total) => all + total[key], 0);
    expect({ passed: sum('passed'), total: sum('total') }).toEqual(results.totals.all);
    expect(new Set([...chapters.flatMap(testsWithin), ...tally.unplaced]).size).toBe(tests.length);
    expect(tally.unplaced.length).toBeLessThan(tests.length / 100);
  },
  120_000,
);
