import { isWithin, type Clause } from '../../../spec/clause-index.ts';
import { withoutParameters } from '../../../spec/test262/sections.ts';
import { markup, type Content, type Html } from '../html.ts';
import { linkFrom } from '../page.ts';
import { contentsPath, pagePath, READER_FRONT_PAGE, SOURCE_FRONT_PAGE } from './addresses.ts';
import type { Book, Library } from './library.ts';

/** The number and the title, less parameters and "Runtime Semantics". */
export function shortTitle({ number, title }: Clause): Html {
  const name = withoutParameters(title).replace(/^(Static|Runtime) Semantics: /, '');
  return markup`<span class="toc-number">${number}</span> ${name}`;
}

/** In the narrow sidebar, `Array.prototype.at` under its section is just `at`. */
function briefTitle(clause: Clause): Html {
  const title = clause.title.replace(/[\w%.]+\.prototype(\.| (?=\[))/, '');
  return shortTitle({ ...clause, title });
}

/** The chapters, opened only along the way to the page's own clauses. */
export function renderSidebar(book: Book, path: string, onPage: Clause[]): Html {
  function renderLevel(parent: Clause | undefined): Content {
    const items = book.children.get(parent?.id)?.map((clause) => {
      const isOpen = onPage.some(({ number }) => isWithin(number, clause.number));
      const current = clause === onPage[0] && markup` aria-current="location"`;
      const href = linkFrom(path, book.links.get(clause.id)!);
      return markup`<li><a href="${href}"${current}>${briefTitle(clause)}</a>${isOpen && renderLevel(clause)}</li>`;
    });
    return items && markup`<ol>${items}</ol>`;
  }
  return markup`<div class="reader-toc">
<p><a href="${linkFrom(path, READER_FRONT_PAGE)}">All texts</a> › <a href="${linkFrom(path, contentsPath(book.name))}">${book.label}</a></p>
${renderLevel(undefined)}</div>`;
}

/** The texts and the source, for pages that belong to no one text. */
export function renderShelf({ books }: Library, path: string): Html {
  const entries = [
    ...books.map(({ name, label }) => [contentsPath(name), label]),
    [SOURCE_FRONT_PAGE, 'Source files'],
  ];
  const items = entries.map(
    ([target, label]) => markup`<li><a href="${linkFrom(path, target)}">${label}</a></li>`,
  );
  return markup`<div class="reader-toc"><ol>${items}</ol></div>`;
}

/** The clauses around the first on the page. */
export function renderTrail(book: Book, path: string, first: Clause): Html {
  const steps = book.index.clauses
    .filter((outer) => outer !== first && isWithin(first.number, outer.number))
    .map(
      (outer) =>
        markup` › <a href="${linkFrom(path, book.links.get(outer.id)!)}">${shortTitle(outer)}</a>`,
    );
  return markup`<nav class="trail" aria-label="Sections around this one"><a href="${linkFrom(path, contentsPath(book.name))}">${book.label}</a>${steps}</nav>`;
}

export function renderNeighbours(book: Book, path: string, position: number): Html {
  const link = (clauses: Clause[] | undefined, relation: string, word: string): Content =>
    clauses &&
    markup`<a rel="${relation}" href="${linkFrom(path, pagePath(book.name, clauses[0]))}"><small>${word}</small> ${shortTitle(clauses[0])}</a>`;
  const previous = link(book.pages[position - 1], 'prev', 'Previous');
  const next = link(book.pages[position + 1], 'next', 'Next');
  return markup`<nav class="neighbours" aria-label="Previous and next page">${previous}${next}</nav>`;
}
