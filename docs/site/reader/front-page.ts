import { outOf } from '../../../spec/project.ts';
import { markup, type Html } from '../html.ts';
import { linkFrom, type Page } from '../page.ts';
import { contentsPath, READER_FRONT_PAGE, SOURCE_FRONT_PAGE } from './addresses.ts';
import { READER_ASSETS } from './book-pages.ts';
import type { Book, Library } from './library.ts';
import { renderShelf } from './navigation.ts';
import { renderStepTable } from './step-counts.ts';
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
<li>A syntax clause shows the evaluator’s functions. Those of the parser and the code generator are folded below it, as “Compiler”.</li>
<li>A step with a badge is one that the code beside it does not take. The comment with its label says why.</li>
<li>Each early error rule links to the check that enforces it.</li>
<li>Lines marked as a fast path are a shortcut that falls through to the steps below it.</li>
<li>A clause’s anchor is the same as at tc39.es. Add it to the address of a text’s contents to be taken to its page.</li>
</ul>
<h2 id="steps">Labelled steps</h2>
<p>These are the figures of <code>npm run spec:check</code>. They leave out steps that need no label, such as assertions and notes.
A step has its own label if it shares that with no other, or if the two are a condition and the one step that it guards.
Host, Tables, Parser and Never are steps that our code does not take: they are left to the host, worked out at build time,
done while parsing, or cannot happen in this engine. Labels in the compiler count for nothing.</p>
${renderStepTable(library)}</div>`;
  const sidebar = renderShelf(library, path);
  return { path, title: 'Specification', area: 'reader', content, sidebar, assets: READER_ASSETS };
}

function renderBook({ statuses, conformance }: Library, book: Book): Html {
  const algorithms = statuses.filter(({ text }) => text === book.index);
  const implemented = algorithms.filter((algorithm) => algorithm.implemented).length;
  const total = conformance?.tally.texts.find(({ index }) => index.name === book.name)?.total;
  const tests =
    total && total.total > 0 && markup` · Tests ${renderRate(total, 'Tests that pass')}`;
  return markup`<li><a href="${linkFrom(READER_FRONT_PAGE, contentsPath(book.name))}">${book.label}</a>
<span>${book.text?.title}</span>
<small>Algorithms implemented ${outOf(implemented, algorithms.length)}${tests}</small></li>`;
}
