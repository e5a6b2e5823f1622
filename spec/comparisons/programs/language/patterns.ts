// The rules for destructuring. The context says whether a pattern declares its names, and how.
import { type Rules, words } from '../grammar.ts';

const QUIRKS = [
  'next throws',
  'next gives 1',
  'value throws',
  'return throws',
  'return gives 1',
  'return is 1',
  'no return',
  'goes on',
];

const BOUND_NAMES = [
  { when: 'lexical', text: '@lexicalName' },
  { when: 'var', text: '@varName' },
  { when: 'parameter', text: '@parameterName' },
];

export const PATTERNS: Rules = {
  destructuring: [
    '{ @lexicalDestructuring:block see([a, b, c]); }',
    '{ var @arrayPattern:var = @iterable; see([a, b, c]); }',
    '{ var @objectPattern:var = @object; see([a, b, c]); }',
    'see([@arrayPattern:assignment = @iterable, a, b, c]);',
    'see([@objectPattern:assignment = @object, a, b, c]);',
  ],
  lexicalDestructuring: [
    'let @arrayPattern:lexical = @iterable;',
    'const @objectPattern:lexical = @object;',
  ],
  pattern: words('@arrayPattern @objectPattern'),
  arrayPattern: [
    '[]',
    '[@element]',
    '[@element, @element]',
    '[@element, @element, @element]',
    '[, @element, ,]',
    '[@element, ...@target]',
    '[...@pattern]',
  ],
  objectPattern: [
    '{ @key: @element }',
    '{ x: @element, y: @element }',
    '{ @shorthand@initializer, @key: @element }',
    '{ @key: @element, ...@target }',
  ],
  element: [
    '@target',
    '@target@initializer',
    '@target@initializer',
    '@target@initializer',
    '@pattern = @source',
  ],
  initializer: [
    ' = @guarded',
    ' = @guarded',
    ' = @name',
    ' = log(@id)',
    ' = () => [a, b, c]',
    { when: 'yield', text: ' = yield @id' },
    { when: 'await', text: ' = await @id' },
  ],
  target: [...BOUND_NAMES, { when: 'assignment', text: '@place' }],
  shorthand: [...BOUND_NAMES, { when: 'assignment', text: '@name' }],
  iterable: [
    '[@e, @e]',
    '[undefined, @e, , @id]',
    '"ab"',
    '@source',
    '@source',
    '@source',
    '(function* () { try { yield @id; yield; yield [@id]; } finally { note("closed"); } })()',
  ],
  source: [
    'source("source@id", [@leaf, undefined, @id], @quirk)',
    'source("source@id", [undefined, [@id]], @quirk)',
    'source("source@id", [@leaf], @quirk)',
  ],
  quirk: ['@quirkWithThrow', '@quirkWithThrow', '@quirkWithThrow', '@quirkWithThrow', '"no throw"'],
  quirkWithThrow: ['"none"', '@oddity', '@oddity'],
  oddity: QUIRKS.map((quirk) => `"${quirk}"`),
};
