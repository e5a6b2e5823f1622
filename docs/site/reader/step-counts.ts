// How steps are labelled, in the figures of `spec:check`.
import type { HTMLElement } from 'node-html-parser';
import type { Performer } from '../../../spec/annotations/model.ts';
import { countSteps, type StepTotals } from '../../../spec/annotations/step-totals.ts';
import { count } from '../conformance/figures.ts';
import { markup, type Content, type Html } from '../html.ts';
import { stepsOfComments } from './implementations.ts';
import type { Library } from './library.ts';
import type { ClauseView } from './view.ts';

interface Column {
  heading: string;
  /** What follows a number of steps. */
  words: string;
}

const PERFORMERS: Record<Performer, Column> = {
  host: { heading: 'Host', words: 'left to the host' },
  tables: { heading: 'Tables', words: 'worked out at build time' },
  parser: { heading: 'Parser', words: 'done while parsing' },
  never: { heading: 'Never', words: 'never taken in this engine' },
};

const COLUMNS = {
  own: { heading: 'Own label', words: 'labelled singly' },
  run: { heading: 'In a run', words: 'labelled in a run' },
  ...PERFORMERS,
  unlabelled: { heading: 'Unlabelled', words: 'unlabelled' },
};

/** The steps of each column, and of all. */
function tally(totals: StepTotals): { all: number; cells: (Column & { steps: number })[] } {
  const { compiledStatic, compiledRuntime, otherText, missing } = totals;
  const steps = { ...totals, unlabelled: compiledStatic + compiledRuntime + otherText + missing };
  const keys = Object.keys(COLUMNS) as (keyof typeof COLUMNS)[];
  const cells = keys.map((key) => ({ ...COLUMNS[key], steps: steps[key] }));
  return { all: cells.reduce((sum, cell) => sum + cell.steps, 0), cells };
}

export function renderStepCount({ library, clause }: ClauseView): Content {
  const { all, cells } = tally(
    countSteps(library.statuses.filter((each) => each.clause === clause)),
  );
  const parts = cells
    .filter(({ steps }) => steps > 0)
    .map(({ steps, words }) => `${steps} ${words}`);
  return all > 0 && `${all} counted: ${parts.join(', ')}`;
}

export function renderStepTable({ books, statuses }: Library): Html {
  function renderRow(label: string, totals: StepTotals): Html {
    const { all, cells } = tally(totals);
    const figures = [all, ...cells.map(({ steps }) => steps)];
    return markup`<tr><th scope="row">${label}</th>${figures.map((each) => markup`<td>${count(each)}</td>`)}</tr>`;
  }
  const headings = Object.values(COLUMNS).map(({ heading }) => markup`<th>${heading}</th>`);
  const rows = books.map(({ label, index }) =>
    renderRow(label, countSteps(statuses.filter(({ text }) => text === index))),
  );
  return markup`<div class="step-table"><table><thead><tr><th>Text</th><th>Steps</th>${headings}</tr></thead>
<tbody>${rows}${renderRow('All', countSteps(statuses))}</tbody></table></div>`;
}

/** A badge for each step of the text that our code does not take, by its list item. */
export function notesOnSteps({ book, clause, implementations }: ClauseView): [HTMLElement, Html][] {
  const performers = new Map<string, Performer>();
  for (const each of implementations.filter(({ annotated }) => !annotated.compiled)) {
    for (const [{ performer }, keys] of stepsOfComments(each, clause)) {
      if (performer) for (const key of keys) performers.set(key, performer);
    }
  }
  if (performers.size === 0) return [];
  const { clauses, steps } = book.text!;
  const items = clauses.get(clause.id)!.algorithms.flatMap((each) => each.querySelectorAll('li'));
  return items.flatMap((item): [HTMLElement, Html][] => {
    const performer = performers.get(steps.get(item) ?? '');
    if (performer === undefined) return [];
    const title = `This step is ${PERFORMERS[performer].words}.`;
    return [[item, markup` <span class="badge performer" title="${title}">${performer}</span>`]];
  });
}
