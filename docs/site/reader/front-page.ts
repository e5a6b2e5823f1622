import { measureCoverage } from '../../../spec/annotations/coverage.ts';
import { outOf } from '../../../spec/project.ts';
import { markup, type Html } from '../html.ts';
import { linkFrom, type Page } from '../page.ts';
import { contentsPath, READER_FRONT_PAGE, SOURCE_FRONT_PAGE } from './addresses.ts';
import { READER_ASSETS } from './book-pages.ts';
import type { Book, Library } from './library.ts';
import { renderShelf } from './navigation.ts';
import { renderRate } from './tests.ts';

/** The texts, how much of each is implemented, and how to read a clause. */
export function frontPage(library: Library): Page {
  const path = READER_FRONT_PAGE;
  const absent = library.books.filter(({ text }) => text === undefined).map(({ label }) => label);
  const absence =
    absent.length > 0 &&
    markup`<p class="absence">This site was built without the text of ${absent.join(', ')}.
Run <code>npm run sources</code> and then <code>npm run docs</code> to include it.</p>`;
  const untested =
    library.conformance === undefined &&
    markup`<p class="absence">Clauses list no tests, since this site was built without test262. <code>npm run sources -- test262</code> fetches it.</p>`;
  const content = markup`<div class="reader front"><h1>The specification, beside its code</h1>
<p>Each algorithm stands next to the function that runs it, with the tests that check it.</p>${absence}${untested}
<ul class="shelf">${library.books.map((book) => renderBook(library, book))}</ul>
<h2>Reading a clause</h2>
<ul>
<li>Point at a step, or reach it with <kbd>Tab</kbd>, to light its lines; the same works from the code. <kbd>Enter</kbd> crosses to the other side.</li>
<li>Click a variable to mark it throughout the clause, in the code too.</li>
<li>Names are links on both sides. One that has no clause leads to its line in the <a href="${linkFrom(path, SOURCE_FRONT_PAGE)}">source files</a>.</li>
<li>Lines marked as a fast path are a shortcut that falls through to the steps below it.</li>
<li>A clause’s anchor is the same as at tc39.es. Add it to the address of a text’s contents to be taken to its page.</li>
</ul></div>`;
  const sidebar = renderShelf(library, path);
  return { path, title: 'Specification', area: 'reader', content, sidebar, assets: READER_ASSETS };
}

function renderBook({ files, conformance }: Library, book: Book): Html {
  const annotatedFiles = [...files.values()].map(({ path, definitions }) => ({
    path,
    functions: definitions.flatMap(({ annotated }) => annotated ?? []),
    unreadable: [],
  }));
  const algorithms = measureCoverage([book.index], annotatedFiles);
  const implemented = algorithms.filter((algorithm) => algorithm.implemented).length;
  const total = conformance?.tally.texts.find(({ index }) => index.name === book.name)?.total;
  const tests =
    total && total.total > 0 && markup` · Tests ${renderRate(total, 'Tests that pass')}`;
  return markup`<li><a href="${linkFrom(READER_FRONT_PAGE, contentsPath(book.name))}">${book.label}</a>
<span>${book.text?.title}</span>
<small>Algorithms implemented ${outOf(implemented, algorithms.length)}${tests}</small></li>`;
}
