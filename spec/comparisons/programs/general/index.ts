// The grammar that has some of everything: operators, built-ins, patterns, and code that grows hot.
import type { Context, Grammar, Rules } from '../grammar.ts';
import { PRELUDE } from '../prelude.ts';
import { EXPRESSIONS } from './expressions.ts';
import { STATEMENTS } from './statements.ts';

const ENDINGS: Rules = {
  e: ['@leaf'],
  s: ['log(@leaf);', 'log(@variable @operator @leaf);', '@variable @assigns @leaf;', '@exit'],
  terms: ['@character', '@character@quantifier'],
  term: ['@character'],
};

const KEPT_BY_FUNCTIONS = ['strict'];
const KEPT_BY_ARROWS = ['strict', 'function', 'method', 'class'];

const CONTEXTS: Record<string, Context> = {
  strict: { adds: ['strict'] },
  loop: { adds: ['loop', 'break'] },
  outer: { adds: ['loop', 'break', 'outer'] },
  switch: { adds: ['break'] },
  done: { adds: ['done'] },
  arrow: { adds: ['return'], keeps: KEPT_BY_ARROWS },
  asyncArrow: { adds: ['return', 'async'], keeps: KEPT_BY_ARROWS },
  function: { adds: ['return', 'function'], keeps: KEPT_BY_FUNCTIONS },
  // `f` can be called from anywhere, so it starts deeper, which keeps it small.
  f: { adds: ['return', 'function'], keeps: KEPT_BY_FUNCTIONS, deeper: true },
  strictFunction: { adds: ['return', 'function', 'strict'], keeps: [] },
  method: { adds: ['return', 'function', 'method'], keeps: KEPT_BY_FUNCTIONS },
  generator: {
    adds: ['return', 'function', 'generator', 'syncGenerator'],
    keeps: KEPT_BY_FUNCTIONS,
  },
  async: { adds: ['return', 'function', 'async'], keeps: KEPT_BY_FUNCTIONS },
  asyncGenerator: {
    adds: ['return', 'function', 'generator', 'async', 'asyncGenerator'],
    keeps: KEPT_BY_FUNCTIONS,
  },
  class: { adds: ['return', 'function', 'method', 'class', 'strict'], keeps: [] },
  field: { adds: ['method', 'class', 'strict'], keeps: [] },
};

const LEAST = {
  section: '',
  tried: '',
  s: '',
  exit: '',
  use: '',
  resume: '',
  member: '',
  body: '',
  block: '{}',
  e: '0',
  object: 'o',
  iterable: '[]',
  terms: 'a',
};

export const GENERAL: Grammar = {
  rules: { ...EXPRESSIONS, ...STATEMENTS },
  endings: ENDINGS,
  maxDepth: 3,
  contexts: CONTEXTS,
  least: LEAST,
  prelude: PRELUDE,
  logsValue: false,
};
