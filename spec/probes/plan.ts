// The traced build: the engine's source with a probe at every annotated function and step.
import { readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { Plugin } from 'rolldown';
import type { ProbeTable } from '../../runtime/explain/probe-table.ts';
import { MOST_PROBES } from '../../runtime/explain/probes.ts';
import type { Clause } from '../../runtime/explain/trace.ts';
import { KEEPS_ASSERTIONS } from '../../runtime/packaging/assertions.ts';
import { readProjectAnnotations } from '../annotations/files.ts';
import { type ClauseLocation, clausesByAddress, loadIndexes } from '../clause-index.ts';
import { projectRoot, UserError } from '../project.ts';
import { FIRST_BRANCH, instrument, type ProbeLists } from './instrument.ts';

const TABLE_FILE = 'runtime/explain/probe-table.ts';
const EMPTY_TABLE = "const TABLE_TEXT: string = '';";

export interface ProbePlan extends ProbeTable {
  /** For each branch's probe, the step that it belongs to. */
  readonly branches: readonly number[];
  /** The files that differ in the traced build, by their paths from the project's root. */
  readonly texts: ReadonlyMap<string, string>;
}

let plan: ProbePlan | undefined;

/** Reads the whole engine, which takes seconds, so it is done once. */
export function planProbes(): ProbePlan {
  return (plan ??= makePlan());
}

/** Makes a rolldown build the traced one. */
export function withProbes(): Plugin {
  const { texts } = planProbes();
  return {
    name: 'probes',
    api: KEEPS_ASSERTIONS,
    load: {
      filter: { id: /\.ts$/ },
      handler: (id) => texts.get(relative(projectRoot, id).replaceAll(sep, '/')),
    },
  };
}

function makePlan(): ProbePlan {
  const read = (path: string): string => readFileSync(join(projectRoot, path), 'utf8');
  const locations = clausesByAddress(loadIndexes());
  const lists: ProbeLists = { operations: [], steps: [], branches: [] };
  const clauses: Record<string, Clause> = {};
  const texts = new Map<string, string>();
  for (const file of readProjectAnnotations(projectRoot)) {
    for (const { address, line } of file.functions.flatMap(({ references }) => references)) {
      const location = locations.get(address);
      if (location === undefined)
        throw new UserError(`${file.path}:${line}: there is no clause ${address}`);
      clauses[address] = describeClause(location);
    }
    const text = instrument(
      file,
      read(file.path),
      lists,
      ({ address }) => locations.get(address)?.clause.algorithms,
    );
    if (text !== undefined) texts.set(file.path, text);
  }
  const { operations, steps, branches } = lists;
  if (steps.length > FIRST_BRANCH || FIRST_BRANCH + branches.length > MOST_PROBES) {
    throw new Error('There are too many probes: raise FIRST_BRANCH and MOST_PROBES.');
  }
  const table = JSON.stringify({ clauses, operations, steps } satisfies ProbeTable);
  const filled = (): string => `const TABLE_TEXT: string = ${JSON.stringify(table)};`;
  texts.set(TABLE_FILE, read(TABLE_FILE).replace(EMPTY_TABLE, filled));
  return { clauses, operations, steps, branches, texts };
}

/** Scores of clauses are titled "Evaluation", so those take the name of the clause around them. */
function describeClause({ text, clause, address }: ClauseLocation): Clause {
  const title = clause.title.replace(/^(Runtime|Static) Semantics: /, '');
  const parent = title === 'Evaluation' && text.clauses.find(({ id }) => id === clause.parent);
  const name = parent ? parent.title : title.replace(/ \(.*\)$/, '');
  return { text: text.name, number: clause.number, name, address };
}
