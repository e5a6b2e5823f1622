// Joins the texts, the code and the test results, for the pages to be written from.
import { posix } from 'node:path';
import type { Node } from 'node-html-parser';
import { measureCoverage, type AlgorithmStatus } from '../../../spec/annotations/coverage.ts';
import {
  clausesByAddress,
  type Clause,
  type ClauseLocation,
  type TextIndex,
} from '../../../spec/clause-index.ts';
import type { MarkedRule } from '../../../spec/early-errors/marks.ts';
import type { StepCoverage } from '../../../spec/probes/coverage.ts';
import { specTexts, type SpecText } from '../../../spec/sources/manifest.ts';
import type { Conformance } from '../../../spec/test262/conformance.ts';
import { aboutPath, clauseLinks, pagePath, sourceLink, withAnchor } from './addresses.ts';
import { buildCallGraph, standsFor, type CallGraph } from './code/call-graph.ts';
import type { CodeFile, Definition } from './code/model.ts';
import { annotationsOf, findImplementations, type Implementation } from './implementations.ts';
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

export interface Library extends CallGraph {
  books: Book[];
  files: Map<string, CodeFile>;
  implementations: Map<Clause, Implementation[]>;
  clauses: Map<string, ClauseLocation>;
  /** Every algorithm that there is to implement, as `spec:check` counts them. */
  statuses: AlgorithmStatus[];
  /** The early error rules of ECMA-262. */
  rules?: MarkedRule[];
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
  const statuses = measureCoverage(indexes, annotationsOf(files));
  return {
    books: indexes.map((index) => openBook(index, texts.get(index.name))),
    files: new Map(files.map((file) => [file.path, file])),
    implementations: findImplementations(files, clauses, statuses),
    clauses,
    statuses,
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

/** Our page for a published address, such as `https://tc39.es/ecma262/#sec-call`. */
export function linkToAddress({ books }: Library, address: string): string | undefined {
  const [base, id] = address.split('#');
  return books.find(({ index }) => index.address === base)?.links.get(id);
}

/** The clause that an annotated function is shown in. */
export function homeOf(library: Library, { annotated }: Definition): ClauseLocation | undefined {
  return annotated && library.clauses.get(annotated.references[0].address);
}

/** The clause that a function stands beside, or else its line in its file. */
export function linkToDefinition(library: Library, definition: Definition): string {
  const shown = standsFor(definition);
  const home = homeOf(library, shown);
  const isBeside =
    home &&
    library.implementations
      .get(home.clause)!
      .some((each) => each.definition === shown && !each.isSetAside);
  const link = isBeside ? linkToAddress(library, home.address) : undefined;
  return link ?? sourceLink(definition.file, definition.line);
}
