import { describe, expect, test } from 'vitest';
import { algorithm, problemsIn, sampleFunction, sampleText } from './testing.ts';

function problems(steps, labels, { tags = 'tea:1.1', body } = {}) {
  const text = sampleText('tea', algorithm(steps.replaceAll(' | ', '\n')));
  return problemsIn([text], [sampleFunction('f', tags, labels, body)]);
}

const GUARD = '1 If cold, then | 1.a Heat.';
const FIVE = '1 Fill. | 2 Heat. | 3 Wait. | 4 Pour. | 5 Return tea.';
const BREW = '1 Let tea be Completion(Brew()).';
const CLOSURE = '1 Let pour be a closure that does this when called: | 1.a Tilt. | 1.b Return tea.';

describe('what a label may cover', () => {
  test.each([
    ['a condition and the step that it guards', GUARD, '1-1.a'],
    ['the same, written as a range of one', GUARD, '1-1'],
    ['a condition and its early return', '1 If cold, then | 1.a Return ice.', '1-1.a'],
    [
      'optional steps beside the guarded one',
      '1 If cold, then | 1.a NOTE: Brr. | 1.b Heat. | 1.c Assert: warm.',
      '1-1.c',
    ],
    ['an Else if and its step', `${GUARD} | 2 Else if hot, then | 2.a Wait.`, '1-1.a 2-2.a'],
    ['a bare Else and a run in it', `${GUARD} | 2 Else, | 2.a Wait. | 2.b Pour.`, '1-1.a 2-2.b'],
    ['four steps, the last return among them', FIVE, '1 2-5'],
    [
      'four steps and optional ones',
      '1 Fill. | 2 Assert: full. | 3 Heat. | 4 Wait. | 5 Pour. | 6 Return unused.',
      '1-6',
    ],
    ['a closure’s last return in a run', CLOSURE, '1 1.a-1.b'],
    ['a completion and its shorthand', `${BREW} | 2 IfAbruptSpill(tea, pot).`, '1-2'],
    [
      'a completion, its check and one step',
      `${BREW} | 2 If tea is an abrupt completion, then | 2.a Return ice.`,
      '1-2.a',
    ],
    ...['Host', 'Tables', 'Parser', 'Never'].map((who) => [
      `anything, after ${who}:`,
      `${GUARD} | 2 Repeat, | 2.a Stir.`,
      `1-2:${who}`,
    ]),
  ])('accepts %s', (_, steps, labels) => {
    expect(problems(steps, labels)).toEqual([]);
  });

  test.each([
    ['step 2 is a condition', '1 Fill. | 2 If cold, heat.', '1-2', '1, 2'],
    ['step 1 is a condition', '1 If cold, heat. | 2 If hot, wait.', '1-2', '1, 2'],
    ['step 1 is a condition', '1 If cold, heat. | 2 Else, wait.', '1-2', '1, 2'],
    ['step 1 is a condition', `${GUARD} | 2 Else, | 2.a Wait.`, '1-2', '1-1.a, 2.a'],
    ['step 1 is a condition', `${GUARD} | 1.b Wait.`, '1-1.b', '1, 1.a-1.b'],
    ['step 1 is a condition', `${GUARD} | 1.b Wait.`, '1-1.a 1.b', '1, 1.a'],
    ['step 1 is a condition', '1 If cold, then | 1.a If empty, fill.', '1-1.a', '1, 1.a'],
    ['step 1 is a condition', '1 If cold, then | 1.a For each cup, warm it.', '1-1.a', '1, 1.a'],
    ['step 1 is a loop', '1 Repeat, | 1.a Stir.', '1-1.a', '1, 1.a'],
    ['step 1.b returns or throws early', `${GUARD} | 1.b Return tea.`, '1 1.a-1.b', '1.a, 1.b'],
    [
      'step 1 may return or throw',
      '1 Take a cup. If there is none, return ice. | 2 Pour.',
      '1-2',
      '1, 2',
    ],
    ['it covers 5 steps, and a run may have 4', FIVE, '1-5', '1-4, 5'],
    ['steps 1.a and 2 do not always happen together', `${GUARD} | 2 Pour.`, '1 1.a-2', '1.a, 2'],
    ['steps 1 and 1.a do not always happen together', CLOSURE, '1-1', '1, 1.a-1.b'],
    ['step 2 is a condition', `${BREW} | 2 IfAbruptSpill(milk, pot).`, '1-2', '1, 2'],
    ['step 2 is a condition', `${BREW} | 2 IfAbruptSpill(tea, pot). | 3 Pour.`, '1-3', '1-2, 3'],
    [
      'step 3 is a condition',
      '1 Fill. | 2 Let tea be Completion(Brew()). | 3 IfAbruptSpill(tea, pot).',
      '1-3',
      '1-2, 3',
    ],
  ])('reports that %s in: %s', (reason, steps, labels, advised) => {
    const range = labels.split(' ').find((label) => label.includes('-'));
    expect(problems(steps, labels)).toEqual([
      `Split ${range}: ${reason}. Write these labels or finer ones, each above its own code: ${advised}.`,
    ]);
    expect(problems(steps, labels.replace(range, advised.replaceAll(',', '')))).toEqual([]);
  });

  test('the rules spare compiled functions', () => {
    expect(problems(FIVE, '1-5', { tags: 'tea:1.1 @compiled' })).toEqual([]);
  });

  test('a performer needs words after it', () => {
    expect(problems('1 Fill.', '', { body: '// 1. Never:' })).toEqual([
      'After "Never:", say what becomes of step 1, and why.',
    ]);
  });
});

describe('what must stand under a label', () => {
  const TWO = '1 Fill. | 2 Pour.';
  const BRANCHES = `${GUARD} | 1.b Wait. | 2 Else, wait.`;
  const faults = (steps, code) => {
    const body = code.replace(
      / ?<([\w.]+)(:?\w*)> ?/g,
      (_, label, who) => `\n// ${label}. ${who && 'Host: '}Words.\n`,
    );
    return problems(steps, '', { body });
  };

  test.each([
    ['a statement', TWO, '<1> fill(); <2> return;'],
    ['an argument', TWO, 'serve( <1> fill(), <2> pour() );'],
    [
      'an else, for an Else step',
      BRANCHES,
      '<1> if (cold) { <1.a> heat(); <1.b> wait(); <2> } else { wait(); }',
    ],
    ['a catch', TWO, 'try { <1> fill(); <2> } catch { pour(); }'],
    ['the test of a do loop', TWO, 'do { <1> fill(); <2> } while (pour());'],
    ['nothing, after a performer', TWO, '<1:Host> <2:Host>'],
  ])('accepts %s', (_, steps, code) => {
    expect(faults(steps, code)).toEqual([]);
  });

  test.each([
    ['another label', '1', TWO, '<1> <2> pour();'],
    ['the function’s end', '2', TWO, '<1> fill(); <2>'],
    ['a comment', '1', TWO, '<1> /* fill(); */ <2> pour();'],
    ['an empty block', '1', TWO, '<1> {\n}; <2> pour();'],
    ['a closing bracket', '2', TWO, 'if (x) { <1> fill(); <2> }\nwhile (more()) rest();'],
    ['a fast path', '1', TWO, '<1> // Fast path: safe.\nquick(); <2> pour();'],
    [
      'an empty branch',
      '1.a',
      `${GUARD} | 2 Else, wait.`,
      '<1> if (cold) { <1.a> } else { wait(); <2> wait(); }',
    ],
    [
      'another step’s else',
      '1.b',
      BRANCHES,
      '<1> if (cold) { <1.a> heat(); <1.b> } else { <2> wait(); }',
    ],
  ])('reports %s', (_, label, steps, code) => {
    expect(faults(steps, code)).toEqual([
      expect.stringContaining(`Step ${label} has no code under it. Move the label`),
    ]);
  });

  test('says to remove the label of an optional step', () => {
    expect(faults('1 Fill. | 2 Return unused.', '<1> fill(); <2>')).toEqual([
      'Step 2 has no code under it. It needs no label: remove the label.',
    ]);
  });
});
