// Joins the texts, the code and the test results, for the pages to be written from.
import { posix } from 'node:path';
import type { Node } from 'node-html-parser';
import { claimedAlgorithms } from '../../../spec/annotations/claims.ts';
import type { AnnotatedFunction } from '../../../spec/annotations/model.ts';
import {
  clausesByAddress,
  type Clause,
  type ClauseLocation,
  type TextIndex,
} from '../../../spec/clause-index.ts';
import type { StepCoverage } from '../../../spec/probes/coverage.ts';
import { specTexts, type SpecText } from '../../../spec/sources/manifest.ts';
import type { Conformance } from '../../../spec/test262/conformance.ts';
import { aboutPath, clauseLinks, pagePath, sourceLink, withAnchor } from './addresses.ts';
import { buildCallGraph, standsFor, type CallGraph } from './code/call-graph.ts';
import type { CodeFile, Definition } from './code/model.ts';
import { childrenByParent, paginate } from './pagination.ts';
import type { LoadedText } from './text/load.ts';
import { figurePath } from './text/serialize.ts';
import { anchorOf, elementsIn, splitText, type SplitText } from './text/split.ts';

/** One specification. */
export interface Book {
  name: string;
  /** Its short name for readers, such as `ECMA-262`. */
  label: string;
  source: SpecText;
  index: TextIndex;
  pages: Clause[][];
  children: Map<string | undefined, Clause[]>;
  /** Undefined when the site is built without the sources. */
  text?: SplitText;
  licence?: string;
  /** The link to every id in the text. */
  links: Map<string, string>;
  /** By their paths in the text. */
  figures: Map<string, Uint8Array>;
}

/** A function as it stands beside one of the clauses that it names. */
export interface Implementation {
  definition: Definition;
  annotated: AnnotatedFunction;
  /** The clause's algorithms that it claims, counted from 1. */
  algorithms: number[];
  /** Whether this is the first clause that it names, which its step labels follow. */
  isHome: boolean;
}

export interface Library extends CallGraph {
  books: Book[];
  files: Map<string, CodeFile>;
  implementations: Map<Clause, Implementation[]>;
  clauses: Map<string, ClauseLocation>;
  conformance?: Conformance;
  /** By `placeOfStep`. */
  coverage?: Map<string, StepCoverage>;
}

export function assembleLibrary(
  indexes: TextIndex[],
  texts: Map<string, LoadedText>,
  files: CodeFile[],
  conformance: Conformance | undefined,
): Library {
  const clauses = clausesByAddress(indexes);
  return {
    books: indexes.map((index) => openBook(index, texts.get(index.name))),
    files: new Map(files.map((file) => [file.path, file])),
    implementations: findImplementations(files, clauses),
    clauses,
    conformance,
    ...buildCallGraph(files),
  };
}

function openBook(index: TextIndex, loaded: LoadedText | undefined): Book {
  const { name } = index;
  const book: Book = {
    name,
    label: /^ecma\d+$/.test(name) ? `ECMA-${name.slice(4)}` : `${titleCase(name)} proposal`,
    source: specTexts.find((text) => text.name === name)!,
    index,
    pages: paginate(index),
    children: childrenByParent(index),
    text: loaded && splitText(loaded.html, index),
    licence: loaded?.licence,
    links: clauseLinks(index),
    figures: new Map(),
  };
  if (loaded === undefined || book.text === undefined) return book;

  function register(nodes: Node[], path: string): void {
    for (const element of elementsIn(nodes)) {
      const id = anchorOf(element);
      if (id !== undefined && !book.links.has(id)) book.links.set(id, withAnchor(path, id));
      const figure = figurePath(element);
      const content = figure !== undefined && isInside(figure) && loaded!.readFigure(figure);
      if (content) book.figures.set(figure, content);
    }
  }

  for (const clauses of book.pages) {
    for (const { id } of clauses) {
      const { lead, heading, body, sequel } = book.text.clauses.get(id)!;
      register([...lead, heading, ...body, ...sequel], pagePath(name, clauses[0]));
    }
  }
  register(book.text.unnumbered, aboutPath(name));
  return book;
}

function titleCase(name: string): string {
  return name[0].toUpperCase() + name.slice(1).replaceAll('-', ' ');
}

function isInside(path: string): boolean {
  return !URL.canParse(path) && !/^(\/|\.\.)/.test(posix.normalize(path));
}

function findImplementations(
  files: CodeFile[],
  clauses: Map<string, ClauseLocation>,
): Map<Clause, Implementation[]> {
  const implementations = new Map<Clause, Implementation[]>();
  for (const definition of files.flatMap((file) => file.definitions)) {
    const { annotated } = definition;
    annotated?.references.forEach((reference, position) => {
      // A faulty annotation is for `spec:check` to report.
      const clause = clauses.get(reference.address)?.clause;
      if (clause === undefined) return;
      const algorithms = claimedAlgorithms(annotated, reference, clause) ?? [];
      const listed = implementations.get(clause) ?? [];
      const earlier = listed.find((each) => each.definition === definition);
      if (earlier) earlier.algorithms.push(...algorithms);
      else listed.push({ definition, annotated, algorithms, isHome: position === 0 });
      implementations.set(clause, listed);
    });
  }
  return implementations;
}

/** Our page for a published address, such as `https://tc39.es/ecma262/#sec-call`. */
export function linkToAddress({ books }: Library, address: string): string | undefined {
  const [base, id] = address.split('#');
  return books.find(({ index }) => index.address === base)?.links.get(id);
}

/** The clause that an annotated function is shown in. */
export function homeOf(library: Library, { annotated }: Definition): ClauseLocation | undefined {
  return annotated && library.clauses.get(annotated.references[0].address);
}

/** A function's clause, or else its line in its file. */
export function linkToDefinition(library: Library, definition: Definition): string {
  const home = homeOf(library, standsFor(definition));
  const link = home && linkToAddress(library, home.address);
  return link ?? sourceLink(definition.file, definition.line);
}
