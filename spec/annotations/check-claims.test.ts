import { describe, expect, test } from 'vitest';
import { algorithm, problemsIn, sampleFunction as fn, sampleText } from './testing.ts';

const brew = algorithm('1 Fill.\n2 If cold, heat.\n3 Pour.');
const alike = algorithm('1 Rinse.\n2 If wet, dry.\n3 Stack.');
const straight = algorithm('1 Fill.\n2 Heat.\n3 Pour.');
const texts = [sampleText('tea', brew, alike, straight, undefined), sampleText('coffee', straight)];
const problems = (...sources) => problemsIn(texts, sources);
const containing = (...parts) => parts.map((part) => expect.stringContaining(part));

const begin = (labels) => fn('begin', 'tea:1.1', labels);
const goOn = (labels) => fn('goOn', 'tea:1.1 @continues', labels);

describe('@continues', () => {
  test('pools labels within a file and across files, however they interleave', () => {
    expect(problems(begin('1') + goOn('2 3'))).toEqual([]);
    expect(problems(goOn('2'), begin('1 3'))).toEqual([]);
    expect(problems(begin('1'), goOn('2'), goOn('3'))).toEqual([]);
  });

  test('tells of a gap once, at the beginning', () => {
    expect(problems(begin('1'), goOn('3'))).toEqual([
      'begin has no label for step 2 of 1.1, nor has goOn (1-b.ts:6).',
    ]);
  });

  test('tells both functions of a step that both label', () => {
    expect(problems(begin('1 2'), goOn('2 3'))).toEqual(
      containing('Step 2 is also covered by 2 in goOn (1-b.ts:7)', 'in begin (1-a.ts:8)'),
    );
  });

  test.each([
    ['Step 2 is out of order after 3', [begin('1'), goOn('3 2')]],
    ['no function begins 1.1', [goOn('1 2 3')]],
    ['no function begins 1.1', [fn('emit', 'tea:1.1 @compiled'), goOn('1 2 3')]],
    ['has @continues but no labels', [begin('1 2 3'), goOn('')]],
    ['a @compiled function has no labels to share', [fn('f', 'tea:1.1 @compiled @continues')]],
    ['the clause has no steps', [fn('f', 'tea:1.4 @continues')]],
    ['comes before', [begin('1') + fn('f', 'tea:1.4') + goOn('2 3')]],
    ['begin has no label for step 3', [begin('1 2'), fn('emit', 'tea:1.1 @compiled', '3')]],
  ])('reports: %s', (message, sources) => {
    expect(problems(...sources)).toEqual(containing(message));
  });

  test('two functions may not both begin an algorithm', () => {
    const sources = [begin('1 2 3'), fn('again', 'tea:1.1', '1 2 3')];
    expect(problems(...sources)).toEqual(containing('both begin 1.1', 'both begin 1.1'));
  });

  test('one function may go on with two algorithms of the same outline', () => {
    const shared = fn('shared', 'tea:1.1 tea:1.2 @continues', '2 3');
    expect(problems(begin('1'), fn('other', 'tea:1.2', '1'), shared)).toEqual([]);
  });

  test('a continuation counts only for the algorithms that it names', () => {
    expect(problems(fn('both', 'tea:1.1 tea:1.2', '1'), goOn('2 3'))).toEqual([
      'both has no label for steps 2, 3 of 1.2.',
    ]);
  });
});

describe('further @spec lines', () => {
  test.each([
    ['the same outline', 'tea:1.1 tea:1.2'],
    ['prose', 'tea:1.1 tea:1.4'],
    ['another text', 'tea:1.1 coffee:1.1'],
    ['anything, in a compiled function', 'tea:1.1 tea:1.3 @compiled'],
  ])('may name %s', (_, tags) => {
    expect(problems(fn('f', tags, '1 2 3'))).toEqual([]);
  });

  test('may not name an algorithm whose steps have the same labels but decide otherwise', () => {
    const source = fn('f', 'tea:1.1 tea:1.3', '1 2 3');
    expect(problems(source)).toEqual(containing('1.3 has another outline than 1.1'));
  });

  test('may not hide an algorithm behind prose', () => {
    expect(problems(fn('f', 'tea:1.4 tea:1.1'))).toEqual(containing('Put 1.1 first'));
  });

  test('do not repeat the first line’s problems', () => {
    expect(problems(fn('f', 'tea:1.1 tea:1.2', '1 2'))).toEqual(containing('step 3 of 1.1'));
  });
});
