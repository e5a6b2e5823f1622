import { outOf } from '../../../spec/project.ts';
import { PLACEMENT_RULES, type Placement } from '../../../spec/test262/placement.ts';
import type { Test } from '../../../spec/test262/suite.ts';
import { markup, type Html } from '../html.ts';
import type { Page } from '../page.ts';
import { count, percentage } from './figures.ts';
import { framePage, type Frame } from './frame.ts';

export function placementPage(frame: Frame, tests: Test[], placed: Map<string, Placement>): Page {
  const placedBy = (rule: string | undefined): number =>
    tests.filter(({ path }) => placed.get(path)?.rule === rule).length;

  function row(name: Html, description: string, amount: number): Html {
    const share = percentage({ passed: amount, total: tests.length });
    return markup`<tr><td>${name}</td><td>${description}</td><td class="figure">${count(amount)}</td><td class="figure">${share}</td></tr>`;
  }

  const rules = Object.entries(PLACEMENT_RULES).map(([rule, description]) =>
    row(markup`<code>${rule}</code>`, description, placedBy(rule)),
  );
  const unplaced = placedBy(undefined);
  const body = markup`<p class="lead"><strong>${outOf(tests.length - unplaced, tests.length)}</strong>
tests are placed in a clause, each by one of these rules.</p>
<div class="scrolls"><table>
<thead><tr><th>Rule</th><th>How it finds a test’s clause</th><th class="figure">Tests</th><th class="figure">Share</th></tr></thead>
<tbody>${rules}${row(markup`<a href="unplaced.html">unplaced</a>`, 'No rule applies.', unplaced)}</tbody>
</table></div>`;
  return framePage(frame, { file: 'placement.html', title: 'How tests are placed', body });
}
