// A long list of tests: plain pages of a few hundred, and a filter that reaches across them all.
import { test262 } from '../../../spec/sources/manifest.ts';
import { withoutParameters } from '../../../spec/test262/sections.ts';
import { isDraft } from '../../../spec/test262/suite.ts';
import { markup, type Content, type Html } from '../html.ts';
import type { Page } from '../page.ts';
import { count, counted } from './figures.ts';
import { clauseAddress, framePage, type Frame } from './frame.ts';
import type { Suite } from './model.ts';
import { renderRow, ROWS_PER_PAGE, type TestList, type TestRow } from './test-row.ts';

export interface ListText {
  /** The first page is `NAME.html`, the next `NAME-2.html`. */
  name: string;
  title: string;
  introduction: Content;
  rows: TestRow[];
  /** The commit of test262 that has the tests, if one does. */
  commit?: string;
  suite?: Suite;
}

export interface ListPages {
  pages: Page[];
  /** The script that holds the rows for the filter, as a path and its text. */
  data: [string, string];
}

export function testListPages(frame: Frame, text: ListText): ListPages {
  const { name, introduction } = text;
  const list = describeRows(frame, text);
  const { rows } = list;
  const files = Array.from(
    { length: Math.max(1, Math.ceil(rows.length / ROWS_PER_PAGE)) },
    (_, index) => (index === 0 ? `${name}.html` : `${name}-${index + 1}.html`),
  );
  const dataFile = `${name}-data.js`;
  const form = rows.length > 0 && filterForm(rows, dataFile);

  const pages = files.map((file, index) => {
    const start = index * ROWS_PER_PAGE;
    const shown = rows.slice(start, start + ROWS_PER_PAGE);
    const range = files.length > 1 ? `${count(start + 1)}–${count(start + shown.length)} of ` : '';
    const pager = files.length > 1 && pageLinks(files, file);
    const body = markup`<p class="lead">${introduction}</p>${form}
<div id="matches" hidden><p class="extent" role="status"></p><ul class="test-list"></ul>
<button type="button">Show more</button></div>
<div id="listed"><p class="extent">${range}${counted(rows.length, 'test')}</p>${pager}
<ul class="test-list">${shown.map((row) => renderRow(list, row))}</ul>${pager}</div>`;
    const title = index === 0 ? text.title : `${text.title}, page ${index + 1}`;
    return framePage(frame, { file, title, body, tab: files[0] });
  });

  // A script and not JSON, which a page opened from the disk would not be allowed to fetch.
  const script = `globalThis.testList = ${JSON.stringify(list).replaceAll('<', '\\u003c')};\n`;
  return { pages, data: [frame.folder + dataFile, script] };
}

/** Sorts the rows, and adds what the suite knows of each. */
function describeRows(frame: Frame, { rows, suite, commit }: ListText): TestList {
  const tests = new Map(suite?.tests.map((test) => [test.path, test]));
  const sections: TestList['sections'] = [];
  const places = new Map<string, number>();

  function sectionOf(path: string): number | undefined {
    const placement = suite?.placements.get(path);
    if (suite === undefined || placement === undefined) return undefined;
    const { text, clauseId } = placement;
    const id = `${text}#${clauseId}`;
    if (!places.has(id)) {
      const { clauses } = suite.indexes.find(({ name }) => name === text)!;
      const { number, title } = clauses.find((clause) => clause.id === clauseId)!;
      places.set(id, sections.length);
      sections.push({
        key: `${text}:${number}`,
        label: `${text === 'ecma262' ? '' : `${text} `}${number} ${withoutParameters(title)}`,
        link: clauseAddress(frame, text, clauseId),
      });
    }
    return places.get(id);
  }

  const described = rows
    .toSorted((one, other) => (one.path < other.path ? -1 : 1))
    .map((row) => ({
      ...row,
      group: suite && isDraft(row.path) ? 'staging' : tests.get(row.path)?.group,
      features: tests.get(row.path)?.metadata.features,
      section: sectionOf(row.path),
    }));
  const testsAddress = commit && `${test262.repository}/blob/${commit}/test/`;
  return { rows: described, sections, testsAddress };
}

/** Hidden until the script that works it has loaded. */
function filterForm(rows: TestRow[], dataFile: string): Html {
  function choice(name: string, label: string, values: string[]): Content {
    const options = [...new Set(values)].sort().map((value) => markup`<option>${value}</option>`);
    if (options.length === 0) return undefined;
    return markup`<label>${label}<select name="${name}"><option value="">Any</option>${options}</select></label>`;
  }

  const verdicts = rows.flatMap(({ verdict }) => verdict ?? []);
  const groups = rows.flatMap(({ group }) => group ?? []);
  const features = rows.flatMap((row) => row.features ?? []);
  const hasSections = rows.some(({ section }) => section !== undefined);
  return markup`<form class="test-filter" data-rows="${dataFile}" hidden>
<label class="words">Name or message<input name="text" type="search" autocomplete="off"></label>
${hasSections && markup`<label>Section<input name="section" placeholder="23.1, ecma402:11" autocomplete="off"></label>`}
${choice('verdict', 'Verdict', verdicts)}${choice('group', 'Group', groups)}${choice('feature', 'Feature', features)}
</form>`;
}

function pageLinks(files: string[], current: string): Html {
  const links = files.map(
    (file, index) =>
      markup`<a href="${file}"${file === current && markup` aria-current="page"`}>${index + 1}</a>`,
  );
  return markup`<nav class="test-pages" aria-label="Pages of the list">${links}</nav>`;
}
