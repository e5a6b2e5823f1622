import { countReach, countSteps, type StepCoverage } from '../../../spec/probes/coverage.ts';
import { outOf } from '../../../spec/project.ts';
import { test262 } from '../../../spec/sources/manifest.ts';
import { markup, type Content, type Html } from '../html.ts';
import type { Page } from '../page.ts';
import { historyChart } from './chart.ts';
import { bar, count, counted, failingLink, fraction, percentage } from './figures.ts';
import { framePage, notices, type Frame } from './frame.ts';
import type { Dashboard } from './model.ts';
import { sortComments } from './steps.ts';
import { sectionTree } from './tree.ts';

const GROUP_TITLES = {
  core: 'Core',
  intl: 'Intl',
  temporal: 'Temporal',
  proposals: 'Proposals',
};

const WITHOUT_SUITE = markup`<p class="caution">This site was built without a copy of test262, so it
has only the recorded totals and failures. For the results by section and by feature, run
<code>npm run sources -- test262</code> and then <code>npm run docs</code>.</p>`;

export function overviewPage(frame: Frame, dashboard: Dashboard): Page {
  const { title, placed, history, warnings } = dashboard;
  const body = [
    headline(dashboard),
    notices(warnings),
    groupCards(dashboard),
    otherTotals(dashboard),
    dashboard.steps && stepCoverage(dashboard.steps),
    placed
      ? markup`<h2 id="sections">By section</h2>${sectionTree(frame, placed.tally)}`
      : WITHOUT_SUITE,
    history && markup`<h2 id="history">Over time</h2>${historyChart(history)}`,
  ];
  return framePage(frame, { file: 'index.html', title, body });
}

function headline({ totals, commit }: Dashboard): Html {
  const all = totals.all ?? { passed: 0, total: 0 };
  return markup`<p class="lead"><strong>${fraction(all)}</strong> tests pass (${percentage(all)}), in
<a href="${test262.repository}/tree/${commit}">test262 at ${commit.slice(0, 7)}</a>. A test is a file,
and passes only if it does so in every mode that it ran in.</p>`;
}

function groupCards({ totals, placed }: Dashboard): Html {
  const cards = Object.entries(GROUP_TITLES).map(([group, title]) => {
    const total = totals[group];
    if (!total?.total) return undefined;
    return markup`<li data-group="${group}"><span>${title}</span><strong>${percentage(total)}</strong>${bar(total)}
<span>${fraction(total)}</span> ${placed && failingLink(total, 'group', group)}</li>`;
  });
  return markup`<ul class="groups">${cards}</ul>`;
}

function stepCoverage(steps: StepCoverage[]): Html {
  const { measured, newer } = sortComments(steps);
  const reached = outOf(countReach(measured, 'fully', 'partly'), countSteps(measured));
  const unmeasured = newer > 0 && ` Not measured yet: ${counted(newer, 'newer step comment')}.`;
  return markup`<p class="aside">The tests reach ${reached} of the steps that were measured:
see <a href="steps.html">the rest, and the method</a>.${unmeasured}</p>`;
}

function otherTotals({ totals: { language, staging }, unknown }: Dashboard): Content {
  return markup`<p class="aside">${[
    !!language?.total &&
      markup`Across these groups, ${fraction(language)} tests in <code>language/</code> pass. `,
    !!staging?.total &&
      markup`Counted apart: ${fraction(staging)} drafts in <code>staging/</code> pass. `,
    !!unknown?.size &&
      markup`Counted apart: <a href="unknown.html">${count(unknown.size)} not in the pinned suite</a>.`,
  ]}</p>`;
}
