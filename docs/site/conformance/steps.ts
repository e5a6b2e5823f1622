// The steps that no test reaches, by section.
import { performerOf } from '../../../spec/annotations/read.ts';
import { loadIndexes, type TextIndex } from '../../../spec/clause-index.ts';
import { countReach, countSteps, type StepCoverage } from '../../../spec/probes/coverage.ts';
import { outOf } from '../../../spec/project.ts';
import { type Content, type Html, markup } from '../html.ts';
import type { Page } from '../page.ts';
import { count, counted, textTitle } from './figures.ts';
import { clauseAddress, type Frame, framePage } from './frame.ts';

const METHOD = markup`<h2 id="method">Method</h2>
<p class="aside">The suite runs on a build with a probe at each of our step comments, in the <code>literal</code>
tier, without the 456 tests that are slow there. Only tests that pass count, with the harness files that they include. A step is <i>reached</i> when its code begins
to run, but a condition only when it holds, and a loop only when it takes a turn. The steps under one comment, such as
<b>8-10</b>, are reached together. They are <i>reached but for a branch</i> if an <code>if</code>, an <code>else</code> or a
<code>catch</code> in their code was never taken. Such a branch is often a case that the step spells out, and sometimes a
check of our own.</p>
<p class="aside">Not measured:
the parser and the code generator, steps that need no comment, steps that our code does not take (their notes start
with <code>Host:</code>, <code>Tables:</code>, <code>Parser:</code> or <code>Never:</code>), and what
runs on the threads of other agents.</p>`;

/** The comments whose steps our code takes: those in the record, and how many were written after it. */
export function sortComments(steps: readonly StepCoverage[]): {
  measured: StepCoverage[];
  newer: number;
} {
  const taken = steps.filter(({ note }) => performerOf(note) === undefined);
  const measured = taken.filter(({ reach }) => reach !== undefined);
  return { measured, newer: taken.length - measured.length };
}

export function stepsPage(frame: Frame, steps: readonly StepCoverage[]): Page {
  const { measured, newer } = sortComments(steps);
  const texts = loadIndexes().map((text) => {
    const lists = chapterLists(
      frame,
      text,
      measured.filter(({ clause }) => clause.text === text.name),
    );
    return (
      lists.some(Boolean) && markup`<h2 id="${text.name}">${textTitle(text.name)}</h2>${lists}`
    );
  });
  const body = markup`<p class="lead">test262 reaches <strong>${outOf(countReach(measured, 'fully', 'partly'), countSteps(measured))}</strong>
of the steps that were measured, ${count(countReach(measured, 'partly'))} of them but for a branch. Each one below
wants a test, or cannot be reached, or shows a fault of ours. See <a href="#method">the method</a>.</p>
${newer > 0 && markup`<p class="caution">Not measured yet: ${counted(newer, 'newer step comment')}.</p>`}
${texts}${METHOD}`;
  return framePage(frame, { file: 'steps.html', title: 'Steps that no test reaches', body });
}

function chapterLists(frame: Frame, text: TextIndex, steps: StepCoverage[]): Content[] {
  const chapters = text.clauses.filter(({ parent }) => parent === undefined);
  return chapters.map(({ number, title }) => {
    const own = steps.filter(({ clause }) => clause.number.split('.')[0] === number);
    const missed = own.filter(({ reach }) => reach !== 'fully');
    if (missed.length === 0) return undefined;
    const numbers = new Set(missed.map(({ clause }) => clause.number));
    const items = text.clauses
      .filter((clause) => numbers.has(clause.number))
      .map((clause) =>
        clauseItem(
          frame,
          missed.filter((step) => step.clause.number === clause.number),
        ),
      );
    const totals = `${countReach(own, 'never')} of ${counted(countSteps(own), 'step')} not reached, ${countReach(own, 'partly')} but for a branch`;
    return markup`<details class="untested unreached"><summary><b>${number}</b> ${title} <small>${totals}</small></summary>
<ul>${items}</ul></details>`;
  });
}

function clauseItem(frame: Frame, steps: StepCoverage[]): Html {
  const [{ clause }] = steps;
  const link = clauseAddress(frame, clause.text, clause.address.split('#')[1]);
  const lines = steps.map(({ label, note, reach }) => {
    const aside = reach === 'partly' && markup` <i>(a branch is never taken)</i>`;
    return markup`<div data-reach="${reach}"><b>${label}.</b> ${note}${aside}</div>`;
  });
  return markup`<li><a href="${link}"><b>${clause.number}</b> ${clause.name}</a>${lines}</li>`;
}
