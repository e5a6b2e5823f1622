// Draws a program from the grammar.
//
// A rule is a list of alternatives, each a piece of source text. In it, `@rule` stands for a draw
// from that rule, `@rule:context` for one made in a context of `CONTEXTS`, and `@id` for a new
// number. An alternative may be allowed only `when` a trait of the context holds, or `unless` it does.
import { EXPRESSIONS } from './expressions.ts';
import { STATEMENTS } from './statements.ts';

type Alternative = string | { text: string; when?: string; unless?: string };
export type Grammar = Record<string, readonly Alternative[]>;

/** A part of a program, with the rule that it came from. */
export interface Tree {
  rule: string;
  parts: (string | Tree)[];
}

const GRAMMAR: Grammar = { ...EXPRESSIONS, ...STATEMENTS };

/** What these rules become once a program is nested deeply enough. */
const ENDINGS: Grammar = {
  e: ['@leaf'],
  s: ['log(@leaf);', 'log(@variable @operator @leaf);', '@variable @assigns @leaf;', '@exit'],
  terms: ['@character', '@character@quantifier'],
  term: ['@character'],
};
const MAX_DEPTH = 3;

const KEPT_BY_FUNCTIONS = ['strict'];
const KEPT_BY_ARROWS = ['strict', 'function', 'method', 'class'];

/** The traits that each context adds, and those that it keeps if it does not keep them all. */
const CONTEXTS: Record<string, { adds: string[]; keeps?: string[] }> = {
  strict: { adds: ['strict'] },
  loop: { adds: ['loop', 'break'] },
  outer: { adds: ['loop', 'break', 'outer'] },
  switch: { adds: ['break'] },
  done: { adds: ['done'] },
  arrow: { adds: ['return'], keeps: KEPT_BY_ARROWS },
  asyncArrow: { adds: ['return', 'async'], keeps: KEPT_BY_ARROWS },
  function: { adds: ['return', 'function'], keeps: KEPT_BY_FUNCTIONS },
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

function enter(context: string | undefined, traits: string[]): string[] {
  if (context === undefined) return traits;
  const { adds, keeps = traits } = CONTEXTS[context];
  return [...new Set([...traits.filter((trait) => keeps.includes(trait)), ...adds])];
}

/** The texts that may be drawn. Those that need a trait count double, having fewer chances. */
function allowed(alternatives: readonly Alternative[], traits: string[]): string[] {
  return alternatives.flatMap((alternative) => {
    if (typeof alternative === 'string') return [alternative];
    const { text, when, unless } = alternative;
    if (when !== undefined) return traits.includes(when) ? [text, text] : [];
    return unless !== undefined && traits.includes(unless) ? [] : [text];
  });
}

/** The program for a seed. It is the same every time, for as long as the grammar is. */
export function generate(seed: number): Tree {
  let state = Math.imul(seed, 0x85ebca6b);
  let lastId = 0;

  function pick(choices: string[]): string {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return choices[((mixed ^ (mixed >>> 15)) >>> 0) % choices.length];
  }

  function draw(rule: string, traits: string[], depth: number): Tree {
    if (rule === 'id') return { rule, parts: [String(++lastId)] };
    const nests = Object.hasOwn(ENDINGS, rule);
    const text = pick(allowed((nests && depth >= MAX_DEPTH ? ENDINGS : GRAMMAR)[rule], traits));
    const parts = text.split(/(@[a-zA-Z]+(?::[a-zA-Z]+)?)/).map((piece) => {
      if (!piece.startsWith('@')) return piece;
      const [inner, context] = piece.slice(1).split(':');
      // `f` can be called from anywhere, so it starts deeper, which keeps it small.
      const step = nests || (rule === 'section' && inner === 'body') ? 1 : 0;
      return draw(inner, enter(context, traits), depth + step);
    });
    return { rule, parts };
  }

  return draw('program', [], 0);
}

export function sourceOf(tree: Tree | string): string {
  return typeof tree === 'string' ? tree : tree.parts.map(sourceOf).join('');
}
