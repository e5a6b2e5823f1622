import { expect, test } from 'vitest';
import { coveredSteps } from './step-keys.ts';

function keys(labels, ...algorithms) {
  const comments = labels.map((written) => {
    const [label, lastLabel] = written.split('-');
    return { label, lastLabel, words: '', comment: { firstLine: 1, lastLine: 1 } };
  });
  const clause = { algorithms: algorithms.map((steps) => ({ steps: steps.split(' ') })) };
  const claimed = algorithms.map((_, position) => position + 1);
  return [...coveredSteps(comments, clause, claimed).values()].map((each) => each.join(' '));
}

test('a label covers one step, and a range its substeps too', () => {
  expect(keys(['1', '2-3'], '1 1.a 2 2.a 3 3.a 4')).toEqual(['1:1', '1:2 1:2.a 1:3 1:3.a']);
});

test('each run of labels goes to the algorithm that it covers best', () => {
  expect(keys(['1', '2', '1'], '1', '1 2 3', '1 2')).toEqual(['3:1', '3:2', '1:1']);
});

test('a label that no algorithm has covers nothing', () => {
  expect(keys(['7', '1'], '1 2')).toEqual(['1:1']);
});
