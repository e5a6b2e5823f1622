// Draws a program from a grammar.
import { Scope } from './declarations.ts';
import type { Alternative, Context, Grammar } from './grammar.ts';

/** A part of a program, with the rule that it came from. */
export interface Tree {
  rule: string;
  parts: (string | Tree)[];
}

/** Where in a program a draw is made. */
interface Position {
  traits: string[];
  depth: number;
  scope: Scope;
}

/** The rule of a tree whose text is written as a string. */
const QUOTED = 'quoted';

function enter(context: Context, { traits, depth, scope }: Position): Position {
  const { adds, keeps = traits, drops = [] } = context;
  const kept = traits.filter((trait) => keeps.includes(trait) && !drops.includes(trait));
  return {
    traits: [...new Set([...kept, ...adds])],
    depth: context.deeper ? depth + 1 : depth,
    scope: context.scope ? new Scope(context.scope === 'block' ? scope : undefined) : scope,
  };
}

/** The texts that may be drawn. Those that need a trait count double, having fewer chances. */
function allowed(alternatives: readonly Alternative[], traits: string[]): string[] {
  return alternatives.flatMap((alternative) => {
    if (typeof alternative === 'string') return [alternative];
    const { text, when, unless } = alternative;
    if (unless !== undefined && traits.includes(unless)) return [];
    if (when === undefined) return [text];
    return traits.includes(when) ? [text, text] : [];
  });
}

/** The program for a seed. It is the same every time, for as long as the grammar is. */
export function generate(grammar: Grammar, seed: number): Tree {
  const { rules, endings, maxDepth, contexts } = grammar;
  let state = Math.imul(seed, 0x85ebca6b);
  let lastId = 0;

  function pick(choices: string[]): string {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return choices[((mixed ^ (mixed >>> 15)) >>> 0) % choices.length];
  }

  function pickName(names: string[]): string {
    return names.length > 0 ? pick(names) : `name${++lastId}`;
  }

  function draw(rule: string, position: Position): Tree {
    const word = rule === 'id' ? String(++lastId) : position.scope.draw(rule, pickName);
    if (word !== undefined) return { rule, parts: [word] };
    const { traits, depth } = position;
    const nests = Object.hasOwn(endings, rule);
    const text = pick(allowed((nests && depth >= maxDepth ? endings : rules)[rule], traits));
    const inside = nests ? { ...position, depth: depth + 1 } : position;
    const parts = text.split(/(@[a-zA-Z]+(?::[a-zA-Z]+)?)/).map((piece) => {
      if (!piece.startsWith('@')) return piece;
      const [inner, context] = piece.slice(1).split(':');
      if (context === undefined) return draw(inner, inside);
      const tree = draw(inner, enter(contexts[context], inside));
      return contexts[context].quoted ? { rule: QUOTED, parts: [tree] } : tree;
    });
    return { rule, parts };
  }

  return draw('program', { traits: [], depth: 0, scope: new Scope() });
}

export function sourceOf(tree: Tree | string): string {
  if (typeof tree === 'string') return tree;
  const text = tree.parts.map(sourceOf).join('');
  return tree.rule === QUOTED ? `\`${text.replace(/[\\`$]/g, '\\$&')}\`` : text;
}
