import type { Total } from '../../../spec/test262/results.ts';
import {
  withoutParameters,
  type SectionNode,
  type SectionTally,
  type TextTally,
} from '../../../spec/test262/sections.ts';
import { markup, type Content, type Html } from '../html.ts';
import { bar, failingLink, fraction, percentage, textTitle } from './figures.ts';
import { clauseAddress } from './frame.ts';
import type { Setting } from './model.ts';

/** Every section that has tests, folded to the chapters. Each row includes those below it. */
export function sectionTree(setting: Setting, tally: SectionTally): Html {
  function section({ text, clause, children, own, total }: SectionNode): Content {
    if (total.total === 0) return undefined;
    const name = markup`<a href="${clauseAddress(setting, text, clause.id)}"><b>${clause.number}</b> ${withoutParameters(clause.title)}</a>`;
    const cells = rowCells(name, total, failingLink(total, 'section', `${text}:${clause.number}`));
    if (own.total === total.total) return leaf(cells);
    const ownRow = own.total > 0 && leaf(rowCells(markup`<i>The clause itself</i>`, own));
    return markup`<details><summary class="row">${cells}</summary>${ownRow}${children.map(section)}</details>`;
  }

  function text({ index, chapters, total }: TextTally, position: number): Content {
    if (total.total === 0) return undefined;
    const failing = failingLink(total, 'section', index.name);
    const cells = rowCells(textTitle(index.name), total, failing);
    return markup`<details${position === 0 && markup` open`}><summary class="row whole">${cells}</summary>${chapters.map(section)}</details>`;
  }

  const unplaced = markup`<a href="unplaced.html">Not placed in a clause</a>`;
  return markup`<div class="tally tree">${[
    tally.texts.filter(({ total }) => total.total > 0).map(text),
    tally.unplaced.length > 0 && leaf(rowCells(unplaced, tally.unplacedTotal)),
    markup`<div class="row whole">${rowCells('All', tally.total)}</div>`,
  ]}</div>`;
}

export function leaf(cells: Html): Html {
  return markup`<div class="row">${cells}</div>\n`;
}

/** The five columns of a `.row`. There are thousands, so the style sheet finds them by position. */
export function rowCells(name: Content, total: Total, failing?: Html): Html {
  return markup`<span>${name}</span>${bar(total)}<span>${percentage(total)}</span><span>${fraction(total)}</span><span>${failing}</span>`;
}
