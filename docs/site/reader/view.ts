import type { HTMLElement, Node } from 'node-html-parser';
import type { Clause } from '../../../spec/clause-index.ts';
import { markup, type Html } from '../html.ts';
import { linkFrom } from '../page.ts';
import type { Implementation } from './implementations.ts';
import { linkToAddress, type Book, type Library } from './library.ts';
import { serialize } from './text/serialize.ts';

/** A place on a page of one text. */
export interface BookView {
  library: Library;
  book: Book;
  /** The page's path. */
  path: string;
  /** That of the heading above, from 1 to 6. */
  headingLevel: number;
}

/** All that is needed to write any part of a clause. */
export interface ClauseView extends BookView {
  clause: Clause;
  implementations: Implementation[];
}

/** Where the site keeps a text's figure. */
export function figureCopyPath(book: Book, figure: string): string {
  return `spec/${book.name}/${figure}`;
}

/**
 * Writes a piece of the specification, with its links led to our pages and its steps marked.
 * @param notes What to add after the words of some list items.
 */
export function renderText(
  { library, book, path, headingLevel }: BookView,
  nodes: Node[],
  notes?: Map<HTMLElement, Html>,
): Html {
  return serialize(nodes, {
    headingLevel,
    href(original) {
      const address = original.startsWith('#') ? book.index.address + original : original;
      const target = linkToAddress(library, address);
      return target ? linkFrom(path, target) : new URL(address, book.index.address).href;
    },
    figure: (figure) =>
      book.figures.has(figure) ? linkFrom(path, figureCopyPath(book, figure)) : undefined,
    step(item, words) {
      const key = book.text!.steps.get(item);
      const noted = markup`${words}${notes?.get(item)}`;
      return key ? markup`<div class="step" data-step="${key}">${noted}</div>` : noted;
    },
  });
}
