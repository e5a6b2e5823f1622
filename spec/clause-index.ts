import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot, UserError } from './project.ts';
import { specTexts } from './sources/manifest.ts';

export const INDEX_FORMAT = 1;

/** What a step does to the flow of control. A step may be of several kinds, and most are of none. */
export type StepKind =
  /** `If`, `Else if`, an `Else,` with its action on the same line, or an IfAbrupt shorthand. */
  | 'condition'
  /** Starts with `Else`, and so belongs to the condition before it. A bare `Else,` is only this. */
  | 'else'
  /** A condition that asks whether the completion made by the step just before it is abrupt. */
  | 'completionCheck'
  /** `Repeat`, `For each` or `While`. */
  | 'loop'
  /** Returns or throws whenever it is reached. */
  | 'exit'
  /** Returns or throws on a condition, both within its own line. A `?` does not count. */
  | 'inlineExit'
  /** Its substeps do not run now: they are the body of a closure. */
  | 'closure';

export interface Algorithm {
  /** The grammar productions it is defined for, in a syntax-directed operation. */
  productions?: string[];
  /** The label of every step in reading order, such as `1`, `2`, `2.a`. */
  steps: string[];
  /**
   * The steps that need no comment: assertions, notes, bare `Else,`, struck-out steps, and a last
   * step that only returns ~unused~.
   */
  optionalSteps?: string[];
  /** The labels of the steps of each kind. */
  kinds?: Partial<Record<StepKind, string[]>>;
  /** Set where a paragraph says that it is static semantics, and the clause's title does not. */
  staticSemantics?: true;
  /** Changes when the wording or the nesting of the steps does. */
  hash: string;
}

export interface Clause {
  id: string;
  number: string;
  title: string;
  /** The id of the clause around this one. Chapters have none. */
  parent?: string;
  /** Ids that the clause had in earlier editions. */
  oldIds?: string[];
  /** The nonterminals that its grammar defines. Each has the id `prod-` and this name. */
  nonterminals?: string[];
  /** The clause's own algorithms, without those of subclauses, notes and examples. */
  algorithms?: Algorithm[];
}

/** The outline of one specification. It holds none of the prose. */
export interface TextIndex {
  format: typeof INDEX_FORMAT;
  name: string;
  address: string;
  commit: string;
  /** In reading order. */
  clauses: Clause[];
}

export function indexFile(name: string): string {
  return join(projectRoot, 'spec', 'index', `${name}.json`);
}

/** Writes JSON with one clause to a line, so that a new edition gives a readable diff. */
export function formatIndex({ clauses, ...header }: TextIndex): string {
  const fields = Object.entries(header).map(([key, value]) => `"${key}": ${JSON.stringify(value)}`);
  const lines = clauses.map((clause) => JSON.stringify(clause));
  return `{\n${fields.join(',\n')},\n"clauses": [\n${lines.join(',\n')}\n]\n}\n`;
}

/** Reads the committed index of every pinned text. */
export function loadIndexes(): TextIndex[] {
  return specTexts.map(({ name, commit }) => {
    let index: TextIndex;
    const advice = `Run \`npm run spec:index -- ${name}\`.`;
    try {
      index = JSON.parse(readFileSync(indexFile(name), 'utf8')) as TextIndex;
    } catch (error) {
      throw new UserError(`Cannot read the index of ${name}: ${String(error)}\n${advice}`);
    }
    if (index.format !== INDEX_FORMAT || index.commit !== commit) {
      throw new UserError(`The index of ${name} is of another format or commit. ${advice}`);
    }
    return index;
  });
}

/** Whether a clause number or a step label is `outer` itself or lies inside it. */
export function isWithin(inner: string, outer: string): boolean {
  return inner === outer || inner.startsWith(`${outer}.`);
}

export function isOfKind(algorithm: Algorithm, label: string, kind: StepKind): boolean {
  return algorithm.kinds?.[kind]?.includes(label) ?? false;
}

/** Whether the text itself calls an algorithm static semantics. All others are runtime algorithms. */
export function isStaticSemantics(clause: Clause, algorithm: Algorithm): boolean {
  return clause.title.startsWith('Static Semantics:') || algorithm.staticSemantics === true;
}

/** The label of the step that a step is a substep of, or the empty string at the top level. */
export function parentStep(label: string): string {
  return label.split('.').slice(0, -1).join('.');
}

export interface ClauseLocation {
  text: TextIndex;
  clause: Clause;
  /** The clause's current address. */
  address: string;
  /** Its place in the text's reading order. */
  position: number;
}

/** Maps each clause's address, and each address that it once had, to the clause. */
export function clausesByAddress(indexes: TextIndex[]): Map<string, ClauseLocation> {
  const locations = new Map<string, ClauseLocation>();
  for (const text of indexes) {
    text.clauses.forEach((clause, position) => {
      const location = { text, clause, address: `${text.address}#${clause.id}`, position };
      locations.set(location.address, location);
      for (const oldId of clause.oldIds ?? []) {
        const oldAddress = `${text.address}#${oldId}`;
        if (!locations.has(oldAddress)) locations.set(oldAddress, location);
      }
    });
  }
  return locations;
}
