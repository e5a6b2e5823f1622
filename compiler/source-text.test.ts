import { expect, test } from 'vitest';
import { SourceText } from './source-text.ts';

const source = new SourceText('ab\r\nc\rd\u2028e\u2029\n\nf', 'lines.js');

test('locates offsets across every kind of line terminator', () => {
  const places = [...'abcdef'].map((letter) => source.locate(source.text.indexOf(letter)));
  expect(places.map(({ line, column }) => `${line}:${column}`).join(' ')).toBe(
    '1:1 1:2 2:1 3:1 4:1 7:1',
  );
  expect(source.locate(source.text.length)).toEqual({ line: 7, column: 2 });
});

test('gives lines without their terminators', () => {
  const lines = [0, 1, 2, 3, 4, 5, 6, 7, 8].map((line) => source.lineText(line));
  expect(lines).toEqual(['', 'ab', 'c', 'd', 'e', '', '', 'f', '']);
});
