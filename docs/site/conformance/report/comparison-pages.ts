import { test262 } from '../../../../spec/sources/manifest.ts';
import { markup, type Html } from '../../html.ts';
import type { SitePart } from '../../page.ts';
import { count, fraction, textTitle } from '../figures.ts';
import { clauseAddress, framePage, notices, type Frame } from '../frame.ts';
import type { Suite } from '../model.ts';
import { testListPages } from '../test-list.ts';
import { leaf } from '../tree.ts';
import { describeComparison, type ComparedSection, type Comparison } from './comparison.ts';
import type { Run } from './run.ts';

/** The two runs side by side in a tree of sections, and the list of what changed. */
export function comparisonPages(
  comparison: Comparison,
  [first, second]: Run[],
  suite: Suite,
  clauseLink: Frame['clauseLink'],
): SitePart {
  const tabs = [
    { label: 'Comparison', path: 'index.html' },
    { label: 'Changes', path: 'changes.html' },
    { label: 'First run', path: 'first/index.html' },
    { label: 'Second run', path: 'second/index.html' },
  ];
  const frame = { folder: '', clauseLink, tabs };
  const summary = describeComparison(comparison);
  const body = markup`<p class="lead">The first run is <code>${first.name}</code> and the second is
<code>${second.name}</code>. ${summary}</p>
${notices([first, second].flatMap(({ name, warnings }) => warnings.map((text) => `${name}: ${text}`)))}
<div class="tally tree compared">
<div class="row whole"><span>Section</span><span>First passes</span><span>Second passes</span><span></span><span></span></div>
${comparison.sections.map((section) => sectionRows(frame, section))}</div>`;
  const overview = framePage(frame, { file: 'index.html', title: 'Two runs compared', body });
  const list = testListPages(frame, {
    name: 'changes',
    title: 'What changed',
    introduction: summary,
    rows: comparison.changes,
    commit: test262.commit,
    suite,
  });
  return { pages: [overview, ...list.pages], searchEntries: [], files: new Map([list.data]) };
}

function sectionRows(frame: Frame, section: ComparedSection): Html {
  const { heading, text, clause, first, second, children } = section;
  const key = clause ? `${text}:${clause.number}` : text;
  const name =
    text && clause
      ? markup`<a href="${clauseAddress(frame, text, clause.id)}">${heading}</a>`
      : markup`<strong>${text ? textTitle(text) : heading}</strong>`;

  function change(verdict: 'fixed' | 'regressed'): Html {
    if (section[verdict] === 0) return markup`<span></span>`;
    const label = `${count(section[verdict])} ${verdict}`;
    if (key === undefined) return markup`<span class="${verdict}">${label}</span>`;
    return markup`<a class="${verdict}" href="changes.html?section=${key}&amp;verdict=${verdict}">${label}</a>`;
  }

  const cells = markup`<span>${name}</span><span>${fraction(first)}</span><span>${fraction(second)}</span>${change('fixed')}${change('regressed')}`;
  if (children.length === 0) return leaf(cells);
  const rows = children.map((child) => sectionRows(frame, child));
  return markup`<details${!clause && markup` open`}><summary class="row">${cells}</summary>${rows}</details>`;
}
