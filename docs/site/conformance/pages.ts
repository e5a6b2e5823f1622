import type { SitePart } from '../page.ts';
import { featuresPage } from './features.ts';
import { count } from './figures.ts';
import type { Dashboard, Setting } from './model.ts';
import { overviewPage } from './overview.ts';
import { placementPage } from './placement.ts';
import { stepsPage } from './steps.ts';
import { testListPages, type ListText } from './test-list.ts';
import type { TestRow } from './test-row.ts';
import { untestedPage } from './untested.ts';

/** All the pages about one engine's results. */
export function dashboardPages(dashboard: Dashboard, setting: Setting): SitePart {
  const { placed, failures, unknown, steps } = dashboard;
  const views = [
    { name: 'index', label: 'Overview', isShown: true },
    { name: 'features', label: 'Features', isShown: placed },
    { name: 'failures', label: 'Failures', isShown: true },
    { name: 'untested', label: 'Untested', isShown: placed },
    { name: 'steps', label: 'Steps', isShown: steps },
    { name: 'placement', label: 'Placement', isShown: placed },
    { name: 'unplaced', label: 'Unplaced', isShown: placed },
    { name: 'unknown', label: 'Not in the suite', isShown: unknown?.size },
  ];
  const tabs = views
    .filter(({ isShown }) => isShown)
    .map(({ name, label }) => ({ label, path: `${setting.folder}${name}.html` }));
  const frame = { ...setting, tabs };

  const lists = listTexts(dashboard).map((text) => testListPages(frame, text));
  const pages = [overviewPage(frame, dashboard), ...lists.flatMap((list) => list.pages)];
  if (placed) {
    pages.push(
      featuresPage(frame, placed.ran, failures),
      untestedPage(frame, placed.suite),
      placementPage(frame, placed.ran, placed.suite.placements),
    );
  }
  if (steps) pages.push(stepsPage(frame, steps));
  const searchEntries = pages
    .filter(({ path }) => tabs.some((tab) => tab.path === path))
    .map(({ title, path }) => ({ title, context: 'test262', link: path }));
  return { pages, searchEntries, files: new Map(lists.map(({ data }) => data)) };
}

function listTexts({ totals, failures, placed, unknown, commit }: Dashboard): ListText[] {
  const ran = (totals.all?.total ?? 0) + (totals.staging?.total ?? 0);
  const drafts = totals.staging ? ', drafts in staging included' : '';
  const lists: ListText[] = [
    {
      name: 'failures',
      title: 'Failing tests',
      introduction: `${count(failures.size)} of the ${count(ran)} tests fail${drafts}.`,
      rows: [...failures].map(([path, message]) => ({ path, message })),
      commit,
      suite: placed?.suite,
    },
  ];
  if (placed) {
    const { unplaced, total } = placed.tally;
    lists.push({
      name: 'unplaced',
      title: 'Unplaced tests',
      introduction: `No rule finds a clause for ${count(unplaced.length)} of the ${count(total.total)} tests. They count in the totals, and in no section.`,
      rows: unplaced.map(({ path }) => rowWithVerdict(path, failures.get(path))),
      commit,
      suite: placed.suite,
    });
  }
  if (unknown?.size) {
    lists.push({
      name: 'unknown',
      title: 'Tests not in the pinned suite',
      introduction: `The pinned commit of test262 has no file by these names, so they count in no group or section.`,
      rows: [...unknown].map(([path, message]) => rowWithVerdict(path, message)),
    });
  }
  return lists;
}

function rowWithVerdict(path: string, message: string | undefined): TestRow {
  return { path, message, verdict: message === undefined ? 'passes' : 'fails' };
}
