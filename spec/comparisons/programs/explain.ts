import { generate } from './generate.ts';
import type { Grammar } from './grammar.ts';
import { shrink } from './shrink.ts';

/** Runs a program and gives its log. */
export type Observer = (source: string) => string[];

/** Says where two logs first part, if they do. */
function firstDifference(expected: string[], actual: string[]): string | undefined {
  for (let line = 0; line < Math.max(expected.length, actual.length); line++) {
    if (expected[line] === actual[line]) continue;
    const [node = '(the end)', engine = '(the end)'] = [expected[line], actual[line]];
    return `Line ${line + 1} of the log:\n  Node:     ${node}\n  gloss262: ${engine}`;
  }
  return undefined;
}

/** Shrinks the program of a seed on which the two differ, and shows it with the difference. */
export function explain(grammar: Grammar, seed: number, node: Observer, engine: Observer): string {
  const differenceOn = (source: string): string | undefined =>
    firstDifference(node(source), engine(source));
  const source = shrink(
    grammar,
    generate(grammar, seed),
    (candidate) => differenceOn(candidate) !== undefined,
  );
  return `${source}\n\n${differenceOn(source)}`;
}
