// A clause's tests: a pass rate, a folded list, and pages of their own for a long list.
import { outOf } from '../../../spec/project.ts';
import { test262 } from '../../../spec/sources/manifest.ts';
import type { Total } from '../../../spec/test262/results.ts';
import type { SectionNode } from '../../../spec/test262/sections.ts';
import type { Test } from '../../../spec/test262/suite.ts';
import { markup, type Content, type Html } from '../html.ts';
import { linkFrom, type Page } from '../page.ts';
import { testsPath } from './addresses.ts';
import type { ClauseView } from './view.ts';

const LONGEST_FOLDED_LIST = 20;
const TESTS_PER_PAGE = 1000;

function sectionOf({ library, book, clause }: ClauseView): SectionNode | undefined {
  return library.conformance?.tally.node(book.name, clause.id);
}

/** Counts the tests of the subclauses too. */
export function renderPassRate(view: ClauseView): Content {
  const section = sectionOf(view);
  if (section === undefined || section.total.total === 0) return undefined;
  const scope = section.total.total > section.own.total ? 'section' : 'clause';
  return renderRate(section.total, `test262 files that pass in this ${scope}`);
}

export function renderRate({ passed, total }: Total, title: string): Html {
  const verdict = passed === total ? 'all-pass' : passed === 0 ? 'none-pass' : 'some-pass';
  return markup`<span class="rate ${verdict}" title="${title}">${outOf(passed, total)}</span>`;
}

export function renderTests(view: ClauseView): Content {
  const section = sectionOf(view);
  if (section === undefined) return undefined;
  const { own, ownTests } = section;
  if (own.total === 0) {
    return view.clause.algorithms && view.implementations.length > 0 && 'None is placed here.';
  }
  const failing = own.total - own.passed;
  const failures = markup`, <span class="failing">${failing.toLocaleString('en-US')} failing</span>`;
  const summary = markup`${own.passed.toLocaleString('en-US')} of ${own.total.toLocaleString('en-US')} pass${failing > 0 && failures}`;
  if (own.total > LONGEST_FOLDED_LIST) {
    return markup`<a href="${linkFrom(view.path, testsPath(view.book.name, view.clause))}">${summary}</a>`;
  }
  return markup`<details><summary>${summary}</summary>${renderList(view, failingFirst(view, ownTests))}</details>`;
}

function failingFirst({ library }: ClauseView, tests: Test[]): Test[] {
  const { failures } = library.conformance!.results;
  return tests.toSorted((a, b) => Number(failures.has(b.path)) - Number(failures.has(a.path)));
}

export function linkToTest(path: string): string {
  const encoded = path.split('/').map(encodeURIComponent).join('/');
  return `${test262.repository}/blob/${test262.commit}/test/${encoded}`;
}

function renderList({ library }: ClauseView, tests: Test[]): Html {
  const items = tests.map(({ path }) => {
    const link = markup`<a href="${linkToTest(path)}">${path}</a>`;
    const failure = library.conformance!.results.failures.get(path);
    if (failure === undefined) return markup`<li>${link}</li>`;
    return markup`<li class="fails">${link} <span class="message">Fails: ${failure}</span></li>`;
  });
  return markup`<ul class="test-list">${items}</ul>`;
}

/** None, for a clause whose list is short enough to fold. */
export function testPages(view: ClauseView): Page[] {
  const section = sectionOf(view);
  if (section === undefined || section.own.total <= LONGEST_FOLDED_LIST) return [];
  const { book, clause } = view;
  const tests = failingFirst(view, section.ownTests);
  const paths = Array.from({ length: Math.ceil(tests.length / TESTS_PER_PAGE) }, (_, position) =>
    testsPath(book.name, clause, position + 1),
  );
  return paths.map((path, position) => {
    const parts = paths.map((other, number) =>
      other === path
        ? markup` <b>${number + 1}</b>`
        : markup` <a href="${linkFrom(path, other)}">${number + 1}</a>`,
    );
    const pager = paths.length > 1 && markup`<nav aria-label="Pages of tests">Page${parts}</nav>`;
    const shown = tests.slice(position * TESTS_PER_PAGE, (position + 1) * TESTS_PER_PAGE);
    const content = markup`<div class="reader test-page">
<h1>Tests of <a href="${linkFrom(path, book.links.get(clause.id)!)}">${clause.number} ${clause.title}</a></h1>
<p>${renderRate(section.own, 'test262 files that pass')} of the test262 files placed in this clause of ${book.label} pass. Any that fail come first.</p>
${pager}${renderList(view, shown)}${pager}</div>`;
    const title = `Tests of ${clause.number} ${clause.title}`;
    return { path, title, area: 'reader', content, wide: true, assets: ['reader.css'] };
  });
}
