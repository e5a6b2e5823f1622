import { expect, test } from 'vitest';
import { drawSample } from './sample.ts';

const sizes = { core: 100, intl: 20, temporal: 20, proposals: 2 };
const tests = Object.entries(sizes).flatMap(([group, size]) =>
  Array.from({ length: size }, (_, i) => ({ path: `${group}/${i}.js`, group })),
);
const countByGroup = (drawn) =>
  Object.keys(sizes).map((name) => drawn.filter(({ group }) => group === name).length);

test.each([
  [8, [2, 2, 2, 2]],
  [15, [5, 4, 4, 2]],
  [100, [58, 20, 20, 2]],
  [1000, [100, 20, 20, 2]],
])('a sample of %i is shared among the groups as %j', (size, counts) => {
  expect(countByGroup(drawSample(tests, size, '1'))).toEqual(counts);
});

test('the seed decides the draw, which keeps the order of the suite', () => {
  const drawn = drawSample(tests, 20, 'a');
  expect(drawSample(tests, 20, 'a')).toEqual(drawn);
  expect(drawSample(tests, 20, 'b')).not.toEqual(drawn);
  expect(tests.filter((member) => drawn.includes(member))).toEqual(drawn);
});
