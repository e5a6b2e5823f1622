import { expect, test } from 'vitest';
import { evaluate } from '../../runtime/api/index.ts';
import { run } from '../../runtime/testing.ts';

test('describes each segment', () => {
  expect(run(`[...new Intl.Segmenter('en', { granularity: 'word' }).segment('Hi!')]`)).toEqual([
    { segment: 'Hi', index: 0, input: 'Hi!', isWordLike: true },
    { segment: '!', index: 2, input: 'Hi!', isWordLike: false },
  ]);
});

const LENGTH = 20_000;
const STEPS_PER_SEARCH = 300;

test.each([
  ['grapheme', '🇫🇷'],
  ['grapheme', '\u0301'],
  ['word', '🇫🇷'],
  ['word', 'a.'],
  ['sentence', 'no end '],
  ['sentence', ' '],
])('`containing` does not reread a long text: %s, %j', (granularity, piece) => {
  const code = `
    const text = '${piece}'.repeat(${LENGTH}).slice(0, ${LENGTH});
    const segments = new Intl.Segmenter('en', { granularity: '${granularity}' }).segment(text);
    let found = 0;
    for (let i = 0; i < ${LENGTH}; i += 10) {
      for (const index of [i, ${LENGTH} - 1 - i]) found += segments.containing(index).index <= index;
    }
    found`;
  const searches = LENGTH / 5;
  expect(evaluate(code, { limits: { steps: searches * STEPS_PER_SEARCH } })).toBe(searches);
});

test.each(['grapheme', 'word', 'sentence'])('finds a %s without reading from the start', (name) => {
  const code = `
    const text = 'Two words. '.repeat(100_000);
    new Intl.Segmenter('en', { granularity: '${name}' }).segment(text).containing(550_000).index`;
  expect(evaluate(code, { limits: { steps: 200_000 } })).toBe(550_000);
});
