// The grammar that leans on the language itself: scopes, completions, patterns, classes, coroutines
// and `eval`. It has few operators and no built-ins to speak of.
import { type Context, type Grammar, type Rules, words } from '../grammar.ts';
import { CLASSES } from './classes.ts';
import { COROUTINES } from './coroutines.ts';
import { EXPRESSIONS } from './expressions.ts';
import { FUNCTIONS } from './functions.ts';
import { PATTERNS } from './patterns.ts';
import { LANGUAGE_PRELUDE } from './prelude.ts';
import { STATEMENTS } from './statements.ts';

const ENDINGS: Rules = {
  e: ['@leaf'],
  s: ['see(@leaf);', 'see(@leaf);', '@simpleStatement', '@simpleStatement', '@exit'],
  completing: ['@id;', '@id;', ';', '@jump', '@jump', 'var w;'],
  innerGenerator: ['[@id, @id].values()'],
  innerAsyncGenerator: [
    '(async function* () { try { yield @id; } finally { await log(@id); } })()',
  ],
  pattern: ['[@target]', '{ x: @target }'],
};

const KEPT_BY_FUNCTIONS = words('globalLets strict private');
const KEPT_BY_ARROWS = [
  ...KEPT_BY_FUNCTIONS,
  ...words('arguments newTarget super derived memberKey'),
];
const OF_FUNCTIONS = words('local return arguments newTarget');
const OF_INITIALIZERS = words('local newTarget super');
const BINDINGS = words('lexical var parameter assignment');

function binding(kind: string): Context {
  return { adds: [kind], drops: BINDINGS };
}

const CONTEXTS: Record<string, Context> = {
  strict: { adds: ['strict'] },
  globalLets: { adds: ['globalLets'] },
  block: { adds: [], scope: 'block' },
  loop: { adds: ['loop', 'break'] },
  switch: { adds: ['break'], scope: 'block' },
  finally: { adds: ['finally'] },
  done: { adds: ['done'] },
  outer: { adds: ['outer'] },
  inner: { adds: ['inner'] },

  lexical: binding('lexical'),
  var: binding('var'),
  parameter: binding('parameter'),
  assignment: binding('assignment'),

  function: { adds: OF_FUNCTIONS, keeps: KEPT_BY_FUNCTIONS, scope: 'function' },
  method: { adds: [...OF_FUNCTIONS, 'super'], keeps: KEPT_BY_FUNCTIONS, scope: 'function' },
  arrow: { adds: ['local', 'return'], keeps: KEPT_BY_ARROWS, scope: 'function' },
  initializer: { adds: OF_INITIALIZERS, keeps: KEPT_BY_FUNCTIONS, scope: 'function' },
  // Node looks for `this` at a `return`, where a `catch` or `finally` can see it fail.
  // Step 15 of 10.2.2 looks once the body is over.
  derived: { adds: ['derived'], drops: ['return'] },
  noEval: { adds: ['noEval'] },
  // Node 20 crashes when a field's initializer throws in a class that has `this` in a computed key.
  memberKey: { adds: ['memberKey'], drops: words('super private derived') },
  private: { adds: ['private'] },
  generator: { adds: ['yield', 'syncGenerator'] },
  async: { adds: ['await'] },
  asyncGenerator: { adds: ['yield', 'await', 'asyncGenerator'] },

  eval: { adds: ['local'], keeps: KEPT_BY_ARROWS, scope: 'function', quoted: true },
  globalEval: { adds: ['local'], keeps: ['globalLets'], scope: 'function', quoted: true },
  functionText: { adds: OF_FUNCTIONS, keeps: ['globalLets'], scope: 'function', quoted: true },
};

const LEAST = {
  section: '',
  topDeclaration: '',
  tried: '',
  s: ';',
  item: '',
  declaration: '',
  completing: ';',
  exit: ';',
  jump: ';',
  block: '{}',
  body: '',
  parameters: '',
  arguments: '',
  e: '0',
  leaf: '0',
  guarded: '0',
  object: '{}',
  iterable: '[]',
  pattern: '{}',
  initializer: '',
  member: '',
  property: 'z: 0',
  use: '',
  resume: '',
  request: '',
};

export const LANGUAGE: Grammar = {
  rules: { ...STATEMENTS, ...EXPRESSIONS, ...PATTERNS, ...FUNCTIONS, ...CLASSES, ...COROUTINES },
  endings: ENDINGS,
  maxDepth: 3,
  contexts: CONTEXTS,
  least: LEAST,
  prelude: LANGUAGE_PRELUDE,
  logsValue: true,
};
