import { PUZZLES } from './puzzles.ts';

export interface Example {
  readonly title: string;
  readonly code: string;
  readonly depth?: number;
}

/** The first is what the playground opens with. */
export const EXAMPLES: readonly Example[] = [
  ...PUZZLES,
  { title: '[] + {}', code: '[] + {}', depth: 3 },
  {
    title: 'null >= 0',
    code: '// If it is neither greater nor equal, how can it be one of the two?\n[null > 0, null == 0, null >= 0]',
    depth: 1,
  },
  {
    title: 'A proxy invariant',
    code: `const target = Object.freeze({ answer: 42 });
const liar = new Proxy(target, { get: () => 7 });
liar.answer`,
    depth: 2,
  },
  {
    title: 'Polish plurals',
    code: `const rules = new Intl.PluralRules('pl');
[1, 2, 5, 22, 1.5].map((n) => rules.select(n))`,
    depth: 1,
  },
  { title: 'map(parseInt)', code: "['10', '10', '10'].map(parseInt)", depth: 3 },
];
