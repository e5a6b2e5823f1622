// The chart's coordinates are percentages, so it fills any width while its text keeps its size.
import { GROUPS } from '../../../spec/test262/suite.ts';
import { markup, type Content, type Html } from '../html.ts';
import { counted, fraction, percentage } from './figures.ts';
import type { History, HistoryPoint } from './history.ts';

const GRID_LINES = [0, 25, 50, 75, 100];

/** With more points than this, the dots would hide the lines. */
const MOST_FULL_SIZE_DOTS = 30;

export function historyChart(history: History): Html {
  const { points } = history;
  const names = ['all', ...GROUPS].filter((name) =>
    points.some(({ totals }) => totals[name]?.total),
  );
  const grid = GRID_LINES.map((rate) => {
    const y = `${100 - rate}%`;
    return markup`<line x1="0" x2="100%" y1="${y}" y2="${y}"/><text x="-8" y="${y}" dy="4" text-anchor="end">${rate}%</text>`;
  });
  const legend = names.map((name) => {
    const latest = points.at(-1)!.totals[name];
    return markup`<li class="series-${name}">${name} ${latest && percentage(latest)}</li>`;
  });
  return markup`<figure class="history">
<svg role="img" aria-label="The share of each group's tests that pass, by commit. The table below has the figures.">
<g class="grid">${grid}${dayLabels(points)}</g>${names.toReversed().map((name) => series(name, points))}</svg>
<ul class="legend">${legend}</ul>
<figcaption>${caption(history)}</figcaption>
</figure>
<details><summary>The figures</summary>${historyTable(points, names)}</details>`;
}

/** Commits are evenly spaced, as many may fall on one day. A single one stands in the middle. */
function xOf(index: number, points: HistoryPoint[]): string {
  return `${points.length === 1 ? 50 : ((index * 100) / (points.length - 1)).toFixed(2)}%`;
}

function series(name: string, points: HistoryPoint[]): Html {
  const dots = points.flatMap((point, index) => {
    const total = point.totals[name];
    if (!total?.total) return [];
    const y = `${(100 - (total.passed * 100) / total.total).toFixed(2)}%`;
    return [{ x: xOf(index, points), y, tip: `${name}: ${fraction(total)}\n${describe(point)}` }];
  });
  const lines = dots.slice(1).map(({ x, y }, index) => {
    return markup`<line x1="${dots[index].x}" y1="${dots[index].y}" x2="${x}" y2="${y}"/>`;
  });
  const radius = points.length > MOST_FULL_SIZE_DOTS ? 2 : 4;
  const circles = dots.map(
    ({ x, y, tip }) =>
      markup`<circle cx="${x}" cy="${y}" r="${radius}"><title>${tip}</title></circle>`,
  );
  return markup`<g class="series-${name}">${lines}${circles}</g>`;
}

function dayLabels(points: HistoryPoint[]): Content {
  const label = (index: number, anchor: string): Html =>
    markup`<text x="${xOf(index, points)}" y="100%" dy="22" text-anchor="${anchor}">${points[index].commit?.day ?? 'now'}</text>`;
  if (points.length === 1) return label(0, 'middle');
  return [label(0, 'start'), label(points.length - 1, 'end')];
}

function describe({ commit }: HistoryPoint): string {
  return commit ? `${commit.day} ${commit.hash} ${commit.subject}` : 'Not committed';
}

function caption({ points, extent }: History): Content {
  if (extent === 'none') {
    return 'Git has no history of the results here, so these are only the current ones.';
  }
  const commits = counted(points.filter(({ commit }) => commit).length, 'commit');
  return [
    `Pass rates over ${commits} of the results file`,
    points.at(-1)!.commit ? '.' : ', and its uncommitted state.',
    extent === 'shallow' &&
      markup` This clone is shallow, so the results may be older than its first commit; <code>git fetch --unshallow</code> gets the rest.`,
  ];
}

function historyTable(points: HistoryPoint[], names: string[]): Html {
  const rows = points.toReversed().map((point) => {
    const totals = names.map((name) => point.totals[name]);
    const cells = totals.map(
      (total) => markup`<td class="figure">${total && fraction(total)}</td>`,
    );
    return markup`<tr><td>${describe(point)}</td>${cells}</tr>`;
  });
  return markup`<div class="scrolls"><table>
<thead><tr><th>Commit</th>${names.map((name) => markup`<th class="figure">${name}</th>`)}</tr></thead>
<tbody>${rows}</tbody></table></div>`;
}
