// The pages of one text.
import type { Clause } from '../../../spec/clause-index.ts';
import { withoutParameters } from '../../../spec/test262/sections.ts';
import { markup, type Content, type Html } from '../html.ts';
import { linkFrom, type Page } from '../page.ts';
import { aboutPath, contentsPath, pagePath } from './addresses.ts';
import { renderClause } from './clause.ts';
import { renderAbsence, renderCredit, renderLicence } from './credit.ts';
import type { Book, Library } from './library.ts';
import { renderNeighbours, renderSidebar, renderTrail, shortTitle } from './navigation.ts';
import { renderRate, testPages } from './tests.ts';
import { renderText, type ClauseView } from './view.ts';

export const READER_ASSETS = ['reader.css', 'reader-text.css', 'reader.js'];

export function bookPages(library: Library, book: Book): Page[] {
  return [
    contentsPage(library, book),
    ...(book.text ? [aboutPage(library, book)] : []),
    ...book.pages.flatMap((_, position) => clausePages(library, book, position)),
  ];
}

function frame(book: Book, path: string, title: string, clauses: Clause[], body: Html): Page {
  return {
    path,
    title,
    area: 'reader',
    content: markup`<div class="reader">${body}${renderCredit(book, path)}</div>`,
    sidebar: renderSidebar(book, path, clauses),
    wide: true,
    assets: READER_ASSETS,
  };
}

/** A page of clauses, and the pages of their tests. */
function clausePages(library: Library, book: Book, position: number): Page[] {
  const clauses = book.pages[position];
  const [first] = clauses;
  const path = pagePath(book.name, first);
  const depth = ({ number }: Clause): number => number.split('.').length;
  const views = clauses.map((clause): ClauseView => ({
    library,
    book,
    path,
    clause,
    headingLevel: clause === first ? 1 : Math.min(Math.max(depth(clause) - depth(first), 1) + 1, 6),
    implementations: library.implementations.get(clause) ?? [],
  }));
  const body = markup`${renderTrail(book, path, first)}${renderAbsence(book)}
${views.map(renderClause)}
${renderNeighbours(book, path, position)}`;
  const title = `${first.number} ${withoutParameters(first.title)} · ${book.label}`;
  return [frame(book, path, title, clauses, body), ...views.flatMap(testPages)];
}

/** Lists every clause. Given the anchor of one, its script goes on to that clause's page. */
function contentsPage(library: Library, book: Book): Page {
  const path = contentsPath(book.name);

  function renderLevel(parent: Clause | undefined): Content {
    const items = book.children.get(parent?.id)?.map((clause) => {
      const href = linkFrom(path, book.links.get(clause.id)!);
      const oldIds = clause.oldIds && markup` data-old-ids="${clause.oldIds.join(' ')}"`;
      const total = library.conformance?.tally.node(book.name, clause.id)?.total;
      const inner = renderLevel(clause);
      const isSection = inner || parent === undefined;
      const rate = isSection && total && total.total > 0 && renderRate(total, 'Tests that pass');
      const entry = markup`<a href="${href}"${oldIds}>${shortTitle(clause)}</a>${rate}`;
      if (!inner) return markup`<li><div>${entry}</div></li>`;
      return markup`<li><details><summary>${entry}</summary>${inner}</details></li>`;
    });
    return items && markup`<ol>${items}</ol>`;
  }

  const about =
    book.text &&
    markup`<p>${book.text.version} · <a href="${linkFrom(path, aboutPath(book.name))}">Introduction and notices</a></p>`;
  const body = markup`<h1>${book.text?.title ?? book.label}</h1>${about}${renderAbsence(book)}
<nav class="contents" aria-label="Contents">${renderLevel(undefined)}</nav>`;
  return frame(book, path, book.label, [], body);
}

function aboutPage(library: Library, book: Book): Page {
  const path = aboutPath(book.name);
  const { title, unnumbered } = book.text!;
  const parts = renderText({ library, book, path, headingLevel: 1 }, unnumbered);
  const body = markup`<h1>${title}</h1><div class="spec-text">${parts}${renderLicence(book)}</div>`;
  return frame(book, path, `Introduction and notices · ${book.label}`, [], body);
}
