import { expect, test } from 'vitest';
import { parseRules } from './rules.ts';

test('reads resets, contexts, quotes, ranges and settings', () => {
  const source = String.raw`[reorder Grek] &[before 2]a << b|'#'''/\u0064 # note
    &[last regular] =* x-z`;
  expect(parseRules(source)).toMatchObject([
    { kind: 'setting', name: 'reorder', value: 'Grek' },
    { kind: 'reset', before: 2, text: 'a' },
    { kind: 'relation', level: 2, prefix: 'b', text: "#'", extension: 'd' },
    { kind: 'reset', before: 0, position: 'last regular' },
    ...['x', 'y', 'z'].map((text) => ({ kind: 'relation', level: 0, text })),
  ]);
});

test('says where a rule is malformed', () => {
  expect(() => parseRules('&a < ; b')).toThrow('at "; b"');
});
