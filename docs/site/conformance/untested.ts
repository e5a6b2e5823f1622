import { measureCoverage } from '../../../spec/annotations/coverage.ts';
import type { Clause, TextIndex } from '../../../spec/clause-index.ts';
import { withoutParameters } from '../../../spec/test262/sections.ts';
import { markup, type Content } from '../html.ts';
import type { Page } from '../page.ts';
import { count, counted, textTitle } from './figures.ts';
import { clauseAddress, framePage, type Frame } from './frame.ts';
import type { Suite } from './model.ts';

/** The algorithms in whose clause no test of the whole suite is placed. */
export function untestedPage(frame: Frame, { indexes, placements }: Suite): Page {
  const tested = new Set([...placements.values()].map((to) => `${to.text}#${to.clauseId}`));
  const algorithms = measureCoverage(indexes, []);
  const untested = algorithms.filter(
    ({ text, clause }) => !tested.has(`${text.name}#${clause.id}`),
  );

  function chapterList(text: TextIndex, chapter: Clause): Content {
    const isInChapter = (status: { text: TextIndex; clause: Clause }): boolean =>
      status.text === text && status.clause.number.split('.')[0] === chapter.number;
    const missed = untested.filter(isInChapter);
    if (missed.length === 0) return undefined;
    const items = [...new Set(missed.map(({ clause }) => clause))].map((clause) => {
      const { id, number, title, algorithms: own = [] } = clause;
      const several = own.length > 1 && markup` <small>${counted(own.length, 'algorithm')}</small>`;
      return markup`<li><a href="${clauseAddress(frame, text.name, id)}"><b>${number}</b> ${withoutParameters(title)}</a>${several}</li>`;
    });
    const whole = algorithms.filter(isInChapter).length;
    return markup`<details class="untested"><summary><b>${chapter.number}</b> ${chapter.title}
<small>${count(missed.length)} of ${counted(whole, 'algorithm')}</small></summary><ul>${items}</ul></details>`;
  }

  const texts = indexes.map((text) => {
    const chapters = text.clauses.filter(({ parent }) => parent === undefined);
    const lists = chapters.map((chapter) => chapterList(text, chapter));
    return (
      lists.some(Boolean) && markup`<h2 id="${text.name}">${textTitle(text.name)}</h2>${lists}`
    );
  });
  const body = markup`<p class="lead"><strong>${count(untested.length)} of ${count(algorithms.length)}</strong>
algorithms are in a clause where no test is placed. That does not mean that no test runs them: each test is
placed in one clause, and most abstract operations are tested through their callers.</p>${texts}`;
  return framePage(frame, { file: 'untested.html', title: 'Algorithms without tests', body });
}
