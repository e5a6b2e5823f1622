// For the checker's own tests: a small text, and functions that claim it.
import { clausesByAddress, INDEX_FORMAT, type Algorithm, type TextIndex } from '../clause-index.ts';
import { optionalStepsOf, stepKindsOf } from '../indexer/step-kinds.ts';
import { checkFile } from './check.ts';
import { gatherClaims } from './claims.ts';
import type { AnnotatedFile } from './model.ts';
import { readAnnotations } from './read.ts';

/** Makes an algorithm from lines such as `2.a Pour.` */
export function algorithm(text: string): Algorithm {
  const steps = [...text.matchAll(/^\s*(\S+) (.*)$/gm)].map(([, label, wording]) => ({
    label,
    wording,
  }));
  return {
    steps: steps.map(({ label }) => label),
    optionalSteps: optionalStepsOf(steps),
    kinds: stepKindsOf(steps),
    hash: '',
  };
}

/** A text whose clauses are numbered from 1.1 on, and have those numbers as ids. Undefined is prose. */
export function sampleText(name: string, ...algorithms: (Algorithm | undefined)[]): TextIndex {
  const clauses = algorithms.map((each, position) => {
    const number = `1.${position + 1}`;
    return { id: number, number, title: 'Tea', algorithms: each && [each] };
  });
  return {
    format: INDEX_FORMAT,
    name,
    address: `https://example.com/${name}`,
    commit: '',
    clauses,
  };
}

/**
 * The source of a function.
 * @param tags Such as `tea:1.2 @continues`.
 * @param labels Such as `1 2-3:Host`. Each gets a note and a line of code.
 */
export function sampleFunction(name: string, tags: string, labels = '', body = ''): string {
  const header = tags
    .split(' ')
    .map((tag) => ` * ${tag.replace(/^(\w+):(.*)/, '@spec $2 https://example.com/$1#$2')}`);
  const steps = labels.split(' ').flatMap((each) => {
    const [label, performer] = each.split(':');
    return label ? [`// ${label}. ${performer ? `${performer}: ` : ''}Words.`, 'work();'] : [];
  });
  return [
    '/**',
    ' * Purpose.',
    ...header,
    ' */',
    `function ${name}() {`,
    ...steps,
    body,
    '}',
    '',
  ].join('\n');
}

/** Each source becomes a file, named `1-a.ts`, `1-b.ts` and so on. */
export function sampleFiles(sources: string[]): AnnotatedFile[] {
  return sources.map((source, position) => readAnnotations(`1-${'abcdef'[position]}.ts`, source));
}

export function problemsIn(texts: TextIndex[], sources: string[]): string[] {
  const clauses = clausesByAddress(texts);
  const files = sampleFiles(sources);
  const claims = gatherClaims(clauses, files);
  return files.flatMap((file) => checkFile(file, clauses, claims).map(({ message }) => message));
}
