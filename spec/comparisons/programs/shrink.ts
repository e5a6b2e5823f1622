import { sourceOf, type Tree } from './generate.ts';
import type { Grammar } from './grammar.ts';

function children(tree: Tree): Tree[] {
  return tree.parts.filter((part) => typeof part !== 'string');
}

/** The nearest parts of `tree` that come from `rule`. */
function nested(tree: Tree, rule: string): Tree[] {
  return children(tree).flatMap((child) => (child.rule === rule ? [child] : nested(child, rule)));
}

/** Cuts a program down, in place, for as long as `stillFails` holds, and gives its source. */
export function shrink(
  grammar: Grammar,
  program: Tree,
  stillFails: (source: string) => boolean,
): string {
  function reduce(tree: Tree): void {
    const least = grammar.least[tree.rule];
    if (least !== undefined && sourceOf(tree) !== least) {
      const original = tree.parts;
      for (const parts of [[least], ...nested(tree, tree.rule).map((inner) => inner.parts)]) {
        tree.parts = parts;
        if (stillFails(sourceOf(program))) return reduce(tree);
      }
      tree.parts = original;
    }
    children(tree).forEach(reduce);
  }

  reduce(program);
  return sourceOf(program).replace(/\n+/g, '\n').trim();
}
